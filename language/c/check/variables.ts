import { attempt, fail } from '../problems';
import type * as syntax from '../syntax/tree';
import type { Definition, Expression, Variable } from '../tree';
import {
  CHAR,
  DOUBLE,
  innermostType,
  STRING,
  valueCount,
  type ArrayType,
  type Type,
} from '../types';
import { someNode } from '../walk';
import type { Context } from './context';
import { asType } from './conversions';
import { resolveType } from './type-names';

type List = syntax.Initializer & { readonly kind: 'list' };
/** The expressions of an initializer, by the position of the single value that each sets. */
type Placed = Map<number, syntax.Expression>;

/** Gives the position behind the last item. Inner braces may be left out, as in C. */
function placeItems(list: List, type: ArrayType, start: number, placed: Placed): number {
  const stride = valueCount(type.element);
  let position = start;
  for (const item of list.items) {
    if (position >= start + valueCount(type)) {
      fail(item.span, 'the array has no room for this value');
    }
    if (item.kind !== 'list') {
      placed.set(position++, item);
      continue;
    }
    const row = start + Math.ceil((position - start) / stride) * stride;
    if (row >= start + valueCount(type)) fail(item.span, 'the array has no room for these values');
    placeInitializer(item, type.element, row, placed);
    position = row + stride;
  }
  return position;
}

function placeInitializer(
  item: syntax.Initializer,
  type: Type,
  start: number,
  placed: Placed,
): number {
  if (item.kind === 'list') {
    const array =
      type.kind === 'array' ? type : ({ kind: 'array', element: type, length: 1 } as const);
    return placeItems(item, array, start, placed);
  }
  if (type.kind === 'array') fail(item.span, 'the values of an array stand in braces');
  placed.set(start, item);
  return start + 1;
}

function layOut(context: Context, declared: syntax.VariableSyntax): { type: Type; placed: Placed } {
  const { initializer, span } = declared;
  const placed: Placed = new Map();
  let type = resolveType(context, declared.type, span, initializer && Infinity);
  if (type.kind === 'void') fail(span, 'a variable cannot be void');
  if (!initializer) return { type, placed };
  if (type.kind === 'array' && type.element === CHAR && initializer.kind !== 'list') type = STRING;
  const end = placeInitializer(initializer, type, 0, placed);
  if (type.kind === 'array' && type.length === Infinity) {
    type = { ...type, length: Math.max(1, Math.ceil(end / valueCount(type.element))) };
  }
  return { type, placed };
}

function dependsOnRun(context: Context, value: Expression): boolean {
  return someNode(value, (node) =>
    'variable' in node
      ? !context.globals.some(({ variable }) => variable === node.variable)
      : ['cell', 'row', 'element', 'row-count', 'reduce', 'fallback', 'pick'].includes(node.kind),
  );
}

export function bindVariable(
  context: Context,
  declared: Pick<syntax.Declarator, 'name' | 'span'>,
  type: Type,
  isConstant = false,
): Variable {
  const variable = context.newVariable(type, declared.span);
  context.bind(declared, { value: { kind: 'variable', type, variable }, isConstant });
  return variable;
}

/** Gives what must run where the declaration stands: nothing for a global or static variable. */
export function checkVariable(context: Context, declared: syntax.VariableSyntax): Definition[] {
  const isLasting = declared.isStatic || context.isAtTopLevel;
  // A variable with a fault is declared all the same, so that its uses raise no further errors.
  const layout = attempt(context.problems, () => layOut(context, declared));
  const type = layout?.type ?? DOUBLE;
  const values = new Map<number, Expression>();
  for (const [position, item] of layout?.placed ?? []) {
    attempt(context.problems, () => {
      const value = asType(context.value(item), innermostType(type), item.span);
      if (isLasting && dependsOnRun(context, value)) {
        fail(item.span, 'a static or global variable must start from a constant');
      }
      values.set(position, value);
    });
  }

  // The `const` of `const double *p` belongs to what it points at.
  const isConstant =
    declared.isConstant && !['pointer', 'string'].includes(innermostType(type).kind);
  const first = values.get(0);
  if (isConstant && type.kind !== 'array' && first?.kind === 'constant') {
    context.bind(declared, { value: first, isConstant });
    return [];
  }
  const variable = bindVariable(context, declared, type, isConstant);
  const definition: Definition = { kind: 'define', variable, values };
  if (isLasting) context.globals.push(definition);
  else context.frame.locals.push(variable);
  return isLasting ? [] : [definition];
}
