import path from 'node:path';
import * as vscode from 'vscode';
import { causeOf, UserError } from '../../../language/errors';
import type { ItemSummary } from '../../engine/protocol';
import type { Activity } from '../activity';
import type { EngineConnection } from '../engine-connection';
import { reportingFaults } from '../notifications';
import type { PlotWindows } from '../plots/plot-windows';
import { hasPlot } from '../plots/show-commands';
import type { ObjectTree } from '../tree/object-tree';
import { loadPage, type Page } from '../webview-page';
import { noticePage, overviewPage } from './overview';

export const DATA_FILE_EDITOR = 'tartan.dataFile';

function isImage({ kind, dimension = 0 }: ItemSummary): boolean {
  return kind === 'sky-map' || (kind === 'array' && dimension >= 2);
}

/** The first image, or else the only object, if there is no choice to make. */
function itemToShowAtOnce(items: readonly ItemSummary[]): ItemSummary | undefined {
  return items.find(isImage) ?? (items.length === 1 ? items.find(hasPlot) : undefined);
}

/** The tab of a data file. It shows the file's image, or else an overview of its objects. */
export class DataFileEditor implements vscode.CustomReadonlyEditorProvider {
  constructor(
    private readonly engine: EngineConnection,
    private readonly activity: Activity,
    private readonly tree: ObjectTree,
    private readonly plots: PlotWindows,
    private readonly extensionUri: vscode.Uri,
  ) {}

  openCustomDocument(uri: vscode.Uri): vscode.CustomDocument {
    // The objects outlive the tab: scripts and other plots may be using them.
    return { uri, dispose: () => undefined };
  }

  /** Returns at once, since VS Code shows nothing in the tab until then. */
  resolveCustomEditor({ uri }: vscode.CustomDocument, tab: vscode.WebviewPanel): void {
    const closing = new vscode.CancellationTokenSource();
    const onReset = this.engine.onDidReset(() => tab.dispose());
    tab.onDidDispose(() => {
      closing.cancel();
      onReset.dispose();
    });
    void this.fill(tab, uri, closing.token);
  }

  private async fill(
    tab: vscode.WebviewPanel,
    uri: vscode.Uri,
    closed: vscode.CancellationToken,
  ): Promise<void> {
    const name = path.basename(uri.fsPath);
    const show = (page: Page): void => {
      if (!closed.isCancellationRequested) loadPage(tab.webview, this.extensionUri, page);
    };
    show(noticePage(name, 'Opening…', 'status'));
    try {
      const items = await this.open(uri);
      if (closed.isCancellationRequested) return;
      const picture = itemToShowAtOnce(items);
      void this.tree.reveal(picture ?? items[0]);
      const isDrawn = picture && (await this.draw(picture, tab, closed));
      if (!isDrawn) show(overviewPage(name, items));
    } catch (error) {
      show(noticePage(name, `Tartan cannot open this file: ${causeOf(error)}`, 'alert'));
    }
  }

  private async open(uri: vscode.Uri): Promise<ItemSummary[]> {
    if (uri.scheme !== 'file') throw new UserError('it is not a file on disk');
    const title = `Opening ${path.basename(uri.fsPath)}`;
    const ids = await this.activity.track(title, this.engine.request('openFile', uri.fsPath));
    const items = ids.flatMap((id) => this.tree.catalogue.item(id) ?? []);
    if (items.length === 0) throw new UserError('it holds no data');
    return items;
  }

  private draw(
    item: ItemSummary,
    tab: vscode.WebviewPanel,
    closed: vscode.CancellationToken,
  ): Promise<true | undefined> {
    return reportingFaults(async () => {
      await this.plots.showItemIn(tab, item.id, closed);
      return true as const;
    });
  }
}
