import type { Runtime } from '../runtime/runtime';
import { toItems } from '../values/convert';
import { listOf } from '../values/list';
import { TclError } from '../values/tcl-error';
import { ByteArray, toBytes, toText, type Value } from '../values/value';
import { BINARY_DECODE, BINARY_ENCODE } from './binary-encodings';
import {
  digitsPerByte,
  inFieldOrder,
  missingArgument,
  NUMBER_TYPES,
  readFields,
  type Field,
  type NumberType,
} from './binary-fields';
import type { BuiltinEnsemble } from './builtin';

const MOVES = 'xX@';

function countOf({ count }: Field, all: number): number {
  return count === '*' ? all : (count ?? 1);
}

function viewOf(bytes: Buffer): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function packNumbers(field: Field, type: NumberType, value: Value): string {
  const items = field.count === undefined ? [value] : toItems(value);
  const count = countOf(field, items.length);
  if (count > items.length) throw new TclError('number of elements in list does not match count');
  const bytes = Buffer.allocUnsafe(count * type.size);
  const view = viewOf(bytes);
  for (let index = 0; index < count; index++) type.write(view, index * type.size, items[index]);
  return bytes.toString('latin1');
}

function packDigits(field: Field, text: string): string {
  const perByte = digitsPerByte(field.letter);
  const count = countOf(field, text.length);
  const digits = text.slice(0, count);
  if (!(perByte === 8 ? /^[01]*$/ : /^[\da-f]*$/i).test(digits)) {
    throw new TclError(
      `expected ${perByte === 8 ? 'binary' : 'hexadecimal'} string but got "${text}" instead`,
    );
  }
  const bytes = Buffer.alloc(Math.ceil(count / perByte));
  for (let start = 0; start < digits.length; start += perByte) {
    const own = digits.slice(start, start + perByte).padEnd(perByte, '0');
    bytes[start / perByte] = parseInt(inFieldOrder(field.letter, own), 2 ** (8 / perByte));
  }
  return bytes.toString('latin1');
}

function pack(field: Field, value: Value | undefined): string {
  if (value === undefined) throw missingArgument();
  const type = NUMBER_TYPES.get(field.letter);
  if (type) return packNumbers(field, type, value);
  if (field.letter.toLowerCase() !== 'a') return packDigits(field, toText(value));
  const bytes = toBytes(value).toString('latin1');
  const count = countOf(field, bytes.length);
  return bytes.slice(0, count).padEnd(count, field.letter === 'a' ? '\0' : ' ');
}

/** Where an `x`, `X` or `@` leads. It may be beyond the end. */
function moved(field: Field, position: number, length: number): number {
  if (field.letter === '@') return countOf(field, length);
  if (field.letter === 'x') return position + countOf(field, length - position);
  return Math.max(0, position - countOf(field, position));
}

function format([template, ...values]: Value[]): Value {
  let bytes = '';
  let position = 0;
  let next = 0;
  for (const field of readFields(toText(template))) {
    if (field.letter === 'X' || field.letter === '@') {
      position = moved(field, position, bytes.length);
      bytes = bytes.padEnd(position, '\0');
      continue;
    }
    if (field.letter === 'x' && field.count === '*') {
      throw new TclError('cannot use "*" in format string with "x"');
    }
    const piece =
      field.letter === 'x' ? '\0'.repeat(countOf(field, 0)) : pack(field, values.at(next++));
    if (position === bytes.length) bytes += piece;
    else bytes = bytes.slice(0, position) + piece + bytes.slice(position + piece.length);
    position += piece.length;
  }
  return new ByteArray(bytes);
}

function sizeOf(field: Field, available: number): number {
  const { letter, count } = field;
  const unit =
    NUMBER_TYPES.get(letter)?.size ??
    (letter.toLowerCase() === 'a' ? 1 : 1 / digitsPerByte(letter));
  return Math.ceil((count === '*' ? Math.floor(available / unit) : (count ?? 1)) * unit);
}

function unpack(field: Field, bytes: Buffer): Value {
  const { letter, count, isUnsigned } = field;
  const type = NUMBER_TYPES.get(letter);
  if (type) {
    const view = viewOf(bytes);
    if (count === undefined) return type.read(view, 0, isUnsigned);
    const items: Value[] = [];
    for (let offset = 0; offset < bytes.length; offset += type.size) {
      items.push(type.read(view, offset, isUnsigned));
    }
    return listOf(items);
  }
  if (letter === 'a') return ByteArray.of(bytes);
  if (letter === 'A') {
    return ByteArray.of(
      bytes.subarray(0, bytes.findLastIndex((byte) => byte !== 0 && byte !== 32) + 1),
    );
  }
  const perByte = digitsPerByte(letter);
  const digits = Array.from(bytes, (byte) =>
    inFieldOrder(letter, byte.toString(2 ** (8 / perByte)).padStart(perByte, '0')),
  );
  return digits.join('').slice(0, countOf(field, Infinity));
}

function scan(tcl: Runtime, [data, template, ...names]: Value[]): Value {
  const text = toText(data);
  let position = 0;
  let stored = 0;
  for (const field of readFields(toText(template))) {
    if (MOVES.includes(field.letter)) {
      position = Math.min(text.length, moved(field, position, text.length));
      continue;
    }
    if (stored === names.length) throw missingArgument();
    const end = position + sizeOf(field, text.length - position);
    if (end > text.length) break;
    tcl.frame.set(toText(names[stored++]), unpack(field, toBytes(text.slice(position, end))));
    position = end;
  }
  return stored;
}

export const BINARY: BuiltinEnsemble = {
  usage: 'binary subcommand ?arg ...?',
  summary: 'Packs values into bytes and unpacks them again.',
  example: 'binary scan [binary format f* {1 2.5}] f* values; puts $values',
  subcommands: [
    {
      usage: 'format formatString ?arg ...?',
      summary: 'Packs values into a binary string; `f*`, for one, makes 32-bit floats of a list.',
      example: 'binary format f* {1 2.5 4}',
      run: (_, args) => format(args),
    },
    {
      usage: 'scan value formatString ?varName ...?',
      summary: 'Unpacks a binary string into variables, and counts those that were set.',
      example: 'binary scan \\x01\\x00\\x02\\x00 s* numbers',
      run: scan,
    },
    BINARY_ENCODE,
    BINARY_DECODE,
  ],
};
