/** How wide kernels are. In two dimensions that is a metric: a matrix that measures distances. */
import { UserError } from '../../../language/errors';
import type { Matrix } from '../matrices/covariance';
import { effectiveCount } from '../statistics/moments';
import { robustSpread } from '../statistics/quantiles';
import type { WeightedSample } from '../statistics/samples';
import { weightedSummaryOfSorted } from '../statistics/summary';

/** A symmetric matrix of two rows. */
export interface Symmetric {
  readonly xx: number;
  readonly xy: number;
  readonly yy: number;
}

export const UNIT_COVARIANCE: Symmetric = { xx: 1, xy: 0, yy: 1 };

/** Relative to the diagonal. It allows for a matrix that was computed in 32-bit floats. */
const ASYMMETRY_TOLERANCE = 1e-6;

export function determinantOf({ xx, xy, yy }: Symmetric): number {
  return xx * yy - xy * xy;
}

export function isPositiveDefinite(matrix: Symmetric): boolean {
  return matrix.xx > 0 && determinantOf(matrix) > 0;
}

/** The symmetric transformation that turns a covariance into the unit matrix: its inverse root. */
export function whitening([[xx, xy], [yx, yy]]: Matrix): Matrix {
  const covariance = { xx, xy, yy };
  const isSymmetric = Math.abs(xy - yx) <= ASYMMETRY_TOLERANCE * Math.sqrt(xx * yy);
  if (!isPositiveDefinite(covariance) || !isSymmetric) {
    throw new UserError('the bandwidth matrix must be symmetric and positive definite');
  }
  const root = Math.sqrt(determinantOf(covariance));
  const divisor = root * Math.sqrt(xx + yy + 2 * root);
  return [
    [(yy + root) / divisor, -xy / divisor],
    [-xy / divisor, (xx + root) / divisor],
  ];
}

/** Aᵀ S⁻¹ A: distances are transformed by A, then measured against the covariance S. */
export function metricOf([[a, b], [c, d]]: Matrix, covariance: Symmetric): Symmetric {
  const { xx, xy, yy } = covariance;
  const determinant = determinantOf(covariance);
  return {
    xx: (yy * a * a - 2 * xy * a * c + xx * c * c) / determinant,
    xy: (yy * a * b - xy * (a * d + b * c) + xx * c * d) / determinant,
    yy: (yy * b * b - 2 * xy * b * d + xx * d * d) / determinant,
  };
}

/** Silverman's rule for one coordinate of a sorted sample, with a spread that resists outliers. */
export function suitableBandwidth(sample: WeightedSample, dimension: number): number {
  const { spread, quartiles } = weightedSummaryOfSorted(sample);
  const scale = Math.min(spread, robustSpread(quartiles) || spread);
  if (scale === 0) throw new UserError('all values are equal, so a bandwidth must be given');
  const points = effectiveCount(sample.weights);
  return scale * (4 / ((dimension + 2) * points)) ** (1 / (dimension + 4));
}
