/** C's arithmetic as JavaScript text. A 64-bit integer is a bigint, and all else a number. */
import type { ArithmeticOperator } from '../tree';
import { isFloat, isLong, type IntegerType, type Type } from '../types';

export function numberText(value: number | bigint, type: Type): string {
  if (isLong(type)) return `(${value}n)`;
  return Object.is(value, -0) ? '(-0)' : `(${value})`;
}

export function zeroText(type: Type): string {
  if (type.kind === 'pointer') return 'nullPointer';
  return type.kind === 'string' ? "''" : numberText(0, type);
}

function wrapLong(code: string, { bits, isSigned }: IntegerType): string {
  return `BigInt.as${isSigned ? 'Int' : 'Uint'}N(${bits}, ${code})`;
}

/** Brings a result into the range or precision of its type. */
export function fitted(code: string, type: Type): string {
  if (type.kind !== 'integer') return isFloat(type) ? `Math.fround(${code})` : `(${code})`;
  if (type.bits === 64) return wrapLong(code, type);
  if (type.bits === 32) return `((${code}) ${type.isSigned ? '|' : '>>>'} 0)`;
  const spare = 32 - type.bits;
  return `((${code}) << ${spare} ${type.isSigned ? '>>' : '>>>'} ${spare})`;
}

export function converted(code: string, from: Type, to: Type): string {
  if (to.kind === 'integer' && to.bits === 1) return `(${code} != 0 ? 1 : 0)`;
  if (isLong(to)) {
    if (isLong(from)) return fitted(code, to);
    return fitted(from.kind === 'integer' ? `BigInt(${code})` : `truncate(${code})`, to);
  }
  if (!isLong(from)) return fitted(code, to);
  return to.kind === 'integer' ? `Number(${wrapLong(code, to)})` : fitted(`Number(${code})`, to);
}

export function combined(
  operator: ArithmeticOperator,
  left: string,
  right: string,
  type: Type,
): string {
  if (type.kind !== 'integer') return fitted(`${left} ${operator} ${right}`, type);
  if (isLong(type)) {
    const isShift = operator === '<<' || operator === '>>';
    return fitted(`${left} ${operator} ${isShift ? `BigInt(${right} & 63)` : right}`, type);
  }
  if (operator === '*') return fitted(`Math.imul(${left}, ${right})`, type);
  return fitted(`${left} ${operator === '>>' && !type.isSigned ? '>>>' : operator} ${right}`, type);
}
