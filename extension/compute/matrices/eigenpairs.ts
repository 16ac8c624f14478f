import { requireAtMost } from '../../objects/limits';
import { loadLazyBundle } from '../bundles';
import { symmetrized, type Matrix } from './covariance';
import type * as Eigen from './eigen.lazy';

export interface Eigenpair {
  value: number;
  vector: number[];
}

/** The time grows with the fourth power of the size, and the solver cannot be stopped. */
const MOST_ROWS = 200;

/** Of the symmetric part of a finite matrix, by ascending value. The vectors have length 1. */
export function symmetricEigenpairs(matrix: Matrix): Eigenpair[] {
  requireAtMost(matrix.length, MOST_ROWS, 'rows of a matrix');
  const symmetric = symmetrized(matrix);
  const largest = Math.max(...symmetric.map((row) => Math.max(...row.map(Math.abs))));
  // A power of two scales without rounding.
  const scale = largest === 0 ? 1 : 2 ** Math.floor(Math.log2(largest / 2));
  const { diagonalize } = loadLazyBundle('eigen') as typeof Eigen;
  return diagonalize(symmetric.map((row) => row.map((value) => value / scale)))
    .map(({ value, vector }) => ({ value: value * scale, vector }))
    .sort((first, second) => first.value - second.value);
}
