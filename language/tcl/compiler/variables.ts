/** Compiles the use of a variable whose name is known beforehand. */
import { splitElement } from '../runtime/frame';
import { splitName } from '../runtime/namespace';
import type { Operand } from '../runtime/program';
import { toText } from '../values/value';
import type { Emitter } from './emitter';

export interface Reference {
  readonly name: string;
  readonly key?: Operand | undefined;
}

function constant(value: string): Operand {
  return { kind: 'constant', value };
}

export function namedReference(fullName: string): Reference {
  const [name, key] = splitElement(fullName);
  return { name, key: key === undefined ? key : constant(key) };
}

/** The variable that a word such as `x` or `count($key)` names, if that much is fixed. */
export function referenceIn(word: Operand | undefined): Reference | undefined {
  if (word?.kind === 'constant') return namedReference(toText(word.value));
  if (word?.kind !== 'joined') return undefined;
  const [first, last] = [word.parts[0], word.parts[word.parts.length - 1]];
  if (first.kind !== 'constant' || last.kind !== 'constant') return undefined;
  const [head, tail] = [toText(first.value), toText(last.value)];
  const open = head.indexOf('(');
  if (open < 0 || !tail.endsWith(')')) return undefined;
  const parts = [
    constant(head.slice(open + 1)),
    ...word.parts.slice(1, -1),
    constant(tail.slice(0, -1)),
  ];
  const filled = parts.filter((part) => part.kind !== 'constant' || part.value !== '');
  return {
    name: head.slice(0, open),
    key: filled.length === 1 ? filled[0] : { kind: 'joined', parts },
  };
}

/** One use of a variable. Making it works out the key, so that happens before later arguments. */
export class Access {
  /** The variable itself, unless it must be looked up by name each time. */
  private readonly bound: string | undefined;
  private readonly name: string;
  private readonly key: string | undefined;

  constructor(
    private readonly out: Emitter,
    { name, key }: Reference,
  ) {
    const { frame, global } = out.tcl;
    const [qualifier, tail] = splitName(name);
    if (qualifier === '::') {
      this.bound = out.constant(global.variables.at(global.variables.layout.slotFor(tail)));
    } else if (qualifier === undefined && (frame.hasLocals || frame.namespace === global)) {
      this.bound = out.slot(frame.table.layout.slotFor(name));
    }
    this.name = out.constant(name);
    this.key = key && out.text(key);
  }

  read(): string {
    return this.out.keep(
      `${this.shortcut()}frame.read(${this.found()}, ${this.name}, ${this.key})`,
    );
  }

  /** Undefined if the variable is not set. */
  peek(): string {
    return this.out.keep(`${this.shortcut()}${this.found()}.peek(${this.name}, ${this.key})`);
  }

  exists(): string {
    return this.out.keep(`${this.found()}.exists(${this.name}, ${this.key}) ? 1 : 0`);
  }

  write(value: string): string {
    const { out, bound, name, key } = this;
    const variable = bound ?? `frame.obtain(${name}, 'set', ${key})`;
    const general = `${variable}.write(${name}, ${key}, ${value})`;
    if (bound === undefined || key !== undefined) return out.keep(general);
    return out.keep(`${bound}.value === undefined ? ${general} : (${bound}.value = ${value})`);
  }

  private found(): string {
    return this.bound ?? `frame.find(${this.name})`;
  }

  private shortcut(): string {
    return this.bound !== undefined && this.key === undefined ? `${this.bound}.value ?? ` : '';
  }
}
