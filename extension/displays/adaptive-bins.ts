/** Splits a line or a plane into bins, until none holds more than a given number of entries. */
import type { Range } from '../../webview/figure/messages';
import type { Monitor } from '../compute/monitor';
import { roundAxis } from './automatic-axis';
import type { AdaptiveDisplay } from './description';
import { extentOf } from './drawing';

export interface AdaptiveBin {
  /** One for each coordinate. */
  readonly ranges: readonly Range[];
  readonly entries: number;
}

interface Rule extends Pick<AdaptiveDisplay, 'split'> {
  readonly binLimit: number;
}

/** Entries that are nearly equal would otherwise get a bin too thin to see, and a huge density. */
const MOST_SPLITS_PER_AXIS = 14;

/** The bins come in ascending order. All coordinates must be finite. */
export function adaptiveBins(
  coordinates: readonly Float64Array[],
  { binLimit, split }: Rule,
  monitor: Monitor,
): AdaptiveBin[] {
  const dimension = coordinates.length;

  function cutOf(entries: Uint32Array, along: number, [low, high]: Range): number {
    const middle = (low + high) / 2;
    if (split !== 'mean') return middle;
    const mean =
      entries.reduce((sum, entry) => sum + coordinates[along][entry], 0) / entries.length;
    return mean > low && mean < high ? mean : middle;
  }

  function divide(entries: Uint32Array, ranges: readonly Range[], depth: number): AdaptiveBin[] {
    const isAlike = (values: Float64Array): boolean =>
      entries.every((entry) => values[entry] === values[entries[0]]);
    const isFinal = entries.length <= binLimit || depth === dimension * MOST_SPLITS_PER_AXIS;
    if (isFinal || coordinates.every(isAlike)) return [{ ranges, entries: entries.length }];
    monitor.safePoint();
    const along = depth % dimension;
    const [values, [low, high]] = [coordinates[along], ranges[along]];
    const cut = cutOf(entries, along, ranges[along]);
    const lower = entries.filter((entry) => values[entry] < cut);
    const upper = entries.filter((entry) => values[entry] >= cut);
    return [
      ...divide(lower, ranges.with(along, [low, cut]), depth + 1),
      ...divide(upper, ranges.with(along, [cut, high]), depth + 1),
    ];
  }

  const count = coordinates[0].length;
  const whole = coordinates.map((values): Range => {
    const { low, high } = roundAxis({ count, ...extentOf(values) }, 1, true, '');
    return [low, high];
  });
  return divide(
    new Uint32Array(count).map((_, entry) => entry),
    whole,
    0,
  );
}
