/** The ways in which a script can end other than with a value, and how they travel outwards. */
import { ScriptError, UserError } from '../../errors';
import { asNumeric } from '../values/convert';
import { TclDict } from '../values/dict';
import { listOf } from '../values/list';
import { TclError } from '../values/tcl-error';
import { toText, type Value } from '../values/value';
import type { Place } from './program';

export const Code = { ok: 0, error: 1, return: 2, break: 3, continue: 4 } as const;

const LONGEST_TRACED_COMMAND = 150;

/** How JavaScript words it when a script reaches one of its limits. */
const FULL_STACK = /call stack size|stack overflow/i;
const TOO_LARGE =
  /^Invalid (string|array) length|string longer than|maximum size exceeded|BigInt size|allocation failed|expression too large/i;

/** Thrown by `return`, `break` and `continue`. It takes effect `level` procedures further out. */
export class Jump {
  /** The command that jumped, kept in case nothing is there to take the jump. */
  place: Place | undefined = undefined;

  constructor(
    readonly code: number,
    readonly level = 0,
    readonly value: Value = '',
    readonly options?: TclDict,
  ) {}
}

export function isJump(thrown: unknown, code: number): boolean {
  return thrown instanceof Jump && thrown.level === 0 && thrown.code === code;
}

export function errorWithOptions(message: Value, options: TclDict | undefined): TclError {
  const error = new TclError(toText(message), options?.get('-errorcode'));
  const info = toText(options?.get('-errorinfo') ?? '');
  if (info !== '') error.info = info;
  error.options = options;
  return error;
}

/** Ends a command as `return -code code -level level` does. */
export function complete(code: number, level: number, value: Value, options?: TclDict): Value {
  if (code === Code.return) throw new Jump(Code.ok, level + 1, value, options);
  if (level > 0 || (code !== Code.ok && code !== Code.error)) {
    throw new Jump(code, level, value, options);
  }
  if (code === Code.ok) return value;
  const error = errorWithOptions(value, options);
  error.logged = error.info !== undefined;
  const line = asNumeric(options?.get('-errorline') ?? '');
  if (typeof line === 'number') error.line = line;
  throw error;
}

/** Gives the result of a procedure or a file whose script ended with a `return`. */
export function completeReturn({ code, level, value, options }: Jump): Value {
  if (code === Code.error && level === 1) throw errorWithOptions(value, options);
  return complete(code, level - 1, value, options);
}

/** The error for a jump that has nowhere to go. */
export function strayJump({ code, place }: Jump): TclError {
  const name = code === Code.break ? 'break' : 'continue';
  const isLoopJump = code === Code.break || code === Code.continue;
  const error = new TclError(
    isLoopJump ? `invoked "${name}" outside of a loop` : `command returned bad code: ${code}`,
    'TCL RESULT UNEXPECTED',
  );
  if (place) locate(error, place);
  return error;
}

export function nestedTooDeeply(): TclError {
  return new TclError('too many nested evaluations (infinite loop?)', 'TCL LIMIT STACK');
}

/** Makes a Tcl error of any fault that a script may catch, and leaves all else as it is. */
export function asTclError(thrown: unknown): unknown {
  if (thrown instanceof TclError || thrown instanceof Jump) return thrown;
  if (thrown instanceof UserError) {
    const error = new TclError(thrown.message);
    if (thrown instanceof ScriptError) error.location = thrown.location;
    return error;
  }
  if (!(thrown instanceof Error)) return thrown;
  if (FULL_STACK.test(thrown.message)) return nestedTooDeeply();
  return TOO_LARGE.test(thrown.message)
    ? new TclError('the result is too large to hold', 'TCL MEMORY')
    : thrown;
}

function locate(error: TclError, place: Place): void {
  const { file } = place.source;
  if (file !== undefined) error.location ??= { file, line: place.line };
}

/**
 * Tcl's trace skips a command that has the failing one written out inside it, and names one that
 * got its script from elsewhere, as `if 1 $body` does. Braces join continued lines, so that only
 * the first word can be compared then.
 */
function isWrittenIn(inner: string, outer: string): boolean {
  return outer.includes(outer.includes('\\\n') ? inner.split(/\s/, 1)[0] : inner);
}

/** Notes the command that something thrown has come through, and gives what to throw on. */
export function passThrough(thrown: unknown, place: Place): unknown {
  const error = asTclError(thrown);
  if (error instanceof Jump) error.place ??= place;
  if (!(error instanceof TclError)) return error;
  locate(error, place);
  const { text } = place;
  if (error.logged && (error.command === undefined || isWrittenIn(error.command, text))) {
    return error;
  }
  const isLong = text.length > LONGEST_TRACED_COMMAND;
  const shown = isLong ? `${text.slice(0, LONGEST_TRACED_COMMAND)}...` : text;
  if (error.calls.length === 0) error.calls.push('INNER', shown);
  const lead = error.info === undefined ? 'while executing' : 'invoked from within';
  error.info = `${error.info ?? error.message}\n    ${lead}\n"${shown}"`;
  error.command = text;
  error.line = place.line;
  error.logged = true;
  return error;
}

/** How a script ended, as `catch` sees it. */
export class Outcome {
  constructor(
    readonly value: Value,
    readonly thrown?: TclError | Jump,
    /** The line on which the script starts. */
    private readonly firstLine = 1,
  ) {}

  get code(): number {
    if (!(this.thrown instanceof Jump)) return this.thrown ? Code.error : Code.ok;
    return this.thrown.level > 0 ? Code.return : this.thrown.code;
  }

  options(): TclDict {
    const { thrown } = this;
    const given = thrown?.options?.pairs() ?? [];
    if (thrown instanceof TclError) {
      const line = Math.max(1, thrown.line - this.firstLine + 1);
      const info = thrown.info ?? thrown.message;
      const details = ['-errorcode', thrown.errorCode, '-errorinfo', info, '-errorline', line];
      const stack = ['-errorstack', listOf([...thrown.calls])];
      return TclDict.of([...given, '-code', Code.error, '-level', 0, ...stack, ...details]);
    }
    const options = TclDict.of([
      ...given,
      '-code',
      thrown?.code ?? 0,
      '-level',
      thrown?.level ?? 0,
    ]);
    const lacksErrorCode = thrown?.code === Code.error && options.get('-errorcode') === undefined;
    return lacksErrorCode ? options.with('-errorcode', 'NONE') : options;
  }

  /** Ends the current command in the same way. */
  resume(): Value {
    if (this.thrown) throw this.thrown;
    return this.value;
  }
}
