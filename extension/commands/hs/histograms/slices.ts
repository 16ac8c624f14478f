import { UserError } from '../../../../language/errors';
import { choice, integer, listOf, optional, orEmpty, real } from '../../../../language/parameters';
import { nearestBin, requireBinCounts } from '../../../compute/histograms/bins';
import { replaceBins } from '../../../compute/histograms/contents';
import { sliceOf } from '../../../compute/histograms/reshaping';
import type { Axis } from '../../../objects/axis';
import type { Histogram } from '../../../objects/histogram';
import { hsxCommands } from '../../declare';
import { toListOrder } from '../bin-order';
import { printBins, withHistogram } from '../examples';
import { toBinaryString } from '../float-data';
import {
  axisChoice,
  histogramToChange,
  histogramToRead,
  requireAxis,
} from '../histogram-parameters';
import { bookItem, NEW_ITEM } from '../new-item';

const command = hsxCommands('Slices, projections and parts of histograms');

const PARENT = histogramToRead('The 2-D or 3-D histogram to slice.');
const TARGET = histogramToChange('The histogram to overwrite, with as many bins as the slice.');
const FIRST_AXIS = axisChoice('The axis to hold fixed.');
const SECOND_AXIS = optional(
  orEmpty(axisChoice('Another axis to hold fixed, in 3-D; "" for none.')),
);

const AT_BINS = {
  axis1: FIRST_AXIS,
  bin1: integer('The bin at which it is held, from 0.'),
  axis2: SECOND_AXIS,
  bin2: optional(orEmpty(integer('The bin at which the second axis is held.'))),
};

/** Where one or two axes are held, as bin numbers or as coordinates. */
interface Places {
  readonly parent_id: Histogram;
  readonly axis1: number;
  readonly bin1: number;
  readonly axis2?: number;
  readonly bin2?: number;
}

function sliceAt(
  { parent_id: parent, axis1, bin1, axis2, bin2 }: Places,
  binOf = (_axis: Axis, place: number): number => place,
): Histogram {
  const held = [[axis1, bin1]];
  if (axis2 !== undefined) {
    if (bin2 === undefined) throw new UserError('axis2 needs a place at which it is held');
    held.push([axis2, bin2]);
  }
  return sliceOf(
    parent,
    held.map(([along, place]) => ({ along, index: binOf(requireAxis(parent, along), place) })),
  );
}

function overwrite(target: Histogram, slice: Histogram): void {
  requireBinCounts(target, slice.axes);
  replaceBins(target, slice);
}

const MAKE_ROW = 'set row [hs::slice_histogram 2 Row Demo $h y 0]';

const sliceHistogram = command({
  name: 'hs::slice_histogram',
  summary: 'Copies one row, column or plane of a histogram, with its errors; gives the new id.',
  example: withHistogram(2, MAKE_ROW, printBins(1, '$row')),
  parameters: { ...NEW_ITEM, parent_id: PARENT, ...AT_BINS },
  run: (values, context) => bookItem(context, values, sliceAt(values)),
});

const fillHistSlice = command({
  name: 'hs::fill_hist_slice',
  summary: 'Overwrites a histogram with a slice of another, chosen by bin numbers.',
  example: withHistogram(2, MAKE_ROW, 'hs::fill_hist_slice $row $h y 1', printBins(1, '$row')),
  parameters: { slice_id: TARGET, parent_id: PARENT, ...AT_BINS },
  run: (values) => overwrite(values.slice_id, sliceAt(values)),
});

const fillSlice = command({
  name: 'hs::fill_slice',
  summary: 'Overwrites a histogram with a slice of another, chosen by coordinates.',
  details:
    'A coordinate beyond its axis picks the nearest bin. One in the last hundredth of a bin picks the next, so that a rounded lower edge still finds its own bin.',
  example: withHistogram(2, MAKE_ROW, 'hs::fill_slice $row $h y 1.5', printBins(1, '$row')),
  parameters: {
    slice_id: TARGET,
    parent_id: PARENT,
    axis1: FIRST_AXIS,
    coord1: real('The coordinate at which it is held.'),
    axis2: SECOND_AXIS,
    coord2: optional(orEmpty(real('The coordinate at which the second axis is held.'))),
  },
  run: ({ slice_id, coord1, coord2, ...axes }) =>
    overwrite(slice_id, sliceAt({ ...axes, bin1: coord1, bin2: coord2 }, nearestBin)),
});

const sliceContents = command({
  name: 'hs::slice_contents',
  summary: 'Gives the contents or errors of a slice of a histogram, as a list of binary strings.',
  details: 'The string is empty for errors that the histogram does not store.',
  example: withHistogram(2, 'puts [hs::data_to_list [lindex [hs::slice_contents $h d y 1] 0]]'),
  parameters: {
    parent_id: PARENT,
    result_specifier: listOf(
      choice('What to give: d for contents, p and n for positive and negative errors.', [
        'd',
        'p',
        'n',
      ]),
    ),
    ...AT_BINS,
  },
  run(values) {
    const { axes, contents, errors } = sliceAt(values);
    const arrays = { d: contents, p: errors?.positive, n: errors?.negative };
    return values.result_specifier
      .map((letter) => arrays[letter])
      .map((array) => toBinaryString(array ? toListOrder(axes, array) : []));
  },
});

export const sliceCommands = [sliceHistogram, fillHistSlice, fillSlice, sliceContents];
