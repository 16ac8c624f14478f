import { expect, test } from 'vitest';
import { formatCell } from '../../../extension/objects/cell-text';
import { cellAt, CHUNK_ROWS, columnToDoubles } from '../../../extension/objects/column';
import { LazyColumn } from '../../../extension/objects/lazy-column';
import { doubleColumn, MemoryColumn } from '../../../extension/objects/memory-column';
import { Table } from '../../../extension/objects/table';

test.each([
  [{ type: 'int16' }, [1, undefined, -3]],
  [{ type: 'int64' }, [9007199254740993n, undefined]],
  [{ type: 'string' }, ['a', undefined, '']],
  [{ type: 'complex128' }, [{ real: 1, imaginary: -2 }]],
  [{ type: 'uint8', vectorLength: 'variable' }, [[1, 2], [], [undefined, 3]]],
])('cells of %o come back as they went in', (info, cells) => {
  const column = MemoryColumn.fromCells({ name: 'c', ...info }, cells);
  expect(cells.map((_, row) => cellAt(column, row))).toEqual(cells);
});

test('a table grows across chunks, apart from its copies', () => {
  const values = Float64Array.from({ length: CHUNK_ROWS + 1 }, (_, row) => row);
  const table = new Table([doubleColumn('x', values)]);
  table.appendRow([-1]);
  const copy = table.clone();
  table.appendRow([-2]);
  copy.appendRow([-3]);
  expect([...columnToDoubles(table.column('x')).slice(-3)]).toEqual([CHUNK_ROWS, -1, -2]);
  expect([...columnToDoubles(copy.column('x')).slice(-3)]).toEqual([CHUNK_ROWS, -1, -3]);
});

test('a lazy column loads each chunk once, when it is first used', () => {
  const loads = [];
  const column = new LazyColumn({ name: 'x', type: 'float32' }, CHUNK_ROWS + 2, (first, rows) => {
    loads.push([first, rows]);
    return { rows, values: new Float32Array(rows).fill(0.1) };
  });
  expect(formatCell(cellAt(column, CHUNK_ROWS), 'float32')).toBe('0.1');
  cellAt(column, CHUNK_ROWS + 1);
  expect(loads).toEqual([[CHUNK_ROWS, 2]]);
});

test('a misspelt column gets the nearest name', () => {
  const table = Table.empty([{ name: 'eta1', type: 'float64' }]);
  expect(() => table.column('eat1')).toThrow('no column "eat1"; did you mean "eta1"?');
});
