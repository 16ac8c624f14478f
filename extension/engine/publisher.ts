import { Stopped } from '../../language/errors';
import type { PlotContent } from '../../webview/figure/messages';
import type { PlotWindow } from '../displays/windows';
import type { Item } from '../objects/store';
import { nounFor, sizeOf, type StoredObject } from '../objects/stored-object';
import { faultOf } from './faults';
import type { EngineEvent, ItemSummary } from './protocol';
import type { Session } from './session';

function dimensionOf(object: StoredObject): number | undefined {
  if (object.kind === 'array') return object.shape.length;
  return 'axes' in object ? object.dimension : undefined;
}

function summaryOf({ id, name, title, folder, object, origin }: Item): ItemSummary {
  return {
    id,
    name,
    title,
    folder,
    kind: object.kind,
    noun: nounFor(object),
    size: sizeOf(object),
    dimension: dimensionOf(object),
    columns: object.kind === 'table' ? object.columns.map(({ info }) => info) : undefined,
    file: origin?.file,
    fileModified: origin?.modified,
    hasHeader: object.header.length > 0,
  };
}

function isCurrent(sent: SentItem | undefined, item: Item): boolean {
  return (
    sent?.object === item.object &&
    sent.revision === item.object.revision &&
    sent.name === item.name &&
    sent.title === item.title &&
    sent.folder === item.folder
  );
}

interface SentItem extends Item {
  readonly revision: number;
}

/** Tells the caller what has changed in a session since it was last told. */
export class Publisher {
  private readonly sentItems = new Map<number, SentItem>();
  private sentStoreStamp?: string;
  private readonly sentWindows = new Map<number, { stamp: string; raiseCount: number }>();

  constructor(
    private readonly session: Session,
    private readonly send: (event: EngineEvent) => void,
  ) {}

  publish(): void {
    this.publishItems();
    this.publishWindows();
  }

  private publishItems(): void {
    const { store } = this.session;
    const changed = store.items().filter((item) => !isCurrent(this.sentItems.get(item.id), item));
    const stamp = `${store.revision} ${store.currentFolder}`;
    if (changed.length === 0 && stamp === this.sentStoreStamp) return;
    const removed = [...this.sentItems.keys()].filter((id) => !store.byId(id));
    for (const id of removed) this.sentItems.delete(id);
    for (const item of changed) {
      this.sentItems.set(item.id, { ...item, revision: item.object.revision });
    }
    this.sentStoreStamp = stamp;
    this.send({
      type: 'items',
      changed: changed.map(summaryOf),
      removed,
      folders: store.folders(),
    });
  }

  private publishWindows(): void {
    const { windows } = this.session;
    for (const id of this.sentWindows.keys()) {
      if (windows.byId(id)) continue;
      this.sentWindows.delete(id);
      this.send({ type: 'window-closed', id });
    }
    for (const window of windows.all()) {
      const { id, title, raiseCount } = window;
      const stamp = `${title}\n${window.stamp()}`;
      const sent = this.sentWindows.get(id);
      const raised = sent?.raiseCount !== raiseCount;
      if (!raised && sent.stamp === stamp) continue;
      this.sentWindows.set(id, { stamp, raiseCount });
      this.send({ type: 'window', id, title, raised, content: this.contentOf(window) });
    }
  }

  private contentOf(window: PlotWindow): PlotContent {
    try {
      return { type: 'figure', figure: window.figure(this.session, 'screen') };
    } catch (error) {
      const message = error instanceof Stopped ? 'Drawing was stopped.' : faultOf(error).message;
      return { type: 'fault', message };
    }
  }
}
