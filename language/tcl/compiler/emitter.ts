import type { CallSite } from '../runtime/command';
import { passThrough } from '../runtime/completion';
import type { Call, Operand, Place } from '../runtime/program';
import type { Runtime } from '../runtime/runtime';
import { toText } from '../values/value';
import { Compilation, type CompiledCode, type Use } from './compilation';

/** The JavaScript statements that stand for jumps here. Without one, the jump is thrown. */
export interface Exits {
  readonly break?: string;
  readonly continue?: string;
  readonly canReturn?: boolean;
}

/** Compiles a call of one built-in. If it cannot, it writes nothing and gives undefined. */
export type Form = (out: Emitter, args: readonly Operand[]) => string | undefined;

/**
 * Writes one JavaScript function. Nothing from a script ever becomes part of its source: strings,
 * names and helper functions reach it as constants, and only numbers are written out.
 *
 * The methods that compile a value write the statements that it needs, and give a name or number
 * that stands for it.
 */
export abstract class Emitter {
  exits: Exits = {};
  readonly assumptions: (() => boolean)[] = [];
  private readonly lines: string[] = [];
  private readonly bindings = new Map<number, string>();
  private readonly constants = new Map<unknown, string>();
  private readonly places: Place[] = [];
  /** The number of the command that is being compiled. The function keeps it in `at`, for errors. */
  private current = -1;
  private nameCount = 0;

  constructor(readonly tcl: Runtime) {}

  abstract operand(operand: Operand): string;

  abstract calls(calls: readonly Call[]): string;

  constant(value: unknown): string {
    if (Number.isSafeInteger(value)) return `(${value})`;
    if (value === undefined) return 'undefined';
    const name = this.constants.get(value) ?? `k${this.constants.size}`;
    this.constants.set(value, name);
    return name;
  }

  line(statement: string): void {
    this.lines.push(statement);
  }

  newName(): string {
    return `t${this.nameCount++}`;
  }

  /** Works out a JavaScript expression at this point. */
  keep(expression: string): string {
    const name = this.newName();
    this.line(`let ${name} = ${expression};`);
    return name;
  }

  call(helper: (...args: never[]) => unknown, ...args: string[]): string {
    return this.keep(`${this.constant(helper)}(${args.join(', ')})`);
  }

  /** Calls the command that a name stands for when the code runs. */
  invoke(site: CallSite, args: readonly string[]): string {
    const command = `(${this.constant(site)}.resolve(tcl) ?? tcl.unknown)`;
    return this.keep(`${command}.run(tcl, [${args.join(', ')}], ${this.constant(site.name)})`);
  }

  text(operand: Operand): string {
    if (operand.kind === 'constant') return this.constant(toText(operand.value));
    return this.call(toText, this.operand(operand));
  }

  block(head: string, write: () => void): void {
    this.line(`${head} {`);
    write();
    this.line('}');
  }

  /** Writes a block that stores the value of `write` in `result`. */
  branch(head: string, result: string, write: () => string): void {
    this.block(head, () => this.line(`${result} = ${write()};`));
  }

  withExits<Result>(exits: Exits, write: () => Result): Result {
    const outer = this.exits;
    this.exits = exits;
    const result = write();
    this.exits = outer;
    return result;
  }

  /** The name of the variable in a slot of the running frame. */
  slot(slot: number): string {
    this.bindings.set(slot, `const v${slot} = frame.table.at(${slot});`);
    return `v${slot}`;
  }

  /** Whatever `write` compiles is blamed on `place` if it fails. */
  at<Result>(place: Place, write: () => Result): Result {
    const outer = this.current;
    this.current = this.places.push(place) - 1;
    this.line(this.placeStatement);
    const result = write();
    this.current = outer;
    return result;
  }

  /** After nested commands have run, this makes failures belong to the enclosing one again. */
  get placeStatement(): string {
    return `at = ${this.current};`;
  }

  /** An expression for what was thrown, once it has passed the command that is running. */
  blamed(thrown: string): string {
    const { places } = this;
    const blame = (error: unknown, at: number): unknown =>
      at < 0 ? error : passThrough(error, places[at]);
    return `${this.constant(blame)}(${thrown}, at)`;
  }

  finish(use: Use, result: string): Compilation {
    const body = [
      'let at = -1;',
      ...this.bindings.values(),
      'try {',
      ...this.lines,
      `return ${result};`,
      `} catch (thrown) { throw ${this.blamed('thrown')}; }`,
    ];
    const names = [...this.constants.values()].join(', ');
    const source = `'use strict'; const [${names}] = constants; const { host } = tcl;
      return (frame) => {\n${body.join('\n')}\n};`;
    const make = new Function('tcl', 'constants', source) as (
      tcl: Runtime,
      constants: unknown[],
    ) => CompiledCode;
    return new Compilation(
      this.tcl,
      use,
      make(this.tcl, [...this.constants.keys()]),
      this.assumptions,
    );
  }
}
