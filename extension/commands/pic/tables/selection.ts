/** What the commands that scan an object have in common. */
import type { Selection } from '../../../compute/scan';
import { asTable } from '../../../objects/as-table';
import type { Item } from '../../../objects/store';
import type { Table } from '../../../objects/table';
import type { CommandContext } from '../../context';
import { itemByName } from '../../parameters';
import { selectionOf, type RowRange } from '../drawing/table-parameters';

export const SCANNED_OBJECT = itemByName('A table, or any other object seen as one.');

export interface ScanArguments {
  readonly object: Item;
  readonly cut?: string;
  readonly rows?: RowRange;
}

export function prepareScan(
  { object, cut, rows }: ScanArguments,
  context: CommandContext,
): { table: Table; selection: Selection } {
  const table = asTable(object.object);
  const selection = {
    ...selectionOf(table.rowCount, cut, rows),
    random: () => context.random(),
    print: (text: string) => context.write('stdout', text),
  };
  return { table, selection };
}
