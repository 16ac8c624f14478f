import { expect, test } from 'vitest';
import { centerOf, distance, encloses, overlap } from '../../../../webview/scene/geometry';
import { polylinesOf, walkAlong } from '../../../../webview/scene/paths';
import { cells, edges, hillContours, hills, pad } from '../../figures';
import { marksIn, padScene, spelled, textBounds } from '../inspect';

const LEVELS = [5, 20, 40, 70];

test('each level is labelled on its own line, upright, in a gap and clear of other labels', () => {
  const scene = padScene(pad([hillContours(LEVELS)]));
  const { x, y, frame } = scene.viewport;
  const labels = marksIn(scene, 'contour', 'text');
  expect(new Set(labels.map(({ runs }) => Number(spelled(runs))))).toEqual(new Set(LEVELS));
  const ink = [];
  for (const line of marksIn(scene, 'contour', 'path').flatMap(({ path }) => polylinesOf(path))) {
    walkAlong(line, 1, (point) => ink.push(point));
  }
  for (const label of labels) {
    const area = textBounds(label);
    const center = centerOf(area);
    expect(hills(x.value(center.x), y.value(center.y)) / Number(spelled(label.runs))).toBeCloseTo(
      1,
      1,
    );
    expect(Math.abs(label.angle)).toBeLessThanOrEqual(90);
    expect(encloses(frame, area)).toBe(true);
    expect(ink.filter((point) => distance(point, center) < 4)).toEqual([]);
    expect(labels.filter((other) => overlap(textBounds(other), area))).toEqual([label]);
  }
});

test('over a dark picture, lines and labels are white and labels have a halo', () => {
  const picture = cells(edges(30, -3, 3), edges(30, -3, 3), hills);
  const scene = padScene(pad([picture, hillContours(LEVELS)]));
  expect(marksIn(scene, 'contour', 'path').at(-1).stroke.color).toBe('#ffffff');
  expect(marksIn(scene, 'contour', 'text')[0]).toMatchObject({
    color: '#ffffff',
    halo: { color: '#000000' },
  });
});

test.each([
  [
    [1 / 3, 2 / 3],
    ['0.333', '0.667'],
  ],
  [
    [1000.25, 1000.5],
    ['1000.25', '1000.5'],
  ],
  [
    [1234.4, 2.5e9],
    ['1234', '2.5×10^9'],
  ],
])('the levels %j read %j', (values, expected) => {
  const layer = hillContours([10, 50]);
  const levels = layer.levels.map((level, at) => ({ ...level, value: values[at] }));
  const labels = marksIn(padScene(pad([{ ...layer, levels }])), 'contour', 'text');
  expect(new Set(labels.map(({ runs }) => spelled(runs)))).toEqual(new Set(expected));
});
