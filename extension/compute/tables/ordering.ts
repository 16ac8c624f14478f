/** Sorting rows, and finding equal ones. A key is an array with a number for each row. */
import type { Monitor } from '../monitor';
import { rowsFrom } from './take-rows';

const DIGIT_BITS = 11;
const DIGIT_MASK = 2 ** DIGIT_BITS - 1;
const WORD_BITS = 32;
const SIGN_BIT = 0x8000_0000;
const LAST_WORD = 0xffff_ffff;

/** One half of each row's key, recoded so that unsigned words order as the numbers do, NaN last. */
function keyWords(key: Float64Array, order: Uint32Array, half: 'high' | 'low'): Uint32Array {
  const words = new Uint32Array(order.length);
  const bits = new DataView(new ArrayBuffer(Float64Array.BYTES_PER_ELEMENT));
  const [offset, sign] = half === 'high' ? [0, SIGN_BIT] : [Uint32Array.BYTES_PER_ELEMENT, 0];
  for (let at = 0; at < order.length; at++) {
    const value = key[order[at]];
    bits.setFloat64(0, value);
    if (Number.isNaN(value)) words[at] = LAST_WORD;
    else words[at] = value < 0 ? ~bits.getUint32(offset) : bits.getUint32(offset) | sign;
  }
  return words;
}

/** Where the words with each digit start once they are sorted. Absent if all have the same. */
function digitStarts(words: Uint32Array, shift: number): Uint32Array | undefined {
  const starts = new Uint32Array(DIGIT_MASK + 2);
  for (let at = 0; at < words.length; at++) starts[((words[at] >>> shift) & DIGIT_MASK) + 1]++;
  if (starts.includes(words.length)) return undefined;
  for (let digit = 1; digit < starts.length; digit++) starts[digit] += starts[digit - 1];
  return starts;
}

/** A radix sort: stable, and several times as fast as sorting with a comparison function. */
function sortedByWords(rows: Uint32Array, rowWords: Uint32Array, monitor: Monitor): Uint32Array {
  let [order, words] = [rows, rowWords];
  let spareOrder: Uint32Array = new Uint32Array(rows.length);
  let spareWords: Uint32Array = new Uint32Array(rows.length);
  for (let shift = 0; shift < WORD_BITS; shift += DIGIT_BITS) {
    monitor.safePoint();
    const starts = digitStarts(words, shift);
    if (!starts) continue;
    for (let at = 0; at < order.length; at++) {
      const place = starts[(words[at] >>> shift) & DIGIT_MASK]++;
      spareOrder[place] = order[at];
      spareWords[place] = words[at];
    }
    [order, spareOrder, words, spareWords] = [spareOrder, order, spareWords, words];
  }
  return order;
}

/** The rows by ascending keys, of which the first counts most. Equal rows keep their order. */
export function sortedOrder(keys: readonly Float64Array[], monitor: Monitor): Uint32Array {
  let order = rowsFrom(0, keys[0].length);
  keys.toReversed().forEach((key, done) => {
    monitor.progress('Sorting rows', done / keys.length);
    order = sortedByWords(order, keyWords(key, order, 'low'), monitor);
    order = sortedByWords(order, keyWords(key, order, 'high'), monitor);
  });
  return order;
}

function haveEqualKeys(keys: readonly Float64Array[], first: number, second: number): boolean {
  for (const key of keys) {
    if (key[first] !== key[second] && !Object.is(key[first], key[second])) return false;
  }
  return true;
}

/** Visits each set of rows with equal keys, which is `order` from `start` up to `end`. NaN equals NaN. */
export function forEachGroup(
  keys: readonly Float64Array[],
  monitor: Monitor,
  visit: (order: Uint32Array, start: number, end: number) => void,
): void {
  const order = sortedOrder(keys, monitor);
  for (let start = 0, end = 1; end <= order.length; end++) {
    if (end < order.length && haveEqualKeys(keys, order[start], order[end])) continue;
    visit(order, start, end);
    start = end;
  }
}

/** One row of each set with equal keys, in ascending order. */
export function distinctRows(
  keys: readonly Float64Array[],
  kept: 'first' | 'last',
  monitor: Monitor,
): Uint32Array {
  const isKept = new Uint8Array(keys[0].length);
  forEachGroup(keys, monitor, (order, start, end) => {
    isKept[order[kept === 'first' ? start : end - 1]] = 1;
  });
  return rowsMarked(isKept, 1);
}

/** The positions at which `marks` holds `mark`. */
export function rowsMarked(marks: Uint8Array, mark: number): Uint32Array {
  const rows = new Uint32Array(marks.length);
  let count = 0;
  for (let row = 0; row < marks.length; row++) if (marks[row] === mark) rows[count++] = row;
  return rows.slice(0, count);
}
