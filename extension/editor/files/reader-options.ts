/** Lets the user overrule the guesses of a file's reader. */
import path from 'node:path';
import * as vscode from 'vscode';
import type { ReadOptions } from '../../formats/format';
import { withoutIcons } from '../notifications';

export const READ_WITH_OPTIONS = 'tartan.readWithOptions';

/** Each option's description, by its name. */
type KnownOptions = Readonly<Record<string, string>>;

/** How a file was read, and how else it could be. */
export interface Reading {
  readonly file: string;
  readonly known: KnownOptions;
  readonly options: ReadOptions;
}

/** Messages write `-name value`, with capitals for a value that only the user knows. */
const ADVICE = /(?<= )-([a-z]+) ([a-z\d]+)(?=$|[ ,;])/g;

/** The settings that a reader's message proposes, such as `-decimal comma`. */
export function proposalsIn(message: string, known: KnownOptions): [string, string][] {
  const proposals = new Map([...message.matchAll(ADVICE)].map((found) => [found[0], found]));
  return [...proposals.values()]
    .filter(([, name]) => Object.hasOwn(known, name))
    .map(([, name, value]) => [name, value]);
}

function rowsFor(
  known: KnownOptions,
  options: ReadOptions,
): (vscode.QuickPickItem & { name?: string })[] {
  return [
    { label: '$(check) Read the file' },
    { label: 'Options', kind: vscode.QuickPickItemKind.Separator },
    ...Object.entries(known).map(([name, detail]) => {
      const value = options[name];
      const description = value === undefined ? '' : `= ${withoutIcons(value)}`;
      return { name, label: name, description, detail };
    }),
  ];
}

/** Undefined if the user gives up. */
export async function askForOptions({
  file,
  known,
  options: former,
}: Reading): Promise<ReadOptions | undefined> {
  const options = { ...former };
  const title = `Options for reading ${path.basename(file)}`;
  for (;;) {
    const placeHolder = 'Choose an option to set, then read the file';
    const row = await vscode.window.showQuickPick(rowsFor(known, options), {
      title,
      placeHolder,
      ignoreFocusOut: true,
    });
    if (row?.name === undefined) return row && options;
    const value = await vscode.window.showInputBox({
      title: `${title}: ${row.name}`,
      prompt: known[row.name],
      placeHolder: 'Leave it empty to let Tartan guess',
      value: options[row.name],
      ignoreFocusOut: true,
    });
    if (value !== undefined) options[row.name] = value || undefined;
  }
}
