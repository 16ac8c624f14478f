import { Writable } from 'node:stream';
import * as vscode from 'vscode';
import type { Language } from '../../../language/command';
import { Console, type ConsoleEngine } from '../../console/console';
import type { History } from '../../console/history';
import { LineEditor } from '../../console/line-editor';
import { Screen } from '../../console/screen';

/** Of one command's output; more would make the editor sluggish. */
const MOST_CHARACTERS = 2_000_000;

/** A console behind one of VS Code's terminals. */
export class ConsoleTerminal implements vscode.Pseudoterminal {
  readonly console: Console;
  private readonly writes = new vscode.EventEmitter<string>();
  private readonly closes = new vscode.EventEmitter<void>();
  readonly onDidWrite = this.writes.event;
  readonly onDidClose = this.closes.event;
  private readonly output: Writable & { columns?: number } = new Writable({
    decodeStrings: false,
    write: (text: string, _encoding, done) => {
      this.writes.fire(text.replace(/\r?\n/g, '\r\n'));
      done();
    },
  });
  private readonly lines: LineEditor;
  isClosed = false;

  constructor(engine: ConsoleEngine, history: History, language: Language) {
    const { output } = this;
    this.lines = new LineEditor({ output, interrupt: () => engine.stop() });
    const screen = new Screen({
      write: (_stream, text) => void output.write(text),
      hasColors: true,
      mostCharacters: MOST_CHARACTERS,
    });
    this.console = new Console({ engine, lines: this.lines, screen, history }, language);
  }

  open(dimensions: vscode.TerminalDimensions | undefined): void {
    this.output.columns = dimensions?.columns;
    void this.console.run().finally(() => {
      this.isClosed = true;
      this.closes.fire();
    });
  }

  /** A command that is running goes on, and the status bar can stop it. */
  close(): void {
    this.isClosed = true;
    this.lines.end();
  }

  handleInput(keys: string): void {
    this.lines.type(keys);
  }

  setDimensions({ columns }: vscode.TerminalDimensions): void {
    this.output.columns = columns;
    this.output.emit('resize');
  }
}
