import * as vscode from 'vscode';
import { Disposable } from '../disposable';
import type { EngineConnection } from '../engine-connection';

/** Of a run's output, this much is shown as it comes; more would make the editor sluggish. */
const MOST_CHARACTERS = 2_000_000;
/** Of the rest, this much of the end is shown when the run is over. */
const TAIL_CHARACTERS = 10_000;

/** The Tartan output channel. */
export class ScriptOutput extends Disposable {
  private channel?: vscode.OutputChannel;
  private isAtLineStart = true;
  /** Absent outside a run. */
  private charactersOfRun?: number;
  private tail = '';

  constructor(engine: EngineConnection) {
    super();
    this.own(
      engine.onEvent((event) => {
        if (event.type === 'output' && !event.isForConsole) this.write(event.text);
      }),
    );
  }

  beginRun(name: string): void {
    this.note(`Running ${name}`);
    this.charactersOfRun = 0;
  }

  endRun(outcome: string): void {
    if (this.tail) this.append(this.tail.slice(this.tail.indexOf('\n') + 1));
    this.tail = '';
    this.charactersOfRun = undefined;
    this.note(outcome);
  }

  show(): void {
    this.open().show(true);
  }

  private write(text: string): void {
    if (this.charactersOfRun === undefined) {
      this.append(text);
      return;
    }
    if (this.charactersOfRun > MOST_CHARACTERS) {
      this.tail = (this.tail + text).slice(-TAIL_CHARACTERS);
      return;
    }
    this.append(text);
    // Not before there is output, so that a script that only draws leaves the room to its plots.
    if (this.charactersOfRun === 0) this.show();
    this.charactersOfRun += text.length;
    if (this.charactersOfRun > MOST_CHARACTERS) {
      this.note('Too much output: only its end will follow. "tartan run" prints all of it.');
    }
  }

  /** A line of our own among the script's. */
  private note(text: string): void {
    this.append(`${this.isAtLineStart ? '' : '\n'}[${text}]\n`);
  }

  private append(text: string): void {
    this.open().append(text);
    this.isAtLineStart = text.endsWith('\n');
  }

  private open(): vscode.OutputChannel {
    this.channel ??= this.own(vscode.window.createOutputChannel('Tartan'));
    return this.channel;
  }
}
