import { runningShares } from './quantiles';
import type { WeightedSample } from './samples';

/** Enough for full precision: either series is used only where its terms fall quickly. */
const TERMS = 6;

function sumOfTerms(term: (index: number) => number): number {
  let sum = 0;
  for (let index = TERMS; index >= 1; index--) sum += term(index);
  return sum;
}

/** The chance that distance × √points exceeds `scaled`, for many points. */
export function kolmogorovTail(scaled: number): number {
  if (scaled <= 0) return 1;
  if (scaled >= 1) return sumOfTerms((k) => -2 * (-1) ** k * Math.exp(-2 * (k * scaled) ** 2));
  const sum = sumOfTerms((k) => Math.exp(-((((2 * k - 1) * Math.PI) / scaled) ** 2) / 8));
  return 1 - (Math.sqrt(2 * Math.PI) * sum) / scaled;
}

/** The widest gap between the cumulative distributions of two sorted samples. */
export function kolmogorovDistance(first: WeightedSample, second: WeightedSample): number {
  const [firstShares, secondShares] = [first, second].map(({ weights }) => runningShares(weights));
  let [inFirst, inSecond, widest] = [0, 0, 0];
  while (inFirst < first.values.length && inSecond < second.values.length) {
    const value = Math.min(first.values[inFirst], second.values[inSecond]);
    while (first.values[inFirst] === value) inFirst++;
    while (second.values[inSecond] === value) inSecond++;
    const gap = (firstShares[inFirst - 1] ?? 0) - (secondShares[inSecond - 1] ?? 0);
    widest = Math.max(widest, Math.abs(gap));
  }
  return widest;
}

/** The chance of so large a distance between two samples of one distribution. */
export function twoSampleLevel(distance: number, firstCount: number, secondCount: number): number {
  const effectiveCount = (firstCount * secondCount) / (firstCount + secondCount);
  return kolmogorovTail(distance * Math.sqrt(effectiveCount));
}
