/** The generator of `hs`, and single numbers from it. */
import { UserError } from '../../../../language/errors';
import { finite, integer, listOf, optional } from '../../../../language/parameters';
import { asInteger } from '../../../../language/word';
import { gaussian, multinomial, poisson } from '../../../compute/random/distributions';
import { Ranlux } from '../../../compute/random/ranlux';
import { drawMany } from '../../../compute/random/sampling';
import { hsxCommands } from '../../declare';
import { MAX_LIST_LENGTH, notNegative } from '../checked-numbers';

const command = hsxCommands('Random numbers');

/** Beyond this, the 24 bits of each uniform number would show in the counts. */
const LARGEST_COUNT = 2 ** 31 - 1;
/** Probabilities that were rounded to 32-bit floats may add up to a little more than 1. */
const SUM_TOLERANCE = 1e-6;
const SEED_RANGE = { min: -(2 ** 31), max: 2 ** 32 - 1 };

const COUNT = integer('How many numbers to give.', { min: 1, max: MAX_LIST_LENGTH });

const random = command({
  name: 'hs::random',
  summary: 'Gives a list of random numbers that are uniform between 0 and 1.',
  details: 'The generator is RANLUX at luxury level 3. All hs commands that draw numbers use it.',
  parameters: { n: COUNT },
  example: 'puts [hs::random 3]',
  run({ n }, context) {
    const generator = context.state(Ranlux);
    return drawMany(n, context, () => generator.next());
  },
});

const randomInit = command({
  name: 'hs::random_init',
  summary: 'Starts the random numbers anew from a seed.',
  parameters: { seed: integer('The seed. One below 1 stands for the default seed.', SEED_RANGE) },
  example: 'hs::random_init 2024\nputs [hs::random 3]',
  // The original reads the seed as a signed 32-bit integer.
  run: ({ seed }, context) => context.state(Ranlux).seed(seed | 0),
});

const STATE_EXAMPLE = [
  'set state [hs::random_get_state]',
  'puts [hs::random 2]',
  'hs::random_set_state $state',
  'puts [hs::random 2]',
].join('\n');

const getState = command({
  name: 'hs::random_get_state',
  summary: 'Gives the state of the random number generator, as a list.',
  parameters: {},
  example: STATE_EXAMPLE,
  run: (_, context) => context.state(Ranlux).save().map(asInteger),
});

const setState = command({
  name: 'hs::random_set_state',
  summary: 'Puts the random number generator back in an earlier state.',
  parameters: { state: listOf(integer('What hs::random_get_state gave.')) },
  example: STATE_EXAMPLE,
  run: ({ state }, context) => context.state(Ranlux).restore(state),
});

const gaussRandom = command({
  name: 'hs::gauss_random',
  summary: 'Gives one random number from a Gaussian distribution, or a list of them.',
  parameters: {
    mean: finite('The mean.'),
    stdev: finite('The standard deviation.'),
    num_points: optional(COUNT),
  },
  example: 'puts [hs::gauss_random 91.2 2.5 4]',
  run({ mean, stdev, num_points }, context) {
    const generator = context.state(Ranlux);
    const draw = (): number => mean + stdev * gaussian(generator);
    return num_points === undefined ? draw() : drawMany(num_points, context, draw);
  },
});

const poissonRandom = command({
  name: 'hs::poisson_random',
  summary: 'Gives one random count from a Poisson distribution, or a list of them.',
  parameters: { mean: notNegative('The mean.'), num_points: optional(COUNT) },
  example: 'puts [hs::poisson_random 3.5 10]',
  run({ mean, num_points }, context) {
    if (mean > LARGEST_COUNT) throw new UserError(`mean: the limit is ${LARGEST_COUNT}`);
    const generator = context.state(Ranlux);
    const draw = (): number => poisson(generator, mean);
    if (num_points === undefined) return asInteger(draw());
    return Array.from(drawMany(num_points, context, draw), asInteger);
  },
});

const multinomialRandom = command({
  name: 'hs::multinomial_random',
  summary: 'Shares out a number of trials at random among outcomes, and gives the count of each.',
  parameters: {
    sum: integer('The number of trials.', { min: 0, max: LARGEST_COUNT }),
    problist: listOf(
      notNegative('The probabilities of all outcomes but the last, which has the rest.'),
    ),
  },
  example: 'puts [hs::multinomial_random 100 {0.5 0.3}]',
  run({ sum, problist }, context) {
    const total = problist.reduce((subtotal, probability) => subtotal + probability, 0);
    if (total > 1 + SUM_TOLERANCE) throw new UserError(`problist: the sum, ${total}, is above 1`);
    return multinomial(context.state(Ranlux), sum, problist).map(asInteger);
  },
});

export const randomNumberCommands = [
  random,
  randomInit,
  getState,
  setState,
  gaussRandom,
  poissonRandom,
  multinomialRandom,
];
