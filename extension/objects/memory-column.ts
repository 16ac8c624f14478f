import { ChunkBuilder } from './chunk-builder';
import {
  cellInChunk,
  CHUNK_ROWS,
  chunkCount,
  chunksOf,
  rowsInChunk,
  type Cell,
  type Chunk,
  type Column,
  type ColumnInfo,
} from './column';

/** A column that lives in memory and can grow. Cells never change, so chunks can be shared. */
export class MemoryColumn implements Column {
  private readonly fullChunks: Chunk[] = [];
  private tail: ChunkBuilder;

  constructor(readonly info: ColumnInfo) {
    this.tail = new ChunkBuilder(info);
  }

  static fromCells(info: ColumnInfo, cells: Iterable<Cell>): MemoryColumn {
    const column = new MemoryColumn(info);
    for (const cell of cells) column.append(cell);
    return column;
  }

  /** A copy that can grow apart from the original. */
  static copyOf(original: Column): MemoryColumn {
    const copy = new MemoryColumn(original.info);
    for (const chunk of chunksOf(original)) copy.appendChunk(chunk);
    return copy;
  }

  get rowCount(): number {
    return this.fullChunks.length * CHUNK_ROWS + this.tail.rows;
  }

  chunk(index: number): Chunk {
    return this.fullChunks[index] ?? this.tail.build();
  }

  append(cell: Cell): void {
    this.tail.append(cell);
    if (this.tail.rows < CHUNK_ROWS) return;
    this.fullChunks.push(this.tail.build());
    this.tail = new ChunkBuilder(this.info);
  }

  /** Takes a chunk of this column's type; a full one is kept as it is when it falls in place. */
  appendChunk(chunk: Chunk): void {
    if (this.tail.rows === 0 && chunk.rows === CHUNK_ROWS) {
      this.fullChunks.push(chunk);
      return;
    }
    for (let row = 0; row < chunk.rows; row++) this.append(cellInChunk(chunk, this.info.type, row));
  }
}

/** A float64 column that holds a copy of `values`. */
export function doubleColumn(name: string, values: Float64Array): Column {
  const chunks = Array.from({ length: chunkCount(values.length) }, (_, index): Chunk => {
    const rows = rowsInChunk(values.length, index);
    const shared = new Float64Array(new SharedArrayBuffer(rows * Float64Array.BYTES_PER_ELEMENT));
    shared.set(values.subarray(index * CHUNK_ROWS, index * CHUNK_ROWS + rows));
    return { rows, values: shared };
  });
  return {
    info: { name, type: 'float64' },
    rowCount: values.length,
    chunk: (index) => chunks[index],
  };
}
