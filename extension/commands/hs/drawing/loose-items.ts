/** The tables that only plots hold: snapshots and curves. One enters the store when a script asks for it. */
import type { Item } from '../../../objects/store';
import type { Table } from '../../../objects/table';
import type { CommandContext } from '../../context';
import { UidIndex } from '../uid-index';

const NO_ID = 0;
const FOLDER = '/tmp';

export function looseItem(object: Table, title: string): Item<Table> {
  return { id: NO_ID, uid: 0, title, name: title, folder: FOLDER, object };
}

export function isLoose({ id }: Item): boolean {
  return id === NO_ID;
}

export class LooseItems {
  private readonly stored = new Map<Item, { twin: Item; script?: string }>();

  constructor(private readonly context: CommandContext) {
    context.windows.onBeginRun((running) => {
      for (const [item, { script }] of this.stored) if (script === running) this.release(item);
    });
  }

  /** The item itself, unless it is loose. */
  inStore(item: Item): Item {
    if (!isLoose(item)) return item;
    const { store, windows } = this.context;
    const index = this.context.state(UidIndex);
    const twin =
      store.holding(item.object) ??
      index.add(item.object, { folder: FOLDER, title: item.title, uid: index.nextUid(FOLDER) });
    this.stored.set(item, { twin, script: windows.runningScript });
    return twin;
  }

  release(item: Item): void {
    const twin = this.stored.get(item)?.twin;
    if (twin) this.context.store.remove(twin);
    this.stored.delete(item);
  }
}
