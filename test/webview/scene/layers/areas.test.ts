import { expect, test } from 'vitest';
import { readOut } from '../../../../webview/scene/describe';
import { heightOf, widthOf } from '../../../../webview/scene/geometry';
import { axis, cells, edges, histogram, LOG, pad } from '../../figures';
import { flatPads, numbers, rectanglesOf } from '../../wide-figures';
import { boundsOf, linesIn, marksIn, padScene, textBounds, textsIn } from '../inspect';

/** Left, right, bottom and top of an outline, in the units of the axes. */
function extentOf(line, { viewport: { x, y } }) {
  const { left, right, bottom, top } = boundsOf(line);
  return [x.value(left), x.value(right), y.value(bottom), y.value(top)].map(
    (value) => Math.round(value * 100) / 100 + 0,
  );
}

function readAt(scene, x, y) {
  const pointer = { x: scene.viewport.x.position(x), y: scene.viewport.y.position(y) };
  return readOut(scene.pad, scene.viewport, pointer).at(-1);
}

function glyphs(glyph, values) {
  const grid = cells(
    edges(values.length, 0, values.length),
    edges(1, 0, 1),
    (x) => values[Math.floor(x)],
  );
  return padScene(pad([{ ...grid, kind: 'glyphs', glyph }]));
}

test('a stacked histogram stands on its base, and reads out its own contents', () => {
  const scene = padScene(pad([histogram([1, 2], 0, 2, { base: numbers([3, 5]), fill: {} })]));
  expect(extentOf(linesIn(scene, 'histogram')[0], scene)).toEqual([0, 2, 3, 7]);
  expect(readAt(scene, 1.5, 1)).toBe('bin [1, 2): 2');
});

test('hatching has its angle and spacing, and stays inside the area', () => {
  const fill = { hatch: { angles: [30], spacing: 6 } };
  const scene = padScene(pad([histogram([5], 0, 1, { line: undefined, fill })]));
  const lines = linesIn(scene, 'histogram');
  const offsets = lines.map(([{ x, y }]) => x / 2 + (y * Math.sqrt(3)) / 2).sort((a, b) => a - b);
  for (const [from, to] of lines) {
    expect((from.y - to.y) / (to.x - from.x)).toBeCloseTo(Math.tan(Math.PI / 6));
  }
  offsets.slice(1).forEach((offset, at) => expect(offset - offsets[at]).toBeCloseTo(6));
  expect(extentOf(lines.flat(), scene)).toEqual([0, 1, 0, 5]);
});

test('a band breaks at NaN, and on a log scale runs off the bottom', () => {
  const layer = {
    kind: 'band',
    x: numbers([0, 1, 2, 3, 4]),
    low: numbers([1, 1, NaN, -1, 2]),
    high: numbers([2, 3, 3, 4, 4]),
  };
  const scene = padScene(pad([layer]));
  expect(linesIn(scene, 'band').map((line) => extentOf(line, scene))).toEqual([
    [0, 1, 1, 3],
    [3, 4, -1, 4],
  ]);
  expect(readAt(scene, 0.5, 0)).toBe('band from 1 to 2.5');
  const onLog = padScene(pad([layer], { y: axis('y', LOG) }));
  expect(boundsOf(linesIn(onLog, 'band')[1]).bottom).toBeCloseTo(onLog.viewport.frame.bottom + 8);
});

test.each([
  [
    false,
    [
      [-0.4, 0.4, 0, 3],
      [0.6, 1.4, -1.5, 0],
    ],
  ],
  [
    true,
    [
      [0, 3, -0.4, 0.4],
      [-1.5, 0, 0.6, 1.4],
    ],
  ],
])('bars, lying: %s', (lying, extents) => {
  const scene = padScene(
    pad([{ kind: 'bars', values: numbers([3, -1.5, NaN]), labels: 'values', lying }]),
  );
  expect(linesIn(scene, 'bars').map((line) => extentOf(line, scene))).toEqual(extents);
  expect(textsIn(scene, 'bars')).toEqual(['3', '−1.5']);
});

test('the areas of boxes are in proportion to the values, and negative ones are hollow', () => {
  const scene = glyphs('box', [8, 0, 2, -4]);
  const [solid, hollow] = marksIn(scene, 'glyphs', 'path');
  const areas = linesIn(scene, 'glyphs')
    .map(boundsOf)
    .map((box) => widthOf(box) * heightOf(box));
  expect(areas.map((area) => Math.round((8 * area) / areas[0]))).toEqual([8, 2, 4]);
  expect([solid.path.length, hollow.path.length, hollow.fill]).toEqual([10, 5, undefined]);
  expect(marksIn(scene, 'color-bar', 'raster')).toEqual([]);
});

test('characters rise through the digits and the letters', () => {
  expect(textsIn(glyphs('character', [0.5, 0, 2.5, 11.5, 38]), 'glyphs')).toEqual([
    '.',
    '1',
    'A',
    '*',
  ]);
});

test('a cloud has dots in proportion to the values', () => {
  const [{ pixels, columns, rows }] = marksIn(glyphs('cloud', [4, 1, 0]), 'glyphs', 'raster');
  const dots = [0, 0, 0];
  for (let at = 0; at < columns * rows; at++) {
    if (pixels[4 * at + 3] > 0) dots[Math.floor((3 * ((at % columns) + 0.5)) / columns)]++;
  }
  expect(dots[0] / ((columns * rows) / 3)).toBeCloseTo(0.5, 1);
  expect([Math.round(dots[0] / dots[1]), dots[2]]).toEqual([4, 0]);
});

test('later rectangles lie on top, and NaN ones are blank', () => {
  const layer = {
    kind: 'rectangles',
    ...rectanglesOf([
      [0, 4, 0, 4, 1],
      [1, 2, 1, 3, 9],
      [3, 4, 3, 4, NaN],
    ]),
  };
  const scene = padScene(pad([layer], { color: axis('', { map: 'grey' }) }));
  expect(marksIn(scene, 'rectangles', 'path').map(({ fill }) => fill.color)).toEqual([
    '#000000',
    '#ffffff',
  ]);
  expect(readAt(scene, 1.5, 2)).toBe('cell [1, 2) × [1, 3): 9');
});

test('an RGB image has its first row at the bottom', () => {
  const pixels = Uint8Array.of(255, 0, 0, 255, 0, 0, 255, 255);
  const scene = padScene(
    pad([{ kind: 'rgb', xEdges: edges(1, 0, 1), yEdges: edges(2, 0, 2), pixels }]),
  );
  expect([...marksIn(scene, 'rgb', 'raster')[0].pixels]).toEqual([0, 0, 255, 255, 255, 0, 0, 255]);
  expect(readAt(scene, 0.5, 0.5)).toBe('red 255, green 0, blue 0');
});

test('a graticule is white on a dark sky, and keeps its labels in a zoom', () => {
  const { sky } = flatPads();
  expect(marksIn(padScene(sky), 'graticule', 'path')[0].stroke.color).toBe('#ffffff');
  const zoomed = { ...sky, x: axis('', { min: 30, max: 80 }), y: axis('', { min: 15, max: 45 }) };
  expect(textsIn(padScene(zoomed), 'graticule')).toEqual(['60°', '30°']);
});

test('a label on the rim of the sky stands beside it, in ink', () => {
  const { sky } = flatPads();
  const equator = { points: numbers([-180, 0, 180, 0]), label: '0°', labelAt: [-180, 0] };
  const scene = padScene({
    ...sky,
    layers: [sky.layers[0], { ...sky.layers[1], lines: [equator] }],
  });
  const [label] = marksIn(scene, 'graticule', 'text');
  expect(textBounds(label).right).toBeLessThan(scene.viewport.x.position(-180));
  expect([label.color, label.halo]).toEqual(['#000000', undefined]);
});
