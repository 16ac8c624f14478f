/** The state of one interpreter, on which its built-in commands act. */
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { CommandInfo } from '../command';
import { causeOf, describeFault, UserError, type SourceLocation } from '../errors';
import type { BoundCommand, PicHost } from '../interpreter';
import { decodeScript } from '../script-text';
import type { Statement } from './parser';
import { Tasks } from './tasks';
import { Variables } from './variables';

/** Statements, and where they were written. */
export interface Code {
  readonly statements: readonly Statement[];
  readonly file: string;
  readonly firstLine: number;
}

export interface DefinedScript extends Code {
  readonly description: string;
}

/** Why the lines that follow are being skipped. */
export type Jump = 'break' | 'breakall' | 'return' | 'stop';

export interface Runner {
  /** Runs code with its own `$0`, `$1` and so on. */
  call(code: Code, scriptArguments: readonly string[]): void;
  /** Reports a fault if the script is to go on, and throws it again if not. */
  recover(error: unknown): void;
}

export class Session {
  readonly tasks = new Tasks((error) => this.runner.recover(error));
  readonly variables = new Variables((name) => {
    this.tasks.catchUp();
    return this.host.applicationVariable(name);
  });
  readonly aliases = new Map<string, string>();
  readonly scripts = new Map<string, DefinedScript>();
  readonly applicationCommands = new Map<string, BoundCommand>();
  isTracing = false;
  isTiming = false;
  allowsBareNames = true;

  /** The line that is running, and its text if it ends in `&`. */
  location: SourceLocation = { file: '', line: 0 };
  backgroundText: string | undefined;
  jump: Jump | undefined;
  /** The loops that enclose the running line, within its own script. */
  loopDepth = 0;

  constructor(
    readonly host: PicHost,
    private readonly builtins: readonly CommandInfo[],
    readonly runner: Runner,
  ) {}

  commands(): CommandInfo[] {
    return [...this.builtins, ...[...this.applicationCommands.values()].map(({ info }) => info)];
  }

  printLines(lines: readonly string[]): void {
    this.host.write('stdout', lines.map((line) => `${line}\n`).join(''));
  }

  warn(message: string): void {
    this.host.write('stderr', `${describeFault(`warning: ${message}`, this.location)}\n`);
  }

  /** A task that waits may write or read the file, so those run first. */
  pathOf(file: string): string {
    this.tasks.catchUp();
    return resolve(this.host.workingDirectory, file);
  }

  readText(file: string): string {
    const path = this.pathOf(file);
    try {
      return decodeScript(readFileSync(path));
    } catch (error) {
      throw new UserError(`cannot read "${file}": ${causeOf(error)}`);
    }
  }
}
