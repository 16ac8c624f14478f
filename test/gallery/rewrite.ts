/** Writes the snapshots, the pictures and the page. With arguments, only those scripts are drawn. */
import fs from 'node:fs';
import path from 'node:path';
import { UNMONITORED } from '../../extension/compute/monitor';
import { renderPixels } from '../../extension/displays/export/pixel-formats';
import {
  draw,
  galleryPage,
  galleryScripts,
  PAGE,
  PICTURES,
  snapshotOf,
  SNAPSHOTS,
} from './gallery';
import { palettePng } from './palette';

const WIDEST_PICTURE = 860;

function pictureOf(scene) {
  const scale = Math.min(1, WIDEST_PICTURE / scene.size.width);
  const [width, height] = [scene.size.width, scene.size.height].map((side) =>
    Math.round(side * scale),
  );
  return palettePng(renderPixels(scene, { width, height }, UNMONITORED), width, height);
}

function keepOnly(folder: string, files: string[]) {
  fs.mkdirSync(folder, { recursive: true });
  for (const name of fs.readdirSync(folder)) {
    if (!files.includes(path.join(folder, name))) fs.rmSync(path.join(folder, name));
  }
}

const scripts = galleryScripts();
const wanted = process.argv.slice(2);
const made = scripts.flatMap(({ snapshot, picture }) => [snapshot, picture]);
for (const folder of [SNAPSHOTS, PICTURES]) keepOnly(folder, made);
for (const script of scripts.filter(({ name }) => wanted.length === 0 || wanted.includes(name))) {
  try {
    const scene = draw(script);
    fs.writeFileSync(script.snapshot, snapshotOf(scene));
    fs.writeFileSync(script.picture, pictureOf(scene));
  } catch (error) {
    console.error(`${script.name}: ${error.message}`);
    process.exitCode = 1;
  }
}
fs.writeFileSync(PAGE, galleryPage(scripts));
