/** The data of an automatic fit, cut to its range. */
import { UserError } from '../../../language/errors';
import { Axis } from '../../objects/axis';
import type { Bins, Events, FitData, Method, Points } from '../problem';
import type { Setting } from './backgrounds';
import {
  cellsFor,
  countEvents,
  sketchOfBins,
  sketchOfPoints,
  spreadOverBins,
  type Limits,
  type Sketch,
} from './sketch';

/** Along each axis. An end may be infinite, and an axis absent. */
export type Ranges = readonly Limits[];

export interface Subject extends Setting {
  readonly data: FitData;
  readonly sketch: Sketch;
  readonly defaultMethod: Method;
  /** For a density: the cells over which it is integrated. */
  readonly cells?: readonly Axis[];
  /** The size of a bin, if all have the same. */
  readonly binSize?: number;
  /** For events in one dimension that were given no range: cells that reach far beyond them. */
  readonly endlessCells?: readonly Axis[];
}

const EVERYWHERE: Limits = [-Infinity, Infinity];
/** Along each axis, by the number of axes. */
const CELLS_FOR_EVENTS = [150, 24, 8];

/** The first cell's share of the range, and how the edges then move away. */
const TAIL = { first: 0.005, growth: 1.2, cells: 80 };

function refuseEmpty(): never {
  throw new UserError('there are no data to fit in the range');
}

/** The bins whose centres lie in the ranges. */
function binsWithin(bins: Bins, ranges: Ranges): Bins {
  const kept = bins.axes.map((axis, along) => {
    const [low, high] = ranges[along] ?? EVERYWHERE;
    const centres = Array.from({ length: axis.bins }, (_, index) => axis.center(index));
    const first = centres.findIndex((centre) => centre >= low);
    const last = centres.findLastIndex((centre) => centre <= high);
    return first < 0 || last < first ? refuseEmpty() : { first, last };
  });
  const indices = spreadOverBins(bins.axes, (_, index) => index);
  const isKept = (_: number, bin: number): boolean =>
    kept.every(
      ({ first, last }, along) => indices[along][bin] >= first && indices[along][bin] <= last,
    );
  return {
    ...bins,
    axes: bins.axes.map((axis, along) => axis.part(kept[along].first, kept[along].last)),
    values: bins.values.filter(isKept),
    errors: bins.errors?.filter(isKept),
  };
}

function rowsWithin(
  coordinates: readonly Float64Array[],
  ranges: Ranges,
): (column: Float64Array) => Float64Array {
  const isInside = (_: number, row: number): boolean =>
    coordinates.every((column, along) => {
      const [low, high] = ranges[along] ?? EVERYWHERE;
      return Number.isFinite(column[row]) && column[row] >= low && column[row] <= high;
    });
  return (column) => column.filter(isInside);
}

/** Where a range leaves an end open, the data set it. */
function limitsOf(coordinates: readonly Float64Array[], ranges: Ranges): Limits[] {
  if (coordinates[0].length === 0) refuseEmpty();
  return coordinates.map((column, along) => {
    const [from, to] = ranges[along] ?? EVERYWHERE;
    const low = Number.isFinite(from) ? from : column.reduce((a, b) => Math.min(a, b));
    const high = Number.isFinite(to) ? to : column.reduce((a, b) => Math.max(a, b));
    if (low === high) {
      throw new UserError(`all the data lie at ${low}, so they have no shape to fit`);
    }
    return [low, high];
  });
}

function ofBins(whole: Bins, ranges: Ranges, isDensity: boolean): Subject {
  const data = binsWithin(whole, ranges);
  const { axes, values, errors } = data;
  if (isDensity && values.every((value) => value === 0)) refuseEmpty();
  const isCount = (value: number, bin: number): boolean =>
    Number.isInteger(value) &&
    value >= 0 &&
    (!errors || Math.abs(errors[bin] ** 2 - value) <= 1e-6 * value);
  const holdsCounts = isDensity && values.every(isCount);
  const hasErrors = errors?.some((error) => error > 0) ?? false;
  const isRegular = axes.every(({ spacing }) => spacing === 'regular');
  const leastSquares = hasErrors ? 'ls' : 'L2';
  return {
    data,
    isDensity,
    limits: axes.map(({ low, high }) => [low, high]),
    sketch: sketchOfBins(hasErrors ? data : { ...data, errors: undefined }, isDensity, holdsCounts),
    defaultMethod: holdsCounts ? 'eml' : leastSquares,
    cells: isDensity ? axes : undefined,
    binSize:
      isDensity && isRegular ? axes.reduce((size, axis) => size * axis.width(0), 1) : undefined,
  };
}

function ofPoints({ coordinates, values, errors }: Points, ranges: Ranges): Subject {
  const keep = rowsWithin(coordinates, ranges);
  const data: Points = {
    kind: 'points',
    coordinates: coordinates.map(keep),
    values: keep(values),
    errors: errors && keep(errors),
  };
  const limits = limitsOf(data.coordinates, ranges);
  return {
    data,
    isDensity: false,
    limits,
    sketch: sketchOfPoints(data),
    defaultMethod: errors ? 'ls' : 'L2',
  };
}

function withTails({ edges, low, high }: Axis): Axis {
  const distances = Array.from(
    { length: TAIL.cells },
    (_, index) => (high - low) * TAIL.first * TAIL.growth ** index,
  );
  const below = distances.map((distance) => low - distance).reverse();
  return Axis.variable([...below, ...edges, ...distances.map((distance) => high + distance)]);
}

function ofEvents({ coordinates }: Events, ranges: Ranges): Subject {
  const data: Events = {
    kind: 'events',
    coordinates: coordinates.map(rowsWithin(coordinates, ranges)),
  };
  const limits = limitsOf(data.coordinates, ranges);
  const count = CELLS_FOR_EVENTS[coordinates.length - 1];
  const cells = data.coordinates.map((column, along) => cellsFor(column, limits[along], count));
  const sketch = sketchOfBins(countEvents(data, cells), true, true);
  const endlessCells = ranges.length === 0 && cells.length === 1 ? cells.map(withTails) : undefined;
  return { data, isDensity: true, limits, sketch, defaultMethod: 'eml', cells, endlessCells };
}

function subjectOfKind(data: FitData, ranges: Ranges, holdsEntries: boolean): Subject {
  if (data.kind === 'bins') return ofBins(data, ranges, holdsEntries);
  return data.kind === 'points' ? ofPoints(data, ranges) : ofEvents(data, ranges);
}

/** `holdsEntries` tells the bins of a histogram from those of a profile. */
export function subjectOf(data: FitData, ranges: Ranges, holdsEntries: boolean): Subject {
  const subject = subjectOfKind(data, ranges, holdsEntries);
  const dimension = subject.limits.length;
  if (ranges.length > dimension) {
    throw new UserError(`the range has ${ranges.length} axes, but the data are ${dimension}-D`);
  }
  return subject.sketch.values.length > 0 ? subject : refuseEmpty();
}
