/** Quantiles of plain arrays. The rules differ, and each is the one that some command is known for. */

export interface Quartiles {
  readonly lower: number;
  readonly median: number;
  readonly upper: number;
}

/** The interquartile range of the unit Gaussian. */
const GAUSSIAN_QUARTILE_RANGE = 1.3489795003921634;

/** The standard deviation of a Gaussian with these quartiles: a spread that outliers do not move. */
export function robustSpread({ lower, upper }: Quartiles): number {
  return (upper - lower) / GAUSSIAN_QUARTILE_RANGE;
}

/** Interpolates at position fraction × (n − 1) among at least one value, in ascending order. */
export function quantileOfSorted(sorted: Float64Array, fraction: number): number {
  const position = fraction * (sorted.length - 1);
  const [below, above] = [sorted[Math.floor(position)], sorted[Math.ceil(position)]];
  return below === above ? below : below + (above - below) * (position % 1);
}

/** The medians of the lower half, of all, and of the upper half. A middle value is in neither half. */
export function quartilesOfSorted(sorted: Float64Array): Quartiles {
  const half = Math.max(1, Math.floor(sorted.length / 2));
  return {
    lower: quantileOfSorted(sorted.subarray(0, half), 0.5),
    median: quantileOfSorted(sorted, 0.5),
    upper: quantileOfSorted(sorted.subarray(-half), 0.5),
  };
}

/** The share of all weight that has been reached with each weight. Their sum must be positive. */
export function runningShares(weights: Float64Array): Float64Array {
  let total = 0;
  const sums = weights.map((weight) => (total += weight));
  return sums.map((sum) => sum / total);
}

/** How many values at the start of an ascending array pass a test that later ones fail. */
export function countLeading(ascending: Float64Array, passes: (value: number) => boolean): number {
  let [passing, failing] = [0, ascending.length];
  while (passing < failing) {
    const middle = (passing + failing) >>> 1;
    if (passes(ascending[middle])) passing = middle + 1;
    else failing = middle;
  }
  return passing;
}

/**
 * Where the broken line through (`positions`, `shares`) reaches a share. If it stays at that share
 * for a while, this is the middle of the stretch, or its inner end at either end of the line.
 */
export function positionOfShare(
  positions: Float64Array,
  shares: Float64Array,
  wanted: number,
): number {
  const share = Math.max(wanted, shares[0]);
  const firstReaching = countLeading(shares, (each) => each < share);
  const lastNotAbove = countLeading(shares, (each) => each <= share) - 1;
  if (firstReaching === 0) return positions[lastNotAbove];
  if (lastNotAbove === shares.length - 1) return positions[firstReaching];
  const [from, to] = [positions[lastNotAbove], positions[firstReaching]];
  if (firstReaching <= lastNotAbove) return (from + to) / 2;
  const rise = shares[firstReaching] - shares[lastNotAbove];
  return from + ((to - from) * (share - shares[lastNotAbove])) / rise;
}

/** Each of the ascending values stands at the weight reached with it. The weights' sum is positive. */
export function weightedQuartilesOfSorted(sorted: Float64Array, weights: Float64Array): Quartiles {
  const shares = runningShares(weights);
  const at = (share: number): number => positionOfShare(sorted, shares, share);
  return { lower: at(0.25), median: at(0.5), upper: at(0.75) };
}

/** The inverse of `quantileOfSorted`. A value that repeats gives the middle of its run. */
export function fractionOfSorted(sorted: Float64Array, value: number): number {
  if (Number.isNaN(value)) return NaN;
  const last = sorted.length - 1;
  const below = countLeading(sorted, (each) => each < value);
  const notAbove = countLeading(sorted, (each) => each <= value);
  if (notAbove === 0) return 0;
  if (below > last) return 1;
  if (notAbove > below) return last === 0 ? 0.5 : (below + notAbove - 1) / 2 / last;
  const partOfStep = (value - sorted[below - 1]) / (sorted[below] - sorted[below - 1]);
  return (below - 1 + partOfStep) / last;
}
