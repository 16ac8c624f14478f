import { UserError } from '../../../language/errors';
import type { Column } from '../../objects/column';
import type { Monitor } from '../monitor';
import { keysOf } from './keys';
import { forEachGroup, rowsMarked } from './ordering';

/**
 * The rows of an inner join, in the order of the first table. Each pair has a column of either
 * table. Keys must be unique in the second, and a missing key matches nothing.
 */
export function joinedRows(
  pairs: readonly (readonly [Column, Column])[],
  monitor: Monitor,
): { first: Uint32Array; second: Uint32Array } {
  const [firstCount, secondCount] = pairs[0].map(({ rowCount }) => rowCount);
  // The rows of the second table come first, so each leads the rows that match it.
  const keys = pairs.flatMap(([first, second]) => keysOf([second, first], monitor));
  const isMatched = new Uint8Array(firstCount);
  const partners = new Uint32Array(firstCount);
  forEachGroup(keys, monitor, (order, start, end) => {
    const partner = order[start];
    if (partner >= secondCount || keys.some((key) => Number.isNaN(key[partner]))) return;
    for (let at = start + 1; at < end; at++) {
      const row = order[at] - secondCount;
      if (row < 0) {
        throw new UserError(`rows ${partner} and ${order[at]} of the second table have equal keys`);
      }
      isMatched[row] = 1;
      partners[row] = partner;
    }
  });
  const first = rowsMarked(isMatched, 1);
  return { first, second: first.map((row) => partners[row]) };
}
