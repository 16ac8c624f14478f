import { expect, test } from 'vitest';
import { polylinesOf } from '../../../../webview/scene/paths';
import { axis, figure, histogram, LOG, pad, rootErrors } from '../../figures';
import { marksIn, padScene, sceneOf } from '../inspect';

const LOG_Y = { y: axis('y', LOG) };

function outlineOf(scene) {
  return polylinesOf(marksIn(scene, 'histogram', 'path').at(-1).path);
}

/** The height of the outline above the frame's bottom at a value of x, or undefined in a gap. */
function heightAt(scene, value) {
  const { x, frame } = scene.viewport;
  const position = x.position(value);
  const step = outlineOf(scene)
    .flatMap((line) => line.slice(1).map((to, at) => [line[at], to]))
    .find(([from, to]) => from.x < position && to.x > position);
  if (step) expect(step[0].y).toBe(step[1].y);
  return step && frame.bottom - step[0].y;
}

test('a NaN bin is a gap, not a zero, and the other nine are drawn', () => {
  const values = [5, 6, 7, 8, NaN, 8, 7, 6, 5, 4];
  const scene = padScene(pad([histogram(values, 0, 10)]));
  const { y, frame } = scene.viewport;
  const drawn = values.map((_, bin) =>
    Math.round(y.value(frame.bottom - heightAt(scene, bin + 0.5))),
  );
  expect(drawn).toEqual(values);
  expect(
    outlineOf(scene)
      .flat()
      .filter((point) => point.y >= frame.bottom),
  ).toEqual([]);
});

test('bins of one and two entries stay visible on a log scale', () => {
  const scene = padScene(pad([histogram([1, 2, 0, 100000], 0, 4)], LOG_Y));
  expect(heightAt(scene, 0.5)).toBeGreaterThan(15);
  expect(heightAt(scene, 1.5)).toBeGreaterThan(heightAt(scene, 0.5) + 15);
  expect(heightAt(scene, 2.5)).toBeLessThanOrEqual(0);
});

test('on a log scale one filled bin is one bar, and empty bins fall to the frame', () => {
  const values = [0, 0, 0, 3, 0, 0, 0, 0, 0, 0];
  const scene = padScene(pad([histogram(values, 0, 10, { errors: rootErrors(values) })], LOG_Y));
  expect(values.map((_, bin) => heightAt(scene, bin + 0.5) > 0)).toEqual(values.map(Boolean));
  expect(polylinesOf(marksIn(scene, 'histogram', 'path')[0].path)).toHaveLength(1);
});

test('a shorter overlay closes at the bottom of a log frame', () => {
  const scene = padScene(
    pad([histogram([0.5, 0.1, 0.01], 0, 25), histogram([0.3, 0.2], 0, 15)], LOG_Y),
  );
  const end = outlineOf(scene)[0].at(-1);
  expect(scene.viewport.x.value(end.x)).toBeCloseTo(15);
  expect(end.y).toBeGreaterThanOrEqual(scene.viewport.frame.bottom);
});

test('very many bins give a short path that keeps a spike', () => {
  const values = Array.from({ length: 200_000 }, (_, bin) => (bin === 123_456 ? 50 : bin % 3));
  const scene = padScene(pad([histogram(values, 0, 1)]));
  const [line] = outlineOf(scene);
  expect(line.length).toBeLessThan(10_000);
  expect(scene.viewport.y.value(Math.min(...line.map(({ y }) => y)))).toBeCloseTo(50);
});

test('black is drawn in ink on a dark theme, and overlays differ in colour', () => {
  const layers = [{ color: '#000000' }, {}, {}].map((more) => histogram([1], 0, 1, more));
  const [scene] = sceneOf(figure([pad(layers)]), { background: '#1f1f1f', ink: '#cccccc' }).pads;
  const colors = marksIn(scene, 'histogram', 'path').map(({ stroke }) => stroke.color);
  expect(colors[0]).toBe('#cccccc');
  expect(new Set(colors).size).toBe(3);
});
