import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';
import type { EngineConnection } from './engine-connection';
import { notify, withoutLinks } from './notifications';

/** Work that ends sooner shows no progress, which would only flicker. */
const QUIET_MILLISECONDS = 700;
/** How long the engine may take to stop before the user is offered a restart. */
const STOP_MILLISECONDS = 5000;

async function endsWithin(work: Promise<unknown>, milliseconds: number): Promise<boolean> {
  return Promise.race([work.then(() => true), sleep(milliseconds, false, { ref: false })]);
}

/** The work that the user is waiting for: its progress, and Stop. */
export class Activity {
  /** These promises never reject. */
  private readonly unfinished = new Set<Promise<void>>();

  constructor(private readonly engine: EngineConnection) {}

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
    this.unfinished.add(ended);
    this.publishState();
    void this.showProgress(title, ended);
    return work;
  }

  async stop(): Promise<void> {
    this.engine.stop();
    if (await endsWithin(Promise.all(this.unfinished), STOP_MILLISECONDS)) return;
    notify(
      'warning',
      "Tartan's engine does not answer. A restart ends it, and loses its objects.",
      {
        'Restart Engine': () => this.engine.restart(),
        'Keep Waiting': () => undefined,
      },
    );
  }

  private publishState(): void {
    void vscode.commands.executeCommand('setContext', 'tartan.busy', this.isBusy);
  }

  private async showProgress(title: string, ended: Promise<void>): Promise<void> {
    if (await endsWithin(ended, QUIET_MILLISECONDS)) return;
    const options = {
      location: vscode.ProgressLocation.Notification,
      title: withoutLinks(title),
      cancellable: true,
    };
    await vscode.window.withProgress(options, async (progress, cancellation) => {
      cancellation.onCancellationRequested(() => this.stop());
      const subscription = this.engine.onEvent((event) => {
        if (event.type !== 'progress') return;
        const percent = Math.floor(100 * event.fraction);
        progress.report({ message: withoutLinks(`${event.label}, ${percent}%`) });
      });
      await ended;
      subscription.dispose();
    });
  }
}
