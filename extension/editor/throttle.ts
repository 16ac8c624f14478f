import type * as vscode from 'vscode';
import { reportingFaults } from './notifications';

/** Does some work a while after it is asked for: once for many requests, and never twice at a time. */
export class Throttle implements vscode.Disposable {
  private timer?: NodeJS.Timeout;
  private isWanted = false;

  constructor(
    private readonly milliseconds: number,
    private readonly work: () => unknown,
  ) {}

  request(): void {
    this.isWanted = true;
    this.timer ??= setTimeout(() => void this.run(), this.milliseconds);
  }

  dispose(): void {
    this.isWanted = false;
    clearTimeout(this.timer);
  }

  private async run(): Promise<void> {
    this.isWanted = false;
    await reportingFaults(this.work);
    this.timer = undefined;
    if (this.isWanted) this.request();
  }
}
