/** The top level of the declarations: functions and global variables. */
import { findLibraryFunction } from '../library/functions';
import { attempt, fail, type Span } from '../problems';
import type * as syntax from '../syntax/tree';
import { isSameType, type Type } from '../types';
import type { Context, Frame, FunctionEntry } from './context';
import { checkStatements } from './statements';
import { pointerOrText, resolveType } from './type-names';
import { bindVariable, checkVariable } from './variables';

function parameterType(context: Context, { type, span }: syntax.Declarator): Type {
  const resolved = resolveType(context, type, span, 1);
  if (resolved.kind === 'void') fail(span, 'a parameter cannot be void');
  return resolved.kind === 'array' ? pointerOrText(resolved.element) : resolved;
}

function declareFunction(context: Context, node: syntax.FunctionSyntax): FunctionEntry {
  const { name, span } = node;
  const result = resolveType(context, node.type, span);
  if (result.kind === 'array') fail(span, 'a function cannot return an array');
  const parameters = node.parameters.map((parameter) =>
    context.newVariable(parameterType(context, parameter), parameter.span),
  );
  const earlier = context.functions.get(name);
  if (!earlier) {
    // Until its body is known, a call may be recursive.
    const definition = { id: context.functions.size, result, parameters, locals: [] };
    const entry = { definition, cost: Infinity };
    context.functions.set(name, entry);
    return entry;
  }
  const { definition } = earlier;
  if (definition.body && node.body) fail(span, `the function "${name}" is defined twice`);
  const agrees =
    isSameType(result, definition.result) &&
    parameters.length === definition.parameters.length &&
    parameters.every(({ type }, index) => isSameType(type, definition.parameters[index].type));
  if (!agrees) fail(span, `"${name}" was declared before with other types`);
  return earlier;
}

function checkFunction(context: Context, node: syntax.FunctionSyntax): void {
  const { name, body } = node;
  // Old code repeats the prototypes of math.h.
  if (!body && findLibraryFunction(name)) return;
  const entry = declareFunction(context, node);
  if (!body) return;
  const { definition } = entry;
  const frame: Frame = { locals: [], result: definition.result, cost: 0 };
  context.inFrame(frame, () => {
    definition.parameters = definition.parameters.map(({ type }, index) =>
      bindVariable(context, node.parameters[index], type),
    );
    frame.locals.push(...definition.parameters);
    definition.body = checkStatements(context, body);
    definition.locals = frame.locals.slice(definition.parameters.length);
  });
  entry.cost = frame.cost;
}

function firstSpan(statement: syntax.Statement, otherwise: Span): Span {
  if ('span' in statement) return statement.span;
  return statement.kind === 'expression' ? statement.expression.span : otherwise;
}

/** `whole` is shown for a fault in a statement that has no place of its own. */
export function checkDeclarations(
  context: Context,
  statements: readonly syntax.Statement[],
  whole: Span,
): void {
  for (const statement of statements) {
    attempt(context.problems, () => {
      if (statement.kind === 'function') checkFunction(context, statement);
      else if (statement.kind === 'variable') checkVariable(context, statement);
      else if (statement.kind !== 'block' || statement.body.length > 0) {
        fail(
          firstSpan(statement, whole),
          'only functions, variables and macros can be declared here',
        );
      }
    });
  }
}

export function requireBodies({ functions, problems }: Context): void {
  for (const [name, { definition, firstCall: span }] of functions) {
    if (span && !definition.body) {
      problems.push({ message: `the function "${name}" is declared but never defined`, span });
    }
  }
}
