/** Spells out `=`, `+=`, `++` and their kin as plain assignments. */
import { fail, type Span } from '../problems';
import type * as syntax from '../syntax/tree';
import type { Expression } from '../tree';
import { INT } from '../types';
import { someNode } from '../walk';
import { constant, sequence } from './build';
import { columnRoot } from './columns';
import type { Context } from './context';
import { asType } from './conversions';
import { applyOperator, type Operand } from './operators';

function namedConstant(context: Context, node: syntax.Expression): string | undefined {
  if (node.kind === 'name') return context.find(node.name)?.isConstant ? node.name : undefined;
  return node.kind === 'index' ? namedConstant(context, node.base) : undefined;
}

function checkTarget(context: Context, node: syntax.Expression): Expression {
  if (columnRoot(context, node) !== undefined) {
    fail(node.span, 'a column cannot be assigned to here; write == to compare');
  }
  const target = context.place(node);
  const name = namedConstant(context, node);
  if (name) fail(node.span, `"${name}" is constant`);
  if (
    target.type.kind === 'array' ||
    (target.kind !== 'variable' && target.kind !== 'dereference')
  ) {
    fail(node.span, 'only a variable or an element of an array can be assigned to');
  }
  const isLocal = target.kind === 'variable' && context.frame.locals.includes(target.variable);
  if (!isLocal) context.frame.cost = Infinity;
  return target;
}

function assign(target: Expression, value: Expression, span: Span): Expression {
  return { kind: 'assign', type: target.type, target, operand: asType(value, target.type, span) };
}

/** Lets `update` name the target twice, though what locates it must run only once. */
function updating(
  context: Context,
  node: syntax.Expression,
  update: (target: Operand) => Expression,
): Expression {
  const { span } = node;
  const target = checkTarget(context, node);
  const hasEffects = someNode(target, ({ kind }) => kind === 'assign' || kind.endsWith('call'));
  if (target.kind !== 'dereference' || !hasEffects) return update({ node: target, span });
  const { saving, saved } = context.temporary(target.operand, span);
  return sequence(saving, update({ node: { ...target, operand: saved }, span }));
}

export function checkAssignment(
  context: Context,
  node: syntax.ExpressionOf<'assignment'>,
): Expression {
  const { operator, operatorSpan, left, right } = node;
  if (operator === '=') return assign(checkTarget(context, left), context.value(right), right.span);
  return updating(context, left, (target) => {
    const change = { node: context.value(right), span: right.span };
    const result = applyOperator(operator.slice(0, -1), target, change, operatorSpan);
    return assign(target.node, result, right.span);
  });
}

export function checkIncrement(
  context: Context,
  { kind, operator, operand, span }: syntax.ExpressionOf<'prefix' | 'postfix'>,
): Expression {
  return updating(context, operand, (target) => {
    const one = { node: constant(1, INT), span };
    const step = assign(target.node, applyOperator(operator[0], target, one, span), span);
    if (kind === 'prefix') return step;
    const { saving, saved } = context.temporary(target.node, span);
    return sequence(sequence(saving, step), saved);
  });
}
