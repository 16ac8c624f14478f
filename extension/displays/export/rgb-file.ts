/** piapp's RGB pixel files. Its own layout is not on record, so ours is binary PPM, which all can read. */
import type { Size } from '../../../webview/figure/figure';
import { ALPHA, CHANNELS, OPAQUE, withoutAlpha } from '../../../webview/output/print/pixels';
import type { ByteSource } from '../../formats/byte-source';
import { MOST_PIXELS } from './sheet';

export interface RgbPicture extends Size {
  /** Red, green, blue and alpha, from the top left. */
  readonly pixels: Uint8Array;
}

const GAP = String.raw`(?:\s|#[^\n]*\n)+`;
const HEADER = new RegExp(String.raw`^P6${GAP}(\d+)${GAP}(\d+)${GAP}(\d+)\s`);
const LONGEST_HEADER = 1024;
const COLORS = 3;

export function rgbFileParts({ width, height, pixels }: RgbPicture): Uint8Array[] {
  return [Buffer.from(`P6\n${width} ${height}\n${OPAQUE}\n`), withoutAlpha(pixels)];
}

export function readRgbFile(source: ByteSource): RgbPicture {
  const header = HEADER.exec(
    source.read(0, Math.min(source.size, LONGEST_HEADER)).toString('latin1'),
  );
  if (!header) {
    throw source.damaged('header', 'an RGB file starts with P6, its width, its height and 255');
  }
  const [width, height, brightest] = header.slice(1).map(Number);
  const count = width * height;
  if (!(count >= 1 && count <= MOST_PIXELS)) {
    throw source.damaged('header', `${width} by ${height} is not from 1 to ${MOST_PIXELS} pixels`);
  }
  if (brightest < 1 || brightest > OPAQUE) {
    throw source.damaged('header', `the brightest value must be from 1 to 255, not ${brightest}`);
  }
  source.requireRange(header[0].length, COLORS * count, 'pixels');
  const colors = source.read(header[0].length, COLORS * count);
  const pixels = new Uint8ClampedArray(CHANNELS * count);
  for (let pixel = 0; pixel < count; pixel++) {
    for (let channel = 0; channel < COLORS; channel++) {
      pixels[CHANNELS * pixel + channel] = (colors[COLORS * pixel + channel] * OPAQUE) / brightest;
    }
    pixels[CHANNELS * pixel + ALPHA] = OPAQUE;
  }
  return { width, height, pixels: new Uint8Array(pixels.buffer) };
}
