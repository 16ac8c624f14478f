import { UserError } from '../../../language/errors';
import type { Format } from '../format';
import { startsWith } from '../library-faults';
import { realColumns } from '../real-columns';
import { SQLITE_SIGNATURE } from './connection';
import { readSqlite } from './read';
import { writeTables } from './write';

export const sqliteFormat: Format = {
  name: 'SQLite',
  extensions: ['.sqlite', '.sqlite3', '.db'],
  recognizes: (head) => startsWith(head, SQLITE_SIGNATURE),
  read: (source, _options, monitor) => readSqlite(source, monitor),
  write(entries, sink, monitor) {
    if (entries.length === 0) throw new UserError('a SQLite file needs at least one table');
    const tables = entries.map((entry) => ({
      name: entry.name,
      columns: realColumns(entry, 'SQLite'),
    }));
    writeTables(sink.temporaryPath, sink.path, tables, monitor);
  },
};
