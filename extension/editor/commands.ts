/** What each command of package.json does. */
import * as vscode from 'vscode';
import type { TartanEditor } from './activate';
import { chooseAndOpen, openInTartan } from './files/open-commands';
import { reportingFaults } from './notifications';
import { SHOW_COLUMN, SHOW_ITEM } from './plots/show-commands';

type Handler = (...values: never[]) => unknown;

/** Menus pass the resource that they belong to; a key or the palette passes something else or nothing. */
function asUri(value: unknown): vscode.Uri | undefined {
  return value instanceof vscode.Uri ? value : undefined;
}

async function restartEngine({ engine, tree }: TartanEditor): Promise<void> {
  if (tree.getChildren().length > 0) {
    const question = "Restart Tartan's engine?";
    const options = { modal: true, detail: 'All objects and plots will be lost.' };
    if (!(await vscode.window.showWarningMessage(question, options, 'Restart'))) return;
  }
  engine.restart();
}

function handlersFor(editor: TartanEditor): Record<string, Handler> {
  const { activity, output, plots, scripts } = editor;
  return {
    'tartan.openDataFile': chooseAndOpen,
    'tartan.openInTartan': (clicked: vscode.Uri, selected: unknown) =>
      openInTartan(Array.isArray(selected) && selected.length > 0 ? selected : [clicked]),
    'tartan.runScript': (file: unknown) => scripts.run(asUri(file)),
    'tartan.stop': () => activity.stop(),
    'tartan.restartEngine': () => restartEngine(editor),
    'tartan.showOutput': () => output.show(),
    'tartan.exportSvg': () => plots.exportActive('svg'),
    'tartan.exportPng': () => plots.exportActive('png'),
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
