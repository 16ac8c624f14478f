import type * as vscode from 'vscode';
import type { FromPlotPanel, PlotContent, ToPlotPanel } from '../../../webview/figure/messages';
import { Disposable } from '../disposable';
import { loadPage } from '../webview-page';
import { inOneBuffer } from './one-buffer';

const PLOT_PAGE = { script: 'dist/plot.panel.js', styleSheet: 'dist/plot.panel.css' };

export interface PlotPanelListener {
  /** Never rejects. */
  message(message: Exclude<FromPlotPanel, { type: 'ready' }>): Promise<unknown>;
  activated(): void;
  closedByUser(): void;
}

/** An editor tab that shows one of the engine's windows. */
export class PlotPanel extends Disposable {
  private content?: PlotContent;
  private isPageLoaded = false;
  private isClosed = false;
  /** Whether the page has yet to get the content. A hidden tab is sent nothing. */
  private isPageBehind = false;

  constructor(
    readonly tab: vscode.WebviewPanel,
    extensionUri: vscode.Uri,
    private readonly listener: PlotPanelListener,
  ) {
    super();
    this.own(tab.webview.onDidReceiveMessage((message: FromPlotPanel) => this.receive(message)));
    this.own(tab.onDidDispose(() => listener.closedByUser()));
    this.own(
      tab.onDidChangeViewState(() => {
        if (tab.active) listener.activated();
        this.catchUp();
      }),
    );
    this.own(tab);
    this.own({ dispose: () => (this.isClosed = true) });
    loadPage(tab.webview, extensionUri, PLOT_PAGE);
  }

  show(content: PlotContent): void {
    this.content = content;
    this.isPageBehind = true;
    this.catchUp();
  }

  raise(): void {
    if (!this.tab.visible) this.tab.reveal(this.tab.viewColumn, true);
  }

  private receive(message: FromPlotPanel): void {
    if (message.type !== 'ready') {
      void this.listener.message(message).then(() => this.confirm(message));
      return;
    }
    this.isPageLoaded = true;
    this.isPageBehind = true;
    this.catchUp();
  }

  private confirm({ type }: FromPlotPanel): void {
    if (type === 'view' && !this.isClosed) this.post({ type: 'view-applied' });
  }

  private post(message: ToPlotPanel): void {
    void this.tab.webview.postMessage(inOneBuffer(message));
  }

  private catchUp(): void {
    if (!this.isPageBehind || !this.isPageLoaded || !this.tab.visible || !this.content) return;
    this.isPageBehind = false;
    this.post(this.content);
  }
}
