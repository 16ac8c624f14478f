import type { Parameter } from '../../../../language/command';
import { UserError } from '../../../../language/errors';
import { boolean, finite, integer, listOf, optional } from '../../../../language/parameters';
import {
  adjustedCorrelation,
  correlationsOf,
  globalCorrelation,
  type Matrix,
} from '../../../compute/matrices/covariance';
import { symmetricEigenpairs } from '../../../compute/matrices/eigenpairs';
import { hsxCommands } from '../../declare';

const command = hsxCommands('Matrices');

/** A list of rows. */
export function squareMatrix(description: string): Parameter<Matrix> {
  const rows = listOf(listOf(finite(description)));
  return {
    ...rows,
    read(words, context) {
      const matrix = rows.read(words, context);
      if (matrix.length > 0 && matrix.every((row) => row.length === matrix.length)) return matrix;
      throw new UserError('expected a square matrix, as a list of rows');
    },
  };
}

const COVARIANCE = squareMatrix('A covariance matrix, as a list of rows.');

const eigenSym = command({
  name: 'hs::eigen_sym',
  summary: 'Gives the eigenvalues of a symmetric matrix, in ascending order, and its eigenvectors.',
  details: 'The vectors have length 1. Their signs are arbitrary.',
  parameters: {
    m: squareMatrix('The matrix, as a list of rows. It is averaged with its transpose.'),
    reverse_ordering: optional(boolean('Whether the largest eigenvalue comes first.'), false),
  },
  example: 'lassign [hs::eigen_sym {{2 1} {1 2}}] values vectors\nputs $values',
  run({ m, reverse_ordering }) {
    const pairs = symmetricEigenpairs(m);
    if (reverse_ordering) pairs.reverse();
    return [pairs.map(({ value }) => value), pairs.map(({ vector }) => vector)];
  },
});

const covarToCorr = command({
  name: 'hs::covar_to_corr',
  summary: 'Gives the correlation matrix that belongs to a covariance matrix.',
  parameters: { matrix: COVARIANCE },
  example: 'puts [hs::covar_to_corr {{4 3} {3 9}}]',
  run({ matrix }) {
    const flat = matrix.findIndex((row, at) => row[at] <= 0);
    if (flat >= 0) throw new UserError(`matrix: the variance in row ${flat} is not above 0`);
    return correlationsOf(matrix);
  },
});

const globcc = command({
  name: 'hs::globcc',
  summary: 'Gives the global correlation R of one variable with the best mix of all the others.',
  parameters: {
    matrix: COVARIANCE,
    i: integer('The variable, counted from 0.', { min: 0 }),
    n_events: optional(
      integer('The size of the sample. With it, R is followed by its adjusted value.', { min: 1 }),
    ),
  },
  example: 'puts [hs::globcc {{4 3} {3 9}} 0 50]',
  run({ matrix, i, n_events }) {
    if (i >= matrix.length) throw new UserError(`i: the matrix has ${matrix.length} rows, from 0`);
    const plain = globalCorrelation(matrix, i);
    if (n_events === undefined) return plain;
    return [plain, adjustedCorrelation(plain, n_events, matrix.length)];
  },
});

export const matrixCommands = [eigenSym, covarToCorr, globcc];
