/** Putting rows after rows. A table changes only once all the new ones are known to suit it. */
import {
  cellAt,
  CHUNK_ROWS,
  chunksOf,
  isPlainNumeric,
  type Column,
  type ColumnInfo,
} from '../../objects/column';
import { MAX_ARRAY_ELEMENTS, requireAtMost } from '../../objects/limits';
import { MemoryColumn } from '../../objects/memory-column';
import type { Table } from '../../objects/table';
import type { Monitor } from '../monitor';
import { convertedTo, requireFit } from './conversion';
import { fromRowMajor } from './row-major';

/** Fewer rows are added one by one, since joining columns copies their last chunks. */
const FEWEST_BULK_ROWS = CHUNK_ROWS / 4;

function commonInfo(first: ColumnInfo, second: ColumnInfo): ColumnInfo {
  const areUnlikeNumbers =
    first.type !== second.type && isPlainNumeric(first) && isPlainNumeric(second);
  return areUnlikeNumbers ? { ...first, type: 'float64' } : first;
}

/** Named as the first. Numbers of different types become doubles. */
export function endToEnd(first: Column, second: Column, monitor: Monitor): Column {
  const joined = new MemoryColumn(commonInfo(first.info, second.info));
  for (const part of [first, second]) {
    for (const chunk of chunksOf(convertedTo(joined.info, part, monitor))) {
      monitor.safePoint();
      joined.appendChunk(chunk);
    }
  }
  return joined;
}

function suitedTo(table: Table, columns: readonly Column[], monitor: Monitor): Column[] {
  return table.columns.map(({ info }, at) => convertedTo(info, columns[at], monitor));
}

/** Takes one column for each of the table's own, whose names and types stay. */
export function replaceRows(table: Table, columns: readonly Column[], monitor: Monitor): void {
  table.setColumns(suitedTo(table, columns, monitor));
}

/** Takes one column for each of the table's own, whose names and types stay. */
export function appendRows(table: Table, columns: readonly Column[], monitor: Monitor): void {
  const count = columns[0]?.rowCount ?? 0;
  requireAtMost(count * columns.length, MAX_ARRAY_ELEMENTS, 'values');
  const additions = suitedTo(table, columns, monitor);
  if (count >= FEWEST_BULK_ROWS) {
    table.setColumns(table.columns.map((column, at) => endToEnd(column, additions[at], monitor)));
    return;
  }
  const loaded = additions.map((column) => MemoryColumn.copyOf(column));
  for (let row = 0; row < count; row++) table.appendRow(loaded.map((each) => cellAt(each, row)));
}

/** Takes whole rows for a table of plain numbers. Scripts fill row by row, so a few rows need no columns. */
export function appendRowMajor(table: Table, values: Float64Array, monitor: Monitor): void {
  const { columns } = table;
  const width = columns.length;
  if (values.length >= FEWEST_BULK_ROWS * width) {
    appendRows(table, fromRowMajor(table.columnNames, values), monitor);
    return;
  }
  for (let at = 0; at < values.length; at++) requireFit(values[at], columns[at % width].info);
  for (let start = 0; start < values.length; start += width) {
    table.appendRow(values.length === width ? values : values.subarray(start, start + width));
  }
}
