import { integer } from '../../../../language/parameters';
import { requireBinCounts } from '../../../compute/histograms/bins';
import { concatenated } from '../../../compute/histograms/concatenation';
import { replaceBins } from '../../../compute/histograms/contents';
import { rotated, subrangeOf, transposed } from '../../../compute/histograms/reshaping';
import type { TartanCommand } from '../../context';
import { hsxCommands } from '../../declare';
import { printBins, withHistogram } from '../examples';
import { histogramToChange, histogramToRead } from '../histogram-parameters';
import { bookItem, NEW_ITEM } from '../new-item';
import { axisParameterUnless1D, inEachDimension } from './dimensions';

const command = hsxCommands('Slices, projections and parts of histograms');

function subrange(dimension: number): TartanCommand {
  const name = `hs::${dimension}d_hist_subrange`;
  const axis = axisParameterUnless1D(dimension, 'The axis to shorten.');
  return command({
    name,
    summary: `Copies a range of bins of a ${dimension}-D histogram, with their errors; gives the new id.`,
    example: withHistogram(
      dimension,
      printBins(dimension, `[${name} 2 Part Demo $h${axis.example} 1 1]`),
    ),
    parameters: {
      ...NEW_ITEM,
      parent_id: histogramToRead('The whole histogram.', dimension),
      ...axis.parameters,
      bin_min: integer('The first bin to keep, from 0.'),
      bin_max: integer('The last bin to keep.'),
    },
    run(values, context) {
      const { parent_id, bin_min, bin_max } = values;
      return bookItem(context, values, subrangeOf(parent_id, axis.from(values), bin_min, bin_max));
    },
  });
}

function rotateBins(dimension: number): TartanCommand {
  const name = `hs::${dimension}d_rotate_bins`;
  const axis = axisParameterUnless1D(dimension, 'The axis to move along.');
  return command({
    name,
    summary: `Copies contents and errors between ${dimension}-D histograms, moving them round by some bins.`,
    example: withHistogram(dimension, `${name} $h $h 1${axis.example}`, printBins(dimension)),
    parameters: {
      id1: histogramToRead('The source.', dimension),
      id2: histogramToChange('The target, with as many bins; it may be the source.', dimension),
      shift: integer(
        'By how many bins to move up the axis; what falls off comes back at the start.',
      ),
      ...axis.parameters,
    },
    run(values) {
      const { id1: source, id2: target, shift } = values;
      requireBinCounts(target, source.axes);
      replaceBins(target, rotated(source, axis.from(values), shift));
    },
  });
}

const transpose = command({
  name: 'hs::transpose_histogram',
  summary: 'Copies a 2-D histogram with its axes exchanged, and gives the new id.',
  example: withHistogram(2, printBins(2, '[hs::transpose_histogram 2 Turned Demo $h]')),
  parameters: { ...NEW_ITEM, id: histogramToRead('The histogram.', 2) },
  run: ({ id, ...names }, context) => bookItem(context, names, transposed(id)),
});

const concat = command({
  name: 'hs::concat_histograms',
  summary: 'Joins two histograms that lie side by side, and gives the new id.',
  details:
    'Along one axis, one must end where the other starts, with bins of the same width unless they are variable. All other axes must agree, and both must store the same kinds of errors.',
  example: withHistogram(
    1,
    'set tail [hs::create_1d_hist 2 Tail Demo E events 2 4 6]',
    printBins(1, '[hs::concat_histograms 3 Whole Demo $h $tail]'),
  ),
  parameters: {
    ...NEW_ITEM,
    id1: histogramToRead('One histogram.'),
    id2: histogramToRead('Its neighbour, on either side.'),
  },
  run: ({ id1, id2, ...names }, context) => bookItem(context, names, concatenated(id1, id2)),
});

export const reshapingCommands = [
  ...inEachDimension(subrange),
  rotateBins(1),
  rotateBins(2),
  transpose,
  concat,
];
