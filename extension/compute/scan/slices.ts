import type { RowSlice } from '../../../language/c/javascript/row-loop';
import type { Program } from '../../../language/c/tree';
import { UserError } from '../../../language/errors';
import { CHUNK_ROWS, chunkCount } from '../../objects/column';
import type { Table } from '../../objects/table';
import type { Monitor } from '../monitor';
import type { Selection } from './request';

/** The rows of a scan, cut where the chunks end. */
export interface Slices {
  readonly count: number;
  readonly rowCount: number;
  /** Loads the chunks of the columns that the program reads, and no others. */
  load(index: number): RowSlice;
}

export function slicesOf(
  table: Table,
  program: Program,
  rows: Selection['rows'],
  monitor: Monitor,
): Slices {
  const { rowCount } = table;
  const { first, count } = rows ?? { first: 0, count: rowCount };
  const isCount = (value: number): boolean => value >= 0 && Math.floor(value) === value;
  if (!isCount(first) || !isCount(count)) {
    throw new UserError(
      `the first row and the number of rows must be whole numbers from 0, not ${first} and ${count}`,
    );
  }
  const end = Math.min(rowCount, first + count);
  const firstChunk = Math.floor(first / CHUNK_ROWS);
  const columns = program.inputs.map(({ name }) => table.column(name));
  return {
    count: end > first ? chunkCount(end) - firstChunk : 0,
    rowCount: Math.max(0, end - first),
    load(index) {
      // Several slices may be loaded ahead between two reports of progress.
      monitor.safePoint();
      const firstRow = (firstChunk + index) * CHUNK_ROWS;
      return {
        chunks: columns.map((column) => column.chunk(firstChunk + index)),
        start: Math.max(0, first - firstRow),
        end: Math.min(CHUNK_ROWS, end - firstRow),
        firstRow,
        rowCount,
      };
    },
  };
}
