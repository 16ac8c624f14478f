/** Resolves `x`, `v[i]`, `mu[1].pt` and `z.real` to the cells that they stand for. */
import { didYouMean } from '../../suggest';
import { CONSTANTS, ROW_VALUES } from '../library/constants';
import { fail, type Span } from '../problems';
import type * as syntax from '../syntax/tree';
import type { ColumnDescription, Expression, Iteration } from '../tree';
import { DOUBLE, INT, STRING } from '../types';
import { convert, libraryCall, numberIn } from './build';
import type { Context } from './context';
import { asInteger, asType } from './conversions';

/** A member's name, or an index as a double. */
type Step = string | Expression;

interface Lookup {
  readonly context: Context;
  readonly iteration: Iteration;
  readonly span: Span;
}

const CURRENT_ELEMENT: Expression = { kind: 'element', type: DOUBLE };

function rootOf(node: syntax.Expression): syntax.Expression {
  let root = node;
  while (root.kind === 'index' || root.kind === 'member') root = root.base;
  return root;
}

/** The name that a path begins with, if it is a column's. Only local variables hide columns. */
export function columnRoot(context: Context, node: syntax.Expression): string | undefined {
  const root = rootOf(node);
  if (root.kind !== 'name' || !context.frame.iteration) return undefined;
  const { name, isQuoted } = root;
  if (isQuoted) return name;
  if (context.findLocal(name)) return undefined;
  if (context.columns.hasBeginning(name)) return name;
  const isTaken = context.find(name) || CONSTANTS.has(name) || ROW_VALUES.has(name);
  return context.columns.isOpen && !isTaken ? name : undefined;
}

function stepsOf(context: Context, node: syntax.Expression): Step[] {
  const steps: Step[] = [];
  for (let at = node; at.kind === 'index' || at.kind === 'member'; at = at.base) {
    if (at.kind === 'member') steps.push(at.member);
    else steps.push(convert(asInteger(context.value(at.index), at.index.span), DOUBLE));
  }
  return steps.reverse();
}

function spell(name: string, steps: readonly Step[]): string {
  const parts = steps.map((step) =>
    typeof step === 'string' ? `.${step}` : `[${numberIn(step) ?? 0}]`,
  );
  return name + parts.join('');
}

function failUnknown({ context, span }: Lookup, name: string): never {
  return fail(span, `no column "${name}"${didYouMean(name, context.columns.names)}`);
}

function requireWithin(
  { name, vectorLength }: ColumnDescription,
  index: Expression,
  span: Span,
): void {
  const position = Number(numberIn(index));
  if (position < 0) fail(span, `"${name}" has no element ${position}; they count from 0`);
  if (typeof vectorLength === 'number' && position >= vectorLength) {
    fail(span, `"${name}" has no element ${position}; its ${vectorLength} count from 0`);
  }
}

function readColumn(lookup: Lookup, column: ColumnDescription, steps: readonly Step[]): Expression {
  const { context, iteration, span } = lookup;
  const { name, type: storedType } = column;
  const input = context.columns.use(column);
  if (!storedType) return { kind: 'cell', type: DOUBLE, input, isImaginaryPart: false };

  const members = steps.filter((step) => typeof step === 'string');
  const indices = steps.filter((step) => typeof step !== 'string');
  const part = storedType.startsWith('complex') ? members.shift() : 'real';
  if (part !== 'real' && part !== 'imag') {
    fail(span, `"${name}" is complex; write ${name}.real or ${name}.imag`);
  }
  if (members.length > 0) failUnknown(lookup, spell(name, steps));

  const index = input.isVector ? (indices.shift() ?? CURRENT_ELEMENT) : undefined;
  if (index) requireWithin(column, index, span);
  if (index === CURRENT_ELEMENT && !iteration.vectors.includes(input)) {
    iteration.vectors.push(input);
  }
  const type = storedType === 'string' ? STRING : DOUBLE;
  const cell: Expression = { kind: 'cell', type, input, index, isImaginaryPart: part === 'imag' };
  if (indices.length === 0) return cell;
  if (type === STRING && indices.length === 1) {
    return libraryCall('charat', INT, cell, convert(indices[0], INT));
  }
  return fail(span, `"${name}" ${input.isVector ? 'takes one index' : 'is not a vector'}`);
}

function pickFromFamily(
  lookup: Lookup,
  name: string,
  index: Expression,
  rest: readonly Step[],
): Expression {
  const members = Array.from({ length: lookup.context.columns.familySize(name) }, (_, position) =>
    resolve(lookup, `${name}[${position}]`, rest),
  );
  const type = members[0].type === STRING ? STRING : DOUBLE;
  const options = members.map((member) => asType(member, type, lookup.span));
  return { kind: 'pick', type, index, options };
}

function resolve(lookup: Lookup, name: string, steps: readonly Step[]): Expression {
  const { columns } = lookup.context;
  const step = steps.at(0);
  const isFixed = typeof step === 'string' || step?.kind === 'constant';
  if (isFixed && columns.hasBeginning(spell(name, [step]))) {
    return resolve(lookup, spell(name, [step]), steps.slice(1));
  }
  const column = columns.isOpen ? { name } : columns.find(name);
  const size = columns.familySize(name);
  if (size > 0 && typeof step === 'object' && !isFixed) {
    return pickFromFamily(lookup, name, step, steps.slice(1));
  }
  if (column) return readColumn(lookup, column, steps);
  if (size === 0 || typeof step === 'object') failUnknown(lookup, spell(name, steps));

  // A family that is named bare goes through its members, as a vector does.
  if (step === undefined && columns.familySize(`${name}[0]`) > 0) {
    fail(lookup.span, `"${name}" has two indices; give at least the first`);
  }
  lookup.iteration.limit = Math.min(lookup.iteration.limit, size);
  return pickFromFamily(lookup, name, CURRENT_ELEMENT, steps);
}

/** The cell that a path stands for, or nothing if it does not begin with a column. */
export function checkColumnPath(context: Context, node: syntax.Expression): Expression | undefined {
  const name = columnRoot(context, node);
  const { iteration } = context.frame;
  if (name === undefined || !iteration) return undefined;
  return resolve({ context, iteration, span: node.span }, name, stepsOf(context, node));
}
