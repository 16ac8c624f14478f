/** White's H-compress: a Haar-like transform, whose bit planes are coded as quadtrees. */
import { BitReader } from './bit-reader';
import { invertHTransform } from './h-transform';
import { TileFault } from './tile-fault';

const MAGIC = 0xdd99;
const HEADER_BYTES = 25;
const PLAIN_PLANE = 0;
const QUADTREE_PLANE = 15;
const MOST_PLANES = 52;

/** The fixed prefix code of the sixteen patterns of a 2 × 2 block: pattern `i` has code `i` here. */
const PATTERN_CODES =
  '111110 000 001 1000 010 1001 11010 11011 011 11100 1010 11101 1011 11110 111111 1100';
/** By the code's bits behind a leading 1. */
const PATTERNS = new Map(
  PATTERN_CODES.split(' ').map((code, pattern) => [parseInt(`1${code}`, 2), pattern]),
);

/** A rectangle of the coefficients. */
interface Quadrant {
  readonly start: number;
  readonly rows: number;
  readonly columns: number;
  readonly planes: number;
}

function readPattern(bits: BitReader): number {
  for (let code = 8 | bits.read(3); ; code = (code << 1) | bits.read(1)) {
    const pattern = PATTERNS.get(code);
    if (pattern !== undefined) return pattern;
  }
}

/** The bit of one cell, from patterns that each cover 2 × 2 cells of a grid `columns` wide. */
function bitAt(patterns: Uint8Array, columns: number, row: number, column: number): number {
  const pattern = patterns[(row >> 1) * ((columns + 1) >> 1) + (column >> 1)];
  return (pattern >> (3 - 2 * (row & 1) - (column & 1))) & 1;
}

/** Each level doubles the grid. Only cells whose bit was set on the level above have a code. */
function readQuadtree(bits: BitReader, { rows, columns }: Quadrant): Uint8Array {
  let patterns = Uint8Array.of(readPattern(bits));
  for (let level = Math.ceil(Math.log2(Math.max(rows, columns))) - 1; level >= 1; level--) {
    const width = Math.ceil(columns / 2 ** level);
    const finer = new Uint8Array(Math.ceil(rows / 2 ** level) * width);
    for (let cell = finer.length - 1; cell >= 0; cell--) {
      if (bitAt(patterns, width, Math.floor(cell / width), cell % width)) {
        finer[cell] = readPattern(bits);
      }
    }
    patterns = finer;
  }
  return patterns;
}

function readPlane(bits: BitReader, quadrant: Quadrant): Uint8Array {
  const form = bits.read(4);
  if (form === QUADTREE_PLANE) return readQuadtree(bits, quadrant);
  if (form !== PLAIN_PLANE) throw new TileFault(`a bit plane has the unknown form ${form}`);
  const length = Math.ceil(quadrant.rows / 2) * Math.ceil(quadrant.columns / 2);
  return Uint8Array.from({ length }, () => bits.read(4));
}

function readQuadrant(
  bits: BitReader,
  quadrant: Quadrant,
  values: Float64Array,
  stride: number,
): void {
  const { start, rows, columns, planes } = quadrant;
  if (planes > MOST_PLANES) throw new TileFault(`it claims ${planes} bit planes`);
  for (let plane = planes - 1; plane >= 0; plane--) {
    const patterns = readPlane(bits, quadrant);
    const weight = 2 ** plane;
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) {
        values[start + row * stride + column] += weight * bitAt(patterns, columns, row, column);
      }
    }
  }
}

export function decodeHcompress(bytes: Buffer, count: number): Float64Array {
  if (bytes.length < HEADER_BYTES || bytes.readUInt16BE(0) !== MAGIC) {
    throw new TileFault('it does not begin as H-compress data do');
  }
  const [rows, columns, scale] = [2, 6, 10].map((offset) => bytes.readInt32BE(offset));
  if (rows < 1 || rows * columns !== count) {
    throw new TileFault(`it claims ${columns} × ${rows} pixels, not ${count}`);
  }
  const [smooth, mixed, diagonal] = bytes.subarray(22, HEADER_BYTES);
  const top = Math.ceil(rows / 2);
  const left = Math.ceil(columns / 2);
  const quadrants = [
    { start: 0, rows: top, columns: left, planes: smooth },
    { start: left, rows: top, columns: columns - left, planes: mixed },
    { start: top * columns, rows: rows - top, columns: left, planes: mixed },
    { start: top * columns + left, rows: rows - top, columns: columns - left, planes: diagonal },
  ];
  const values = new Float64Array(count);
  const bits = new BitReader(bytes, HEADER_BYTES);
  for (const quadrant of quadrants) readQuadrant(bits, quadrant, values, columns);
  if (bits.read(4) !== 0) throw new TileFault('its bit planes do not end where they should');
  bits.skipToNextByte();
  for (let index = 0; index < count; index++) {
    if (values[index] !== 0 && bits.read(1)) values[index] *= -1;
  }
  values[0] = Number(bytes.readBigInt64BE(14));
  if (scale > 1) for (let index = 0; index < count; index++) values[index] *= scale;
  invertHTransform(values, rows, columns);
  return values;
}
