import type { OutputStream } from '../../language/interpreter';
import { printable, styled, type Style } from './text';

export interface ScreenOptions {
  write(stream: OutputStream, text: string): void;
  readonly hasColors: boolean;
  /** Of one command's output, the rest is left out. */
  readonly mostCharacters?: number;
}

/** Puts a console's own lines among the output of its commands. */
export class Screen {
  /** What has been printed since the last line end. */
  private unfinishedLine = '';
  private charactersLeft = Infinity;
  /** Since the command began. */
  hasOutput = false;

  constructor(private readonly options: ScreenOptions) {}

  style(style: Style, text: string): string {
    return this.options.hasColors ? styled(style, text) : text;
  }

  beginCommand(): void {
    this.hasOutput = false;
    this.charactersLeft = this.options.mostCharacters ?? Infinity;
  }

  output(stream: OutputStream, text: string): void {
    if (this.charactersLeft < 0) return;
    this.hasOutput ||= stream === 'stdout';
    this.options.write(stream, text);
    const lineEnd = text.lastIndexOf('\n');
    this.unfinishedLine = lineEnd < 0 ? this.unfinishedLine + text : text.slice(lineEnd + 1);
    this.charactersLeft -= text.length;
    if (this.charactersLeft >= 0) return;
    this.endLine();
    this.say('note', 'Too much output: the rest is left out. "tartan run" prints all of it.');
  }

  /** A script that asks a question leaves it on the line, where it serves as the prompt. */
  takeUnfinishedLine(): string {
    const line = this.unfinishedLine;
    this.unfinishedLine = '';
    return line;
  }

  endLine(): void {
    if (this.takeUnfinishedLine()) this.print('');
  }

  print(line: string): void {
    this.options.write('stdout', `${line}\n`);
  }

  say(style: Style, line: string): void {
    this.options.write('stderr', `${this.style(style, printable(line))}\n`);
  }
}
