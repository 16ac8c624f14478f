import { workerData } from 'node:worker_threads';
import { chooseKernel } from '../choose-kernel';
import type { Kernel, Part } from '../kernel';
import { sharedCopy, type Order, type Reply, type WorkerSetup } from './messages';

const { port, isReady, replies } = workerData as WorkerSetup;
const kernels = new Map<number, Kernel>();

function scan({ job, slice, room }: Order & { kind: 'scan' }): Part | undefined {
  try {
    const part = kernels.get(job)?.(slice);
    return part && sharedCopy(part, room);
  } catch {
    return undefined;
  }
}

port.on('message', (order: Order) => {
  if (order.kind === 'begin') {
    kernels.set(order.job, chooseKernel(order.plan, order.vectorizes, {}));
  } else if (order.kind === 'end') {
    kernels.delete(order.job);
  } else {
    port.postMessage({ part: scan(order) } satisfies Reply);
    Atomics.add(replies, 0, 1);
    Atomics.notify(replies, 0);
  }
});
Atomics.store(isReady, 0, 1);
