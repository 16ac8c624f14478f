/** Cuts the visible part out of a field, and averages it down to a size worth sending. */
import type { Size } from '../../../webview/figure/figure';
import type { Grid } from '../../../webview/figure/layers';
import type { AxisView, Viewport } from '../drawing';
import type { Field } from '../field';

/** Beyond this many visible values, a block is averaged over only some of its rows. */
const MOST_VALUES_READ = 32_000_000;

/** Cells from `first` up to `end`, taken `step` at a time. */
interface Span {
  readonly first: number;
  readonly end: number;
  readonly step: number;
  readonly blocks: number;
}

/** With one more cell on each side, so that contours reach the frame. Never empty. */
function visibleSpan(edges: Float64Array, view: AxisView, mostBlocks: number): Span {
  const { min = -Infinity, max = Infinity } = view;
  const cells = edges.length - 1;
  const first = Math.min(cells - 1, Math.max(0, edges.findLastIndex((edge) => edge <= min) - 1));
  const end = Math.max(first + 1, Math.min(cells, edges.findLastIndex((edge) => edge < max) + 2));
  const step = Math.ceil((end - first) / Math.max(1, mostBlocks));
  return { first, end, step, blocks: Math.ceil((end - first) / step) };
}

function blockEdges(edges: Float64Array, { first, end, step, blocks }: Span): Float64Array {
  return new Float64Array(blocks + 1).map((_, block) => edges[Math.min(end, first + block * step)]);
}

/** The mean of the finite values in each block of some rows; NaN where there are none. */
function blockMeans(field: Field, x: Span, rows: readonly number[]): Float64Array {
  const sums = new Float64Array(x.blocks);
  const counts = new Uint32Array(x.blocks);
  for (const row of rows) {
    const values = field.readRow(row, x.first, x.end - x.first);
    for (let block = 0, column = 0; block < x.blocks; block++) {
      for (const end = Math.min(values.length, column + x.step); column < end; column++) {
        if (!Number.isFinite(values[column])) continue;
        sums[block] += values[column];
        counts[block]++;
      }
    }
  }
  return sums.map((sum, block) => sum / counts[block]);
}

export function visibleGrid(field: Field, viewport: Viewport, mostCells: Size): Grid {
  const x = visibleSpan(field.xEdges, viewport.x, mostCells.width);
  const y = visibleSpan(field.yEdges, viewport.y, mostCells.height);
  const rowStep = Math.ceil(((x.end - x.first) * (y.end - y.first)) / MOST_VALUES_READ);
  const values = new Float64Array(x.blocks * y.blocks);
  for (let block = 0; block < y.blocks; block++) {
    viewport.monitor.progress('Drawing', block / y.blocks);
    const start = y.first + block * y.step;
    const length = Math.ceil(Math.min(y.step, y.end - start) / rowStep);
    const rows = Array.from({ length }, (_, index) => start + index * rowStep);
    values.set(blockMeans(field, x, rows), block * x.blocks);
  }
  return { xEdges: blockEdges(field.xEdges, x), yEdges: blockEdges(field.yEdges, y), values };
}

/** The pad's size in the pixels of the device. */
export function devicePixels({ size, pixelRatio }: Viewport): Size {
  return { width: size.width * pixelRatio, height: size.height * pixelRatio };
}
