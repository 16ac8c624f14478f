/** Commands that give the contents of bins. */
import { choice, real } from '../../../../language/parameters';
import { asInteger } from '../../../../language/word';
import {
  contentAt,
  contentOfBin,
  lowCornerOf,
  type Extreme,
} from '../../../compute/histograms/bins';
import { AXIS_NAMES, binsInListOrder } from '../../../compute/histograms/layout';
import type { TartanCommand } from '../../context';
import { hsxCommands } from '../../declare';
import { toListOrder } from '../bin-order';
import { printBins, withHistogram } from '../examples';
import { toBinaryString } from '../float-data';
import { histogramToRead } from '../histogram-parameters';
import { binNumberRun, coordinateRun, forEachAxis, inEachDimension, orderNote } from './dimensions';
import { extremeReport } from './reports';

const command = hsxCommands('Reading histograms');

function binContents(dimension: number): TartanCommand {
  return command({
    name: `hs::${dimension}d_hist_bin_contents`,
    summary: `Gives all contents of a ${dimension}-D histogram as a binary string${orderNote(dimension)}.`,
    example: withHistogram(dimension, printBins(dimension)),
    parameters: { id: histogramToRead('The histogram.', dimension) },
    run: ({ id: { axes, contents } }) => toBinaryString(toListOrder(axes, contents)),
  });
}

function binValue(dimension: number): TartanCommand {
  const name = `hs::${dimension}d_hist_bin_value`;
  const bin = binNumberRun(dimension);
  return command({
    name,
    summary: `Gives the content of one bin of a ${dimension}-D histogram.`,
    example: withHistogram(dimension, `puts [${name} $h ${forEachAxis(dimension, '0')}]`),
    parameters: { id: histogramToRead('The histogram.', dimension), ...bin.parameters },
    run: (values) => contentOfBin(values.id, bin.from(values)),
  });
}

function valueAtPoint(dimension: number): TartanCommand {
  const name = `hs::${dimension}d_hist_${AXIS_NAMES.slice(0, dimension).join('')}_value`;
  const point = coordinateRun(dimension);
  return command({
    name,
    summary: `Gives the content of a ${dimension}-D histogram at a point, or 0 outside its axes.`,
    example: withHistogram(dimension, `puts [${name} $h ${forEachAxis(dimension, '0.5')}]`),
    parameters: { id: histogramToRead('The histogram.', dimension), ...point.parameters },
    run: (values) => contentAt(values.id, point.from(values)),
  });
}

function extremeBin(extreme: Extreme): (dimension: number) => TartanCommand {
  return (dimension) =>
    command({
      name: `hs::${dimension}d_hist_${extreme}`,
      summary: `Finds the ${extreme} of a ${dimension}-D histogram.`,
      details:
        'Gives the lower edge of the bin along each axis, its number along each axis, and its content. The first of equal bins wins, and NaN bins are passed over.',
      example: withHistogram(dimension, `puts [hs::${dimension}d_hist_${extreme} $h]`),
      parameters: { id: histogramToRead('The histogram.', dimension) },
      run: ({ id }) => extremeReport(id, extreme),
    });
}

function selectBins(dimension: number): TartanCommand {
  const name = `hs::${dimension}d_select_bins`;
  return command({
    name,
    summary: `Lists the bins of a ${dimension}-D histogram whose contents lie inside, or outside, a range.`,
    example: withHistogram(dimension, `puts [${name} $h bin 5 20 include]`),
    parameters: {
      id: histogramToRead('The histogram.', dimension),
      num_or_coord: choice('Whether to give bin numbers or lower edges.', ['bin', 'coord']),
      min: real('The smallest content inside the range.'),
      max: real('The largest content inside the range.'),
      incl_or_excl: choice('Whether to list the bins inside or outside.', ['include', 'exclude']),
    },
    run({ id: histogram, num_or_coord, min, max, incl_or_excl }) {
      const isSelected = (content: number): boolean =>
        incl_or_excl === 'include'
          ? content >= min && content <= max
          : content < min || content > max;
      const selected = binsInListOrder(histogram.axes).filter((bin) =>
        isSelected(histogram.contents[bin]),
      );
      return Array.from(selected, (bin) => {
        const indices = histogram.indicesOf(bin);
        const place =
          num_or_coord === 'bin' ? indices.map(asInteger) : lowCornerOf(histogram, indices);
        return dimension === 1 ? place[0] : place;
      });
    },
  });
}

export const readingCommands = [
  ...inEachDimension(binContents, binValue, valueAtPoint),
  ...inEachDimension(extremeBin('minimum'), extremeBin('maximum')),
  selectBins(1),
  selectBins(2),
];
