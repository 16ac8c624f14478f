import { UserError } from '../../language/errors';
import { didYouMean } from '../../language/suggest';
import type { DataObject } from './data-object';
import {
  HOME,
  isWithin,
  joinPath,
  nameFrom,
  OLD,
  PERMANENT_FOLDERS,
  resolvePath,
  ROOT,
  splitPath,
  wildcardMatcher,
} from './paths';
import type { StoredObject } from './stored-object';

/** Where in which file an item came from. */
export interface Origin {
  readonly file: string;
  /** The object's path in the file. */
  readonly name: string;
  /** The position of the object among those that the file holds. */
  readonly index: number;
  /** Whether this is the form in which the file stores the object, such as a sky map's table. */
  readonly isStoredForm?: boolean;
  /** When the file was last written, in milliseconds. */
  readonly modified: number;
  /** The object's revision when it was read. */
  readonly revision: number;
  /** The reader's options, so that the file can be read again the same way. */
  readonly options: Readonly<Record<string, string | undefined>>;
}

/** A stored object with its names. Only the store changes these fields. */
export interface Item<Held extends StoredObject = StoredObject> {
  /** Given by the store, from 1 up, and never reused. */
  readonly id: number;
  /** Chosen by the user, and 0 when there is none. */
  readonly uid: number;
  readonly title: string;
  /** Unique in its folder. */
  readonly name: string;
  readonly folder: string;
  readonly object: Held;
  readonly origin?: Origin;
}

export interface Placement {
  readonly folder: string;
  /** An item that has this name moves to `/old`. Without a name, a free one is made of the title. */
  readonly name?: string;
  readonly title?: string;
  readonly uid?: number;
  readonly origin?: Origin;
}

type Writable<Type> = { -readonly [Key in keyof Type]: Type[Key] };

export function pathOf(item: Item): string {
  return joinPath(item.folder, item.name);
}

/** The one place where objects live, whichever language or file made them. */
export class Store {
  /** The `.pic` current directory. */
  currentFolder = HOME;
  /** Grows when an item or a folder is added, removed or renamed. */
  revision = 0;
  private lastId = 0;
  private readonly itemsById = new Map<number, Writable<Item>>();
  private readonly itemsByObject = new Map<DataObject, Item>();
  private readonly itemsByFolder = new Map<string, Map<string, Item>>(
    PERMANENT_FOLDERS.map((folder) => [folder, new Map()]),
  );
  /** The last number that made each path unique, so that many equal titles stay cheap. */
  private readonly lastSuffix = new Map<string, number>();

  /** The id that the next item will get. */
  get nextId(): number {
    return this.lastId + 1;
  }

  add<Held extends StoredObject>(object: Held, placement: Placement): Item<Held> {
    const { folder, uid = 0, origin } = placement;
    const name = placement.name ?? this.freeName(folder, nameFrom(placement.title ?? ''));
    requireName(name);
    const item = {
      id: ++this.lastId,
      uid,
      title: placement.title ?? name,
      name,
      folder,
      object,
      origin,
    };
    this.itemsById.set(item.id, item);
    this.link(item);
    return item;
  }

  /** Adds an object under a `.pic` name, which may be a path. */
  addAt<Held extends StoredObject>(path: string, object: Held, title?: string): Item<Held> {
    return this.add(object, { ...splitPath(this.resolve(path)), title });
  }

  /** Renames, moves or refills an item; its id stays. Without a new name, a clash is avoided. */
  update(item: Item, change: Partial<Omit<Item, 'id'>>): void {
    const stored = this.itemsById.get(item.id);
    if (!stored) throw new UserError(`"${item.name}" has been deleted`);
    if (change.name !== undefined) requireName(change.name);
    this.unlink(stored);
    Object.assign(stored, change);
    stored.name = change.name ?? this.freeName(stored.folder, item.name);
    this.link(stored);
  }

  remove(item: Item): void {
    if (this.itemsById.delete(item.id)) this.unlink(item);
  }

  byId(id: number): Item | undefined {
    return this.itemsById.get(id);
  }

  holding(object: DataObject): Item | undefined {
    return this.itemsByObject.get(object);
  }

  /** The absolute form of an item's path, which may be relative to the current folder. */
  resolve(path: string): string {
    const slash = path.lastIndexOf('/');
    const folder = this.resolveFolder(slash < 0 ? '.' : path.slice(0, slash + 1));
    return resolvePath(folder, path.slice(slash + 1));
  }

  /**
   * The absolute form of a folder's path. All of piapp's directories are at the top, so a relative
   * path starts there unless the current folder has a folder of that name.
   */
  resolveFolder(path: string): string {
    const [first] = path.split('/');
    const isNear = this.hasFolder(resolvePath(this.currentFolder, first));
    return resolvePath(isNear ? this.currentFolder : ROOT, path);
  }

  find(path: string): Item | undefined {
    const { folder, name } = splitPath(this.resolve(path));
    return this.itemsByFolder.get(folder)?.get(name);
  }

  /** Like `find`, but a wrong path is an error that offers the nearest right one. */
  require(path: string): Item {
    const item = this.find(path);
    if (item) return item;
    const { folder, name } = splitPath(this.resolve(path));
    const lead = path.slice(0, path.lastIndexOf('/') + 1);
    const neighbours = this.itemsIn(folder).map((each) => lead + each.name);
    const inside = this.itemsIn(this.resolveFolder(path)).map((each) => `${path}/${each.name}`);
    if (inside.length > 0) {
      throw new UserError(
        `"${path}" is a folder; name one of its objects, such as "${inside.at(-1)}"`,
      );
    }
    const elsewhere = this.items().findLast((each) => each.name === name && each.folder !== OLD);
    const hint = elsewhere
      ? `; did you mean "${pathOf(elsewhere)}"?`
      : didYouMean(path, neighbours);
    throw new UserError(`no object "${path}"${hint}`);
  }

  /** The items whose path fits a pattern with `*` and `?`, in order of creation. */
  matching(pattern: string): Item[] {
    const { folder, name } = splitPath(this.resolve(pattern));
    const [fitsFolder, fitsName] = [wildcardMatcher(folder), wildcardMatcher(name)];
    return this.items().filter((item) => fitsFolder(item.folder) && fitsName(item.name));
  }

  /** In order of creation. */
  items(): Item[] {
    return [...this.itemsById.values()];
  }

  itemsIn(folder: string): Item[] {
    return [...(this.itemsByFolder.get(folder)?.values() ?? [])];
  }

  folders(): string[] {
    return [...this.itemsByFolder.keys()];
  }

  hasFolder(folder: string): boolean {
    return this.itemsByFolder.has(folder);
  }

  /** Makes a folder and those above it, unless they exist. */
  makeFolder(folder: string): void {
    this.namesIn(folder);
  }

  /** Removes a folder with all that lies below it. A permanent folder is only emptied. */
  removeFolder(folder: string): void {
    for (const item of this.items()) if (isWithin(item.folder, folder)) this.remove(item);
    for (const each of this.folders()) {
      if (isWithin(each, folder) && !PERMANENT_FOLDERS.includes(each)) {
        this.itemsByFolder.delete(each);
      }
    }
    if (!this.hasFolder(this.currentFolder)) this.currentFolder = HOME;
    this.revision++;
  }

  /** `wanted` if no item of the folder has that name, else `wanted_2`, `wanted_3` and so on. */
  freeName(folder: string, wanted: string): string {
    const taken = this.itemsByFolder.get(folder);
    if (!taken?.has(wanted)) return wanted;
    const path = joinPath(folder, wanted);
    let suffix = this.lastSuffix.get(path) ?? 2;
    while (taken.has(`${wanted}_${suffix}`)) suffix++;
    this.lastSuffix.set(path, suffix);
    return `${wanted}_${suffix}`;
  }

  private namesIn(folder: string): Map<string, Item> {
    let names = this.itemsByFolder.get(folder);
    if (!names) {
      if (folder !== ROOT) this.namesIn(splitPath(folder).folder);
      this.itemsByFolder.set(folder, (names = new Map()));
      this.revision++;
    }
    return names;
  }

  private link(item: Item): void {
    const replaced = this.namesIn(item.folder).get(item.name);
    // /old keeps one earlier version of each name, so that a loop cannot fill the memory.
    if (replaced?.folder === OLD) this.remove(replaced);
    else if (replaced) this.update(replaced, { folder: OLD, name: replaced.name, uid: 0 });
    this.namesIn(item.folder).set(item.name, item);
    this.itemsByObject.set(item.object, item);
    this.revision++;
  }

  private unlink(item: Item): void {
    this.itemsByFolder.get(item.folder)?.delete(item.name);
    this.itemsByObject.delete(item.object);
    this.revision++;
  }
}

function requireName(name: string): void {
  if (name === '' || name === '.' || name === '..' || name.includes('/')) {
    throw new UserError(`"${name}" cannot be the name of an object`);
  }
}
