/** Opens databases under an alias in the scratch folder, so that no lock appears beside users' data. */
import fs from 'node:fs';
import type { Database } from 'node-sqlite3-wasm';
import { causeOf, Stopped, UserError } from '../../../language/errors';
import { loadLazyBundle } from '../../compute/bundles';
import { FileError, type ByteSource } from '../byte-source';
import { scratchFileFor } from '../scratch';
import type * as Library from './database.lazy';

export const SQLITE_SIGNATURE = 'SQLite format 3\0';
const LOG_SUFFIX = '-wal';

/** Windows may refuse a symbolic link, and a hard link cannot cross file systems. */
function tryToLink(file: string, alias: string): boolean {
  return [fs.symlinkSync, fs.linkSync].some((link) => {
    try {
      link(file, alias);
      return true;
    } catch {
      return false;
    }
  });
}

function withScratchName<Result>(work: (alias: string) => Result): Result {
  const alias = scratchFileFor(work);
  try {
    return work(alias);
  } finally {
    for (const suffix of ['', LOG_SUFFIX, '.lock']) {
      fs.rmSync(alias + suffix, { recursive: true, force: true });
    }
  }
}

/** Gives `work` a path at which the database can be opened for reading. */
export function withAlias<Result>(source: ByteSource, work: (alias: string) => Result): Result {
  source.read(0, 1); // Fails if the file has changed since it was opened.
  return withScratchName((alias) => {
    if (!tryToLink(source.plainPath, alias)) fs.copyFileSync(source.plainPath, alias);
    // Rows that a running program has committed may still be in its log.
    const log = source.path + LOG_SUFFIX;
    if (fs.existsSync(log)) {
      fs.copyFileSync(log, alias + LOG_SUFFIX);
      fs.chmodSync(alias + LOG_SUFFIX, 0o600);
    }
    return work(alias);
  });
}

function connected<Result>(
  file: string,
  access: 'read' | 'write',
  work: (database: Database) => Result,
): Result {
  const database = (loadLazyBundle('database') as typeof Library).connect(file, access);
  try {
    return work(database);
  } finally {
    database.close();
  }
}

export function readDatabase<Result>(
  source: ByteSource,
  work: (database: Database) => Result,
): Result {
  return withAlias(source, (alias) => connected(alias, 'read', work));
}

/** Fills the empty file `file` in one transaction. `name` is what an error calls it. */
export function writeDatabase(
  file: string,
  name: string,
  fill: (database: Database) => void,
): void {
  try {
    withScratchName((alias) =>
      connected(tryToLink(fs.realpathSync(file), alias) ? alias : file, 'write', (database) => {
        // Setting the version gives the file its header even if no table follows.
        database.exec('BEGIN; PRAGMA user_version = 0');
        fill(database);
        database.exec('COMMIT');
      }),
    );
  } catch (error) {
    if (error instanceof UserError || error instanceof Stopped) throw error;
    throw new FileError(`cannot write ${name}: ${causeOf(error)}`);
  }
}
