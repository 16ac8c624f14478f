import os from 'node:os';
import path from 'node:path';
import * as vscode from 'vscode';
import type { Language } from '../../../language/command';
import { describeFault, UserError } from '../../../language/errors';
import { EngineFault } from '../../engine/client';
import type { Fault } from '../../engine/protocol';
import type { Activity } from '../activity';
import { Disposable } from '../disposable';
import type { EngineConnection } from '../engine-connection';
import { notify } from '../notifications';
import { RunErrors } from './run-errors';
import type { ScriptOutput } from './script-output';

export type RunOutcome = 'finished' | 'failed' | 'stopped' | 'refused';

function languageOf({ languageId, fileName }: vscode.TextDocument): Language | undefined {
  if (languageId === 'pic' || languageId === 'hsx') return languageId;
  // Another extension may have claimed the file's ending.
  const ending = path.extname(fileName).toLowerCase();
  if (ending === '.pic') return 'pic';
  return ending === '.hsx' || ending === '.tcl' ? 'hsx' : undefined;
}

/** When a plot or the output has the focus, the script meant is the one in view. */
function scriptInView(): vscode.TextDocument | undefined {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  const documents = [activeTextEditor, ...visibleTextEditors].map((editor) => editor?.document);
  return documents.find((document) => document && languageOf(document));
}

function folderOf({ uri }: vscode.TextDocument): string {
  if (uri.scheme === 'file') return path.dirname(uri.fsPath);
  return vscode.workspace.workspaceFolders?.[0].uri.fsPath ?? os.homedir();
}

function refuseUntrusted(): RunOutcome {
  notify('warning', 'Tartan runs scripts only in a trusted workspace. Data files still open.', {
    'Manage Workspace Trust': () => vscode.commands.executeCommand('workbench.trust.manage'),
  });
  return 'refused';
}

export class ScriptRunner extends Disposable {
  private readonly errors = this.own(new RunErrors());

  constructor(
    private readonly engine: EngineConnection,
    private readonly activity: Activity,
    private readonly output: ScriptOutput,
  ) {
    super();
  }

  /** Runs the text as the editor has it, saved or not. */
  async run(file?: vscode.Uri): Promise<RunOutcome> {
    if (!vscode.workspace.isTrusted) return refuseUntrusted();
    const document = file ? await vscode.workspace.openTextDocument(file) : scriptInView();
    const language = document && languageOf(document);
    if (!document || !language) throw new UserError('open a .pic or .hsx script to run it');

    const name = path.basename(document.fileName);
    const started = performance.now();
    this.errors.clear();
    this.output.beginRun(name);
    const request = this.engine.request('runScript', {
      language,
      script: { source: document.getText(), file: document.fileName, arguments: [] },
      workingDirectory: folderOf(document),
    });
    try {
      const { exitStatus } = await this.activity.track(`Running ${name}`, request);
      if (exitStatus) {
        return await this.fail({ message: `${name} exited with status ${exitStatus}` }, document);
      }
      this.output.endRun(`Finished in ${((performance.now() - started) / 1000).toFixed(2)} s`);
      return 'finished';
    } catch (error) {
      if (!(error instanceof EngineFault)) throw error;
      return this.fail(error.fault, document);
    }
  }

  private async fail(fault: Fault, document: vscode.TextDocument): Promise<RunOutcome> {
    const { message, location, stopped } = fault;
    if (stopped) {
      this.output.endRun('Stopped');
      return 'stopped';
    }
    this.output.endRun(`Failed: ${describeFault(message, location)}`);
    if (location) await this.errors.report(message, location, document);
    else notify('error', message, { 'Show Output': () => this.output.show() });
    return 'failed';
  }
}
