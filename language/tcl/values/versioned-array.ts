/** Changes beyond an array's length that are logged before a copy becomes the cheaper course. */
const SPARE_CHANGES = 16;

/** Storage that several versions of an array share. It holds the newest, and how to undo it. */
export class Storage<Item> {
  changes: { readonly index: number; readonly was: Item }[] | undefined = undefined;

  constructor(readonly items: Item[]) {}
}

/**
 * An array that never seems to change, yet gives a changed version of itself in constant time:
 * the new version takes over the storage, and an older one copies it only if it is used again.
 * That makes `lappend`, `lset` and `dict set` cheap without counting references.
 */
export abstract class VersionedArray<Item> {
  readonly length: number;
  private changeCount: number;

  constructor(private storage: Storage<Item>) {
    this.length = storage.items.length;
    this.changeCount = storage.changes?.length ?? 0;
  }

  /** This version's storage. Its items stay valid only until the next script runs. */
  protected current(): Storage<Item> {
    const { items, changes } = this.storage;
    if (items.length !== this.length || (changes && changes.length !== this.changeCount)) {
      this.restore();
    }
    return this.storage;
  }

  protected isLogFull(): boolean {
    return this.changeCount > this.length + SPARE_CHANGES;
  }

  /** Gives the storage for a version in which one item differs. */
  protected overwrite(index: number, item: Item): Storage<Item> {
    const storage = this.current();
    (storage.changes ??= []).push({ index, was: storage.items[index] });
    storage.items[index] = item;
    return storage;
  }

  /** Gives the storage for a version that lacks the last item. */
  protected shorten(): Storage<Item> {
    const last = this.length - 1;
    const storage = this.overwrite(last, this.current().items[last]);
    storage.items.pop();
    return storage;
  }

  private restore(): void {
    const { items, changes = [] } = this.storage;
    const own = items.slice(0, this.length);
    for (let at = changes.length - 1; at >= this.changeCount; at--) {
      if (changes[at].index < this.length) own[changes[at].index] = changes[at].was;
    }
    this.storage = new Storage(own);
    this.changeCount = 0;
  }
}
