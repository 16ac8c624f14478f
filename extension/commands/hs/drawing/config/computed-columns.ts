/** The columns that `NTupleExtension` adds. Plots can show them, but the ntuple itself stays as it is. */
import { bindColumn } from '../../../../displays/bindings';
import type { Binding } from '../../../../displays/description';
import type { Item } from '../../../../objects/store';
import type { Table } from '../../../../objects/table';
import { UserError } from '../../../../../language/errors';
import { translateExpression } from './expressions';

/** Columns are written out in those that use them, which can double the code each time. */
const LONGEST_CODE = 20_000;

export class ComputedColumns {
  /** The C code of each, by its name. */
  private readonly byItem = new WeakMap<Item, ReadonlyMap<string, string>>();

  /** An expression may use the columns that were defined before it. */
  define(item: Item<Table>, name: string, source: string): void {
    const table = item.object;
    if (table.findColumn(name)) throw new UserError(`the ntuple has a column "${name}" already`);
    const stored = table.columnNames.map(
      (each) => [each, bindColumn(table, each).expression] as const,
    );
    const computed = this.byItem.get(item) ?? [];
    const code = translateExpression(source, new Map([...stored, ...computed]));
    if (code.length > LONGEST_CODE) throw new UserError(`the expression of "${name}" is too long`);
    this.byItem.set(item, new Map([...computed, [name, code]]));
  }

  bind(item: Item<Table>, name: string): Binding {
    const expression = this.byItem.get(item)?.get(name);
    return expression ? { expression, label: name } : bindColumn(item.object, name);
  }
}
