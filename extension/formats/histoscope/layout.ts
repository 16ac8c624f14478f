/** The codes and orders that the reader and the writer of `.hs` files share. */
import type { GroupLayout, GroupMember } from '../../objects/group';

/** A version letter follows. */
export const SIGNATURE = 'HISTOSCOPE FILE FMT ';
export type Version = 'A' | 'B' | 'C';

/** A record names its kind twice, in two numberings. */
export interface RecordCodes {
  readonly tag: number;
  readonly type: number;
}

export const RECORDS = {
  indicator: { tag: 0, type: 3 },
  table: { tag: 3, type: 2 },
  control: { tag: 12, type: 4 },
  fit: { tag: 16, type: 7 },
  group: { tag: 17, type: 8 },
} satisfies Record<string, RecordCodes>;

/** By dimension, from 1. */
export const HISTOGRAM_RECORDS: readonly RecordCodes[] = [
  { tag: 1, type: 0 },
  { tag: 2, type: 1 },
  { tag: 21, type: 10 },
];

/** These two are in the order of their codes. */
export const GROUP_LAYOUTS: readonly GroupLayout[] = ['individual', 'multiplot', 'overlay'];
export const ERROR_BARS: readonly GroupMember['errorBars'][] = ['none', 'stored', 'gaussian'];

/** For each out-of-range sum in a record, its place in `Binned.outside`. */
export function regionsInFileOrder(dimension: number): Int32Array {
  if (dimension === 1) return Int32Array.of(2, 0);
  const sides = [0, 1, 2];
  // Only in two dimensions does y run from above to below.
  if (dimension === 2) {
    return Int32Array.from(sides.flatMap((x) => sides.map((y) => x + 3 * (2 - y))));
  }
  return Int32Array.from(
    sides.flatMap((x) => sides.flatMap((y) => sides.map((z) => x + 3 * y + 9 * z))),
  );
}
