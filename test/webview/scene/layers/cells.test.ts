import { expect, test } from 'vitest';
import { COLOR_MAP_NAMES, reversedColorMap, shadesOf } from '../../../../webview/scene/color-maps';
import { heightOf, widthOf } from '../../../../webview/scene/geometry';
import { axis, cells, edges, LOG, pad } from '../../figures';
import { marksIn, padScene } from '../inspect';

const GREY = { color: axis('', { map: 'grey', min: 0, max: 256 }) };

/** The grey level at a place in the data, or undefined where nothing is painted. */
function greyAt(scene, x, y) {
  const [{ area, columns, rows, pixels }] = marksIn(scene, 'data', 'raster');
  const column = Math.floor(((scene.viewport.x.position(x) - area.left) / widthOf(area)) * columns);
  const row = Math.floor(((scene.viewport.y.position(y) - area.top) / heightOf(area)) * rows);
  const [grey, , , alpha] = pixels.subarray(4 * (row * columns + column));
  return alpha > 0 ? grey : undefined;
}

test.each([
  ['even', [1, 2, 3, 4], {}],
  ['uneven', [1, 1.5, 7, 8], {}],
  ['reversed', [1, 2, 3, 4], { reversed: true }],
  ['uneven and reversed', [1, 1.5, 7, 8], { reversed: true }],
  ['log', [1, 2, 3, 4], LOG],
  ['log from zero', [0, 2, 4, 6], LOG],
])('each cell lies between its edges on %s axes', (_, list, more) => {
  const bounds = Float64Array.from(list);
  const layer = { kind: 'cells', xEdges: bounds, yEdges: bounds, values: edges(8, 10, 90) };
  const scene = padScene(pad([layer], { ...GREY, x: axis('x', more), y: axis('y', more) }));
  const belowEdges = list.slice(1).map((edge) => edge - 0.03);
  expect(belowEdges.flatMap((y) => belowEdges.map((x) => greyAt(scene, x, y)))).toEqual([
    ...layer.values,
  ]);
  expect(greyAt(scene, list[1] + 0.03, list[2] + 0.03)).toBe(80);
});

test('NaN is blank, and zero only where the layer asks', () => {
  const row = (more) => {
    const layer = cells(edges(3, 0, 3), edges(1, 0, 1), (x) => [NaN, 0, 9][Math.floor(x)], more);
    return [0.5, 1.5, 2.5].map((x) => greyAt(padScene(pad([layer], GREY)), x, 0.5));
  };
  expect(row({})).toEqual([undefined, 0, 9]);
  expect(row({ blankZeros: true })).toEqual([undefined, undefined, 9]);
});

test('a lone entry shows although there are more cells than pixels', () => {
  const layer = cells(edges(9000, 0, 9000), edges(1, 0, 1), (x) => (x === 4321.5 ? 200 : 0), {
    blankZeros: true,
  });
  expect(greyAt(padScene(pad([layer], GREY)), 4321.5, 0.5)).toBe(200);
});

test('a zoom deep into one cell paints no more than the frame', () => {
  const zoom = axis('', { min: 0.5, max: 0.500001 });
  const scene = padScene(
    pad([cells(edges(2, 0, 2), edges(2, 0, 2), () => 7)], { x: zoom, y: zoom }),
  );
  expect(marksIn(scene, 'data', 'raster')[0].area).toEqual(scene.viewport.frame);
});

test('colour maps: viridis by default, all different, each reversible', () => {
  expect(shadesOf()[0]).toEqual([0x44, 0x01, 0x54]);
  expect(new Set(COLOR_MAP_NAMES.map((name) => shadesOf(name).join())).size).toBe(
    COLOR_MAP_NAMES.length,
  );
  expect(shadesOf(reversedColorMap('grey'))[0]).toEqual([255, 255, 255]);
  expect(reversedColorMap(reversedColorMap('magma'))).toBe('magma');
});
