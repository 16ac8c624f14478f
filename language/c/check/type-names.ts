import { fail, type Span } from '../problems';
import type * as syntax from '../syntax/tree';
import { CHAR, pointerTo, STRING, type Type } from '../types';
import { numberIn } from './build';
import type { Context } from './context';

export function constantInteger(context: Context, node: syntax.Expression, what: string): bigint {
  const value = numberIn(context.value(node));
  return typeof value === 'bigint' ? value : fail(node.span, `${what} must be a constant integer`);
}

/** A `char *` is text. */
export function pointerOrText(target: Type): Type {
  return target === CHAR ? STRING : pointerTo(target);
}

/** `openLength` is taken when the outermost brackets are empty. */
export function resolveType(
  context: Context,
  type: syntax.TypeSyntax,
  span: Span,
  openLength?: number,
): Type {
  if (type.kind === 'named') return type.type;
  const inner = resolveType(context, type.kind === 'pointer' ? type.target : type.element, span);
  if (inner.kind === 'void') fail(span, 'pointers to void and arrays of it are not supported');
  if (type.kind === 'pointer') return pointerOrText(inner);
  const length = type.length
    ? Number(constantInteger(context, type.length, 'the length of an array'))
    : openLength;
  if (length === undefined || length < 1) {
    fail(type.length?.span ?? span, 'an array needs a length of at least 1');
  }
  return { kind: 'array', element: inner, length };
}
