import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { LIVE_OBJECTS_NOTIFICATION } from '../../../language/server/live-objects';
import { bundlePath, loadLazyBundle } from '../../compute/bundles';
import { Disposable } from '../disposable';
import type { EngineConnection } from '../engine-connection';
import { Throttle } from '../throttle';
import type * as ClientBundle from './language-client.lazy';

/** While a script fills objects, the server hears of them this often. */
const LIVE_MILLISECONDS = 500;

/** Starts the language server for the first script that opens, and tells it the engine's objects. */
export class LanguageSupport extends Disposable {
  private client?: LanguageClient;
  private readonly starting = this.own(new Throttle(0, () => this.start()));
  private readonly updating = this.own(new Throttle(LIVE_MILLISECONDS, () => this.sendObjects()));

  constructor(private readonly engine: EngineConnection) {
    super();
    this.own(vscode.workspace.onDidOpenTextDocument((document) => this.notice(document)));
    this.own(engine.onEvent(({ type }) => type === 'items' && this.updating.request()));
    this.own(engine.onDidReset(() => this.updating.request()));
    for (const document of vscode.workspace.textDocuments) this.notice(document);
  }

  get isStarted(): boolean {
    return this.client !== undefined;
  }

  override dispose(): void {
    // A server that is still starting cannot be stopped; it ends with our process.
    this.client?.dispose().catch(() => undefined);
    super.dispose();
  }

  private notice({ languageId }: vscode.TextDocument): void {
    if (languageId === 'pic' || languageId === 'hsx') this.starting.request();
  }

  private async start(): Promise<void> {
    if (this.client) return;
    const bundle = loadLazyBundle('language-client') as typeof ClientBundle;
    this.client = bundle.createLanguageClient(bundlePath('tartan.js'));
    // The client restarts a server that has ended, and the new one knows nothing.
    this.own(this.client.onDidChangeState(() => this.updating.request()));
    await this.client.start();
  }

  private async sendObjects(): Promise<void> {
    const { client, engine } = this;
    if (!client?.isRunning()) return;
    const live = engine.isStarted ? await engine.request('liveObjects') : { objects: [] };
    await client.sendNotification(LIVE_OBJECTS_NOTIFICATION, live);
  }
}
