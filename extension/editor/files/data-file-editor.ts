import path from 'node:path';
import * as vscode from 'vscode';
import { causeOf, UserError } from '../../../language/errors';
import type { EngineEvent, ItemSummary, OpenedFile } from '../../engine/protocol';
import type { ReadOptions } from '../../formats/format';
import type { Activity } from '../activity';
import type { EngineConnection } from '../engine-connection';
import { notify, reportingFaults } from '../notifications';
import type { PlotWindows } from '../plots/plot-windows';
import { hasPlot } from '../plots/show-commands';
import { Throttle } from '../throttle';
import type { ObjectTree } from '../tree/object-tree';
import { loadPage, type Page } from '../webview-page';
import { faultPage, openingPage, overviewPage } from './overview';
import { askForOptions, type Reading } from './reader-options';

export const DATA_FILE_EDITOR = 'tartan.dataFile';
const REDRAW_MILLISECONDS = 1000;
/** Text files have these endings too: Haskell's, for one. */
const SHARED_ENDING = /\.(hs|db)$/i;

interface FileTab {
  readonly uri: vscode.Uri;
  readonly panel: vscode.WebviewPanel;
  readonly closed: vscode.CancellationToken;
  reading?: Reading;
  /** Present while the tab shows an overview. */
  overview?: OpenedFile;
}

function concerns(event: EngineEvent, { overview }: FileTab): boolean {
  if (event.type !== 'items' || !overview) return false;
  const ids = new Set([...event.removed, ...event.changed.map(({ id }) => id)]);
  return overview.itemIds.some((id) => ids.has(id));
}

function isText({ known }: Reading): boolean {
  return Object.hasOwn(known, 'encoding');
}

async function reopenAsText({ uri, panel }: FileTab): Promise<void> {
  await vscode.commands.executeCommand('vscode.openWith', uri, 'default', panel.viewColumn);
  panel.dispose();
}

function isImage({ kind, dimension = 0 }: ItemSummary): boolean {
  return kind === 'sky-map' || (kind === 'array' && dimension >= 2);
}

/** The first image, or else the only object, if there is no choice to make. */
function itemToShowAtOnce(items: readonly ItemSummary[]): ItemSummary | undefined {
  return items.find(isImage) ?? (items.length === 1 ? items.find(hasPlot) : undefined);
}

/** The tab of a data file. It shows the file's image, or else an overview of its objects. */
export class DataFileEditor implements vscode.CustomReadonlyEditorProvider {
  private readonly tabs = new Set<FileTab>();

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
  resolveCustomEditor({ uri }: vscode.CustomDocument, panel: vscode.WebviewPanel): void {
    const closing = new vscode.CancellationTokenSource();
    const tab: FileTab = { uri, panel, closed: closing.token };
    const redrawing = new Throttle(REDRAW_MILLISECONDS, () => this.showOverview(tab));
    const subscriptions = vscode.Disposable.from(
      redrawing,
      this.engine.onDidReset(() => panel.dispose()),
      this.engine.onEvent((event) => concerns(event, tab) && redrawing.request()),
    );
    this.tabs.add(tab);
    panel.onDidDispose(() => {
      closing.cancel();
      subscriptions.dispose();
      this.tabs.delete(tab);
    });
    void this.fill(tab);
  }

  /** Reads the file of a tab again. The user is asked for the options unless they are given. */
  async readWith(file: string, given?: ReadOptions): Promise<void> {
    const tab = [...this.tabs].find(({ uri }) => uri.fsPath === file);
    const options = tab?.reading && (given ?? (await askForOptions(tab.reading)));
    if (tab && options) await this.fill(tab, options);
  }

  private async fill(tab: FileTab, options?: ReadOptions): Promise<void> {
    const file = tab.uri.fsPath;
    tab.overview = undefined;
    this.show(tab, openingPage(file));
    tab.reading = { file, known: {}, options: options ?? {} };
    try {
      if (tab.uri.scheme !== 'file') throw new UserError('it is not a file on disk');
      tab.reading = { ...tab.reading, known: await this.engine.request('readOptionsOf', file) };
      if (SHARED_ENDING.test(file) && isText(tab.reading)) return await reopenAsText(tab);
      const request = this.engine.request('openFile', file, options);
      const opened = await this.activity.track(`Opening ${path.basename(file)}`, request);
      tab.reading = { ...tab.reading, options: opened.options ?? {} };
      await this.present(tab, opened);
    } catch (error) {
      this.show(tab, faultPage(tab.reading, causeOf(error)));
    }
  }

  private async present(tab: FileTab, opened: OpenedFile): Promise<void> {
    const items = this.itemsOf(opened);
    if (items.length === 0) throw new UserError(['it holds no data', ...opened.notices].join('\n'));
    if (tab.closed.isCancellationRequested) return;
    const picture = itemToShowAtOnce(items);
    void this.tree.reveal(picture ?? items[0]);
    if (picture && (await this.draw(picture, tab))) {
      if (opened.notices.length > 0) notify('warning', opened.notices.join('\n'));
      return;
    }
    tab.overview = opened;
    this.showOverview(tab);
  }

  private itemsOf({ itemIds }: OpenedFile): ItemSummary[] {
    return itemIds.flatMap((id) => this.tree.catalogue.item(id) ?? []);
  }

  private showOverview(tab: FileTab): void {
    const { overview, reading } = tab;
    if (!overview || !reading) return;
    this.show(tab, overviewPage(reading, this.itemsOf(overview), overview.notices));
  }

  private show({ panel, closed }: FileTab, page: Page): void {
    if (!closed.isCancellationRequested) loadPage(panel.webview, this.extensionUri, page);
  }

  private draw(item: ItemSummary, { panel, closed }: FileTab): Promise<true | undefined> {
    return reportingFaults(async () => {
      await this.plots.showItemIn(panel, item.id, closed);
      return true as const;
    });
  }
}
