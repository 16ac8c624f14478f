/** Count, sum and extremes of stored values, read straight from their chunks. */
import { chunkCount, type Column } from '../objects/column';
import type { DataArray } from '../objects/data-array';
import { asNumbers, type NumericArray } from '../objects/value-types';
import type { Monitor } from './monitor';

const ARRAY_BLOCK = 2 ** 20;

/** Over finite values only. */
export class ValueSummary {
  count = 0;
  /** Missing, NaN and infinite values. */
  leftOut = 0;
  sum = 0;
  sumOfSquares = 0;
  min = Infinity;
  max = -Infinity;

  add(values: NumericArray, missing?: Uint8Array): this {
    const numbers = asNumbers(values);
    // Summing each block apart keeps the rounding error small.
    let sum = 0;
    let sumOfSquares = 0;
    let count = 0;
    for (let index = 0; index < numbers.length; index++) {
      const value = numbers[index];
      if (!Number.isFinite(value) || missing?.[index]) continue;
      count++;
      sum += value;
      sumOfSquares += value * value;
      if (value < this.min) this.min = value;
      if (value > this.max) this.max = value;
    }
    this.count += count;
    this.leftOut += numbers.length - count;
    this.sum += sum;
    this.sumOfSquares += sumOfSquares;
    return this;
  }
}

/** Vector cells are flattened. A text column gives an empty summary. */
export function summarizeColumn(column: Column, monitor: Monitor): ValueSummary {
  const summary = new ValueSummary();
  if (column.info.type === 'string') return summary;
  const chunks = chunkCount(column.rowCount);
  for (let index = 0; index < chunks; index++) {
    monitor.progress(`Reading ${column.info.name}`, index / chunks);
    const { values, missing } = column.chunk(index);
    if (ArrayBuffer.isView(values)) summary.add(values, missing);
  }
  return summary;
}

export function summarizeArray(array: DataArray, monitor: Monitor): ValueSummary {
  const summary = new ValueSummary();
  for (let start = 0; start < array.size; start += ARRAY_BLOCK) {
    monitor.progress('Reading values', start / array.size);
    summary.add(array.read(start, Math.min(ARRAY_BLOCK, array.size - start)));
  }
  return summary;
}
