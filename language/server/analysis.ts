/** What the features know of a script. It has the same shape for both languages. */
import type { CommandInfo, Language } from '../command';
import type { LiveObjects } from './live-objects';

/** Offsets into a script; `end` is excluded. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface ScriptFile {
  readonly language: Language;
  readonly text: string;
  /** Absent while the script has never been saved. */
  readonly path?: string;
}

/** All that lies outside the script. */
export interface Surroundings {
  /** The commands of both languages, built-ins included. */
  readonly commands: readonly CommandInfo[];
  readonly live: LiveObjects;
  /** Where the script's relative paths start. */
  readonly directory?: string;
  /** The text of another script, if it can be had. */
  readonly readScript?: (path: string) => string | undefined;
}

/** One word of a call. Its span includes its quotes. */
export interface Argument extends Span {
  /** Undefined when the value is known only as the script runs. */
  readonly text: string | undefined;
  readonly inside: Span;
  /** It may become any number of words. */
  readonly mayExpand: boolean;
  /** The key of the variable, when the word is `$name` and no more. */
  readonly variable?: string;
  /** The call, when the word is `[command ...]` and no more. */
  readonly call?: Call;
  /** Where a stretch of `text` stands in the script. */
  spanOf(part: Span): Span;
}

export interface Call {
  /** The command's name, then its arguments. */
  readonly words: readonly Argument[];
  /** Absent when the first word names nothing whose parameters are known. */
  command?: CommandInfo;
  /** Faults here may be meant, as in `catch`, or the text may not be a command at all. */
  readonly isUnchecked: boolean;
  /** It is part of the language's grammar, as `if` is. */
  readonly isSyntax: boolean;
}

/** A mention of a variable or a procedure. Its span leaves out any `$`, namespace and index. */
export interface Occurrence extends Span {
  readonly kind: 'variable' | 'procedure';
  /** The same for all mentions of one thing. */
  readonly key: string;
  /** As it is written here, with any namespace. */
  readonly name: string;
  /** Mentions in one scope see the same variables. */
  readonly scope: string;
  readonly isDefinition: boolean;
  readonly isUnchecked?: boolean;
  /** What a definition assigns, where that is one word. */
  readonly value?: Argument;
}

export interface Problem extends Span {
  readonly message: string;
  /** The script may be right all the same. */
  readonly isWarning?: boolean;
}

export interface OutlineEntry extends Span {
  readonly kind: 'procedure' | 'namespace' | 'variable' | 'object' | 'cell';
  readonly name: string;
  readonly nameSpan: Span;
  readonly detail?: string;
}

export interface Analysis extends ScriptFile {
  readonly calls: readonly Call[];
  readonly occurrences: readonly Occurrence[];
  /** Every command that the script can call, by the name to call it by. */
  readonly commands: ReadonlyMap<string, CommandInfo>;
  /** The faults that only the language's own analysis can see. */
  readonly problems: readonly Problem[];
  /** Procedures and namespaces. */
  readonly definitions: readonly OutlineEntry[];
  /** Each starts on the line that opens it, and ends on the line that closes it. */
  readonly blocks: readonly Span[];
  readonly comments: readonly Span[];
  /** Stretches in the language's own arithmetic. */
  readonly arithmetic: readonly Span[];
  /** The scripts that it runs with `exec` or `source`. */
  readonly included: readonly Analysis[];
  /** Variables may be set in ways that cannot be followed. */
  readonly hasHiddenVariables: boolean;
}

/** Gives the analysis of a script that another one runs, if it can be read. */
export type Includer = (file: string) => Analysis | undefined;

/** The topic of the commands that a script defines itself. */
export const SCRIPT_TOPIC = 'Defined by the script';

/** A cursor at either end counts as inside. */
export function touches({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end;
}

/** The script, then all that it runs, directly or not. */
export function withIncluded(analysis: Analysis): Analysis[] {
  return [analysis, ...analysis.included.flatMap(withIncluded)];
}

/** The commands that these scripts define. */
export function definedCommands(scripts: readonly Analysis[]): [string, CommandInfo][] {
  return scripts.flatMap(({ commands }) =>
    [...commands].filter(([, { topic }]) => topic === SCRIPT_TOPIC),
  );
}

/** The comment lines just above `offset`, as prose. */
export function commentAbove(text: string, offset: number): string {
  const lines: string[] = [];
  for (let end = text.lastIndexOf('\n', offset); end > 0;) {
    const start = text.lastIndexOf('\n', end - 1);
    const prose = /^#+(?![#!]|\s*%%)(.*)/.exec(text.slice(start + 1, end).trim())?.[1];
    if (prose === undefined) break;
    lines.push(prose.trim());
    end = start;
  }
  return lines.reverse().join(' ').trim();
}
