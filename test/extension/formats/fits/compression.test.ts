import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fitsFormat } from '../../../../extension/formats/fits';
import { temporaryFolder } from '../../../support/folders';
import { hasProgram } from '../../../support/outside';
import { checkDamage } from '../in-memory';
import { bigEndian, bits, gzipTile, imageFile, read, tiledFile } from './build';

const pixelsOf = (bytes: Buffer) => [...read(bytes).object.values()];

// The first pixel, 10; a block with one low bit and the differences 0, +1, -2; a block with no change.
const RICE = tiledFile('RICE_1', 16, [5], [bits('00000000 00001010  0010 10 010 011  0000')], {
  ZNAME1: 'BLOCKSIZE',
  ZVAL1: 3,
  ZNAME2: 'BYTEPIX',
  ZVAL2: 2,
});
const GZIP = tiledFile(
  'GZIP_1',
  16,
  [3, 3],
  [[1, 2, 4, 5], [3, 6], [7, 8], [9]].map((tile) => gzipTile(Int16Array.from(tile))),
  { ZTILE1: 2, ZTILE2: 2, ZBLANK: 8 },
);
// Two zeros; raise the high value to 5; two of it; a zero and then one of it.
const PLIO = tiledFile(
  'PLIO_1',
  32,
  [7],
  [bigEndian(Int16Array.of(0, 7, -100, 11, 0, 0, 0, 0x0002, 0x2004, 0x4002, 0x5002))],
);
// The sum 16, and the one difference, along the rows, of -4.
const HCOMPRESS = tiledFile(
  'HCOMPRESS_1',
  16,
  [2, 2],
  [
    Buffer.concat([
      Buffer.of(0xdd, 0x99),
      bigEndian(Int32Array.of(2, 2, 0, 0, 16)),
      Buffer.of(0, 3, 0),
      bits(`0000 1000 ${'0000 0000 '.repeat(5)} 0000 0000 1`),
    ]),
  ],
  { ZTILE2: 2 },
);

describe('tiles', () => {
  test('Rice', () => expect(pixelsOf(RICE)).toEqual([10, 11, 9, 9, 9]));
  test('gzip, with short tiles at the edges and a blank', () =>
    expect(pixelsOf(GZIP)).toEqual([1, 2, 3, 4, 5, 6, 7, NaN, 9]));
  test('PLIO', () => expect(pixelsOf(PLIO)).toEqual([0, 0, 5, 5, 0, 5, 0]));
  test('H-compress', () => expect(pixelsOf(HCOMPRESS)).toEqual([5, 3, 5, 3]));

  test('shuffled gzip', () => {
    expect(pixelsOf(tiledFile('GZIP_2', 16, [2], [gzipSync(Buffer.of(1, 2, 3, 4))]))).toEqual([
      0x0103, 0x0204,
    ]);
  });

  test('quantised pixels keep their blanks, and their zeros under the second dithering', () => {
    const quantised = (ZQUANTIZ: string) =>
      pixelsOf(
        tiledFile('NOCOMPRESS', -64, [3], [bigEndian(Int32Array.of(4, -2147483647, -2147483646))], {
          ZQUANTIZ,
          ZSCALE: 2,
          ZZERO: 100,
          ZBLANK: -2147483647,
        }),
      );
    expect(quantised('NO_DITHER')).toEqual([108, NaN, -4294967192]);
    const firstNoise = Math.fround(16807 / 2147483647);
    expect(quantised('SUBTRACTIVE_DITHER_2')).toEqual([(4.5 - firstNoise) * 2 + 100, NaN, 0]);
  });

  test('an unknown algorithm is refused when the pixels are used', () => {
    const { object } = read(tiledFile('BZIP2_1', 16, [1], [Buffer.of(1)]));
    expect(() => object.values()).toThrow('the compression "BZIP2_1" is not one that Tartan reads');
  });

  test.each(Object.entries({ RICE, GZIP, PLIO, HCOMPRESS }))(
    'damage to %s gets a message',
    (_, bytes) => {
      const places = fc.oneof(
        fc.integer({ min: 2880, max: 4700 }),
        fc.integer({ min: 5760, max: 5820 }),
      );
      expect(checkDamage(fitsFormat, bytes, 200, places)).toBeGreaterThan(20);
    },
  );
});

describe.skipIf(!hasProgram('fpack'))('beside fpack', () => {
  const [width, height] = [131, 90];
  const noise = fc.sample(fc.noBias(fc.nat(60)), { seed: 1, numRuns: width * height });
  const isBorder = (index: number) => index < width || index % width === 0;
  const IMAGES = {
    bytes: imageFile(8, [width, height], Uint8Array.from(noise)),
    unsigned: imageFile(
      16,
      [width, height],
      Int16Array.from(noise, (value, index) => value * 500 - index),
      { BZERO: 32768 },
    ),
    integers: imageFile(
      32,
      [width, height],
      Int32Array.from(noise, (value) => (value > 40 ? value * 1000 : 0)),
    ),
    floats: imageFile(
      -32,
      [width, height],
      Float32Array.from(noise, (value, index) => (isBorder(index) ? NaN : value / 7)),
    ),
  };

  function packed(name: string, flags: string) {
    const folder = temporaryFolder({ 'image.fits': IMAGES[name] });
    execFileSync('fpack', [...flags.split(' '), 'image.fits'], { cwd: folder });
    const file = path.join(folder, 'image.fits.fz');
    return {
      pixels: pixelsOf(
        execFileSync('fpack', [...flags.split(' '), '-S', 'image.fits'], { cwd: folder }),
      ),
      file,
    };
  }

  test.each([
    ...['bytes', 'unsigned', 'integers'].flatMap((name) =>
      ['-r', '-g2', '-h', '-r -t 16,7'].map((flags) => [name, flags]),
    ),
    ['integers', '-p'],
    ['floats', '-g2 -q 0'],
  ])('%s with %s lose nothing', (name, flags) => {
    expect(packed(name, flags).pixels).toEqual(pixelsOf(IMAGES[name]));
  });

  test.each(['-g -q1 4', '-r -w -qz77 4', '-r -q0 4'])(
    'floats with %s keep their blank border and equal funpack',
    (flags) => {
      const { pixels, file } = packed('floats', flags);
      expect(pixels.map(Number.isNaN)).toEqual(noise.map((_, index) => isBorder(index)));
      expect(pixels).toEqual(pixelsOf(execFileSync('funpack', ['-S', file])));
    },
  );
});
