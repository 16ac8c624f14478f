import os from 'node:os';
import { listOf } from '../values/list';
import { TclError } from '../values/tcl-error';

/** Converts between text and bytes. Bytes are held as a string of characters below 256. */
export interface Encoding {
  readonly name: string;
  encode(text: string): string;
  decode(bytes: string): string;
  /** How many of these bytes the first `count` characters take; more than there are if too few. */
  measure(bytes: string, count: number): number;
}

const BEYOND_ASCII = /[^\0-\x7f]/;
const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

function recode(text: string, from: BufferEncoding, to: BufferEncoding): string {
  return Buffer.from(text, from).toString(to);
}

function sequenceLength(lead: number): number {
  if (lead < 0xc2 || lead > 0xf4) return 1;
  if (lead < 0xe0) return 2;
  return lead < 0xf0 ? 3 : 4;
}

export const UTF8: Encoding = {
  name: 'utf-8',
  encode: (text) => (BEYOND_ASCII.test(text) ? recode(text, 'utf8', 'latin1') : text),
  decode: (bytes) => {
    if (!BEYOND_ASCII.test(bytes)) return bytes;
    const text = recode(bytes, 'latin1', 'utf8');
    // Like Tcl, take a byte that is not valid UTF-8 as Latin-1.
    return text.includes('\ufffd')
      ? bytes.replace(UTF8_SEQUENCE, (each) => recode(each, 'latin1', 'utf8'))
      : text;
  },
  measure: (bytes, count) => {
    let position = 0;
    for (let taken = 0; taken < count && position <= bytes.length; taken++) {
      const end = position + sequenceLength(bytes.charCodeAt(position) || 0);
      do position++;
      while (position < end && (position >= bytes.length || bytes.charCodeAt(position) >> 6 === 2));
    }
    return position;
  },
};

function singleByte(
  name: string,
  encode: Encoding['encode'],
  decode: Encoding['decode'] = String,
): Encoding {
  return { name, encode, decode, measure: (_, count) => count };
}

export const BINARY = singleByte('binary', (text) => recode(text, 'latin1', 'latin1'));

function inNativeOrder(bytes: Buffer): Buffer {
  return os.endianness() === 'LE' ? bytes : bytes.swap16();
}

const OWN_ENCODINGS: readonly Encoding[] = [
  UTF8,
  { ...UTF8, name: 'identity' },
  singleByte('iso8859-1', (text) => text.replace(/[^\0-\xff]/gu, '?')),
  singleByte('ascii', (text) => text.replace(/[^\0-\x7f]/gu, '?')),
  {
    name: 'unicode',
    encode: (text) => inNativeOrder(Buffer.from(text, 'utf16le')).toString('latin1'),
    decode: (bytes) =>
      inNativeOrder(Buffer.from(bytes.slice(0, bytes.length & ~1), 'latin1')).toString('utf16le'),
    measure: (_, count) => 2 * count,
  },
];

/** Single-byte encodings whose tables `TextDecoder` has. */
const TABLE_NAMES = [
  ...[2, 3, 4, 5, 6, 7, 8, 10, 13, 14, 15].map((part) => `iso8859-${part}`),
  ...[866, 1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258].map((page) => `cp${page}`),
  'koi8-r',
  'koi8-u',
  'macRoman',
];

function fromTable(name: string): Encoding {
  const everyByte = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  // Streaming keeps Node from taking its Latin-1 shortcut for cp1252.
  const table = new TextDecoder(name === 'macRoman' ? 'macintosh' : name).decode(everyByte, {
    stream: true,
  });
  const byteOf = (character: string): string =>
    table.includes(character) ? String.fromCharCode(table.indexOf(character)) : '?';
  return singleByte(
    name,
    (text) => text.replace(/[^\0-\x7f]/gu, byteOf),
    (bytes) => bytes.replace(/[\x80-\xff]/g, (byte) => table[byte.charCodeAt(0)]),
  );
}

export const ENCODING_NAMES = [...OWN_ENCODINGS.map(({ name }) => name), ...TABLE_NAMES];

export function encodingNamed(name: string): Encoding {
  const own = OWN_ENCODINGS.find((encoding) => encoding.name === name);
  if (own) return own;
  if (TABLE_NAMES.includes(name)) return fromTable(name);
  throw new TclError(`unknown encoding "${name}"`, listOf(['TCL', 'LOOKUP', 'ENCODING', name]));
}
