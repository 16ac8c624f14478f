import { expect, test } from 'vitest';
import { readOut } from '../../../webview/scene/describe';
import { cells, edges, hillContours, histogram, pad, points, rootErrors } from '../figures';
import { padScene } from './inspect';

function readings(layers, x, y) {
  const { pad: shown, viewport } = padScene(pad(layers));
  return readOut(shown, viewport, { x: viewport.x.position(x), y: viewport.y.position(y) }).slice(
    1,
  );
}

test('a bin reads as its range, content and error', () => {
  const values = [4, 9, 2];
  expect(readings([histogram(values, 0, 0.3, { errors: rootErrors(values) })], 0.15, 1)).toEqual([
    'bin [0.1, 0.2): 9 ± 3',
  ]);
});

test('overlays are named, and unequal errors are given both', () => {
  const errors = { below: Float64Array.of(1), above: Float64Array.of(2) };
  const layers = [
    histogram([NaN], 0, 1, { name: 'a' }),
    histogram([5], 0, 1, { name: 'b', errors }),
  ];
  expect(readings(layers, 0.5, 1)).toEqual(['a, bin [0, 1): NaN', 'b, bin [0, 1): 5 +2 −1']);
});

test.each([
  [Float32Array.of(0.1), '0.1'],
  [Float32Array.of(3.3e20), '3.3e+20'],
  [Float64Array.of(Math.fround(1234.567)), '1234.567'],
  [Float64Array.of(123456789012), '123456789012'],
  [Float64Array.of(0.1 + 0.2), '0.3'],
])('the cell %s reads %s', (values, text) => {
  const layer = { ...cells(edges(1, 0, 2), edges(1, 4, 6), () => 0), values };
  expect(readings([layer], 1, 5)).toEqual([`cell [0, 2) × [4, 6): ${text}`]);
});

test('a pixel of an image reads as its coordinates', () => {
  const layer = cells(edges(3, 0.5, 3.5), edges(3, 0.5, 3.5), (x, y) => 10 * x + y);
  expect(readings([layer], 2.2, 2.9)).toEqual(['pixel (2, 3): 23']);
});

test('the nearest point is named only when it is near', () => {
  const layer = points([0, 1, 1.02, 10], [0, 2, 2.5, 10]);
  expect(readings([layer], 1, 2.4)).toEqual(['point (1.02, 2.5)']);
  expect(readings([layer], 8, 2)).toEqual([]);
});

test('a sampled curve is read to the digits that a pixel tells apart', () => {
  const layer = { ...points([0, 1 / 3, 1], [0, 204.61084790978, 400]), isSampled: true };
  expect(readings([layer], 1 / 3, 204)).toEqual([
    expect.stringMatching(/^20[\d.]{1,3} at 0\.333$/),
  ]);
});

test('a contour under the pointer gives its level', () => {
  const layer = hillContours([10, 50]);
  expect(readings([layer], ...layer.levels[1].lines[0].subarray(0, 2))).toEqual(['contour 50']);
});
