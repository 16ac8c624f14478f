import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { Database } from 'node-sqlite3-wasm';
import { describe, expect, test } from 'vitest';
import { Stopped } from '../../../../language/errors';
import { cellAt } from '../../../../extension/objects/column';
import { hasShared, sharedPath } from '../../../support/outside';
import { testSession } from '../../../support/session';
import { cellsOf, tableOf } from '../in-memory';
import { expectDamageIsReported, open, roundTrip, tables, temporaryFile, VALUES } from '../on-disk';

function databaseOf(statements: string) {
  const file = temporaryFile('runs.db');
  const database = new Database(file);
  database.exec(statements);
  database.close();
  return file;
}

const counting = (rows: number) =>
  `WITH RECURSIVE c(n) AS (VALUES (1) UNION ALL SELECT n + 1 FROM c LIMIT ${rows})`;
const POINTS =
  'CREATE TABLE points (x INTEGER, y REAL, z); INSERT INTO points VALUES (1, 2.5, 5), (2, 4.5, 20), (3, NULL, 30);';

describe('files', () => {
  test('tables come back with their types and names', () => {
    const file = temporaryFile('a.sqlite');
    const signedZero = (value) => value + 0; // SQLite has no negative zero.
    const values = {
      ...VALUES,
      uint64: fc.bigInt(0n, 2n ** 63n - 1n),
      float32: fc.float().map(signedZero),
      float64: fc.double().map(signedZero),
    };
    const property = fc.property(tables(values), (table) => {
      const read = roundTrip(file, table);
      expect(read.columns.map(({ info }) => info)).toEqual(table.columns.map(({ info }) => info));
      expect(cellsOf(read)).toEqual(cellsOf(table));
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
    expect(fs.readdirSync(path.dirname(file))).toEqual(['a.sqlite']);
  });

  test('a histogram has the columns that it has as text, with both of its errors', () => {
    const { hsx, folder } = testSession();
    hsx(`set h [hs::create_1d_hist 1 h {} x y 1 0 2]
      hs::1d_hist_block_fill $h 5 3 2
      tartan::save $h h.sqlite`);
    expect(cellsOf(open(path.join(folder, 'h.sqlite')).entries[0].object)).toEqual({
      x_low: [0],
      x_high: [2],
      content: [5],
      error_up: [3],
      error_down: [2],
    });
  });

  test('vectors are written as JSON, and what cannot be held is refused', () => {
    const file = temporaryFile('a.db');
    const vectors = tableOf({ v: ['int64', [[1n, undefined], []], { vectorLength: 'variable' }] });
    expect(cellsOf(roundTrip(file, vectors))).toEqual({ v: ['[1,null]', '[]'] });
    expect(() => roundTrip(file, tableOf({ id: ['uint64', [2n ** 63n]] }))).toThrow(
      'too large for SQLite',
    );
  });

  test('loose types, views, and tables without row ids', () => {
    const { entries, notices } = open(
      databaseOf(`CREATE TABLE loose (whole, real INTEGER, gap REAL, mixed, bytes BLOB);
        INSERT INTO loose VALUES (1, 1, '', 1, x'0aff'), (NULL, 1.5, 2, 'two', NULL);
        CREATE VIEW doubled AS SELECT 2 * real AS twice FROM loose; CREATE VIEW broken AS SELECT * FROM gone;
        CREATE TABLE keyed (k TEXT PRIMARY KEY, v) WITHOUT ROWID; INSERT INTO keyed VALUES ('b', 1), ('a', 2)`),
    );
    expect(entries.map(({ object }) => cellsOf(object))).toEqual([
      {
        whole: [1n, undefined],
        real: [1, 1.5],
        gap: [NaN, 2],
        mixed: ['1', 'two'],
        bytes: ['0aff', undefined],
      },
      { twice: [2, 3] },
      { k: ['a', 'b'], v: [2n, 1n] },
    ]);
    expect(notices).toEqual([expect.stringContaining('broken (no such table')]);
  });

  test('chunks follow sparse row ids, and a late misfit is named', () => {
    const { object } = open(
      databaseOf(
        `CREATE TABLE t (id INTEGER PRIMARY KEY, v); ${counting(70_000)} INSERT INTO t SELECT 3 * n, iif(n = 70000, 'late', n) FROM c`,
      ),
    );
    expect([object.rowCount, cellAt(object.column('id'), 69_999)]).toEqual([70_000, 210_000n]);
    expect(() => cellAt(object.column('v'), 69_999)).toThrow(
      'runs.db, table t: column "v" starts as int64 but later holds "late"',
    );
  });

  test('rows that are still in the write-ahead log are read', () => {
    const file = temporaryFile('live.db');
    const database = new Database(file);
    database.exec(`PRAGMA locking_mode = EXCLUSIVE; PRAGMA journal_mode = WAL; ${POINTS}`);
    expect(cellsOf(open(file).object).x).toEqual([1n, 2n, 3n]);
    database.close();
    expect(open(file).object.rowCount).toBe(3);
  });

  test('damage', () => {
    const file = databaseOf(
      `PRAGMA page_size = 512; ${POINTS} ${counting(200)} INSERT INTO points SELECT n, n / 3.0, 'row' FROM c`,
    );
    expectDamageIsReported(file, Number(process.env.TARTAN_DAMAGE_RUNS ?? 100));
  });
});

describe('queries', () => {
  const plainNumber = (cell) => (typeof cell === 'bigint' ? Number(cell) : cell);
  const CSV = { 'points.csv': 'x,y,z\n1,2.5,5\n2,4.5,20\n3,,30\n' };

  test.each([
    ['x, y where z > 10', { x: [2, 3], y: [4.5, NaN] }],
    ['* ORDER BY z DESC LIMIT 1;', { x: [3], y: [NaN], z: [30] }],
    ['SELECT count(*) AS n, avg(y) AS mean FROM points', { n: [3], mean: [3.5] }],
    [
      "x, 'where' AS word from points where x in (select max(x) from points)",
      { x: [3], word: ['where'] },
    ],
    ['y where 0', { y: [] }],
  ])('%s', (query, cells) => {
    const { hsx, store } = testSession(CSV);
    for (const file of ['points.csv', databaseOf(POINTS)]) {
      const { object } = store.byId(Number(hsx(`tartan::sql {${file}} {${query}}`)));
      // Text files hold doubles where the database holds integers.
      const found = Object.entries(cellsOf(object)).map(([name, values]) => [
        name,
        values.map(plainNumber),
      ]);
      expect(Object.fromEntries(found)).toEqual(cells);
    }
  });

  test.each([
    ['DELETE FROM points', 'cannot change the file'],
    ['x; DROP TABLE points', 'cannot change the file'],
    ['SELECT 1) UNION SELECT (2', 'parentheses'],
    ['xx', 'no such column: xx; did you mean "x"'],
    ['x from csv', 'no such table: csv; there are: points'],
  ])('%s is refused', (query, message) => {
    const { pic, store } = testSession(CSV);
    expect(() => pic(`sql result points.csv "${query}"`)).toThrow(message);
    expect(store.items()).toEqual([]);
  });

  test('an endless query can be stopped, and leaves no lock', () => {
    const { hsx, stopAfter } = testSession();
    const file = databaseOf(POINTS);
    stopAfter(20);
    expect(() => hsx(`tartan::sql {${file}} {${counting(-1)} SELECT max(n) FROM c}`)).toThrow(
      Stopped,
    );
    expect(fs.readdirSync(path.dirname(file))).toEqual(['runs.db']);
    expect(hsx(`hs::num_entries [tartan::sql {${file}} x]`)).toBe('3');
  });

  test.skipIf(!hasShared)("the figures of go-hep's manual", () => {
    const { pic, store } = testSession();
    const file = sharedPath('data', 'csv-ntup', 'simple-with-header.csv');
    const variance = '(avg(f * f) - avg(f) * avg(f)) / (count(f) - 1)';
    pic(
      `sql s ${file} "avg(i), sqrt(avg(i * i)), sqrt(count(f) * ${variance}), sqrt(${variance})"`,
    );
    const figures = Object.values(cellsOf(store.require('s').object)).map(([value]) =>
      value.toFixed(6),
    );
    expect(figures).toEqual(['4.500000', '5.338539', '3.027650', '0.957427']);
  });
});
