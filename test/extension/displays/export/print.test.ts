import fs from 'node:fs';
import path from 'node:path';
import { decode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import { UNMONITORED } from '../../../../extension/compute/monitor';
import { exportFigure } from '../../../../extension/displays/export';
import { emptyBook, writeBook } from '../../../../extension/displays/export/books';
import { renderPixels } from '../../../../extension/displays/export/pixel-formats';
import { rectangleAt } from '../../../../webview/scene/geometry';
import { linePath, rectanglePath } from '../../../../webview/scene/paths';
import { FACES } from '../../../../webview/scene/text/faces';
import { temporaryFolder } from '../../../support/folders';
import { figure, pad, peak, points, samplePads } from '../../../webview/figures';
import {
  asPdf,
  colorAt,
  difference,
  hasReaders,
  outputOf,
  rendered,
  textOfPages,
} from './rendering';

const READINGS = [
  ['pdf', 'poppler'],
  ['pdf', 'ghostscript'],
  ['eps', 'ghostscript'],
];
/** Out of 255, in any block. A wrong letter is more. */
const GREATEST_GAP = 50;
const HOSTILE = ') show quit (\\ %%EOF >> endstream <41> ~>';

function exported(whole, format) {
  const file = path.join(temporaryFolder(), `plot.${format}`);
  exportFigure(whole, file, UNMONITORED);
  return file;
}

function sceneWith(marks) {
  return { size: { width: 240, height: 180 }, background: '#ffffff', description: '', marks };
}

function printed(scene, format) {
  const file = path.join(temporaryFolder(), `scene.${format}`);
  writeBook(emptyBook(format).withPage(scene), file);
  return file;
}

function box(left, top, color, opacity) {
  const path = rectanglePath(rectangleAt(left, top, 90, 90));
  return { kind: 'path', path, fill: { color, opacity }, rectilinear: true };
}

function label(text, y, run = {}, more = {}) {
  const runs = [{ text, size: 13, rise: 0, ...run }];
  return { kind: 'text', runs, x: 120, y, anchor: 'middle', color: '#000000', ...more };
}

function raster(area, side, colorOf) {
  const colors = Array.from({ length: side * side }, (_, at) =>
    colorOf(at % side, Math.floor(at / side)),
  );
  return {
    kind: 'raster',
    area,
    columns: side,
    rows: side,
    pixels: Uint8ClampedArray.from(colors.flat()),
  };
}

const SCENES = {
  'translucent areas over a line and a raster': [
    raster(rectangleAt(120, 0, 120, 120), 30, (x, y) => [8 * x, 8 * y, 90, 255]),
    { kind: 'path', path: linePath(0, 84, 240, 84), stroke: { color: '#000000', width: 12 } },
    box(12, 12, '#ff0000', 0.5),
    box(60, 48, '#0000ff', 0.4),
    {
      kind: 'group',
      role: 'cut',
      clip: rectangleAt(0, 0, 168, 180),
      marks: [box(96, 72, '#00a000', 0.3)],
    },
  ],
  'rasters with holes': [
    box(6, 6, '#ff8000', 1),
    raster(rectangleAt(0, 0, 120, 120), 4, (x, y) => [0, 0, 200, x > y ? 255 : 0]),
    raster(rectangleAt(120, 60, 120, 120), 30, (x, y) => [8 * x, 8 * y, 0, x > 9 ? 8 * y : 0]),
  ],
  'stamps, dashes and turned text': [
    {
      ...box(-45, -45, '#008080', 0.5),
      kind: 'stamps',
      places: [
        { x: 0, y: 0 },
        { x: 240, y: 180 },
      ],
    },
    {
      kind: 'path',
      path: linePath(0, 150, 180, 150),
      stroke: { color: '#c00000', width: 12, dashes: [24, 12] },
    },
    label('Halo η', 90, { size: 40 }, { angle: -30, halo: { color: '#ffd000', width: 8 } }),
  ],
  'every face': FACES.map(({ name }, row) =>
    label(`${name} Quartz μ−é`, 15 + 14 * row, { face: name }),
  ),
};

describe.skipIf(!hasReaders)('as poppler and Ghostscript see it', () => {
  test('a grid of plots looks like its PNG, and one with another title does not', () => {
    const pads = Object.values(samplePads()).slice(0, 6);
    const grid = (members) => figure(members, { width: 960, height: 480, columns: 3 });
    const png = decode(fs.readFileSync(exported(grid(pads), 'png')));
    for (const [format, program] of READINGS) {
      const { mean, greatest } = difference(rendered(exported(grid(pads), format), program), png);
      expect(mean, `${format} in ${program}`).toBeLessThan(3);
      expect(greatest, `${format} in ${program}`).toBeLessThan(GREATEST_GAP);
    }
    const renamed = [{ ...pads[0], title: 'Something else' }, ...pads.slice(1)];
    expect(
      difference(rendered(exported(grid(renamed), 'pdf'), 'poppler'), png).greatest,
    ).toBeGreaterThan(GREATEST_GAP);
  });

  test.each(Object.keys(SCENES))('%s', (name) => {
    const scene = sceneWith(SCENES[name]);
    const size = { width: 480, height: 360 };
    const reference = { ...size, channels: 4, data: renderPixels(scene, size, UNMONITORED) };
    for (const [format, program] of READINGS) {
      const { mean, greatest } = difference(rendered(printed(scene, format), program), reference);
      expect(mean, `${format} in ${program}`).toBeLessThan(3);
      expect(greatest, `${format} in ${program}`).toBeLessThan(GREATEST_GAP);
    }
  });

  test('where two translucent areas overlap, PostScript has the colour of both', () => {
    const scene = sceneWith([box(12, 12, '#ff0000', 0.5), box(60, 48, '#0000ff', 0.5)]);
    const color = colorAt(rendered(printed(scene, 'eps'), 'ghostscript'), 160, 160);
    [128, 64, 191].forEach((wanted, at) => expect(Math.abs(color[at] - wanted)).toBeLessThan(3));
  });

  test('hundreds of translucent areas, and a page long enough to be compressed', () => {
    const places = Array.from({ length: 60_000 }, (_, at) => ({ x: 1000.25 + at, y: 0 }));
    const pile = Array.from({ length: 300 }, (_, at) => box(at / 10, 12, '#0000ff', 0.5));
    const picture = raster(rectangleAt(180, 120, 60, 60), 2, () => [255, 0, 0, 255]);
    const stamps = { kind: 'stamps', path: linePath(0, 0, 1, 1), places };
    const file = printed(sceneWith([...pile, stamps, picture, label('the end', 170)]), 'eps');
    expect(fs.statSync(file).size).toBeLessThan(500_000);
    expect(textOfPages(file)[0]).toContain('the end');
  });

  test.each(['pdf', 'eps', 'ps'])('text stays text in %s', (format) => {
    const whole = figure([
      pad([points([-2, 2], [0, 1])], { title: 'η → μμ, Δφ', caption: HOSTILE }),
    ]);
    const file = exported({ ...whole, title: `${HOSTILE}\n%%Page: 2 2` }, format);
    const pages = textOfPages(file);
    expect(pages).toHaveLength(1);
    for (const text of ['η → μμ, Δφ', '−1', HOSTILE]) expect(pages[0]).toContain(text);
    const fonts = String(outputOf('pdffonts', [asPdf(file)]))
      .trim()
      .split('\n')
      .slice(2);
    expect(fonts.length).toBeGreaterThan(0);
    for (const font of fonts) expect(font).toMatch(/(TrueType|Type 1C?) .* yes +yes /);
  });
});

test('PostScript is short lines of ASCII, whose comments are ours alone', () => {
  const { tartan } = samplePads();
  const whole = figure([{ ...tartan, title: 'é'.repeat(70) }], {
    title: `${HOSTILE}\n%%Page: 2 2`,
  });
  const lines = fs.readFileSync(exported(whole, 'eps'), 'latin1').split('\n');
  expect(lines.filter((line) => !/^[ -~]{0,255}$/.test(line))).toEqual([]);
  expect(lines.filter((line) => /%%(EOF|Page:|Bound)/.test(line))).toEqual([
    '%%BoundingBox: 0 0 480 360',
    '%%Page: 1 1',
    '%%EOF',
  ]);
});

test.each(['pdf', 'eps', 'ps', 'png'])('a figure always gives the same %s file', (format) => {
  const whole = figure([pad([peak(100, 0, 1)], { title: 'Same' })]);
  const first = fs.readFileSync(exported(whole, format));
  exported(figure([pad([], { title: 'Between' })]), format);
  expect(fs.readFileSync(exported(whole, format)).equals(first)).toBe(true);
});
