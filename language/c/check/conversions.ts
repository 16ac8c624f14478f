/** What a value may be used as. Each function converts it, or says why it cannot. */
import { fail, type Span } from '../problems';
import type { Expression, StoredType } from '../tree';
import * as types from '../types';
import { nameOfType, type ArithmeticType, type IntegerType, type Type } from '../types';
import { compare, constant, convert, numberIn } from './build';

export type Numeric = Expression & { readonly type: ArithmeticType };
export type Integer = Expression & { readonly type: IntegerType };

const INTEGER_TYPES: Partial<Record<StoredType, IntegerType>> = {
  boolean: types.INT,
  int8: types.INT,
  uint8: types.INT,
  int16: types.INT,
  uint16: types.INT,
  int32: types.INT,
  uint32: types.UNSIGNED,
  int64: types.LONG,
  uint64: types.UNSIGNED_LONG,
};

/** A cell of a column whose type nobody told us. */
export function isUntyped(node: Expression): boolean {
  return node.kind === 'cell' && node.input.storedType === undefined;
}

export function describeValue({ type }: Expression): string {
  if (type.kind === 'string') return 'text';
  return type.kind === 'void' ? 'a call with no result' : `a value of type ${nameOfType(type)}`;
}

export function asNumber(node: Expression, span: Span): Numeric {
  if (types.isArithmetic(node.type)) return node as Numeric;
  return fail(span, `a number is needed here, not ${describeValue(node)}`);
}

/** The integer type of a double that is made of integer columns and whole numbers. */
function underlyingIntegerType(node: Expression): IntegerType | undefined {
  const areWhole = (operands: readonly Expression[]): boolean =>
    operands.every(
      (operand) => Number.isInteger(numberIn(operand)) || underlyingIntegerType(operand),
    );
  switch (node.kind) {
    case 'cell':
      return node.input.storedType ? INTEGER_TYPES[node.input.storedType] : types.INT;
    case 'convert':
      return node.operand.type.kind === 'integer' ? types.LONG : undefined;
    case 'negate':
      return areWhole([node.operand]) ? types.LONG : undefined;
    case 'arithmetic':
      return node.operator !== '/' && areWhole([node.left, node.right]) ? types.LONG : undefined;
    case 'pick':
      return areWhole(node.options) ? types.LONG : undefined;
    default:
      return undefined;
  }
}

/** Integer columns read as doubles, but serve where C asks for an integer, as in `flags & 4`. */
export function asInteger(node: Expression, span: Span, hint = 'cast it with (int)'): Integer {
  if (asNumber(node, span).type.kind === 'integer') return node as Integer;
  const type = underlyingIntegerType(node);
  if (!type) fail(span, `an integer is needed here, not ${describeValue(node)}; ${hint}`);
  return convert(node, type) as Integer;
}

function isNull(node: Expression): boolean {
  return numberIn(node) === 0n;
}

export function distance(left: Expression, right: Expression): Expression {
  return { kind: 'distance', type: types.DOUBLE, left, right };
}

/** Converts as an assignment does. */
export function asType(node: Expression, type: Type, span: Span): Expression {
  if (types.isArithmetic(type)) return convert(asNumber(node, span), type);
  if (types.isSameType(node.type, type)) return node;
  if (type.kind === 'pointer' && isNull(node)) return { kind: 'constant', type, value: 0n };
  if (isUntyped(node)) return { ...node, type };
  const wanted = type.kind === 'string' ? 'text' : `a value of type ${nameOfType(type)}`;
  return fail(span, `${wanted} is needed here, not ${describeValue(node)}`);
}

/** 0 or 1. */
export function asCondition(node: Expression, span: Span): Expression {
  if (['compare', 'not', 'and', 'or'].includes(node.kind)) return node;
  if (node.type.kind === 'pointer') {
    const nowhere: Expression = { kind: 'constant', type: node.type, value: 0n };
    return compare('!=', distance(node, nowhere), constant(0, types.DOUBLE));
  }
  return compare('!=', node, constant(0, asNumber(node, span).type));
}

function isSingleCell(node: Expression): boolean {
  if (node.kind === 'pick') return node.options.every(isSingleCell);
  return node.kind === 'cell' && node.input.standsForFloat;
}

/**
 * The type in which two numbers combine. A single-precision column that meets a `float` stays one,
 * so that `x + 1.f` gives what it gave in the programs whose columns were floats.
 */
export function combinedType(left: Numeric, right: Numeric): ArithmeticType {
  const sides = [left, right];
  const staysFloat = sides.some(isSingleCell) && sides.some(({ type }) => types.isFloat(type));
  return staysFloat ? types.FLOAT : types.commonType(left.type, right.type);
}
