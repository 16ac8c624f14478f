/** SQL on a SQLite file, or on the tables of any other file, which are copied to a scratch database. */
import fs from 'node:fs';
import { UserError } from '../../../language/errors';
import { didYouMean } from '../../../language/suggest';
import type { Monitor } from '../../compute/monitor';
import { withInfo, type Column } from '../../objects/column';
import { Table } from '../../objects/table';
import { isComplex } from '../../objects/value-types';
import { formatOf, openSource, readFile } from '..';
import { FileError, type ByteSource } from '../byte-source';
import { FileSource } from '../file-source';
import type { FileEntry, ReadOptions } from '../format';
import { baseName } from '../load';
import { sqliteFormat } from '.';
import { withAlias } from './connection';
import { fullQuery, mayUse } from './query-text';
import { listTables, sqliteWorker } from './read';
import { distinctNames, writeTables, type NamedColumns } from './write';

interface Names {
  readonly tables: readonly string[];
  readonly columns: readonly string[];
}

function hintFor(message: string, { tables, columns }: Names): string {
  if (message.startsWith('no such table')) return `; there are: ${tables.join(', ')}`;
  const column = /^no such column: (.*)/.exec(message)?.[1];
  return column === undefined ? '' : didYouMean(column, columns);
}

function select(source: ByteSource, query: string, names: Names, monitor: Monitor): Table {
  try {
    const { columns, rowCount, chunks } = withAlias(source, (alias) =>
      sqliteWorker.call('select', [alias, query], monitor),
    );
    return new Table(
      columns.map((info, position): Column => ({
        info,
        rowCount,
        chunk: (index) => chunks[position][index],
      })),
    );
  } catch (error) {
    if (!(error instanceof UserError) || error instanceof FileError) throw error;
    throw source.damaged('query', error.message + hintFor(error.message, names));
  }
}

function tablesOf(entries: readonly FileEntry[], file: string): NamedColumns[] {
  const tables = entries.flatMap(({ name, object, storedAs = object }) => {
    const all = storedAs.kind === 'table' ? storedAs.columns : [];
    const real = all.filter(({ info }) => !isComplex(info.type));
    const names = distinctNames(real.map(({ info }) => info.name));
    const columns = real.map((column, index) => withInfo(column, { name: names[index] }));
    return columns.length > 0 ? [{ name: name || baseName(file), columns }] : [];
  });
  if (tables.length === 0) throw new FileError(`${file} holds no table`);
  const names = distinctNames(tables.map(({ name }) => name));
  return tables.map(({ columns }, index) => ({ name: names[index], columns }));
}

/** Copying is the slow part, so what the query cannot need is left out. */
function neededBy(query: string, tables: readonly NamedColumns[]): NamedColumns[] {
  return tables
    .filter(({ name }) => mayUse(query, name))
    .map(({ name, columns }) => ({
      name,
      columns: columns.filter(({ info }, index) => index === 0 || mayUse(query, info.name)),
    }));
}

export function queryFile(
  file: string,
  text: string,
  options: ReadOptions,
  monitor: Monitor,
): Table {
  const source = openSource(file, monitor);
  const hasOptions = Object.values(options).some((value) => value !== undefined);
  if (formatOf(source) === sqliteFormat && !hasOptions) {
    const tables = listTables(source, monitor).map(({ name }) => name);
    return select(source, fullQuery(text, tables), { tables, columns: [] }, monitor);
  }
  const tables = tablesOf(readFile(file, options, monitor), file);
  const names = {
    tables: tables.map(({ name }) => name),
    columns: tables.flatMap(({ columns }) => columns.map(({ info }) => info.name)),
  };
  const query = fullQuery(text, names.tables);
  const copy = FileSource.derived(file, (scratch) => {
    fs.writeFileSync(scratch, '');
    writeTables(scratch, `a scratch copy of ${file}`, neededBy(query, tables), monitor);
  });
  try {
    return select(copy, query, names, monitor);
  } finally {
    fs.rmSync(copy.plainPath);
  }
}
