import type { Item, Store } from '../../objects/store';
import type { CommandContext } from '../context';

interface FolderUids {
  readonly items: Map<number, Item>;
  /** Absent when it has to be worked out again. */
  largest?: number;
}

/**
 * Finds items by folder and uid. Changes made through this class keep it up to date;
 * any other change of the store has it rebuilt at the next look-up.
 */
export class UidIndex {
  private readonly store: Store;
  private readonly folders = new Map<string, FolderUids>();
  private knownRevision = -1;

  constructor({ store }: CommandContext) {
    this.store = store;
  }

  find(folder: string, uid: number): Item | undefined {
    this.refresh();
    return this.folders.get(folder)?.items.get(uid);
  }

  /** One above the largest uid in exactly this folder, and at least 1. */
  nextUid(folder: string): number {
    this.refresh();
    const uids = this.folders.get(folder);
    if (!uids) return 1;
    uids.largest ??= [...uids.items.keys()].reduce((largest, uid) => Math.max(largest, uid), 0);
    return uids.largest + 1;
  }

  add: Store['add'] = (object, placement) => {
    this.refresh();
    const item = this.store.add(object, placement);
    this.enter(item);
    this.knownRevision = this.store.revision;
    return item;
  };

  update: Store['update'] = (item, change) => {
    this.refresh();
    this.leave(item);
    this.store.update(item, change);
    this.enter(item);
    this.knownRevision = this.store.revision;
  };

  remove(item: Item): void {
    this.refresh();
    this.leave(item);
    this.store.remove(item);
    this.knownRevision = this.store.revision;
  }

  private refresh(): void {
    if (this.knownRevision === this.store.revision) return;
    this.folders.clear();
    for (const item of this.store.items()) this.enter(item);
    this.knownRevision = this.store.revision;
  }

  private enter(item: Item): void {
    if (item.uid === 0) return;
    const uids = this.folders.get(item.folder) ?? { items: new Map(), largest: 0 };
    this.folders.set(item.folder, uids);
    uids.items.set(item.uid, item);
    if (uids.largest !== undefined) uids.largest = Math.max(uids.largest, item.uid);
  }

  private leave(item: Item): void {
    const uids = this.folders.get(item.folder);
    if (uids?.items.get(item.uid) !== item) return;
    uids.items.delete(item.uid);
    if (uids.largest === item.uid) uids.largest = undefined;
  }
}
