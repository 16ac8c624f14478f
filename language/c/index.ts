/** C for cuts, expressions and small functions. */
import { UserError } from '../errors';
import { checkProgram, type ProgramSources } from './check/program';
import { compilePlainFunction, type PlainFunction } from './javascript/plain-function';
import { guardStack, type RunOptions } from './javascript/runtime';
import { CONSTANTS, ROW_VALUES } from './library/constants';
import { FORMS } from './library/forms';
import { LIBRARY_FUNCTIONS } from './library/functions';
import { CodeError, type Problem, type Source } from './problems';
import { quoteColumnName } from './syntax/keywords';
import type { ColumnDescription, Program } from './tree';

export { quoteColumnName };

export interface BuiltIn {
  readonly name: string;
  readonly kind: 'function' | 'constant';
  /** How it is written, such as `atan2(y, x)`. */
  readonly signature: string;
  readonly summary: string;
}

export const BUILT_INS: readonly BuiltIn[] = [
  ...[...LIBRARY_FUNCTIONS, ...Array.from(FORMS, ([name, form]) => ({ name, ...form }))].map(
    ({ name, signature, summary }): BuiltIn => ({ name, kind: 'function', signature, summary }),
  ),
  ...[...CONSTANTS, ...ROW_VALUES].map(([name, { summary }]): BuiltIn => ({
    name,
    kind: 'constant',
    signature: name,
    summary,
  })),
];

/** Blank code is no code. */
export function optionalSource(role: string, text: string | undefined): Source | undefined {
  return text?.trim() ? { role, text } : undefined;
}

/** A name such as `Jet Pt` or `B-V` falls apart unless it is quoted. */
function withQuotingHint(problem: Problem, columns: readonly ColumnDescription[] = []): Problem {
  const { source, start } = problem.span;
  const broken = columns.find(({ name }) => {
    const at = source.text.lastIndexOf(name, start);
    const isAround = at >= 0 && start < at + name.length && source.text[at - 1] !== '`';
    return isAround && !/^[A-Za-z_][\w.[\]]*$/.test(name);
  });
  if (!broken) return problem;
  const message = `${problem.message}; the column "${broken.name}" is written ${quoteColumnName(broken.name)}`;
  return { message, span: problem.span };
}

/** The typed tree of some code. The first fault in it is thrown. */
export function compileProgram(
  sources: ProgramSources,
  columns: readonly ColumnDescription[],
): Program {
  const { program, problems } = guardStack(() => checkProgram(sources, columns));
  if (!program) throw new CodeError(withQuotingHint(problems[0], columns));
  return program;
}

/** An expression as a function of the named variables, in their order. */
export function compileFunction(
  expression: string,
  variableNames: readonly string[],
  options: RunOptions & { readonly declarations?: string } = {},
): PlainFunction {
  const sources = {
    declarations: optionalSource('declarations', options.declarations),
    outputs: [{ role: 'expression', text: expression }],
  };
  const program = compileProgram(
    sources,
    variableNames.map((name) => ({ name, type: 'float64' })),
  );
  if (program.iteration) throw new UserError(`an array in "${expression}" needs an index`);
  return compilePlainFunction(program, variableNames, options);
}

export interface CodeSurroundings {
  /** Names, or descriptions with types. Without them, any unknown name passes as a column. */
  readonly columns?: readonly (string | ColumnDescription)[];
  /** Other code of the same command, whose names the checked code may use. */
  readonly declarations?: string;
  readonly statements?: string;
}

export interface CodeProblem {
  readonly message: string;
  /** Offsets into the checked text; `end` is excluded. */
  readonly start: number;
  readonly end: number;
}

/** What is wrong with a piece of code, for an editor to underline. Nothing is run. */
export function checkCode(
  text: string,
  role: 'expression' | 'statements' | 'declarations',
  surroundings: CodeSurroundings = {},
): CodeProblem[] {
  const source = { role, text };
  const sources = {
    declarations: optionalSource('declarations', surroundings.declarations),
    statements: optionalSource('statements', surroundings.statements),
    outputs: role === 'expression' ? [source] : [],
    ...(role !== 'expression' && { [role]: source }),
  };
  const columns = surroundings.columns?.map((column) =>
    typeof column === 'string' ? { name: column } : column,
  );
  return checkProgram(sources, columns)
    .problems.filter(({ span }) => span.source === source)
    .map((problem) => withQuotingHint(problem, columns))
    .map(({ message, span: { start, end } }) => ({ message, start, end }));
}
