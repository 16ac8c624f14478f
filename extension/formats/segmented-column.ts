/** Columns that a file stores in runs of rows of its own choosing: baskets, clusters, row groups. */
import type { Chunk, Column, ColumnInfo } from '../objects/column';
import { LazyColumn } from '../objects/lazy-column';
import { allocateShared, bytesOf, bytesPerValue } from '../objects/value-types';

/** Segments that reach into the next chunk are kept for it, up to this many values in all. */
const MAX_KEPT_VALUES = 2 ** 25;

/** The values from `start` up to `end` of a chunk, which are those of `rows` rows from `firstRow`. */
interface Part {
  readonly chunk: Chunk;
  readonly firstRow: number;
  readonly rows: number;
  readonly start: number;
  readonly end: number;
}

/** At most one segment for each column, oldest first. */
const kept = new Map<object, { readonly index: number; readonly chunk: Chunk }>();

function keep(owner: object, index: number, chunk: Chunk): void {
  let values = chunk.values.length;
  for (const [other, segment] of [...kept].reverse()) {
    values += segment.chunk.values.length;
    if (values > MAX_KEPT_VALUES) kept.delete(other);
  }
  kept.set(owner, { index, chunk });
}

function partOf(chunk: Chunk, firstRow: number, rows: number): Part {
  const start = chunk.offsets?.[firstRow] ?? firstRow;
  const end = chunk.offsets?.[firstRow + rows] ?? firstRow + rows;
  return { chunk, firstRow, rows, start, end };
}

function joinValues({ type }: ColumnInfo, parts: readonly Part[], count: number): Chunk['values'] {
  if (type === 'string') {
    return parts.flatMap(({ chunk, start, end }) => chunk.values.slice(start, end) as string[]);
  }
  const joined = allocateShared(type, count);
  const target = bytesOf(joined);
  let position = 0;
  for (const { chunk, start, end } of parts) {
    if (!ArrayBuffer.isView(chunk.values)) continue;
    target.set(bytesOf(chunk.values.subarray(start, end)), position * bytesPerValue(type));
    position += end - start;
  }
  return joined;
}

/** One chunk in shared memory, of parts that hold no complex numbers. */
function joinParts(info: ColumnInfo, parts: readonly Part[]): Chunk {
  const rows = parts.reduce((sum, part) => sum + part.rows, 0);
  const count = parts.reduce((sum, { start, end }) => sum + end - start, 0);
  const offsets = info.vectorLength === undefined ? undefined : new Uint32Array(rows + 1);
  let missing: Uint8Array | undefined;
  let [row, position] = [0, 0];
  for (const { chunk, firstRow, start, end, rows: partRows } of parts) {
    if (offsets && chunk.offsets) {
      for (let index = 1; index <= partRows; index++) {
        offsets[row + index] = position + chunk.offsets[firstRow + index] - start;
      }
    }
    if (chunk.missing) {
      missing ??= new Uint8Array(new SharedArrayBuffer(count));
      missing.set(chunk.missing.subarray(start, end), position);
    }
    row += partRows;
    position += end - start;
  }
  return { rows, values: joinValues(info, parts, count), offsets, missing };
}

function segmentHolding(edges: readonly number[], row: number): number {
  let [below, above] = [0, edges.length - 1];
  while (above - below > 1) {
    const middle = (below + above) >>> 1;
    if (row < edges[middle]) above = middle;
    else below = middle;
  }
  return below;
}

/** Segment `i` holds the rows from `edges[i]` up to `edges[i + 1]`; `decode` must give exactly those. */
export function segmentedColumn(
  info: ColumnInfo,
  edges: readonly number[],
  decode: (index: number) => Chunk,
): Column {
  const owner = {};
  return new LazyColumn(info, edges[edges.length - 1], (firstRow, rows) => {
    const parts: Part[] = [];
    const endRow = firstRow + rows;
    const earlier = kept.get(owner);
    kept.delete(owner);
    for (let index = segmentHolding(edges, firstRow); edges[index] < endRow; index++) {
      const from = Math.max(firstRow, edges[index]);
      const to = Math.min(endRow, edges[index + 1]);
      if (from === to) continue;
      const chunk = earlier?.index === index ? earlier.chunk : decode(index);
      parts.push(partOf(chunk, from - edges[index], to - from));
      if (to < edges[index + 1]) keep(owner, index, chunk);
    }
    return joinParts(info, parts);
  });
}

/** The edges of consecutive segments that have these numbers of rows. */
export function edgesOf(lengths: readonly number[]): number[] {
  const edges = [0];
  for (const length of lengths) edges.push(edges[edges.length - 1] + length);
  return edges;
}
