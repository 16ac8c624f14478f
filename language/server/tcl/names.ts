/** Tcl's qualified names. A full name has no leading `::`, and the global namespace is ''. */

export function splitName(name: string): { qualifier: string; tail: string } {
  const last = name.lastIndexOf('::');
  return {
    qualifier: name.slice(0, Math.max(0, last)),
    tail: last < 0 ? name : name.slice(last + 2),
  };
}

/** The full name of what `name` makes, when it is written in `namespace`. */
export function qualify(namespace: string, name: string): string {
  if (name.startsWith('::')) return name.slice(2);
  return namespace === '' ? name : `${namespace}::${name}`;
}

/** The variables that some code sees: those of a namespace, or the locals of a procedure. */
export class Scope {
  /** Local names that `global` or `variable` has tied to variables of a namespace. */
  private readonly links = new Map<string, string>();

  /** `procedureAt` is the offset of the procedure's body, which tells it from all others. */
  constructor(
    readonly namespace: string,
    private readonly procedureAt?: number,
  ) {}

  get id(): string {
    return this.procedureAt === undefined ? `::${this.namespace}` : `local ${this.procedureAt}`;
  }

  link(name: string, namespace: string): void {
    this.links.set(splitName(name).tail, `::${qualify(namespace, name)}`);
  }

  /** Only the key of a namespace's variable starts with `::`. */
  keyOf(name: string): string {
    // A relative name such as `run::count` nearly always starts from the global namespace.
    if (name.includes('::')) return `::${qualify('', name)}`;
    if (this.procedureAt === undefined) return `::${qualify(this.namespace, name)}`;
    return this.links.get(name) ?? `${this.id} ${name}`;
  }
}
