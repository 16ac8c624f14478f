import { contours } from 'd3-contour';
import type { Grid } from '../../../webview/figure/layers';
import { centersOf } from '../drawing';

type Point = readonly [x: number, y: number];

/** Splits a ring, whose last point repeats its first, wherever points are missing. */
function runsOf(ring: readonly (Point | undefined)[]): Float64Array[] {
  const gap = ring.indexOf(undefined);
  const points = gap < 0 ? ring : [...ring.slice(gap, -1), ...ring.slice(0, gap)];
  const runs: number[][] = [[]];
  for (const point of points) {
    if (point) runs[runs.length - 1].push(...point);
    else runs.push([]);
  }
  return runs.filter((run) => run.length >= 4).map((run) => Float64Array.from(run));
}

/**
 * The lines along which the grid, interpolated between the centres of its cells, equals `level`.
 *
 * d3 gives the outlines of the regions above the level, which also run along the border and around
 * NaN cells. Unsmoothed, each of its points lies between two cells, and is kept only if both exist.
 */
export function contourLines({ xEdges, yEdges, values }: Grid, level: number): Float64Array[] {
  const [xs, ys] = [centersOf(xEdges), centersOf(yEdges)];
  const valueAt = (column: number, row: number): number =>
    column >= 0 && column < xs.length ? (values[row * xs.length + column] ?? NaN) : NaN;

  function crossing([x, y]: number[]): Point | undefined {
    const [left, right] = [Math.floor(x - 0.5), Math.ceil(x - 0.5)];
    const [below, above] = [Math.floor(y - 0.5), Math.ceil(y - 0.5)];
    const [from, to] = [valueAt(left, below), valueAt(right, above)];
    if (!Number.isFinite(from) || !Number.isFinite(to)) return undefined;
    const share = (level - from) / (to - from);
    return [xs[left] + share * (xs[right] - xs[left]), ys[below] + share * (ys[above] - ys[below])];
  }

  const tracer = contours().size([xs.length, ys.length]).smooth(false);
  const rings = tracer.contour(Array.from(values), level).coordinates.flat();
  return rings.flatMap((ring) => runsOf(ring.map(crossing)));
}
