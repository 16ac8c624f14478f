import { didYouMean } from '../../suggest';
import { TclError } from '../values/tcl-error';
import type { Value } from '../values/value';
import { splitName, type Namespace } from './namespace';
import type { Place } from './program';
import { Variable, variableError } from './variable';
import type { VariableTable } from './variable-table';

/** Stands in for a variable that was never made. Nothing writes to it. */
const ABSENT = new Variable();

/** `a(b)` gives `a` and `b`. */
export function splitElement(fullName: string): [name: string, key: string | undefined] {
  const open = fullName.endsWith(')') ? fullName.indexOf('(') : -1;
  return open < 0 ? [fullName, undefined] : [fullName.slice(0, open), fullName.slice(open + 1, -1)];
}

/** One level of the call stack: a procedure call, a `namespace eval`, or the global level. */
export class Frame {
  readonly level: number;
  /** Set by `tailcall`: the command to run once this frame is gone. */
  tailCall: Value[] | undefined = undefined;
  /** For a procedure call: where its body starts, from which `-errorline` counts. */
  bodyStart: Place | undefined = undefined;

  constructor(
    readonly namespace: Namespace,
    /** The local variables, or else those of the namespace. */
    readonly table: VariableTable,
    readonly caller: Frame | undefined,
    /** The command that made the frame, for `info level`. */
    readonly name: Value,
    readonly args: readonly Value[],
  ) {
    this.level = caller ? caller.level + 1 : 0;
  }

  get hasLocals(): boolean {
    return this.table !== this.namespace.variables;
  }

  /** The table in which a name is found, or would be made, and its name there. */
  locate(name: string): [table: VariableTable | undefined, tail: string] {
    const [qualifier, tail] = splitName(name);
    if (qualifier === undefined && this.hasLocals) return [this.table, name];
    const near = this.namespace.descend(qualifier)?.variables;
    if (this.namespace === this.namespace.root || near?.find(tail)?.isPresent) return [near, tail];
    const global = this.namespace.root.descend(qualifier)?.variables;
    return [global?.find(tail)?.isPresent ? global : near, tail];
  }

  /** The variable of that name (not an element), for reading: one that is unset if there is none. */
  find(name: string): Variable {
    const own = this.table.find(name);
    if (own?.isPresent) return own;
    const [table, tail] = this.locate(name);
    return table?.find(tail) ?? ABSENT;
  }

  /** The variable of that name (not an element), made if need be. */
  obtain(name: string, verb = 'set', key?: string): Variable {
    const own = this.table.find(name);
    if (own?.isPresent) return own;
    const [table, tail] = this.locate(name);
    if (!table) throw variableError(verb, name, key, "parent namespace doesn't exist");
    return table.obtain(tail);
  }

  /** The scalar, array or element that a name finally stands for, made if need be. */
  obtainTarget(fullName: string, verb: string): Variable {
    const [name, key] = splitElement(fullName);
    const { target } = this.obtain(name, verb, key);
    return key === undefined ? target : target.element(name, key, verb);
  }

  read(variable: Variable, name: string, key?: string): Value {
    const value = variable.peek(name, key);
    if (value !== undefined) return value;
    const error = variable.missing('read', name, key);
    throw variable.target.isSet ? error : error.advise(() => this.adviseOn(name));
  }

  get(fullName: string): Value {
    const [name, key] = splitElement(fullName);
    return this.read(this.find(name), name, key);
  }

  peek(fullName: string): Value | undefined {
    const [name, key] = splitElement(fullName);
    return this.find(name).peek(name, key);
  }

  exists(fullName: string): boolean {
    const [name, key] = splitElement(fullName);
    return this.find(name).exists(name, key);
  }

  set(fullName: string, value: Value): Value {
    const [name, key] = splitElement(fullName);
    return this.obtain(name, 'set', key).write(name, key, value);
  }

  unset(fullName: string, complain = false): void {
    const [name, key] = splitElement(fullName);
    const [table, tail] = this.locate(name);
    const variable = table?.find(tail) ?? ABSENT;
    if (!variable.unset(name, key) && complain) throw variable.missing('unset', name, key);
    table?.release(tail);
  }

  /** Makes `name` here another name for `target`, as `upvar` does. */
  link(name: string, target: Variable): void {
    if (splitElement(name)[1] !== undefined) {
      throw new TclError(
        `bad variable name "${name}": can't create a scalar variable that looks like an array element`,
        'TCL UPVAR LOCAL_ELEMENT',
      );
    }
    const local = name.includes('::') ? this.obtain(name, 'create') : this.table.obtain(name);
    local.linkTo(target, name);
  }

  private adviseOn(name: string): string {
    if (this.hasLocals && this.namespace.root.variables.find(name)?.isSet) {
      return `; to use the global one, add "global ${name}"`;
    }
    const [table, tail] = this.locate(name);
    const prefix = name.slice(0, name.length - tail.length);
    return didYouMean(name, table?.names().map((other) => prefix + other) ?? []);
  }
}
