import { expect, test } from 'vitest';
import { UNMONITORED } from '../../../extension/compute/monitor';
import { spreadFigures, tightAxis } from '../../../extension/compute/ntuple-figures';
import { summarize } from '../../../extension/compute/scan';
import { doubleColumn } from '../../../extension/objects/memory-column';
import { Table } from '../../../extension/objects/table';

const summaryOf = (...values: number[]) =>
  summarize(
    new Table([doubleColumn('x', Float64Array.from(values))]),
    { expression: 'x' },
    UNMONITORED,
  );

test("the figures that go-hep's manual gives for the numbers 0 to 9", () => {
  const figures = Object.values(spreadFigures(summaryOf(0, 1, 2, 3, 4, 5, 6, 7, 8, 9)));
  expect(figures.map((figure) => figure.toFixed(6))).toEqual([
    '4.500000',
    '5.338539',
    '3.027650',
    '0.957427',
  ]);
});

test.each([
  [0, 9],
  [-999, 0],
  [-7, -2],
])('an axis from %d holds %d in its last bin', (min, max) => {
  const axis = tightAxis(summaryOf(min, max));
  expect([axis.bins, axis.low, axis.indexOf(max)]).toEqual([100, min, 99]);
  expect(axis.high).toBeCloseTo(max, 12);
});

test('equal values get an axis around them', () => {
  expect(tightAxis(summaryOf(3, 3))).toMatchObject({ low: 2.5, high: 3.5 });
});
