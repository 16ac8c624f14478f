/** The engine's side of the protocol. It runs in a thread of its own. */
import { receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import { Stopped } from '../../language/errors';
import type { OutputStream } from '../../language/interpreter';
import { faultOf } from './faults';
import { handlersFor } from './handlers';
import { OutputBuffer } from './output-buffer';
import {
  Signal,
  type EngineEvent,
  type EngineMessage,
  type RequestMessage,
  type Requests,
} from './protocol';
import { Publisher } from './publisher';
import { Session, type Front } from './session';

/** While a script runs, keeping plots up to date takes at most one part of the time in this many. */
const PUBLISHING_SHARE = 5;

export class EngineServer implements Front {
  private readonly handlers: Requests;
  private readonly publisher: Publisher;
  private readonly output = new OutputBuffer((event) => this.port.postMessage(event));
  /** Scripts wait for their turn; every other request is answered at the next safe point. */
  private readonly waitingScripts: RequestMessage[] = [];
  /** Stop ends the present work if it reaches this far. */
  private activeId = 0;
  private isAttending = false;
  private nextPublishTime = 0;
  private unsentProgress?: EngineEvent;

  constructor(
    private readonly port: MessagePort,
    private readonly signals: Int32Array,
  ) {
    const session = new Session(this, process.cwd());
    this.handlers = handlersFor(session);
    this.publisher = new Publisher(session, (event) => this.send(event));
    port.on('message', (request: RequestMessage) => {
      for (
        let next: RequestMessage | undefined = request;
        next;
        next = this.waitingScripts.shift()
      ) {
        this.answer(next);
      }
    });
  }

  write(stream: OutputStream, text: string): void {
    this.output.write(stream, text);
  }

  /** A script that the editor runs has no standard input. */
  readLine(): undefined {
    return undefined;
  }

  progress(label: string, fraction: number): void {
    this.unsentProgress = { type: 'progress', label, fraction };
  }

  safePoint(): void {
    if (Atomics.load(this.signals, Signal.attention) !== 0) this.attend();
  }

  private attend(): void {
    Atomics.store(this.signals, Signal.attention, 0);
    this.throwIfStopped();
    this.output.flush();
    if (this.unsentProgress) this.send(this.unsentProgress);
    this.unsentProgress = undefined;
    if (this.isAttending) return;
    this.uninterrupted(() => {
      this.answerWaitingRequests();
      this.publishIfDue();
    });
    this.throwIfStopped();
  }

  private throwIfStopped(): void {
    if (this.activeId > Atomics.load(this.signals, Signal.stopUpTo)) return;
    // Every safe point on the way out has to stop too.
    Atomics.store(this.signals, Signal.attention, 1);
    throw new Stopped();
  }

  private uninterrupted(work: () => void): void {
    const wasAttending = this.isAttending;
    this.isAttending = true;
    try {
      work();
    } finally {
      this.isAttending = wasAttending;
    }
  }

  private answerWaitingRequests(): void {
    for (let received; (received = receiveMessageOnPort(this.port));) {
      const request = received.message as RequestMessage;
      if (request.name === 'runScript') this.waitingScripts.push(request);
      else this.answer(request);
    }
  }

  private publishIfDue(): void {
    const start = performance.now();
    if (start < this.nextPublishTime) return;
    this.publisher.publish();
    this.nextPublishTime = start + (performance.now() - start) * PUBLISHING_SHARE;
  }

  private answer({ id, name, values }: RequestMessage): void {
    const outerId = this.activeId;
    this.activeId = id;
    let reply: EngineMessage;
    try {
      this.throwIfStopped();
      const handler = this.handlers[name] as (...values: readonly unknown[]) => unknown;
      reply = { type: 'answer', id, value: handler(...values) };
    } catch (error) {
      reply = { type: 'fault', id, fault: faultOf(error) };
    }
    // What stopped work has made so far is still drawn; only a further Stop ends that.
    this.activeId = Math.max(id, Atomics.load(this.signals, Signal.stopUpTo) + 1);
    this.uninterrupted(() => this.publisher.publish());
    this.activeId = outerId;
    this.unsentProgress = undefined;
    this.send(reply);
  }

  private send(message: EngineMessage): void {
    this.output.flush();
    this.port.postMessage(message);
  }
}
