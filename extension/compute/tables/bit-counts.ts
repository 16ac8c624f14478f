import { chunksOf, type Column } from '../../objects/column';
import type { Monitor } from '../monitor';
import { requirePlainNumeric } from './conversion';

const WORD_BITS = 32;

function countWord(counts: Float64Array, word: number, firstBit: number): void {
  for (let rest = word; rest !== 0; rest &= rest - 1) {
    counts[firstBit + WORD_BITS - 1 - Math.clz32(rest & -rest)]++;
  }
}

/** How many rows have each bit set, the lowest first: 64 counts for 64-bit integers, else 32. */
export function bitCounts(column: Column, monitor: Monitor): Float64Array {
  requirePlainNumeric(column.info);
  const isWide = column.info.type === 'int64' || column.info.type === 'uint64';
  const counts = new Float64Array(isWide ? 2 * WORD_BITS : WORD_BITS);
  for (const { rows, values, missing } of chunksOf(column)) {
    monitor.safePoint();
    for (let row = 0; row < rows; row++) {
      if (missing?.[row]) continue;
      const value = values[row];
      if (typeof value === 'bigint') {
        countWord(counts, Number(BigInt.asIntN(WORD_BITS, value)), 0);
        countWord(counts, Number(value >> BigInt(WORD_BITS)) | 0, WORD_BITS);
      } else countWord(counts, Number(value) | 0, 0);
    }
  }
  return counts;
}
