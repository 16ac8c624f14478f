/** The straight line, plane or hyperplane that fits points best. */
import { UserError } from '../../../language/errors';
import { correlationsOf, invertCovariance, type Matrix } from '../matrices/covariance';
import { momentsOfValues, offsetsFrom } from './moments';

export interface LinearFit {
  /** A slope for each coordinate, then the intercept. The next two fields have the same order. */
  readonly coefficients: readonly number[];
  readonly errors: readonly number[];
  readonly correlations: Readonly<Matrix>;
  /** Without errors of the points, the plain sum of squared residuals. */
  readonly chiSquare: number;
  readonly degreesOfFreedom: number;
}

function dot(first: readonly number[], second: readonly number[]): number {
  return first.reduce((sum, value, index) => sum + value * second[index], 0);
}

export function weightedDot(
  weights: Float64Array,
  first: Float64Array,
  second: Float64Array,
): number {
  let sum = 0;
  for (let point = 0; point < weights.length; point++) {
    sum += weights[point] * first[point] * second[point];
  }
  return sum;
}

export function addMultiple(target: Float64Array, factor: number, added: Float64Array): void {
  for (let at = 0; at < target.length; at++) target[at] += factor * added[at];
}

/** Adds the intercept's row and column to the covariance of slopes that were fitted about `means`. */
function withIntercept(slopeCovariance: Matrix, means: number[], totalWeight: number): Matrix {
  const mixed = slopeCovariance.map((row) => 0 - dot(row, means));
  return [
    ...slopeCovariance.map((row, at) => [...row, mixed[at]]),
    [...mixed, 1 / totalWeight - dot(mixed, means)],
  ];
}

/**
 * Fits value = Σ slope × coordinate + intercept; `coordinates` has an array for each slope.
 * Without `pointErrors`, the errors of the fit are estimated from the scatter about it.
 */
export function fitLinear(
  coordinates: readonly Float64Array[],
  values: Float64Array,
  pointErrors?: Float64Array,
): LinearFit {
  const unknowns = coordinates.length + 1;
  const degreesOfFreedom = values.length - unknowns;
  if (degreesOfFreedom < 0) {
    throw new UserError(`the fit needs at least ${unknowns} points, but has ${values.length}`);
  }
  const weights = pointErrors?.map((error) => 1 / error ** 2) ?? values.map(() => 1);
  // Working about the means keeps the digits that a far origin would cost.
  const means = coordinates.map((each) => momentsOfValues(each, weights).mean);
  const offsets = coordinates.map((each, at) => offsetsFrom(means[at], each));
  const { sum: totalWeight, mean: meanValue } = momentsOfValues(values, weights);
  const rises = offsetsFrom(meanValue, values);

  const productsWith = (other: Float64Array): number[] =>
    offsets.map((each) => weightedDot(weights, each, other));
  const slopeCovariance = invertCovariance(offsets.map(productsWith));
  if (!slopeCovariance) {
    throw new UserError('the points do not spread in every direction, so no one fit is best');
  }
  const riseProducts = productsWith(rises);
  const slopes = slopeCovariance.map((row) => dot(row, riseProducts));
  const residuals = rises.slice();
  offsets.forEach((each, at) => addMultiple(residuals, -slopes[at], each));
  const chiSquare = weightedDot(weights, residuals, residuals);

  const covariance = withIntercept(slopeCovariance, means, totalWeight);
  const spreads = covariance.map((row, at) => Math.sqrt(row[at]));
  const scatter = degreesOfFreedom === 0 ? 0 : Math.sqrt(chiSquare / degreesOfFreedom);
  return {
    coefficients: [...slopes, meanValue - dot(slopes, means)],
    errors: pointErrors ? spreads : spreads.map((spread) => spread * scatter),
    correlations: correlationsOf(covariance),
    chiSquare,
    degreesOfFreedom,
  };
}
