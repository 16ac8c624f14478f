import * as vscode from 'vscode';
import { causeOf } from '../../../language/errors';
import type {
  FromTablePanel,
  Reply,
  ToHeaderPanel,
  ToTablePanel,
} from '../../../webview/data/messages';
import type { EngineEvent, ItemSummary } from '../../engine/protocol';
import type { Activity } from '../activity';
import { Disposable } from '../disposable';
import type { EngineConnection } from '../engine-connection';
import { reportingFaults, wasStopped } from '../notifications';
import type { PlotWindows } from '../plots/plot-windows';
import { Throttle } from '../throttle';
import { loadPage } from '../webview-page';
import type { ViewKind } from './view-commands';

/** A view follows an object that is being filled this often. */
const UPDATE_MILLISECONDS = 250;

interface View {
  readonly kind: ViewKind;
  readonly itemId: number;
  readonly tab: vscode.WebviewPanel;
  readonly updating: Throttle;
  /** The object has changed since the page was last told. */
  isBehind?: boolean;
}

function titleOf(kind: ViewKind, { name }: ItemSummary): string {
  return `${name} (${kind})`;
}

function replyTo<Value>(request: Promise<Value>): Promise<Reply<Value>> {
  return request.then(
    (value) => ({ value }),
    (error: unknown) => ({ fault: wasStopped(error) ? 'Stopped.' : causeOf(error) }),
  );
}

/** The tabs that show an object's rows or its header. */
export class DataViews extends Disposable {
  private readonly views = new Set<View>();

  constructor(
    private readonly engine: EngineConnection,
    private readonly activity: Activity,
    private readonly plots: PlotWindows,
    private readonly extensionUri: vscode.Uri,
  ) {
    super();
    this.own(engine.onEvent((event) => this.follow(event)));
    this.own(engine.onDidReset(() => this.closeAll()));
    this.own({ dispose: () => this.closeAll() });
  }

  show(kind: ViewKind, item: ItemSummary): void {
    const open = [...this.views].find((view) => view.kind === kind && view.itemId === item.id);
    if (open) return open.tab.reveal();
    const tab = vscode.window.createWebviewPanel(
      `tartan.${kind}`,
      titleOf(kind, item),
      vscode.ViewColumn.Active,
      { retainContextWhenHidden: true }, // Keeps the place in the table, and the search.
    );
    const updating = new Throttle(UPDATE_MILLISECONDS, () => this.update(view));
    const view: View = { kind, itemId: item.id, tab, updating };
    this.views.add(view);
    tab.iconPath = vscode.Uri.joinPath(this.extensionUri, 'media/tartan.svg');
    tab.webview.onDidReceiveMessage((message: FromTablePanel) =>
      reportingFaults(() => this.answer(view, message)),
    );
    tab.onDidChangeViewState(() => this.catchUp(view));
    tab.onDidDispose(() => {
      this.views.delete(view);
      updating.dispose();
    });
    const page = { script: `dist/${kind}.panel.js`, styleSheet: `dist/${kind}.panel.css` };
    loadPage(tab.webview, this.extensionUri, page);
  }

  private follow(event: EngineEvent): void {
    if (event.type !== 'items') return;
    for (const view of this.views) {
      const changed = event.changed.find(({ id }) => id === view.itemId);
      if (changed) {
        view.tab.title = titleOf(view.kind, changed);
        view.isBehind = true;
        this.catchUp(view);
      }
      if (event.removed.includes(view.itemId)) view.tab.dispose();
    }
  }

  /** A hidden tab is sent nothing. */
  private catchUp(view: View): void {
    if (view.isBehind && view.tab.visible) view.updating.request();
  }

  private async update(view: View): Promise<void> {
    const { engine } = this;
    view.isBehind = false;
    if (view.kind === 'header') {
      this.post(view, {
        type: 'header',
        reply: await replyTo(this.insist(() => engine.request('headerLines', view.itemId))),
      });
    } else {
      this.post(view, {
        type: 'shape',
        reply: await replyTo(this.insist(() => engine.request('tableShape', view.itemId))),
      });
    }
  }

  private async answer(view: View, message: FromTablePanel): Promise<void> {
    const { engine, activity } = this;
    const { itemId } = view;
    switch (message.type) {
      case 'ready':
        return this.update(view);
      case 'cells': {
        const request = this.insist(() => engine.request('tableCells', itemId, message.range));
        return this.post(view, { type: 'cells', reply: await replyTo(request) });
      }
      case 'statistics': {
        const request = engine.request('columnStatistics', itemId, message.column);
        const reply = await replyTo(activity.track('Statistics', request));
        return this.post(view, { ...message, reply });
      }
      case 'histogram':
        return this.plots.showColumn(itemId, message.name);
    }
  }

  /** Stop ends every request, though it is not meant for those that only fill a view. */
  private insist<Value>(request: () => Promise<Value>): Promise<Value> {
    return request().catch((error: unknown) => {
      if (wasStopped(error) && this.engine.isStarted) return request();
      throw error;
    });
  }

  private post(view: View, message: ToTablePanel | ToHeaderPanel): void {
    if (this.views.has(view)) void view.tab.webview.postMessage(message);
  }

  private closeAll(): void {
    for (const { tab } of this.views) tab.dispose();
  }
}
