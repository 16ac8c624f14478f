import * as vscode from 'vscode';
import type { ItemSummary } from '../../engine/protocol';
import { ROOT, splitPath } from '../../objects/paths';
import { Disposable } from '../disposable';
import type { EngineConnection } from '../engine-connection';
import { Catalogue, type ItemsEvent } from './catalogue';
import { rowFor, tooltipFor, type ItemNode, type TreeNode } from './rows';

/** VS Code redraws a tree only after 200 ms without a change, so quicker updates would freeze it. */
const REFRESH_MILLISECONDS = 300;
/** Beyond this many changed rows, one redraw of everything is cheaper. */
const MOST_SINGLE_REFRESHES = 50;

function folderNode(path: string): TreeNode {
  return { type: 'folder', path };
}

/** The Objects view of the sidebar. */
export class ObjectTree extends Disposable implements vscode.TreeDataProvider<TreeNode> {
  readonly catalogue = new Catalogue();
  /** VS Code knows a changed row by the identity of its node. */
  private readonly itemNodes = new Map<number, ItemNode>();
  private stale: Set<ItemNode> | 'everything' = new Set();
  private refreshTimer?: NodeJS.Timeout;
  private readonly changes = this.own(new vscode.EventEmitter<TreeNode[] | undefined>());
  readonly onDidChangeTreeData = this.changes.event;
  readonly view = this.own(
    vscode.window.createTreeView('tartan.objects', {
      treeDataProvider: this as vscode.TreeDataProvider<TreeNode>,
      showCollapseAll: true,
      canSelectMany: true,
    }),
  );

  constructor(engine: EngineConnection) {
    super();
    this.own(engine.onEvent((event) => event.type === 'items' && this.apply(event)));
    this.own(engine.onDidReset(() => this.clear()));
    this.own({ dispose: () => clearTimeout(this.refreshTimer) });
  }

  getChildren(parent: TreeNode = folderNode(ROOT)): TreeNode[] {
    switch (parent.type) {
      case 'folder':
        return [
          ...this.catalogue.foldersIn(parent.path).map(folderNode),
          ...this.catalogue.itemIdsIn(parent.path).flatMap((id) => this.itemNodes.get(id) ?? []),
        ];
      case 'item':
        return (parent.item.columns ?? []).map((column, position) => ({
          type: 'column',
          table: parent,
          position,
          column,
        }));
      case 'column':
        return [];
    }
  }

  getParent(node: TreeNode): TreeNode | undefined {
    if (node.type === 'column') return node.table;
    const folder = node.type === 'item' ? node.item.folder : splitPath(node.path).folder;
    return folder === ROOT ? undefined : folderNode(folder);
  }

  getTreeItem(node: TreeNode): vscode.TreeItem {
    return rowFor(node);
  }

  resolveTreeItem(row: vscode.TreeItem, node: TreeNode): vscode.TreeItem {
    return node.type === 'item' ? { ...row, tooltip: tooltipFor(node.item) } : row;
  }

  /** Opens the view at an item, and at its columns if it has any. */
  async reveal({ id }: ItemSummary): Promise<void> {
    const node = this.itemNodes.get(id);
    if (!node) return;
    this.refresh();
    await this.view.reveal(node, { select: true, focus: false, expand: true });
  }

  private apply(event: ItemsEvent): void {
    if (this.catalogue.apply(event)) this.stale = 'everything';
    for (const id of event.removed) this.itemNodes.delete(id);
    for (const item of event.changed) {
      const node = this.itemNodes.get(item.id) ?? { type: 'item', item };
      node.item = item;
      this.itemNodes.set(item.id, node);
      if (this.stale !== 'everything') this.stale.add(node);
    }
    this.refreshTimer ??= setTimeout(() => this.refresh(), REFRESH_MILLISECONDS);
  }

  private clear(): void {
    this.catalogue.clear();
    this.itemNodes.clear();
    this.stale = 'everything';
    this.refresh();
  }

  private refresh(): void {
    clearTimeout(this.refreshTimer);
    this.refreshTimer = undefined;
    const stale = this.stale;
    this.stale = new Set();
    if (stale === 'everything' || stale.size > MOST_SINGLE_REFRESHES) this.changes.fire(undefined);
    else if (stale.size > 0) this.changes.fire([...stale]);
  }
}
