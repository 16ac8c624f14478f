/** The threads that all scans share. They start when first wanted, and never keep Node alive. */
import {
  MessageChannel,
  receiveMessageOnPort,
  Worker,
  type MessagePort,
} from 'node:worker_threads';
import { bundlePath } from '../../bundles';
import type { Order, Reply, WorkerSetup } from './messages';

/**
 * Shared chunks put no pressure on a worker's heap, yet stay in memory until it collects them.
 * A small young generation makes it do so often.
 */
const YOUNG_GENERATION_MEGABYTES = 3;

function sharedCell(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
}

const replies = sharedCell();
const workers: PoolWorker[] = [];

export class PoolWorker {
  private readonly port: MessagePort;
  private readonly readiness = sharedCell();
  /** Replies come in the order of their tasks, whichever scans those belong to. */
  private readonly receivers: ((reply: Reply) => void)[] = [];

  constructor() {
    const { port1, port2 } = new MessageChannel();
    this.port = port1;
    const worker = new Worker(bundlePath('scan.worker.js'), {
      workerData: { port: port2, isReady: this.readiness, replies } satisfies WorkerSetup,
      transferList: [port2],
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MEGABYTES },
    });
    // A worker that has died never replies, so the engine does its tasks and gives it no more.
    worker.on('error', () => undefined);
    worker.unref();
  }

  get isReady(): boolean {
    return Atomics.load(this.readiness, 0) === 1;
  }

  get backlog(): number {
    return this.receivers.length;
  }

  send(order: Order, receiver?: (reply: Reply) => void): void {
    this.port.postMessage(order);
    if (receiver) this.receivers.push(receiver);
  }

  collect(): void {
    while (this.backlog > 0) {
      const received = receiveMessageOnPort(this.port);
      if (!received) return;
      this.receivers.shift()?.(received.message as Reply);
    }
  }
}

/** The first `count` workers. Those that had to be started are not ready yet. */
export function poolWorkers(count: number): readonly PoolWorker[] {
  while (workers.length < count) workers.push(new PoolWorker());
  return workers.slice(0, count);
}

export function collectReplies(): void {
  for (const worker of workers) worker.collect();
}

/** Blocks until the replies have made `isDone` true, or the time is up. */
export function awaitReplies(isDone: () => boolean, milliseconds: number): void {
  const deadline = performance.now() + milliseconds;
  for (let left = milliseconds; left > 0; left = deadline - performance.now()) {
    const seen = Atomics.load(replies, 0);
    collectReplies();
    if (isDone()) return;
    Atomics.wait(replies, 0, seen, left);
  }
}
