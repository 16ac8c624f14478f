import path from 'node:path';
import * as vscode from 'vscode';
import { UserError } from '../../../language/errors';
import type { EngineEvent } from '../../engine/protocol';
import type { Activity } from '../activity';
import { Disposable } from '../disposable';
import type { EngineConnection } from '../engine-connection';
import { confirm, reportingFaults } from '../notifications';
import { ExportDialog, type ExportFormat } from './export-dialog';
import { PlotPanel } from './plot-panel';

const VIEW_TYPE = 'tartan.plot';

type WindowEvent = Extract<EngineEvent, { type: 'window' }>;

function isPlotTab({ input }: vscode.Tab): boolean {
  return input instanceof vscode.TabInputWebview && input.viewType.endsWith(VIEW_TYPE);
}

/** Plots gather in one group, beside what the user is working on. */
function columnForNewPlot(): vscode.ViewColumn {
  const { all, activeTabGroup } = vscode.window.tabGroups;
  const withPlots = all.filter((group) => group.tabs.some(isPlotTab));
  const free = withPlots.find((group) => !group.isActive || group.tabs.every(isPlotTab));
  if (free) return free.viewColumn;
  const { activeTab, viewColumn } = activeTabGroup;
  return !activeTab || isPlotTab(activeTab) ? viewColumn : vscode.ViewColumn.Beside;
}

/** Keeps one panel for each of the engine's windows. */
export class PlotWindows extends Disposable {
  /** The newest state of each window, from the least to the most recently raised or clicked. */
  private readonly windows = new Map<number, WindowEvent>();
  private readonly panels = new Map<number, PlotPanel>();
  /** Closed by the user; updates that were already on their way must not open them again. */
  private readonly closing = new Set<number>();
  /** While a file's tab waits for its window, a new window may be that one, so it gets no tab yet. */
  private waitingTabs = 0;
  private readonly dialog = new ExportDialog();

  constructor(
    private readonly engine: EngineConnection,
    private readonly activity: Activity,
    private readonly extensionUri: vscode.Uri,
  ) {
    super();
    this.own(engine.onEvent((event) => this.receive(event)));
    this.own(engine.onDidReset(() => this.forgetAll()));
    this.own({ dispose: () => this.forgetAll() });
  }

  get all(): readonly WindowEvent[] {
    return [...this.windows.values()];
  }

  async showItem(itemId: number): Promise<void> {
    await this.activity.track('Drawing', this.engine.request('showItem', itemId));
  }

  async showColumn(itemId: number, column: string): Promise<void> {
    const request = this.engine.request('showColumn', itemId, column);
    await this.activity.track(`Histogram of ${column}`, request);
  }

  /** Shows an item in a tab that exists already, unless that tab is closed meanwhile. */
  async showItemIn(
    tab: vscode.WebviewPanel,
    itemId: number,
    tabClosed: vscode.CancellationToken,
  ): Promise<void> {
    this.waitingTabs++;
    try {
      const id = await this.activity.track('Drawing', this.engine.request('showItem', itemId));
      if (tabClosed.isCancellationRequested) {
        if (!this.panels.has(id)) this.close(id);
        return;
      }
      this.panels.get(id)?.dispose();
      this.attach(id, tab);
    } finally {
      this.waitingTabs--;
      this.openMissingPanels();
    }
  }

  /** Exports the plot that was last raised or clicked. */
  async exportActive(format: ExportFormat): Promise<void> {
    const active = this.all.findLast(({ id }) => this.panels.get(id)?.tab.visible);
    const window = active ?? this.all.at(-1);
    if (!window) throw new UserError('there is no plot to export');
    await this.export(window.id, format);
  }

  private async export(id: number, format: ExportFormat): Promise<void> {
    const title = this.windows.get(id)?.title ?? '';
    const file = await this.dialog.chooseFile(title, format);
    if (!file) return;
    const name = path.basename(file);
    await this.activity.track(`Exporting ${name}`, this.engine.request('exportWindow', id, file));
    confirm(`Exported ${name}`);
  }

  private receive(event: EngineEvent): void {
    if (event.type === 'window-closed') this.forget(event.id);
    if (event.type !== 'window' || this.closing.has(event.id)) return;
    this.windows.set(event.id, event);
    if (event.raised) this.markActive(event.id);
    const panel = this.panels.get(event.id);
    if (!panel) {
      this.openMissingPanels();
      return;
    }
    if (panel.tab.viewType === VIEW_TYPE) panel.tab.title = event.title;
    panel.show(event.content);
    if (event.raised) panel.raise();
  }

  private openMissingPanels(): void {
    if (this.waitingTabs > 0) return;
    for (const { id, title } of this.all.filter(({ id }) => !this.panels.has(id))) {
      const placement = { viewColumn: columnForNewPlot(), preserveFocus: true };
      const tab = vscode.window.createWebviewPanel(VIEW_TYPE, title, placement);
      tab.iconPath = vscode.Uri.joinPath(this.extensionUri, 'media/tartan.svg');
      this.attach(id, tab);
    }
  }

  private attach(id: number, tab: vscode.WebviewPanel): void {
    const panel = new PlotPanel(tab, this.extensionUri, {
      message: (message) =>
        reportingFaults(() =>
          message.type === 'view'
            ? this.engine.request('changeView', id, message.action)
            : this.export(id, message.format),
        ),
      activated: () => this.markActive(id),
      closedByUser: () => this.close(id),
    });
    this.panels.set(id, panel);
    const window = this.windows.get(id);
    if (window) panel.show(window.content);
    this.publishState();
  }

  private markActive(id: number): void {
    const window = this.windows.get(id);
    if (!window) return;
    this.windows.delete(id);
    this.windows.set(id, window);
  }

  private close(id: number): void {
    this.forget(id);
    this.closing.add(id);
    void reportingFaults(() => this.engine.request('closeWindow', id)).then(() =>
      this.closing.delete(id),
    );
  }

  private forget(id: number): void {
    this.panels.get(id)?.dispose();
    this.panels.delete(id);
    this.windows.delete(id);
    this.publishState();
  }

  private forgetAll(): void {
    for (const { id } of this.all) this.forget(id);
  }

  private publishState(): void {
    void vscode.commands.executeCommand('setContext', 'tartan.hasPlot', this.panels.size > 0);
  }
}
