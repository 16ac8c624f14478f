/** Reads tables and runs queries. Only ending its thread can stop SQLite in mid-statement. */
import type { Database, NormalQueryResult, SQLiteValue } from 'node-sqlite3-wasm';
import { serve } from '../../compute/blocking-worker';
import { ChunkBuilder } from '../../objects/chunk-builder';
import { CHUNK_ROWS, type Chunk } from '../../objects/column';
import { candidateTypes, cellOf, fits } from './cells';
import { connect } from './database.lazy';
import { quoted, type SqlType } from './names';

const MAX_RESULT_ROWS = 50_000_000;
const RESULT = 'tartan result';
const ROW_ID = '_rowid_';

export interface SqlColumn {
  readonly name: string;
  readonly type: SqlType;
}

export interface SqlTable {
  readonly columns: readonly SqlColumn[];
  readonly rowCount: number;
  /** The row id at which each chunk starts. Views and some tables have none. */
  readonly chunkStarts?: readonly SQLiteValue[];
}

export interface SqlResult extends SqlTable {
  /** For each column. */
  readonly chunks: readonly (readonly Chunk[])[];
}

function connected<Result>(file: string, work: (database: Database) => Result): Result {
  const database = connect(file, 'read');
  try {
    return work(database);
  } finally {
    database.close();
  }
}

/** The values of a query whose one column is called `value`. */
function valuesOf(
  database: Database,
  query: string,
  parameters: SQLiteValue[] = [],
): SQLiteValue[] {
  return (database.all(query, parameters) as NormalQueryResult[]).map(({ value }) => value);
}

/** Types that suit the first `sampleRows` rows. */
function columnsOf(database: Database, table: string, sampleRows: number): SqlColumn[] {
  const declared = database.all(
    'SELECT name, type FROM pragma_table_xinfo(?) WHERE hidden != 1',
    table,
  );
  return (declared as { name: string; type: string }[]).map(({ name, type }) => {
    let candidates = candidateTypes(type);
    if (candidates.length === 1) return { name, type: candidates[0] };
    const sample = `SELECT ${quoted(name)} AS value, typeof(${quoted(name)}) AS storage
      FROM ${quoted(table)} NOT INDEXED LIMIT ${sampleRows}`;
    const statement = database.prepare(sample);
    for (const { value, storage } of statement.iterate() as Iterable<NormalQueryResult>) {
      // A real number stays one, even if it happens to be whole.
      if (storage === 'real' && candidates.includes('int64')) candidates = ['float64', 'string'];
      while (!fits(value, candidates[0])) candidates = candidates.slice(1);
    }
    statement.finalize();
    return { name, type: candidates[0] };
  });
}

function pagedByRowId(database: Database, table: string): Omit<SqlTable, 'columns'> {
  const from = `FROM ${quoted(table)} WHERE ${ROW_ID} >= ?`;
  const next = `SELECT ${ROW_ID} AS value ${from} ORDER BY ${ROW_ID} LIMIT 1 OFFSET ?`;
  const chunkStarts = valuesOf(database, next, [-(2n ** 63n), 0]);
  if (chunkStarts.length === 0) return { rowCount: 0, chunkStarts };
  for (;;) {
    const last = chunkStarts[chunkStarts.length - 1];
    const [start] = valuesOf(database, next, [last, CHUNK_ROWS]);
    if (start === undefined) {
      const [rest] = valuesOf(database, `SELECT count(*) AS value ${from}`, [last]);
      return { rowCount: (chunkStarts.length - 1) * CHUNK_ROWS + Number(rest), chunkStarts };
    }
    if (Number(start) < Number(last) || start === last) {
      throw new Error('its rows are out of order');
    }
    chunkStarts.push(start);
  }
}

function requireFewRows(rowCount: number): number {
  if (rowCount <= MAX_RESULT_ROWS) return rowCount;
  throw new Error(
    `it gives more than the limit of ${MAX_RESULT_ROWS.toLocaleString('en-US')} rows`,
  );
}

function chunkOf(database: Database, table: string, column: SqlColumn, start: SQLiteValue): Chunk {
  const query = `SELECT ${quoted(column.name)} AS value FROM ${quoted(table)}
    WHERE ${ROW_ID} >= ? ORDER BY ${ROW_ID} LIMIT ${CHUNK_ROWS}`;
  const builder = new ChunkBuilder(column);
  for (const value of valuesOf(database, query, [start])) {
    if (!fits(value, column.type)) {
      const found = String(cellOf(value, 'string'));
      throw new Error(
        `column "${column.name}" starts as ${column.type} but later holds "${found}"; read it with the sql command`,
      );
    }
    builder.append(cellOf(value, column.type));
  }
  return builder.build();
}

const service = {
  /** Tables and views, without SQLite's own. */
  list: (file: string): { name: string; hasRowIds: boolean }[] =>
    connected(file, (database) => {
      const query = String.raw`SELECT list.name, list.type = 'table' AND NOT wr AS plain
        FROM sqlite_schema JOIN pragma_table_list AS list USING (name)
        WHERE list.type != 'shadow' AND name NOT LIKE 'sqlite\_%' ESCAPE '\' ORDER BY sqlite_schema.rowid`;
      const rows = database.all(query) as { name: string; plain: number }[];
      return rows.map(({ name, plain }) => ({ name, hasRowIds: plain === 1 }));
    }),

  describe: (file: string, table: string, hasRowIds: boolean): SqlTable =>
    connected(file, (database) => {
      const columns = columnsOf(database, table, CHUNK_ROWS);
      const isShadowed = columns.some(({ name }) => name.toLowerCase() === ROW_ID);
      if (hasRowIds && !isShadowed) return { columns, ...pagedByRowId(database, table) };
      const rows = `SELECT 1 FROM ${quoted(table)} LIMIT ${MAX_RESULT_ROWS + 1}`;
      const [count] = valuesOf(database, `SELECT count(*) AS value FROM (${rows})`);
      return { columns, rowCount: requireFewRows(Number(count)) };
    }),

  chunk: (file: string, table: string, column: SqlColumn, start: SQLiteValue): Chunk =>
    connected(file, (database) => chunkOf(database, table, column, start)),

  /** As a subquery, nothing but a SELECT can run. Without `known` columns, every row decides the types. */
  select: (file: string, query: string, known?: readonly SqlColumn[]): SqlResult =>
    connected(file, (database) => {
      database.run(
        `CREATE TEMP TABLE ${quoted(RESULT)} AS SELECT * FROM (\n${query}\n) LIMIT ${MAX_RESULT_ROWS + 1}`,
      );
      const { rowCount, chunkStarts = [] } = pagedByRowId(database, RESULT);
      const columns = known ?? columnsOf(database, RESULT, requireFewRows(rowCount));
      const chunks = columns.map((column) =>
        chunkStarts.map((start) => chunkOf(database, RESULT, column, start)),
      );
      return { columns, rowCount, chunks };
    }),
};

export type SqliteService = typeof service;

serve(service);
