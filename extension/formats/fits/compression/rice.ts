import type { NumberArray } from '../../../objects/value-types';
import { BitReader } from './bit-reader';
import { TileFault } from './tile-fault';

/** By bytes a pixel: the width of a block's code, and the code of a block that is not packed. */
const VARIANTS = [
  { pixelBytes: 1, codeBits: 3, rawCode: 7, Pixels: Uint8Array },
  { pixelBytes: 2, codeBits: 4, rawCode: 15, Pixels: Int16Array },
  { pixelBytes: 4, codeBits: 5, rawCode: 26, Pixels: Int32Array },
];

/** Each pixel is a difference from the one before, folded so that its lowest bit is the sign. */
export function decodeRice(
  bytes: Uint8Array,
  count: number,
  pixelBytes: number,
  blockSize: number,
): NumberArray {
  const variant = VARIANTS.find((candidate) => candidate.pixelBytes === pixelBytes);
  if (!variant || !(blockSize >= 1)) {
    throw new TileFault(`Rice coding has no BYTEPIX ${pixelBytes} with BLOCKSIZE ${blockSize}`);
  }
  const { codeBits, rawCode, Pixels } = variant;
  if ((count / blockSize) * codeBits > bytes.length * 8) {
    throw new TileFault(`${bytes.length} bytes cannot hold its ${count} pixels`);
  }
  const pixels = new Pixels(count);
  const bits = new BitReader(bytes);
  let last = bits.read(pixelBytes * 8);
  for (let start = 0; start < count; start += blockSize) {
    const end = Math.min(count, start + blockSize);
    const code = bits.read(codeBits);
    if (code === 0) {
      pixels.fill(last, start, end);
      continue;
    }
    for (let index = start; index < end; index++) {
      const folded =
        code === rawCode
          ? bits.read(pixelBytes * 8)
          : (bits.readUnary() << (code - 1)) | bits.read(code - 1);
      last = (last + ((folded >>> 1) ^ -(folded & 1))) | 0;
      pixels[index] = last;
    }
  }
  return pixels;
}
