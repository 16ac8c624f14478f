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
  type EngineStart,
  type RequestMessage,
  type RequestName,
  type Requests,
  type ScriptRun,
} from './protocol';
import { Publisher } from './publisher';
import { Session, type Front } from './session';

/** While a script runs, keeping plots up to date takes at most one part of the time in this many. */
const PUBLISHING_SHARE = 5;
/** These wait for their turn; every other request is answered at the next safe point. */
const TAKING_TURNS: readonly RequestName[] = ['runScript', 'refreshFile', 'backUp', 'restore'];
/** A script that prints faster than its caller reads is held back, so that Stop acts at once. */
const MOST_UNREAD_OUTPUT = 4;
const INPUT_MILLISECONDS = 20;

export class EngineServer implements Front {
  private readonly handlers: Requests;
  private readonly publisher: Publisher;
  private readonly output = new OutputBuffer((event) => this.sendOutput(event));
  private readonly session: Session;
  private readonly signals: Int32Array;
  private readonly waiting: RequestMessage[] = [];
  private active?: RequestMessage;
  private input?: { readonly line: string | undefined };
  /** Stop ends the present work if it reaches this far. */
  private activeId = 0;
  private isAttending = false;
  private nextPublishTime = 0;
  private unsentProgress?: EngineEvent;

  constructor(
    private readonly port: MessagePort,
    { signals, workingDirectory }: EngineStart,
  ) {
    this.signals = signals;
    this.session = new Session(this, workingDirectory);
    this.handlers = {
      ...handlersFor(this.session),
      giveInput: (line) => void (this.input = { line }),
    };
    this.publisher = new Publisher(this.session, (event) => this.send(event));
    port.on('message', (request: RequestMessage) => {
      for (let next: RequestMessage | undefined = request; next; next = this.waiting.shift()) {
        this.answer(next);
      }
    });
  }

  write(stream: OutputStream, text: string): void {
    this.output.write(stream, text, this.isInConsole());
  }

  /** Only a script in the console has standard input. */
  readLine(): string | undefined {
    if (!this.isInConsole()) return undefined;
    this.takeInput(); // It was meant for a script that has been stopped.
    this.send({ type: 'input-wanted' });
    for (;;) {
      const input = this.takeInput();
      if (input) return input.line;
      this.session.sleep(INPUT_MILLISECONDS);
    }
  }

  progress(label: string, fraction: number): void {
    // Work that ends within its first step is not worth a word.
    if (fraction > 0) this.unsentProgress = { type: 'progress', label, fraction };
  }

  safePoint(): void {
    if (Atomics.load(this.signals, Signal.attention) !== 0) this.attend();
  }

  private isInConsole(): boolean {
    const { active } = this;
    return active?.name === 'runScript' && (active.values[0] as ScriptRun).isInConsole === true;
  }

  private takeInput(): typeof this.input {
    const { input } = this;
    this.input = undefined;
    return input;
  }

  private attend(): void {
    Atomics.store(this.signals, Signal.attention, 0);
    this.throwIfStopped();
    this.output.flush();
    if (this.unsentProgress) this.send(this.unsentProgress);
    this.unsentProgress = undefined;
    if (this.isAttending || this.active?.name === 'restore') return;
    this.uninterrupted(() => {
      this.answerWaitingRequests();
      this.publishIfDue();
    });
    this.throwIfStopped();
    const isScriptWaiting = this.waiting.some(({ name }) => name === 'runScript');
    if (isScriptWaiting && this.active?.name === 'backUp') throw new Stopped();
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
      if (TAKING_TURNS.includes(request.name)) this.waiting.push(request);
      else this.answer(request);
    }
  }

  private publishIfDue(): void {
    const start = performance.now();
    if (start < this.nextPublishTime) return;
    this.publisher.publish();
    this.nextPublishTime = start + (performance.now() - start) * PUBLISHING_SHARE;
  }

  private answer(request: RequestMessage): void {
    const { id, name, values } = request;
    const { active: outer, activeId: outerId } = this;
    this.active = request;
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
    this.active = outer;
    this.activeId = outerId;
    this.unsentProgress = undefined;
    this.send(reply);
  }

  private sendOutput(event: EngineEvent): void {
    const { signals } = this;
    for (let unread; (unread = Atomics.load(signals, Signal.unreadOutput)) >= MOST_UNREAD_OUTPUT;) {
      Atomics.wait(signals, Signal.unreadOutput, unread);
    }
    Atomics.add(signals, Signal.unreadOutput, 1);
    this.port.postMessage(event);
  }

  private send(message: EngineMessage): void {
    this.output.flush();
    this.port.postMessage(message);
  }
}
