/** What each command of package.json does. */
import * as vscode from 'vscode';
import type { ReadOptions } from '../formats/format';
import type { TartanEditor } from './activate';
import { RUN_CELL } from './console/fragments';
import { chooseAndOpen, openInTartan } from './files/open-commands';
import { READ_WITH_OPTIONS } from './files/reader-options';
import { saveObjects } from './files/save-objects';
import { reportingFaults } from './notifications';
import { SHOW_COLUMN, SHOW_ITEM } from './plots/show-commands';
import { clearSession, restartEngine } from './session/session-commands';
import type { TreeNode } from './tree/rows';
import { chooseItem, VIEW_COMMANDS, type ViewKind, type ViewTarget } from './views/view-commands';

type Handler = (...values: never[]) => unknown;

/** Menus pass the resource that they belong to; a key or the palette passes something else or nothing. */
function asUri(value: unknown): vscode.Uri | undefined {
  return value instanceof vscode.Uri ? value : undefined;
}

/** A menu of a list passes the row that was clicked, and all that are selected if there are several. */
function chosenRows<Row>(clicked: Row | undefined, selected: unknown): Row[] {
  if (Array.isArray(selected) && selected.length > 0) return selected as Row[];
  return clicked === undefined ? [] : [clicked];
}

function handlersFor(editor: TartanEditor): Record<string, Handler> {
  const { activity, dataFiles, fragments, output, plots, scripts, tree, views } = editor;
  const showView = (kind: ViewKind) => async (target: ViewTarget) => {
    const item = await chooseItem(kind, target, tree.catalogue);
    if (item) views.show(kind, item);
  };
  return {
    'tartan.openDataFile': chooseAndOpen,
    'tartan.openInTartan': (clicked: vscode.Uri, selected: unknown) =>
      openInTartan(chosenRows(clicked, selected)),
    [READ_WITH_OPTIONS]: (file: string, options?: ReadOptions) => dataFiles.readWith(file, options),
    'tartan.saveObjects': () => saveObjects(editor, []),
    'tartan.saveSelected': (clicked: TreeNode, selected: unknown) =>
      saveObjects(editor, chosenRows(clicked, selected)),
    'tartan.openConsole': () => fragments.openConsole(),
    'tartan.runSelection': () => fragments.runSelection(),
    [RUN_CELL]: (file: unknown, line?: number) => fragments.runCell(asUri(file), line),
    'tartan.runScript': (file: unknown) => scripts.run(asUri(file)),
    'tartan.stop': () => activity.stop(),
    'tartan.restartEngine': () => restartEngine(editor),
    'tartan.clearSession': () => clearSession(editor),
    'tartan.showOutput': () => output.show(),
    'tartan.exportSvg': () => plots.exportActive('svg'),
    'tartan.exportPng': () => plots.exportActive('png'),
    [VIEW_COMMANDS.table]: showView('table'),
    [VIEW_COMMANDS.header]: showView('header'),
    [SHOW_ITEM]: (itemId: number) => plots.showItem(itemId),
    [SHOW_COLUMN]: (itemId: number, column: string) => plots.showColumn(itemId, column),
  };
}

export function registerCommands(editor: TartanEditor): vscode.Disposable[] {
  return Object.entries(handlersFor(editor)).map(([name, handler]) =>
    vscode.commands.registerCommand(name, (...values: never[]) =>
      reportingFaults(() => handler(...values)),
    ),
  );
}
