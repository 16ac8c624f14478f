import { Axis } from '../objects/axis';
import { roundStep, tidy } from './round-numbers';

/** Of the finite values. */
interface Extent {
  readonly count: number;
  readonly min: number;
  readonly max: number;
}

/** Whole numbers that span no more than this get a bin each. */
const WIDEST_UNIT_RANGE = 100;
const FEWEST_BINS = 20;
const MOST_BINS = 200;
/** A range that is a smaller part of its values than this cannot be cut into distinct round edges. */
const NARROWEST_RANGE = 1e-11;
/** Beyond these magnitudes, arithmetic on the edges would overflow or lose its digits. */
const LARGEST_LIMIT = 1e304;
const SMALLEST_LIMIT = 1e-290;

function clamp(value: number, min: number, max: number): number {
  return Math.min(max, Math.max(min, value));
}

/** Enough bins to show a peak, but not so many that noise hides it. */
export function suitableBinCount(entries: number, dimension: number): number {
  const bins = Math.round(2 * entries ** (1 / (dimension + 1)));
  return clamp(bins, FEWEST_BINS, MOST_BINS);
}

export function suitsUnitBins({ count, min, max }: Extent): boolean {
  return count > 0 && max - min <= WIDEST_UNIT_RANGE && Math.abs(max) * NARROWEST_RANGE < 1;
}

/** One bin for each whole number, centred on it. */
export function unitAxis({ min, max }: Extent, label: string): Axis {
  return Axis.regular(max - min + 3, min - 1.5, max + 1.5, label);
}

function widened(extent: Extent): [number, number] {
  if (extent.count === 0) return [0, 1];
  const [min, max] = [extent.min, extent.max].map((limit) =>
    clamp(limit, -LARGEST_LIMIT, LARGEST_LIMIT),
  );
  const magnitude = Math.max(Math.abs(min), Math.abs(max));
  if (magnitude < SMALLEST_LIMIT) return [-1, 1];
  if (max - min > NARROWEST_RANGE * magnitude) return [min, max];
  return [min - magnitude / 10, max + magnitude / 10];
}

/**
 * Round edges that keep the least and the greatest value inside. The number of bins is `bins` if
 * `isExact`, and otherwise what a round width gives, at most about `bins`.
 */
export function roundAxis(extent: Extent, bins: number, isExact: boolean, label: string): Axis {
  const [min, max] = widened(extent);
  const step = roundStep((max - min) / (isExact ? FEWEST_BINS : bins));
  let first = Math.floor(min / step) + 1;
  while (tidy(first * step) > min) first--;
  let last = Math.floor(max / step);
  while (tidy(last * step) <= max) last++;
  return Axis.regular(isExact ? bins : last - first, tidy(first * step), tidy(last * step), label);
}
