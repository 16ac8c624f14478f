/** What completion offers, and how each kind of thing is offered. */
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { BUILT_INS } from '../../c';
import type { CommandInfo } from '../../command';
import { MATH_FUNCTIONS } from '../../pic/math-functions';
import type { Analysis, Span } from '../analysis';
import type { KnownColumn } from '../made-objects';

export interface CompletionItem {
  readonly label: string;
  readonly kind:
    | 'command'
    | 'option'
    | 'choice'
    | 'variable'
    | 'object'
    | 'column'
    | 'function'
    | 'constant'
    | 'file'
    | 'folder';
  /** The label by default. */
  readonly insertText?: string;
  readonly detail?: string;
  /** Its help is the item's documentation. */
  readonly command?: CommandInfo;
}

/** The chosen item replaces the span, which ends at the cursor. The most wanted come first. */
export interface Completions extends Span {
  readonly items: readonly CompletionItem[];
}

const MOST_FILES = 2000;
const TCL_FUNCTIONS = 'tcl::mathfunc::';

export function commandItem(label: string, command: CommandInfo): CompletionItem {
  return { label, kind: 'command', detail: command.summary, command };
}

/** Such as `float32[3], GeV`. */
export function describeColumn({ type, vectorLength, unit }: KnownColumn): string {
  const length = vectorLength === 'variable' ? '' : vectorLength;
  const shape = length === undefined ? type : `${type}[${length}]`;
  return [shape ?? 'column', unit].filter((part) => part).join(', ');
}

export const C_ITEMS: readonly CompletionItem[] = BUILT_INS.map(
  ({ name, kind, signature, summary }) => ({
    label: name,
    kind,
    detail: kind === 'function' ? `${signature}: ${summary}` : summary,
  }),
);

/** The functions of `=` or of `expr`. */
export function arithmeticItems({ language, commands }: Analysis): CompletionItem[] {
  if (language === 'pic') {
    return [
      ...[...MATH_FUNCTIONS.keys()].map((label) => ({ label, kind: 'function' as const })),
      ...['Pi', 'E'].map((label) => ({ label, kind: 'constant' as const })),
    ];
  }
  return [...commands]
    .filter(([name]) => name.startsWith(TCL_FUNCTIONS))
    .map(([name, { summary }]) => ({
      label: name.slice(TCL_FUNCTIONS.length),
      kind: 'function',
      detail: summary,
    }));
}

/** The entries of a folder on disk; none if it cannot be read. */
export function fileItems(
  directory: string,
  folder: string,
  showsHidden: boolean,
): CompletionItem[] {
  try {
    return readdirSync(resolve(directory, folder), { withFileTypes: true })
      .filter(({ name }) => showsHidden || !name.startsWith('.'))
      .slice(0, MOST_FILES)
      .map((entry) =>
        entry.isDirectory()
          ? { label: `${entry.name}/`, kind: 'folder' }
          : { label: entry.name, kind: 'file' },
      );
  } catch {
    return [];
  }
}
