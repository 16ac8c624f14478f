import { didYouMean } from '../../suggest';
import { FORMS } from '../library/forms';
import { findLibraryFunction, LIBRARY_FUNCTIONS, type LibraryFunction } from '../library/functions';
import { fieldCount } from '../library/print';
import { fail } from '../problems';
import type * as syntax from '../syntax/tree';
import type { Expression } from '../tree';
import * as types from '../types';
import { DOUBLE, FLOAT, type Type } from '../types';
import { isLongCell } from '../walk';
import * as build from './build';
import { columnRoot } from './columns';
import type { Context, FunctionEntry } from './context';
import { asInteger, asNumber, asType, combinedType } from './conversions';
import { unifiedType } from './operators';
import { checkReduction, checkVectorArgument } from './vectors';

type Call = syntax.ExpressionOf<'call'>;

function requireCount({ name, operands, span }: Call, count: number): void {
  if (operands.length === count) return;
  const wanted = `${count} ${count === 1 ? 'argument' : 'arguments'}`;
  fail(span, `${name}() takes ${wanted}, not ${operands.length}`);
}

function checkOperands(context: Context, call: Call, parameters: readonly Type[]): Expression[] {
  requireCount(call, parameters.length);
  return call.operands.map((operand, position) => {
    const type = parameters[position];
    return type.kind === 'pointer' && columnRoot(context, operand) !== undefined
      ? checkVectorArgument(context, operand, type)
      : asType(context.value(operand), type, operand.span);
  });
}

function callUserFunction(context: Context, call: Call, entry: FunctionEntry): Expression {
  const { definition: callee } = entry;
  const operands = checkOperands(
    context,
    call,
    callee.parameters.map(({ type }) => type),
  );
  entry.firstCall ??= call.span;
  context.frame.cost += 1 + entry.cost;
  return { kind: 'call', type: callee.result, callee, operands, span: call.span };
}

/** `precision` is `float` for the variants such as `sqrtf`. */
function callLibrary(
  context: Context,
  call: Call,
  { name, parameters, result, needs }: LibraryFunction,
  precision: types.ArithmeticType,
): Expression {
  const rounded = (node: Expression): Expression =>
    node.type === DOUBLE ? build.convert(build.convert(node, precision), DOUBLE) : node;
  const operands = checkOperands(context, call, parameters).map(rounded);
  if (needs) context.frame.cost = Infinity;
  const node = build.libraryCall(name, result, ...operands);
  return result === DOUBLE ? build.convert(node, precision) : node;
}

function checkPrintf(context: Context, call: Call): Expression {
  const [format, ...values] = call.operands.map((operand) => {
    const value = context.value(operand);
    return value.type.kind === 'string' ? value : asNumber(value, operand.span);
  });
  if (format?.type.kind !== 'string') {
    fail(call.span, 'printf() needs a format in double quotes first');
  }
  if (format.kind === 'constant') {
    const count = fieldCount(String(format.value));
    if (count === undefined) {
      fail(call.operands[0].span, 'a % in this format begins no known field');
    }
    requireCount(call, 1 + count);
  }
  context.frame.cost = Infinity;
  const exact = values.map((value) => (isLongCell(value) ? asInteger(value, call.span) : value));
  return build.libraryCall(call.name, types.INT, format, ...exact);
}

function checkAbsolute(context: Context, call: Call): Expression {
  requireCount(call, 1);
  const { span } = call.operands[0];
  const operand = asNumber(context.value(call.operands[0]), span);
  const type = call.name === 'abs' ? types.promoted(operand.type) : types.LONG;
  if (type.kind === 'floating' || !types.isLong(type)) {
    return build.convert(build.libraryCall('fabs', DOUBLE, build.convert(operand, DOUBLE)), type);
  }
  const { saving, saved } = context.temporary(build.convert(operand, type), span);
  const isNegative = build.compare('<', saving, build.constant(0, type));
  return build.conditional(isNegative, build.negate(saved, type), saved);
}

/** `min` and `max` of several numbers. */
function checkExtreme(context: Context, { name, operands, span }: Call): Expression {
  const numbers = operands.map((operand) => asNumber(context.value(operand), operand.span));
  return numbers.reduce((left, right) => {
    const type = combinedType(left, right);
    const sides = [left, right].map((side) => build.convert(side, type));
    if (!types.isLong(type)) {
      const doubles = sides.map((side) => build.convert(side, DOUBLE));
      return asNumber(build.convert(build.libraryCall(`f${name}`, DOUBLE, ...doubles), type), span);
    }
    const [first, second] = sides.map((side) => context.temporary(side, span));
    const firstWins = build.compare(name === 'min' ? '<' : '>', first.saving, second.saving);
    return asNumber(build.conditional(firstWins, first.saved, second.saved), span);
  });
}

function checkFallback(context: Context, call: Call): Expression {
  requireCount(call, 2);
  const [left, right] = call.operands.map((node) => ({
    node: context.value(node),
    span: node.span,
  }));
  const type = unifiedType(left, right);
  const [operand, otherwise] = [left, right].map(({ node, span }) => asType(node, type, span));
  return { kind: 'fallback', type, operand, otherwise };
}

function checkForm(context: Context, call: Call): Expression {
  const { name, operands } = call;
  if ((name === 'min' || name === 'max') && operands.length > 1) return checkExtreme(context, call);
  if (name === 'Alt$') return checkFallback(context, call);
  const reduction = FORMS.get(name)?.reduction;
  if (!reduction) return checkAbsolute(context, call);
  requireCount(call, name.endsWith('If$') ? 2 : 1);
  return checkReduction(context, call, reduction);
}

export function checkCall(context: Context, call: Call): Expression {
  const { name, span } = call;
  const entry = context.functions.get(name);
  if (entry) return callUserFunction(context, call, entry);
  if (name === 'printf') return checkPrintf(context, call);
  if (FORMS.has(name)) return checkForm(context, call);
  const exact = findLibraryFunction(name);
  if (exact) return callLibrary(context, call, exact, DOUBLE);
  const variant = /[fl]$/.test(name) && findLibraryFunction(name.slice(0, -1));
  if (variant) return callLibrary(context, call, variant, name.endsWith('f') ? FLOAT : DOUBLE);
  const known = [
    ...context.functions.keys(),
    ...LIBRARY_FUNCTIONS.map((candidate) => candidate.name),
    ...FORMS.keys(),
  ];
  return fail(span, `unknown function "${name}"${didYouMean(name, known)}`);
}
