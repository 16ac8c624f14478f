/** Finds the object that Show Table or Show Header is meant for. */
import * as vscode from 'vscode';
import { UserError } from '../../../language/errors';
import { hasRows, type ItemSummary } from '../../engine/protocol';
import { joinPath, OLD } from '../../objects/paths';
import { withoutIcons } from '../notifications';
import type { Catalogue } from '../tree/catalogue';
import { joinDetails } from '../tree/labels';
import type { TreeNode } from '../tree/rows';

export type ViewKind = 'table' | 'header';

export const VIEW_COMMANDS: Readonly<Record<ViewKind, string>> = {
  table: 'tartan.showTable',
  header: 'tartan.showHeader',
};

const TITLES: Readonly<Record<ViewKind, string>> = { table: 'Show table', header: 'Show header' };

/** A link gives an item's id, the tree its node, a tab's button its file, and the palette nothing. */
export type ViewTarget = number | TreeNode | vscode.Uri | undefined;

export function viewsOf(item: ItemSummary): ViewKind[] {
  const kinds: ViewKind[] = ['table', 'header'];
  return kinds.filter((kind) => (kind === 'table' ? hasRows(item.kind) : item.hasHeader));
}

export function viewCommand(kind: ViewKind, { id }: ItemSummary): vscode.Command {
  return { command: VIEW_COMMANDS[kind], title: TITLES[kind], arguments: [id] };
}

function candidatesFor(target: ViewTarget, catalogue: Catalogue): ItemSummary[] {
  const items = catalogue.all();
  if (typeof target === 'number') return items.filter(({ id }) => id === target);
  const current = items.filter(({ folder }) => folder !== OLD);
  if (target instanceof vscode.Uri) return current.filter(({ file }) => file === target.fsPath);
  return target?.type === 'item' ? [target.item] : current;
}

export async function chooseItem(
  kind: ViewKind,
  target: ViewTarget,
  catalogue: Catalogue,
): Promise<ItemSummary | undefined> {
  const items = candidatesFor(target, catalogue).filter((item) => viewsOf(item).includes(kind));
  if (items.length === 0) throw new UserError(`there is no ${kind} to show`);
  if (items.length === 1) return items[0];
  const rows = items.map((item) => ({
    item,
    label: withoutIcons(joinPath(item.folder, item.name)),
    description: withoutIcons(joinDetails(item.noun, item.size)),
  }));
  return (await vscode.window.showQuickPick(rows, { title: `Show the ${kind} of` }))?.item;
}
