import fc from 'fast-check';
import { expect, it } from 'vitest';
import { UNMONITORED } from '../../../../extension/compute/monitor';
import { evaluate, type Evaluation } from '../../../../extension/compute/scan';
import { compileSelection, expressionSources } from '../../../../extension/compute/scan/compile';
import { simdKernel } from '../../../../extension/compute/scan/simd/simd-kernel';
import { Table } from '../../../../extension/objects/table';
import { isComplex, NUMERIC_TYPES } from '../../../../extension/objects/value-types';
import { expressions, ROWS } from '../../../language/c/generated';
import { generatedColumn } from './tables';

const awkward = new Table(
  (['x', 'y', 'z'] as const).map((name) =>
    generatedColumn(name, 'float64', ROWS.length, (row) => ROWS[row][name]),
  ),
);

function isVectorized(table: Table, evaluation: Evaluation) {
  const program = compileSelection(table, evaluation, expressionSources(evaluation.expressions));
  return simdKernel({ program, axes: [], keys: 'rows' }) !== undefined;
}

/** Makes sure that both back ends ran, and that they agree. */
function evaluateTwice(table: Table, evaluation: Evaluation) {
  expect(isVectorized(table, evaluation)).toBe(true);
  const [fast, general] = [true, false].map((vectorizes) => {
    const { rows, values } = evaluate(table, { ...evaluation, vectorizes }, UNMONITORED);
    return [rows, ...values].map((array) => Array.from(array));
  });
  expect(fast).toEqual(general);
  return fast;
}

it('gives the values of the reference on both back ends', () => {
  const generated = expressions({ isVectorizable: true });
  const agree = fc.property(generated, generated, (value, cut) => {
    const [, values] = evaluateTwice(awkward, { expressions: [value.text], cut: cut.text });
    const passed = ROWS.filter((row) => Number(cut.at(row)) !== 0);
    expect(values).toEqual(passed.map((row) => Number(value.at(row))));
  });
  fc.assert(agree, { seed: 5, numRuns: 300 });
});

it('agrees on every library function that has a vector form', () => {
  const unary = 'rint nearbyint round isnan isinf isfinite deg2rad rad2deg sqrtf abs'.split(' ');
  const others = [
    'fmin(x, y)',
    'fmax(x, y)',
    'pow(x, 2)',
    'min((int)x, 3)',
    '(bool)x',
    '_nl * 0.5',
  ];
  const [rows] = evaluateTwice(awkward, {
    expressions: [...unary.map((name) => `${name}(x)`), ...others],
    cut: '_nl < 50',
    rows: { first: 3, count: 99 },
  });
  expect(rows).toHaveLength(47);
});

it('inlines functions and statements that only choose and assign', () => {
  const [, values] = evaluateTwice(awkward, {
    declarations: `double clamp(double v, double low, double high) {
      double result;
      if (v < low) return low; else if (v > high) { result = high; } else result += v;
      return result; }`,
    statements: 'float a = clamp(x, -1, 100); if (y > 0) a += clamp(y, 0, 1); z *= 2;',
    expressions: ['clamp(x, -1, 100)', 'a + z'],
  });
  expect(values).toEqual(ROWS.map(({ x }) => Math.min(Math.max(x + 0, -1), 100) + 0));
});

it.each(NUMERIC_TYPES.filter((type) => !isComplex(type)))('reads a column of %s', (type) => {
  const cells = [0, 1, -1, 127, -128, 40_000, -(2 ** 31), 2 ** 53 + 2, 7];
  const column = generatedColumn('c', type, cells.length, (row) =>
    type.endsWith('int64') ? BigInt(cells[row]) : cells[row],
  );
  const [, values] = evaluateTwice(new Table([column]), {
    expressions: ['c', 'c > 100', 'c * 1.f'],
  });
  expect(values).toEqual(Array.from<unknown, number>(column.chunk(0).values, Number));
});

it.each(['sin(x)', '(long)x', '7 / (int)x', 'drand01()'])('leaves %s to JavaScript', (text) => {
  expect(isVectorized(awkward, { expressions: [text] })).toBe(false);
});
