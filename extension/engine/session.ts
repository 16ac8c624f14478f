import { randomInt } from 'node:crypto';
import path from 'node:path';
import type { Language } from '../../language/command';
import type {
  Interpreter,
  OutputStream,
  PicHost,
  PicInterpreter,
  Script,
  TclInterpreter,
} from '../../language/interpreter';
import { createPicInterpreter } from '../../language/pic';
import { createTclInterpreter } from '../../language/tcl';
import { COMMANDS } from '../commands';
import type { CommandContext } from '../commands/context';
import { applicationVariable } from '../commands/pic/objects/attributes';
import { Xoshiro } from '../compute/random/xoshiro';
import { Windows } from '../displays/windows';
import { Store } from '../objects/store';

/** How a session reaches its user: through a terminal, or through messages to the editor. */
export interface Front {
  write(stream: OutputStream, text: string): void;
  readLine(): string | undefined;
  safePoint(): void;
  progress(label: string, fraction: number): void;
}

/** Fixed, so that a script gives the same numbers on every run until it reseeds. */
const FIRST_SEED = 1;
const SAFE_POINT_MILLISECONDS = 20;

/** The store, the windows and both interpreters: all the state of one analysis. */
export class Session implements CommandContext, PicHost {
  readonly store = new Store();
  readonly windows = new Windows(this.store);
  firstIdOfRun = this.store.nextId;
  private readonly generator = new Xoshiro(FIRST_SEED);
  private readonly states = new Map<unknown, unknown>();
  private readonly neverSignalled = new Int32Array(
    new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT),
  );
  private startedTcl?: TclInterpreter;
  private startedPic?: PicInterpreter;

  constructor(
    private readonly front: Front,
    public workingDirectory: string,
  ) {}

  get tcl(): TclInterpreter {
    return (this.startedTcl ??= this.withCommands(createTclInterpreter(this), 'hsx'));
  }

  get pic(): PicInterpreter {
    return (this.startedPic ??= this.withCommands(createPicInterpreter(this), 'pic'));
  }

  /** Runs a script for the user. Running a whole file again replaces what its last run made. */
  run(language: Language, script: Script): string {
    this.firstIdOfRun = this.store.nextId;
    const interpreter = language === 'hsx' ? this.tcl : this.pic;
    if (!script.arguments) return interpreter.run(script);
    this.windows.beginRun(script.file);
    try {
      return interpreter.run(script);
    } finally {
      this.windows.endRun();
    }
  }

  write(stream: OutputStream, text: string): void {
    this.front.write(stream, text);
  }

  print(line: string): void {
    this.front.write('stdout', `${line}\n`);
  }

  notice(message: string): void {
    this.front.write('stderr', `${message}\n`);
  }

  readLine(): string | undefined {
    return this.front.readLine();
  }

  safePoint(): void {
    this.front.safePoint();
  }

  progress(label: string, fraction: number): void {
    this.front.progress(label, fraction);
    this.front.safePoint();
  }

  sleep(milliseconds: number): void {
    const end = performance.now() + milliseconds;
    for (let left = milliseconds; left > 0; left = end - performance.now()) {
      this.safePoint();
      Atomics.wait(this.neverSignalled, 0, 0, Math.min(left, SAFE_POINT_MILLISECONDS));
    }
  }

  resolveFile(file: string): string {
    return path.resolve(this.workingDirectory, file);
  }

  random(): number {
    return this.generator.next();
  }

  reseedRandom(): void {
    this.generator.seed(randomInt(2 ** 32));
  }

  applicationVariable(name: string): string | undefined {
    return applicationVariable(name, this);
  }

  state<State>(StateClass: new (context: CommandContext) => State): State {
    if (!this.states.has(StateClass)) this.states.set(StateClass, new StateClass(this));
    return this.states.get(StateClass) as State;
  }

  private withCommands<Kind extends Interpreter>(interpreter: Kind, language: Language): Kind {
    for (const command of COMMANDS) {
      if (command.language !== language) continue;
      interpreter.define({ info: command, invoke: (words) => command.invoke(words, this) });
    }
    return interpreter;
  }
}
