import { expect, test } from 'vitest';
import { UNMONITORED } from '../../../../extension/compute/monitor';
import { statisticsOf } from '../../../../extension/engine/views/column-statistics';
import { cellsOf, shapeOf } from '../../../../extension/engine/views/table-cells';
import { LazyColumn } from '../../../../extension/objects/lazy-column';
import { Table } from '../../../../extension/objects/table';
import { startEngine } from '../fixture';

const ALL = { firstRow: 0, rows: 100, firstColumn: 0, columns: 100 };

function tableOf(info, cells) {
  const table = Table.empty([{ name: 'x', ...info }]);
  for (const cell of cells) table.appendRow([cell]);
  return table;
}

const shown = (info, cells) => cellsOf(tableOf(info, cells), ALL, UNMONITORED)[0];
const figures = (info, cells) =>
  Object.fromEntries(statisticsOf(tableOf(info, cells).columns[0], UNMONITORED));

test('cells are exact, short, and tell a missing value from an empty one', () => {
  expect(shown({ type: 'int64' }, [2n ** 63n - 1n, undefined])).toEqual([
    '9223372036854775807',
    null,
  ]);
  expect(shown({ type: 'float32' }, [0.1, NaN])).toEqual(['0.1', 'NaN']);
  expect(shown({ type: 'string' }, ['<b>', ''])).toEqual(['<b>', '']);
  const vectors = shown({ type: 'int16', vectorLength: 'variable' }, [
    [1, undefined],
    [],
    Array(150).fill(0),
  ]);
  expect(vectors).toEqual(['[1, –]', '[]', expect.stringMatching(/0, … 50 more]$/)]);
});

test('of a billion rows, only the chunk and the columns in view are loaded', () => {
  const loads = [];
  const column = (name) =>
    new LazyColumn({ name, type: 'float64', unit: 's' }, 1e9, (first, rows) => {
      loads.push(name);
      return { rows, values: Float64Array.from({ length: rows }, (_, row) => first + row) };
    });
  const table = new Table(['a', 'b', 'c'].map(column));
  expect(shapeOf(table).columns[0]).toEqual({
    name: 'a',
    detail: 'float64 · s',
    alignment: 'right',
  });
  const range = { firstRow: 1e9 - 2, rows: 50, firstColumn: 1, columns: 1 };
  expect(cellsOf(table, range, UNMONITORED)).toEqual([['999999998', '999999999']]);
  expect(loads).toEqual(['b']);
});

test('statistics keep their digits far from zero, and across chunks', () => {
  const big = 2n ** 62n;
  expect(figures({ type: 'int64' }, [big + 1n, undefined, big + 2n, big + 3n])).toMatchObject({
    'Missing or not finite': '1',
    Minimum: String(big + 1n),
    Maximum: String(big + 3n),
    Mean: String(big + 2n),
    'Standard deviation': '1',
    Sum: String(3n * big + 6n),
  });
  const count = 100_000;
  const ramp = figures(
    { type: 'float64' },
    Array.from({ length: count }, (_, row) => 1e10 + row),
  );
  expect(ramp.Mean).toBe('10000049999.5');
  expect(Number(ramp['Standard deviation'])).toBeCloseTo(Math.sqrt((count * (count + 1)) / 12), 4);
});

test('statistics of text, vectors, complex numbers and nothing', () => {
  expect(figures({ type: 'string' }, ['a', 'b', 'a'])).toEqual({
    Values: '3',
    Missing: '0',
    Distinct: '2',
  });
  expect(
    figures({ type: 'float32', vectorLength: 2 }, [
      [0.1, NaN],
      [2, 3],
    ]),
  ).toMatchObject({ Values: '3', Minimum: '0.1' });
  expect(figures({ type: 'complex64' }, [{ real: 3, imaginary: 4 }])).toMatchObject({
    Moduli: '1',
    Mean: '5',
  });
  expect(Object.values(figures({ type: 'float64' }, []))).toEqual(['0', '0']);
});

test('the engine shows any object as a table, follows its changes, and gives its header', async () => {
  const { client, pic, item } = startEngine();
  await pic('newvec v 3 x nodisp\nnewh1d h 0 3 3\nsave v v.fits\nopen v.fits image');
  const { id } = item('h');
  const firstColumn = (await client.request('tableShape', id)).columns.findIndex(
    ({ name }) => name === 'val',
  );
  const contents = () => client.request('tableCells', id, { ...ALL, firstColumn, columns: 1 });
  expect(await contents()).toEqual([['0', '0', '0']]);
  await pic('projh1d h v val');
  expect(await contents()).toEqual([['1', '1', '1']]);
  expect(await client.request('columnStatistics', id, firstColumn)).toContainEqual(['Sum', '3']);
  const header = await client.request('headerLines', item('image').id);
  expect(header.map(([key, value]) => `${key}=${value}`)).toContain('NAXIS1=3');
});
