import fs from 'node:fs';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { expect, test } from 'vitest';
import { cellAt, CHUNK_ROWS } from '../../../../extension/objects/column';
import { cellsOf, tableOf } from '../in-memory';
import { expectDamageIsReported, open, roundTrip, tables, temporaryFile, VALUES } from '../on-disk';

function written(options) {
  const file = temporaryFile('other.parquet');
  fs.writeFileSync(file, Buffer.from(parquetWriteBuffer(options)));
  return file;
}

const optional = (name, more) => ({ name, repetition_type: 'OPTIONAL', ...more });
const list = (name) => [
  optional(name, { converted_type: 'LIST', num_children: 1 }),
  { name: 'list', repetition_type: 'REPEATED', num_children: 1 },
];

test('tables come back as they were written', () => {
  const file = temporaryFile('a.parquet');
  const property = fc.property(tables(VALUES, [undefined, 'variable']), (table) => {
    const read = roundTrip(file, table);
    expect(read.columns.map(({ info }) => info)).toEqual(table.columns.map(({ info }) => info));
    expect(cellsOf(read)).toEqual(cellsOf(table));
  });
  fc.assert(property, { seed: 1, numRuns: 80 });
});

test('units are kept, over several row groups', () => {
  const cells = Array.from({ length: CHUNK_ROWS + 5 }, (_, row) => row);
  const column = roundTrip(
    temporaryFile('a.parquet'),
    tableOf({ e: ['int32', cells, { unit: 'GeV' }] }),
  ).columns[0];
  expect([column.info.unit, cellAt(column, CHUNK_ROWS + 4)]).toEqual(['GeV', CHUNK_ROWS + 4]);
});

test('structs, lists of structs, dates and decimals; lists of lists are skipped', () => {
  const schema = [
    { name: 'root', num_children: 6 },
    optional('met', { num_children: 1 }),
    optional('pt', { type: 'DOUBLE' }),
    ...list('jets'),
    optional('element', { num_children: 1 }),
    optional('id', { type: 'INT32' }),
    ...list('deep'),
    ...list('element'),
    optional('element', { type: 'INT32' }),
    optional('day', { type: 'INT32', converted_type: 'DATE' }),
    optional('time', { type: 'INT64', converted_type: 'TIMESTAMP_MILLIS' }),
    optional('price', { type: 'INT64', converted_type: 'DECIMAL', scale: 2, precision: 9 }),
  ];
  const data = {
    met: [{ pt: 2.5 }, null],
    jets: [[{ id: 4 }, null, { id: 6 }], null],
    deep: [[[1]], []],
    day: [new Date('2000-01-01'), null],
    time: [new Date('2000-01-01T12:00Z'), null],
    price: [12.34, -0.5],
  };
  const columnData = Object.entries(data).map(([name, cells]) => ({ name, data: cells }));
  const { object, notices } = open(written({ schema, columnData }));
  expect(cellsOf(object)).toEqual({
    'met.pt': [2.5, NaN],
    'jets.id': [[4, undefined, 6], []],
    day: [51544, NaN],
    time: [51544.5, NaN],
    price: [12.34, -0.5],
  });
  expect(notices).toEqual([expect.stringMatching(/cannot read: deep$/)]);
});

test.each([
  ['UNCOMPRESSED', 'PLAIN'],
  ['SNAPPY', 'RLE_DICTIONARY'],
  ['GZIP', 'DELTA_BINARY_PACKED'],
  ['BROTLI', 'BYTE_STREAM_SPLIT'],
])('%s pages of %s values, in row groups that straddle chunks', (codec, encoding) => {
  const data = Array.from({ length: 70_000 }, (_, row) => (row % 11 === 0 ? null : row % 1000));
  const compressors = {
    GZIP: gzipSync,
    BROTLI: (bytes) => brotliCompressSync(bytes, { params: { 1: 1 } }),
  };
  const columnData = [{ name: 'n', type: 'INT32', data, encoding }];
  const { object } = open(
    written({ codec, compressors, columnData, rowGroupSize: 30_000, pageSize: 20_000 }),
  );
  expect(cellsOf(object).n.join()).toBe(data.join());
});

test.each(['SNAPPY', 'UNCOMPRESSED'])('damage to a file that is %s', (codec) => {
  const rows = Array.from({ length: 200 }, (_, row) => row);
  const columnData = [
    { name: 'x', data: rows.map((row) => (row % 3 ? row / 7 : null)) },
    { name: 'word', data: rows.map((row) => `w${row % 5}`) },
  ];
  expectDamageIsReported(
    written({ codec, columnData }),
    Number(process.env.TARTAN_DAMAGE_RUNS ?? 150),
  );
});
