import { expect, test } from 'vitest';
import { limitsOf } from '../../../webview/scene/pad-limits';
import { axis, cells, edges, histogram, LOG, pad, points, rootErrors } from '../figures';

const range = ({ min, max }) => [min, max];

test('a histogram fills x, stands on zero and has room above its error bars', () => {
  const values = [1, 100, 25];
  const { x, y, color } = limitsOf(pad([histogram(values, 2, 5, { errors: rootErrors(values) })]));
  expect([range(x), range(y), color]).toEqual([[2, 5], [0, 115.5], undefined]);
});

test('y follows the bins that a zoom leaves in view', () => {
  const { y } = limitsOf(
    pad([histogram([10, 20, 1000], 0, 3)], { x: axis('x', { min: 0, max: 2 }) }),
  );
  expect(range(y)).toEqual([0, 21]);
});

test('markers keep clear of the frame, even where a curve ends on it', () => {
  const curve = points([0, 10], [0, 1], { line: {} });
  expect(range(limitsOf(pad([curve])).x)).toEqual([0, 10]);
  expect(range(limitsOf(pad([curve, points([0, 10], [0, 1])])).x)).toEqual([-0.5, 10.5]);
});

test('NaN and infinities do not count', () => {
  expect(range(limitsOf(pad([histogram([NaN, 20, Infinity, -Infinity], 0, 4)])).y)).toEqual([
    0, 21,
  ]);
});

test('a log scale ignores a limit of zero, and shows a bin that starts there', () => {
  const { x, y } = limitsOf(
    pad([histogram([4, 8], 0, 2)], { x: axis('x', LOG), y: axis('y', { ...LOG, min: 0 }) }),
  );
  expect(range(x)).toEqual([0.5, 2]);
  expect(y.min).toBeCloseTo(2);
});

test('limits in falling order reverse the axis', () => {
  expect(limitsOf(pad([], { x: axis('x', { min: 5, max: 1 }) })).x).toMatchObject({
    min: 1,
    max: 5,
    reversed: true,
  });
});

test('the colour axis spans the visible cells', () => {
  const layer = cells(edges(4, 0, 4), edges(1, 0, 1), (x) => 10 * x);
  expect(range(limitsOf(pad([layer])).color)).toEqual([5, 35]);
  expect(range(limitsOf(pad([layer], { x: axis('x', { max: 2 }) })).color)).toEqual([5, 15]);
});

test.each([
  [[]],
  [[0, 0]],
  [[7]],
  [[-3]],
  [[NaN]],
  [[5e-324]],
  [[-1.7e308, 1.7e308]],
  [[1, 1 + 2e-16]],
])('the values %j give a usable range on both scales', (values) => {
  for (const scale of ['linear', 'log']) {
    const { x } = limitsOf(pad([points(values, values)], { x: axis('x', { scale }) }));
    expect(x.max - x.min).toBeGreaterThan(0);
    expect(x.max - x.min).toBeLessThan(Infinity);
    expect(x.min).toBeGreaterThan(scale === 'log' ? 0 : -Infinity);
  }
});
