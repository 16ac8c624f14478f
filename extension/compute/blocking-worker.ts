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

interface Thread extends Channel {
  readonly supervisor: Worker;
  /** Holds the reason why the worker ended, if one is known. */
  readonly causePort: MessagePort;
}

type Answer = { readonly value: unknown } | { readonly fault: string };

const WAITING = 0;
const ANSWERED = 1;
const ENDED = 2;
const SAFE_POINT_MILLISECONDS = 25;

/**
 * A blocked thread gets no events, so it cannot learn that a worker has failed to start or has run
 * out of memory. This small thread stands between the two, and tells it.
 */
const SUPERVISOR = `
  const { Worker, workerData } = require('node:worker_threads');
  const { file, channel, causePort } = workerData;
  process.on('exit', () => {
    Atomics.store(channel.signal, 0, ${ENDED});
    Atomics.notify(channel.signal, 0);
  });
  new Worker(file, { workerData: channel, transferList: [channel.port] })
    .on('error', (error) => causePort.postMessage(String(error?.message ?? error)));
`;

/** The calling side of `NAME.worker.ts`. The thread starts on first use and never keeps Node alive. */
export class BlockingWorker<Api extends Service<Api>> {
  private idle?: Thread;

  constructor(private readonly name: string) {}

  /** A fault in the worker comes back as a `UserError` with the same message. */
  call<Name extends keyof Api>(
    name: Name,
    values: Parameters<Api[Name]>,
    monitor: Pick<Monitor, 'safePoint'>,
  ): Awaited<ReturnType<Api[Name]>> {
    // A safe point may lead to another call, which then needs a thread of its own.
    const thread =
      this.idle && Atomics.load(this.idle.signal, 0) !== ENDED ? this.idle : this.start();
    this.idle = undefined;
    let answer: Answer | undefined;
    try {
      Atomics.compareExchange(thread.signal, 0, ANSWERED, WAITING);
      thread.port.postMessage({ name, values });
      // A wake-up proves nothing: it may be the late one of the call before.
      while (Atomics.load(thread.signal, 0) === WAITING) {
        const outcome = Atomics.wait(thread.signal, 0, WAITING, SAFE_POINT_MILLISECONDS);
        if (outcome === 'timed-out') monitor.safePoint();
      }
      answer = receiveMessageOnPort(thread.port)?.message as Answer | undefined;
    } finally {
      if (answer && !this.idle) this.idle = thread;
      else void thread.supervisor.terminate();
    }
    if (!answer) {
      const cause = receiveMessageOnPort(thread.causePort)?.message as string | undefined;
      throw new UserError(`the ${this.name} worker ended unexpectedly${cause ? `: ${cause}` : ''}`);
    }
    if ('fault' in answer) throw new UserError(answer.fault);
    return answer.value as Awaited<ReturnType<Api[Name]>>;
  }

  private start(): Thread {
    const [calls, causes] = [new MessageChannel(), new MessageChannel()];
    const signal = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
    const supervisor = new Worker(SUPERVISOR, {
      eval: true,
      workerData: {
        file: bundlePath(`${this.name}.worker.js`),
        channel: { port: calls.port2, signal } satisfies Channel,
        causePort: causes.port2,
      },
      transferList: [calls.port2, causes.port2],
    });
    supervisor.on('error', () => undefined); // The waiting call reports the end of the thread.
    supervisor.unref();
    return { supervisor, port: calls.port1, causePort: causes.port1, signal };
  }
}

/** The answering side: call this once in `NAME.worker.ts`. */
export function serve<Api extends Service<Api>>(api: Api): void {
  const { port, signal } = workerData as Channel;
  async function answer({ name, values }: { name: keyof Api; values: never[] }): Promise<void> {
    try {
      port.postMessage({ value: await api[name](...values) } satisfies Answer);
    } catch (error) {
      port.postMessage({ fault: causeOf(error) } satisfies Answer);
    }
    Atomics.store(signal, 0, ANSWERED);
    Atomics.notify(signal, 0);
  }
  port.on('message', (request: Parameters<typeof answer>[0]) => void answer(request));
}
