/** Makes the nodes of the typed tree, and folds those whose operands are constants. */
import type { Span } from '../problems';
import type { ArithmeticOperator, Comparison, Constant, Expression } from '../tree';
import * as types from '../types';
import { DOUBLE, INT, type ArithmeticType, type Type } from '../types';
import { isLongCell } from '../walk';

type Value = Constant['value'];

/** A number as a constant of any arithmetic type, by C's rules of conversion. */
export function constant(value: number | bigint, type: ArithmeticType): Constant {
  if (type.kind === 'floating') {
    const real = Number(value);
    return { kind: 'constant', type, value: types.isFloat(type) ? Math.fround(real) : real };
  }
  if (type.bits === 1) return { kind: 'constant', type, value: Number(value) === 0 ? 0n : 1n };
  const whole = typeof value === 'bigint' ? value : types.truncateToInteger(value);
  return { kind: 'constant', type, value: types.wrapInteger(whole, type) };
}

export function numberIn(node: Expression): number | bigint | undefined {
  return node.kind === 'constant' && typeof node.value !== 'string' ? node.value : undefined;
}

export function libraryCall(name: string, type: Type, ...operands: Expression[]): Expression {
  return { kind: 'library-call', name, type, operands };
}

function isCounter({ kind }: Expression): boolean {
  return kind === 'row' || kind === 'element' || kind === 'row-count';
}

/**
 * The same value as a double, if that is sure to be exact. It spares `_nl < 1000` and `_nl % 2`
 * the cost of 64-bit arithmetic.
 */
function exactDouble(node: Expression): Expression | undefined {
  if (!types.isLong(node.type)) return undefined;
  const value = numberIn(node);
  if (value !== undefined) {
    return Number.isSafeInteger(Number(value)) ? constant(value, DOUBLE) : undefined;
  }
  if (node.kind === 'convert') return isCounter(node.operand) ? node.operand : undefined;
  if (node.kind !== 'arithmetic' || node.operator !== '%') return undefined;
  const divisor = Number(numberIn(node.right)) > 0 && exactDouble(node.right);
  const dividend = exactDouble(node.left);
  return dividend && divisor ? libraryCall('fmod', DOUBLE, dividend, divisor) : undefined;
}

export function convert(operand: Expression, type: ArithmeticType): Expression {
  if (types.isSameType(operand.type, type)) return operand;
  const value = numberIn(operand);
  if (value !== undefined) return constant(value, type);
  const shortcut = types.isLong(type) ? undefined : exactDouble(operand);
  return shortcut ? convert(shortcut, type) : { kind: 'convert', type, operand };
}

function foldIntegers(operator: ArithmeticOperator, a: bigint, b: bigint, bits: number): bigint {
  const count = b & BigInt(bits - 1);
  const operations = {
    '+': () => a + b,
    '-': () => a - b,
    '*': () => a * b,
    '/': () => a / b,
    '%': () => a % b,
    '&': () => a & b,
    '|': () => a | b,
    '^': () => a ^ b,
    '<<': () => a << count,
    '>>': () => a >> count,
  };
  return operations[operator]();
}

function foldReals(operator: ArithmeticOperator, a: number, b: number): number {
  if (operator === '+') return a + b;
  if (operator === '-') return a - b;
  return operator === '*' ? a * b : a / b;
}

/** Converts both operands to `type`, and combines them. */
export function arithmetic(
  operator: ArithmeticOperator,
  type: ArithmeticType,
  [first, second]: readonly [Expression, Expression],
  span: Span,
): Expression {
  const left = convert(first, type);
  const right = convert(second, operator === '<<' || operator === '>>' ? INT : type);
  const [a, b] = [numberIn(left), numberIn(right)];
  if (typeof a === 'number' && typeof b === 'number') {
    return constant(foldReals(operator, a, b), type);
  }
  const dividesByZero = b === 0n && (operator === '/' || operator === '%');
  if (typeof a === 'bigint' && typeof b === 'bigint' && !dividesByZero) {
    return constant(foldIntegers(operator, a, b, type.bits), type);
  }
  return { kind: 'arithmetic', type, operator, left, right, span };
}

export function negate(operand: Expression, type: ArithmeticType): Expression {
  const converted = convert(operand, type);
  const value = numberIn(converted);
  return value === undefined
    ? { kind: 'negate', type, operand: converted }
    : constant(-value, type);
}

function holds(operator: Comparison, a: Value, b: Value): boolean {
  const results = { '<': a < b, '<=': a <= b, '>': a > b, '>=': a >= b };
  if (operator === '==' || operator === '!=') return (a === b) === (operator === '==');
  return results[operator];
}

/** The operands have one type, unless one of them is a 64-bit cell. */
export function compare(operator: Comparison, left: Expression, right: Expression): Expression {
  if (left.kind === 'constant' && right.kind === 'constant') {
    return constant(Number(holds(operator, left.value, right.value)), INT);
  }
  const [first, second] = [left, right].map((side) =>
    isLongCell(side) ? side : exactDouble(side),
  );
  if (first && second) return { kind: 'compare', type: INT, operator, left: first, right: second };
  return { kind: 'compare', type: INT, operator, left, right };
}

export function not(condition: Expression): Expression {
  const value = numberIn(condition);
  if (value === undefined) return { kind: 'not', type: INT, operand: condition };
  return constant(value ? 0 : 1, INT);
}

export function logical(kind: 'and' | 'or', left: Expression, right: Expression): Expression {
  const value = numberIn(left);
  if (value === undefined) return { kind, type: INT, left, right };
  return Boolean(value) === (kind === 'and') ? right : left;
}

export function conditional(
  condition: Expression,
  whenTrue: Expression,
  whenFalse: Expression,
): Expression {
  const value = numberIn(condition);
  if (value !== undefined && whenTrue.kind === 'constant' && whenFalse.kind === 'constant') {
    return value ? whenTrue : whenFalse;
  }
  return { kind: 'conditional', type: whenTrue.type, condition, whenTrue, whenFalse };
}

export function sequence(left: Expression, right: Expression): Expression {
  return { kind: 'sequence', type: right.type, left, right };
}
