/** The nodes of the tree, and how each looks. */
import * as vscode from 'vscode';
import type { ItemSummary } from '../../engine/protocol';
import { isPlainNumeric, type ColumnInfo } from '../../objects/column';
import { joinPath, OLD, splitPath } from '../../objects/paths';
import type { ObjectKind } from '../../objects/stored-object';
import { showColumnCommand, showItemCommand } from '../plots/show-commands';
import { viewCommand, viewsOf } from '../views/view-commands';
import { distinctTitle, joinDetails, typeOfColumn } from './labels';

export interface FolderNode {
  readonly type: 'folder';
  readonly path: string;
}

export interface ItemNode {
  readonly type: 'item';
  item: ItemSummary;
}

export interface ColumnNode {
  readonly type: 'column';
  readonly table: ItemNode;
  readonly position: number;
  readonly column: ColumnInfo;
}

export type TreeNode = FolderNode | ItemNode | ColumnNode;

const { None, Collapsed, Expanded } = vscode.TreeItemCollapsibleState;

const ICONS: Readonly<Record<ObjectKind, string>> = {
  histogram: 'graph',
  profile: 'graph-scatter',
  table: 'table',
  array: 'graph-line',
  'sky-map': 'globe',
  control: 'settings',
  indicator: 'dashboard',
  trigger: 'zap',
  group: 'layers',
  opaque: 'question',
};

function iconOfItem({ kind, dimension = 1 }: ItemSummary): string {
  if (kind === 'array' && dimension > 1) return 'file-media';
  if (kind === 'histogram' && dimension > 1) return 'symbol-numeric';
  return ICONS[kind];
}

function iconOfColumn(column: ColumnInfo): string {
  if (column.type === 'string') return 'symbol-text';
  return isPlainNumeric(column) ? 'symbol-field' : 'symbol-array';
}

function folderRow({ path }: FolderNode): vscode.TreeItem {
  return {
    id: `folder ${path}`,
    label: splitPath(path).name,
    tooltip: path,
    iconPath: new vscode.ThemeIcon('symbol-folder'),
    collapsibleState: path === OLD ? Collapsed : Expanded,
    contextValue: 'folder',
  };
}

/** The header is all that there is to see of an object without data. */
function headerCommandOf(item: ItemSummary): vscode.Command | undefined {
  return item.kind === 'opaque' && item.hasHeader ? viewCommand('header', item) : undefined;
}

function itemRow({ item }: ItemNode): vscode.TreeItem {
  return {
    id: `item ${item.id}`,
    label: item.name,
    description: joinDetails(item.size, distinctTitle(item)),
    iconPath: new vscode.ThemeIcon(iconOfItem(item)),
    collapsibleState: item.columns?.length ? Collapsed : None,
    contextValue: ['item', ...viewsOf(item).map((kind) => `with-${kind}`)].join(' '),
    command: showItemCommand(item) ?? headerCommandOf(item),
  };
}

function columnRow({ table, position, column }: ColumnNode): vscode.TreeItem {
  const description = joinDetails(typeOfColumn(column), column.unit);
  return {
    id: `column ${table.item.id} ${position}`,
    label: column.name,
    description,
    tooltip: joinDetails(column.name, description),
    iconPath: new vscode.ThemeIcon(iconOfColumn(column)),
    contextValue: 'column',
    command: showColumnCommand(table.item, column),
  };
}

export function rowFor(node: TreeNode): vscode.TreeItem {
  switch (node.type) {
    case 'folder':
      return folderRow(node);
    case 'item':
      return itemRow(node);
    case 'column':
      return columnRow(node);
  }
}

export function tooltipFor(item: ItemSummary): string {
  const place = joinDetails(joinPath(item.folder, item.name), `id ${item.id}`);
  const lines = [distinctTitle(item), joinDetails(item.noun, item.size), place, item.file];
  return lines.filter(Boolean).join('\n');
}
