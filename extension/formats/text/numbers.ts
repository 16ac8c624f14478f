/** Reads numbers from bytes, correctly rounded. */
import type { DecimalMark } from './options';

const ZERO = 0x30;
const PLUS = 0x2b;
const MINUS = 0x2d;
const LOWER_CASE_BIT = 0x20;
const LETTER_D = 0x64;
const LETTER_E = 0x65;

/** The powers of ten that a double holds exactly. */
const EXACT_POWERS = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

const SPLITTER = 2 ** 27 + 1;
/** From here on, one more digit might not be held exactly. */
const FULL_HEAD = 1e14;
const LARGEST_TAIL_SCALE = 1e4;
const CORRECTION_DOUBT = 2 ** -40;

/** A whole number, or NaN if the bytes are anything else. */
function parseExponent(bytes: Buffer, start: number, end: number): number {
  let at = bytes[start] === PLUS || bytes[start] === MINUS ? start + 1 : start;
  let exponent = at < end ? 0 : NaN;
  for (; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit < 0 || digit > 9) return NaN;
    exponent = exponent * 10 + digit;
  }
  return bytes[start] === MINUS ? -exponent : exponent;
}

/** What rounding took from `product`, by Dekker's splitting of the factors into halves. */
function productError(one: number, other: number, product: number): number {
  const oneHigh = one * SPLITTER - (one * SPLITTER - one);
  const otherHigh = other * SPLITTER - (other * SPLITTER - other);
  const oneLow = one - oneHigh;
  const otherLow = other - otherHigh;
  return (
    oneHigh * otherHigh - product + oneHigh * otherLow + oneLow * otherHigh + oneLow * otherLow
  );
}

/**
 * Divides the digits, of which there may be 19, by an exact power of ten. Doubles that were printed
 * in full need this. It gives NaN for more digits, and where the rounding is too close to call.
 */
function longQuotient(bytes: Buffer, start: number, end: number, divisor: number): number {
  let head = 0;
  let tail = 0;
  let tailScale = 1;
  for (let at = start; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit < 0) continue;
    if (head < FULL_HEAD) head = head * 10 + digit;
    else {
      tail = tail * 10 + digit;
      tailScale *= 10;
    }
  }
  if (tailScale > LARGEST_TAIL_SCALE) return NaN;
  const high = head * tailScale;
  const low = productError(head, tailScale, high) + tail;
  const quotient = high / divisor;
  const back = quotient * divisor;
  const correction = (high - back - productError(quotient, divisor, back) + low) / divisor;
  const rounded = quotient + correction * (1 + CORRECTION_DOUBT);
  return rounded === quotient + correction * (1 - CORRECTION_DOUBT) ? rounded : NaN;
}

/**
 * Reads digits with a sign, a decimal mark and an exponent after E or Fortran's D.
 * Anything else gives NaN.
 */
export function parsePlainNumber(bytes: Buffer, start: number, end: number, mark: number): number {
  const isNegative = bytes[start] === MINUS;
  const first = isNegative || bytes[start] === PLUS ? start + 1 : start;
  let mantissa = 0;
  let markAt = -1;
  let at = first;
  for (; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit >= 0 && digit <= 9) mantissa = mantissa * 10 + digit;
    else if (bytes[at] === mark && markAt < 0) markAt = at;
    else break;
  }
  if (at - first === (markAt < 0 ? 0 : 1)) return NaN;
  let exponent = 0;
  if (at < end) {
    const letter = bytes[at] | LOWER_CASE_BIT;
    exponent = letter === LETTER_E || letter === LETTER_D ? parseExponent(bytes, at + 1, end) : NaN;
    if (Number.isNaN(exponent)) return NaN;
  }
  const power = markAt < 0 ? exponent : exponent - (at - markAt - 1);
  // One operation on two exact numbers rounds once, and so correctly.
  if (mantissa <= Number.MAX_SAFE_INTEGER && Math.abs(power) < EXACT_POWERS.length) {
    const size = power < 0 ? mantissa / EXACT_POWERS[-power] : mantissa * EXACT_POWERS[power];
    return isNegative ? -size : size;
  }
  const size =
    power < 0 && -power < EXACT_POWERS.length
      ? longQuotient(bytes, first, at, EXACT_POWERS[-power])
      : NaN;
  if (!Number.isNaN(size)) return isNegative ? -size : size;
  const text = bytes.toString('latin1', start, end);
  const value = Number(text);
  return Number.isNaN(value) ? Number(text.replace(',', '.').replace(/d/i, 'e')) : value;
}

const INFINITY = /^([+-]?)(?:inf|infinity|∞)$/i;
/** Fortran drops the letter when an exponent needs three digits. */
const BARE_EXPONENT = /^([+-]?\d?[.,]\d+)([+-]\d{3})$/;
const GROUPED = {
  '.': /^[+-]?[1-9]\d{0,2}([,'’ \u00a0\u2009\u202f])\d{3}(?:\1\d{3})*(?:\.\d*)?$/,
  ',': /^[+-]?[1-9]\d{0,2}([.'’ \u00a0\u2009\u202f])\d{3}(?:\1\d{3})*(?:,\d*)?$/,
};

/** The character between the thousands, if the text is a number that has them. */
export function groupMarkOf(text: string, mark: DecimalMark): string | undefined {
  return GROUPED[mark].exec(text)?.[1];
}

/** The number as `parsePlainNumber` takes it: without typographic signs and thousands marks. */
export function plainSpelling(text: string, mark: DecimalMark): string {
  const signed = text.trim().replace(/[\u2212\u2013]/g, '-');
  const groupMark = groupMarkOf(signed, mark);
  return groupMark ? signed.replaceAll(groupMark, '') : signed.replace(BARE_EXPONENT, '$1e$2');
}

/** Reads a number in any spelling that people and programs use; NaN for other text. */
export function parseNumber(text: string, mark: DecimalMark): number {
  const plain = plainSpelling(text, mark);
  const infinity = INFINITY.exec(plain);
  if (infinity) return infinity[1] === '-' ? -Infinity : Infinity;
  const bytes = Buffer.from(plain);
  return parsePlainNumber(bytes, 0, bytes.length, mark.charCodeAt(0));
}
