/** Finds the Johnson curve of mean 0 and deviation 1 that has a given skewness and kurtosis. */
import { findRoot } from '../find-root';

export interface JohnsonShape {
  readonly family: 'lognormal' | 'unbounded' | 'bounded';
  /** The skewness of a log-normal curve; else xi, lambda, gamma and delta. */
  readonly constants: readonly number[];
}

/** Nearer than this to the kurtosis of a log-normal curve, the other families lose their digits. */
const LOGNORMAL_BAND = 1e-9;
/** A bounded curve with a steeper transformation is two spikes. */
const MAX_STEEPNESS = 30;
const NORMAL_REACH = 9;

/** exp(1 / delta²) of the log-normal curve with this skewness. */
function lognormalSpread(skew: number): number {
  return 1 + (2 * Math.sinh(Math.asinh(skew / 2) / 3)) ** 2;
}

function lognormalKurtosis(w: number): number {
  return w ** 4 + 2 * w ** 3 + 3 * w ** 2 - 3;
}

/** The moments have closed forms, which leave one equation in w = exp(1 / delta²). */
function unbounded(skew: number, kurtosis: number): number[] {
  const mOf = (w: number): number =>
    Math.sqrt(4 + 2 * (w * w - (kurtosis + 3) / (w * w + 2 * w + 3))) - 2;
  const symmetric = Math.sqrt(Math.sqrt(2 * kurtosis - 2) - 1);
  const lognormal = findRoot((w) => lognormalKurtosis(w) - kurtosis, 1, symmetric);
  const excess = (w: number): number => (w - 1 - mOf(w)) * (w + 2 + mOf(w) / 2) ** 2 - skew * skew;
  const w = findRoot(excess, lognormal, symmetric);
  const m = mOf(w);
  const shift = -Math.asinh((skew / (w + 2 + m / 2)) * Math.sqrt((w + 1) / (2 * w * m)));
  const delta = 1 / Math.sqrt(Math.log(w));
  const lambda = Math.sqrt((2 * m) / (w + 1)) / (w - 1);
  return [lambda * Math.sqrt(w) * Math.sinh(shift), lambda, shift * delta, delta];
}

type Moments = Record<'mean' | 'deviation' | 'skew' | 'kurtosis', number>;

/** Of 1 / (1 + exp(shift − steepness · z)), where z is a standard normal variable. */
function boundedMoments(steepness: number, shift: number): Moments {
  const step = Math.min(0.4, 0.4 / steepness);
  const last = NORMAL_REACH + Math.min(4 * steepness, shift / steepness);
  // The sums are about the median, which lies within one deviation of the mean.
  const median = 1 / (1 + Math.exp(shift));
  let [total, first, second, third, fourth] = [0, 0, 0, 0, 0];
  for (let z = -NORMAL_REACH; z < last; z += step) {
    const weight = Math.exp((-z * z) / 2);
    const offset = 1 / (1 + Math.exp(shift - steepness * z)) - median;
    const square = offset * offset;
    total += weight;
    first += weight * offset;
    second += weight * square;
    third += weight * square * offset;
    fourth += weight * square * square;
  }
  const [m1, m2, m3, m4] = [first / total, second / total, third / total, fourth / total];
  const variance = m2 - m1 * m1;
  return {
    mean: median + m1,
    deviation: Math.sqrt(variance),
    skew: (m3 - 3 * m1 * m2 + 2 * m1 ** 3) / variance ** 1.5,
    kurtosis: (m4 - 4 * m1 * m3 + 6 * m1 * m1 * m2 - 3 * m1 ** 4) / variance ** 2,
  };
}

/** Doubles a guess until a rising function is positive there, and then finds its root. */
function rootAbove(
  rising: (x: number) => number,
  low: number,
  guess: number,
  most: number,
): number {
  let [from, to] = [low, guess];
  while (to < most && rising(to) < 0) [from, to] = [to, 2 * to];
  return findRoot(rising, from, to);
}

/** The skewness rises with the shift; at a given skewness, the kurtosis falls with the steepness. */
function bounded(skew: number, kurtosis: number): number[] {
  const size = Math.abs(skew);
  const shiftFor = (steepness: number): number =>
    rootAbove((shift) => boundedMoments(steepness, shift).skew - size, 0, 1, 30 + 5 * steepness);
  const least = Math.max(1e-5, Math.sqrt(Math.log(lognormalSpread(size))));
  const shortfall = (steepness: number): number =>
    kurtosis - boundedMoments(steepness, shiftFor(steepness)).kurtosis;
  const steepness = rootAbove(shortfall, least, 2 * least, MAX_STEEPNESS);
  const shift = shiftFor(steepness);
  const { mean, deviation } = boundedMoments(steepness, shift);
  // A negative lambda mirrors the curve.
  const lambda = (skew < 0 ? -1 : 1) / deviation;
  return [-mean * lambda, lambda, shift / steepness, 1 / steepness];
}

/** The kurtosis must exceed skew² + 1. */
export function johnsonShape(skew: number, kurtosis: number): JohnsonShape {
  const excess = kurtosis / lognormalKurtosis(lognormalSpread(skew)) - 1;
  if (Math.abs(excess) < LOGNORMAL_BAND) return { family: 'lognormal', constants: [skew] };
  return excess > 0
    ? { family: 'unbounded', constants: unbounded(skew, kurtosis) }
    : { family: 'bounded', constants: bounded(skew, kurtosis) };
}
