/** How one column becomes a field of a binary table. */
import type { Monitor } from '../../../compute/monitor';
import { ChunkBuilder } from '../../../objects/chunk-builder';
import {
  cellInChunk,
  chunkCount,
  type Chunk,
  type Column,
  type Scalar,
} from '../../../objects/column';
import { coderFor, type ValueCoder } from './value-coder';

export class FieldPlan {
  readonly coder: ValueCoder;
  readonly isInHeap: boolean;
  /** Values in each cell; for a field in the heap, in the longest. */
  readonly cellLength: number;
  readonly heapBytes: number;

  constructor(
    readonly column: Column,
    private readonly monitor: Monitor,
  ) {
    const { type, vectorLength = 1 } = column.info;
    // The heap has no form for lists of strings, so those are padded to the longest.
    this.isInHeap = vectorLength === 'variable' && type !== 'string';
    const { longest, total } =
      vectorLength === 'variable' ? this.measureCells() : { longest: vectorLength, total: 0 };
    this.cellLength = longest;
    this.coder = coderFor(column.info, () => this.chunks());
    this.heapBytes = this.isInHeap ? total * this.coder.valueBytes : 0;
  }

  /** Outside the heap, all its cells have one length: short ones are filled with missing values. */
  chunk(index: number): Chunk {
    this.monitor.safePoint();
    const { info } = this.column;
    const chunk = this.column.chunk(index);
    const length = this.cellLength;
    if (this.isInHeap || !chunk.offsets || chunk.offsets[chunk.rows] === chunk.rows * length) {
      return chunk;
    }
    const padded = new ChunkBuilder(info);
    for (let row = 0; row < chunk.rows; row++) {
      const cell = cellInChunk(chunk, info.type, row) as Scalar[];
      padded.append(Array.from({ length }, (_, at) => cell[at]));
    }
    return padded.build();
  }

  *chunks(): Generator<Chunk> {
    for (let index = 0; index < chunkCount(this.column.rowCount); index++) yield this.chunk(index);
  }

  private measureCells(): { longest: number; total: number } {
    let longest = 0;
    let total = 0;
    for (let index = 0; index < chunkCount(this.column.rowCount); index++) {
      this.monitor.safePoint();
      const { rows, offsets = [] } = this.column.chunk(index);
      for (let row = 0; row < rows; row++) {
        longest = Math.max(longest, offsets[row + 1] - offsets[row]);
      }
      total += offsets[rows];
    }
    return { longest, total };
  }
}
