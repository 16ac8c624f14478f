/**
 * Runs programs beside a script. The interpreter never returns to its event loop, so a small
 * thread starts them, joins their pipes and posts what happens.
 */
import type { SpawnOptions } from 'node:child_process';
import {
  MessageChannel,
  receiveMessageOnPort,
  Worker,
  type MessagePort,
} from 'node:worker_threads';

export interface Launch {
  readonly stages: readonly { readonly words: readonly string[]; readonly mergesErrors: boolean }[];
  readonly options: SpawnOptions;
  /** For the first input, the last output and all errors: an open file, or `pipe` for the script. */
  readonly streams: readonly (number | 'pipe' | 'inherit')[];
}

export interface Ending {
  readonly pid: number;
  readonly status: number | null;
  readonly signal: string | null;
}

/** Bytes are strings of characters below 256. After some output, no more comes until `more`. */
export type Report =
  | { readonly kind: 'started'; readonly pids: number[] }
  | { readonly kind: 'failed'; readonly code: string }
  | { readonly kind: 'output' | 'errors'; readonly bytes: string }
  | { readonly kind: 'ended'; readonly endings: Ending[] };

export type Order =
  | { readonly kind: 'write'; readonly bytes: string }
  | { readonly kind: 'more' | 'endInput' | 'dropOutput' | 'kill' };

const WATCHER = `
const { spawn } = require('node:child_process');
const ignore = () => {};

function watch({ port, bell, stages, options, streams }) {
  const report = (message) => {
    port.postMessage(message);
    Atomics.add(bell, 0, 1);
    Atomics.notify(bell, 0);
  };
  const children = [];
  try {
    for (const [at, { words, mergesErrors }] of stages.entries()) {
      const output = at === stages.length - 1 ? streams[1] : 'pipe';
      const stdio = [at === 0 ? streams[0] : 'pipe', output, mergesErrors ? output : streams[2]];
      children.push(spawn(words[0], words.slice(1), { ...options, stdio }));
    }
  } catch (error) {
    for (const child of children) child.kill();
    return report({ kind: 'failed', code: error.code });
  }
  const outputs = children.map(({ stdout, stderr }, at) =>
    [stdout, stages[at].mergesErrors && stderr].filter(Boolean));
  const pass = (stream, kind) =>
    stream.setEncoding('latin1').on('data', (bytes) => {
      if (kind === 'output') stream.pause();
      report({ kind, bytes });
    });
  const endings = children.map((child, at) => {
    child.on('error', ({ code }) => report({ kind: 'failed', code })).stdin?.on('error', ignore);
    if (child.stderr && !stages[at].mergesErrors) pass(child.stderr, 'errors');
    const next = children[at + 1]?.stdin;
    for (const stream of outputs[at]) {
      if (!next) pass(stream, 'output');
      else stream.pipe(next, { end: false }).on('close', () => stream.destroy());
    }
    return new Promise((resolve) => child.on('close', (status, signal) => {
      next?.end();
      resolve({ pid: child.pid, status, signal });
    }));
  });
  report({ kind: 'started', pids: children.map(({ pid }) => pid ?? 0) });
  Promise.all(endings).then((all) => {
    report({ kind: 'ended', endings: all });
    port.close();
  });
  port.on('message', ({ kind, bytes }) => {
    if (kind === 'write') children[0].stdin?.write(bytes, 'latin1');
    if (kind === 'endInput') children[0].stdin?.end();
    if (kind === 'more') for (const stream of outputs.at(-1)) stream.resume();
    if (kind === 'dropOutput') for (const stream of outputs.at(-1)) stream.destroy();
    if (kind === 'kill') {
      for (const child of children) child.kill('SIGKILL');
      report({ kind: 'ended', endings: [] });
    }
  });
}

require('node:worker_threads').parentPort.on('message', watch);`;

/** How long one wait for a report lasts, in milliseconds, so that Stop is seen in between. */
const LONGEST_WAIT = 20;

let watcher: Worker | undefined;

/** The line to the programs of one pipeline. */
export class Watch {
  private readonly port: MessagePort;
  /** Counts the reports that have been posted. */
  private readonly bell = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  private received = 0;

  constructor(launch: Launch) {
    const { port1, port2 } = new MessageChannel();
    this.port = port1;
    watcher ??= new Worker(WATCHER, { eval: true, execArgv: [] });
    watcher.unref();
    watcher.postMessage({ ...launch, port: port2, bell: this.bell }, [port2]);
  }

  send(order: Order): void {
    this.port.postMessage(order);
  }

  /** The next report, if there is one now or, with `waits`, very soon. */
  receive(waits: boolean): Report | undefined {
    if (waits) Atomics.wait(this.bell, 0, this.received, LONGEST_WAIT);
    const report = receiveMessageOnPort(this.port)?.message as Report | undefined;
    if (report) this.received++;
    return report;
  }
}
