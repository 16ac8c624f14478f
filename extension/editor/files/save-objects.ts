import path from 'node:path';
import * as vscode from 'vscode';
import { UserError } from '../../../language/errors';
import type { ItemSummary, WritableFormat } from '../../engine/protocol';
import { isWithin, joinPath, nameFrom, OLD } from '../../objects/paths';
import type { TartanEditor } from '../activate';
import { confirm, withoutIcons } from '../notifications';
import { workspaceFolder } from '../scripts/script-documents';
import type { Catalogue } from '../tree/catalogue';
import { joinDetails } from '../tree/labels';
import type { TreeNode } from '../tree/rows';

/** It holds every kind of object without loss. */
const OWN_EXTENSION = '.tartan';

function itemsUnder(nodes: readonly TreeNode[], catalogue: Catalogue): ItemSummary[] {
  const covers = (node: TreeNode, { id, folder, kind }: ItemSummary): boolean => {
    if (node.type === 'folder') return isWithin(folder, node.path) && kind !== 'opaque';
    return (node.type === 'item' ? node : node.table).item.id === id;
  };
  return catalogue.all().filter((item) => nodes.some((node) => covers(node, item)));
}

/** All are ticked at first, but for those that have been replaced or hold no data. */
async function chooseItems(
  items: readonly ItemSummary[],
): Promise<readonly ItemSummary[] | undefined> {
  if (items.length < 2) return items;
  const rows = items.map((item) => ({
    item,
    label: withoutIcons(joinPath(item.folder, item.name)),
    description: withoutIcons(joinDetails(item.noun, item.size)),
    picked: item.folder !== OLD && item.kind !== 'opaque',
  }));
  const chosen = await vscode.window.showQuickPick(rows, {
    title: 'Objects to save',
    canPickMany: true,
    ignoreFocusOut: true,
  });
  return chosen?.map(({ item }) => item);
}

async function chooseFile(
  stem: string,
  formats: readonly WritableFormat[],
): Promise<string | undefined> {
  const isOwn = ({ extensions }: WritableFormat): number =>
    Number(extensions.includes(OWN_EXTENSION));
  const filters = formats
    .toSorted((first, second) => isOwn(second) - isOwn(first))
    .map(({ name, extensions }) => [name, extensions.map((each) => each.slice(1))] as const);
  // The dialog of a remote window adds an extension to any name that the first filter lacks.
  const every = [...new Set(filters.flatMap(([, extensions]) => extensions)), 'gz'];
  const chosen = await vscode.window.showSaveDialog({
    title: 'Save Objects (the extension chooses the format)',
    defaultUri: vscode.Uri.file(path.join(workspaceFolder(), stem + OWN_EXTENSION)),
    filters: { 'Any format that Tartan writes': every, ...Object.fromEntries(filters) },
  });
  return chosen?.fsPath;
}

/** Saves the objects of these rows of the tree, or else asks which. */
export async function saveObjects(
  { engine, activity, tree }: TartanEditor,
  nodes: readonly TreeNode[],
): Promise<void> {
  const { catalogue } = tree;
  const items =
    nodes.length > 0 ? itemsUnder(nodes, catalogue) : await chooseItems(catalogue.all());
  if (!items) return;
  if (items.length === 0) throw new UserError('there are no objects to save');
  const stem = items.length === 1 ? nameFrom(items[0].name) : 'objects';
  const file = await chooseFile(stem, await engine.request('writableFormats'));
  if (!file) return;
  const name = path.basename(file);
  const ids = items.map(({ id }) => id);
  await activity.track(`Saving ${name}`, engine.request('saveItems', file, ids));
  confirm(`Saved ${name}`);
}
