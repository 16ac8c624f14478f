import type { EngineEvent, ItemSummary } from '../../engine/protocol';
import { PERMANENT_FOLDERS, ROOT, splitPath } from '../../objects/paths';

export type ItemsEvent = Extract<EngineEvent, { type: 'items' }>;

const NATURAL_ORDER = new Intl.Collator('en', { numeric: true });

interface Contents {
  readonly folders: string[];
  readonly itemIds: number[];
}

const NOTHING: Contents = { folders: [], itemIds: [] };

/** The editor's copy of what the engine's store holds, kept up to date from its events. */
export class Catalogue {
  private readonly items = new Map<number, ItemSummary>();
  private folders: readonly string[] = [];
  /** Made on demand, since many events may arrive between two looks at the tree. */
  private contents?: Map<string, Contents>;

  /** Says whether anything came, went or moved, as opposed to changing in place. */
  apply({ changed, removed, folders }: ItemsEvent): boolean {
    const rearranged =
      removed.length > 0 ||
      changed.some(({ id, folder }) => this.items.get(id)?.folder !== folder) ||
      folders.length !== this.folders.length ||
      folders.some((folder, index) => folder !== this.folders[index]);
    for (const id of removed) this.items.delete(id);
    for (const item of changed) this.items.set(item.id, item);
    this.folders = folders;
    if (rearranged) this.contents = undefined;
    return rearranged;
  }

  clear(): void {
    this.apply({ type: 'items', changed: [], removed: [...this.items.keys()], folders: [] });
  }

  item(id: number): ItemSummary | undefined {
    return this.items.get(id);
  }

  /** In the order of their making. */
  all(): ItemSummary[] {
    return [...this.items.values()];
  }

  /** In natural order, without the permanent folders that are empty. */
  foldersIn(folder: string): readonly string[] {
    return this.contentsOf(folder).folders.toSorted(NATURAL_ORDER.compare);
  }

  /** In the order of their making, which for a file is its own order. */
  itemIdsIn(folder: string): readonly number[] {
    return this.contentsOf(folder).itemIds;
  }

  private contentsOf(folder: string): Contents {
    this.contents ??= this.arrange();
    return this.contents.get(folder) ?? NOTHING;
  }

  private arrange(): Map<string, Contents> {
    const arranged = new Map<string, Contents>();
    const show = (folder: string): Contents => {
      const shown = arranged.get(folder);
      if (shown) return shown;
      const contents: Contents = { folders: [], itemIds: [] };
      arranged.set(folder, contents);
      if (folder !== ROOT) show(splitPath(folder).folder).folders.push(folder);
      return contents;
    };
    for (const folder of this.folders) if (!PERMANENT_FOLDERS.includes(folder)) show(folder);
    for (const { id, folder } of this.items.values()) show(folder).itemIds.push(id);
    return arranged;
  }
}
