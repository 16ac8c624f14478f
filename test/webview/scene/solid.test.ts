import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encloses, grow } from '../../../webview/scene/geometry';
import { axis, cells, edges, pad } from '../figures';
import { numbers, rectanglesOf, solidPads } from '../wide-figures';
import { boundsOf, linesIn, marksIn, padScene, textsIn } from './inspect';

const RED_AND_BLUE = axis('', { min: 0, max: 3, colors: ['#ff0000', '#0000ff'] });

/** Which of the two colours is painted last. */
function nearest(layerCells, view) {
  const layer = { kind: 'lego', cells: layerCells, colorByValue: true };
  const { color } = marksIn(
    padScene(pad([layer], { view, color: RED_AND_BLUE })),
    'data',
    'path',
  ).at(-1).fill;
  return color.slice(1, 3) > color.slice(5) ? 'red' : 'blue';
}

test('near towers are painted over far ones', () => {
  const pair = cells(edges(1, 0, 1), edges(2, 0, 2), (_, y) => (y < 1 ? 1 : 2));
  expect([10, 190].map((azimuth) => nearest(pair, { azimuth, elevation: 30 }))).toEqual([
    'red',
    'blue',
  ]);
});

test('a long wall hides a tower behind its near end, though its middle is further away', () => {
  const wallAndTower = rectanglesOf([
    [0, 10, 0, 1, 1],
    [0, 1, 1, 2, 2],
    [9, 10, 9, 10, 0],
  ]);
  expect(nearest(wallAndTower, { azimuth: -45, elevation: 30 })).toBe('red');
});

test('seen from the front, x runs to the right and z upwards', () => {
  const layer = { kind: 'points-3d', x: numbers([0, 1]), y: numbers([0, 0]), z: numbers([0, 1]) };
  const scene = padScene(pad([layer], { view: { azimuth: 0, elevation: 0 }, z: axis('z') }));
  const [low, high] = marksIn(scene, 'data', 'stamps')
    .flatMap(({ places }) => places)
    .sort((a, b) => a.x - b.x);
  expect(high.y).toBeLessThan(low.y - 100);
  expect(textsIn(scene, 'axis-labels').filter((text) => /[xyz]/.test(text))).toEqual(['x', 'z']);
});

test('a surface has a face for each square without NaN', () => {
  const layer = {
    kind: 'surface',
    x: edges(2, 0, 1),
    y: edges(2, 0, 1),
    values: numbers([NaN, 1, 2, 3, 4, 5, 6, 7, 8]),
  };
  expect(marksIn(padScene(pad([layer])), 'data', 'path')).toHaveLength(3);
});

test('a box of an eighth of the value has half the side', () => {
  const layer = {
    kind: 'voxels',
    xEdges: edges(3, 0, 3),
    yEdges: edges(1, 0, 1),
    zEdges: edges(1, 0, 1),
    values: numbers([8, 0, 1]),
  };
  const faces = linesIn(padScene(pad([layer], { view: { azimuth: 0, elevation: 90 } })), 'data');
  const widths = new Set(faces.map(boundsOf).map(({ left, right }) => Math.round(right - left)));
  const [large, small] = [...widths].filter((width) => width > 0).sort((a, b) => b - a);
  expect([faces.length, Math.round(large / small)]).toEqual([6, 2]);
});

test('every kind stays inside its frame, as vectors, from any side', () => {
  const { coloredSurface, unevenLego, voxels, helix } = solidPads();
  const view = fc.record({
    azimuth: fc.integer({ min: -360, max: 360 }),
    elevation: fc.integer({ min: -90, max: 90 }),
  });
  const property = fc.property(
    fc.constantFrom(coloredSurface, unevenLego, voxels, helix),
    view,
    (one, angles) => {
      const scene = padScene({ ...one, view: angles });
      const corners = linesIn(scene, 'data').flat();
      expect(corners.length).toBeGreaterThan(50);
      expect(encloses(grow(scene.viewport.frame, 1), boundsOf(corners))).toBe(true);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 24 });
});
