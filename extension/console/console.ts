/** The loop that reads commands, runs them and shows what they give. */
import type { Language } from '../../language/command';
import { describeFault } from '../../language/errors';
import { EngineFault } from '../engine/client';
import type { EngineEvent, Fault, Requests, ScriptRun } from '../engine/protocol';
import { isComplete } from './commands';
import type { History } from './history';
import type { LineSource, Question } from './line-source';
import type { Screen } from './screen';
import { printable } from './text';

const GREETING = 'Tartan: ".pic" or ".hsx" sets the language. Try Tab, "help" and "exit".';
const SWITCHES = new Map<string, Language>([
  ['.pic', 'pic'],
  ['.hsx', 'hsx'],
  ['.tcl', 'hsx'],
]);
const EXIT = /^(?:exit|quit)(?:\s+(\d+))?$/;
/** The file names of typed and of piped lines. */
const TYPED = '<console>';
const PIPED = '<stdin>';
const MOST_RESULT_CHARACTERS = 10_000;
/** Of the lines that an editor sends, this many are shown. */
const MOST_ECHOED_LINES = 8;

/** What a console needs of the engine. */
export type ConsoleEngine = {
  [Name in 'runScript' | 'complete' | 'giveInput']: (
    ...values: Parameters<Requests[Name]>
  ) => Promise<ReturnType<Requests[Name]>>;
} & { stop(): void };

export interface ConsoleParts {
  readonly engine: ConsoleEngine;
  readonly lines: LineSource;
  readonly screen: Screen;
  readonly history?: History;
}

interface Outcome {
  readonly fault?: Fault;
  readonly exitStatus?: number;
}

function shortened(result: string): string {
  const excess = result.length - MOST_RESULT_CHARACTERS;
  if (excess <= 0) return result;
  return `${result.slice(0, MOST_RESULT_CHARACTERS)}… (${excess} more characters)`;
}

export class Console {
  /** The lines of a command that is not complete yet. */
  private entered: string[] = [];
  private lineCount = 0;
  private hasFailed = false;
  private isRunning = false;
  private readonly fragments: { run: ScriptRun; done: (fault?: Fault) => void }[] = [];

  constructor(
    private readonly parts: ConsoleParts,
    private language: Language,
  ) {}

  /** Gives the exit status: that of `exit`, or else 1 if a piped command failed. */
  async run(): Promise<number> {
    const { lines, screen } = this.parts;
    if (lines.isInteractive) screen.say('note', GREETING);
    let status: number | undefined;
    while (status === undefined) {
      for (let next; (next = this.fragments.shift());) next.done(await this.runEchoed(next.run));
      status = await this.takeLine();
    }
    for (const { done } of this.fragments.splice(0)) done({ message: 'stopped', stopped: true });
    return status;
  }

  /** Runs a part of a file in its turn, as if it had been typed. Gives its fault, if it has one. */
  runFragment(run: ScriptRun): Promise<Fault | undefined> {
    return new Promise((done) => {
      this.fragments.push({ run, done });
      if (!this.isRunning) this.parts.lines.withdraw();
    });
  }

  receive(event: EngineEvent): void {
    if (event.type === 'input-wanted') void this.giveInput();
    if (event.type === 'output' && event.isForConsole) {
      this.parts.screen.output(event.stream, event.text);
    }
  }

  private prompt(continues: boolean): string {
    return `${this.parts.screen.style('prompt', continues ? '...>' : `${this.language}>`)} `;
  }

  private question(): Question {
    const { engine, history } = this.parts;
    return {
      prompt: this.prompt(this.entered.length > 0),
      history: history?.of(this.language),
      complete: (typed) => engine.complete(this.language, [...this.entered, typed].join('\n')),
    };
  }

  /** Gives a status when it is time to leave. */
  private async takeLine(): Promise<number | undefined> {
    const { lines, history } = this.parts;
    const answer = await lines.ask(this.question());
    if (answer === 'interrupted') this.entered = [];
    if (answer === 'interrupted' || answer === 'withdrawn') return undefined;
    if (answer === 'ended') {
      // Running what is left open tells the user what it lacks.
      if (this.entered.length > 0 && !lines.isInteractive) await this.runEntered();
      return this.usualStatus();
    }
    this.lineCount++;
    const bare = this.entered.length === 0 ? answer.line.trim() : '';
    const exit = EXIT.exec(bare);
    if (exit) return exit.at(1) ? Number(exit[1]) : this.usualStatus();
    const language = SWITCHES.get(bare);
    if (language) {
      this.language = language;
      return undefined;
    }
    history?.add(this.language, answer.line);
    this.entered.push(answer.line);
    return isComplete(this.language, this.entered) ? this.runEntered() : undefined;
  }

  private usualStatus(): number {
    return this.hasFailed && !this.parts.lines.isInteractive ? 1 : 0;
  }

  private async runEntered(): Promise<number | undefined> {
    const entered = this.entered.splice(0);
    const source = entered.join('\n');
    if (source.trim() === '') return undefined;
    const place = this.parts.lines.isInteractive
      ? { file: TYPED }
      : { file: PIPED, firstLine: this.lineCount - entered.length + 1 };
    const run = { language: this.language, script: { source, ...place } };
    return (await this.evaluate(run)).exitStatus;
  }

  private async runEchoed(run: ScriptRun): Promise<Fault | undefined> {
    const { screen } = this.parts;
    if (run.language !== this.language) this.entered = [];
    this.language = run.language;
    const lines = run.script.source.trimEnd().split(/\r?\n/);
    lines.slice(0, MOST_ECHOED_LINES).forEach((line, index) => {
      screen.print(this.prompt(index > 0) + printable(line));
    });
    if (lines.length > MOST_ECHOED_LINES) screen.say('note', `(${lines.length} lines in all)`);
    const { fault, exitStatus } = await this.evaluate(run);
    if (exitStatus) screen.say('error', `exited with status ${exitStatus}`);
    return fault;
  }

  private async evaluate(run: ScriptRun): Promise<Outcome> {
    const { engine, lines, screen } = this.parts;
    screen.beginCommand();
    this.isRunning = true;
    try {
      const { result, exitStatus } = await engine.runScript({ ...run, isInConsole: true });
      if (!lines.isInteractive) return { exitStatus };
      screen.endLine();
      // A `.pic` command that prints its figures gives them as its result too.
      const isRepetition = run.language === 'pic' && screen.hasOutput;
      if (result !== '' && !isRepetition) screen.print(printable(shortened(result)));
      return { exitStatus };
    } catch (error) {
      if (!(error instanceof EngineFault)) throw error;
      this.report(error.fault);
      return { fault: error.fault };
    } finally {
      this.isRunning = false;
    }
  }

  private report({ message, location, stopped }: Fault): void {
    const { lines, screen } = this.parts;
    this.hasFailed = true;
    // A script that was stopped from elsewhere may have left its question open.
    lines.withdraw();
    if (lines.isInteractive) screen.endLine();
    if (stopped) screen.say('note', 'Stopped.');
    else {
      screen.say('error', describeFault(message, location?.file === TYPED ? undefined : location));
    }
  }

  private async giveInput(): Promise<void> {
    const { engine, lines, screen } = this.parts;
    const answer = await lines.ask({ prompt: screen.takeUnfinishedLine() });
    if (answer === 'interrupted') engine.stop();
    if (answer === 'interrupted' || answer === 'withdrawn') return;
    if (answer !== 'ended') this.lineCount++;
    await engine.giveInput(answer === 'ended' ? undefined : answer.line).catch(() => undefined);
  }
}
