/** Round contour levels that suit the values. */
import { quantile } from '../field';
import { roundest, roundStep, tidy } from '../round-numbers';

const MOST_EVEN_STEPS = 10;
/** Each star of an image gets a ring for every level, so few are best. */
const TAIL_LEVELS = 4;
/** Values have a long tail when 99% of them lie in this first part of the way from median to peak. */
const TAIL_FRACTION = 0.25;
/** The lowest level over a background is at least this part of the peak's height. */
const FAINTEST_LEVEL = 1e-3;
/** The share of a normal distribution that lies more than one standard deviation below its mean. */
const ONE_SIGMA_BELOW = 0.16;
const SIGMAS_OVER_NOISE = 5;

function sequence(count: number, level: (index: number) => number): number[] {
  return Array.from({ length: count }, (_, index) => level(index));
}

function multiplesOfRoundStep(low: number, high: number): number[] {
  const step = roundStep((high - low) / MOST_EVEN_STEPS);
  const first = Math.floor(low / step) + 1;
  return sequence(Math.ceil(high / step) - first, (index) => tidy((first + index) * step));
}

function evenLevels(low: number, high: number, count: number): number[] {
  const exactStep = (high - low) / (count + 1);
  const step = roundest(exactStep, exactStep / (2 * (count + 1)));
  const first = roundest((low + high - (count - 1) * step) / 2, step / 2);
  return sequence(count, (index) => tidy(first + index * step));
}

/** Heights over the background in constant ratio, from just above the noise to below the peak. */
function geometricLevels(sorted: Float64Array, count: number): number[] {
  const background = quantile(sorted, 0.5);
  const peak = quantile(sorted, 1) - background;
  const noise = background - quantile(sorted, ONE_SIGMA_BELOW);
  const smallestRise = (sorted.find((value) => value > background) ?? background) - background;
  const floor = Math.max(SIGMAS_OVER_NOISE * noise, smallestRise, FAINTEST_LEVEL * peak);
  const lowest = Math.min(floor, TAIL_FRACTION * peak);
  const ratio = (peak / lowest) ** (1 / count);
  const slack = Math.min(0.25, (ratio - 1) / 4);
  return sequence(count, (index) => {
    const height = lowest * ratio ** index;
    return roundest(background + height, slack * height);
  });
}

/** `sorted` holds the finite values in increasing order. A constant field has no levels. */
export function automaticLevels(sorted: Float64Array, count?: number): number[] {
  const [low, median, bulk, high] = [0, 0.5, 0.99, 1].map((share) => quantile(sorted, share));
  if (!(low < high) || !Number.isFinite(high - low)) return [];
  const hasLongTail =
    bulk - median < TAIL_FRACTION * (high - median) && median - low < high - median;
  if (hasLongTail) return geometricLevels(sorted, count ?? TAIL_LEVELS);
  return count === undefined ? multiplesOfRoundStep(low, high) : evenLevels(low, high, count);
}
