import { formatCell } from '../objects/cell-text';
import { cellInChunk, CHUNK_ROWS, type Chunk, type Column } from '../objects/column';

/** Gives the text of a row's cell. It is quick while the rows ascend. */
export function cellTextReader(column: Column): (row: number) => string {
  const { type } = column.info;
  let held: { index: number; chunk: Chunk } | undefined;
  return (row) => {
    const index = Math.floor(row / CHUNK_ROWS);
    if (held?.index !== index) held = { index, chunk: column.chunk(index) };
    const cell = cellInChunk(held.chunk, type, row % CHUNK_ROWS);
    return typeof cell === 'string' ? cell : formatCell(cell, type);
  };
}
