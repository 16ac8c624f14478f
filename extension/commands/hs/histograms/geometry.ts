/** Commands that describe the axes of a histogram. */
import { integer, real } from '../../../../language/parameters';
import { asInteger } from '../../../../language/word';
import { binHolding, requireBin } from '../../../compute/histograms/bins';
import { meanBinVolume } from '../../../compute/histograms/integrals';
import { centersOf, lowEdgesOf, spreadAlong } from '../../../compute/histograms/layout';
import type { Histogram } from '../../../objects/histogram';
import type { TartanCommand } from '../../context';
import { hsxCommands } from '../../declare';
import { toListOrder } from '../bin-order';
import { withHistogram } from '../examples';
import { roundedUpToFloat, toBinaryString } from '../float-data';
import { axisChoice, histogramToRead, requireAxis } from '../histogram-parameters';
import { axisParameterUnless1D, inEachDimension, LEFT_EDGE, orderNote } from './dimensions';

const command = hsxCommands('Reading histograms');

function numBins(dimension: number): TartanCommand {
  const name = `hs::${dimension}d_hist_num_bins`;
  return command({
    name,
    summary: `Gives the number of bins along each axis of a ${dimension}-D histogram.`,
    example: withHistogram(dimension, `puts [${name} $h]`),
    parameters: { id: histogramToRead('The histogram.', dimension) },
    run({ id: { axes } }) {
      const counts = axes.map(({ bins }) => asInteger(bins));
      return dimension === 1 ? counts[0] : counts;
    },
  });
}

function range(dimension: number): TartanCommand {
  const name = `hs::${dimension}d_hist_range`;
  return command({
    name,
    summary: `Gives the lower and the upper limit of each axis of a ${dimension}-D histogram.`,
    example: withHistogram(dimension, `puts [${name} $h]`),
    parameters: { id: histogramToRead('The histogram.', dimension) },
    run: ({ id: { axes } }) => axes.flatMap(({ low, high }) => [low, high]),
  });
}

function labels(dimension: number): TartanCommand {
  const name = `hs::${dimension}d_hist_labels`;
  return command({
    name,
    summary: `Gives the label of each axis of a ${dimension}-D histogram, then that of its contents.`,
    example: withHistogram(dimension, `puts [${name} $h]`),
    parameters: { id: histogramToRead('The histogram.', dimension) },
    run: ({ id: { axes, valueLabel } }) => [...axes.map(({ label }) => label), valueLabel],
  });
}

function coordinatesOfBins({ axes }: Histogram, along: number, atLowEdge: boolean): Float64Array {
  const axis = axes[along];
  const coordinates = atLowEdge ? lowEdgesOf(axis).map(roundedUpToFloat) : centersOf(axis);
  return toListOrder(axes, spreadAlong(axes, along, coordinates));
}

function binCoords(dimension: number): TartanCommand {
  const name = `hs::${dimension}d_hist_bin_coords`;
  const axis = axisParameterUnless1D(dimension, 'The coordinate to give.');
  return command({
    name,
    summary: `Gives a coordinate of every bin of a ${dimension}-D histogram as a binary string${orderNote(dimension)}.`,
    example: withHistogram(dimension, `puts [hs::data_to_list [${name} $h${axis.example}]]`),
    parameters: {
      id: histogramToRead('The histogram.', dimension),
      ...axis.parameters,
      left_edge: LEFT_EDGE,
    },
    run: (values) =>
      toBinaryString(coordinatesOfBins(values.id, axis.from(values), values.left_edge)),
  });
}

const totalBins = command({
  name: 'hs::hist_num_bins',
  summary: 'Gives the number of bins of a histogram, all axes together.',
  example: withHistogram(2, 'puts [hs::hist_num_bins $h]'),
  parameters: { id: histogramToRead('The histogram.') },
  run: ({ id }) => asInteger(id.binCount),
});

const binWidth = command({
  name: 'hs::hist_bin_width',
  summary: 'Gives the width, area or volume of a bin; the average one if they differ.',
  example: withHistogram(1, 'puts [hs::hist_bin_width $h]'),
  parameters: { id: histogramToRead('The histogram.') },
  run: ({ id }) => meanBinVolume(id.axes),
});

const binCoord = command({
  name: 'hs::bin_coord',
  summary: 'Gives the centre or the lower edge of a bin along one axis.',
  example: withHistogram(1, 'puts [hs::bin_coord $h x 2]'),
  parameters: {
    id: histogramToRead('The histogram.'),
    axis: axisChoice('The axis.'),
    number: integer('The bin number, from 0.'),
    left_edge: LEFT_EDGE,
  },
  run({ id: histogram, axis: along, number, left_edge }) {
    const axis = requireAxis(histogram, along);
    requireBin(histogram.axes, along, number);
    return left_edge ? axis.edges[number] : axis.center(number);
  },
});

const binNumber = command({
  name: 'hs::bin_number',
  summary: 'Gives the number of the bin that holds a coordinate, or -1 outside the axis.',
  example: withHistogram(1, 'puts [hs::bin_number $h x 2.7]'),
  parameters: {
    id: histogramToRead('The histogram.'),
    axis: axisChoice('The axis.'),
    coord: real('The coordinate.'),
  },
  run: ({ id, axis, coord }) => asInteger(binHolding(requireAxis(id, axis), coord) ?? -1),
});

export const geometryCommands = [
  ...inEachDimension(numBins, range, labels, binCoords),
  totalBins,
  binWidth,
  binCoord,
  binNumber,
];
