/** Copies chosen rows of columns of any type. */
import { CHUNK_ROWS, type Chunk, type Column } from '../../objects/column';
import { MAX_ARRAY_ELEMENTS, requireAtMost } from '../../objects/limits';
import {
  allocateShared,
  bytesPerValue,
  type NumericArray,
  type NumericType,
} from '../../objects/value-types';
import type { Monitor } from '../monitor';

const CHUNK_BITS = Math.log2(CHUNK_ROWS);
const WITHIN_CHUNK = CHUNK_ROWS - 1;

/** Where each value of a new chunk comes from: which chunk, and which position in it. */
interface Origins {
  readonly chunks: Uint32Array;
  readonly positions: Uint32Array;
  readonly offsets?: Uint32Array;
}

function originsOfScalars(rows: Uint32Array): Origins {
  const [chunks, positions] = [new Uint32Array(rows.length), new Uint32Array(rows.length)];
  for (let at = 0; at < rows.length; at++) {
    chunks[at] = rows[at] >>> CHUNK_BITS;
    positions[at] = rows[at] & WITHIN_CHUNK;
  }
  return { chunks, positions };
}

function originsOfVectors(cells: Origins, sources: readonly Chunk[]): Origins {
  const boundary = (cell: number, side: number): number =>
    sources[cells.chunks[cell]].offsets?.[cells.positions[cell] + side] ?? 0;
  const count = cells.chunks.length;
  const offsets = new Uint32Array(count + 1);
  for (let cell = 0; cell < count; cell++) {
    const end = offsets[cell] + boundary(cell, 1) - boundary(cell, 0);
    requireAtMost(end, MAX_ARRAY_ELEMENTS, 'values');
    offsets[cell + 1] = end;
  }
  const [chunks, positions] = [new Uint32Array(offsets[count]), new Uint32Array(offsets[count])];
  for (let cell = 0; cell < count; cell++) {
    for (let at = offsets[cell], from = boundary(cell, 0); at < offsets[cell + 1]; at++) {
      chunks[at] = cells.chunks[cell];
      positions[at] = from++;
    }
  }
  return { chunks, positions, offsets };
}

/** Copying plain words serves all types, 64-bit integers and complex numbers too. */
function wordsOf(values: NumericArray): Uint8Array | Uint16Array | Uint32Array {
  const { buffer, byteOffset, byteLength, length } = values;
  if (values.BYTES_PER_ELEMENT === 1) return new Uint8Array(buffer, byteOffset, length);
  if (values.BYTES_PER_ELEMENT === 2) return new Uint16Array(buffer, byteOffset, length);
  return new Uint32Array(buffer, byteOffset, byteLength / Uint32Array.BYTES_PER_ELEMENT);
}

function takeNumbers(type: NumericType, sources: readonly Chunk[], origins: Origins): NumericArray {
  const { chunks, positions } = origins;
  const values = allocateShared(type, positions.length);
  const target = wordsOf(values);
  const width = bytesPerValue(type) / target.BYTES_PER_ELEMENT;
  const words = sources.map((source) => wordsOf(source.values as NumericArray));
  for (let at = 0; at < positions.length; at++) {
    const source = words[chunks[at]];
    const from = positions[at] * width;
    for (let word = 0; word < width; word++) target[at * width + word] = source[from + word];
  }
  return values;
}

function takeTexts(sources: readonly Chunk[], { chunks, positions }: Origins): string[] {
  return Array.from(positions, (position, at) => String(sources[chunks[at]].values[position]));
}

function takeMissing(sources: readonly Chunk[], origins: Origins): Uint8Array | undefined {
  if (!sources.some(({ missing }) => missing)) return undefined;
  const { chunks, positions } = origins;
  const missing = new Uint8Array(new SharedArrayBuffer(positions.length));
  for (let at = 0; at < positions.length; at++) {
    missing[at] = sources[chunks[at]].missing?.[positions[at]] ?? 0;
  }
  return missing.includes(1) ? missing : undefined;
}

function takeFromColumn(column: Column, cellGroups: readonly Origins[], monitor: Monitor): Chunk[] {
  const { type, vectorLength } = column.info;
  // Has holes for the chunks that no row needs, which are never read from their file.
  const sources: Chunk[] = [];
  return cellGroups.map((cells) => {
    monitor.safePoint();
    for (let at = 0; at < cells.chunks.length; at++) {
      const index = cells.chunks[at];
      if (sources[index]) continue;
      monitor.safePoint();
      sources[index] = column.chunk(index);
    }
    const origins = vectorLength === undefined ? cells : originsOfVectors(cells, sources);
    return {
      rows: cells.chunks.length,
      values: type === 'string' ? takeTexts(sources, origins) : takeNumbers(type, sources, origins),
      offsets: origins.offsets,
      missing: takeMissing(sources, origins),
    };
  });
}

/** The numbers of `count` rows in a run. */
export function rowsFrom(first: number, count: number): Uint32Array {
  requireAtMost(count, MAX_ARRAY_ELEMENTS, 'rows');
  const rows = new Uint32Array(count);
  for (let at = 0; at < count; at++) rows[at] = first + at;
  return rows;
}

/** Rows may come in any order, and more than once. If they are all in order, nothing is copied. */
export function takeRows(
  columns: readonly Column[],
  rows: Uint32Array,
  monitor: Monitor,
): readonly Column[] {
  if (rows.length === columns[0]?.rowCount && rows.every((row, at) => row === at)) return columns;
  requireAtMost(rows.length * columns.length, MAX_ARRAY_ELEMENTS, 'values');
  const cellGroups: Origins[] = [];
  for (let start = 0; start < rows.length; start += CHUNK_ROWS) {
    cellGroups.push(originsOfScalars(rows.subarray(start, start + CHUNK_ROWS)));
  }
  const rowCount = rows.length;
  return columns.map((column, index) => {
    monitor.progress('Copying rows', index / columns.length);
    return columnOfChunks(column.info, rowCount, takeFromColumn(column, cellGroups, monitor));
  });
}

/** Apart from its caller, so that the column keeps nothing but its own chunks alive. */
function columnOfChunks(info: Column['info'], rowCount: number, chunks: readonly Chunk[]): Column {
  return { info, rowCount, chunk: (index) => chunks[index] };
}
