/**
 * How a command is declared. Argument checks, help, completion, diagnostics and the reference
 * pages all come from this one declaration.
 */
import type { Result, Word } from './word';

export type Language = 'hsx' | 'pic';

/** What an argument holds, so that an editor can check and complete it. */
export type Role =
  | 'text'
  | 'integer'
  | 'number'
  | 'boolean'
  | 'choice'
  | 'list'
  | 'flag'
  | 'path'
  /** The id (`.hsx`) or name (`.pic`) of a stored object. */
  | 'object'
  | 'folder'
  /** A column of the object named by an earlier argument. */
  | 'column'
  /** A C expression over the columns of the object named by an earlier argument. */
  | 'expression'
  /** C statements or declarations. */
  | 'c-code'
  /** `object.expression`, as in `n/plot`. */
  | 'object-expression'
  | 'tcl-expression'
  | 'script'
  | 'variable'
  | 'attributes';

export interface ParameterInfo {
  readonly role: Role;
  readonly description: string;
  readonly presence: 'required' | 'optional' | 'repeated';
  /** The words that are allowed (for a choice) or worth offering (for any other role). */
  readonly choices?: readonly string[];
  /** For an object: the kinds that are accepted. Absent when any is. */
  readonly kinds?: readonly string[];
  /** What is wrong with one of the argument's blank-separated words, if no session is needed to tell. */
  readonly faultOf?: (word: string) => string | undefined;
}

export interface Parameter<Value, Context = unknown> extends ParameterInfo {
  /** Takes the parameter's words: one if required, at most one if optional, else any number. */
  readonly read: (words: readonly Word[], context: Context) => Value;
}

export type ParameterSet<Context> = Readonly<Record<string, Parameter<unknown, Context>>>;

export type ValuesOf<Set> = {
  readonly [Name in keyof Set]: Set[Name] extends Parameter<infer Value, never> ? Value : never;
};

/** All that help and the language server know of a command. */
export interface CommandInfo {
  readonly name: string;
  readonly language: Language;
  /** The heading under which the reference lists it. */
  readonly topic: string;
  /** One sentence. */
  readonly summary: string;
  readonly details?: string;
  /** A whole script that runs in an empty folder. */
  readonly example: string;
  /** In calling order. */
  readonly parameters: Readonly<Record<string, ParameterInfo>>;
  /** By name, without the dash. */
  readonly options?: Readonly<Record<string, ParameterInfo>>;
  /**
   * Where options stand, relative to the parameters; `after` by default. With `inside`, they are
   * mixed into a repeated parameter and the command reads them itself. With `anywhere`, a word that
   * starts with a dash but is no option, such as the expression `-x`, can be a parameter.
   */
  readonly optionPlace?: 'before' | 'after' | 'anywhere' | 'inside';
  /** Chosen by the first argument, as in `string length`. Their names are that word alone. */
  readonly subcommands?: readonly CommandInfo[];
}

export interface Command<Context> extends CommandInfo {
  /** Checks the words against the declaration, then runs the command. */
  readonly invoke: (words: readonly Word[], context: Context) => Result;
}
