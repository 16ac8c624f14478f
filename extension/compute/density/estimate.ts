/**
 * Kernel density estimates at the nodes of a grid, which must ascend along each axis.
 * An estimate integrates to the sum of the weights. Each point visits only the nodes in its reach.
 */
import type { Monitor } from '../monitor';
import { determinantOf, type Symmetric } from './bandwidth';
import type { Kernel } from './kernels';

/** Keeps rounding from hiding a node that lies on the very rim of a kernel. */
const REACH_MARGIN = 1 + 1e-9;
const NODES_BETWEEN_REPORTS = 2 ** 20;

interface Points {
  readonly x: Float64Array;
  readonly weights: Float64Array;
}

export interface LinePoints extends Points {
  readonly bandwidthOf: (point: number) => number;
}

export interface PlanePoints extends Points {
  readonly y: Float64Array;
  readonly metricOf: (point: number) => Symmetric;
}

function firstNodeFrom(nodes: Float64Array, coordinate: number): number {
  let [below, above] = [0, nodes.length];
  while (below < above) {
    const middle = (below + above) >>> 1;
    if (nodes[middle] < coordinate) below = middle + 1;
    else above = middle;
  }
  return below;
}

/** `spread` gives the number of nodes that it visited. */
function forEachPoint(count: number, monitor: Monitor, spread: (point: number) => number): void {
  for (let point = 0, visited = 0; point < count; point++) {
    visited += spread(point) + 1;
    if (visited < NODES_BETWEEN_REPORTS) continue;
    monitor.progress('Estimating the density', point / count);
    visited = 0;
  }
}

/** A kernel along a row of nodes, at the squared distance `least` + `curvature` × (x − `center`)². */
interface Section {
  readonly center: number;
  readonly curvature: number;
  readonly least: number;
  readonly height: number;
}

function addSection(
  densities: Float64Array,
  rowStart: number,
  nodes: Float64Array,
  { density, reach }: Kernel,
  { center, curvature, least, height }: Section,
): number {
  const halfWidth = Math.sqrt(Math.max(0, reach * REACH_MARGIN - least) / curvature);
  const first = firstNodeFrom(nodes, center - halfWidth);
  let node = first;
  for (; node < nodes.length && nodes[node] <= center + halfWidth; node++) {
    const distance = nodes[node] - center;
    densities[rowStart + node] += height * density(least + curvature * distance * distance);
  }
  return node - first;
}

export function densityOnLine(
  { x, weights, bandwidthOf }: LinePoints,
  nodes: Float64Array,
  kernel: Kernel,
  monitor: Monitor,
): Float64Array {
  const densities = new Float64Array(nodes.length);
  forEachPoint(x.length, monitor, (point) => {
    const bandwidth = bandwidthOf(point);
    return addSection(densities, 0, nodes, kernel, {
      center: x[point],
      curvature: 1 / (bandwidth * bandwidth),
      least: 0,
      height: weights[point] / bandwidth,
    });
  });
  return densities;
}

/** In the result, x runs fastest. */
export function densityOnPlane(
  { x, y, weights, metricOf }: PlanePoints,
  [xNodes, yNodes]: readonly Float64Array[],
  kernel: Kernel,
  monitor: Monitor,
): Float64Array {
  const densities = new Float64Array(xNodes.length * yNodes.length);
  forEachPoint(x.length, monitor, (point) => {
    const metric = metricOf(point);
    const determinant = determinantOf(metric);
    const height = weights[point] * Math.sqrt(determinant);
    const curvatureAlongY = determinant / metric.xx;
    const halfHeight = Math.sqrt((kernel.reach * REACH_MARGIN) / curvatureAlongY);
    let visited = 0;
    let row = firstNodeFrom(yNodes, y[point] - halfHeight);
    for (; row < yNodes.length && yNodes[row] <= y[point] + halfHeight; row++) {
      const rise = yNodes[row] - y[point];
      visited += addSection(densities, row * xNodes.length, xNodes, kernel, {
        center: x[point] - (rise * metric.xy) / metric.xx,
        curvature: metric.xx,
        least: curvatureAlongY * rise * rise,
        height,
      });
    }
    return visited;
  });
  return densities;
}
