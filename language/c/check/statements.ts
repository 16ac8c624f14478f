import { attempt, fail, type Span } from '../problems';
import type * as syntax from '../syntax/tree';
import type { Statement } from '../tree';
import { INT, promoted } from '../types';
import { constant, convert } from './build';
import type { Context } from './context';
import { asInteger, asType } from './conversions';
import { checkCondition } from './expressions';
import { constantInteger } from './type-names';
import { checkVariable } from './variables';

/** The jumps that are allowed where a statement stands. */
type Jumps = readonly ('break' | 'continue')[];

/** Checks statements in the current scope. A fault in one does not hide those in the others. */
export function checkStatements(
  context: Context,
  statements: readonly syntax.Statement[],
  jumps: Jumps = [],
): Statement[] {
  return statements.flatMap(
    (statement) => attempt(context.problems, () => checkStatement(context, statement, jumps)) ?? [],
  );
}

function checkLoop(context: Context, loop: syntax.LoopSyntax): Statement[] {
  context.frame.cost = Infinity;
  const start = checkStatements(context, loop.start);
  const condition = loop.condition ? checkCondition(context, loop.condition) : constant(1, INT);
  const step = loop.step && context.value(loop.step);
  const body = checkStatements(context, [loop.body], ['break', 'continue']);
  return [...start, { kind: 'loop', condition, step, body, testsLast: loop.testsLast }];
}

function checkSwitch(context: Context, node: syntax.SwitchSyntax, jumps: Jumps): Statement {
  const subject = asInteger(context.value(node.subject), node.subject.span);
  const type = promoted(subject.type);
  const seen = new Set<unknown>();
  const body = node.body.flatMap((statement): Statement[] => {
    if (statement.kind !== 'label') {
      return checkStatements(context, [statement], [...jumps, 'break']);
    }
    const value =
      statement.value && constant(constantInteger(context, statement.value, 'a case'), type);
    if (seen.has(value?.value)) fail(statement.span, 'the switch has this case already');
    seen.add(value?.value);
    return [{ kind: 'label', value }];
  });
  // What stands before the first label never runs.
  const firstLabel = body.findIndex(({ kind }) => kind === 'label');
  const reachable = firstLabel < 0 ? [] : body.slice(firstLabel);
  return { kind: 'switch', subject: convert(subject, type), body: reachable };
}

function checkReturn(context: Context, span: Span, value?: syntax.Expression): Statement {
  const { result } = context.frame;
  if (!result) fail(span, '"return" stands outside a function');
  if (result.kind === 'void') {
    if (value) fail(value.span, 'a void function returns no value');
    return { kind: 'return' };
  }
  if (!value) fail(span, 'this function must return a value');
  return { kind: 'return', value: asType(context.value(value), result, value.span) };
}

function checkStatement(context: Context, node: syntax.Statement, jumps: Jumps): Statement[] {
  switch (node.kind) {
    case 'variable':
      return checkVariable(context, node);
    case 'expression':
      return [{ kind: 'expression', expression: context.value(node.expression) }];
    case 'block':
      return context.inScope(() => checkStatements(context, node.body, jumps));
    case 'if': {
      const condition = checkCondition(context, node.condition);
      const whenTrue = checkStatements(context, [node.whenTrue], jumps);
      const whenFalse = checkStatements(context, node.whenFalse ? [node.whenFalse] : [], jumps);
      return [{ kind: 'if', condition, whenTrue, whenFalse }];
    }
    case 'loop':
      return context.inScope(() => checkLoop(context, node));
    case 'switch':
      return [context.inScope(() => checkSwitch(context, node, jumps))];
    case 'break':
    case 'continue':
      if (!jumps.includes(node.kind)) fail(node.span, `"${node.kind}" stands outside a loop`);
      return [{ kind: node.kind }];
    case 'return':
      return [checkReturn(context, node.span, node.value)];
    case 'label':
      return fail(node.span, 'a case must stand directly in the braces of a switch');
    case 'function':
      return node.body ? fail(node.span, 'a function must be defined among the declarations') : [];
  }
}
