/** The places where a model is evaluated, in pieces that fit the processor's cache. */
import type { Monitor } from '../../compute/monitor';
import type { Axis } from '../../objects/axis';
import { requireAtMost } from '../../objects/limits';
import type { Coordinates } from '../model';

export const BLOCK_SIZE = 2048;
/** A bin takes up to 150 bytes here. */
const MOST_BINS = 10_000_000;
/** In Simpson's rule. The corners share the rest equally. */
export const CENTER_WEIGHT = 2 / 3;

export interface Block {
  /** Of its points or bins in the data. */
  readonly positions: Uint32Array;
  /** The points, or the centres of the bins followed by their corners. */
  readonly nodes: Coordinates;
  /** For each bin in turn, the nodes that are its corners. */
  readonly corners?: Uint32Array;
  /** When present, they multiply the model's average over each bin. */
  readonly volumes?: Float64Array;
}

export function allPositions(count: number): Uint32Array {
  return new Uint32Array(count).map((_, position) => position);
}

export function gather(values: Float64Array, positions: Uint32Array): Float64Array {
  const gathered = new Float64Array(positions.length);
  for (let at = 0; at < positions.length; at++) gathered[at] = values[positions[at]];
  return gathered;
}

function inPieces(
  positions: Uint32Array,
  monitor: Monitor,
  make: (piece: Uint32Array) => Block,
): Block[] {
  return Array.from({ length: Math.ceil(positions.length / BLOCK_SIZE) }, (_, index) => {
    monitor.safePoint();
    return make(positions.subarray(index * BLOCK_SIZE, (index + 1) * BLOCK_SIZE));
  });
}

export function pointBlocks(
  coordinates: Coordinates,
  positions: Uint32Array,
  monitor: Monitor,
): Block[] {
  return inPieces(positions, monitor, (piece) => ({
    positions: piece,
    nodes: coordinates.map((values) => gather(values, piece)),
  }));
}

export function cellCount(axes: readonly Axis[]): number {
  const count = axes.reduce((product, { bins }) => product * bins, 1);
  requireAtMost(count, MOST_BINS, 'bins in a fit');
  return count;
}

export function indicesOfBin(axes: readonly Axis[], position: number): number[] {
  let rest = position;
  return axes.map(({ bins }) => {
    const index = rest % bins;
    rest = (rest - index) / bins;
    return index;
  });
}

/** The edge that a corner has on an axis: bit `along` of its number says low or high. */
export function edgeOfCorner(indices: readonly number[], corner: number, along: number): number {
  return indices[along] + ((corner >> along) & 1);
}

function binBlock(axes: readonly Axis[], positions: Uint32Array, isDensity: boolean): Block {
  const bins = Array.from(positions, (position) => indicesOfBin(axes, position));
  const nodes = axes.map((axis, along) => bins.map((indices) => axis.center(indices[along])));
  const cornersOfBin = 2 ** axes.length;
  // Neighbours share corners, and each is evaluated once.
  const nodeByKey = new Map<number, number>();
  const corners = new Uint32Array(bins.length * cornersOfBin).map((_, at) => {
    const indices = bins[Math.floor(at / cornersOfBin)];
    const edgeOn = (along: number): number => edgeOfCorner(indices, at % cornersOfBin, along);
    const key = axes.reduce((sum, axis, along) => sum * (axis.bins + 1) + edgeOn(along), 0);
    const known = nodeByKey.get(key);
    if (known !== undefined) return known;
    nodeByKey.set(key, nodes[0].length);
    axes.forEach(({ edges }, along) => nodes[along].push(edges[edgeOn(along)]));
    return nodes[0].length - 1;
  });
  const volumeOf = (indices: number[]): number =>
    axes.reduce((volume, axis, along) => volume * axis.width(indices[along]), 1);
  return {
    positions,
    nodes: nodes.map((values) => new Float64Array(values)),
    corners,
    volumes: isDensity ? new Float64Array(bins.map(volumeOf)) : undefined,
  };
}

export function binBlocks(
  axes: readonly Axis[],
  positions: Uint32Array,
  isDensity: boolean,
  monitor: Monitor,
): Block[] {
  return inPieces(positions, monitor, (piece) => binBlock(axes, piece, isDensity));
}

/** Turns values at the nodes into one for each point or bin, at the start of the same array. */
export function averageOverBins(
  { positions, corners, volumes }: Block,
  values: Float64Array,
): void {
  if (!corners) return;
  const cornersOfBin = corners.length / positions.length;
  const cornerWeight = (1 - CENTER_WEIGHT) / cornersOfBin;
  for (let bin = 0, at = 0; bin < positions.length; bin++) {
    let sum = 0;
    for (const end = at + cornersOfBin; at < end; at++) sum += values[corners[at]];
    const average = CENTER_WEIGHT * values[bin] + cornerWeight * sum;
    values[bin] = volumes ? average * volumes[bin] : average;
  }
}
