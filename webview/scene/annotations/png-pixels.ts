import { convertIndexedToRgb, decode } from 'fast-png';
import type { RasterMark } from '../marks';

export type Pixels = Pick<RasterMark, 'columns' | 'rows' | 'pixels'>;

const MOST_PIXELS = 25e6;
/** Where the header has the width, and after it the height. */
const SIZE_OFFSET = 16;

const decoded = new WeakMap<Uint8Array, Pixels>();

function checkSize({ buffer, byteOffset, byteLength }: Uint8Array): void {
  const header = new DataView(buffer, byteOffset, byteLength);
  const isPng = byteLength >= SIZE_OFFSET + 8 && header.getUint32(0) === 0x89504e47;
  if (!isPng) throw new Error('it is not a PNG file');
  const [width, height] = [header.getUint32(SIZE_OFFSET), header.getUint32(SIZE_OFFSET + 4)];
  if (width * height > MOST_PIXELS) throw new Error(`${width} by ${height} pixels are too many`);
}

function readPixels(file: Uint8Array): Pixels {
  checkSize(file);
  const image = decode(file);
  const { width, height, palette } = image;
  const data = palette ? convertIndexedToRgb(image) : image.data;
  const [channels, depth] = palette ? [palette[0].length, 8] : [image.channels, image.depth];
  const most = 2 ** depth - 1;
  const rowBits = Math.ceil((width * depth) / 8) * 8;
  function sample(pixel: number, channel: number): number {
    if (depth >= 8) return (255 * data[pixel * channels + channel]) / most;
    const bit = Math.floor(pixel / width) * rowBits + (pixel % width) * depth;
    return (255 * ((data[bit >> 3] >> (8 - depth - (bit & 7))) & most)) / most;
  }
  const pixels = new Uint8ClampedArray(4 * width * height);
  for (let pixel = 0; pixel < width * height; pixel++) {
    for (let channel = 0; channel < 3; channel++) {
      pixels[4 * pixel + channel] = sample(pixel, channels < 3 ? 0 : channel);
    }
    pixels[4 * pixel + 3] = channels % 2 === 0 ? sample(pixel, channels - 1) : 255;
  }
  return { columns: width, rows: height, pixels };
}

/** Throws a plain `Error` that says what is wrong with the file. */
export function decodePng(file: Uint8Array): Pixels {
  const pixels = decoded.get(file) ?? readPixels(file);
  decoded.set(file, pixels);
  return pixels;
}
