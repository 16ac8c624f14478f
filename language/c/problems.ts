import { UserError } from '../errors';

/** One piece of C as the user gave it. */
export interface Source {
  /** What the piece is for, such as `cut`. */
  readonly role: string;
  readonly text: string;
}

/** Offsets into a source; `end` is excluded. */
export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

export interface Problem {
  readonly message: string;
  readonly span: Span;
}

/** Characters of a long line that are shown on each side of the fault. */
const CONTEXT = 60;

export function spanning(first: Span, last: Span): Span {
  return first.source === last.source && first.start < last.end
    ? { source: first.source, start: first.start, end: last.end }
    : first;
}

/** The cause, then the line of code, then a caret under the character. */
function describe({ message, span: { source, start } }: Problem): string {
  const linesBefore = source.text.slice(0, start).split('\n');
  const before = linesBefore[linesBefore.length - 1].trimStart();
  const [after] = source.text.slice(start).split(/\r?\n/, 1);
  const left = before.length > CONTEXT ? `...${before.slice(-CONTEXT)}` : before;
  const right = after.length > CONTEXT ? `${after.slice(0, CONTEXT)}...` : after;
  const line = source.text.trim().includes('\n') ? `, line ${linesBefore.length}` : '';
  const code = (left + right).replaceAll('\t', ' ').trimEnd();
  return `in the ${source.role}${line}: ${message}\n  ${code}\n  ${' '.repeat(left.length)}^`;
}

/** A fault in C code, found while it was compiled or while it ran. */
export class CodeError extends UserError {
  constructor(readonly problem: Problem) {
    super(describe(problem));
  }
}

export function fail(span: Span, message: string): never {
  throw new CodeError({ message, span });
}

/** Runs one step of compilation. If it fails, the fault is listed and the caller goes on. */
export function attempt<Result>(problems: Problem[], step: () => Result): Result | undefined {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof CodeError)) throw error;
    problems.push(error.problem);
    return undefined;
  }
}
