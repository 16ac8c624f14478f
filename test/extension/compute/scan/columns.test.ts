import { describe, expect, it } from 'vitest';
import { UNMONITORED } from '../../../../extension/compute/monitor';
import {
  countRows,
  evaluate,
  forEachBatch,
  summarize,
  type Selection,
} from '../../../../extension/compute/scan';
import type { Cell, ColumnInfo } from '../../../../extension/objects/column';
import { LazyColumn } from '../../../../extension/objects/lazy-column';
import { MemoryColumn } from '../../../../extension/objects/memory-column';
import { Table } from '../../../../extension/objects/table';
import { Stopped } from '../../../../language/errors';
import { generatedColumn } from './tables';

const column = (name: string, type: ColumnInfo['type'], cells: Cell[]) =>
  MemoryColumn.fromCells(
    { name, type, vectorLength: Array.isArray(cells[0]) ? 'variable' : undefined },
    cells,
  );

const table = new Table([
  column('x', 'float64', [0.1, 2, 3]),
  column('single', 'float32', [0.1, 2, 3]),
  column('n', 'int32', [7, undefined, 1]),
  column('id', 'int64', [2n ** 53n, 2n ** 53n + 1n, undefined]),
  column('big', 'uint64', [2n ** 53n + 1n, 2n ** 53n + 1n, 2n ** 64n - 1n]),
  column('type', 'string', ['G', 'QSO', 'G']),
  column('pt', 'float32', [[10, 30, 20], [], [5]]),
  column('q', 'int8', [[1, -1], [1], [-1]]),
  column(
    'z',
    'complex128',
    [1, 2, 3].map((real) => ({ real, imaginary: -real })),
  ),
  column('mu[0].e', 'float64', [1, 2, 3]),
  column('mu[1].e', 'float64', [10, 20, 30]),
  column('B-V', 'float64', [4, 5, 6]),
  column('y1', 'float64', [7, 8, 9]),
  new LazyColumn({ name: 'unread', type: 'float64' }, 3, () =>
    expect.unreachable('it is not named'),
  ),
]);

function valuesOf(expression: string, selection: Selection = {}) {
  return Array.from(
    evaluate(table, { expressions: [expression], ...selection }, UNMONITORED).values[0],
  );
}

describe('columns', () => {
  it.each([
    ['n / 2', [3.5, NaN, 0.5]],
    ['n % 4 + (n + 1 & 2)', [3, 0, 3]],
    ['_nl / 2 + Entries$', [3, 3, 4]],
    ['id == 9007199254740993', [0, 1, 0]],
    ['id < big', [1, 0, 0]],
    ['id != 5', [1, 1, 1]],
    ['big % 10 + ((long)id & 1)', [3, 4, 5]],
    ['type == "G"', [1, 0, 1]],
    ['!strcmp(type, "QSO") + (type[0] == \'Q\')', [0, 2, 0]],
    ['z.real * z.imag', [-1, -4, -9]],
    ['mu[1].e + `B-V` + y1', [21, 33, 45]],
    ['mu[_nl].e', [1, 20]],
    ['sum(mu.e)', [11, 22, 33]],
    ['(single + 16777216.f) - 16777216.f', [0, 2, 4]],
    ['x == 0.1f', [0, 0, 0]],
    ['pt', [10, 30, 20, 5]],
    ['pt * q + Iteration$', [10, -29, -5]],
    ['pt[1]', [30]],
    ['pt[length(pt) - 1]', [20, 5]],
    ['length(pt) > 1 ? pt[1] : -1', [30, -1, -1]],
    ['10 / (int)pt[0]', [1, 2]],
    ['sum(pt > 15) + 10 * Length$(q)', [22, 10, 10]],
    ['max(pt) - min(pt) + mean(pt)', [40, 5]],
    ['Max$(pt) + MinIf$(pt, q < 0)', [60, 0, 10]],
    ['any(pt > 25) + 2 * all(pt > 7)', [3, 2, 0]],
    ['Alt$(pt[1], -1)', [30, -1, -1]],
    ['pt / sum(pt) * 6', [1, 3, 2, 6]],
  ])('%s gives %j', (expression, values) => expect(valuesOf(expression)).toEqual(values));

  it.each([
    ['type', 'a number is needed here, not text'],
    ["type == 'G'", 'double quotes'],
    ['z', 'write z.real or z.imag'],
    ['mu[2].e', 'no column "mu[2].e"'],
    ['mu[0].ee', 'did you mean "mu[0].e"?'],
    ['B-V', 'is written `B-V`'],
    ['sum(x)', 'needs a vector column'],
    ['pt[-1]', 'has no element -1'],
  ])('%s is refused', (expression, cause) => expect(() => valuesOf(expression)).toThrow(cause));

  it('are floats beside a float in code for Histo-Scope', () => {
    expect(valuesOf('(x == 0.1f) + 2 * (x == 0.1)', { columnsAreFloats: true })).toEqual([3, 0, 0]);
  });

  it('go to a function as an array', () => {
    const declarations = 'float last(const float *v, int n) { return n ? v[n - 1] : -1; }';
    expect(valuesOf('last(pt, length(pt)) + last(mu.e, 2)', { declarations })).toEqual([
      30, 19, 35,
    ]);
  });
});

describe('a scan', () => {
  it('cuts element by element, and counts rows', () => {
    const { rows } = evaluate(table, { expressions: ['x'], cut: 'pt != 30' }, UNMONITORED);
    expect(Array.from(rows)).toEqual([0, 0, 2]);
    expect(countRows(table, { cut: 'pt != 30' }, UNMONITORED)).toBe(2);
  });

  it('runs statements after the cut, unless the cut needs them', () => {
    expect(valuesOf('k', { cut: '_nl > 0', statements: 'int k = 6 / _nl;' })).toEqual([6, 3]);
    expect(valuesOf('x', { cut: 'k > 4', statements: 'double k = 2 * x; x += k' })).toEqual([9]);
  });

  it('prints from its statements', () => {
    let printed = '';
    countRows(
      table,
      {
        statements: 'printf("%s %ld;", type, big);',
        cut: 'x < 3',
        print: (text) => (printed += text),
      },
      UNMONITORED,
    );
    expect(printed).toBe('G 9007199254740993;QSO 9007199254740993;');
  });

  it('can be stopped within an endless statement', () => {
    let safePoints = 0;
    const safePoint = () => {
      if (++safePoints > 5) throw new Stopped();
    };
    expect(() =>
      countRows(table, { statements: 'while (pt[9] != 0);' }, { ...UNMONITORED, safePoint }),
    ).toThrow(Stopped);
  });

  it('keeps to a range of rows', () => {
    expect(valuesOf('x', { rows: { first: 1, count: Infinity } })).toEqual([2, 3]);
    expect(valuesOf('x', { rows: { first: 9, count: 1 } })).toEqual([]);
    expect(() => valuesOf('x', { rows: { first: -1, count: 1 } })).toThrow('whole numbers from 0');
  });

  const long = new Table([generatedColumn('k', 'float64', 150_000, (row) => 1e9 + row)]);

  it('ends when the visitor says so', () => {
    let batches = 0;
    forEachBatch(long, { expressions: [] }, UNMONITORED, () =>
      ++batches === 2 ? 'stop' : undefined,
    );
    expect(batches).toBe(2);
  });

  it('summarises the finite values, undisturbed by a large offset', () => {
    expect(summarize(table, { expression: 'n - 4' }, UNMONITORED)).toEqual({
      count: 2,
      sum: 0,
      mean: 0,
      variance: 9,
      min: -3,
      max: 3,
      smallestPositive: 3,
      allIntegers: true,
      invalid: 1,
    });
    expect(summarize(table, { expression: 'x', cut: '0' }, UNMONITORED)).toMatchObject({
      count: 0,
      min: NaN,
      mean: NaN,
    });
    expect(summarize(long, { expression: 'k' }, UNMONITORED).variance).toBeCloseTo(
      (150_000 ** 2 - 1) / 12,
      4,
    );
  });
});
