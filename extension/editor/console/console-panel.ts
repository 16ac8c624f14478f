import * as vscode from 'vscode';
import type { Language } from '../../../language/command';
import type { Console, ConsoleEngine } from '../../console/console';
import { History } from '../../console/history';
import type { Activity } from '../activity';
import { Disposable } from '../disposable';
import type { EngineConnection } from '../engine-connection';
import { ConsoleTerminal } from './console-terminal';

/** The window's one console, in the terminal panel. It shares the engine with scripts and the tree. */
export class ConsolePanel extends Disposable {
  private current?: { readonly terminal: vscode.Terminal; readonly behind: ConsoleTerminal };

  constructor(
    private readonly engine: EngineConnection,
    private readonly activity: Activity,
    private readonly context: vscode.ExtensionContext,
  ) {
    super();
    this.own(engine.onEvent((event) => this.current?.behind.console.receive(event)));
    this.own({ dispose: () => this.current?.terminal.dispose() });
  }

  /** A console that has to be made starts in `language`. Check the workspace's trust first. */
  show(language: Language, { takesFocus }: { takesFocus: boolean }): Console {
    if (!this.current || this.current.behind.isClosed) {
      const history = new History(this.context.globalStorageUri.fsPath);
      const behind = new ConsoleTerminal(this.consoleEngine(), history, language);
      const iconPath = vscode.Uri.joinPath(this.context.extensionUri, 'media/tartan.svg');
      const options = { name: 'Tartan', pty: behind, iconPath, isTransient: true };
      this.current = { terminal: vscode.window.createTerminal(options), behind };
    }
    this.current.terminal.show(!takesFocus);
    return this.current.behind.console;
  }

  private consoleEngine(): ConsoleEngine {
    const { engine, activity } = this;
    return {
      runScript: (run) =>
        activity.track('Running in the console', engine.request('runScript', run)),
      complete: (language, typed) => engine.request('complete', language, typed),
      giveInput: (line) => engine.request('giveInput', line),
      stop: () => void activity.stop(),
    };
  }
}
