/** The caller's side of the protocol. It loads none of the engine's code. */
import { Worker } from 'node:worker_threads';
import { causeOf } from '../../language/errors';
import { bundlePath } from '../compute/bundles';
import { removeScratchOf } from '../formats/scratch';
import {
  Signal,
  type EngineEvent,
  type EngineMessage,
  type EngineStart,
  type Fault,
  type RequestMessage,
  type RequestName,
  type Requests,
} from './protocol';

/** How often a busy engine is prompted to send its output, progress and changes. */
const PROMPT_MILLISECONDS = 100;
/** Room for deep recursion in scripts. */
const STACK_MEGABYTES = 16;

export class EngineFault extends Error {
  constructor(readonly fault: Fault) {
    super(fault.message);
  }
}

export interface EngineListener {
  event(event: EngineEvent): void;
  /** The engine's thread ended without `dispose`. Its objects are gone. */
  ended(cause: string): void;
}

interface PendingRequest {
  resolve(value: unknown): void;
  reject(fault: EngineFault): void;
}

export class EngineClient {
  private readonly signals = new Int32Array(
    new SharedArrayBuffer(Object.keys(Signal).length * Int32Array.BYTES_PER_ELEMENT),
  );
  private readonly worker: Worker;
  private readonly threadId: number;
  private readonly pending = new Map<number, PendingRequest>();
  private lastId = 0;
  private prompter?: NodeJS.Timeout;
  private endFault?: EngineFault;

  constructor(
    private readonly listener: EngineListener,
    workingDirectory = process.cwd(),
  ) {
    this.worker = new Worker(bundlePath('engine.worker.js'), {
      workerData: { signals: this.signals, workingDirectory } satisfies EngineStart,
      resourceLimits: { stackSizeMb: STACK_MEGABYTES },
    });
    this.threadId = this.worker.threadId;
    this.worker.on('message', (message: EngineMessage) => this.receive(message));
    this.worker.on('error', (error) => this.endUnexpectedly(causeOf(error)));
    this.worker.on('exit', (status) => this.endUnexpectedly(`it exited with status ${status}`));
  }

  /** Rejects with an `EngineFault`. Scripts run in turn; other requests are answered meanwhile. */
  request<Name extends RequestName>(
    name: Name,
    ...values: Parameters<Requests[Name]>
  ): Promise<ReturnType<Requests[Name]>> {
    if (this.endFault) return Promise.reject(this.endFault);
    const id = ++this.lastId;
    this.worker.postMessage({ id, name, values } satisfies RequestMessage);
    this.prompt();
    this.prompter ??= setInterval(() => this.prompt(), PROMPT_MILLISECONDS);
    return new Promise((resolve, reject) => this.pending.set(id, { resolve, reject }));
  }

  /** Ends every request made so far at its next safe point. Objects stay as they are. */
  stop(): void {
    // Each stop takes an id of its own, so that a second one reaches further than the first.
    Atomics.store(this.signals, Signal.stopUpTo, ++this.lastId);
    this.prompt();
  }

  dispose(): void {
    this.end({ message: 'the engine was shut down', stopped: true });
  }

  private prompt(): void {
    Atomics.store(this.signals, Signal.attention, 1);
  }

  private receive(message: EngineMessage): void {
    if (this.endFault) return;
    if (message.type === 'output') {
      Atomics.sub(this.signals, Signal.unreadOutput, 1);
      Atomics.notify(this.signals, Signal.unreadOutput);
    }
    if (message.type !== 'answer' && message.type !== 'fault') {
      this.listener.event(message);
      return;
    }
    const request = this.pending.get(message.id);
    this.pending.delete(message.id);
    if (this.pending.size === 0) this.stopPrompting();
    if (message.type === 'answer') request?.resolve(message.value);
    else request?.reject(new EngineFault(message.fault));
  }

  private stopPrompting(): void {
    clearInterval(this.prompter);
    this.prompter = undefined;
  }

  private endUnexpectedly(cause: string): void {
    if (this.endFault) return;
    this.end({ message: `the engine has ended: ${cause}` });
    this.listener.ended(cause);
  }

  private end(fault: Fault): void {
    if (this.endFault) return;
    this.endFault = new EngineFault(fault);
    this.stopPrompting();
    for (const request of this.pending.values()) request.reject(this.endFault);
    this.pending.clear();
    void this.worker.terminate();
    removeScratchOf(this.threadId);
  }
}
