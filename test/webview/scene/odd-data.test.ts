import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readOut } from '../../../webview/scene/describe';
import { centerOf } from '../../../webview/scene/geometry';
import { leavesOf } from '../../../webview/scene/marks';
import { axis, edges, figure, pad } from '../figures';
import { numbers, place } from '../wide-figures';
import { sceneOf } from './inspect';

const VALUE = fc.constantFrom(0, 1, -2, 3.5, 1e-300, 1e300, -1e300, NaN, Infinity, -Infinity);
const VALUES = fc.array(VALUE, { minLength: 4, maxLength: 4 }).map(numbers);
const AXIS = fc
  .record(
    {
      scale: fc.constantFrom('linear', 'log'),
      min: VALUE,
      max: VALUE,
      reversed: fc.boolean(),
      time: fc.boolean(),
    },
    { requiredKeys: ['scale'] },
  )
  .map((more) => axis('a', more));

function layersOf(a, b, c) {
  const errors = { below: b, above: c };
  const grid = { xEdges: edges(2, -1, 1), yEdges: edges(2, 0, 4), values: a };
  const boxes = { xLow: a, xHigh: b, yLow: b, yHigh: c, values: c };
  const hatch = { angles: [45], spacing: 5 };
  const series = {
    x: a,
    y: b,
    yErrors: errors,
    line: {},
    colorValues: c,
    sizeValues: a,
    labels: ['p', 'q'],
  };
  return [
    {
      kind: 'histogram',
      edges: edges(4, -1, 3),
      values: a,
      base: b,
      errors,
      fill: { hatch },
      line: {},
    },
    { kind: 'points', ...series },
    { kind: 'band', x: a, low: b, high: c, fill: { hatch }, line: {} },
    { kind: 'bars', values: a, positions: b, base: c, errors, labels: 'values', fill: { hatch } },
    ...['box', 'character', 'cloud'].map((glyph) => ({
      kind: 'glyphs',
      glyph,
      ...grid,
      colorByValue: true,
    })),
    { kind: 'rectangles', ...boxes },
    { kind: 'graticule', lines: [{ points: a, label: '0°', labelAt: [b[0], b[1]] }], outline: c },
    { kind: 'points-3d', ...series, z: c, zErrors: errors, fading: true },
    { kind: 'surface', x: a.slice(2), y: b.slice(2), values: c, colorByValue: true },
    { kind: 'lego', cells: grid, errors, colorByValue: true },
    { kind: 'lego', cells: boxes },
    { kind: 'voxels', ...grid, zEdges: edges(1, 0, 1), colorByValue: true },
  ];
}

function annotationsOf(a, b) {
  const points = [place('data', a[0], b[0]), place('data', a[1], b[1])];
  const fill = { hatch: { angles: [0], spacing: 8 } };
  return [
    { kind: 'line', points, startArrow: {}, endArrow: {} },
    { kind: 'ellipse', points, fill },
    { kind: 'polygon', points, fill },
    { kind: 'text', text: 'here', at: points[0] },
  ];
}

function numbersIn(data) {
  if (typeof data === 'number') return [data];
  return typeof data === 'object' && !ArrayBuffer.isView(data)
    ? Object.values(data).flatMap(numbersIn)
    : [];
}

test('every layer draws finite marks of any numbers, on any axes, at any size', () => {
  const size = fc.record({
    width: fc.integer({ min: 1, max: 320 }),
    height: fc.integer({ min: 1, max: 240 }),
  });
  const axes = fc.record({ x: AXIS, y: AXIS, z: AXIS, color: AXIS });
  const property = fc.property(VALUES, VALUES, VALUES, axes, size, (a, b, c, more, shape) => {
    for (const layer of layersOf(a, b, c)) {
      const one = pad([{ ...layer, name: 'n' }], {
        ...more,
        legend: true,
        annotations: annotationsOf(a, b),
      });
      const scene = sceneOf(figure([one], shape));
      const [{ viewport }] = scene.pads;
      expect(leavesOf(scene.marks).flatMap(numbersIn).every(Number.isFinite), layer.kind).toBe(
        true,
      );
      expect(readOut(one, viewport, centerOf(viewport.frame))[0]).toMatch(/^x = /);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 12, endOnFailure: true });
});
