import { Database } from 'node-sqlite3-wasm';

/** `file` must be an alias, because the library puts its lock beside the path that it is given. */
export function connect(file: string, access: 'read' | 'write'): Database {
  const database = new Database(file, { readOnly: access === 'read' });
  // Without an exclusive lock, a write-ahead log needs shared memory, which the library lacks.
  database.exec('PRAGMA locking_mode = EXCLUSIVE; PRAGMA trusted_schema = OFF');
  // A new file takes its name only when it is whole, so it needs no journal.
  if (access === 'write') database.exec('PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF');
  return database;
}
