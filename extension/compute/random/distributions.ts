/** Draws from common distributions. All are exact, however large their parameters. */

export interface RandomSource {
  /** Uniform between 0 and 1, and never 1. */
  next(): number;
}

/** The height of the box around the Gaussian's region of ratios, √(8/e), as Leva rounds it up. */
const RATIO_BOX_HEIGHT = 1.7156;
/** Up to these, events and trials are drawn one by one. */
const LARGEST_DIRECT_MEAN = 88;
const MOST_DIRECT_TRIALS = 32;
/** The share of a large Poisson mean that one step tries to cover. */
const POISSON_STRIDE = 7 / 8;

/** With mean 0 and standard deviation 1, by the ratio of two uniform numbers. */
export function gaussian(source: RandomSource): number {
  for (;;) {
    const denominator = source.next();
    const ratio = (RATIO_BOX_HEIGHT * (source.next() - 0.5)) / denominator;
    if (denominator > 0 && ratio * ratio <= -4 * Math.log(denominator)) return ratio;
  }
}

/** The method of Marsaglia and Tsang, for a shape of at least 1. */
function gamma(source: RandomSource, shape: number): number {
  const mode = shape - 1 / 3;
  for (;;) {
    const normal = gaussian(source);
    const cube = (1 + normal / Math.sqrt(9 * mode)) ** 3;
    const bound = (normal * normal) / 2 + mode * (1 - cube + Math.log(cube));
    if (cube > 0 && Math.log(source.next()) < bound) return mode * cube;
  }
}

/** Many trials are halved by drawing the median of their uniform numbers, which is a beta variate. */
function binomial(source: RandomSource, trials: number, probability: number): number {
  if (trials <= MOST_DIRECT_TRIALS) {
    let successes = 0;
    for (let trial = 0; trial < trials; trial++) successes += Number(source.next() < probability);
    return successes;
  }
  const rank = Math.floor(trials / 2) + 1;
  const below = gamma(source, rank);
  const median = below / (below + gamma(source, trials + 1 - rank));
  if (median >= probability) return binomial(source, rank - 1, probability / median);
  return rank + binomial(source, trials - rank, (probability - median) / (1 - median));
}

/** A large mean is reduced by drawing the time at which most of the events have come. */
export function poisson(source: RandomSource, mean: number): number {
  if (mean > LARGEST_DIRECT_MEAN) {
    const events = Math.floor(POISSON_STRIDE * mean);
    const time = gamma(source, events);
    if (time < mean) return events + poisson(source, mean - time);
    return binomial(source, events - 1, mean / time);
  }
  const threshold = Math.exp(-mean);
  let events = 0;
  for (let product = source.next(); product > threshold; product *= source.next()) events++;
  return events;
}

/** One count for each probability, and a last one for the trials that are left. */
export function multinomial(
  source: RandomSource,
  trials: number,
  probabilities: readonly number[],
): number[] {
  let [trialsLeft, probabilityLeft] = [trials, 1];
  const counts = probabilities.map((probability) => {
    const share = probability < probabilityLeft ? probability / probabilityLeft : 1;
    const count = binomial(source, trialsLeft, share);
    trialsLeft -= count;
    probabilityLeft -= probability;
    return count;
  });
  return [...counts, trialsLeft];
}
