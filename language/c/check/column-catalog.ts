import type { ColumnDescription, Input } from '../tree';

/** The columns that code may name, and those that it has named. */
export class ColumnCatalog {
  private readonly byName = new Map<string, ColumnDescription>();
  /** Every name, and each beginning of one that ends before a dot or a square bracket. */
  private readonly beginnings = new Set<string>();
  private readonly used = new Map<string, Input>();
  /** No names were given, so any name may be a column. */
  readonly isOpen: boolean;

  constructor(columns: readonly ColumnDescription[] | undefined) {
    this.isOpen = columns === undefined;
    for (const column of columns ?? []) {
      const { name } = column;
      if (!this.byName.has(name)) this.byName.set(name, column);
      for (const { index } of name.matchAll(/[.[]|$/g)) this.beginnings.add(name.slice(0, index));
    }
  }

  get names(): string[] {
    return [...this.byName.keys()];
  }

  get inputs(): Input[] {
    return [...this.used.values()];
  }

  find(name: string): ColumnDescription | undefined {
    return this.byName.get(name);
  }

  hasBeginning(beginning: string): boolean {
    return this.beginnings.has(beginning);
  }

  /** How many of `name[0]`, `name[1]`... there are. */
  familySize(name: string): number {
    let size = 0;
    while (this.beginnings.has(`${name}[${size}]`)) size++;
    return size;
  }

  use({ name, type, vectorLength, standsForFloat }: ColumnDescription): Input {
    const input = this.used.get(name) ?? {
      slot: this.used.size,
      name,
      storedType: type,
      isVector: vectorLength !== undefined,
      standsForFloat: standsForFloat === true || type === 'float32',
    };
    this.used.set(name, input);
    return input;
  }
}
