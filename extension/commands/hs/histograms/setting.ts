/** Commands that write to chosen bins. They pass over bins that do not exist, as scripts expect. */
import { integer, optional, orEmpty, real } from '../../../../language/parameters';
import { hasBin } from '../../../compute/histograms/bins';
import { setContent } from '../../../compute/histograms/contents';
import { errorsToChange } from '../../../compute/histograms/stored-errors';
import type { Histogram } from '../../../objects/histogram';
import type { TartanCommand } from '../../context';
import { hsxCommands } from '../../declare';
import { binAtListPosition } from '../bin-order';
import { printBins, printErrors, withHistogram } from '../examples';
import { floatData } from '../float-data';
import { histogramToChange } from '../histogram-parameters';
import { binNumberRun, forEachAxis, inEachDimension } from './dimensions';

const command = hsxCommands('Making and filling histograms');

const BEYOND_THE_AXES = 'A bin number beyond its axis changes nothing.';

function existingBin(histogram: Histogram, indices: number[]): number | undefined {
  const exists = indices.every((index, along) => hasBin(histogram.axes[along], index));
  return exists ? histogram.binAt(indices) : undefined;
}

function setBin(dimension: number): TartanCommand {
  const name = `hs::${dimension}d_hist_set_bin`;
  const place = binNumberRun(dimension);
  return command({
    name,
    summary: `Sets the content of one bin of a ${dimension}-D histogram.`,
    details: BEYOND_THE_AXES,
    example: withHistogram(
      dimension,
      `${name} $h ${forEachAxis(dimension, '0')} 7.5`,
      printBins(dimension),
    ),
    parameters: {
      id: histogramToChange('The histogram.', dimension),
      ...place.parameters,
      value: real('The content.'),
    },
    run(values) {
      const bin = existingBin(values.id, place.from(values));
      if (bin !== undefined) setContent(values.id, bin, values.value);
    },
  });
}

function setBinErrors(dimension: number): TartanCommand {
  const name = `hs::${dimension}d_hist_set_bin_errors`;
  const place = binNumberRun(dimension);
  return command({
    name,
    summary: `Sets the errors of one bin of a ${dimension}-D histogram.`,
    details: `If no errors were stored, those of the other bins become 0. ${BEYOND_THE_AXES}`,
    example: withHistogram(
      dimension,
      `${name} $h ${forEachAxis(dimension, '0')} 2.5 1.5`,
      printErrors(dimension),
    ),
    parameters: {
      id: histogramToChange('The histogram.', dimension),
      ...place.parameters,
      positive_error: orEmpty(real('The upward error, or "" to keep it.')),
      negative_error: optional(orEmpty(real('The downward error, or "" to keep it.'))),
    },
    run(values) {
      const { id: histogram, positive_error, negative_error } = values;
      const bin = existingBin(histogram, place.from(values));
      if (bin === undefined) return;
      if (positive_error !== undefined) errorsToChange(histogram, 'positive')[bin] = positive_error;
      if (negative_error !== undefined) errorsToChange(histogram, 'negative')[bin] = negative_error;
    },
  });
}

const WALK = {
  id: histogramToChange('The histogram.'),
  bin0: integer(
    'Where to start among all bins, counted from 0 with the last axis running fastest.',
  ),
  stride: integer('The step from one written bin to the next; it may be negative.'),
};
const WALK_DETAILS = 'Writing ends with the values, or on leaving the histogram.';

interface Walk {
  readonly id: Histogram;
  readonly bin0: number;
  readonly stride: number;
}

function writeAlong(
  { id: histogram, bin0, stride }: Walk,
  values: Float64Array,
  write: (bin: number, value: number) => void,
): void {
  for (const [step, value] of values.entries()) {
    const position = bin0 + step * stride;
    if (position < 0 || position >= histogram.binCount) return;
    write(binAtListPosition(histogram.axes, position), value);
  }
}

const setSlice = command({
  name: 'hs::hist_set_slice',
  summary: 'Sets the contents of evenly spaced bins, such as one row or column.',
  details: WALK_DETAILS,
  example: withHistogram(2, 'hs::hist_set_slice $h 1 2 {10 20}', printBins(2)),
  parameters: { ...WALK, data: floatData('The contents.') },
  run: ({ data, ...walk }) =>
    writeAlong(walk, data, (bin, value) => setContent(walk.id, bin, value)),
});

const setSliceErrors = command({
  name: 'hs::hist_set_slice_errors',
  summary: 'Sets the errors of evenly spaced bins, such as one row or column.',
  details: `${WALK_DETAILS} Errors that are left out, or given as "", stay as they are.`,
  example: withHistogram(2, 'hs::hist_set_slice_errors $h 1 2 {3 1}', printErrors(2)),
  parameters: {
    ...WALK,
    positive_errors: floatData('The upward errors.'),
    negative_errors: optional(floatData('The downward errors.'), new Float64Array()),
  },
  run({ positive_errors, negative_errors, ...walk }) {
    writeAlong(
      walk,
      positive_errors,
      (bin, error) => (errorsToChange(walk.id, 'positive')[bin] = error),
    );
    writeAlong(
      walk,
      negative_errors,
      (bin, error) => (errorsToChange(walk.id, 'negative')[bin] = error),
    );
  },
});

export const settingCommands = [...inEachDimension(setBin, setBinErrors), setSlice, setSliceErrors];
