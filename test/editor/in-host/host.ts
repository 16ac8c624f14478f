/** What the in-host tests do to the editor, and how they look at it. */
import fs from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import type { TartanEditor } from '../../../extension/editor/activate';
import type { TreeNode } from '../../../extension/editor/tree/rows';
import { until } from '../support/until';

export const { executeCommand } = vscode.commands;
export const extension = vscode.extensions.getExtension<TartanEditor>('tartan.tartan')!;

export function tartan() {
  return extension.exports;
}

export function fileUri(name: string) {
  return vscode.Uri.joinPath(vscode.workspace.workspaceFolders![0].uri, name);
}

export function writeFile(name: string, text: string) {
  const uri = fileUri(name);
  fs.mkdirSync(path.dirname(uri.fsPath), { recursive: true });
  fs.writeFileSync(uri.fsPath, text);
  return uri;
}

export function openScript(name: string, ...lines: string[]) {
  return vscode.window.showTextDocument(writeFile(name, lines.join('\n')), { preview: false });
}

export function runActiveScript() {
  return executeCommand('tartan.runScript');
}

export async function runScript(name: string, ...lines: string[]) {
  await openScript(name, ...lines);
  return runActiveScript();
}

export function tabs() {
  return vscode.window.tabGroups.all.flatMap((group) => group.tabs);
}

export function plotTabs() {
  return tabs().filter(({ input }) => input instanceof vscode.TabInputWebview);
}

/** The rows of the tree by their path, such as `home/events/mass`. */
export function treeRows(
  parent?: TreeNode,
  prefix = '',
  rows = new Map<string, vscode.TreeItem>(),
) {
  const { tree } = tartan();
  for (const node of tree.getChildren(parent)) {
    const row = tree.getTreeItem(node);
    rows.set(prefix + row.label, row);
    treeRows(node, `${prefix}${row.label}/`, rows);
  }
  return rows;
}

export async function clickRow(rowPath: string) {
  const { command } = await until(`the row ${rowPath}`, () => treeRows().get(rowPath));
  await executeCommand(command!.command, ...command!.arguments!);
}

export async function startAfresh() {
  tartan().backup.clearSession();
  await until('all tabs to close', async () => {
    await executeCommand('workbench.action.revertAndCloseActiveEditor');
    return tabs().length === 0;
  });
}
