import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { BlockingWorker } from '../../../extension/compute/blocking-worker';
import { bundlePath } from '../../../extension/compute/bundles';
import { UNMONITORED } from '../../../extension/compute/monitor';
import { temporaryFolder } from '../../support/folders';

/** A worker made of `source`, and a way to change that. */
function workerRunning(source: string) {
  const stem = path.join(temporaryFolder(), 'trial');
  const rewrite = (text: string) => fs.writeFileSync(`${stem}.worker.js`, text);
  rewrite(source);
  const worker = new BlockingWorker(path.relative(bundlePath('.'), stem));
  return { call: () => worker.call('work', [], UNMONITORED), rewrite };
}

test('a worker whose bundle is missing is an error, not an endless wait', () => {
  expect(() => new BlockingWorker('absent').call('work', [], UNMONITORED)).toThrow(
    /the absent worker ended unexpectedly: Cannot find module/,
  );
});

test('a worker that ends without a word is an error', () => {
  expect(workerRunning('process.exit(1)').call).toThrow(/worker ended unexpectedly$/);
});

test('a worker that fails to start gives its cause, and the next call gets a new one', () => {
  const { call, rewrite } = workerRunning('throw new Error("first")');
  expect(call).toThrow(/ended unexpectedly: first$/);
  rewrite('throw new Error("second")');
  expect(call).toThrow(/ended unexpectedly: second$/);
});

test('a wake-up that comes before the answer does not end the wait', () => {
  const { call } = workerRunning(`
    const { port, signal } = require('node:worker_threads').workerData;
    port.on('message', () => {
      while (Atomics.notify(signal, 0) === 0);
      setTimeout(() => {
        port.postMessage({ value: 7 });
        Atomics.store(signal, 0, 1);
        Atomics.notify(signal, 0);
      }, 50);
    });
  `);
  expect(call()).toBe(7);
});
