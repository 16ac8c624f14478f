import { Axis } from '../../objects/axis';
import { robustSpread } from '../statistics/quantiles';
import type { Summary } from '../statistics/summary';

/** Scott's rule: this × σ × n^(−1/3) is the best bin width for a Gaussian sample. */
const SCOTT_FACTOR = Math.cbrt(24 * Math.sqrt(Math.PI));
/** The share of the values' range that is left free at either end. */
const MARGIN = 0.05;
const WIDTH_FOR_ONE_VALUE = 0.1;
/** Relative to the values' size. A narrower axis could not be divided in doubles. */
const FINEST_RANGE = 1e-9;
const BINS_WITHOUT_SPREAD = 50;
/** A far outlier would otherwise ask for any number of bins. */
const MOST_BINS = 10_000;

/** Regular bins that suit a sample of `count` finite values and hold them all. */
export function adaptiveAxis(
  { min, max, quartiles }: Pick<Summary, 'min' | 'max' | 'quartiles'>,
  count: number,
  widthFactor: number,
): Axis {
  const margin = MARGIN * (max - min);
  const low = min === 0 ? 0 : min - margin;
  const leastMargin = Math.max(min === max ? WIDTH_FOR_ONE_VALUE : 0, Math.abs(max) * FINEST_RANGE);
  const high = max + Math.max(margin, leastMargin);
  const width = (widthFactor * SCOTT_FACTOR * robustSpread(quartiles)) / Math.cbrt(count);
  const bins = width > 0 ? Math.floor((high - low) / width) + 1 : BINS_WITHOUT_SPREAD;
  return Axis.regular(Math.min(bins, MOST_BINS), low, high);
}
