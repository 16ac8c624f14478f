import { BlockingWorker } from '../../compute/blocking-worker';
import type { Monitor } from '../../compute/monitor';
import { CHUNK_ROWS, type Chunk } from '../../objects/column';
import { LazyColumn } from '../../objects/lazy-column';
import { Table } from '../../objects/table';
import { FileError, type ByteSource } from '../byte-source';
import type { FileEntry } from '../format';
import { blamingFile, noticeSkipped } from '../library-faults';
import { withAlias } from './connection';
import { quoted } from './names';
import type { SqliteService, SqlResult, SqlTable } from './sqlite.worker';

export const sqliteWorker = new BlockingWorker<SqliteService>('sqlite');

function reading<Result>(
  source: ByteSource,
  place: string,
  work: (alias: string) => Result,
): Result {
  return blamingFile(source, place, () => withAlias(source, work));
}

export function listTables(
  source: ByteSource,
  monitor: Monitor,
): ReturnType<SqliteService['list']> {
  return reading(source, 'schema', (alias) => sqliteWorker.call('list', [alias], monitor));
}

function lazyTable(source: ByteSource, name: string, layout: SqlTable, monitor: Monitor): Table {
  const { columns, rowCount, chunkStarts } = layout;
  const place = `table ${name}`;
  let whole: SqlResult | undefined;
  function load(alias: string, position: number, index: number): Chunk | undefined {
    if (chunkStarts) {
      return sqliteWorker.call(
        'chunk',
        [alias, name, columns[position], chunkStarts[index]],
        monitor,
      );
    }
    // Without row ids, only a single reading keeps the cells of a row together.
    whole ??= sqliteWorker.call(
      'select',
      [alias, `SELECT * FROM ${quoted(name)}`, columns],
      monitor,
    );
    return whole.chunks[position][index];
  }
  return new Table(
    columns.map(
      (info, position) =>
        new LazyColumn(info, rowCount, (firstRow, rows) => {
          const chunk = reading(source, place, (alias) =>
            load(alias, position, firstRow / CHUNK_ROWS),
          );
          if (chunk?.rows === rows) return chunk;
          throw source.damaged(place, 'its number of rows has changed since it was opened');
        }),
    ),
  );
}

export function readSqlite(source: ByteSource, monitor: Monitor): FileEntry[] {
  const skipped: string[] = [];
  const entries = listTables(source, monitor).flatMap(({ name, hasRowIds }) => {
    try {
      const layout = reading(source, `table ${name}`, (alias) =>
        sqliteWorker.call('describe', [alias, name, hasRowIds], monitor),
      );
      return [{ name, object: lazyTable(source, name, layout, monitor) }];
    } catch (error) {
      // A view may use a table that has gone, or a function of the program that made it.
      if (hasRowIds || !(error instanceof FileError)) throw error;
      skipped.push(`${name} (${error.message.split(': ').slice(1).join(': ')})`);
      return [];
    }
  });
  noticeSkipped(source.path, skipped, monitor);
  if (entries.length === 0) throw new FileError(`${source.path} holds no table that can be read`);
  return entries;
}
