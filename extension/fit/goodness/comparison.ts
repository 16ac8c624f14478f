/** A 1-D dataset beside its fitted model, in the form that tests of shape need. */
import { UserError } from '../../../language/errors';
import type { Monitor } from '../../compute/monitor';
import { Axis } from '../../objects/axis';
import { gather } from '../costs/blocks';
import { regionBlocks, select } from '../costs/selection';
import { predictionsFor, sumOver } from '../curve';
import { dimensionOf } from '../data';
import type { Dataset, Events } from '../problem';

/** The points or bins that the fit uses, from left to right. */
export interface BinnedComparison {
  readonly positions: Uint32Array;
  readonly places: Float64Array;
  readonly seen: Float64Array;
  readonly expected: Float64Array;
}

export interface UnbinnedComparison {
  /** Ascending. */
  readonly events: Float64Array;
  readonly grid: Axis;
  /** The model's integral up to each edge of the grid. */
  readonly cumulative: Float64Array;
}

export type Comparison = BinnedComparison | UnbinnedComparison;

/** Enough for straight lines between the edges to follow the cumulative distribution. */
const FEWEST_CELLS = 1000;

/** Without a region, the model is followed for half the events' range on either side of them. */
function gridFor({ region }: Dataset, events: Float64Array): Axis {
  const axis = region?.at(0);
  if (axis) {
    return Axis.regular(axis.bins * Math.ceil(FEWEST_CELLS / axis.bins), axis.low, axis.high);
  }
  const [low, high] = [events[0], events[events.length - 1]];
  const margin = (high - low) / 2 || 1;
  return Axis.regular(2 * FEWEST_CELLS, low - margin, high + margin);
}

function compareEvents(
  dataset: Dataset,
  { coordinates }: Events,
  fitValues: readonly number[],
  monitor: Monitor,
): UnbinnedComparison {
  const events = gather(coordinates[0], select(dataset, monitor).positions).sort();
  const grid = gridFor(dataset, events);
  const blocks = regionBlocks([grid], dataset.filter, monitor);
  const areas = sumOver(dataset.terms, fitValues, blocks, monitor);
  const cumulative = new Float64Array(grid.bins + 1);
  const cells = blocks.flatMap(({ positions }) => [...positions]);
  cells.forEach((cell, at) => (cumulative[cell + 1] = Math.max(0, areas[at])));
  for (let edge = 1; edge <= grid.bins; edge++) cumulative[edge] += cumulative[edge - 1];
  return { events, grid, cumulative };
}

export function compare(
  dataset: Dataset,
  fitValues: readonly number[],
  monitor: Monitor,
): Comparison {
  const { data, name } = dataset;
  if (dimensionOf(data) !== 1) {
    throw new UserError(`this test is for 1-D data, which ${name} is not`);
  }
  if (data.kind === 'events') return compareEvents(dataset, data, fitValues, monitor);
  const placeOf = (position: number): number =>
    data.kind === 'bins' ? data.axes[0].center(position) : data.coordinates[0][position];
  const positions = select(dataset, monitor).positions.sort((a, b) => placeOf(a) - placeOf(b));
  return {
    positions,
    places: Float64Array.from(positions, placeOf),
    seen: gather(data.values, positions),
    expected: predictionsFor(dataset, fitValues, monitor, positions),
  };
}

/** The share of the model that lies below a place. */
export function shareBelow({ grid, cumulative }: UnbinnedComparison, place: number): number {
  const cell = grid.indexOf(place);
  if (cell < 0) return 0;
  if (cell === grid.bins) return 1;
  const within = (place - grid.edges[cell]) / grid.width(cell);
  const area = cumulative[cell] + within * (cumulative[cell + 1] - cumulative[cell]);
  return area / cumulative[grid.bins];
}
