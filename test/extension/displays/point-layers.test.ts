import { expect, it } from 'vitest';
import { plotSession, tableOf } from './figures';

const COUNT = 100_000;
const x = new Float64Array(COUNT).map((_, index) => index + 1);
const y = x.map((value) => (value === 54_321 ? 50 : Math.sin(value)));

it.each(['linx', 'logx'])('a dense scatter is a density of all its points (%s)', (scale) => {
  const { pic, layer } = plotSession({ t: tableOf({ x, y }) });
  pic(`plot2d t x y 1 ${scale}`);
  expect(layer().kind).toBe('density');
  expect(layer().values.reduce((sum, count) => sum + count, 0)).toBe(COUNT);
});

it('zooming sharpens the density, and then gives the points themselves', () => {
  const { windows, pic, layer } = plotSession({ t: tableOf({ x, y }) });
  pic('plot2d t x y');
  windows.current!.apply({ kind: 'zoom', pad: 0, x: [1, 50_000] });
  expect(layer().xEdges.at(-1)).toBe(50_000);
  windows.current!.apply({ kind: 'zoom', pad: 0, x: [10, 12] });
  expect([...layer().x]).toEqual([10, 11, 12]);
});

it('a long line is thinned without losing a spike', () => {
  const { pic, layer } = plotSession({ t: tableOf({ x, y }) });
  pic('plot2d t x y 1 cpts');
  expect(layer().x.length).toBeLessThan(COUNT / 10);
  expect(Math.max(...layer().y)).toBe(50);
});
