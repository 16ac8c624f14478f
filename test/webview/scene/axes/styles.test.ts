import { expect, test } from 'vitest';
import { ColorScale } from '../../../../webview/scene/axes/color-scale';
import { PIAPP_TABLE_NAMES, shadesOf } from '../../../../webview/scene/color-maps';
import { readOut } from '../../../../webview/scene/describe';
import { centerOf, encloses, grow } from '../../../../webview/scene/geometry';
import { axis, cells, edges, hills, pad } from '../../figures';
import { numbers } from '../../wide-figures';
import { boundsOf, linesIn, marksIn, padScene, textsIn } from '../inspect';

const seconds = (date) => Date.parse(date) / 1000;

function labelsOf(settings, size) {
  return textsIn(padScene(pad([], { x: axis('', settings) }), size), 'x-axis').join('|');
}

test.each([
  [
    '2024-03-05T22:00Z',
    '2024-03-06T02:00Z',
    '22:00|22:30|23:00|23:30|6 Mar|00:30|01:00|01:30|02:00|2024-03-05 UTC',
  ],
  ['2023-10-15T00:00Z', '2024-03-10T00:00Z', 'Nov 2023|Dec 2023|Jan 2024|Feb 2024|Mar 2024'],
  ['1958-01-01T00:00Z', '2001-01-01T00:00Z', '1960|1965|1970|1975|1980|1985|1990|1995|2000'],
])('times from %s to %s', (from, to, labels) => {
  expect(labelsOf({ time: true, min: seconds(from), max: seconds(to) })).toBe(labels);
});

test('ticks follow a count or given values, and may have no labels', () => {
  expect(labelsOf({ min: 0, max: 100, tickCount: 3 })).toBe('0|50|100');
  expect(labelsOf({ min: 0, max: 1, tickValues: [0, 1 / 3, 1, 2] })).toBe('0|0.33333|1');
  expect(labelsOf({ min: 0, max: 1, tickLabels: false })).toBe('');
});

test('categories slant when they are crowded', () => {
  const x = axis('', { min: -0.5, max: 2.5, categories: ['electrons', 'missing energy', 'jets'] });
  const anglesAt = (width) =>
    marksIn(padScene(pad([], { x }), { width }), 'x-axis', 'text').map(({ angle }) => angle);
  expect(anglesAt(640)).toEqual([undefined, undefined, undefined]);
  expect(anglesAt(220)).toEqual([-45, -45, -45]);
});

test('ticks point the way that is asked for, and axes may cross or be absent', () => {
  const sceneWith = (axes) => padScene(pad([], { x: axis('x', { min: -1, max: 3 }), axes }));
  const staysInside = (scene) =>
    encloses(grow(scene.viewport.frame, 0.1), boundsOf(linesIn(scene, 'x-axis').flat()));
  expect(['inside', 'outside', 'both'].map((ticks) => staysInside(sceneWith({ ticks })))).toEqual([
    true,
    false,
    false,
  ]);
  expect(linesIn(sceneWith({ ticks: 'none' }), 'x-axis')).toEqual([]);
  const crossed = sceneWith({ frame: 'centered' });
  expect(centerOf(boundsOf(linesIn(crossed, 'y-axis').flat())).x).toBeCloseTo(
    crossed.viewport.x.position(0),
  );
  expect(textsIn(sceneWith({ frame: 'none' }), 'pad')).toEqual([]);
});

test.each([
  ['left', (bar, frame) => bar.right < frame.left],
  ['right', (bar, frame) => bar.left > frame.right],
  ['top', (bar, frame) => bar.bottom < frame.top],
  ['bottom', (bar, frame) => bar.top > frame.bottom],
])('a colour bar at the %s', (bar, isThere) => {
  const scene = padScene(
    pad([cells(edges(4, 0, 1), edges(4, 0, 1), hills)], { color: axis('', { bar }) }),
  );
  expect(isThere(marksIn(scene, 'color-bar', 'raster')[0].area, scene.viewport.frame)).toBe(true);
});

test.each([
  [undefined, 64],
  ['sqrt', 128],
  ['square', 16],
])('the stretch %s', (stretch, grey) => {
  const colors = new ColorScale({ min: -4, max: 12, scale: 'linear' }, { map: 'grey', stretch });
  expect([-4, 0, 12].map((value) => colors.shadeOf(value)[0])).toEqual([0, grey, 255]);
});

test("piapp's tables all differ, and have the steps that they are named for", () => {
  expect(new Set(PIAPP_TABLE_NAMES.map((name) => String(shadesOf(name)))).size).toBe(
    PIAPP_TABLE_NAMES.length,
  );
  expect(['grey32', 'colbr128_r', 'multicol16'].map((name) => shadesOf(name).length)).toEqual([
    32, 128, 16,
  ]);
});

test('sky coordinates are interpolated across 0°', () => {
  const world = {
    names: ['RA', 'Dec'],
    x: numbers([0, 1]),
    y: numbers([0, 1]),
    longitudes: numbers([0.1, 359.7, 0.1, 359.7]),
    latitudes: numbers([-0.6, -0.6, -0.4, -0.4]),
    sexagesimal: true,
  };
  const scene = padScene(pad([], { world }));
  expect(readOut(scene.pad, scene.viewport, centerOf(scene.viewport.frame))[1]).toBe(
    'RA = 359.9000°, Dec = -0.5000° (23:59:36.00 −00:30:00.0)',
  );
});
