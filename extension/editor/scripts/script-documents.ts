/** Which documents are scripts, and whether they may run. */
import os from 'node:os';
import path from 'node:path';
import * as vscode from 'vscode';
import type { Language } from '../../../language/command';
import { notify } from '../notifications';

export function languageOf({ languageId, fileName }: vscode.TextDocument): Language | undefined {
  if (languageId === 'pic' || languageId === 'hsx') return languageId;
  // Another extension may have claimed the file's ending.
  const ending = path.extname(fileName).toLowerCase();
  if (ending === '.pic') return 'pic';
  return ending === '.hsx' || ending === '.tcl' ? 'hsx' : undefined;
}

/** When a plot or the output has the focus, the script meant is the one in view. */
export function scriptInView(): vscode.TextDocument | undefined {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  const documents = [activeTextEditor, ...visibleTextEditors].map((editor) => editor?.document);
  return documents.find((document) => document && languageOf(document));
}

export function workspaceFolder(): string {
  return vscode.workspace.workspaceFolders?.at(0)?.uri.fsPath ?? os.homedir();
}

export function folderOf({ uri }: vscode.TextDocument): string {
  return uri.scheme === 'file' ? path.dirname(uri.fsPath) : workspaceFolder();
}

/** Tells the user if they may not. */
export function mayRunScripts(): boolean {
  if (vscode.workspace.isTrusted) return true;
  notify('warning', 'Tartan runs scripts only in a trusted workspace. Data files still open.', {
    'Manage Workspace Trust': () => vscode.commands.executeCommand('workbench.trust.manage'),
  });
  return false;
}
