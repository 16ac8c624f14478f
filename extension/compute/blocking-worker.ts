/**
 * Lets the synchronous engine call asynchronous libraries: they run in a worker thread
 * while the engine waits for the answer.
 */
import {
  MessageChannel,
  receiveMessageOnPort,
  Worker,
  workerData,
  type MessagePort,
} from 'node:worker_threads';
import { causeOf, UserError } from '../../language/errors';
import { bundlePath } from './bundles';
import type { Monitor } from './monitor';

/** The functions that a worker offers. Arguments and results must survive a structured clone. */
type Service<Api> = { [Name in keyof Api]: (...values: never[]) => unknown };

interface Channel {
  readonly port: MessagePort;
  /** One cell: `WAITING`, `ANSWERED` or `ENDED`. */
  readonly signal: Int32Array;
}

type Answer = { readonly value: unknown } | { readonly fault: string };

const WAITING = 0;
const ANSWERED = 1;
const ENDED = 2;
const SAFE_POINT_MILLISECONDS = 25;

/** The calling side of `NAME.worker.ts`. The thread starts on first use and never keeps Node alive. */
export class BlockingWorker<Api extends Service<Api>> {
  private idle?: Channel & { readonly worker: Worker };

  constructor(private readonly name: string) {}

  /** A fault in the worker comes back as a `UserError` with the same message. */
  call<Name extends keyof Api>(
    name: Name,
    values: Parameters<Api[Name]>,
    monitor: Pick<Monitor, 'safePoint'>,
  ): Awaited<ReturnType<Api[Name]>> {
    // A safe point may lead to another call, which then needs a thread of its own.
    const thread = this.idle ?? this.start();
    this.idle = undefined;
    let answer: Answer | undefined;
    try {
      Atomics.compareExchange(thread.signal, 0, ANSWERED, WAITING);
      thread.port.postMessage({ name, values });
      while (Atomics.wait(thread.signal, 0, WAITING, SAFE_POINT_MILLISECONDS) === 'timed-out') {
        monitor.safePoint();
      }
      answer = receiveMessageOnPort(thread.port)?.message as Answer | undefined;
    } finally {
      if (answer && !this.idle) this.idle = thread;
      else void thread.worker.terminate();
    }
    if (!answer) throw new UserError(`the ${this.name} worker ended unexpectedly`);
    if ('fault' in answer) throw new UserError(answer.fault);
    return answer.value as Awaited<ReturnType<Api[Name]>>;
  }

  private start(): Channel & { readonly worker: Worker } {
    const { port1, port2 } = new MessageChannel();
    const signal = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
    const worker = new Worker(bundlePath(`${this.name}.worker.js`), {
      workerData: { port: port2, signal } satisfies Channel,
      transferList: [port2],
    });
    worker.on('error', () => undefined); // The waiting call reports the end of the thread.
    worker.unref();
    return { worker, port: port1, signal };
  }
}

/** The answering side: call this once in `NAME.worker.ts`. */
export function serve<Api extends Service<Api>>(api: Api): void {
  const { port, signal } = workerData as Channel;
  function wake(state: number): void {
    Atomics.store(signal, 0, state);
    Atomics.notify(signal, 0);
  }
  async function answer({ name, values }: { name: keyof Api; values: never[] }): Promise<void> {
    try {
      port.postMessage({ value: await api[name](...values) } satisfies Answer);
    } catch (error) {
      port.postMessage({ fault: causeOf(error) } satisfies Answer);
    }
    wake(ANSWERED);
  }
  process.on('exit', () => wake(ENDED));
  port.on('message', (request: Parameters<typeof answer>[0]) => void answer(request));
}
