/** Statistics of one column of an ntuple, or of one expression. */
import { UserError } from '../../../../language/errors';
import { boolean, optional } from '../../../../language/parameters';
import { asInteger } from '../../../../language/word';
import type { Monitor } from '../../../compute/monitor';
import { shapeOfValues } from '../../../compute/statistics/moments';
import { fractionOfSorted, quantileOfSorted } from '../../../compute/statistics/quantiles';
import {
  empiricalShares,
  extremeRows,
  finiteRows,
  sortedSample,
  sortedValues,
} from '../../../compute/statistics/samples';
import {
  summaryList,
  summaryOfSorted,
  weightedSummaryOfSorted,
} from '../../../compute/statistics/summary';
import type { Item } from '../../../objects/store';
import type { Table } from '../../../objects/table';
import { hsxCommands } from '../../declare';
import { percentages } from '../checked-numbers';
import { numberList, toBinaryString } from '../float-data';
import { C_FILTER, C_OPTIONS, evaluateCode, expression } from '../ntuples/c-code';
import { columnNumber, ntuple, valuesOf, withTracks } from '../ntuples/parameters';

const command = hsxCommands('Statistics of ntuples');

const COLUMN = { id: ntuple(), column: columnNumber() };
const EIGHT_RESULTS = 'sum, mean, standard deviation, minimum, three quartiles and maximum';
const SUMMARY_DETAILS =
  'The outer quartiles are the medians of the lower and the upper half. Values that are missing or not finite are left out, with a notice. With no value, all results are 0.';

interface ChosenColumn {
  readonly id: Item<Table>;
  readonly column: number;
}

function chosenValues({ id, column }: ChosenColumn, monitor: Monitor): Float64Array {
  return valuesOf(id.object, column, monitor);
}

function someSortedValues(chosen: ChosenColumn, monitor: Monitor): Float64Array {
  const sorted = sortedValues(chosenValues(chosen, monitor), monitor);
  if (sorted.length === 0) throw new UserError(`column ${chosen.column} has no finite value`);
  return sorted;
}

function summaryOf(values: Float64Array, monitor: Monitor): number[] {
  const sorted = sortedValues(values, monitor);
  if (sorted.length > 0) return summaryList(summaryOfSorted(sorted));
  monitor.notice('there is no value to take statistics of, so all results are 0');
  return summaryList(summaryOfSorted(Float64Array.of(0)));
}

function extremesOf(chosen: ChosenColumn, monitor: Monitor): { row: number; value: number }[] {
  const values = chosenValues(chosen, monitor);
  const rows = extremeRows(values);
  if (!rows) throw new UserError(`column ${chosen.column} has no value`);
  return rows.map((row) => ({ row, value: values[row] }));
}

const columnStats = command({
  name: 'hs::column_stats',
  summary: `Gives the ${EIGHT_RESULTS} of a column.`,
  details: SUMMARY_DETAILS,
  parameters: { ...COLUMN, suppress_zero: boolean('Whether to leave out values of 0.') },
  example: withTracks('puts [hs::column_stats $tracks 1 0]'),
  run({ suppress_zero, ...chosen }, context) {
    const values = chosenValues(chosen, context);
    return summaryOf(suppress_zero ? values.filter((value) => value !== 0) : values, context);
  },
});

const expressionStats = command({
  name: 'hs::ntuple_c_stats',
  summary: `Gives the ${EIGHT_RESULTS} of a C expression.`,
  details: SUMMARY_DETAILS,
  parameters: { ntuple_id: ntuple(), filter: C_FILTER, value: expression('The quantity.') },
  options: C_OPTIONS,
  optionPlace: 'anywhere',
  example: withTracks('puts [hs::ntuple_c_stats $tracks {pt > 20} {pt * cosh(eta)}]'),
  run: ({ ntuple_id, value, ...code }, context) =>
    summaryOf(evaluateCode(ntuple_id.object, code, [value], context).values[0], context),
});

const weightedStats = command({
  name: 'hs::weighted_column_stats',
  summary: `Gives the ${EIGHT_RESULTS} of a weighted column.`,
  details:
    'The sum is that of the weights, which must not be negative. The standard deviation allows for the effective number of entries.',
  parameters: { ...COLUMN, weight_column: columnNumber('The column of weights') },
  example: withTracks('puts [hs::weighted_column_stats $tracks 2 1]'),
  run({ weight_column, ...chosen }, context) {
    const weights = valuesOf(chosen.id.object, weight_column, context);
    const sample = sortedSample(chosenValues(chosen, context), weights, context);
    return summaryList(weightedSummaryOfSorted(sample));
  },
});

const shape = command({
  name: 'hs::column_shape',
  summary: 'Gives the count, mean, standard deviation, skewness and kurtosis of a column.',
  details: 'The moments are divided by the count itself, and a Gaussian has a kurtosis of 3.',
  parameters: COLUMN,
  example: withTracks('puts [hs::column_shape $tracks 1]'),
  run(chosen, context) {
    const [values] = finiteRows([chosenValues(chosen, context)], context);
    const { mean, spread, skewness, kurtosis } = shapeOfValues(values);
    return [values.length, mean, spread, skewness, kurtosis];
  },
});

const range = command({
  name: 'hs::column_range',
  summary: 'Gives the smallest and the largest value in a column.',
  parameters: COLUMN,
  example: withTracks('puts [hs::column_range $tracks 2]'),
  run: (chosen, context) => extremesOf(chosen, context).map(({ value }) => value),
});

const extremes = ['minimum', 'maximum'].map((extreme, position) =>
  command({
    name: `hs::column_${extreme}`,
    summary: `Gives the first row that holds the ${extreme} of a column, and that value.`,
    parameters: COLUMN,
    example: withTracks(`puts [hs::column_${extreme} $tracks 1]`),
    run(chosen, context) {
      const { row, value } = extremesOf(chosen, context)[position];
      return [asInteger(row), value];
    },
  }),
);

const percentiles = command({
  name: 'hs::column_percentiles',
  summary: 'Gives percentiles of a column, interpolating between its sorted values.',
  parameters: { ...COLUMN, percentages: percentages('Percentages from 0 to 100.') },
  example: withTracks('puts [hs::column_percentiles $tracks 1 {10 50 90}]'),
  run(call, context) {
    const sorted = someSortedValues(call, context);
    return call.percentages.map((percentage) => quantileOfSorted(sorted, percentage / 100));
  },
});

const cdfValues = command({
  name: 'hs::column_cdfvalues',
  summary: 'Gives the percentage at which each of some values is a percentile of a column.',
  parameters: { ...COLUMN, coords: numberList('The values.') },
  example: withTracks('puts [hs::column_cdfvalues $tracks 1 {20 30}]'),
  run(call, context) {
    const sorted = someSortedValues(call, context);
    return call.coords.map((value) => 100 * fractionOfSorted(sorted, value));
  },
});

const edf = command({
  name: 'hs::column_edf',
  summary: 'Gives the empirical distribution function at each row of a column, as a binary string.',
  details:
    'That is (rank + 1/2) / n, with ranks from 0. Equal values share the mean of their ranks.',
  parameters: {
    ...COLUMN,
    reverse_order: optional(boolean('Whether ranks start at the largest value.'), false),
  },
  example: withTracks('puts [hs::data_to_list [hs::column_edf $tracks 1]]'),
  run({ reverse_order, ...chosen }, context) {
    const shares = empiricalShares(chosenValues(chosen, context), context);
    return toBinaryString(reverse_order ? shares.map((share) => 1 - share) : shares);
  },
});

export const columnStatisticsCommands = [
  columnStats,
  expressionStats,
  weightedStats,
  shape,
  range,
  ...extremes,
  percentiles,
  cdfValues,
  edf,
];
