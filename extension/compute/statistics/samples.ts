/** Preparing columns of values for statistics. */
import { UserError } from '../../../language/errors';
import type { Monitor } from '../monitor';
import { forEachGroup, rowsMarked, sortedOrder } from '../tables/ordering';

export interface WeightedSample {
  readonly values: Float64Array;
  /** None is negative, and their sum is above 0. */
  readonly weights: Float64Array;
}

function valuesAt(values: Float64Array, rows: Uint32Array): Float64Array {
  const taken = new Float64Array(rows.length);
  for (let at = 0; at < rows.length; at++) taken[at] = values[rows[at]];
  return taken;
}

function keepRows(columns: readonly Float64Array[], isKept: Uint8Array): Float64Array[] {
  if (!isKept.includes(0)) return [...columns];
  const rows = rowsMarked(isKept, 1);
  return columns.map((values) => valuesAt(values, rows));
}

/** Leaves out the rows in which any column is NaN or infinite, and tells the user how many. */
export function finiteRows(columns: readonly Float64Array[], monitor: Monitor): Float64Array[] {
  const count = columns[0].length;
  const isFinite = new Uint8Array(count).fill(1);
  for (const values of columns) {
    for (let row = 0; row < count; row++) if (!Number.isFinite(values[row])) isFinite[row] = 0;
  }
  const kept = keepRows(columns, isFinite);
  if (kept[0].length < count) {
    const [leftOut, all] = [count - kept[0].length, count].map((n) => n.toLocaleString('en-US'));
    monitor.notice(`left out, because a value is missing or not finite: ${leftOut} of ${all} rows`);
  }
  return kept;
}

function requireNoNegativeWeight(weights: Float64Array): void {
  const negative = weights.find((weight) => weight < 0);
  if (negative === undefined) return;
  throw new UserError(`weights must not be negative, but one is ${negative}`);
}

function requireUsableWeights(weights: Float64Array): void {
  requireNoNegativeWeight(weights);
  if (weights.length === 0) throw new UserError('no row is left to take statistics of');
  if (weights.every((weight) => weight === 0)) throw new UserError('all weights are 0');
}

/** The finite rows that have weight, of which there must be some. The weights come first. */
export function weightedRows(columns: readonly Float64Array[], monitor: Monitor): Float64Array[] {
  const finite = finiteRows(columns, monitor);
  const [weights] = finite;
  requireUsableWeights(weights);
  if (!weights.includes(0)) return finite;
  return keepRows(
    finite,
    new Uint8Array(weights.length).map((_, row) => Number(weights[row] > 0)),
  );
}

/** The finite values in ascending order. */
export function sortedValues(values: Float64Array, monitor: Monitor): Float64Array {
  const [finite] = finiteRows([values], monitor);
  return finite.toSorted();
}

/** The finite rows by ascending value. Without weights, each is 1. */
export function sortedSample(
  unsorted: Float64Array,
  unsortedWeights: Float64Array | undefined,
  monitor: Monitor,
): WeightedSample {
  const given = unsortedWeights ?? new Float64Array(unsorted.length).fill(1);
  const [weights, values] = finiteRows([given, unsorted], monitor);
  requireUsableWeights(weights);
  const order = sortedOrder([values], monitor);
  return { values: valuesAt(values, order), weights: valuesAt(weights, order) };
}

/** (rank + ½) / n for each value. Equal values share the mean of their ranks, and NaN stays NaN. */
export function empiricalShares(values: Float64Array, monitor: Monitor): Float64Array {
  const count = values.reduce((sum, value) => sum + Number(!Number.isNaN(value)), 0);
  const shares = new Float64Array(values.length);
  forEachGroup([values], monitor, (order, start, end) => {
    const share = start < count ? (start + end) / 2 / count : NaN;
    for (let at = start; at < end; at++) shares[order[at]] = share;
  });
  return shares;
}

/** The first row with the smallest value and the first with the largest. Absent if all are NaN. */
export function extremeRows(values: Float64Array): [number, number] | undefined {
  const first = values.findIndex((value) => !Number.isNaN(value));
  if (first < 0) return undefined;
  let [smallest, largest] = [first, first];
  for (let row = first; row < values.length; row++) {
    if (values[row] < values[smallest]) smallest = row;
    if (values[row] > values[largest]) largest = row;
  }
  return [smallest, largest];
}
