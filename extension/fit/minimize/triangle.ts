/**
 * A matrix of second derivatives H is kept as the upper triangle R with RᵀR = H. That keeps twice
 * the digits of H itself, which decides whether a fit with strong correlations converges.
 */
export type Triangle = number[][];

export type Vector = readonly number[];

export function zeroTriangle(size: number): Triangle {
  const rows: Triangle = [];
  for (let row = 0; row < size; row++) rows.push(new Array<number>(size).fill(0));
  return rows;
}

export function dot(first: Vector, second: Vector): number {
  let sum = 0;
  for (let at = 0; at < first.length; at++) sum += first[at] * second[at];
  return sum;
}

export function norm(vector: Vector): number {
  return Math.sqrt(dot(vector, vector));
}

export function moved(point: Vector, direction: Vector, distance = 1): number[] {
  return point.map((value, at) => value + distance * direction[at]);
}

export function unitVector(size: number, along: number, length = 1): number[] {
  const vector = new Array<number>(size).fill(0);
  vector[along] = length;
  return vector;
}

export function times(matrix: readonly Vector[], vector: Vector): number[] {
  return matrix.map((row) => dot(row, vector));
}

export function columnNorm(triangle: Triangle, column: number): number {
  let sum = 0;
  for (let row = 0; row <= column; row++) sum += triangle[row][column] ** 2;
  return Math.sqrt(sum);
}

function columnProduct(first: Float64Array, second: Float64Array, count: number): number {
  let sum = 0;
  for (let at = 0; at < count; at++) sum += first[at] * second[at];
  return sum;
}

/** Adds AᵀA to H by Householder reflections, given the columns of A, which it overwrites. */
export function absorbColumns(
  triangle: Triangle,
  columns: readonly Float64Array[],
  count: number,
): void {
  triangle.forEach((row, pivot) => {
    const reflector = columns[pivot];
    const squares = columnProduct(reflector, reflector, count);
    if (squares === 0) return;
    const diagonal = Math.sqrt(row[pivot] ** 2 + squares);
    const head = row[pivot] + diagonal;
    row[pivot] = diagonal;
    for (let index = pivot + 1; index < row.length; index++) {
      const column = columns[index];
      const share = (head * row[index] + columnProduct(reflector, column, count)) / diagonal / head;
      row[index] = share * head - row[index];
      for (let at = 0; at < count; at++) column[at] -= share * reflector[at];
    }
  });
}

/** Adds the outer product of a row with itself to H by Givens rotations, overwriting the row. */
export function absorbRow(triangle: Triangle, added: number[]): void {
  for (let pivot = 0; pivot < added.length; pivot++) {
    if (added[pivot] === 0) continue;
    const row = triangle[pivot];
    const length = Math.sqrt(row[pivot] ** 2 + added[pivot] ** 2);
    if (length === 0) continue;
    const cosine = row[pivot] / length;
    const sine = added[pivot] / length;
    for (let at = pivot; at < added.length; at++) {
      const upper = row[at];
      row[at] = cosine * upper + sine * added[at];
      added[at] = cosine * added[at] - sine * upper;
    }
  }
}

/** The triangle of some rows and columns of H, in the given order. */
export function restricted(triangle: Triangle, kept: Vector): Triangle {
  const part = zeroTriangle(kept.length);
  for (const row of triangle) {
    absorbRow(
      part,
      kept.map((column) => row[column]),
    );
  }
  return part;
}

/** Solves R x = b. */
export function solve(triangle: Triangle, right: Vector): number[] {
  const solution = [...right];
  for (let row = solution.length - 1; row >= 0; row--) {
    for (let at = row + 1; at < solution.length; at++) {
      solution[row] -= triangle[row][at] * solution[at];
    }
    solution[row] /= triangle[row][row];
  }
  return solution;
}

/** Solves Rᵀ x = b. */
export function solveTransposed(triangle: Triangle, right: Vector): number[] {
  const solution = [...right];
  for (let row = 0; row < solution.length; row++) {
    for (let at = 0; at < row; at++) solution[row] -= triangle[at][row] * solution[at];
    solution[row] /= triangle[row][row];
  }
  return solution;
}

/** Cholesky's triangle of a symmetric matrix, unless a pivot is below `smallestPivot`. */
export function rootOf(matrix: readonly Vector[], smallestPivot: number): Triangle | undefined {
  const triangle = zeroTriangle(matrix.length);
  for (let row = 0; row < matrix.length; row++) {
    for (let column = row; column < matrix.length; column++) {
      let rest = matrix[row][column];
      for (let at = 0; at < row; at++) rest -= triangle[at][row] * triangle[at][column];
      if (column === row && !(rest > smallestPivot)) return undefined;
      triangle[row][column] = column === row ? Math.sqrt(rest) : rest / triangle[row][row];
    }
  }
  return triangle;
}
