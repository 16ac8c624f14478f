import path from 'node:path';
import * as vscode from 'vscode';
import { describeFault, UserError } from '../../../language/errors';
import { EngineFault } from '../../engine/client';
import type { Fault } from '../../engine/protocol';
import type { Activity } from '../activity';
import { Disposable } from '../disposable';
import type { EngineConnection } from '../engine-connection';
import { notify } from '../notifications';
import { RunErrors } from './run-errors';
import { folderOf, languageOf, mayRunScripts, scriptInView } from './script-documents';
import type { ScriptOutput } from './script-output';

export type RunOutcome = 'finished' | 'failed' | 'stopped' | 'refused';

export class ScriptRunner extends Disposable {
  readonly errors = this.own(new RunErrors());

  constructor(
    private readonly engine: EngineConnection,
    private readonly activity: Activity,
    private readonly output: ScriptOutput,
  ) {
    super();
    this.own(engine.onDidReset(() => this.errors.clear()));
  }

  /** Runs the text as the editor has it, saved or not. */
  async run(file?: vscode.Uri): Promise<RunOutcome> {
    if (!mayRunScripts()) return 'refused';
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
