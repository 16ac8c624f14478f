import type { Database, SQLiteValue } from 'node-sqlite3-wasm';
import { UserError } from '../../../language/errors';
import type { Monitor } from '../../compute/monitor';
import {
  cellInChunk,
  chunkCount,
  type Cell,
  type Column,
  type ColumnInfo,
} from '../../objects/column';
import { uniqueNames } from '../unique-names';
import { writeDatabase } from './connection';
import { DECLARED_TYPES, quoted, type SqlType } from './names';

const MAX_INTEGER = 2n ** 63n - 1n;

export interface NamedColumns {
  readonly name: string;
  /** None is complex. */
  readonly columns: readonly Column[];
}

/** SQLite takes names that differ only in case for the same. */
export function distinctNames(names: readonly string[]): string[] {
  return uniqueNames(names, (name) => name.toLowerCase());
}

function jsonOf(value: Cell): string {
  return typeof value === 'bigint' ? String(value) : JSON.stringify(value ?? null);
}

function valueOf(cell: Cell, { name }: ColumnInfo): SQLiteValue {
  if (Array.isArray(cell)) return `[${cell.map(jsonOf).join(',')}]`;
  if (typeof cell === 'bigint' && cell > MAX_INTEGER) {
    throw new UserError(`column "${name}" holds ${cell}, which is too large for SQLite`);
  }
  return cell === undefined || typeof cell === 'object' ? null : cell; // SQLite stores NaN as NULL.
}

function declaredType({ type, vectorLength }: ColumnInfo): string {
  return DECLARED_TYPES[vectorLength === undefined ? (type as SqlType) : 'string'];
}

function writeTable(database: Database, { name, columns }: NamedColumns, monitor: Monitor): void {
  const infos = columns.map(({ info }) => info);
  const names = distinctNames(infos.map((info) => info.name));
  const definitions = infos.map((info, index) => `${quoted(names[index])} ${declaredType(info)}`);
  database.run(`CREATE TABLE ${quoted(name)} (${definitions.join(', ')})`);
  const insert = database.prepare(
    `INSERT INTO ${quoted(name)} VALUES (${infos.map(() => '?').join()})`,
  );
  try {
    const count = chunkCount(columns[0].rowCount);
    for (let index = 0; index < count; index++) {
      const chunks = columns.map((column) => column.chunk(index));
      for (let row = 0; row < chunks[0].rows; row++) {
        if (row % 4096 === 0) {
          monitor.progress(`Writing ${name}`, (index + row / chunks[0].rows) / count);
        }
        insert.run(infos.map((info, at) => valueOf(cellInChunk(chunks[at], info.type, row), info)));
      }
    }
  } finally {
    insert.finalize();
  }
}

/** Fills the empty file `file`, which errors call `fileName`. */
export function writeTables(
  file: string,
  fileName: string,
  tables: readonly NamedColumns[],
  monitor: Monitor,
): void {
  // SQLite keeps the names that start with sqlite_ for itself.
  const names = distinctNames(tables.map(({ name }) => name.replace(/^(?=sqlite_)/i, '_')));
  writeDatabase(file, fileName, (database) => {
    tables.forEach(({ columns }, index) =>
      writeTable(database, { name: names[index], columns }, monitor),
    );
  });
}
