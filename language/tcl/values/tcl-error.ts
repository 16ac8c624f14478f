import { UserError, type SourceLocation } from '../../errors';
import type { TclDict } from './dict';
import type { Value } from './value';

/** An error that scripts can catch. It gathers its `errorInfo` on the way out. */
export class TclError extends UserError {
  /** The trace so far; absent until a command has been named in it. */
  info?: string;
  /** The error stack: `INNER` and the failing command, then `CALL` and the words of each call. */
  readonly calls: Value[] = [];
  /** Whether the trace names a command of the script that is now being left. */
  logged = false;
  /** The text of that command. */
  command?: string;
  /** The line of that command. */
  line = 1;
  /** The innermost failing command that stands in a file. */
  location?: SourceLocation;
  /** Further options given to `return`. */
  options?: TclDict;
  /** Makes advice for the user, which is added only if no script catches the error. */
  advice?: () => string;

  constructor(
    message: string,
    readonly errorCode: Value = 'NONE',
  ) {
    // Scripts may raise and catch errors in a loop, and nobody sees JavaScript's own trace.
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    super(message);
    Error.stackTraceLimit = stackTraceLimit;
  }

  advise(advice: () => string): this {
    this.advice = advice;
    return this;
  }

  /** Notes what was being left, such as `procedure "fit" line 3`. */
  addContext(context: string): void {
    this.info = `${this.info ?? this.message}\n    (${context})`;
    this.logged = false;
  }
}

export class WrongArguments extends TclError {
  constructor(readonly usage: string) {
    super(`wrong # args: should be "${usage}"`, 'TCL WRONGARGS');
  }
}

/** For the parts of Tcl that Tartan leaves out. */
export function unsupported(subject: string, feature: string): TclError {
  return new TclError(`${subject}: Tartan's Tcl has no ${feature}`, 'TCL UNSUPPORTED');
}

/** The most elements in a list or characters in a string that one command will make. */
const LARGEST_SIZE = { list: 100_000_000, string: 500_000_000 };

export function checkSize(kind: keyof typeof LARGEST_SIZE, size: number): void {
  if (size <= LARGEST_SIZE[kind]) return;
  throw new TclError(`max length of a Tcl ${kind} (${LARGEST_SIZE[kind]}) exceeded`, 'TCL MEMORY');
}
