import { expect, test } from 'vitest';
import { contains, grow } from '../../../../webview/scene/geometry';
import { polylinesOf } from '../../../../webview/scene/paths';
import { axis, LOG, pad, points } from '../../figures';
import { marksIn, padScene } from '../inspect';

const linesOf = (scene) => polylinesOf(marksIn(scene, 'points', 'path')[0].path);

test('a line breaks at NaN and, on a log scale, at zero; a lone point becomes a dot', () => {
  const layer = points([1, 2, 3, 4, 5, 6, 7], [1, 2, NaN, 3, 0, 4, 5], { line: {} });
  const scene = padScene(pad([layer], { y: axis('y', LOG) }));
  expect(linesOf(scene).map((line) => line.length)).toEqual([2, 2]);
  expect(marksIn(scene, 'points', 'stamps')[0].places).toHaveLength(1);
});

test('a deep zoom between two points keeps the line true and near the frame', () => {
  const zoom = axis('', { min: 0.5, max: 0.500001 });
  const scene = padScene(pad([points([0, 1], [0, 1], { line: {} })], { x: zoom, y: zoom }));
  const { x, y, frame } = scene.viewport;
  const [line] = linesOf(scene);
  expect(line).toHaveLength(2);
  for (const point of line) {
    expect(contains(grow(frame, 10), point)).toBe(true);
    expect(y.value(point.y)).toBeCloseTo(x.value(point.x), 10);
  }
});
