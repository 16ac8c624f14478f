import { UserError } from '../../../../language/errors';
import { finite } from '../../../../language/parameters';
import { combine, product, quotient, weightedSum } from '../../../compute/histograms/arithmetic';
import { asHistogram } from '../../../compute/histograms/as-histogram';
import { derivativeOf } from '../../../compute/histograms/derivative';
import { applyWeights, scaleWeights } from '../../../compute/histograms/scaling';
import type { Histogram } from '../../../objects/histogram';
import { hsxCommands } from '../../declare';
import { requireKind } from '../../parameters';
import { notZero } from '../checked-numbers';
import { printBins, withHistogram } from '../examples';
import { axisChoice, histogramToChange, histogramToRead } from '../histogram-parameters';
import { bookItem, NEW_ITEM } from '../new-item';
import { possibleItem, type PossibleItem } from '../possible-item';

const command = hsxCommands('Arithmetic on histograms');

const PROPAGATION =
  'The bins must agree. Positive errors propagate as for independent inputs, missing ones counting as 0. Overflows are dropped.';

const OPERANDS = {
  id1: possibleItem('A histogram, or 0 to do without.'),
  id2: possibleItem('Another histogram, or 0 to do without.'),
};

/** Nothing for the id 0. */
function operandOf(name: string, { id, item }: PossibleItem): Histogram | undefined {
  if (id === 0) return undefined;
  if (!item) throw new UserError(`${name}: no item has the id ${id}`);
  const { object } = requireKind(item, { kinds: ['histogram', 'profile'] }, `${name}: item ${id}`);
  return asHistogram(object);
}

function requireOperand(histogram: Histogram | undefined): Histogram {
  if (histogram) return histogram;
  throw new UserError('id1 and id2 cannot both be 0');
}

const sum = command({
  name: 'hs::sum_histograms',
  summary: 'Makes the histogram const1 × id1 + const2 × id2, and gives its id.',
  details: `${PROPAGATION} A histogram whose factor is 0 is not looked at.`,
  example: withHistogram(1, printBins(1, '[hs::sum_histograms 2 Sum Demo $h $h 1 0.5]')),
  parameters: {
    ...NEW_ITEM,
    ...OPERANDS,
    const1: finite('The factor of the first.'),
    const2: finite('The factor of the second.'),
  },
  run({ id1, id2, const1, const2, ...names }, context) {
    const terms = [
      { name: 'id1', given: id1, factor: const1 },
      { name: 'id2', given: id2, factor: const2 },
    ].filter(({ given }) => given.id !== 0);
    const needed = terms.filter(({ factor }) => factor !== 0);
    // A sum of nothing still takes its bins from a histogram.
    const used = needed.length > 0 ? needed : terms.slice(0, 1);
    const [first, second] = used.map(({ name, given }) => operandOf(name, given));
    const result = combine(
      requireOperand(first),
      second ?? 0,
      weightedSum(used[0].factor, used.at(1)?.factor ?? 0),
    );
    return bookItem(context, names, result);
  },
});

const multiply = command({
  name: 'hs::multiply_histograms',
  summary: 'Makes the histogram const × id1 × id2, and gives its id.',
  details: PROPAGATION,
  example: withHistogram(1, printBins(1, '[hs::multiply_histograms 2 Doubled Demo $h 0 2]')),
  parameters: { ...NEW_ITEM, ...OPERANDS, const: finite('The factor.') },
  run({ id1, id2, const: factor, ...names }, context) {
    const [first, second] = [operandOf('id1', id1), operandOf('id2', id2)].filter(Boolean);
    return bookItem(context, names, combine(requireOperand(first), second ?? 1, product(factor)));
  },
});

const divide = command({
  name: 'hs::divide_histograms',
  summary: 'Makes the histogram const × id1 / id2, and gives its id.',
  details: `${PROPAGATION} Where the denominator is 0, the result is const × id1, with an error of 0.`,
  example: withHistogram(1, printBins(1, '[hs::divide_histograms 2 Percent Demo $h $h 100]')),
  parameters: {
    ...NEW_ITEM,
    id1: histogramToRead('The numerator.'),
    id2: histogramToRead('The denominator.'),
    const: finite('The factor.'),
  },
  run({ id1, id2, const: factor, ...names }, context) {
    const division = quotient(factor, (numerator) => numerator);
    return bookItem(context, names, combine(id1, id2, division));
  },
});

const scaleData = command({
  name: 'hs::hist_scale_data',
  summary:
    'Multiplies the contents and overflows of a histogram, and leaves its stored errors alone.',
  example: withHistogram(
    1,
    'hs::hist_scale_data $h [expr {1 / [hs::hist_integral $h]}]',
    printBins(1),
  ),
  parameters: { id: histogramToChange('The histogram.'), scale: notZero('The factor.') },
  run: ({ id, scale }) => scaleWeights(id, scale),
});

const weighRows = command({
  name: 'hs::2d_hist_apply_weights',
  summary: 'Multiplies each row or column of a 2-D histogram, with its errors, by its own weight.',
  details: 'The overflows are cleared.',
  example: withHistogram(
    2,
    'set gains [hs::create_1d_hist 2 Gains Demo y gain 2 0 2]',
    'hs::1d_hist_block_fill $gains {1 0.5}',
    'hs::2d_hist_apply_weights $h $gains y',
    printBins(2),
  ),
  parameters: {
    id: histogramToChange('The histogram.', 2),
    idw: histogramToRead('A 1-D histogram of weights, one for each bin of the axis.', 1),
    axis: axisChoice('The axis along which the weight changes.', 2),
  },
  run: ({ id, idw, axis }) => applyWeights(id, axis, idw.contents),
});

const derivative = command({
  name: 'hs::1d_hist_derivative',
  summary: 'Makes a histogram of the slopes between neighbouring bins, and gives its id.',
  details: 'It has one bin fewer, from the first centre to the last. Errors add in quadrature.',
  example: withHistogram(1, printBins(1, '[hs::1d_hist_derivative 2 Slope Demo $h]')),
  parameters: { ...NEW_ITEM, id: histogramToRead('The histogram.', 1) },
  run: ({ id, ...names }, context) => bookItem(context, names, derivativeOf(id)),
});

export const arithmeticCommands = [sum, multiply, divide, scaleData, weighRows, derivative];
