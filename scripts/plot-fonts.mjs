// Puts the fonts of plots beside the bundles, under the names of webview/scene/text/faces.ts.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { OUTPUT_FOLDER, PROJECT_FOLDER } from './folders.mjs';

const PACKAGES = path.join(PROJECT_FOLDER, 'node_modules/@expo-google-fonts');
const CACHE = path.join(PROJECT_FOLDER, 'node_modules/.cache/plot-fonts');
const FAMILIES = { sans: 'Arimo', serif: 'Tinos', mono: 'Cousine' };
const STYLES = {
  '': '400Regular',
  '-italic': '400Regular_Italic',
  '-bold': '700Bold',
  '-bold-italic': '700Bold_Italic',
};

/** Latin, Greek, Cyrillic and signs. Plain sans is kept whole, and supplies what the others lack. */
const KEPT_RANGES = [
  [0x20, 0x17f],
  [0x391, 0x3d6],
  [0x400, 0x45f],
  [0x2010, 0x2044],
  [0x2190, 0x22ff],
];
const KEPT = KEPT_RANGES.flatMap(([first, last]) =>
  Array.from({ length: last - first + 1 }, (_, offset) => String.fromCodePoint(first + offset)),
).join('');

/**
 * The path of a copy of a font with only the characters that we keep.
 * @param {string} file
 */
async function reduced(file) {
  const font = fs.readFileSync(file);
  const cached = path.join(CACHE, createHash('sha256').update(font).update(KEPT).digest('hex'));
  if (fs.existsSync(cached)) return cached;
  const { default: subsetFont } = await import('subset-font');
  const partial = `${cached}.${process.pid}`;
  fs.mkdirSync(CACHE, { recursive: true });
  fs.writeFileSync(partial, await subsetFont(font, KEPT, { noLayoutClosure: true }));
  fs.renameSync(partial, cached);
  return cached;
}

export async function writePlotFonts() {
  const licences = [];
  for (const [name, family] of Object.entries(FAMILIES)) {
    const folder = path.join(PACKAGES, family.toLowerCase());
    licences.push(fs.readFileSync(path.join(folder, 'LICENSE_FONT'), 'utf8'));
    for (const [suffix, style] of Object.entries(STYLES)) {
      const source = path.join(folder, style, `${family}_${style}.ttf`);
      const isWhole = name + suffix === 'sans';
      const target = isWhole ? 'plot-font.ttf' : `plot-font-${name}${suffix}.ttf`;
      fs.copyFileSync(isWhole ? source : await reduced(source), path.join(OUTPUT_FOLDER, target));
    }
  }
  fs.writeFileSync(path.join(OUTPUT_FOLDER, 'plot-font-licence.txt'), licences.join('\n\n'));
}
