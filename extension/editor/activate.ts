import * as vscode from 'vscode';
import { Activity } from './activity';
import { registerCommands } from './commands';
import { ConsolePanel } from './console/console-panel';
import { FragmentRunner } from './console/fragment-runner';
import { cellLenses } from './console/fragments';
import { EngineConnection } from './engine-connection';
import { ChangedFiles } from './files/changed-files';
import { DATA_FILE_EDITOR, DataFileEditor } from './files/data-file-editor';
import { LanguageSupport } from './language/language-support';
import { PlotWindows } from './plots/plot-windows';
import { ScriptOutput } from './scripts/script-output';
import { ScriptRunner } from './scripts/script-runner';
import { SessionBackup } from './session/session-backup';
import { ObjectTree } from './tree/object-tree';
import { DataViews } from './views/data-views';

/** The parts of the running extension. The in-host tests reach them through its exports. */
export interface TartanEditor {
  readonly engine: EngineConnection;
  readonly activity: Activity;
  readonly tree: ObjectTree;
  readonly plots: PlotWindows;
  readonly output: ScriptOutput;
  readonly scripts: ScriptRunner;
  readonly fragments: FragmentRunner;
  readonly languages: LanguageSupport;
  readonly views: DataViews;
  readonly dataFiles: DataFileEditor;
  readonly backup: SessionBackup;
}

let running: TartanEditor | undefined;

/** The engine starts only when it has work: a backup to restore, a file to open or a script to run. */
export function activate(context: vscode.ExtensionContext): TartanEditor {
  const { extensionUri, subscriptions } = context;
  const engine = new EngineConnection();
  const activity = new Activity(engine);
  const tree = new ObjectTree(engine);
  const plots = new PlotWindows(engine, activity, extensionUri);
  const output = new ScriptOutput(engine);
  const scripts = new ScriptRunner(engine, activity, output);
  const consolePanel = new ConsolePanel(engine, activity, context);
  const parts = {
    activity,
    tree,
    plots,
    output,
    scripts,
    languages: new LanguageSupport(engine),
    views: new DataViews(engine, activity, plots, extensionUri),
    backup: new SessionBackup(engine, activity, context),
  };
  const dataFiles = new DataFileEditor(engine, activity, tree, plots, extensionUri);
  const fragments = new FragmentRunner(consolePanel, scripts.errors);
  running = { ...parts, engine, dataFiles, fragments };
  subscriptions.push(
    ...Object.values(parts),
    consolePanel,
    new ChangedFiles(engine, tree.catalogue),
    vscode.window.registerCustomEditorProvider(DATA_FILE_EDITOR, dataFiles),
    vscode.languages.registerCodeLensProvider(['pic', 'hsx'], cellLenses),
    ...registerCommands(running),
  );
  return running;
}

/** Subscriptions are disposed without waiting for this, so the engine is not among them. */
export async function deactivate(): Promise<void> {
  await running?.backup.writeLast();
  running?.engine.dispose();
}
