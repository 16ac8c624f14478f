import readline from 'node:readline';
import type { Readable } from 'node:stream';
import type { Answer, LineSource } from './line-source';

/** The lines of a pipe or a file. Nobody is there to see a prompt. */
export class PipedLines implements LineSource {
  readonly isInteractive = false;
  private readonly lines: AsyncIterator<string>;

  constructor(input: Readable) {
    this.lines = readline.createInterface({ input, crlfDelay: Infinity })[Symbol.asyncIterator]();
  }

  async ask(): Promise<Answer> {
    const next = await this.lines.next();
    return next.done ? 'ended' : { line: next.value };
  }

  withdraw(): void {
    // Nothing is on show, and the line is on its way.
  }
}
