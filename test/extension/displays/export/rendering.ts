/** Reads our files with poppler and Ghostscript. */
import { spawnSync } from 'node:child_process';
import { decode } from 'fast-png';
import { expect } from 'vitest';
import { hasProgram } from '../../../support/outside';

export const hasReaders = ['gs', 'pdftoppm', 'pdftotext', 'pdffonts'].every(hasProgram);

const GHOSTSCRIPT = ['-q', '-dSAFER', '-dBATCH', '-dNOPAUSE', '-dEPSCrop'];
/** Of the blocks in which pictures are compared, since each program smooths edges in its own way. */
const BLOCK = 12;

/** Both programs mend a faulty file quietly but for a warning, so any warning fails. */
export function outputOf(program: string, words: string[]) {
  const { status, stdout, stderr } = spawnSync(program, words, { maxBuffer: 2 ** 28 });
  expect({ status, stderr: String(stderr) }).toEqual({ status: 0, stderr: '' });
  return stdout;
}

/** At twice the size, as a PNG is exported. */
export function rendered(file: string, program: 'poppler' | 'ghostscript') {
  if (program === 'poppler') return decode(outputOf('pdftoppm', ['-r', '192', '-png', file]));
  const device = ['-sDEVICE=png16m', '-r384', '-dDownScaleFactor=2', '-sOutputFile=-'];
  return decode(outputOf('gs', [...GHOSTSCRIPT, ...device, file]));
}

export function asPdf(file: string) {
  if (file.endsWith('.pdf')) return file;
  outputOf('gs', [...GHOSTSCRIPT, '-sDEVICE=pdfwrite', `-sOutputFile=${file}.pdf`, file]);
  return `${file}.pdf`;
}

export function textOfPages(file: string) {
  return String(outputOf('pdftotext', [asPdf(file), '-']))
    .split('\f')
    .slice(0, -1);
}

export function colorAt({ data, width, channels }, x: number, y: number) {
  const at = (y * width + x) * channels;
  return [...data.subarray(at, at + 3)];
}

function blockMeans({ data, width, height, channels }) {
  const across = Math.ceil(width / BLOCK);
  const means = new Float64Array(3 * across * Math.ceil(height / BLOCK));
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const block = 3 * (Math.floor(y / BLOCK) * across + Math.floor(x / BLOCK));
      const pixel = (y * width + x) * channels;
      for (let at = 0; at < 3; at++) means[block + at] += data[pixel + at] / BLOCK ** 2;
    }
  }
  return means;
}

/** The mean and the greatest difference of a block's colour, out of 255. */
export function difference(picture, reference) {
  expect([picture.width, picture.height]).toEqual([reference.width, reference.height]);
  const wanted = blockMeans(reference);
  const gaps = blockMeans(picture).map((mean, at) => Math.abs(mean - wanted[at]));
  return {
    mean: gaps.reduce((sum, gap) => sum + gap) / gaps.length,
    greatest: gaps.reduce((most, gap) => Math.max(most, gap)),
  };
}
