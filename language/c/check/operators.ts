/** The rules of C's binary operators. */
import { fail, type Span } from '../problems';
import type { ArithmeticOperator, Comparison, Expression } from '../tree';
import * as types from '../types';
import { DOUBLE, LONG, STRING, type Type } from '../types';
import { isLongCell } from '../walk';
import * as build from './build';
import {
  asCondition,
  asInteger,
  asNumber,
  asType,
  combinedType,
  describeValue,
  distance,
} from './conversions';

/** A checked expression, and where it is written. */
export interface Operand {
  readonly node: Expression;
  readonly span: Span;
}

const COMPARISONS: readonly string[] = ['<', '<=', '>', '>=', '==', '!='];
const REAL_OPERATORS: readonly string[] = ['+', '-', '*', '/'];
const HINTS: Readonly<Record<string, string>> = {
  '%': 'write fmod(x, y), or cast it with (int)',
  '^': 'a power is written pow(x, y)',
  '&': 'write && for "and", or cast it with (int)',
  '|': 'write || for "or", or cast it with (int)',
};

/** The type that both sides of a comparison or a conditional take. */
export function unifiedType(left: Operand, right: Operand): Type {
  const other = [left, right].find(({ node }) => !types.isArithmetic(node.type));
  if (other) return other.node.type;
  return combinedType(asNumber(left.node, left.span), asNumber(right.node, right.span));
}

function comparison(operator: Comparison, left: Operand, right: Operand): Expression {
  const type = unifiedType(left, right);
  if (type.kind === 'void') fail(left.span, 'a call with no result cannot be compared');
  const sides = [left, right];
  if (type === STRING && sides.some(({ node }) => node.type.kind === 'integer')) {
    fail(right.span, 'text compares only with text, which is written in double quotes');
  }
  // A 64-bit cell meets a 64-bit integer as they are: a double would round both.
  const keepsLong = sides.some(({ node }) => isLongCell(node));
  const [first, second] = sides.map(({ node, span }) =>
    keepsLong && type === DOUBLE && types.isLong(node.type) ? node : asType(node, type, span),
  );
  if (type.kind !== 'pointer') return build.compare(operator, first, second);
  return build.compare(operator, distance(first, second), build.constant(0, DOUBLE));
}

/** `pointer + count`, or with a `direction` of -1 `pointer - count`. */
export function movePointer(pointer: Expression, count: Operand, direction = 1): Expression {
  const stride = pointer.type.kind === 'pointer' ? types.valueCount(pointer.type.target) : 1;
  const steps = build.convert(asInteger(count.node, count.span), DOUBLE);
  const factor = build.constant(stride * direction, DOUBLE);
  const index =
    factor.value === 1 ? steps : build.arithmetic('*', DOUBLE, [steps, factor], count.span);
  return { kind: 'offset', type: pointer.type, operand: pointer, index };
}

function pointerArithmetic(
  operator: string,
  left: Operand,
  right: Operand,
  span: Span,
): Expression {
  const { type } = left.node;
  if (type.kind !== 'pointer') {
    if (operator === '+') return movePointer(right.node, left);
  } else if (right.node.type.kind !== 'pointer') {
    if (operator === '+' || operator === '-') {
      return movePointer(left.node, right, operator === '+' ? 1 : -1);
    }
  } else if (operator === '-') {
    const between = distance(left.node, asType(right.node, type, right.span));
    const stride = build.constant(types.valueCount(type.target), DOUBLE);
    return build.convert(build.arithmetic('/', DOUBLE, [between, stride], span), LONG);
  }
  const operands = `${describeValue(left.node)} and ${describeValue(right.node)}`;
  return fail(span, `"${operator}" cannot combine ${operands}`);
}

function arithmetic(
  operator: ArithmeticOperator,
  left: Operand,
  right: Operand,
  span: Span,
): Expression {
  const [first, second] = [left, right].map((side) =>
    REAL_OPERATORS.includes(operator)
      ? asNumber(side.node, side.span)
      : asInteger(side.node, side.span, HINTS[operator]),
  );
  const isShift = operator === '<<' || operator === '>>';
  const type = isShift ? types.promoted(first.type) : combinedType(first, second);
  return build.arithmetic(operator, type, [first, second], span);
}

/** `span` is that of the operator. */
export function applyOperator(
  operator: string,
  left: Operand,
  right: Operand,
  span: Span,
): Expression {
  if (operator === ',') return build.sequence(left.node, right.node);
  if (operator === '&&' || operator === '||') {
    const [first, second] = [left, right].map((side) => asCondition(side.node, side.span));
    return build.logical(operator === '&&' ? 'and' : 'or', first, second);
  }
  if (COMPARISONS.includes(operator)) return comparison(operator as Comparison, left, right);
  if (left.node.type.kind === 'pointer' || right.node.type.kind === 'pointer') {
    return pointerArithmetic(operator, left, right, span);
  }
  return arithmetic(operator as ArithmeticOperator, left, right, span);
}
