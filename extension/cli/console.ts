import os from 'node:os';
import path from 'node:path';
import type { Language } from '../../language/command';
import { ExitRequest, UserError } from '../../language/errors';
import { Console, type ConsoleEngine } from '../console/console';
import { History } from '../console/history';
import { LineEditor } from '../console/line-editor';
import { PipedLines } from '../console/piped-lines';
import { Screen } from '../console/screen';
import { EngineClient } from '../engine/client';
import type { EngineEvent } from '../engine/protocol';
import type { Terminal } from './terminal';
import { declareVerb } from './verb';

/** A command that has ignored Ctrl+C for this long, as in a system call, ends with the program. */
const STOP_MILLISECONDS = 3000;
const NO_WINDOWS = 'A shell shows no plots: "export FILE" or "tartan::export FILE" saves the last.';

function historyFolder(): string {
  return path.join(process.env.XDG_STATE_HOME || path.join(os.homedir(), '.local/state'), 'tartan');
}

/** Sends ourselves a signal, with the terminal as the shell expects it. */
function raise(signal: NodeJS.Signals): void {
  process.stdin.setRawMode(false);
  process.kill(process.pid, signal);
  process.stdin.setRawMode(true);
}

function editLines(interrupt: () => void): LineEditor {
  const suspend = process.platform === 'win32' ? undefined : (): void => raise('SIGTSTP');
  const editor = new LineEditor({ output: process.stdout, interrupt, suspend });
  process.stdin.setRawMode(true).setEncoding('utf8');
  process.stdin.on('data', (keys: string) => editor.type(keys)).on('end', () => editor.end());
  return editor;
}

/** A console on the standard streams, with an engine of its own. */
class ShellConsole implements ConsoleEngine {
  private readonly isInteractive = process.stdin.isTTY && process.stdout.isTTY;
  private readonly client = new EngineClient({
    event: (event) => this.receive(event),
    ended: (cause) => this.abort(new UserError(`the engine has ended: ${cause}`)),
  });
  private readonly screen: Screen;
  private readonly console: Console;
  private abort: (error: unknown) => void = () => undefined;
  private firstStopTime?: number;
  private hasDrawn = false;

  constructor(
    private readonly terminal: Terminal,
    language: Language,
  ) {
    const { isInteractive } = this;
    this.screen = new Screen({
      write: (stream, text) => terminal.write(stream, text),
      hasColors: isInteractive && process.stdout.hasColors(),
    });
    const lines = isInteractive ? editLines(() => this.stop()) : new PipedLines(process.stdin);
    const history = isInteractive ? new History(historyFolder()) : undefined;
    this.console = new Console({ engine: this, lines, screen: this.screen, history }, language);
  }

  async run(): Promise<number> {
    try {
      return await new Promise((resolve, reject) => {
        this.abort = reject;
        this.console.run().then(resolve, reject);
      });
    } finally {
      this.client.dispose();
      if (this.isInteractive) process.stdin.setRawMode(false);
      process.stdin.destroy();
    }
  }

  runScript: ConsoleEngine['runScript'] = (run) => {
    this.firstStopTime = undefined;
    return this.client.request('runScript', run).finally(() => this.terminal.clearProgress());
  };

  complete: ConsoleEngine['complete'] = (...values) => this.client.request('complete', ...values);

  giveInput: ConsoleEngine['giveInput'] = (line) => this.client.request('giveInput', line);

  stop(): void {
    this.client.stop();
    this.firstStopTime ??= performance.now();
    if (performance.now() - this.firstStopTime > STOP_MILLISECONDS) raise('SIGINT');
  }

  private receive(event: EngineEvent): void {
    try {
      this.console.receive(event);
      if (event.type === 'progress') this.terminal.progress(event.label, event.fraction);
      if (event.type !== 'window' || this.hasDrawn || !this.isInteractive) return;
      this.hasDrawn = true;
      this.screen.endLine();
      this.screen.say('note', NO_WINDOWS);
    } catch (error) {
      this.abort(error); // Standard output has been closed.
    }
  }
}

export const consoleVerb = declareVerb(
  {
    name: 'console',
    operands: '',
    summary: 'Run commands as they are typed or piped in. "tartan" alone does the same.',
    flags: { language: { value: 'pic|hsx', description: 'The first language; pic by default.' } },
  },
  async ({ flags: { language = 'pic' } }, terminal) => {
    if (language !== 'pic' && language !== 'hsx') {
      throw new UserError(`--language is pic or hsx, not "${language}"`);
    }
    throw new ExitRequest(await new ShellConsole(terminal, language).run());
  },
);
