import { expect, test } from 'vitest';
import { paintSvg } from '../../../../webview/output/svg';
import { widthOf } from '../../../../webview/scene/geometry';
import { polylinesOf } from '../../../../webview/scene/paths';
import { axis, figure, pad, points } from '../../figures';
import { numbers, scatter } from '../../wide-figures';
import { boundsOf, marksIn, padScene, sceneOf, textsIn } from '../inspect';

test('points take steps of colour, with others beyond the limits, and none for NaN', () => {
  const layer = points([1, 2, 3, 4, 5, 6], [1, 1, 1, 1, 1, 1], {
    colorValues: numbers([-1, 0, 1.5, 2, 3, NaN]),
  });
  const color = axis('', {
    min: 0,
    max: 2,
    colors: ['#111111', '#222222'],
    under: '#0000ff',
    over: '#ff0000',
  });
  const colors = marksIn(padScene(pad([layer], { color })), 'points', 'stamps').map(
    ({ fill }) => fill.color,
  );
  expect(colors).toEqual(['#0000ff', '#111111', '#222222', '#222222', '#ff0000']);
});

test('the area of a marker grows with its value', () => {
  const layer = points([1, 2, 3], [1, 1, 1], {
    sizeValues: numbers([0, 1, 4]),
    marker: { shape: 'circle', size: 30 },
  });
  const widths = marksIn(padScene(pad([layer])), 'points', 'stamps').map(({ path }) =>
    widthOf(boundsOf(polylinesOf(path).flat())),
  );
  expect(widths).toEqual([2, 15, 30]);
});

test('of labels that would collide, the first is kept', () => {
  const layer = points([0, 0.001, 1], [0, 0, 1], { labels: ['Vega', 'Deneb', 'Altair'] });
  expect(textsIn(padScene(pad([layer])), 'points')).toEqual(['Vega', 'Altair']);
});

test('a crowd of points becomes a raster that keeps a lone outlier, inside vector axes', () => {
  const [x, y, colorValues] = [1, 2, 3].map((seed) => scatter(200_000, seed));
  [x[0], y[0]] = [9, 9];
  const scene = sceneOf(figure([pad([points(x, y, { colorValues })])]));
  const [{ viewport }] = scene.pads;
  const [{ area, columns, pixels }] = marksIn(scene.pads[0], 'data', 'raster');
  const opacityAt = (atX, atY) => {
    const column = Math.floor(2 * (viewport.x.position(atX) - area.left));
    return pixels[
      4 * (Math.floor(2 * (viewport.y.position(atY) - area.top)) * columns + column) + 3
    ];
  };
  expect([opacityAt(9, 9), opacityAt(8, 8), opacityAt(0, 0)]).toEqual([255, 0, 255]);
  expect(textsIn(scene.pads[0], 'x-axis')).toContain('0');
  expect(paintSvg(scene).length).toBeLessThan(1e6);
});

test('a curve ends on the frame, unless it turns back', () => {
  const limitsOf = (x) => padScene(pad([points(x, [0, 1, 2], { line: {} })])).limits.x;
  expect(limitsOf([0, 5, 10])).toMatchObject({ min: 0, max: 10 });
  expect(limitsOf([0, 10, 5])).toMatchObject({ min: -0.5, max: 10.5 });
});
