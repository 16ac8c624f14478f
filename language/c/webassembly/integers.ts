/** Integers of up to 32 bits. Between operations they are doubles, like everything else. */
import type { ArithmeticOperator } from '../tree';
import type { IntegerType } from '../types';
import type { LoopAssembler } from './assembler';
import { f64x2, i32, i32x4, v128, type Code } from './instructions';

/** Adding this to a double rounds it, and leaves its two's complement in the low 32 bits. */
const ROUNDING_SHIFT = 1.5 * 2 ** 52;

const BITWISE: Partial<Record<ArithmeticOperator, (left: Code, right: Code) => Code>> = {
  '+': i32x4.add,
  '-': i32x4.subtract,
  '*': i32x4.multiply,
  '&': v128.and,
  '|': v128.or,
  '^': v128.xor,
};

export function toBits(loop: LoopAssembler, value: Code): Code {
  return f64x2.add(value, loop.constant(ROUNDING_SHIFT));
}

function fromBits(loop: LoopAssembler, bits: Code, type: IntegerType): Code {
  const half = type.isSigned ? 2 ** (type.bits - 1) : 0;
  const biased = v128.xor(bits, loop.constant(BigInt(half)));
  const low = v128.and(biased, loop.constant(2n ** BigInt(type.bits) - 1n));
  return f64x2.subtract(v128.or(low, loop.constant(2 ** 52)), loop.constant(2 ** 52 + half));
}

/** A whole number of modest size, wrapped into a type. */
export function wrap(loop: LoopAssembler, whole: Code, type: IntegerType): Code {
  return fromBits(loop, toBits(loop, whole), type);
}

/** Any double as an integer: the fraction is dropped, and NaN and the infinities give 0. */
export function truncate(loop: LoopAssembler, value: Code, type: IntegerType): Code {
  const whole = loop.keep(f64x2.trunc(value));
  const turns = f64x2.floor(f64x2.multiply(whole, loop.constant(2 ** -32)));
  const rest = loop.keep(f64x2.subtract(whole, f64x2.multiply(turns, loop.constant(2 ** 32))));
  return wrap(loop, v128.and(rest, f64x2.equal(rest, rest)), type);
}

/** Shifts and divisions need `fixedRight`, the constant on their right; without it they give nothing. */
export function combineIntegers(
  loop: LoopAssembler,
  operator: ArithmeticOperator,
  type: IntegerType,
  [left, right]: readonly Code[],
  fixedRight: number | undefined,
): Code | undefined {
  const bitwise = BITWISE[operator];
  if (bitwise) return fromBits(loop, bitwise(toBits(loop, left), toBits(loop, right)), type);
  if (fixedRight === undefined) return undefined;
  if (operator === '<<' || operator === '>>') {
    const shiftRight = type.isSigned ? i32x4.shiftRightSigned : i32x4.shiftRightUnsigned;
    const shift = operator === '<<' ? i32x4.shiftLeft : shiftRight;
    return fromBits(loop, shift(toBits(loop, left), i32.constant(fixedRight & 31)), type);
  }
  if (fixedRight === 0) return undefined;
  const dividend = loop.keep(left);
  const quotient = f64x2.trunc(f64x2.divide(dividend, right));
  const remainder = f64x2.subtract(dividend, f64x2.multiply(quotient, right));
  return wrap(loop, operator === '/' ? quotient : remainder, type);
}
