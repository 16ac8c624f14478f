import { didYouMean } from '../../suggest';
import { listOf } from '../values/list';
import { TclError } from '../values/tcl-error';
import type { Value } from '../values/value';

export type VariableOperation = 'array' | 'read' | 'unset' | 'write';

export interface VariableTrace {
  readonly operations: readonly VariableOperation[];
  /** The script, as `trace info` gives it; absent for the interpreter's own traces. */
  readonly script?: string;
  run(name: string, key: string, operation: VariableOperation): void;
}

/** A traced variable keeps its value here, out of reach of the shortcuts in compiled code. */
interface Watch {
  traces: readonly VariableTrace[];
  value: Value | undefined;
  running: boolean;
}

const VERBS = { array: 'trace array', read: 'read', unset: 'unset', write: 'set' };

function spell(name: string, key: string | undefined): string {
  return key === undefined ? name : `${name}(${key})`;
}

export function variableError(
  verb: string,
  name: string,
  key: string | undefined,
  cause: string,
): TclError {
  const isLookup = cause === 'no such variable' || cause === "variable isn't array";
  const action = verb === 'set' ? 'WRITE' : verb.toUpperCase();
  const code = listOf(isLookup ? ['TCL', 'LOOKUP', 'VARNAME', name] : ['TCL', action, 'VARNAME']);
  return new TclError(`can't ${verb} "${spell(name, key)}": ${cause}`, code);
}

/**
 * A scalar, an array, an element, or a link to one of those. Methods take the name by which
 * the script knows it, for messages and traces, and a key if an element is meant.
 */
export class Variable {
  /** Defined only for a scalar that is set and has no traces, which may be read and written here. */
  value: Value | undefined = undefined;
  link: Variable | undefined = undefined;
  elements: Map<string, Variable> | undefined = undefined;
  /** Links or compiled code refer to it, so it must stay in its table while it is unset. */
  pinned = false;
  /** Named by `variable`, which makes it belong to its namespace before it has a value. */
  declared = false;
  private watch: Watch | undefined = undefined;

  get target(): Variable {
    return this.link ? this.link.target : this;
  }

  /** The scalar value, without running traces. */
  get stored(): Value | undefined {
    return this.watch ? this.watch.value : this.value;
  }

  set stored(value: Value | undefined) {
    if (this.watch) this.watch.value = value;
    else this.value = value;
  }

  get isSet(): boolean {
    return this.stored !== undefined || this.elements !== undefined;
  }

  /** Whether name lookup sees it. */
  get isPresent(): boolean {
    return this.isSet || this.declared || this.link !== undefined || this.watch !== undefined;
  }

  get traces(): readonly VariableTrace[] {
    return this.watch?.traces ?? [];
  }

  set traces(traces: readonly VariableTrace[]) {
    const value = this.stored;
    this.value = undefined;
    if (traces.length === 0) this.watch = undefined;
    else if (this.watch) this.watch.traces = traces;
    else this.watch = { traces, value, running: false };
    this.stored = value;
  }

  linkTo(target: Variable, name: string): void {
    if (this === target) {
      throw new TclError("can't upvar from variable to itself", 'TCL UPVAR SELF');
    }
    if (this.watch) {
      throw new TclError(`variable "${name}" has traces: can't use for upvar`, 'TCL UPVAR TRACED');
    }
    if (this.isSet) throw new TclError(`variable "${name}" already exists`, 'TCL UPVAR EXISTS');
    target.pinned = true;
    this.link = target;
  }

  /** Runs read traces, and gives undefined if there is no such scalar or element. */
  peek(name: string, key?: string): Value | undefined {
    if (this.link) return this.link.peek(name, key);
    if (key === undefined) {
      if (this.watch) this.fire('read', name, key);
      return this.stored;
    }
    if (this.watch && this.elements) this.fire('read', name, key);
    const element = this.elements?.get(key);
    if (element?.watch) element.fire('read', name, key);
    return element?.stored;
  }

  exists(name: string, key?: string): boolean {
    if (this.peek(name, key) !== undefined) return true;
    return key === undefined && this.target.elements !== undefined;
  }

  write(name: string, key: string | undefined, value: Value): Value {
    if (this.link) return this.link.write(name, key, value);
    if (key === undefined && this.elements) {
      throw variableError('set', name, key, 'variable is array');
    }
    const cell = key === undefined ? this : this.element(name, key, 'set');
    cell.stored = value;
    if (!this.watch && !cell.watch) return value;
    if (cell !== this) this.fire('write', name, key);
    cell.fire('write', name, key);
    return cell.stored ?? '';
  }

  /** The element of that key, made if need be, along with the array. */
  element(name: string, key: string, verb: string): Variable {
    if (this.stored !== undefined) throw variableError(verb, name, key, "variable isn't array");
    this.elements ??= new Map();
    let element = this.elements.get(key);
    if (!element) this.elements.set(key, (element = new Variable()));
    return element;
  }

  /** Gives false if there was nothing to unset. */
  unset(name: string, key?: string): boolean {
    if (this.link) return this.link.unset(name, key);
    if (key === undefined) return this.clear(name, key);
    const element = this.elements?.get(key);
    if (!element) return false;
    if (!element.pinned) this.elements?.delete(key);
    return element.clear(name, key, this);
  }

  /** The error for a scalar or element that turned out not to be there. */
  missing(verb: string, name: string, key: string | undefined): TclError {
    const { elements, isSet } = this.target;
    if (!isSet) return variableError(verb, name, key, 'no such variable');
    if (key === undefined) return variableError(verb, name, key, 'variable is array');
    if (!elements) return variableError(verb, name, key, "variable isn't array");
    return variableError(verb, name, key, 'no such element in array').advise(() =>
      /\d/.test(key) ? '' : didYouMean(key, elements.keys()),
    );
  }

  /** Runs the traces for one operation, newest first, unless they are running already. */
  fire(operation: VariableOperation, name: string, key: string | undefined): void {
    const { watch } = this;
    if (!watch || watch.running) return;
    watch.running = true;
    try {
      for (const trace of watch.traces) {
        const applies = trace.operations.includes(operation) && this.traces.includes(trace);
        if (applies) trace.run(name, key ?? '', operation);
      }
    } catch (error) {
      if (!(error instanceof TclError)) throw error;
      const failure = variableError(VERBS[operation], name, key, error.message);
      failure.info = error.info;
      failure.addContext(`${operation} trace on "${spell(name, key)}"`);
      throw failure;
    } finally {
      watch.running = false;
    }
  }

  private clear(name: string, key: string | undefined, array?: Variable): boolean {
    const { isSet, elements } = this;
    const traces =
      array?.watch?.running === false ? [...array.traces, ...this.traces] : this.traces;
    this.watch = this.value = this.elements = undefined;
    this.declared = false;
    for (const trace of traces) {
      try {
        if (trace.operations.includes('unset')) trace.run(name, key ?? '', 'unset');
      } catch (error) {
        // Nothing can stop an unset, so Tcl drops the errors of its traces.
        if (!(error instanceof TclError)) throw error;
      }
    }
    elements?.forEach((element, elementKey) => element.clear(name, elementKey));
    return isSet;
  }
}
