/** Expressions that go over all the elements of a vector within one row. */
import { fail } from '../problems';
import type * as syntax from '../syntax/tree';
import type { Expression, Iteration, Reduction } from '../tree';
import { DOUBLE, INT, type Type } from '../types';
import { someNode } from '../walk';
import { constant } from './build';
import type { Context } from './context';
import { asCondition, asType, isUntyped } from './conversions';

export function newIteration(): Iteration {
  return { vectors: [], limit: Infinity };
}

export function iterates({ vectors, limit }: Iteration): boolean {
  return vectors.length > 0 || limit < Infinity;
}

/** Checks code whose bare vectors go through their own loop. */
function overElements(
  context: Context,
  nodes: readonly syntax.Expression[],
): { over: Iteration; operands: Expression[] } {
  const { frame } = context;
  const outer = frame.iteration;
  if (!outer) fail(nodes[0].span, 'vector columns cannot be used here');
  const over = (frame.iteration = newIteration());
  try {
    const operands = nodes.map((node) => context.value(node));
    const isNested = operands.some((operand) => someNode(operand, ({ kind }) => kind === 'reduce'));
    if (isNested) frame.cost = Infinity;
    return { over, operands };
  } finally {
    frame.iteration = outer;
  }
}

export function checkReduction(
  context: Context,
  { name, operands: nodes }: syntax.ExpressionOf<'call'>,
  reduction: Reduction,
): Expression {
  const { over, operands } = overElements(context, nodes);
  const { span } = nodes[0];
  const followsRoot = name.endsWith('$');
  if (!iterates(over)) {
    if (!followsRoot && !someNode(operands[0], isUntyped)) {
      fail(span, `${name}() needs a vector column here`);
    }
    over.limit = 1;
  }
  const reduced = { kind: 'reduce', reduction, over } as const;
  if (reduction === 'length') return { ...reduced, type: INT, operand: constant(0, INT) };
  if (reduction === 'any' || reduction === 'all') {
    return { ...reduced, type: INT, operand: asCondition(operands[0], span) };
  }
  const filter = operands[1] && asCondition(operands[1], nodes[1].span);
  const result = { ...reduced, type: DOUBLE, operand: asType(operands[0], DOUBLE, span), filter };
  if (!followsRoot || reduction === 'sum') return result;
  return { kind: 'fallback', type: DOUBLE, operand: result, otherwise: constant(0, DOUBLE) };
}

/** A vector that is handed to a function which takes a pointer. The function gets a copy. */
export function checkVectorArgument(
  context: Context,
  node: syntax.Expression,
  type: Type & { readonly kind: 'pointer' },
): Expression {
  const { over, operands } = overElements(context, [node]);
  if (!iterates(over)) return asType(operands[0], type, node.span);
  const operand = asType(operands[0], type.target, node.span);
  return { kind: 'reduce', reduction: 'array', type, over, operand };
}
