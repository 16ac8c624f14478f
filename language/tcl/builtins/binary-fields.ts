/** The fields of `binary format` and `binary scan`. */
import os from 'node:os';
import { asNumeric, toDouble, toInteger } from '../values/convert';
import { fromBigInt, fromDouble } from '../values/numbers';
import { RecentCache } from '../values/recent-cache';
import { checkSize, TclError } from '../values/tcl-error';
import type { Value } from '../values/value';

export interface Field {
  readonly letter: string;
  readonly isUnsigned: boolean;
  readonly count: number | '*' | undefined;
}

export interface NumberType {
  readonly size: number;
  read(view: DataView, offset: number, isUnsigned: boolean): Value;
  write(view: DataView, offset: number, value: Value): void;
}

const NATIVE_IS_LITTLE = os.endianness() === 'LE';
const LARGEST_FLOAT = 3.4028234663852886e38;
const templates = new RecentCache<Field[]>(100);

function lowWord(value: Value): number {
  const integer = toInteger(value);
  return typeof integer === 'number' ? integer : Number(BigInt.asIntN(32, integer));
}

function realOf(value: Value): number {
  return Number.isNaN(asNumeric(value)) ? NaN : toDouble(value);
}

const BYTE: NumberType = {
  size: 1,
  read: (view, at, isUnsigned) => (isUnsigned ? view.getUint8(at) : view.getInt8(at)),
  write: (view, at, value) => view.setInt8(at, lowWord(value)),
};

/** By their letters for little-endian, big-endian and native order. */
const ORDERED_TYPES: Readonly<Record<string, (little: boolean) => NumberType>> = {
  sSt: (little) => ({
    size: 2,
    read: (view, at, isUnsigned) =>
      isUnsigned ? view.getUint16(at, little) : view.getInt16(at, little),
    write: (view, at, value) => view.setInt16(at, lowWord(value), little),
  }),
  iIn: (little) => ({
    size: 4,
    read: (view, at, isUnsigned) =>
      isUnsigned ? view.getUint32(at, little) : view.getInt32(at, little),
    write: (view, at, value) => view.setInt32(at, lowWord(value), little),
  }),
  wWm: (little) => ({
    size: 8,
    read: (view, at, isUnsigned) =>
      fromBigInt(isUnsigned ? view.getBigUint64(at, little) : view.getBigInt64(at, little)),
    write: (view, at, value) => view.setBigInt64(at, BigInt(toInteger(value)), little),
  }),
  rRf: (little) => ({
    size: 4,
    read: (view, at) => fromDouble(view.getFloat32(at, little)),
    write: (view, at, value) =>
      view.setFloat32(at, Math.max(-LARGEST_FLOAT, Math.min(LARGEST_FLOAT, realOf(value))), little),
  }),
  qQd: (little) => ({
    size: 8,
    read: (view, at) => fromDouble(view.getFloat64(at, little)),
    write: (view, at, value) => view.setFloat64(at, realOf(value), little),
  }),
};

export const NUMBER_TYPES = new Map<string, NumberType>([
  ['c', BYTE],
  ...Object.entries(ORDERED_TYPES).flatMap(([letters, make]) =>
    [true, false, NATIVE_IS_LITTLE].map((little, index) => [letters[index], make(little)] as const),
  ),
]);

export function readFields(format: string): readonly Field[] {
  return templates.obtain(format, parseFields);
}

function parseFields(format: string): Field[] {
  return Array.from(format.matchAll(/([^ ])(u?)(\*|\d*)/g), ([, letter, unsigned, digits]) => {
    if (!NUMBER_TYPES.has(letter) && !'aAbBhHxX@'.includes(letter)) {
      throw new TclError(`bad field specifier "${letter}"`);
    }
    if (letter === '@' && digits === '') {
      throw new TclError('missing count for "@" field specifier');
    }
    if (digits === '*' || digits === '') {
      return { letter, isUnsigned: unsigned !== '', count: digits || undefined };
    }
    checkSize('string', Number(digits));
    return { letter, isUnsigned: unsigned !== '', count: Number(digits) };
  });
}

/** How many binary or hexadecimal digits a byte holds. */
export function digitsPerByte(letter: string): number {
  return letter.toLowerCase() === 'b' ? 8 : 2;
}

/** Puts one byte's digits in the field's order: a small letter has the least significant first. */
export function inFieldOrder(letter: string, digits: string): string {
  return letter === 'b' || letter === 'h' ? [...digits].reverse().join('') : digits;
}

export function missingArgument(): TclError {
  return new TclError('not enough arguments for all format specifiers');
}
