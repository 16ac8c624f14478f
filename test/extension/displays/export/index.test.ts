import fs from 'node:fs';
import path from 'node:path';
import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { BlockingWorker } from '../../../../extension/compute/blocking-worker';
import { UNMONITORED } from '../../../../extension/compute/monitor';
import { exportFigure } from '../../../../extension/displays/export';
import { grow } from '../../../../webview/scene/geometry';
import { temporaryFolder } from '../../../support/folders';
import { cells, edges, figure, pad, samplePads } from '../../../webview/figures';
import { marksIn, padScene, textBounds } from '../../../webview/scene/inspect';

function exported(whole, name, monitor = UNMONITORED) {
  const file = path.join(temporaryFolder(), name);
  exportFigure(whole, file, monitor);
  return fs.readFileSync(file);
}

/** The different colours in an area of the scene, as `r,g,b,a`. */
function colorsIn({ data, width }, area, zoom) {
  const colors = new Set();
  for (let y = Math.ceil(area.top * zoom); y < area.bottom * zoom; y++) {
    for (let x = Math.ceil(area.left * zoom); x < area.right * zoom; x++) {
      const at = 4 * (y * width + x);
      colors.add(`${data[at]},${data[at + 1]},${data[at + 2]},${data[at + 3]}`);
    }
  }
  return [...colors];
}

function rasterized(svg, zoom) {
  return decode(new BlockingWorker('png').call('paint', [String(svg), zoom], UNMONITORED));
}

test('a PNG is twice the size, opaque, with black text where it was measured to be', () => {
  const { overlay } = samplePads();
  const png = decode(exported(figure([overlay]), 'plot.PNG'));
  expect([png.width, png.height]).toEqual([1280, 960]);
  expect(png.data.every((value, at) => at % 4 !== 3 || value === 255)).toBe(true);
  const title = textBounds(marksIn(padScene(overlay), 'title', 'text')[0]);
  expect(colorsIn(png, { ...title, left: title.right - 4 }, 2)).toContain('0,0,0,255');
  expect(colorsIn(png, { ...title, left: title.right, right: 640 }, 2)).toEqual([
    '255,255,255,255',
  ]);
});

test('a constant cell plot as SVG has no seams at 137%', () => {
  const flat = pad([cells(edges(200, 0, 1), edges(200, 0, 1), () => 5)]);
  const picture = rasterized(exported(figure([flat]), 'flat.svg'), 1.37);
  const colors = colorsIn(picture, grow(padScene(flat).viewport.frame, -2), 1.37);
  expect(colors).toHaveLength(1);
  expect(colors[0]).not.toBe('255,255,255,255');
});

test('cells are not smoothed into each other', () => {
  const board = pad([cells(edges(3, 0, 3), edges(3, 0, 3), (x, y) => (x + y) % 2)]);
  const picture = decode(exported(figure([board]), 'board.png'));
  expect(colorsIn(picture, grow(padScene(board).viewport.frame, -2), 2)).toHaveLength(2);
});

test('characters that the font lacks are reported', () => {
  const notices = [];
  exported(figure([pad([], { title: 'η 質 \0<' })]), 'a.png', {
    ...UNMONITORED,
    notice: (text) => notices.push(text),
  });
  expect(notices).toEqual(['the bundled font lacks 質; an SVG file keeps all text']);
});

test.each([
  ['plot.gif', {}, /plot\.gif: the name must end in one of \.svg, \.png, \.pdf/],
  ['plot.png', { width: 1e6 }, /1000000 by 480 pixels/],
  ['plot.svg', { height: NaN }, /each side must be from 1 to 4096/],
  ['absent/plot.svg', {}, /cannot write .*no such file/],
])('%s with %j is refused and leaves nothing', (name, size, message) => {
  const folder = temporaryFolder();
  expect(() => exportFigure(figure([pad([])], size), path.join(folder, name), UNMONITORED)).toThrow(
    message,
  );
  expect(fs.readdirSync(folder)).toEqual([]);
});
