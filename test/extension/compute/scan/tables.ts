import {
  CHUNK_ROWS,
  chunkCount,
  rowsInChunk,
  type Column,
} from '../../../../extension/objects/column';
import { allocateShared, type NumericType } from '../../../../extension/objects/value-types';

/** Numbers in [0, 1) from a linear congruential generator, two steps for each. */
export function seededRandom(seed: number) {
  let state = seed;
  const step = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) >>> 8;
  return () => (step() + step() / 2 ** 24) / 2 ** 24;
}

/** A numeric column in shared memory. A 64-bit one needs bigints. */
export function generatedColumn(
  name: string,
  type: NumericType,
  rowCount: number,
  valueAt: (row: number) => number | bigint,
): Column {
  const chunks = Array.from({ length: chunkCount(rowCount) }, (_, index) => {
    const rows = rowsInChunk(rowCount, index);
    const values = allocateShared(type, rows);
    for (let row = 0; row < rows; row++) values[row] = valueAt(index * CHUNK_ROWS + row);
    return { rows, values };
  });
  return { info: { name, type }, rowCount, chunk: (index) => chunks[index] };
}
