import type { Value } from '../values/value';
import type { Command } from './command';
import { VariableTable } from './variable-table';

const SEPARATOR = /:{2,}/;

/** `a::b::c` gives `a::b` and `c`; `::c` gives `::` and `c`; `c` has no qualifier. */
export function splitName(name: string): [qualifier: string | undefined, tail: string] {
  const last = name.lastIndexOf('::');
  if (last < 0) return [undefined, name];
  let end = last;
  while (end > 0 && name[end - 1] === ':') end--;
  return [end === 0 ? '::' : name.slice(0, end), name.slice(last + 2)];
}

export class Namespace {
  readonly fullName: string;
  readonly root: Namespace;
  readonly children = new Map<string, Namespace>();
  readonly commands = new Map<string, Command>();
  readonly variables = new VariableTable();
  /** The commands that are ensembles of this namespace, and go when it goes. */
  readonly ensembles = new Set<Command>();
  exports: readonly string[] = [];
  /** Searched for commands after this namespace, and before the global one. */
  path: readonly Namespace[] = [];
  unknownHandler: Value | undefined = undefined;

  constructor(
    readonly name = '',
    readonly parent?: Namespace,
  ) {
    this.fullName = parent ? parent.qualify(name) : '::';
    this.root = parent?.root ?? this;
  }

  qualify(tail: string): string {
    return this.parent ? `${this.fullName}::${tail}` : `::${tail}`;
  }

  /** The namespace that `path` names from here. */
  descend(path: string | undefined): Namespace | undefined {
    if (path === undefined) return this;
    let namespace: Namespace | undefined = path.startsWith('::') ? this.root : this;
    for (const name of path.split(SEPARATOR)) {
      if (name !== '') namespace = namespace?.children.get(name);
    }
    return namespace;
  }

  /** Like `descend`, but a relative path is also tried from the global namespace. */
  resolve(path: string | undefined): Namespace | undefined {
    return this.descend(path) ?? this.root.descend(path);
  }

  /** The namespace that `path` names from here, made if need be. */
  create(path: string | undefined): Namespace {
    let namespace: Namespace = path?.startsWith('::') ? this.root : this;
    for (const name of path?.split(SEPARATOR) ?? []) {
      if (name === '') continue;
      const child = namespace.children.get(name) ?? new Namespace(name, namespace);
      namespace.children.set(name, child);
      namespace = child;
    }
    return namespace;
  }

  findCommand(name: string): Command | undefined {
    const [qualifier, tail] = splitName(name);
    let command = this.descend(qualifier)?.commands.get(tail);
    for (const other of this.path) command ??= other.descend(qualifier)?.commands.get(tail);
    return command ?? this.root.descend(qualifier)?.commands.get(tail);
  }

  /** This namespace and all below it. */
  family(): Namespace[] {
    return [this, ...[...this.children.values()].flatMap((child) => child.family())];
  }
}
