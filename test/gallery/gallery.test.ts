import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import {
  draw,
  galleryPage,
  galleryScripts,
  PAGE,
  PICTURES,
  snapshotOf,
  SNAPSHOTS,
} from './gallery';

const HINT = 'if the change is meant, run "npm run gallery" and look at the pictures';
const MOST_PICTURE_BYTES = 3_200_000;

const scripts = galleryScripts();

function filesIn(folder) {
  return fs.readdirSync(folder).map((name) => path.join(folder, name));
}

test.each(scripts)('$name draws its snapshot, without a warning', (script) => {
  expect(script.sentence).toMatch(/\.$/);
  expect(snapshotOf(draw(script)), HINT).toBe(fs.readFileSync(script.snapshot, 'utf8'));
});

test('the page, the pictures and the snapshots are those of the scripts', () => {
  expect(fs.readFileSync(PAGE, 'utf8'), HINT).toBe(galleryPage(scripts));
  expect(new Set(filesIn(PICTURES))).toEqual(new Set(scripts.map(({ picture }) => picture)));
  expect(new Set(filesIn(SNAPSHOTS))).toEqual(new Set(scripts.map(({ snapshot }) => snapshot)));
  const bytes = filesIn(PICTURES).reduce((sum, file) => sum + fs.statSync(file).size, 0);
  expect(bytes).toBeLessThan(MOST_PICTURE_BYTES);
});

test('a script that warns is refused', () => {
  const source = 'newvec v 10 x no-such-attribute';
  expect(() => draw({ name: 'warns.pic', source, language: 'pic' })).toThrow(/warns: .*attribute/);
});
