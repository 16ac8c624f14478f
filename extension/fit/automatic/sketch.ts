/** A small copy of the data, on which thousands of guesses can be tried. */
import { Axis } from '../../objects/axis';
import type { Bins, Events, Points } from '../problem';

export type Limits = readonly [low: number, high: number];

export interface Sketch {
  readonly coordinates: readonly Float64Array[];
  readonly values: Float64Array;
  /** What the model is multiplied by at each point to give the value there. */
  readonly sizes: Float64Array;
  /** Absent when the values are counts. */
  readonly errors?: Float64Array;
  /** The distinct coordinates along each axis, in rising order. */
  readonly places: readonly Float64Array[];
}

function distinct(values: Float64Array): Float64Array {
  return values.toSorted().filter((value, at, sorted) => at === 0 || value !== sorted[at - 1]);
}

function sketchFrom(fields: Omit<Sketch, 'places'>): Sketch {
  return { ...fields, places: fields.coordinates.map(distinct) };
}

/** For each axis, what `measure` gives for each bin of the whole grid. */
export function spreadOverBins(
  axes: readonly Axis[],
  measure: (axis: Axis, index: number) => number,
): Float64Array[] {
  const count = axes.reduce((product, { bins }) => product * bins, 1);
  let stride = 1;
  return axes.map((axis) => {
    const column = new Float64Array(count).map((_, bin) =>
      measure(axis, Math.floor(bin / stride) % axis.bins),
    );
    stride *= axis.bins;
    return column;
  });
}

/** Leaves out the points that a fit cannot use. */
function usable({ coordinates, values, sizes, errors }: Omit<Sketch, 'places'>): Sketch {
  const isUsable = (_: number, at: number): boolean =>
    [values, ...coordinates].every((column) => Number.isFinite(column[at])) &&
    (!errors || errors[at] > 0);
  return sketchFrom({
    coordinates: coordinates.map((column) => column.filter(isUsable)),
    values: values.filter(isUsable),
    sizes: sizes.filter(isUsable),
    errors: errors?.filter(isUsable),
  });
}

export function sketchOfPoints({ coordinates, values, errors }: Points): Sketch {
  const ones = values.map(() => 1);
  return usable({ coordinates, values, sizes: ones, errors: errors ?? ones });
}

export function sketchOfBins(bins: Bins, isDensity: boolean, holdsCounts: boolean): Sketch {
  const { axes, values } = bins;
  const ones = values.map(() => 1);
  const widths = isDensity ? spreadOverBins(axes, (axis, index) => axis.width(index)) : [];
  return usable({
    coordinates: spreadOverBins(axes, (axis, index) => axis.center(index)),
    values,
    sizes: widths.reduce((sizes, width) => sizes.map((size, at) => size * width[at]), ones),
    errors: holdsCounts ? undefined : (bins.errors ?? ones),
  });
}

/** Equal cells, cut again at the quantiles, so that they are fine wherever the events are dense. */
export function cellsFor(values: Float64Array, [low, high]: Limits, count: number): Axis {
  const sorted = values.toSorted();
  const even = Axis.regular(count, low, high).edges;
  const quantiles = Array.from(
    { length: count - 1 },
    (_, index) => sorted[Math.floor(((index + 1) * sorted.length) / count)],
  );
  return Axis.variable(distinct(Float64Array.of(...even, ...quantiles)));
}

/** Events on the upper limit count in the last cell. */
export function countEvents({ coordinates }: Events, axes: readonly Axis[]): Bins {
  const values = new Float64Array(axes.reduce((product, { bins }) => product * bins, 1));
  for (let event = 0; event < coordinates[0].length; event++) {
    const bin = axes.reduceRight((outer, axis, along) => {
      const index = Math.min(axis.indexOf(coordinates[along][event]), axis.bins - 1);
      return outer * axis.bins + index;
    }, 0);
    values[bin]++;
  }
  return { kind: 'bins', axes, values };
}

/** The points in each cell of a coarser grid. */
function groupsOf({ coordinates, places, values }: Sketch, most: number): number[][] {
  const side = Math.floor(most ** (1 / places.length));
  const cells = places.map((along) => {
    const span = Math.ceil(along.length / side);
    return new Map(Array.from(along, (place, rank) => [place, Math.floor(rank / span)]));
  });
  const groups = new Map<number, number[]>();
  for (let point = 0; point < values.length; point++) {
    const key = cells.reduce(
      (sum, cell, along) => sum * side + (cell.get(coordinates[along][point]) ?? 0),
      0,
    );
    const group = groups.get(key);
    if (group) group.push(point);
    else groups.set(key, [point]);
  }
  return [...groups.values()];
}

/** Merges neighbours until there are at most so many points. */
export function coarsened(sketch: Sketch, most: number): Sketch {
  const { coordinates, values, sizes, errors } = sketch;
  if (values.length <= most) return sketch;
  const groups = groupsOf(sketch, most);
  const sums = (term: (point: number) => number): Float64Array =>
    Float64Array.from(groups, (group) => group.reduce((sum, point) => sum + term(point), 0));
  // Merged counts add up. Measurements are averaged, which is the same sum under other weights.
  const scales = sizes.map((size, point) => (errors ? size / errors[point] ** 2 : 1));
  const totals = sums((point) => scales[point] * sizes[point]);
  const meanOf = (column: Float64Array): Float64Array =>
    sums((point) => scales[point] * sizes[point] * column[point]).map(
      (sum, at) => sum / totals[at],
    );
  return sketchFrom({
    coordinates: coordinates.map(meanOf),
    values: sums((point) => scales[point] * values[point]),
    sizes: totals,
    errors: errors && totals.map(Math.sqrt),
  });
}
