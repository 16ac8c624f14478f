/** Commands that set all bins, or all errors, at once. */
import { UserError } from '../../../../language/errors';
import { listOf, optional } from '../../../../language/parameters';
import { replaceContents } from '../../../compute/histograms/contents';
import { errorsToChange } from '../../../compute/histograms/stored-errors';
import type { Histogram } from '../../../objects/histogram';
import type { TartanCommand } from '../../context';
import { hsxCommands } from '../../declare';
import { fromListOrder } from '../bin-order';
import { printBins, printErrors, withHistogram } from '../examples';
import { floatData, numberList } from '../float-data';
import { histogramToChange } from '../histogram-parameters';
import { inEachDimension, orderNote } from './dimensions';

const command = hsxCommands('Making and filling histograms');

/** What is absent stays as it is. */
interface Block<Values> {
  readonly data?: Values;
  readonly pos_errors?: Values;
  readonly neg_errors?: Values;
}

/** Turns an argument into an array in our order of bins, or explains why its size is wrong. */
type Arrange<Values> = (histogram: Histogram, name: string, values: Values) => Float64Array;

const arrangeList: Arrange<Float64Array> = ({ axes, binCount }, name, values) => {
  if (values.length === binCount) return fromListOrder(axes, values);
  throw new UserError(`${name}: expected ${binCount} values, one a bin, but got ${values.length}`);
};

const arrangeMatrix: Arrange<Float64Array[]> = ({ axes: [x, y], binCount }, name, rows) => {
  if (rows.length !== y.bins || rows.some((row) => row.length !== x.bins)) {
    throw new UserError(
      `${name}: expected ${y.bins} rows of ${x.bins} values, a row for each y bin`,
    );
  }
  const values = new Float64Array(binCount);
  rows.forEach((row, index) => values.set(row, index * x.bins));
  return values;
};

function writeBlock<Values extends { length: number }>(
  histogram: Histogram,
  block: Block<Values>,
  arrange: Arrange<Values>,
): void {
  const data = block.data && arrange(histogram, 'data', block.data);
  const [positive, negative] = (['pos_errors', 'neg_errors'] as const).map((name) =>
    block[name]?.length ? arrange(histogram, name, block[name]) : undefined,
  );
  if (negative && !positive && !histogram.errors) {
    throw new UserError('neg_errors: a histogram needs positive errors before negative ones');
  }
  if (data) replaceContents(histogram, data);
  if (positive) errorsToChange(histogram, 'positive').set(positive);
  if (negative) errorsToChange(histogram, 'negative').set(negative);
}

const UPWARD = 'The upward errors, which serve both ways while there are no others.';
const DOWNWARD = 'The downward errors, as positive numbers.';
const BLOCK_DETAILS =
  'The overflows are cleared, and the count of entries becomes the number of bins. Errors that are left out, or given as "", stay as they are.';

function blockFill(dimension: number): TartanCommand {
  return command({
    name: `hs::${dimension}d_hist_block_fill`,
    summary: `Replaces all contents of a ${dimension}-D histogram${orderNote(dimension)}.`,
    details: BLOCK_DETAILS,
    example: withHistogram(dimension, printBins(dimension)),
    parameters: {
      id: histogramToChange('The histogram.', dimension),
      data: floatData('The contents.'),
      pos_errors: optional(floatData(UPWARD)),
      neg_errors: optional(floatData(DOWNWARD)),
    },
    run: ({ id, ...block }) => writeBlock(id, block, arrangeList),
  });
}

function setErrors(dimension: number): TartanCommand {
  return command({
    name: `hs::set_${dimension}d_errors`,
    summary: `Replaces the stored errors of a ${dimension}-D histogram${orderNote(dimension)}.`,
    details: 'Errors that are left out, or given as "", stay as they are.',
    example: withHistogram(
      dimension,
      `hs::set_${dimension}d_errors $h {2 3 4 1}`,
      printErrors(dimension),
    ),
    parameters: {
      id: histogramToChange('The histogram.', dimension),
      pos_errors: floatData(UPWARD),
      neg_errors: optional(floatData(DOWNWARD)),
    },
    run({ id, ...block }) {
      if (!block.pos_errors.length && !block.neg_errors?.length) {
        throw new UserError('no errors were given');
      }
      writeBlock(id, block, arrangeList);
    },
  });
}

const fillFromMatrix = command({
  name: 'hs::2d_fill_from_matrix',
  summary: 'Replaces all contents of a 2-D histogram by a list of rows, one for each y bin.',
  details: BLOCK_DETAILS,
  example: withHistogram(2, 'hs::2d_fill_from_matrix $h {{1 2} {3 4}}', printBins(2)),
  parameters: {
    id: histogramToChange('The histogram.', 2),
    data: listOf(numberList('The contents.')),
    pos_errors: optional(listOf(numberList(UPWARD))),
    neg_errors: optional(listOf(numberList(DOWNWARD))),
  },
  run: ({ id, ...block }) => writeBlock(id, block, arrangeMatrix),
});

export const blockFillingCommands = [...inEachDimension(blockFill, setErrors), fillFromMatrix];
