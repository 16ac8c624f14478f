/** How stored numbers stand for physical values: byte order, scaling, unsigned offsets and nulls. */
import type { HeaderEntry } from '../../objects/data-object';
import {
  allocateShared,
  bytesOf,
  elementsPerValue,
  isFloating,
  viewAs,
  type NumericArray,
  type NumericType,
} from '../../objects/value-types';
import type { Hdu } from './hdu';

export interface Coding {
  readonly stored: NumericType;
  readonly scale: number;
  readonly zero: number;
  /** The stored integer that means "no value". */
  readonly blank?: number | bigint;
}

export interface Decoded {
  readonly values: NumericArray;
  readonly missing?: Uint8Array;
}

export const TYPE_OF_BITPIX: Readonly<Record<number, NumericType>> = {
  8: 'uint8',
  16: 'int16',
  32: 'int32',
  64: 'int64',
  [-32]: 'float32',
  [-64]: 'float64',
};

/** The integer types that FITS lacks are stored with the other signedness and an offset. */
export const SHIFTED_TYPES: readonly { type: NumericType; stored: NumericType; zero: number }[] = [
  { type: 'int8', stored: 'uint8', zero: -128 },
  { type: 'uint16', stored: 'int16', zero: 2 ** 15 },
  { type: 'uint32', stored: 'int32', zero: 2 ** 31 },
  { type: 'uint64', stored: 'int64', zero: 2 ** 63 },
];

function blankOf(stored: NumericType, value: HeaderEntry['value']): Coding['blank'] {
  if (isFloating(stored) || !/^[+-]?\d+$/.test(String(value))) return undefined;
  return stored === 'int64' ? BigInt(String(value)) : Number(value);
}

function codingFrom(hdu: Hdu, stored: NumericType, [scale, zero, blank]: string[]): Coding {
  return {
    stored,
    scale: hdu.number(scale, 1),
    zero: hdu.number(zero, 0),
    blank: blankOf(stored, hdu.value(blank)),
  };
}

export function pixelCoding(hdu: Hdu, stored: NumericType): Coding {
  return codingFrom(hdu, stored, ['BSCALE', 'BZERO', 'BLANK']);
}

export function columnCoding(hdu: Hdu, stored: NumericType, field: number): Coding {
  return codingFrom(hdu, stored, [`TSCAL${field}`, `TZERO${field}`, `TNULL${field}`]);
}

/** The type that holds the values with no arithmetic, if one does. */
function exactType({ stored, scale, zero }: Coding): NumericType | undefined {
  if (scale !== 1) return undefined;
  if (zero === 0) return stored;
  return SHIFTED_TYPES.find((shifted) => shifted.stored === stored && shifted.zero === zero)?.type;
}

export function columnType(coding: Coding): NumericType {
  return exactType(coding) ?? (elementsPerValue(coding.stored) === 2 ? 'complex128' : 'float64');
}

/** An image has no mask, so one that may have blank pixels needs a type with a NaN. */
export function pixelType(coding: Coding): NumericType {
  if (coding.blank === undefined) return columnType(coding);
  const isShort = coding.stored === 'uint8' || coding.stored === 'int16';
  return isShort && exactType(coding) ? 'float32' : 'float64';
}

/** Changes between the file's big-endian order and the machine's, in place. */
export function swapBytes(values: NumericArray): void {
  const bytes = Buffer.from(values.buffer, values.byteOffset, values.byteLength);
  if (values.BYTES_PER_ELEMENT === 2) bytes.swap16();
  if (values.BYTES_PER_ELEMENT === 4) bytes.swap32();
  if (values.BYTES_PER_ELEMENT === 8) bytes.swap64();
}

/** Adds or takes away the offset of a shifted type, in place. */
export function flipSignBits(values: NumericArray): void {
  const bytes = bytesOf(values);
  const step = values.BYTES_PER_ELEMENT;
  for (let at = step - 1; at < bytes.length; at += step) bytes[at] ^= 0x80;
}

function scaled(stored: NumericArray, { scale, zero, blank }: Coding, type: NumericType): Decoded {
  const values = allocateShared(type, stored.length / elementsPerValue(type));
  for (let index = 0; index < stored.length; index++) {
    values[index] = stored[index] === blank ? NaN : Number(stored[index]) * scale + zero;
  }
  return { values };
}

function maskOf(stored: NumericArray, blank: Coding['blank']): Uint8Array | undefined {
  if (blank === undefined) return undefined;
  let missing: Uint8Array | undefined;
  for (let index = 0; index < stored.length; index++) {
    if (stored[index] !== blank) continue;
    missing ??= new Uint8Array(new SharedArrayBuffer(stored.length));
    missing[index] = 1;
  }
  return missing;
}

/** Takes over `stored`, which fills a shared buffer and is in the machine's byte order. */
export function decode(stored: NumericArray, coding: Coding, type: NumericType): Decoded {
  if (type !== exactType(coding)) return scaled(stored, coding, type);
  const missing = maskOf(stored, coding.blank);
  if (type !== coding.stored) flipSignBits(stored);
  return { values: viewAs(type, stored.buffer), missing };
}
