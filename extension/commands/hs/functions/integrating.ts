/** The operations of `hs::function` that rest on an integral. */
import { integer } from '../../../../language/parameters';
import { Distribution, integral } from '../../../fit/functions/integrals';
import type { NamedValue } from '../../../fit/functions/section';
import { MAX_ARRAY_ELEMENTS } from '../../../objects/limits';
import { numberList } from '../float-data';
import {
  operation,
  RANGES_AND_VALUES,
  sectionOver,
  type NamedRange,
  type Operation,
  type Subject,
} from './operation';

const MAX_DIMENSION = 3;
const DRAWS_BETWEEN_SAFE_POINTS = 10_000;
const RAMP = '{x 0 1 10} {a 1} {b 0}';

function distributionOf(
  subject: Subject,
  given: readonly (NamedRange | NamedValue)[],
  order?: 'linear' | 'quadratic',
): Distribution {
  const { section, ranges } = sectionOver(subject, given, 1);
  return new Distribution(section, ranges[0], order);
}

function inverse(name: string, order: 'linear' | 'quadratic'): Operation {
  return operation({
    name,
    summary: `Inverts cdf, taking the function as ${order} on each interval.`,
    example: `linear_1d ${name} {0.25 0.5} ${RAMP}`,
    parameters: { fractions: numberList('From 0 to 1.'), settings: RANGES_AND_VALUES },
    run({ fractions, settings }, subject) {
      const distribution = distributionOf(subject, settings, order);
      return fractions.map((fraction) => distribution.quantile(fraction));
    },
  });
}

export const INTEGRATING: readonly Operation[] = [
  operation({
    name: 'integrate',
    summary: 'Integrates over one, two or three ranges {name min max intervals}.',
    example: `linear_1d integrate ${RAMP}`,
    parameters: { settings: RANGES_AND_VALUES },
    run({ settings }, subject) {
      const { section, ranges } = sectionOver(subject, settings, MAX_DIMENSION);
      return integral(section, ranges);
    },
  }),
  operation({
    name: 'moments',
    summary: 'Gives the area, mean, deviation, skewness and kurtosis over one range.',
    example: `linear_1d moments ${RAMP}`,
    parameters: { settings: RANGES_AND_VALUES },
    run: ({ settings }, subject) => distributionOf(subject, settings).moments(),
  }),
  operation({
    name: 'cdf',
    summary: 'Gives the fraction of the area in one range that lies below each place.',
    example: `linear_1d cdf {0.5 0.9} ${RAMP}`,
    parameters: { places: numberList('The places.'), settings: RANGES_AND_VALUES },
    run({ places, settings }, subject) {
      const distribution = distributionOf(subject, settings);
      return places.map((place) => distribution.fractionBelow(place));
    },
  }),
  inverse('invcdf', 'quadratic'),
  inverse('invcdf_lin', 'linear'),
  operation({
    name: 'random',
    summary: 'Draws random numbers whose density in one range follows the function.',
    example: `linear_1d random 5 ${RAMP}`,
    parameters: {
      count: integer('How many.', { min: 0, max: MAX_ARRAY_ELEMENTS }),
      settings: RANGES_AND_VALUES,
    },
    run({ count, settings }, subject) {
      const distribution = distributionOf(subject, settings);
      return new Float64Array(count).map((_, index) => {
        if (index % DRAWS_BETWEEN_SAFE_POINTS === 0) subject.session.safePoint();
        return distribution.quantile(subject.session.random());
      });
    },
  }),
];
