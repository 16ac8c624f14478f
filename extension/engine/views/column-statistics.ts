/** What the table view tells of one column. The elements of vector cells count one by one. */
import type { Statistics } from '../../../webview/data/messages';
import type { Monitor } from '../../compute/monitor';
import { ValueSummary } from '../../compute/value-summary';
import { chunkCount, type Chunk, type Column } from '../../objects/column';
import {
  asNumbers,
  formatValue,
  isBigIntArray,
  isComplex,
  type BigIntArray,
  type NumberArray,
  type NumericArray,
} from '../../objects/value-types';

/** Of a computed figure. Extremes are values of the column, and are shown in full. */
const SIGNIFICANT_DIGITS = 10;
const DOUBLE_DIGITS = 15;
const MOST_DISTINCT = 100_000;

function counted(count: number): string {
  return count.toLocaleString('en-US');
}

function rounded(value: number, digits = SIGNIFICANT_DIGITS): string {
  if (Number.isSafeInteger(value)) return String(value);
  const near = Number(value.toPrecision(digits));
  // Zeros in place of the digits that were dropped would look exact.
  return Math.abs(near) >= 10 ** digits ? near.toExponential() : String(near);
}

/** Values that lie close together, such as dates, need more digits to place their mean among them. */
function meanText({ sum, count, min, max }: ValueSummary): string {
  const shared = min < max ? Math.floor(Math.log10(Math.abs(sum / count) / (max - min))) : 0;
  return rounded(sum / count, Math.min(DOUBLE_DIGITS, SIGNIFICANT_DIGITS + Math.max(0, shared)));
}

function* monitoredChunks(column: Column, monitor: Monitor): Generator<Chunk> {
  const count = chunkCount(column.rowCount);
  for (let index = 0; index < count; index++) {
    monitor.progress(`Reading ${column.info.name}`, index / count);
    yield column.chunk(index);
  }
}

function textStatistics(chunks: Iterable<Chunk>): Statistics {
  const distinct = new Set<unknown>();
  let [present, missing] = [0, 0];
  for (const chunk of chunks) {
    for (let index = 0; index < chunk.values.length; index++) {
      if (chunk.missing?.[index]) {
        missing++;
        continue;
      }
      present++;
      if (distinct.size <= MOST_DISTINCT) distinct.add(chunk.values[index]);
    }
  }
  const isCut = distinct.size > MOST_DISTINCT;
  return [
    ['Values', counted(present)],
    ['Missing', counted(missing)],
    ['Distinct', isCut ? `over ${counted(MOST_DISTINCT)}` : counted(distinct.size)],
  ];
}

function moduli(parts: NumberArray): Float64Array {
  return Float64Array.from({ length: parts.length / 2 }, (_, index) =>
    Math.hypot(parts[2 * index], parts[2 * index + 1]),
  );
}

/** Doubles cannot tell neighbouring 64-bit integers apart, so these are measured from the first. */
class LongIntegers {
  first?: bigint;
  min?: bigint;
  max?: bigint;
  sum = 0n;

  meanText(count: number): string {
    const mean = Number(this.sum) / count;
    const isLarge = Math.abs(mean) >= 10 ** SIGNIFICANT_DIGITS;
    return isLarge ? String(this.sum / BigInt(count)) : rounded(mean);
  }

  distancesOf(values: BigIntArray, missing?: Uint8Array): Float64Array {
    return Float64Array.from(values, (value, index) => {
      if (missing?.[index]) return NaN;
      this.first ??= value;
      if (this.min === undefined || value < this.min) this.min = value;
      if (this.max === undefined || value > this.max) this.max = value;
      this.sum += value;
      return Number(value - this.first);
    });
  }
}

/** Sums of squares would lose the spread of values that lie far from zero. */
class Spread {
  readonly summary = new ValueSummary();
  private mean = 0;
  private squaredDeviations = 0;

  get standardDeviation(): number {
    return Math.sqrt(this.squaredDeviations / (this.summary.count - 1));
  }

  add(values: NumberArray, missing?: Uint8Array): void {
    const { count, sum } = new ValueSummary().add(values, missing);
    const before = this.summary.count;
    this.summary.add(values, missing);
    if (count === 0) return;
    const mean = sum / count;
    for (let index = 0; index < values.length; index++) {
      if (!Number.isFinite(values[index]) || missing?.[index]) continue;
      this.squaredDeviations += (values[index] - mean) ** 2;
    }
    const shift = mean - this.mean;
    this.squaredDeviations += (shift * shift * before * count) / (before + count);
    this.mean += (shift * count) / (before + count);
  }
}

export function statisticsOf(column: Column, monitor: Monitor): Statistics {
  const { type } = column.info;
  const chunks = monitoredChunks(column, monitor);
  if (type === 'string') return textStatistics(chunks);
  const spread = new Spread();
  const long = new LongIntegers();
  for (const chunk of chunks) {
    const values = chunk.values as NumericArray;
    if (isBigIntArray(values)) spread.add(long.distancesOf(values, chunk.missing));
    else spread.add(isComplex(type) ? moduli(asNumbers(values)) : values, chunk.missing);
  }
  const { count, leftOut, min, max, sum } = spread.summary;
  const counts: Statistics = [
    [isComplex(type) ? 'Moduli' : 'Values', counted(count)],
    ['Missing or not finite', counted(leftOut)],
  ];
  if (count === 0) return counts;
  const isLong = long.first !== undefined;
  const extreme = (value: number | bigint): string =>
    isComplex(type) ? rounded(Number(value)) : formatValue(value, type);
  return [
    ...counts,
    ['Minimum', extreme(long.min ?? min)],
    ['Maximum', extreme(long.max ?? max)],
    ['Mean', isLong ? long.meanText(count) : meanText(spread.summary)],
    ['Standard deviation', count > 1 ? rounded(spread.standardDeviation) : '–'],
    ['Sum', isLong ? String(long.sum) : rounded(sum)],
  ];
}
