import incompleteGamma from '@stdlib/math-base-special-gammainc';
import { UserError } from '../../../../language/errors';
import { listOf, text } from '../../../../language/parameters';
import { asInteger } from '../../../../language/word';
import { hsxCommands } from '../../declare';
import { itemById } from '../../parameters';
import { valuesAtCentres } from './evaluating';
import { HELD_VALUES, Subject, TOPIC } from './operation';

export const chiSquareCommand = hsxCommands(TOPIC)({
  name: 'hs::hist_function_chisq',
  summary: 'Tests a histogram against a function: gives the probability, chi-square and bins used.',
  details:
    'The function is taken at the bin centres. A bin above it counts with its negative error, and a bin whose error is 0 is left out.',
  example: [
    'set h [hs::create_1d_hist 1 Rate Demo t rate 3 0 3]',
    'hs::1d_hist_block_fill $h {4 6 5} {1 1 2}',
    'puts [hs::hist_function_chisq $h const x {c 5}]',
  ].join('\n'),
  parameters: {
    id: itemById('A histogram with errors.', { kinds: ['histogram'] }),
    tag: text('The tag of a function.'),
    names: listOf(text('The variable or parameter that runs along each axis.')),
    values: HELD_VALUES,
  },
  run({ id: { id, object: histogram }, tag, names, values }, context) {
    if (!histogram.errors) throw new UserError(`histogram ${id} has no errors`);
    const expected = valuesAtCentres(new Subject(tag, context), histogram, names, values);
    let chiSquare = 0;
    let used = 0;
    for (const [bin, content] of histogram.contents.entries()) {
      const error = histogram.errorAt(bin, content > expected[bin] ? 'negative' : 'positive');
      if (!(error > 0)) continue;
      chiSquare += ((content - expected[bin]) / error) ** 2;
      used++;
    }
    if (used === 0) throw new UserError(`no bin of histogram ${id} has an error above 0`);
    return [incompleteGamma(chiSquare / 2, used / 2, true, true), chiSquare, asInteger(used)];
  },
});
