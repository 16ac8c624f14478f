/** The operators of `expr`. Each starts with the case of two plain numbers, kept short to inline. */
import { asBoolean, asNumeric, looksLikeBadOctal, toInteger, toItems } from '../values/convert';
import { listOf } from '../values/list';
import {
  doubleOf,
  fromBigInt,
  fromDouble,
  isInteger,
  type Integer,
  type Numeric,
} from '../values/numbers';
import { powerOfDoubles } from '../values/rounded-math';
import { TclError } from '../values/tcl-error';
import { fromBoolean, toText, type Value } from '../values/value';

export type BinaryOperator = (left: Value, right: Value) => Value;

/** The most bits that a power or a shift may give. */
const MOST_BITS = 2 ** 26;

function arithmeticError(kind: string, message: string, detail = message): TclError {
  return new TclError(message, listOf(['ARITH', kind, detail]));
}

export function domainError(): TclError {
  return arithmeticError('DOMAIN', 'domain error: argument not in valid range');
}

function describeOperand(value: Value): string {
  const number = asNumeric(value);
  if (Number.isNaN(number)) return 'non-numeric floating-point value';
  if (number !== undefined) return 'floating-point value';
  if (toText(value) === '') return 'empty string';
  return looksLikeBadOctal(toText(value)) ? 'invalid octal number' : 'non-numeric string';
}

function badOperand(value: Value, operator: string): TclError {
  const kind = describeOperand(value);
  const error = arithmeticError('DOMAIN', `can't use ${kind} as operand of "${operator}"`, kind);
  return kind === 'empty string' ? error : error.advise(() => `: "${toText(value).slice(0, 60)}"`);
}

function numericOperand(value: Value, operator: string): Numeric {
  const number = asNumeric(value);
  if (number === undefined || Number.isNaN(number)) throw badOperand(value, operator);
  return number;
}

function integerOperand(value: Value, operator: string): Integer {
  const number = asNumeric(value);
  if (!isInteger(number)) throw badOperand(value, operator);
  return number;
}

/** An operand of arithmetic whose other operand is a double. */
export function doubleOperand(value: Value, operator: string): number {
  return doubleOf(numericOperand(value, operator));
}

export function doubleResult(value: number): Numeric {
  if (Number.isNaN(value)) throw domainError();
  return fromDouble(value);
}

/** The general case of `+`, `-` and `*`. */
function ringOperator(
  operator: string,
  onDoubles: (left: number, right: number) => number,
  onBigInts: (left: bigint, right: bigint) => bigint,
): (left: Value, right: Value) => Numeric {
  return (leftValue, rightValue) => {
    const left = numericOperand(leftValue, operator);
    const right = numericOperand(rightValue, operator);
    const result = onDoubles(doubleOf(left), doubleOf(right));
    if (!isInteger(left) || !isInteger(right)) return doubleResult(result);
    const isExact = typeof left === 'number' && typeof right === 'number';
    if (isExact && Number.isSafeInteger(result)) return result + 0;
    return fromBigInt(onBigInts(BigInt(left), BigInt(right)));
  };
}

const addAny = ringOperator(
  '+',
  (a, b) => a + b,
  (a, b) => a + b,
);
const subtractAny = ringOperator(
  '-',
  (a, b) => a - b,
  (a, b) => a - b,
);
const multiplyAny = ringOperator(
  '*',
  (a, b) => a * b,
  (a, b) => a * b,
);

/** Whether `result`, found in doubles, is also the right value: a fraction, or an exact integer. */
function standsAsItIs(result: number, left: number, right: number): boolean {
  if (result > Math.floor(result)) return true;
  return Math.floor(left) === left && Math.floor(right) === right && Math.abs(result) < 2 ** 53;
}

export function add(left: Value, right: Value): Numeric {
  if (typeof left === 'number' && typeof right === 'number') {
    if (standsAsItIs(left + right, left, right)) return left + right;
  }
  return addAny(left, right);
}

function subtract(left: Value, right: Value): Numeric {
  if (typeof left === 'number' && typeof right === 'number') {
    if (standsAsItIs(left - right, left, right)) return left - right;
  }
  return subtractAny(left, right);
}

function multiply(left: Value, right: Value): Numeric {
  if (typeof left === 'number' && typeof right === 'number') {
    // Adding 0 turns the product -0 into the integer 0.
    if (standsAsItIs(left * right, left, right)) return left * right + 0;
  }
  return multiplyAny(left, right);
}

function checkDivisor(divisor: Integer): void {
  if (divisor === 0) throw arithmeticError('DIVZERO', 'divide by zero');
}

function flooredRemainder(left: bigint, right: bigint): bigint {
  const rest = left % right;
  return rest !== 0n && rest < 0n !== right < 0n ? rest + right : rest;
}

function divideAny(leftValue: Value, rightValue: Value): Numeric {
  const left = numericOperand(leftValue, '/');
  const right = numericOperand(rightValue, '/');
  if (!isInteger(left) || !isInteger(right)) return doubleResult(doubleOf(left) / doubleOf(right));
  checkDivisor(right);
  if (typeof left === 'number' && typeof right === 'number') return Math.floor(left / right) + 0;
  const [dividend, divisor] = [BigInt(left), BigInt(right)];
  return fromBigInt((dividend - flooredRemainder(dividend, divisor)) / divisor);
}

function divide(left: Value, right: Value): Numeric {
  if (typeof left === 'number' && typeof right === 'number') {
    const quotient = left / right;
    const floor = Math.floor(quotient);
    if (quotient > floor) {
      return Number.isInteger(left) && Number.isInteger(right) ? floor : quotient;
    }
  }
  return divideAny(left, right);
}

function remainderAny(leftValue: Value, rightValue: Value): Integer {
  const left = integerOperand(leftValue, '%');
  const right = integerOperand(rightValue, '%');
  checkDivisor(right);
  if (typeof left === 'bigint' || typeof right === 'bigint') {
    return fromBigInt(flooredRemainder(BigInt(left), BigInt(right)));
  }
  const rest = left % right;
  return rest !== 0 && rest < 0 !== right < 0 ? rest + right : rest + 0;
}

function remainder(left: Value, right: Value): Integer {
  if (typeof left === 'number' && typeof right === 'number' && left >= 0 && right > 0) {
    // This is exact for safe integers, and much quicker than `%` beyond 32 bits.
    if (Number.isInteger(left) && Number.isInteger(right)) {
      return left - Math.floor(left / right) * right;
    }
  }
  return remainderAny(left, right);
}

function power(leftValue: Value, rightValue: Value): Numeric {
  const base = numericOperand(leftValue, '**');
  const exponent = numericOperand(rightValue, '**');
  if (doubleOf(base) === 0 && doubleOf(exponent) < 0) {
    throw arithmeticError('DOMAIN', 'exponentiation of zero by negative power');
  }
  if (!isInteger(base) || !isInteger(exponent)) {
    return doubleResult(powerOfDoubles(doubleOf(base), doubleOf(exponent)));
  }
  if (exponent === 2) return multiply(base, base);
  if (exponent === 0 || base === 1) return 1;
  if (base === -1) return BigInt(exponent) % 2n === 0n ? 1 : -1;
  if (exponent < 0 || base === 0) return 0;
  const bits = BigInt(base).toString(2).replace('-', '').length - 1;
  if (bits * Number(exponent) > MOST_BITS) throw new TclError('exponent too large');
  return fromBigInt(BigInt(base) ** BigInt(exponent));
}

function shiftOperands(left: Value, right: Value, operator: string): [Integer, number] {
  const value = integerOperand(left, operator);
  const places = Number(integerOperand(right, operator));
  if (places < 0) throw new TclError('negative shift argument');
  return [value, places];
}

function shiftLeft(left: Value, right: Value): Integer {
  const [value, places] = shiftOperands(left, right, '<<');
  if (value === 0) return 0;
  if (places > MOST_BITS) throw new TclError('integer value too large to represent');
  const shifted = places < 31 ? Number(value) * (1 << places) : Infinity;
  return Number.isSafeInteger(shifted) ? shifted : fromBigInt(BigInt(value) << BigInt(places));
}

function shiftRight(left: Value, right: Value): Integer {
  const [value, places] = shiftOperands(left, right, '>>');
  if (typeof value === 'number' && places < 31) return Math.floor(value / (1 << places));
  return fromBigInt(BigInt(value) >> BigInt(Math.min(places, 2 * MOST_BITS)));
}

const WORD = 2 ** 32;

/** The general case of `&`, `|` and `^`. Safe integers are done in two halves of 32 bits. */
function bitwiseOperator(
  operator: string,
  onWords: (left: number, right: number) => number,
  onBigInts: (left: bigint, right: bigint) => bigint,
): (left: Value, right: Value) => Integer {
  return (leftValue, rightValue) => {
    const left = integerOperand(leftValue, operator);
    const right = integerOperand(rightValue, operator);
    if (typeof left === 'number' && typeof right === 'number') {
      const high = onWords(Math.floor(left / WORD), Math.floor(right / WORD));
      const result = high * WORD + (onWords(left, right) >>> 0);
      if (Number.isSafeInteger(result)) return result;
    }
    return fromBigInt(onBigInts(BigInt(left), BigInt(right)));
  };
}

const andAny = bitwiseOperator(
  '&',
  (a, b) => a & b,
  (a, b) => a & b,
);
const orAny = bitwiseOperator(
  '|',
  (a, b) => a | b,
  (a, b) => a | b,
);
const xorAny = bitwiseOperator(
  '^',
  (a, b) => a ^ b,
  (a, b) => a ^ b,
);

function isWord(value: Value): value is number {
  return typeof value === 'number' && (value | 0) === value;
}

export function compareTexts(left: string, right: string): number {
  if (left === right) return 0;
  return left < right ? -1 : 1;
}

/** Negative, zero or positive; NaN if either is NaN. */
export function compareNumbers(leftNumber: Numeric, rightNumber: Numeric): number {
  const left = typeof leftNumber === 'object' ? leftNumber.value : leftNumber;
  const right = typeof rightNumber === 'object' ? rightNumber.value : rightNumber;
  if (left < right) return -1;
  if (left > right) return 1;
  return left >= right ? 0 : NaN;
}

/** Compares as numbers if both are, else as text. */
export function compare(leftValue: Value, rightValue: Value): number {
  const left = asNumeric(leftValue);
  const right = left === undefined ? undefined : asNumeric(rightValue);
  if (left !== undefined && right !== undefined) return compareNumbers(left, right);
  return compareTexts(toText(leftValue), toText(rightValue));
}

function isMember(element: Value, list: Value): boolean {
  const text = toText(element);
  return toItems(list).some((item) => toText(item) === text);
}

/** All but `&&` and `||`, which may skip their right side. */
export const BINARY_OPERATORS: Readonly<Record<string, BinaryOperator>> = {
  '+': add,
  '-': subtract,
  '*': multiply,
  '/': divide,
  '%': remainder,
  '**': power,
  '<<': shiftLeft,
  '>>': shiftRight,
  '&': (left, right) => (isWord(left) && isWord(right) ? left & right : andAny(left, right)),
  '|': (left, right) => (isWord(left) && isWord(right) ? left | right : orAny(left, right)),
  '^': (left, right) => (isWord(left) && isWord(right) ? left ^ right : xorAny(left, right)),
  '<': (left, right) => fromBoolean(compare(left, right) < 0),
  '>': (left, right) => fromBoolean(compare(left, right) > 0),
  '<=': (left, right) => fromBoolean(compare(left, right) <= 0),
  '>=': (left, right) => fromBoolean(compare(left, right) >= 0),
  '==': (left, right) => fromBoolean(compare(left, right) === 0),
  '!=': (left, right) => fromBoolean(compare(left, right) !== 0),
  eq: (left, right) => fromBoolean(toText(left) === toText(right)),
  ne: (left, right) => fromBoolean(toText(left) !== toText(right)),
  in: (left, right) => fromBoolean(isMember(left, right)),
  ni: (left, right) => fromBoolean(!isMember(left, right)),
};

/** Tells `eq`, `ne`, `in` and `ni` from the operators on numbers. */
export function isTextOperator(operator: string): boolean {
  return operator >= 'a' && operator <= 'z';
}

export function negate(value: Value): Numeric {
  const number = numericOperand(value, '-');
  if (typeof number === 'object') return fromDouble(-number.value);
  return typeof number === 'bigint' ? -number : 0 - number;
}

function not(value: Value): number {
  const truth = Number.isNaN(asNumeric(value)) ? undefined : asBoolean(value);
  if (truth === undefined) throw badOperand(value, '!');
  return fromBoolean(!truth);
}

export const UNARY_OPERATORS: Readonly<Record<string, (value: Value) => Value>> = {
  '-': negate,
  '+': (value) => numericOperand(value, '+'),
  '~': (value) => subtract(-1, integerOperand(value, '~')),
  '!': not,
};

/** The result of a whole expression: text that spells a number becomes that number. */
export function expressionResult(value: Value): Value {
  const number = asNumeric(value);
  if (Number.isNaN(number)) throw domainError();
  return number ?? value;
}

/** What `incr` stores. A variable that was not set counts as 0. */
export function increment(value: Value | undefined, step: Value): Numeric {
  return add(toInteger(value ?? 0), toInteger(step));
}
