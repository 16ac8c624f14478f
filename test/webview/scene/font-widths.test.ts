import fs from 'node:fs';
import { create } from 'fontkit';
import { expect, test } from 'vitest';
import { bundlePath } from '../../../extension/compute/bundles';

const font = create(fs.readFileSync(bundlePath('plot-font.ttf')));

function ranges(codes) {
  const runs = [];
  for (const code of codes) {
    if (runs.at(-1)?.[1] === code - 1) runs.at(-1)[1] = code;
    else runs.push([code, code]);
  }
  return runs.map((run) => [...new Set(run)].map((code) => code.toString(16)).join('-')).join(' ');
}

// After a change of font, `vitest run -u` writes the table anew.
test('the table of widths is that of the bundled font', async () => {
  const codesByWidth = {};
  for (const code of font.characterSet.toSorted((a, b) => a - b)) {
    const glyph = font.glyphForCodePoint(code);
    if (glyph.id === 0) continue;
    (codesByWidth[Math.round((1000 * glyph.advanceWidth) / font.unitsPerEm)] ??= []).push(code);
  }
  const table = Object.entries(codesByWidth).map(([width, codes]) => [width, ranges(codes)]);
  await expect(`${JSON.stringify(Object.fromEntries(table), null, 2)}\n`).toMatchFileSnapshot(
    '../../../webview/scene/text/font-widths.json',
  );
});
