import fs from 'node:fs';
import { create } from 'fontkit';
import { expect, test } from 'vitest';
import { bundlePath } from '../../../extension/compute/bundles';
import { FACES } from '../../../webview/scene/text/faces';

function ranges(codes) {
  const runs = [];
  for (const code of codes) {
    if (runs.at(-1)?.[1] === code - 1) runs.at(-1)[1] = code;
    else runs.push([code, code]);
  }
  return runs.map((run) => [...new Set(run)].map((code) => code.toString(16)).join('-')).join(' ');
}

function widthsOf(file) {
  const font = create(fs.readFileSync(bundlePath(file)));
  const codesByWidth = {};
  for (const code of font.characterSet.toSorted((a, b) => a - b)) {
    const glyph = font.glyphForCodePoint(code);
    if (glyph.id === 0) continue;
    (codesByWidth[Math.round((1000 * glyph.advanceWidth) / font.unitsPerEm)] ??= []).push(code);
  }
  return Object.entries(codesByWidth)
    .map(([width, codes]) => `${width} ${ranges(codes)}`)
    .join(';');
}

// After a change of font, `vitest run -u` writes the table anew.
test('the table of widths is that of the bundled fonts', async () => {
  const table = Object.fromEntries(FACES.map(({ name, file }) => [name, widthsOf(file)]));
  await expect(`${JSON.stringify(table, null, 2)}\n`).toMatchFileSnapshot(
    '../../../webview/scene/text/font-widths.json',
  );
});
