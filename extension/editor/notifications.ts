import * as vscode from 'vscode';
import { causeOf } from '../../language/errors';
import { EngineFault } from '../engine/client';

/** The buttons of a notification: what each does, by its label. */
export type Actions = Readonly<Record<string, () => unknown>>;

const CONFIRMATION_MILLISECONDS = 6000;
const ZERO_WIDTH_SPACE = '\u200b';

/** A notification turns `[text](command:name)` into a link, and messages quote names from files. */
function withoutLinks(text: string): string {
  return text.replaceAll('](', `]${ZERO_WIDTH_SPACE}(`);
}

/** The status bar turns `$(name)` into an icon. */
export function withoutIcons(text: string): string {
  return text.replaceAll('$(', () => `$${ZERO_WIDTH_SPACE}(`);
}

/** A word in the status bar that something is done, for when a notification would be in the way. */
export function confirm(text: string): void {
  vscode.window.setStatusBarMessage(`$(check) ${withoutIcons(text)}`, CONFIRMATION_MILLISECONDS);
}

type Level = 'warning' | 'error';
type Show = (text: string, ...buttons: string[]) => Thenable<string | undefined>;

const SHOW: Readonly<Record<Level, Show>> = {
  warning: vscode.window.showWarningMessage,
  error: vscode.window.showErrorMessage,
};

export function notify(level: Level, text: string, actions: Actions = {}): void {
  void SHOW[level](withoutLinks(text), ...Object.keys(actions)).then(
    (chosen) => chosen && actions[chosen](),
  );
}

export function wasStopped(error: unknown): boolean {
  return error instanceof EngineFault && error.fault.stopped === true;
}

/** Waits for `work`, and tells the user why if it fails. */
export async function reportingFaults<Value>(
  work: () => Value | Thenable<Value>,
): Promise<Value | undefined> {
  try {
    return await work();
  } catch (error) {
    if (!wasStopped(error)) notify('error', `Tartan: ${causeOf(error)}`);
    return undefined;
  }
}
