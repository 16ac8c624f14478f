import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type * as vscode from 'vscode';
import { causeOf } from '../../../language/errors';
import type { Activity } from '../activity';
import { Disposable } from '../disposable';
import type { EngineConnection } from '../engine-connection';
import { confirm, notify, wasStopped } from '../notifications';

/** The backup is written once nothing has changed for this long. */
const QUIET_MILLISECONDS = 2000;
/** VS Code ends an extension five seconds after it asks it to stop. */
const LAST_WRITE_MILLISECONDS = 4500;
const FOLDER_KEY = 'backupFolder';

/** A window without a workspace has no storage, but it does have a state. */
function backupFolder({
  storageUri,
  globalStorageUri,
  workspaceState,
}: vscode.ExtensionContext): string {
  if (storageUri) return storageUri.fsPath;
  const name = workspaceState.get<string>(FOLDER_KEY) ?? randomUUID();
  void workspaceState.update(FOLDER_KEY, name);
  return path.join(globalStorageUri.fsPath, 'windows', name);
}

/** Keeps the engine's objects in a file, from which every new engine gets them back. */
export class SessionBackup extends Disposable {
  readonly file: string;
  private timer?: NodeJS.Timeout;
  private isRestoring = false;
  /** A backup that could be neither read nor moved must not be written over. */
  private isBlocked = false;
  private readonly givenWarnings = new Set<string>();

  constructor(
    private readonly engine: EngineConnection,
    private readonly activity: Activity,
    context: vscode.ExtensionContext,
  ) {
    super();
    this.file = path.join(backupFolder(context), 'backup.tartan');
    this.own(engine.onEvent(({ type }) => type === 'items' && this.writeWhenQuiet()));
    this.own(engine.onDidStart(() => void this.restore()));
    this.own(engine.onDidReset(() => this.forgetEngine()));
    this.own({ dispose: () => clearTimeout(this.timer) });
    if (fs.existsSync(this.file)) engine.start();
  }

  /** Ends whatever is running, and writes the backup if that takes only a moment. */
  async writeLast(): Promise<void> {
    if (this.isRestoring) return;
    this.engine.stop();
    await Promise.race([this.write(), sleep(LAST_WRITE_MILLISECONDS, undefined, { ref: false })]);
  }

  /** Leaves no object, plot or variable, and no backup. */
  clearSession(): void {
    this.isRestoring = false;
    this.engine.reset();
    fs.rmSync(this.file, { force: true });
  }

  private writeWhenQuiet(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.write(), QUIET_MILLISECONDS);
  }

  private async write(): Promise<void> {
    clearTimeout(this.timer);
    if (!this.engine.isStarted || this.isBlocked) return;
    try {
      for (const name of await this.engine.request('backUp', this.file)) {
        this.warnOnce(`${name} is too large for Tartan's backup. Save it, or a reload loses it.`);
      }
    } catch (error) {
      if (wasStopped(error)) this.writeWhenQuiet();
      else {
        this.warnOnce(
          `Tartan cannot back up its objects, so a reload may lose them: ${causeOf(error)}`,
        );
      }
    }
  }

  private async restore(): Promise<void> {
    if (!fs.existsSync(this.file)) return;
    this.isRestoring = true;
    try {
      const request = this.engine.request('restore', this.file);
      const count = await this.activity.track('Restoring objects', request);
      this.isRestoring = false;
      confirm(`Tartan restored ${count} ${count === 1 ? 'object' : 'objects'}`);
    } catch (error) {
      if (this.isRestoring && !this.engine.isClosed) this.keepAside(causeOf(error));
    }
  }

  private forgetEngine(): void {
    clearTimeout(this.timer);
    // The next engine must not fail on the same backup.
    if (this.isRestoring) this.keepAside('the engine ended while reading it');
  }

  private keepAside(cause: string): void {
    this.isRestoring = false;
    const time = new Date().toISOString().replace(/\D/g, '');
    let kept = path.join(path.dirname(this.file), `unread-${time}.tartan`);
    try {
      fs.renameSync(this.file, kept);
    } catch {
      this.isBlocked = true;
      kept = this.file;
    }
    notify(
      'warning',
      `Tartan could not restore its objects (${cause}). Their backup is kept as ${kept}`,
    );
  }

  private warnOnce(text: string): void {
    if (!this.givenWarnings.has(text)) notify('warning', text);
    this.givenWarnings.add(text);
  }
}
