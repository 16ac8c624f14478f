import { attempt, type Problem, type Source } from '../problems';
import { Parser, type ParsedStatements } from '../syntax/parser';
import type * as syntax from '../syntax/tree';
import type { ColumnDescription, Expression, Program, Statement } from '../tree';
import { DOUBLE } from '../types';
import { numberIn } from './build';
import { ColumnCatalog } from './column-catalog';
import { Context, type Frame } from './context';
import { asType } from './conversions';
import { checkDeclarations, requireBodies } from './declarations';
import { checkCondition, checkNode } from './expressions';
import { checkStatements } from './statements';
import { iterates, newIteration } from './vectors';

export interface ProgramSources {
  readonly declarations?: Source;
  readonly statements?: Source;
  readonly cut?: Source;
  readonly outputs: readonly Source[];
}

/** The program is absent when there are problems. */
export interface CheckedProgram {
  readonly program?: Program;
  readonly problems: readonly Problem[];
}

interface RowSyntax {
  readonly statements?: ParsedStatements;
  readonly cut?: syntax.Expression;
  readonly outputs: readonly syntax.Expression[];
}

type RowCode = Pick<Program, 'cut' | 'statements' | 'statementsComeFirst' | 'outputs'>;

/** Calls that a row may make and still count as short. */
const MAX_INDEPENDENT_COST = 1000;

function holdsInDirective(condition: syntax.Expression): boolean {
  const context = new Context(new ColumnCatalog([]), [], checkNode);
  return Boolean(numberIn(checkCondition(context, condition)));
}

/** Statements may assign to a column: they then work on a copy, which later code sees too. */
function copiesOfAssignedColumns(context: Context, parsed: ParsedStatements): syntax.Statement[] {
  const declared = parsed.statements.flatMap((node) => (node.kind === 'variable' ? node.name : []));
  const words = new Map(parsed.assignedWords.map((word) => [word.text, word.span]));
  return [...words].flatMap(([name, span]): syntax.Statement[] => {
    const column =
      context.columns.isOpen && !context.find(name) ? { name } : context.columns.find(name);
    if (!column || declared.includes(name) || !isPlainNumber(column)) return [];
    const initializer = { kind: 'name', name, isQuoted: true, span } as const;
    const type = { kind: 'named', type: DOUBLE } as const;
    return [
      { kind: 'variable', name, span, type, isStatic: false, isConstant: false, initializer },
    ];
  });
}

function isPlainNumber({ type, vectorLength }: ColumnDescription): boolean {
  return vectorLength === undefined && type !== 'string' && !type?.startsWith('complex');
}

function checkRowStatements(context: Context, parsed?: ParsedStatements): Statement[] {
  if (!parsed) return [];
  return checkStatements(context, [
    ...copiesOfAssignedColumns(context, parsed),
    ...parsed.statements,
  ]);
}

function checkRowCode(context: Context, row: RowSyntax): RowCode {
  const checkCut = (problems: Problem[]): Expression | undefined =>
    attempt(problems, () => row.cut && checkCondition(context, row.cut));
  const earlyCut = checkCut([]);
  const statements = checkRowStatements(context, row.statements);
  const cut = earlyCut ?? checkCut(context.problems);
  const outputs = row.outputs.flatMap(
    (node) => attempt(context.problems, () => asType(context.value(node), DOUBLE, node.span)) ?? [],
  );
  return { cut, statements, statementsComeFirst: cut !== earlyCut, outputs };
}

/** With no `columns`, every unknown name is taken for a column. */
export function checkProgram(
  sources: ProgramSources,
  columns: readonly ColumnDescription[] | undefined,
): CheckedProgram {
  const problems: Problem[] = [];
  const parser = new Parser(problems, holdsInDirective);
  const declarations = sources.declarations && parser.statements(sources.declarations);
  const row: RowSyntax = {
    statements: sources.statements && parser.statements(sources.statements),
    cut: sources.cut && parser.expression(sources.cut),
    outputs: sources.outputs.map((source) => parser.expression(source)),
  };
  if (problems.length > 0) return { problems };

  const context = new Context(new ColumnCatalog(columns), problems, checkNode);
  if (sources.declarations && declarations) {
    const whole = { source: sources.declarations, start: 0, end: sources.declarations.text.length };
    checkDeclarations(context, declarations.statements, whole);
  }
  const iteration = newIteration();
  const frame: Frame = { locals: [], iteration, cost: context.frame.cost };
  const code = context.inFrame(frame, () => checkRowCode(context, row));
  requireBodies(context);
  if (problems.length > 0) return { problems };

  const program: Program = {
    ...code,
    inputs: context.columns.inputs,
    globals: context.globals,
    functions: Array.from(context.functions.values(), ({ definition }) => definition),
    locals: frame.locals,
    iteration: iterates(iteration) ? iteration : undefined,
    rowsAreIndependent: frame.cost <= MAX_INDEPENDENT_COST,
  };
  return { program, problems };
}
