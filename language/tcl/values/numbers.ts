/**
 * Tcl's numbers. A JavaScript number is an integer if it is whole, and otherwise a double, so
 * that most arithmetic needs no wrapper. Integers beyond 2^53 are bigints.
 */

/** A double such as 2.0, which a bare JavaScript number could not tell from the integer 2. */
export class WholeDouble {
  constructor(readonly value: number) {}

  toString(): string {
    return formatDouble(this.value);
  }
}

export type Integer = number | bigint;
export type Numeric = Integer | WholeDouble;

const LARGEST_SMALL = BigInt(Number.MAX_SAFE_INTEGER);
const SHORT_DECIMAL = /^-?[1-9]\d{0,14}$/;
const INTEGER = /^[ \t-\r]*([-+]?)(0x[\da-f]+|0o[0-7]+|0b[01]+|\d+)[ \t-\r]*$/i;
const DOUBLE = /^[ \t-\r]*[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?[ \t-\r]*$/i;
const NOT_FINITE = /^[ \t-\r]*([-+]?)(inf|infinity|nan)[ \t-\r]*$/i;
const TRUE_WORD = /^(?:t(?:r(?:ue?)?)?|y(?:es?)?|on)$/i;
const FALSE_WORD = /^(?:f(?:a(?:l(?:se?)?)?)?|no?|off?)$/i;

/** `digits` follows `tcl_precision`; 0 is the shortest text that reads back exactly. */
export const doublePrecision = { digits: 0 };

export function fromDouble(value: number): number | WholeDouble {
  return Number.isInteger(value) ? new WholeDouble(value) : value;
}

export function fromBigInt(value: bigint): Integer {
  return value <= LARGEST_SMALL && value >= -LARGEST_SMALL ? Number(value) : value;
}

/** The integer that equals a whole, finite double. */
export function fromWhole(value: number): Integer {
  return Number.isSafeInteger(value) ? value + 0 : BigInt(value);
}

export function isInteger(value: Numeric | undefined): value is Integer {
  return Number.isInteger(value) || typeof value === 'bigint';
}

export function doubleOf(value: Numeric): number {
  return typeof value === 'object' ? value.value : Number(value);
}

export function formatDouble(value: number): string {
  if (Number.isNaN(value)) return 'NaN';
  if (!Number.isFinite(value)) return value > 0 ? 'Inf' : '-Inf';
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  if (doublePrecision.digits !== 0) return withDigits(value, doublePrecision.digits);
  if (!isWrittenInFull(value)) return value.toExponential();
  return Number.isInteger(value) ? `${value}.0` : `${value}`;
}

function isWrittenInFull(value: number): boolean {
  return Math.abs(value) >= 1e-4 && Math.abs(value) < 1e17;
}

function withDigits(value: number, digits: number): string {
  const scientific = value.toExponential(digits - 1);
  const rounded = Number(scientific);
  if (!isWrittenInFull(rounded)) {
    return scientific.replace(/\.?0*e/, 'e').replace(/(?<=e.)\d$/, '0$&');
  }
  const decimals = digits - 1 - Number(scientific.split('e')[1]);
  return rounded.toFixed(Math.max(1, decimals)).replace(/(?<!\.)0+$/, '');
}

function parseInteger(sign: string, digits: string): Integer | undefined {
  const isOctal = /^0\d/.test(digits);
  if (isOctal && /[89]/.test(digits)) return undefined;
  const size = BigInt(isOctal ? `0o${digits}` : digits);
  return fromBigInt(sign === '-' ? -size : size);
}

export function parseNumber(text: string): Numeric | undefined {
  if (text === '0' || SHORT_DECIMAL.test(text)) return Number(text);
  const integer = INTEGER.exec(text);
  if (integer) return parseInteger(integer[1], integer[2]);
  if (DOUBLE.test(text)) return fromDouble(Number(text));
  const special = NOT_FINITE.exec(text);
  if (!special) return undefined;
  if (special[2].toLowerCase() === 'nan') return NaN;
  return special[1] === '-' ? -Infinity : Infinity;
}

/** Reads `true`, `no`, `on` and their kin; numbers are not its business. */
export function parseBoolean(text: string): boolean | undefined {
  if (TRUE_WORD.test(text)) return true;
  return FALSE_WORD.test(text) ? false : undefined;
}
