import * as vscode from 'vscode';
import { DATA_FILE_EDITOR } from './data-file-editor';

export async function openInTartan(files: readonly vscode.Uri[]): Promise<void> {
  for (const file of files) {
    await vscode.commands.executeCommand('vscode.openWith', file, DATA_FILE_EDITOR, {
      preview: false,
    });
  }
}

/** There is no filter by name, because a format is told by the file's content. */
export async function chooseAndOpen(): Promise<void> {
  const files = await vscode.window.showOpenDialog({
    title: 'Open Data File in Tartan',
    canSelectMany: true,
    defaultUri: vscode.workspace.workspaceFolders?.[0].uri,
  });
  await openInTartan(files ?? []);
}
