/** Which points of a dataset a fit uses. */
import type { Monitor } from '../../compute/monitor';
import type { Axis } from '../../objects/axis';
import { sizeOf } from '../data';
import type { Dataset, Filter } from '../problem';
import type { DatasetResult } from '../result';
import {
  binBlocks,
  BLOCK_SIZE,
  cellCount,
  edgeOfCorner,
  indicesOfBin,
  pointBlocks,
  type Block,
} from './blocks';

export interface Selection extends Pick<DatasetResult, 'leftOut' | 'emptyUsed'> {
  readonly positions: Uint32Array;
}

type Reason = keyof Selection['leftOut'];

/** Corners are tried just inside their bin, so that a cut on an edge keeps the bin beside it. */
const EDGE_MARGIN = 2e-5;

function binPasses(axes: readonly Axis[], position: number, filter: Filter): boolean {
  const indices = indicesOfBin(axes, position);
  const passes = ([x, y = 0, z = 0]: number[]): boolean => filter(x, y, z);
  for (let corner = 0; corner < 2 ** axes.length; corner++) {
    const place = axes.map((axis, along) => {
      const edge = axis.edges[edgeOfCorner(indices, corner, along)];
      return edge + EDGE_MARGIN * (axis.center(indices[along]) - edge);
    });
    if (!passes(place)) return false;
  }
  return passes(axes.map((axis, along) => axis.center(indices[along])));
}

function faultOfPlace(dataset: Dataset, position: number): Reason | undefined {
  const { data, filter } = dataset;
  if (data.kind === 'bins') {
    return filter && !binPasses(data.axes, position, filter) ? 'filtered' : undefined;
  }
  const { coordinates } = data;
  const region = regionOf(dataset);
  for (let along = 0; along < coordinates.length; along++) {
    const value = coordinates[along][position];
    if (!Number.isFinite(value)) return 'notFinite';
    if (region && (value < region[along].low || value > region[along].high)) return 'filtered';
  }
  if (!filter) return undefined;
  const on = (along: number): number => coordinates.at(along)?.[position] ?? 0;
  return filter(on(0), on(1), on(2)) ? undefined : 'filtered';
}

function faultOfValue({ data, method, skipsEmpty }: Dataset, position: number): Reason | undefined {
  if (data.kind === 'events') return undefined;
  const value = data.values[position];
  const error = method === 'ls' && data.errors ? data.errors[position] : 1;
  if (!Number.isFinite(value) || !Number.isFinite(error)) return 'notFinite';
  if (value === 0 && (skipsEmpty === true || error <= 0)) return 'empty';
  return error > 0 ? undefined : 'withoutError';
}

function positionsWhere(
  count: number,
  monitor: Monitor,
  isWanted: (position: number) => boolean,
): Uint32Array {
  const positions = new Uint32Array(count);
  let kept = 0;
  for (let position = 0; position < count; position++) {
    if (position % BLOCK_SIZE === 0) monitor.safePoint();
    if (isWanted(position)) positions[kept++] = position;
  }
  return positions.subarray(0, kept);
}

export function select(dataset: Dataset, monitor: Monitor): Selection {
  const { data } = dataset;
  const leftOut = { filtered: 0, empty: 0, withoutError: 0, notFinite: 0 };
  let emptyUsed = 0;
  const count = data.kind === 'bins' ? cellCount(data.axes) : sizeOf(data);
  const positions = positionsWhere(count, monitor, (position) => {
    const reason = faultOfPlace(dataset, position) ?? faultOfValue(dataset, position);
    if (reason) leftOut[reason]++;
    else if (data.kind !== 'events' && data.values[position] === 0) emptyUsed++;
    return !reason;
  });
  return { positions, leftOut, emptyUsed };
}

export function dataBlocks(
  { data, isDensity = false }: Dataset,
  positions: Uint32Array,
  monitor: Monitor,
): Block[] {
  if (data.kind === 'bins') return binBlocks(data.axes, positions, isDensity, monitor);
  return pointBlocks(data.coordinates, positions, monitor);
}

/** The normalisation region, if the fit uses one. */
export function regionOf({ data, method, region }: Dataset): readonly Axis[] | undefined {
  return data.kind === 'events' && method === 'eml' ? region : undefined;
}

/**
 * The cells over which a model is integrated. Their centres decide, and not their corners too:
 * the events in a cell that the filter only touches are fitted, so the cell has to count.
 */
export function regionBlocks(
  region: readonly Axis[],
  filter: Filter | undefined,
  monitor: Monitor,
): Block[] {
  const positions = positionsWhere(cellCount(region), monitor, (position) => {
    const indices = indicesOfBin(region, position);
    const [x, y = 0, z = 0] = region.map((axis, along) => axis.center(indices[along]));
    return filter?.(x, y, z) ?? true;
  });
  return binBlocks(region, positions, true, monitor);
}
