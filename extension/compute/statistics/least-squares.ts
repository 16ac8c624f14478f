/** The straight line, plane or hyperplane that fits points best. */
import { UserError } from '../../../language/errors';
import { momentsOfValues } from './moments';

type Matrix = number[][];

export interface LinearFit {
  /** A slope for each coordinate, then the intercept. The next two fields have the same order. */
  readonly coefficients: readonly number[];
  readonly errors: readonly number[];
  readonly correlations: Readonly<Matrix>;
  /** Without errors of the points, the plain sum of squared residuals. */
  readonly chiSquare: number;
  readonly degreesOfFreedom: number;
}

/** A coordinate that the others explain up to this share of its variance adds nothing. */
const SMALLEST_PIVOT_SHARE = 1e-12;

/** Gauss-Jordan elimination. A covariance matrix needs no pivoting. */
function invertCovariance(matrix: Matrix): Matrix {
  const size = matrix.length;
  const rows = matrix.map((row, at) => [...row, ...row.map((_, column) => Number(column === at))]);
  for (let at = 0; at < size; at++) {
    const pivot = rows[at][at];
    if (!(pivot > SMALLEST_PIVOT_SHARE * matrix[at][at])) {
      throw new UserError('the points do not spread in every direction, so no one fit is best');
    }
    const pivotRow = rows[at].map((value) => value / pivot);
    rows.forEach((row, index) => {
      rows[index] = row.map((value, column) => value - row[at] * pivotRow[column]);
    });
    rows[at] = pivotRow;
  }
  return rows.map((row) => row.slice(size));
}

function dot(first: readonly number[], second: readonly number[]): number {
  return first.reduce((sum, value, index) => sum + value * second[index], 0);
}

function weightedDot(weights: Float64Array, first: Float64Array, second: Float64Array): number {
  let sum = 0;
  for (let point = 0; point < weights.length; point++) {
    sum += weights[point] * first[point] * second[point];
  }
  return sum;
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
  const offsets = coordinates.map((each, at) => each.map((value) => value - means[at]));
  const { sum: totalWeight, mean: meanValue } = momentsOfValues(values, weights);
  const rises = values.map((value) => value - meanValue);

  const productsWith = (other: Float64Array): number[] =>
    offsets.map((each) => weightedDot(weights, each, other));
  const slopeCovariance = invertCovariance(offsets.map(productsWith));
  const riseProducts = productsWith(rises);
  const slopes = slopeCovariance.map((row) => dot(row, riseProducts));
  const residuals = offsets.reduce(
    (rest, each, at) => rest.map((value, point) => value - slopes[at] * each[point]),
    rises,
  );
  const chiSquare = weightedDot(weights, residuals, residuals);

  const covariance = withIntercept(slopeCovariance, means, totalWeight);
  const spreads = covariance.map((row, at) => Math.sqrt(row[at]));
  const scatter = degreesOfFreedom === 0 ? 0 : Math.sqrt(chiSquare / degreesOfFreedom);
  return {
    coefficients: [...slopes, meanValue - dot(slopes, means)],
    errors: pointErrors ? spreads : spreads.map((spread) => spread * scatter),
    correlations: covariance.map((row, at) =>
      row.map((value, column) => value / (spreads[at] * spreads[column])),
    ),
    chiSquare,
    degreesOfFreedom,
  };
}
