import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UNMONITORED } from '../../../../extension/compute/monitor';
import { sortedOrder } from '../../../../extension/compute/tables/ordering';
import { rowsFrom, takeRows } from '../../../../extension/compute/tables/take-rows';
import {
  cellAt,
  CHUNK_ROWS,
  type Cell,
  type ColumnInfo,
} from '../../../../extension/objects/column';
import { LazyColumn } from '../../../../extension/objects/lazy-column';
import { MemoryColumn } from '../../../../extension/objects/memory-column';

test('any doubles sort as a stable comparison sorts them, with NaN last', () => {
  const special = fc.constantFrom(
    0,
    -0,
    NaN,
    Infinity,
    -Infinity,
    1,
    1 + 2 ** -52,
    -1,
    -1 - 2 ** -52,
  );
  const compare = (a: number, b: number) =>
    Number(Number.isNaN(a)) - Number(Number.isNaN(b)) || Number(a > b) - Number(a < b);
  const sorts = fc.property(
    fc.array(fc.oneof(fc.double(), special), { maxLength: 60, size: 'max' }),
    (values) => {
      const expected = [...values.keys()].sort((a, b) => compare(values[a], values[b]));
      expect([...sortedOrder([Float64Array.from(values)], UNMONITORED)]).toEqual(expected);
    },
  );
  fc.assert(sorts, { seed: 3, numRuns: 200 });
});

test.each<[Omit<ColumnInfo, 'name'>, (row: number) => Cell]>([
  [{ type: 'int8' }, (row) => (row === 3 ? undefined : row % 100)],
  [{ type: 'uint64' }, (row) => 2n ** 63n + BigInt(row)],
  [{ type: 'complex128' }, (row) => ({ real: row, imaginary: -row })],
  [{ type: 'string', vectorLength: 2 }, (row) => [`a${row}`, 'b']],
  [{ type: 'int16', vectorLength: 'variable' }, (row) => Array(row % 3).fill(row % 999)],
])('rows of %o are taken across chunks', (info, cellOf) => {
  const count = CHUNK_ROWS + 10;
  const column = MemoryColumn.fromCells(
    { name: 'c', ...info },
    Array.from({ length: count }, (_, row) => cellOf(row)),
  );
  const [reversed] = takeRows([column], rowsFrom(0, count).reverse(), UNMONITORED);
  for (const row of [0, 9, 10, CHUNK_ROWS - 1, CHUNK_ROWS, count - 4, count - 1]) {
    expect(cellAt(reversed, row)).toEqual(cellOf(count - 1 - row));
  }
});

test('only the chunks that hold the rows are read', () => {
  const read: number[] = [];
  const column = new LazyColumn(
    { name: 'c', type: 'float64' },
    1000 * CHUNK_ROWS,
    (first, rows) => {
      read.push(first / CHUNK_ROWS);
      return { rows, values: new Float64Array(rows).fill(first) };
    },
  );
  const [taken] = takeRows([column], rowsFrom(500 * CHUNK_ROWS - 1, 2), UNMONITORED);
  expect(read).toEqual([499, 500]);
  expect(cellAt(taken, 1)).toBe(500 * CHUNK_ROWS);
});
