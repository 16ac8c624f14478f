/** What the engine asks of the two interpreters, and what they may ask of it. */
import type { CommandInfo } from './command';
import type { Result, Word } from './word';

export type OutputStream = 'stdout' | 'stderr';

/** The surroundings of a running script. */
export interface ScriptHost {
  /** Relative paths start here. A worker thread cannot change the process's own directory. */
  workingDirectory: string;
  write(stream: OutputStream, text: string): void;
  /** The next line of standard input without its line end, or undefined at the end. */
  readLine(): string | undefined;
  /** Cheap enough for every turn of a loop. Throws `Stopped` once the user has asked to stop. */
  safePoint(): void;
  /** Waits, passing safe points meanwhile. */
  sleep(milliseconds: number): void;
}

export interface Script {
  readonly source: string;
  /** The name that errors give, and that the script sees as its own. */
  readonly file: string;
  /** The line of `file` on which `source` starts; 1 by default. */
  readonly firstLine?: number;
  /** Absent for a fragment, such as a line typed in a console, which keeps the earlier arguments. */
  readonly arguments?: readonly string[];
  /** Report an error on stderr and go on with the next command, as piapp does. */
  readonly keepGoing?: boolean;
}

/** A declared command, tied to the session that it acts on. */
export interface BoundCommand {
  readonly info: CommandInfo;
  invoke(words: readonly Word[]): Result;
}

export interface Interpreter {
  define(command: BoundCommand): void;
  /**
   * Gives the result of the last command. Throws a `ScriptError`, `Stopped` or an `ExitRequest`;
   * the interpreter stays usable after each. A command may call this again while it runs.
   */
  run(script: Script): string;
}

/** What commands with Tcl callbacks, variables or handles need. All act in the caller's scope. */
export interface TclInterpreter extends Interpreter {
  undefine(name: string): void;
  evaluate(script: string): Word;
  evaluateExpression(expression: string): Word;
  /** Runs one command, given as its words. */
  call(words: readonly Result[]): Word;
  /** Names may be array elements, such as `a(1)`. */
  getVariable(name: string): Word | undefined;
  setVariable(name: string, value: Result): void;
  unsetVariable(name: string): void;
  /** Runs `work` with a fresh set of local variables, as a procedure would. */
  inLocalScope<Value>(work: () => Value): Value;
}

export interface PicHost extends ScriptHost {
  /** The value of `$name` or `${object.attribute}` at the application level, if there is one. */
  applicationVariable(name: string): string | undefined;
  /** A number in [0, 1) from the session's generator. */
  random(): number;
  reseedRandom(): void;
}

export interface PicInterpreter extends Interpreter {
  getVariable(name: string): readonly string[] | undefined;
  setVariable(name: string, words: readonly string[]): void;
}
