import { UserError } from '../../../language/errors';

/** By rows. */
export type Matrix = number[][];

/** A variable that the others explain up to this share of its variance adds nothing. */
const SMALLEST_PIVOT_SHARE = 1e-12;

export function symmetrized(matrix: Matrix): Matrix {
  return matrix.map((row, at) => row.map((value, column) => value / 2 + matrix[column][at] / 2));
}

/** Absent unless the matrix is positive definite, which is what the elimination tests on its way. */
export function invertCovariance(matrix: Matrix): Matrix | undefined {
  const size = matrix.length;
  const rows = matrix.map((row, at) => [...row, ...row.map((_, column) => Number(column === at))]);
  for (let at = 0; at < size; at++) {
    const pivot = rows[at][at];
    if (!(pivot > SMALLEST_PIVOT_SHARE * Math.abs(matrix[at][at]))) return undefined;
    const pivotRow = rows[at].map((value) => value / pivot);
    rows.forEach((row, index) => {
      rows[index] = row.map((value, column) => value - row[at] * pivotRow[column]);
    });
    rows[at] = pivotRow;
  }
  return rows.map((row) => row.slice(size));
}

export function correlationsOf(covariance: Matrix): Matrix {
  const spreads = covariance.map((row, at) => Math.sqrt(row[at]));
  return covariance.map((row, at) =>
    row.map((value, column) => (column === at ? 1 : value / (spreads[at] * spreads[column]))),
  );
}

/** The strongest correlation of one variable with any linear combination of the others. */
export function globalCorrelation(covariance: Matrix, variable: number): number {
  const inverse = invertCovariance(symmetrized(covariance));
  if (!inverse) throw new UserError('the matrix is not positive definite');
  const unexplained = 1 / (covariance[variable][variable] * inverse[variable][variable]);
  return Math.sqrt(Math.max(0, 1 - unexplained));
}

/** A global correlation, less what chance would give among so many variables and points. */
export function adjustedCorrelation(plain: number, points: number, variables: number): number {
  if (points <= variables) return 0;
  return Math.sqrt(Math.max(0, 1 - ((1 - plain ** 2) * (points - 1)) / (points - variables)));
}
