/**
 * Runs a system command beside a script. The interpreter never returns to its event loop, so a
 * small thread watches the process and posts what happens.
 */
import type { SpawnOptions } from 'node:child_process';
import {
  MessageChannel,
  receiveMessageOnPort,
  Worker,
  type MessagePort,
} from 'node:worker_threads';
import { UserError } from '../errors';
import type { OutputStream, ScriptHost } from '../interpreter';

type Report =
  | { readonly stream: OutputStream; readonly text: string }
  | { readonly status: number }
  | { readonly failure: string };

const WATCHER = `
const { spawn } = require('node:child_process');
const { signals } = require('node:os').constants;
require('node:worker_threads').parentPort.on('message', ({ port, file, words, options }) => {
  const fail = (error) => port.postMessage({ failure: error.message });
  try {
    const child = spawn(file, words, options);
    const end = (code, signal) => port.postMessage({ status: code ?? 128 + signals[signal] });
    // A program left behind by the command may hold the pipes open for ever.
    child.on('error', fail).on('close', end).on('exit', (...how) => setTimeout(end, 200, ...how));
    for (const stream of ['stdout', 'stderr']) {
      child[stream].setEncoding('utf8').on('data', (text) => port.postMessage({ stream, text }));
    }
    port.on('message', (signal) => {
      try { process.kill(options.detached ? -child.pid : child.pid, signal); } catch {}
    });
  } catch (error) {
    fail(error);
  }
});`;

/**
 * The command gets a process group of its own, so that all its parts can be ended together. Ctrl+C
 * does not reach that group, so a guard ends it when descriptor 3 closes, as this program dies.
 */
const GUARDED = `
{ read line <&3; kill -9 0; } >/dev/null 2>&1 &
"$0" -c "$1" 3<&-
status=$?
kill $!
wait $! 2>/dev/null
exit $status`;

/** Both in milliseconds. */
const LONGEST_PAUSE = 20;
const KILL_PATIENCE = 1000;

let watcher: Worker | undefined;

function startWatcher(): Worker {
  const worker = new Worker(WATCHER, { eval: true, execArgv: [] });
  worker.unref();
  return worker;
}

/** The arguments of `spawn`. */
function launchOf(
  command: string,
  shell: string | true,
  cwd: string,
): { file: string; words: string[]; options: SpawnOptions } {
  const common = { cwd, env: { ...process.env } };
  if (process.platform === 'win32') {
    return {
      file: command,
      words: [],
      options: { ...common, shell, stdio: ['ignore', 'pipe', 'pipe'] },
    };
  }
  return {
    file: '/bin/sh',
    words: ['-c', GUARDED, shell === true ? '/bin/sh' : shell, command],
    options: { ...common, detached: true, stdio: ['ignore', 'pipe', 'pipe', 'pipe'] },
  };
}

export class ShellProcess {
  /** Undefined while it runs. */
  status: number | undefined;
  private readonly port: MessagePort;

  /** `shell` names a program, or is `true` for the system's own. */
  constructor(
    command: string,
    shell: string | true,
    private readonly host: ScriptHost,
  ) {
    const { port1, port2 } = new MessageChannel();
    this.port = port1;
    watcher ??= startWatcher();
    watcher.postMessage({ port: port2, ...launchOf(command, shell, host.workingDirectory) }, [
      port2,
    ]);
  }

  /** Passes on the output so far, and notes whether the process has ended. */
  poll(): void {
    for (let report = this.nextReport(); report; report = this.nextReport()) {
      if ('text' in report) this.host.write(report.stream, report.text);
      if ('failure' in report) throw new UserError(`cannot start the shell: ${report.failure}`);
      this.host.safePoint();
    }
  }

  /** Gives the exit status. The process does not outlive a Stop. */
  wait(): number {
    try {
      for (let pause = 1; ; pause = Math.min(pause + 1, LONGEST_PAUSE)) {
        this.poll();
        if (this.status !== undefined) return this.status;
        this.host.sleep(pause);
      }
    } finally {
      this.kill();
    }
  }

  /** Waits for the end, lest the program exit first; the host cannot sleep once it is stopped. */
  kill(): void {
    if (this.status !== undefined) return;
    this.port.postMessage('SIGKILL');
    const neverSignalled = new Int32Array(new SharedArrayBuffer(4));
    for (let waited = 0; this.status === undefined && waited < KILL_PATIENCE; waited++) {
      if (!this.nextReport()) Atomics.wait(neverSignalled, 0, 0, 1);
    }
    this.port.close();
  }

  private nextReport(): Report | undefined {
    if (this.status !== undefined) return undefined;
    const report = receiveMessageOnPort(this.port)?.message as Report | undefined;
    if (report && !('text' in report)) {
      this.status = 'status' in report ? report.status : -1;
      this.port.close();
    }
    return report;
  }
}
