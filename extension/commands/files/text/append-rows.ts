/** Adds the rows of a text file to a table. The table changes only once all of them are known to suit. */
import { UserError } from '../../../../language/errors';
import type { Monitor } from '../../../compute/monitor';
import { misfitOf } from '../../../compute/tables/conversion';
import { openSource } from '../../../formats';
import type { ReadOptions } from '../../../formats/format';
import { guessLayout } from '../../../formats/text/layout';
import { BLANKS, parseTextOptions } from '../../../formats/text/options';
import { numbersIn } from '../../../formats/text/read-arrays';
import { cellCountFault, readTable } from '../../../formats/text/read-table';
import { TextFile } from '../../../formats/text/text-file';
import {
  cellInChunk,
  chunksOf,
  describeType,
  isPlainNumeric,
  type Column,
  type ColumnInfo,
} from '../../../objects/column';
import { MemoryColumn } from '../../../objects/memory-column';
import type { Table } from '../../../objects/table';

function requireColumns(table: Table, suits: (info: ColumnInfo) => boolean): void {
  const unfit = table.columns.find(({ info }) => !suits(info))?.info;
  if (unfit) {
    throw new UserError(
      `column "${unfit.name}" holds ${describeType(unfit)}, which this command cannot fill`,
    );
  }
}

function extended(column: Column, addition: Column, file: string, monitor: Monitor): Column {
  const longer = MemoryColumn.copyOf(column);
  for (const chunk of chunksOf(addition)) {
    monitor.safePoint();
    if (addition.info.type === column.info.type) {
      longer.appendChunk(chunk);
      continue;
    }
    for (let row = 0; row < chunk.rows; row++) {
      const cell = cellInChunk(chunk, addition.info.type, row);
      const misfit = misfitOf(cell, column.info);
      if (misfit) {
        throw new UserError(`${file}, row ${longer.rowCount - column.rowCount + 1}: ${misfit}`);
      }
      longer.append(cell);
    }
  }
  return longer;
}

/** Columns are matched by name if the file's header has all the table's names, and else by position. */
export function appendTextRows(
  table: Table,
  path: string,
  readOptions: ReadOptions,
  monitor: Monitor,
): void {
  requireColumns(
    table,
    (info) => isPlainNumeric(info) || (info.type === 'string' && info.vectorLength === undefined),
  );
  let options = parseTextOptions(readOptions);
  const file = new TextFile(openSource(path, monitor), options.encoding, monitor);
  let layout = guessLayout(file, options);
  const isByName = table.columnNames.every((name) => layout.names.includes(name));
  // Among rows of nothing but text, only the names tell a header.
  if (!isByName && table.columns.every(({ info }) => info.type === 'string')) {
    options = { ...options, header: false };
    layout = guessLayout(file, options);
  }
  const { first, end } = layout.used;
  const names = isByName
    ? table.columnNames
    : layout.names.slice(first, Math.max(end, first + table.columns.length));
  if (names.length !== table.columns.length) {
    throw new UserError(
      `${path} has ${end - first} columns, but the table has ${table.columns.length}`,
    );
  }
  const typeOf = (index: number): string => table.columns[index].info.type;
  const read = readTable(
    file,
    { ...layout, used: { first, end: Math.max(end, first + names.length) } },
    {
      ...options,
      text: names.filter((_, index) => typeOf(index) === 'string'),
      strictlyNumeric: names.filter((_, index) => typeOf(index) !== 'string'),
    },
  );
  file.noticeAssumedEncoding();
  table.setColumns(
    table.columns.map((column, index) =>
      extended(column, read.column(names[index]), path, monitor),
    ),
  );
}

/** Histo-Scope's form: numbers with blanks between them, and no header. Gives the number of rows. */
export function appendNumberRows(
  table: Table,
  path: string,
  isStrict: boolean,
  monitor: Monitor,
): number {
  requireColumns(table, isPlainNumeric);
  const file = new TextFile(openSource(path, monitor), undefined, monitor);
  const records = file.records({ separator: BLANKS, quote: '', comment: '#' });
  const columns = table.columns.map((column) => MemoryColumn.copyOf(column));
  let added = 0;
  while (records.next()) {
    if (records.count === 0) continue;
    if (isStrict && records.count !== columns.length) {
      throw file.damaged(records.line, cellCountFault(records, columns.length));
    }
    records.count = Math.min(records.count, columns.length);
    const numbers = numbersIn(file, records, '.');
    columns.forEach((column, index) => {
      const value = numbers[index] ?? 0;
      const misfit = misfitOf(value, column.info);
      if (misfit) throw file.damaged(records.line, misfit);
      column.append(value);
    });
    added++;
  }
  table.setColumns(columns);
  return added;
}
