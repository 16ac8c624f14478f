import fs from 'node:fs';
import path from 'node:path';
import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { HSX_PLOT, PIC_PLOT } from '../../../../extension/commands/export/examples';
import { testSession } from '../../../support/session';

function exported(name, options) {
  const { pic, folder } = testSession();
  pic(`newwin 1 1 200 100\n${PIC_PLOT}\nexport ${name} ${options}`);
  return fs.readFileSync(path.join(folder, name));
}

test.each([
  ['', 400, 200, 192],
  ['-scale 1', 200, 100, 96],
  ['-dpi 300 -size 2x1.5in', 600, 450, 300],
  ['-dpi 254 -size 4cmx30mm', 400, 300, 254],
  ['-width 500', 500, 250, 240],
  ['-height 50', 100, 50, 48],
  ['-width 301 -height 333', 301, 333, 144],
  ['-width 300 -height 300 -scale 3', 300, 300, 288],
])('a PNG with "%s" is %i by %i pixels at %i dpi', (options, width, height, dpi) => {
  const png = decode(exported('a.png', options), { checkCrc: true });
  expect([png.width, png.height, Math.round(png.resolution.x * 0.0254)]).toEqual([
    width,
    height,
    dpi,
  ]);
  expect(png.data.at(-1)).toBe(255);
});

test.each([
  ['a.pdf', '-size 5x4in', '/MediaBox[0 0 360 288]'],
  ['a.eps', '-width 400', '%%BoundingBox: 0 0 300 150'],
  ['a.svg', '-size 300x200 -dpi 600', 'viewBox="0 0 300 200"'],
  ['a.out', '-format ps', '/PageSize [150 75]'],
])('%s with %s has %s', (name, options, text) => {
  expect(exported(name, options).toString('latin1')).toContain(text);
});

test.each([
  ['a.png -scale 0', /-scale: .*above 0/],
  ['a.png -scale 2 -dpi 300', /give only one/],
  ['a.png -dpi 1e5', /at that resolution the picture is 750000 by/],
  ['a.pdf -size 12cm', /a size such as 800x600/],
  ['a.pdf -size 0x9cm', /each side must be from 1/],
  ['a.svg -page', /only .pdf and .ps files have pages/],
  ['a.pdf -dip 3', /-dpi/],
])('export %s is refused', (words, message) => {
  const { pic, folder } = testSession();
  expect(() => pic(`${PIC_PLOT}\nexport ${words}`)).toThrow(message);
  expect(fs.readdirSync(folder)).toEqual([]);
});

test('tartan::export finds a window by its name', () => {
  const { hsx, folder } = testSession();
  expect(() => hsx('tartan::export a.pdf')).toThrow(/no plot to export/);
  hsx(`${HSX_PLOT}\ntartan::export a.csv -window pulses`);
  expect(fs.readFileSync(path.join(folder, 'a.csv'), 'utf8')).toMatch(/^4,4.5,2\b/m);
  expect(() => hsx('tartan::export a.pdf -window pulse')).toThrow(/no window is named.*pulses/);
});

test('PostScript for Histo-Scope has no line thinner than its minLineWidth', () => {
  const { hsx, folder } = testSession();
  hsx(`${HSX_PLOT}\nhs::config_histoscope minLineWidth 3\nhs::generate_ps pulses plot`);
  const widths = fs.readFileSync(path.join(folder, 'plot'), 'latin1').match(/^[\d.]+ w$/gm);
  expect(new Set(widths)).toEqual(new Set(['3 w']));
});

test.each([
  ['scattered', 'newvec v 1000000 x nodisp\nplot2d v sin(val*val) sin(val*val*1.7)'],
  ['joined', 'newvec v 1000000 sin(x*x)'],
  ['an image', 'newmtx m 1000 1000 sin(x*x+1.7*y*y*x)'],
])('a million points, %s, stay under 2 MB', (_, script) => {
  const { pic, folder } = testSession();
  pic(script);
  for (const name of ['a.svg', 'a.pdf', 'a.eps']) {
    pic(`export ${name}`);
    expect(fs.statSync(path.join(folder, name)).size, name).toBeLessThan(2e6);
  }
});
