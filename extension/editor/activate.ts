import * as vscode from 'vscode';
import { Activity } from './activity';
import { registerCommands } from './commands';
import { EngineConnection } from './engine-connection';
import { DATA_FILE_EDITOR, DataFileEditor } from './files/data-file-editor';
import { PlotWindows } from './plots/plot-windows';
import { ScriptOutput } from './scripts/script-output';
import { ScriptRunner } from './scripts/script-runner';
import { ObjectTree } from './tree/object-tree';

/** The parts of the running extension. The in-host tests reach them through its exports. */
export interface TartanEditor {
  readonly engine: EngineConnection;
  readonly activity: Activity;
  readonly tree: ObjectTree;
  readonly plots: PlotWindows;
  readonly output: ScriptOutput;
  readonly scripts: ScriptRunner;
}

/** Only registers things: the engine starts when a file is opened or a script is run. */
export function activate({ extensionUri, subscriptions }: vscode.ExtensionContext): TartanEditor {
  const engine = new EngineConnection();
  const activity = new Activity(engine);
  const tree = new ObjectTree(engine);
  const plots = new PlotWindows(engine, activity, extensionUri);
  const output = new ScriptOutput(engine);
  const scripts = new ScriptRunner(engine, activity, output);
  const dataFiles = new DataFileEditor(engine, activity, tree, plots, extensionUri);
  const editor = { engine, activity, tree, plots, output, scripts };
  subscriptions.push(
    engine,
    activity,
    tree,
    plots,
    output,
    scripts,
    vscode.window.registerCustomEditorProvider(DATA_FILE_EDITOR, dataFiles),
    ...registerCommands(editor),
  );
  return editor;
}
