import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';
import { Disposable } from './disposable';
import type { EngineConnection } from './engine-connection';
import { notify, withoutIcons } from './notifications';

/** Work that ends sooner shows no progress, which would only flicker. */
const QUIET_MILLISECONDS = 400;
/** A step that has not been heard of for this long is over, though its script goes on. */
const STEP_MILLISECONDS = 2000;
/** How long the engine may take to stop before the user is offered a restart. */
const STOP_MILLISECONDS = 5000;

async function endsWithin(work: Promise<unknown>, milliseconds: number): Promise<boolean> {
  return Promise.race([work.then(() => true), sleep(milliseconds, false, { ref: false })]);
}

/** In the status bar, since a notification would cover the plot that is being filled. */
function createIndicator(): vscode.StatusBarItem {
  const item = vscode.window.createStatusBarItem('tartan.progress', vscode.StatusBarAlignment.Left);
  item.name = 'Tartan Progress';
  item.tooltip = 'Stop Tartan. Its objects are kept.';
  item.command = 'tartan.stop';
  item.backgroundColor = new vscode.ThemeColor('statusBarItem.warningBackground');
  return item;
}

/** The work that the user is waiting for: its progress, and Stop. */
export class Activity extends Disposable {
  /** The title of each piece of work, oldest first. These promises never reject. */
  private readonly unfinished = new Map<Promise<void>, string>();
  private readonly indicator = this.own(createIndicator());
  private stepTimer?: NodeJS.Timeout;

  constructor(private readonly engine: EngineConnection) {
    super();
    this.own({ dispose: () => clearTimeout(this.stepTimer) });
    this.own(
      engine.onEvent((event) => {
        if (event.type !== 'progress') return;
        this.describe(`: ${event.label}, ${Math.floor(100 * event.fraction)}%`);
        clearTimeout(this.stepTimer);
        this.stepTimer = setTimeout(() => this.describe(''), STEP_MILLISECONDS);
      }),
    );
  }

  get isBusy(): boolean {
    return this.unfinished.size > 0;
  }

  /** Gives `work` back, and shows `title` with a way to stop while it takes long. */
  track<Value>(title: string, work: Promise<Value>): Promise<Value> {
    const finish = (): void => {
      this.unfinished.delete(ended);
      this.publishState();
    };
    const ended = work.then(finish, finish);
    this.unfinished.set(ended, title);
    this.publishState();
    void endsWithin(ended, QUIET_MILLISECONDS).then((quick) => quick || this.indicator.show());
    return work;
  }

  async stop(): Promise<void> {
    this.engine.stop();
    if (await endsWithin(Promise.all(this.unfinished.keys()), STOP_MILLISECONDS)) return;
    notify(
      'warning',
      "Tartan's engine does not answer. A restart ends it, and loses what was made since the last backup.",
      {
        'Restart Engine': () => this.engine.restart(),
        'Keep Waiting': () => undefined,
      },
    );
  }

  private publishState(): void {
    void vscode.commands.executeCommand('setContext', 'tartan.busy', this.isBusy);
    if (this.isBusy) this.describe('');
    else this.indicator.hide();
  }

  private describe(detail: string): void {
    const [title = ''] = this.unfinished.values();
    this.indicator.text = `$(loading~spin) ${withoutIcons(title + detail)} $(debug-stop) Stop`;
  }
}
