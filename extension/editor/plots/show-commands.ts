/** What a click on an item or a column runs, in the tree and in the overview of a file. */
import type * as vscode from 'vscode';
import type { ItemSummary } from '../../engine/protocol';
import type { ColumnInfo } from '../../objects/column';

export const SHOW_ITEM = 'tartan.showItem';
export const SHOW_COLUMN = 'tartan.showColumn';

/** A table is shown through its columns, and an object of unknown class has no picture. */
export function hasPlot({ kind }: ItemSummary): boolean {
  return kind !== 'table' && kind !== 'opaque';
}

export function showItemCommand(item: ItemSummary): vscode.Command | undefined {
  return hasPlot(item) ? { command: SHOW_ITEM, title: 'Show', arguments: [item.id] } : undefined;
}

export function showColumnCommand(table: ItemSummary, column: ColumnInfo): vscode.Command {
  return { command: SHOW_COLUMN, title: 'Show Histogram', arguments: [table.id, column.name] };
}
