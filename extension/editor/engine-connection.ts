import * as vscode from 'vscode';
import { EngineClient, EngineFault, type EngineListener } from '../engine/client';
import type { EngineEvent, RequestName, Requests } from '../engine/protocol';
import { Disposable } from './disposable';
import { notify } from './notifications';
import { workspaceFolder } from './scripts/script-documents';

/** The editor's one engine. It starts on the first request, and again on the first after a reset. */
export class EngineConnection extends Disposable {
  private client?: EngineClient;
  private readonly events = this.own(new vscode.EventEmitter<EngineEvent>());
  private readonly starts = this.own(new vscode.EventEmitter<void>());
  private readonly resets = this.own(new vscode.EventEmitter<void>());

  readonly onEvent = this.events.event;
  /** A request made from here comes before all others. */
  readonly onDidStart = this.starts.event;
  /** The engine is gone, and all its objects and windows with it. */
  readonly onDidReset = this.resets.event;

  /** The window is closing. */
  isClosed = false;

  get isStarted(): boolean {
    return this.client !== undefined;
  }

  async request<Name extends RequestName>(
    name: Name,
    ...values: Parameters<Requests[Name]>
  ): Promise<ReturnType<Requests[Name]>> {
    const client = this.start();
    try {
      return await client.request(name, ...values);
    } catch (error) {
      if (this.client === client) throw error;
      // The engine's end is reported once, not by each request that it cut short.
      throw new EngineFault({ message: 'the engine has ended', stopped: true });
    }
  }

  stop(): void {
    this.client?.stop();
  }

  restart(): void {
    this.reset();
    this.start();
  }

  override dispose(): void {
    this.isClosed = true;
    this.client?.dispose();
    super.dispose();
  }

  start(): EngineClient {
    if (this.client) return this.client;
    const listener: EngineListener = {
      event: (event) => this.events.fire(event),
      ended: (cause) => this.reportEnd(cause),
    };
    this.client = new EngineClient(listener, workspaceFolder());
    this.starts.fire();
    return this.client;
  }

  reset(): void {
    this.client?.dispose();
    this.client = undefined;
    this.resets.fire();
  }

  private reportEnd(cause: string): void {
    this.reset();
    notify(
      'error',
      `Tartan's engine has ended (${cause}). A restart brings back the objects of its last backup.`,
      {
        'Restart Engine': () => this.start(),
      },
    );
  }
}
