/** Puts values at scattered points onto a grid, linearly over the triangles between the points. */
import Delaunator from 'delaunator';
import { UserError } from '../../../language/errors';
import type { Grid } from '../../../webview/figure/layers';
import { evenEdges, extentOf } from '../drawing';

/** In steps of the grid. */
type Corner = readonly [x: number, y: number, value: number];

const STEPS = 160;
/** Points this many steps apart are merged, so that noise averages out and triangles stay few. */
const MERGED_STEPS = 2;
/** Keeps the nodes that lie on the side of a triangle. */
const ROUNDING = 1e-9;
const WIDEST_ANGLE = (165 * Math.PI) / 180;

function mergedCorners(x: Float64Array, y: Float64Array, values: Float64Array): Corner[] {
  const sums = new Map<number, number[]>();
  values.forEach((value, point) => {
    const cell = Math.floor(y[point] / MERGED_STEPS) * STEPS + Math.floor(x[point] / MERGED_STEPS);
    const [sumX, sumY, sum, count] = sums.get(cell) ?? [0, 0, 0, 0];
    sums.set(cell, [sumX + x[point], sumY + y[point], sum + value, count + 1]);
  });
  return Array.from(sums.values(), ([sumX, sumY, sum, count]) => [
    sumX / count,
    sumY / count,
    sum / count,
  ]);
}

function nodesBetween(coordinates: readonly number[]): number[] {
  const first = Math.ceil(Math.min(...coordinates) - ROUNDING);
  const length = Math.floor(Math.max(...coordinates) + ROUNDING) - first + 1;
  return Array.from({ length }, (_, index) => first + index);
}

/** Such triangles line the hull. They join far points, and would bend the contours there. */
function isSliver(corners: readonly Corner[]): boolean {
  const [short, middle, long] = corners
    .map(([x, y], index) =>
      Math.hypot(x - corners[(index + 1) % 3][0], y - corners[(index + 1) % 3][1]),
    )
    .sort((one, other) => one - other);
  return (short ** 2 + middle ** 2 - long ** 2) / (2 * short * middle) < Math.cos(WIDEST_ANGLE);
}

function fillTriangle(nodes: Float64Array, [a, b, c]: readonly Corner[]): void {
  if (isSliver([a, b, c])) return;
  const area = (from: Corner, to: Corner, x: number, y: number): number =>
    (to[0] - from[0]) * (y - from[1]) - (to[1] - from[1]) * (x - from[0]);
  const whole = area(a, b, c[0], c[1]);
  const columns = nodesBetween([a[0], b[0], c[0]]);
  for (const y of nodesBetween([a[1], b[1], c[1]])) {
    for (const x of columns) {
      const shares = [area(b, c, x, y) / whole, area(c, a, x, y) / whole, area(a, b, x, y) / whole];
      if (!shares.every((share) => share >= -ROUNDING)) continue;
      nodes[y * (STEPS + 1) + x] = shares[0] * a[2] + shares[1] * b[2] + shares[2] * c[2];
    }
  }
}

/** The coordinates in steps of the grid, and the edges of the cells around its nodes. */
function laidOut(coordinates: Float64Array): { steps: Float64Array; edges: Float64Array } {
  const { min, max } = extentOf(coordinates);
  const step = (max - min) / STEPS || 1;
  return {
    steps: coordinates.map((coordinate) => (coordinate - min) / step),
    edges: evenEdges(min - step / 2, max + step / 2, STEPS + 1),
  };
}

/** All numbers must be finite. Outside the hull of the points, the grid is NaN. */
export function interpolateOntoGrid(x: Float64Array, y: Float64Array, values: Float64Array): Grid {
  const [across, up] = [laidOut(x), laidOut(y)];
  const corners = mergedCorners(across.steps, up.steps, values);
  const triangles =
    corners.length < 3 ? [] : Delaunator.from(corners.map(([x, y]) => [x, y])).triangles;
  if (triangles.length === 0) {
    throw new UserError('contours need at least three points that are not on one line');
  }
  const nodes = new Float64Array((STEPS + 1) ** 2).fill(NaN);
  for (let first = 0; first < triangles.length; first += 3) {
    fillTriangle(
      nodes,
      [0, 1, 2].map((corner) => corners[triangles[first + corner]]),
    );
  }
  return { xEdges: across.edges, yEdges: up.edges, values: nodes };
}
