import fs from 'node:fs';
import { isatty } from 'node:tty';
import { ExitRequest } from '../../language/errors';
import type { OutputStream } from '../../language/interpreter';
import type { Monitor } from '../compute/monitor';
import type { Front } from '../engine/session';

const DESCRIPTORS = { stdin: 0, stdout: 1, stderr: 2 };
const NEWLINE = 0x0a;
const READ_BYTES = 65_536;
const RETRY_MILLISECONDS = 2;
/** Work shows its progress once it has gone on this long, and then this often. */
const PROGRESS_MILLISECONDS = 250;
/** What a shell reports for a program that was writing to a closed pipe. */
const BROKEN_PIPE_STATUS = 141;

function errorCode(error: unknown): unknown {
  return error instanceof Error && 'code' in error ? error.code : undefined;
}

/** Repeats a system call while a non-blocking pipe or terminal is not ready for it. */
function whenReady(call: () => number): number {
  for (;;) {
    try {
      return call();
    } catch (error) {
      if (errorCode(error) === 'EOF') return 0;
      if (errorCode(error) === 'EPIPE') throw new ExitRequest(BROKEN_PIPE_STATUS);
      if (errorCode(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}

/** The standard streams. They are used synchronously, since a script never returns to the event loop. */
export class Terminal implements Front, Monitor {
  private readonly showsProgress = isatty(DESCRIPTORS.stderr);
  private unread = Buffer.alloc(0);
  private lastActivity = performance.now();
  private isProgressShown = false;

  write(stream: OutputStream, text: string): void {
    this.clearProgress();
    writeAll(DESCRIPTORS[stream], text);
  }

  print(line: string): void {
    this.write('stdout', `${line}\n`);
  }

  notice(message: string): void {
    this.write('stderr', `${message}\n`);
  }

  readLine(): string | undefined {
    while (!this.unread.includes(NEWLINE) && this.readMore());
    if (this.unread.length === 0) return undefined;
    const newline = this.unread.indexOf(NEWLINE);
    const end = newline < 0 ? this.unread.length : newline;
    const line = this.unread.toString('utf8', 0, end);
    this.unread = this.unread.subarray(end + 1);
    return line.replace(/\r$/, '');
  }

  safePoint(): void {
    // Ctrl+C ends the whole process, so there is nothing to check.
  }

  progress(label: string, fraction: number): void {
    if (!this.showsProgress || performance.now() - this.lastActivity < PROGRESS_MILLISECONDS) {
      return;
    }
    this.lastActivity = performance.now();
    this.isProgressShown = true;
    writeAll(DESCRIPTORS.stderr, `\r${printable(label)} ${Math.floor(fraction * 100)}%\x1b[K`);
  }

  clearProgress(): void {
    if (!this.isProgressShown) return;
    this.isProgressShown = false;
    writeAll(DESCRIPTORS.stderr, '\r\x1b[K');
  }

  private readMore(): boolean {
    const block = Buffer.alloc(READ_BYTES);
    const count = whenReady(() => fs.readSync(DESCRIPTORS.stdin, block));
    this.unread = Buffer.concat([this.unread, block.subarray(0, count)]);
    return count > 0;
  }
}

/** Keeps text from a file from sending escape sequences to the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

function writeAll(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length;) {
    done += whenReady(() => fs.writeSync(descriptor, bytes, done));
  }
}
