import { create, eigsDependencies } from 'mathjs';
import type { Eigenpair } from './eigenpairs';

/** mathjs takes both as absolute; its defaults would lose the small eigenvalues of a matrix. */
const EQUALITY_TOLERANCE = 1e-300;
const LARGEST_REMAINDER = 1e-40;

const math = create({ eigsDependencies }, { relTol: EQUALITY_TOLERANCE, absTol: 0 });

/** Of an exactly symmetric matrix whose largest element is about 1. */
export function diagonalize(matrix: number[][]): Eigenpair[] {
  return math.eigs(matrix, { precision: LARGEST_REMAINDER }).eigenvectors as Eigenpair[];
}
