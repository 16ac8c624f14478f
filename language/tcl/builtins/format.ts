import { toDouble, toInteger, toSmallInteger } from '../values/convert';
import { fixedText, generalText, scientificText } from '../values/float-text';
import { RecentCache } from '../values/recent-cache';
import { checkSize, TclError } from '../values/tcl-error';
import { toText, type Value } from '../values/value';
import type { Builtin } from './builtin';

/** One `%` conversion. A width or precision of `*` is taken from the arguments. */
interface Field {
  /** Counted from 1, for `%2$s`. */
  readonly position: number | undefined;
  readonly flags: string;
  readonly width: number | '*';
  readonly precision: number | '*' | undefined;
  readonly size: string;
  readonly letter: string;
}

interface Shape {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
}

const FIELD = /%(?:(\d+)\$)?([-+ 0#]*)(\d+|\*|)(?:\.(\d+|\*|))?(ll|l|h|)([^]?)/gu;
const RADIXES: Readonly<Record<string, number>> = { d: 10, i: 10, u: 10, o: 8, x: 16, X: 16, b: 2 };
const RADIX_PREFIXES: Readonly<Record<string, string>> = { o: '0', x: '0x', X: '0X', b: '0b' };
const MOST_DECIMALS = 10_000;
const templates = new RecentCache<(string | Field)[]>(100);

function badFormat(message: string, code: string): TclError {
  return new TclError(message, `TCL FORMAT ${code}`);
}

function parseTemplate(template: string): (string | Field)[] {
  const count = (text: string): number | '*' => (text === '*' ? text : Number(text));
  const pieces: (string | Field)[] = [];
  let copied = 0;
  for (const found of template.matchAll(FIELD)) {
    const [whole, position, flags, width, precision, size, letter] = found;
    if (found.index > copied) pieces.push(template.slice(copied, found.index));
    copied = found.index + whole.length;
    if (whole === '%%') pieces.push('%');
    else {
      pieces.push({
        position: position === undefined ? undefined : Number(position),
        flags,
        width: count(width),
        precision: precision === undefined ? undefined : count(precision),
        size,
        letter,
      });
    }
  }
  return copied < template.length ? [...pieces, template.slice(copied)] : pieces;
}

function signOf(isNegative: boolean, flags: string): string {
  if (isNegative) return '-';
  if (flags.includes('+')) return '+';
  return flags.includes(' ') ? ' ' : '';
}

function pad(text: string, { flags, width }: Shape, filler = ' '): string {
  if (text.length >= width) return text;
  return flags.includes('-') ? text.padEnd(width, filler) : text.padStart(width, filler);
}

function integerText(value: Value, { letter, size }: Field, shape: Shape): string {
  const { flags, width, precision } = shape;
  const isSigned = letter === 'd' || letter === 'i' || size === 'll';
  if (letter === 'u' && size === 'll') {
    throw badFormat('unsigned bignum format is invalid', 'BADUNSIGNED');
  }
  let integer = toInteger(value);
  const mayOverflow = typeof integer === 'bigint' || size === 'h' || (!isSigned && integer < 0);
  if (size !== 'll' && mayOverflow) {
    integer = (isSigned ? BigInt.asIntN : BigInt.asUintN)(size === 'h' ? 16 : 64, BigInt(integer));
  }
  let digits = (integer < 0 ? -integer : integer).toString(RADIXES[letter]);
  if (letter === 'X') digits = digits.toUpperCase();
  if (precision !== undefined) digits = digits.padStart(precision, '0');
  let lead = isSigned ? signOf(integer < 0, flags) : '';
  if (flags.includes('#') && !(letter === 'o' && digits[0] === '0')) {
    lead += RADIX_PREFIXES[letter] ?? '';
  }
  if (precision === undefined && flags.includes('0')) {
    digits = digits.padStart(width - lead.length, '0');
  }
  return pad(lead + digits, shape);
}

function finiteText(size: number, letter: string, { flags, precision = 6 }: Shape): string {
  if (precision > MOST_DECIMALS) {
    throw badFormat(`the precision may be at most ${MOST_DECIMALS}`, 'OVERFLOW');
  }
  const keepsPoint = flags.includes('#');
  let text: string;
  if (letter === 'g') text = generalText(size, precision, keepsPoint);
  else text = (letter === 'f' ? fixedText : scientificText)(size, precision);
  return keepsPoint && !text.includes('.') ? text.replace(/(?=e|$)/, '.') : text;
}

function doubleText(value: Value, letter: string, shape: Shape): string {
  const number = toDouble(value);
  const sign = signOf(number < 0 || Object.is(number, -0), shape.flags);
  const isFinite = Number.isFinite(number);
  let text = isFinite ? finiteText(Math.abs(number), letter.toLowerCase(), shape) : 'inf';
  if (letter === 'E' || letter === 'G') text = text.toUpperCase();
  const padsWithZeros = isFinite && shape.flags.includes('0') && !shape.flags.includes('-');
  return pad(sign + (padsWithZeros ? text.padStart(shape.width - sign.length, '0') : text), shape);
}

function fieldText(value: Value, field: Field, shape: Shape): string {
  const { letter } = field;
  if (letter in RADIXES) return integerText(value, field, shape);
  if (letter === '') {
    throw badFormat('format string ended in middle of field specifier', 'INCOMPLETE');
  }
  if ('feEgG'.includes(letter)) return doubleText(value, letter, shape);
  const filler = shape.flags.includes('0') ? '0' : ' ';
  if (letter === 's') return pad(toText(value).slice(0, shape.precision), shape, filler);
  if (letter !== 'c') throw badFormat(`bad field specifier "${letter}"`, 'BADTYPE');
  const code = toSmallInteger(value);
  return pad(String.fromCodePoint(code >= 0 && code <= 0x10ffff ? code : 0xfffd), shape, filler);
}

/** Fills in `args[0]` with the values that follow it. */
export function formatValues(args: readonly Value[]): string {
  let result = '';
  let next = 1;
  let isPositional: boolean | undefined;
  const take = (): Value => {
    if (next > 0 && next < args.length) return args[next++];
    if (isPositional) throw badFormat('"%n$" argument index out of range', 'INDEXRANGE');
    throw badFormat('not enough arguments for all format specifiers', 'FIELDVARMISMATCH');
  };
  for (const piece of templates.obtain(toText(args[0]), parseTemplate)) {
    if (typeof piece === 'string') {
      result += piece;
      continue;
    }
    isPositional ??= piece.position !== undefined;
    if (isPositional !== (piece.position !== undefined)) {
      throw badFormat('cannot mix "%" and "%n$" conversion specifiers', 'MIXEDSPECTYPES');
    }
    next = piece.position ?? next;
    const width = piece.width === '*' ? toSmallInteger(take()) : piece.width;
    const precision =
      piece.precision === '*' ? Math.max(0, toSmallInteger(take())) : piece.precision;
    checkSize('string', Math.max(Math.abs(width), precision ?? 0));
    const flags = width < 0 ? `${piece.flags}-` : piece.flags;
    result += fieldText(take(), piece, { flags, width: Math.abs(width), precision });
  }
  return result;
}

export const FORMAT: Builtin = {
  usage: 'format formatString ?arg ...?',
  summary: 'Writes values into a template, as `printf` does in C.',
  example: 'format "%-8s %8.3f GeV" Z 91.1876',
  run: (_, args) => formatValues(args),
};
