import * as vscode from 'vscode';
import type { TartanEditor } from '../activate';

/** There is nothing to ask while the tree is empty. */
async function isAgreed(
  { tree }: TartanEditor,
  question: string,
  detail: string,
  button: string,
): Promise<boolean> {
  if (tree.getChildren().length === 0) return true;
  return (
    (await vscode.window.showWarningMessage(question, { modal: true, detail }, button)) === button
  );
}

export async function restartEngine(editor: TartanEditor): Promise<void> {
  const detail = 'Plots and variables will be lost. Objects come back from their backup.';
  if (!(await isAgreed(editor, "Restart Tartan's engine?", detail, 'Restart'))) return;
  await editor.backup.writeLast();
  editor.engine.restart();
}

export async function clearSession(editor: TartanEditor): Promise<void> {
  const detail = 'All objects, plots and variables will be lost. Your files stay as they are.';
  if (await isAgreed(editor, "Clear Tartan's session?", detail, 'Clear')) {
    editor.backup.clearSession();
  }
}
