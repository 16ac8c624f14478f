import { elementsPerValue, isComplex, type NumericArray, type ValueType } from './value-types';

/** Every chunk but a column's last holds this many rows. */
export const CHUNK_ROWS = 65_536;

/** The cells of consecutive rows. Its arrays are exactly as long as their contents. */
export interface Chunk {
  readonly rows: number;
  /** The values of all cells, one after another. Numbers are in shared memory. */
  readonly values: NumericArray | readonly string[];
  /** In a vector column, row `i` holds the values from `offsets[i]` up to `offsets[i + 1]`. */
  readonly offsets?: Uint32Array;
  /** 1 for each value that is missing. Floating types use NaN instead and never have this. */
  readonly missing?: Uint8Array;
}

export interface ColumnInfo {
  readonly name: string;
  readonly type: ValueType;
  readonly unit?: string;
  /** Present when cells are vectors: their common length, or `variable`. */
  readonly vectorLength?: number | 'variable';
}

export interface Column {
  readonly info: ColumnInfo;
  readonly rowCount: number;
  /** Loads on demand. The caller must not write to the chunk. */
  chunk(index: number): Chunk;
}

export interface Complex {
  readonly real: number;
  readonly imaginary: number;
}

/** `undefined` is a missing value. */
export type Scalar = number | bigint | string | Complex | undefined;
export type Cell = Scalar | readonly Scalar[];

export function chunkCount(rowCount: number): number {
  return Math.ceil(rowCount / CHUNK_ROWS);
}

export function rowsInChunk(rowCount: number, index: number): number {
  return Math.min(CHUNK_ROWS, rowCount - index * CHUNK_ROWS);
}

export function* chunksOf(column: Column): Generator<Chunk> {
  for (let index = 0; index < chunkCount(column.rowCount); index++) yield column.chunk(index);
}

function scalarAt(chunk: Chunk, type: ValueType, position: number): Scalar {
  if (chunk.missing?.[position]) return undefined;
  if (!isComplex(type)) return chunk.values[position];
  const start = position * elementsPerValue(type);
  return { real: Number(chunk.values[start]), imaginary: Number(chunk.values[start + 1]) };
}

export function cellInChunk(chunk: Chunk, type: ValueType, row: number): Cell {
  if (!chunk.offsets) return scalarAt(chunk, type, row);
  const start = chunk.offsets[row];
  const length = chunk.offsets[row + 1] - start;
  return Array.from({ length }, (_, index) => scalarAt(chunk, type, start + index));
}

/** For single cells; loops over many rows go chunk by chunk. */
export function cellAt(column: Column, row: number): Cell {
  return cellInChunk(
    column.chunk(Math.floor(row / CHUNK_ROWS)),
    column.info.type,
    row % CHUNK_ROWS,
  );
}

/** A plain numeric column as doubles, with NaN for what is missing. */
export function columnToDoubles(column: Column): Float64Array {
  const doubles = new Float64Array(column.rowCount);
  let start = 0;
  for (const { rows, values, missing } of chunksOf(column)) {
    for (let row = 0; row < rows; row++) {
      doubles[start + row] = missing?.[row] ? NaN : Number(values[row]);
    }
    start += rows;
  }
  return doubles;
}

/** Whether each cell is one real number. */
export function isPlainNumeric({ type, vectorLength }: ColumnInfo): boolean {
  return vectorLength === undefined && type !== 'string' && !isComplex(type);
}

/** The same cells under another name or unit. */
export function withInfo(
  column: Column,
  change: Partial<Pick<ColumnInfo, 'name' | 'unit'>>,
): Column {
  return {
    info: { ...column.info, ...change },
    rowCount: column.rowCount,
    chunk: (index) => column.chunk(index),
  };
}

/** Such as `float32`, `int16[3]` or, for cells of varying length, `float64[]`. */
export function describeType({
  type,
  vectorLength,
}: Pick<ColumnInfo, 'type' | 'vectorLength'>): string {
  if (vectorLength === undefined) return type;
  return `${type}[${vectorLength === 'variable' ? '' : vectorLength}]`;
}
