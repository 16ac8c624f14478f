/** Moments of plain arrays. Without `weights`, every value has weight 1. */

export interface Moments {
  /** Of the weights. */
  readonly sum: number;
  readonly mean: number;
  /** Divided by `sum`. */
  readonly variance: number;
}

export interface Shape {
  readonly mean: number;
  /** The root of the variance as `Moments` has it. */
  readonly spread: number;
  readonly skewness: number;
  /** Not the excess: a Gaussian has 3. */
  readonly kurtosis: number;
}

export function sumOf(values: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < values.length; index++) sum += values[index];
  return sum;
}

export function offsetsFrom(origin: number, values: Float64Array): Float64Array {
  const offsets = new Float64Array(values.length);
  for (let index = 0; index < values.length; index++) offsets[index] = values[index] - origin;
  return offsets;
}

/** The sum of weight × (value − origin)^power. */
function powerSum(
  values: Float64Array,
  weights: Float64Array | undefined,
  origin: number,
  power: number,
): number {
  let sum = 0;
  for (let index = 0; index < values.length; index++) {
    const distance = values[index] - origin;
    let term = weights ? weights[index] : 1;
    for (let factor = 0; factor < power; factor++) term *= distance;
    sum += term;
  }
  return sum;
}

/** The mean and the variance are 0 when the weights add up to 0. */
export function momentsOfValues(values: Float64Array, weights?: Float64Array): Moments {
  const sum = weights ? sumOf(weights) : values.length;
  if (sum === 0) return { sum, mean: 0, variance: 0 };
  // A second pass removes the rounding of the first, so that equal values have no spread at all.
  const roughMean = powerSum(values, weights, 0, 1) / sum;
  const mean = roughMean + (powerSum(values, weights, roughMean, 1) / sum || 0);
  return { sum, mean, variance: powerSum(values, weights, mean, 2) / sum };
}

/** How many values of equal weight would be as informative: (Σw)² / Σw². */
export function effectiveCount(weights: Float64Array): number {
  const sumOfSquares = powerSum(weights, undefined, 0, 2);
  return sumOfSquares === 0 ? 0 : sumOf(weights) ** 2 / sumOfSquares;
}

/** The standard deviation estimated from `count` observations: 0 unless there is more than one. */
export function sampleSpread({ sum, variance }: Moments, count = sum): number {
  return count <= 1 ? 0 : Math.sqrt(Math.max(0, (variance * count) / (count - 1)));
}

/** What is not defined, for lack of positive weight or of spread, is 0. */
export function shapeOfValues(values: Float64Array, weights?: Float64Array): Shape {
  const { sum, mean, variance } = momentsOfValues(values, weights);
  if (sum <= 0) return { mean: 0, spread: 0, skewness: 0, kurtosis: 0 };
  if (variance <= 0) return { mean, spread: 0, skewness: 0, kurtosis: 0 };
  const spread = Math.sqrt(variance);
  const standardMoment = (power: number): number =>
    powerSum(values, weights, mean, power) / sum / spread ** power;
  return { mean, spread, skewness: standardMoment(3), kurtosis: standardMoment(4) };
}
