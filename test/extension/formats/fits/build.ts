/** Builds FITS files card by card, with none of the writer's code. */
import { gzipSync } from 'node:zlib';
import { fitsFormat } from '../../../../extension/formats/fits';
import { readBytes } from '../in-memory';

function padded(bytes: Buffer, fill: number) {
  return Buffer.concat([bytes, Buffer.alloc((2880 - (bytes.length % 2880)) % 2880, fill)]);
}

function card([key, value]) {
  if (typeof value === 'string') return `${key.padEnd(8)}= '${value.padEnd(8)}'`;
  return `${key.padEnd(8)}= ${(typeof value === 'boolean' ? 'FT'[+value] : String(value)).padStart(20)}`;
}

export function hdu(keywords, data: Buffer = Buffer.alloc(0), rawCards: string[] = []) {
  const cards = [...Object.entries(keywords).map(card), ...rawCards, 'END'];
  return Buffer.concat([
    padded(Buffer.from(cards.map((text) => text.padEnd(80)).join('')), 32),
    padded(data, 0),
  ]);
}

export function axesKeywords(axes: number[], key = 'NAXIS') {
  return {
    [key]: axes.length,
    ...Object.fromEntries(axes.map((length, axis) => [`${key}${axis + 1}`, length])),
  };
}

export const EMPTY_PRIMARY = hdu({ SIMPLE: true, BITPIX: 8, NAXIS: 0 });

export function bigEndian(values) {
  const bytes = Buffer.from(new Uint8Array(values.buffer));
  return values.BYTES_PER_ELEMENT === 1 ? bytes : bytes[`swap${values.BYTES_PER_ELEMENT * 8}`]();
}

export function imageFile(
  bitpix: number,
  axes: number[],
  values,
  keywords = {},
  rawCards: string[] = [],
) {
  return hdu(
    { SIMPLE: true, BITPIX: bitpix, ...axesKeywords(axes), ...keywords },
    bigEndian(values),
    rawCards,
  );
}

/** `forms` maps each name to its TFORM; each row is a list of typed arrays or text. */
export function tableFile(forms, rows, keywords = {}, heap: Buffer = Buffer.alloc(0)) {
  const data = rows.map((row) =>
    Buffer.concat(
      row.map((cell) => (typeof cell === 'string' ? Buffer.from(cell) : bigEndian(cell))),
    ),
  );
  const fields = Object.entries(forms).flatMap(([name, form], index) => [
    [`TTYPE${index + 1}`, name],
    [`TFORM${index + 1}`, form],
  ]);
  const header = {
    XTENSION: 'BINTABLE',
    BITPIX: 8,
    ...axesKeywords([data[0].length, data.length]),
    PCOUNT: heap.length,
    GCOUNT: 1,
    TFIELDS: fields.length / 2,
    ...Object.fromEntries(fields),
    ...keywords,
  };
  return Buffer.concat([EMPTY_PRIMARY, hdu(header, Buffer.concat([...data, heap]))]);
}

export function tiledFile(
  algorithm: string,
  bitpix: number,
  axes: number[],
  tiles: Buffer[],
  keywords = {},
) {
  let offset = 0;
  const rows = tiles.map(({ length }) => [Int32Array.of(length, (offset += length) - length)]);
  const header = {
    ZIMAGE: true,
    ZCMPTYPE: algorithm,
    ZBITPIX: bitpix,
    ...axesKeywords(axes, 'ZNAXIS'),
    ...keywords,
  };
  return tableFile({ COMPRESSED_DATA: '1PB' }, rows, header, Buffer.concat(tiles));
}

export function gzipTile(values) {
  return gzipSync(bigEndian(values));
}

/** Bytes from zeros and ones; blanks are only for the reader. */
export function bits(text: string) {
  const bytes = text.replaceAll(' ', '').match(/.{1,8}/g)!;
  return Buffer.from(bytes.map((byte) => parseInt(byte.padEnd(8, '0'), 2)));
}

export function read(bytes: Buffer, options = {}) {
  return readBytes(fitsFormat, bytes, options);
}
