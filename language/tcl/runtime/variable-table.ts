import { Variable } from './variable';

/** Numbers the variables that compiled code names. All calls of one procedure share a layout. */
export class Layout {
  readonly names: string[] = [];
  readonly slots = new Map<string, number>();

  slotFor(name: string): number {
    let slot = this.slots.get(name);
    if (slot === undefined) this.slots.set(name, (slot = this.names.push(name) - 1));
    return slot;
  }
}

/** The variables of one procedure call or one namespace. */
export class VariableTable {
  /** Those that have no slot, or had none when they were made. */
  private others: Map<string, Variable> | undefined = undefined;

  constructor(
    readonly layout = new Layout(),
    readonly slots: (Variable | undefined)[] = [],
  ) {}

  /** The variable in a slot, made if need be. */
  at(slot: number): Variable {
    return this.slots[slot] ?? this.fill(slot);
  }

  find(name: string): Variable | undefined {
    const slot = this.layout.slots.get(name);
    return (slot === undefined ? undefined : this.slots[slot]) ?? this.others?.get(name);
  }

  obtain(name: string): Variable {
    const slot = this.layout.slots.get(name);
    if (slot !== undefined) return this.at(slot);
    this.others ??= new Map();
    let variable = this.others.get(name);
    if (!variable) this.others.set(name, (variable = new Variable()));
    return variable;
  }

  /** Forgets an unset variable, if nothing refers to it. */
  release(name: string): void {
    const variable = this.others?.get(name);
    if (variable && !variable.pinned && !variable.isPresent) this.others?.delete(name);
  }

  entries(): [name: string, variable: Variable][] {
    const entries: [string, Variable][] = [];
    this.slots.forEach((variable, slot) => {
      if (variable) entries.push([this.layout.names[slot], variable]);
    });
    return [...entries, ...(this.others ?? [])];
  }

  /** The names that `info vars` lists. */
  names(): string[] {
    return this.entries()
      .filter(([, variable]) => variable.isSet || variable.declared || variable.link)
      .map(([name]) => name);
  }

  /** Unsets all that the table owns, which runs their unset traces. */
  clear(prefix = ''): void {
    for (const [name, variable] of this.entries()) {
      if (!variable.link) variable.unset(prefix + name);
    }
  }

  private fill(slot: number): Variable {
    const name = this.layout.names[slot];
    const variable = this.others?.get(name) ?? new Variable();
    this.others?.delete(name);
    return (this.slots[slot] = variable);
  }
}
