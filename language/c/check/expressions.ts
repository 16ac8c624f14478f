import { didYouMean } from '../../suggest';
import { CONSTANTS, ROW_VALUES } from '../library/constants';
import { fail, type Span } from '../problems';
import type * as syntax from '../syntax/tree';
import type { Expression } from '../tree';
import * as types from '../types';
import { checkAssignment, checkIncrement } from './assignments';
import * as build from './build';
import { checkCall } from './calls';
import { checkColumnPath, columnRoot } from './columns';
import type { Context } from './context';
import { asCondition, asInteger, asNumber, asType, describeValue } from './conversions';
import { applyOperator, movePointer, unifiedType, type Operand } from './operators';
import { resolveType } from './type-names';

function checkOperand(context: Context, node: syntax.Expression): Operand {
  return { node: context.value(node), span: node.span };
}

function checkName(context: Context, { name, span }: syntax.ExpressionOf<'name'>): Expression {
  const seesRow = context.frame.iteration !== undefined;
  const found = context.find(name) ?? CONSTANTS.get(name) ?? (seesRow && ROW_VALUES.get(name));
  if (found) return found.value;
  if (context.columns.hasBeginning(name) || ROW_VALUES.has(name)) {
    fail(span, `the declarations cannot see "${name}"; pass it to the function as an argument`);
  }
  const ofRow = seesRow ? [...context.columns.names, ...ROW_VALUES.keys()] : [];
  const known = [...ofRow, ...context.visibleNames(), ...CONSTANTS.keys()];
  return fail(span, `unknown name "${name}"${didYouMean(name, known)}`);
}

function dereference(pointer: Expression, span: Span): Expression {
  if (pointer.type.kind !== 'pointer') {
    fail(span, `an array or a pointer is needed here, not ${describeValue(pointer)}`);
  }
  return { kind: 'dereference', type: pointer.type.target, operand: pointer, span };
}

function checkIndex(context: Context, node: syntax.ExpressionOf<'index'>): Expression {
  const base = context.value(node.base);
  const index = checkOperand(context, node.index);
  if (base.type.kind !== 'string') return dereference(movePointer(base, index), node.span);
  const position = build.convert(asInteger(index.node, index.span), types.INT);
  return build.libraryCall('charat', types.INT, base, position);
}

function checkAddress(context: Context, node: syntax.Expression): Expression {
  const place = context.place(node);
  const type = types.pointerTo(place.type);
  if (place.kind === 'dereference') return place.operand;
  if (place.kind !== 'variable') fail(node.span, 'only a variable has an address');
  place.variable.isAddressTaken = true;
  return { kind: 'address', type, variable: place.variable };
}

function sizeOf(type: types.Type): Expression {
  return build.constant(types.sizeInBytes(type), types.UNSIGNED_LONG);
}

function checkPrefix(context: Context, node: syntax.ExpressionOf<'prefix'>): Expression {
  const { operator, operand } = node;
  if (operator === '++' || operator === '--') return checkIncrement(context, node);
  if (operator === '&') return checkAddress(context, operand);
  if (operator === 'sizeof') {
    if (columnRoot(context, operand) === undefined) return sizeOf(context.place(operand).type);
    fail(operand.span, 'a column has no size in bytes; length() counts the elements of a vector');
  }
  const value = context.value(operand);
  if (operator === '*') return dereference(value, node.span);
  if (operator === '!') return build.not(asCondition(value, operand.span));
  const number = operator === '~' ? asInteger(value, operand.span) : asNumber(value, operand.span);
  const type = types.promoted(number.type);
  if (operator === '+') return build.convert(number, type);
  if (operator === '-') return build.negate(number, type);
  return build.arithmetic('^', type, [number, build.constant(-1, type)], node.span);
}

function checkConditional(context: Context, node: syntax.ExpressionOf<'conditional'>): Expression {
  const condition = checkCondition(context, node.condition);
  const sides = [node.whenTrue, node.whenFalse].map((side) => checkOperand(context, side));
  const type = unifiedType(sides[0], sides[1]);
  const [whenTrue, whenFalse] = sides.map((side) => asType(side.node, type, side.span));
  return build.conditional(condition, whenTrue, whenFalse);
}

function checkCast(context: Context, node: syntax.ExpressionOf<'cast'>): Expression {
  const type = resolveType(context, node.type, node.span);
  const operand = context.value(node.operand);
  if (type.kind === 'void') return build.sequence(operand, { kind: 'constant', type, value: 0n });
  return asType(operand, type, node.operand.span);
}

export function checkCondition(context: Context, node: syntax.Expression): Expression {
  return asCondition(context.value(node), node.span);
}

/** Call it through `Context.value` or `Context.place`, which bound the depth. */
export function checkNode(context: Context, node: syntax.Expression): Expression {
  switch (node.kind) {
    case 'literal':
      return node.constant;
    case 'name':
      return checkColumnPath(context, node) ?? checkName(context, node);
    case 'index':
      return checkColumnPath(context, node) ?? checkIndex(context, node);
    case 'member':
      return (
        checkColumnPath(context, node) ??
        fail(node.span, `${describeValue(context.value(node.base))} has no member "${node.member}"`)
      );
    case 'prefix':
      return checkPrefix(context, node);
    case 'postfix':
      return checkIncrement(context, node);
    case 'binary': {
      const left = checkOperand(context, node.left);
      return applyOperator(
        node.operator,
        left,
        checkOperand(context, node.right),
        node.operatorSpan,
      );
    }
    case 'assignment':
      return checkAssignment(context, node);
    case 'conditional':
      return checkConditional(context, node);
    case 'cast':
      return checkCast(context, node);
    case 'size-of-type':
      return sizeOf(resolveType(context, node.type, node.span));
    case 'call':
      return checkCall(context, node);
    case 'missing':
      return fail(node.span, 'expected a value');
  }
}
