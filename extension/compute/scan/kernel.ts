/** What both back ends do with one chunk. All of it is plain data that can go to a worker. */
import type { RowSlice } from '../../../language/c/javascript/row-loop';
import type { Program } from '../../../language/c/tree';
import type { Axis } from '../../objects/axis';

export type AxisEdges = Pick<Axis, 'spacing' | 'edges'>;

export interface Plan {
  /** Its first outputs are the coordinates along `axes`. The others are carried into `values`. */
  readonly program: Program;
  readonly axes: readonly AxisEdges[];
  /**
   * What `keys` holds. `rows`: the row of each entry, within its chunk. `cells`: the cell of each
   * entry. `counts`: how many entries fell in each cell.
   */
  readonly keys: 'rows' | 'cells' | 'counts';
}

/** What one chunk gave. */
export interface Part {
  /** The entries that passed the cut. */
  readonly selected: number;
  /** Those in the spare cell: a coordinate is NaN, or a carried value is not finite. */
  readonly invalid: number;
  /** Of the others, those with an infinite coordinate. */
  readonly infinite: number;
  readonly keys: Int32Array;
  readonly values: readonly Float64Array[];
}

/** The arrays of a part are valid until the next call. */
export type Kernel = (slice: RowSlice) => Part;

/** Cells are the bins of an axis with one more at each end. The first axis runs fastest. */
export function cellsAlong({ edges }: AxisEdges): number {
  return edges.length + 1;
}

/** The last cell of all, which takes the entries that belong nowhere. */
export function spareCell(axes: readonly AxisEdges[]): number {
  return axes.reduce((count, axis) => count * cellsAlong(axis), 1);
}

export function cellCount(axes: readonly AxisEdges[]): number {
  return spareCell(axes) + 1;
}
