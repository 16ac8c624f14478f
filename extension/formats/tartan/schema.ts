/** The tables of a `.tartan` file. docs/formats-tartan.md describes them. */
import { createHash } from 'node:crypto';
import type { Database } from 'node-sqlite3-wasm';
import { FileError } from '../byte-source';

/** "Trtn" in ASCII. */
export const APPLICATION_ID = 0x5472746e;

/**
 * Step `n` takes the schema from version `n` to `n + 1`, and a new file takes them all.
 * A later version appends a step that adds tables; it never edits an earlier one.
 */
const MIGRATIONS = [
  `CREATE TABLE settings (key TEXT PRIMARY KEY, value TEXT NOT NULL);
   CREATE TABLE folders (path TEXT NOT NULL);
   CREATE TABLE objects (
     id INTEGER PRIMARY KEY, kind TEXT NOT NULL, properties TEXT NOT NULL, checksum TEXT NOT NULL);
   CREATE TABLE items (
     id INTEGER PRIMARY KEY, object INTEGER NOT NULL, folder TEXT, name TEXT NOT NULL, title TEXT, uid INTEGER);
   CREATE TABLE chunks (
     series INTEGER NOT NULL, number INTEGER NOT NULL, checksum TEXT NOT NULL,
     offsets BLOB, missing BLOB, data BLOB NOT NULL, PRIMARY KEY (series, number));`,
];

const FORMAT_VERSION = MIGRATIONS.length;

export function createSchema(database: Database): void {
  database.exec(
    `PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = ${FORMAT_VERSION}`,
  );
  for (const step of MIGRATIONS) database.exec(step);
}

export function requireKnownSchema(database: Database, file: string): void {
  const version = Number(database.get('PRAGMA user_version')?.user_version);
  if (version > FORMAT_VERSION) {
    throw new FileError(
      `${file} has format version ${version}, but this Tartan reads up to version ${FORMAT_VERSION}; update Tartan to open it`,
    );
  }
  if (version < 1) throw new Error(`${version} is no format version`);
  // A view in the place of a table could run for ever.
  if (
    database.get(
      "SELECT 1 FROM sqlite_schema WHERE type = 'view' AND lower(name) IN ('settings', 'folders', 'objects', 'items', 'chunks')",
    )
  ) {
    throw new Error('one of its tables has been replaced by a view');
  }
}

/** SQLite does not notice damage inside a value. */
export function checksumOf(...parts: readonly (Uint8Array | string | null)[]): string {
  const hash = createHash('sha1');
  for (const part of parts) hash.update(part ?? '');
  return hash.digest('hex');
}
