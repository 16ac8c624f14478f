/** A grid of cells as one raster, which cannot have seams as separate rectangles do. */
import type { Grid } from '../../figure/layers';
import type { Limits, Ruler } from '../axes/ruler';
import type { Channels } from '../colors';
import { clamp, type Point } from '../geometry';
import type { RasterMark } from '../marks';
import { binAt, binsWithin, describeBin, edgesUpTo, type BinRange } from './bins';
import type { LayerContext, Viewport } from './kind';

/** The columns or the rows of a raster: where they start and end, and the cells in each. */
interface Strips {
  readonly start: number;
  readonly end: number;
  readonly cells: readonly BinRange[];
}

export interface Shading {
  isBlank(value: number): boolean;
  shadeOf(value: number): Channels;
  /** From 0 to 1; opaque by default. */
  opacityOf?(value: number): number;
}

/** Cells count as evenly spaced if no edge is further than this many pixels from its even place. */
const EVEN_TOLERANCE = 0.05;

/** One strip for each cell, if they are equally wide on screen and none is far out of view. */
function evenStrips(
  edges: Float64Array,
  { first, end }: BinRange,
  ruler: Ruler,
  length: number,
): Strips | undefined {
  const count = end - first;
  const [from, to] = [ruler.position(edges[first]), ruler.position(edges[end])];
  if (Math.abs(to - from) > 2 * length) return undefined;
  for (let index = 1; index < count; index++) {
    const even = from + ((to - from) * index) / count;
    if (Math.abs(ruler.position(edges[first + index]) - even) > EVEN_TOLERANCE) return undefined;
  }
  const cells = Array.from({ length: count }, (_, index) => ({
    first: first + index,
    end: first + index + 1,
  }));
  return from < to
    ? { start: from, end: to, cells }
    : { start: to, end: from, cells: cells.reverse() };
}

/** One strip for each device pixel, holding the cells whose middles it covers, or else the one it lies in. */
function sampledStrips(
  edges: Float64Array,
  ruler: Ruler,
  start: number,
  end: number,
  pixelRatio: number,
): Strips {
  const count = Math.max(1, Math.round((end - start) * pixelRatio));
  const lastCell = edges.length - 2;
  const middles = edges.subarray(1).map((edge, cell) => edge / 2 + edges[cell] / 2);
  const valueAt = (index: number): number => ruler.value(start + ((end - start) * index) / count);
  const cells = Array.from({ length: count }, (_, index) => {
    const bounds = [index, index + 1].map((side) => edgesUpTo(middles, valueAt(side)));
    if (bounds[0] !== bounds[1]) return { first: Math.min(...bounds), end: Math.max(...bounds) };
    const cell = clamp(edgesUpTo(edges, valueAt(index + 0.5)) - 1, 0, lastCell);
    return { first: cell, end: cell + 1 };
  });
  return { start, end, cells };
}

function stripsOf(
  edges: Float64Array,
  ruler: Ruler,
  low: number,
  high: number,
  pixelRatio: number,
): Strips | undefined {
  const visible = binsWithin(edges, ruler.limits);
  if (visible.end <= visible.first) return undefined;
  const ends = [visible.first, visible.end].map((at) =>
    clamp(ruler.position(edges[at]), low, high),
  );
  const [start, end] = [Math.min(...ends), Math.max(...ends)];
  // A painter would skip some of the cells if there were more of them than pixels.
  const isResolved = visible.end - visible.first <= (end - start) * pixelRatio;
  const even = isResolved ? evenStrips(edges, visible, ruler, high - low) : undefined;
  return even ?? sampledStrips(edges, ruler, start, end, pixelRatio);
}

/** Of the cells that are not blank, so that a lone entry among empty bins stays visible. */
function meanOf(
  { xEdges, values }: Grid,
  columns: BinRange,
  rows: BinRange,
  shading: Shading,
): number {
  let sum = 0;
  let count = 0;
  for (let row = rows.first; row < rows.end; row++) {
    for (let column = columns.first; column < columns.end; column++) {
      const value = values[row * (xEdges.length - 1) + column];
      if (Number.isNaN(value) || shading.isBlank(value)) continue;
      sum += value;
      count++;
    }
  }
  return sum / count;
}

/** Sets the four bytes from `at` on, for the cells that one pixel covers. */
type PixelPainter = (
  columns: BinRange,
  rows: BinRange,
  pixels: Uint8ClampedArray,
  at: number,
) => void;

export function drawRaster(
  { xEdges, yEdges }: Pick<Grid, 'xEdges' | 'yEdges'>,
  { frame, x, y, style }: LayerContext,
  paint: PixelPainter,
): RasterMark[] {
  const columns = stripsOf(xEdges, x, frame.left, frame.right, style.pixelRatio);
  const rows = stripsOf(yEdges, y, frame.top, frame.bottom, style.pixelRatio);
  if (!columns || !rows) return [];
  const pixels = new Uint8ClampedArray(4 * columns.cells.length * rows.cells.length);
  let at = 0;
  for (const row of rows.cells) {
    for (const column of columns.cells) {
      paint(column, row, pixels, at);
      at += 4;
    }
  }
  const area = { left: columns.start, right: columns.end, top: rows.start, bottom: rows.end };
  return [{ kind: 'raster', area, columns: columns.cells.length, rows: rows.cells.length, pixels }];
}

export function drawGrid(grid: Grid, shading: Shading, context: LayerContext): RasterMark[] {
  return drawRaster(grid, context, (columns, rows, pixels, at) => {
    const value = meanOf(grid, columns, rows, shading);
    if (Number.isNaN(value)) return;
    const shade = shading.shadeOf(value);
    pixels[at] = shade[0];
    pixels[at + 1] = shade[1];
    pixels[at + 2] = shade[2];
    pixels[at + 3] = 255 * (shading.opacityOf?.(value) ?? 1);
  });
}

export function forEachVisibleCell(
  grid: Grid,
  x: Limits,
  y: Limits,
  visit: (value: number) => void,
): void {
  const columns = binsWithin(grid.xEdges, x);
  const rows = binsWithin(grid.yEdges, y);
  for (let row = rows.first; row < rows.end; row++) {
    const start = row * (grid.xEdges.length - 1);
    for (let column = columns.first; column < columns.end; column++) {
      visit(grid.values[start + column]);
    }
  }
}

export interface Cell {
  readonly value: number;
  /** Its ranges of x and y, in words. */
  readonly place: string;
  /** Its coordinates, if it is a unit square around whole numbers, as the pixels of an image are. */
  readonly pixel?: Point;
}

function wholeMiddle(edges: Float64Array, bin: number): number | undefined {
  const middle = edges[bin] + 0.5;
  return Number.isInteger(middle) && edges[bin + 1] === middle + 0.5 ? middle : undefined;
}

export function cellAt(grid: Grid, pointer: Point, viewport: Viewport): Cell | undefined {
  const { xEdges, yEdges, values } = grid;
  const column = binAt(xEdges, viewport.x.value(pointer.x));
  const row = binAt(yEdges, viewport.y.value(pointer.y));
  if (column === undefined || row === undefined) return undefined;
  const [x, y] = [wholeMiddle(xEdges, column), wholeMiddle(yEdges, row)];
  return {
    value: values[row * (xEdges.length - 1) + column],
    place: `${describeBin(xEdges, column)} × ${describeBin(yEdges, row)}`,
    pixel: x === undefined || y === undefined ? undefined : { x, y },
  };
}
