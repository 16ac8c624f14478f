/** The compression algorithms, by the names that ZCMPTYPE gives them. */
import { gunzipSync } from 'node:zlib';
import { causeOf } from '../../../../language/errors';
import {
  bytesPerValue,
  viewAs,
  type NumericArray,
  type NumericType,
} from '../../../objects/value-types';
import { swapBytes } from '../coding';
import type { Hdu } from '../hdu';
import { decodeHcompress } from './hcompress';
import { decodePlio } from './plio';
import { decodeRice } from './rice';
import { TileFault } from './tile-fault';

const WIDEST_PIXEL_BYTES = 8;
const DEFAULT_RICE_BLOCK = 32;
const DEFAULT_RICE_PIXEL_BYTES = 4;
const INTEGER_TYPES: readonly NumericType[] = ['uint8', 'int16', 'int32', 'int64'];
const FLOATING_TYPES: readonly NumericType[] = ['float32', 'float64'];

/** Unpacks a tile of `count` pixels. `isFloating` says that they were not made integers. */
export type Codec = (bytes: Buffer, count: number, isFloating: boolean) => NumericArray;

/** Writers differ in how wide they make the pixels, so the length of the bytes decides. */
export const decodePlain: Codec = (bytes, count, isFloating) => {
  const types = isFloating ? FLOATING_TYPES : INTEGER_TYPES;
  const type = types.find((candidate) => bytesPerValue(candidate) * count === bytes.length);
  if (!type) throw new TileFault(`${bytes.length} bytes do not make its ${count} pixels`);
  const pixels = viewAs(type, new Uint8Array(bytes).buffer);
  swapBytes(pixels);
  return pixels;
};

function inflate(bytes: Buffer, count: number): Buffer {
  try {
    return gunzipSync(bytes, { maxOutputLength: count * WIDEST_PIXEL_BYTES });
  } catch (error) {
    throw new TileFault(`gzip cannot unpack it (${causeOf(error)})`);
  }
}

export const decodeGzip: Codec = (bytes, count, isFloating) =>
  decodePlain(inflate(bytes, count), count, isFloating);

/** The first bytes of all pixels come first, then all their second bytes, and so on. */
const decodeShuffledGzip: Codec = (bytes, count, isFloating) => {
  const shuffled = inflate(bytes, count);
  const plain = Buffer.alloc(shuffled.length);
  const width = Math.floor(shuffled.length / count);
  for (let byte = 0, from = 0; byte < width; byte++) {
    for (let pixel = 0; pixel < count; pixel++) plain[pixel * width + byte] = shuffled[from++];
  }
  return decodePlain(plain, count, isFloating);
};

function parameter(hdu: Hdu, name: string, fallback: number): number {
  for (let index = 1; hdu.value(`ZNAME${index}`) !== undefined; index++) {
    if (hdu.text(`ZNAME${index}`).toUpperCase() === name) return hdu.count(`ZVAL${index}`);
  }
  return fallback;
}

export function codecOf(hdu: Hdu): Codec {
  const name = hdu.text('ZCMPTYPE').trim().toUpperCase();
  switch (name) {
    case 'RICE_1':
    case 'RICE_ONE': {
      const pixelBytes = parameter(hdu, 'BYTEPIX', DEFAULT_RICE_PIXEL_BYTES);
      const blockSize = parameter(hdu, 'BLOCKSIZE', DEFAULT_RICE_BLOCK);
      return (bytes, count) => decodeRice(bytes, count, pixelBytes, blockSize);
    }
    case 'GZIP_1':
      return decodeGzip;
    case 'GZIP_2':
      return decodeShuffledGzip;
    case 'HCOMPRESS_1':
      return decodeHcompress;
    case 'PLIO_1':
      return decodePlio;
    case 'NOCOMPRESS':
      return decodePlain;
    default:
      throw hdu.damaged(
        `the compression "${name}" is not one that Tartan reads; try funpack first`,
      );
  }
}
