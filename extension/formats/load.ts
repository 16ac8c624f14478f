/** Puts the objects of a file into the store, and takes them from it again. */
import fs from 'node:fs';
import path from 'node:path';
import type { Monitor } from '../compute/monitor';
import { categoryOfFolder, joinPath, nameFrom, OLD, splitPath } from '../objects/paths';
import type { Item, Origin, Store } from '../objects/store';
import { readFile } from '.';
import type { FileEntry, Format, ReadOptions } from './format';

export interface LoadedEntry extends FileEntry {
  readonly origin: Origin;
}

/** What a file's objects are called when the user gives no name: `m13` for `data/m13.fits.gz`. */
export function baseName(file: string): string {
  const name = path.basename(file).replace(/\.(gz|fz)$/i, '');
  return nameFrom(path.parse(name).name, 'data');
}

/**
 * A lone object behind an empty primary HDU counts as that object alone. It inherits the header
 * keywords that it lacks.
 */
function withoutWrapper(entries: LoadedEntry[]): LoadedEntry[] {
  if (entries.length !== 2) return entries;
  const [{ object: wrapper }, { object }] = entries;
  if (wrapper.kind !== 'opaque' || wrapper.headerValue('SIMPLE') === undefined) return entries;
  const own = new Set(object.header.map(({ key }) => key));
  object.header = [...object.header, ...wrapper.header.filter(({ key }) => !own.has(key))];
  return entries.slice(1);
}

/** Undefined for a file that cannot be reached, whatever the cause. */
export function modificationTime(file: string): number | undefined {
  try {
    return fs.statSync(file).mtimeMs;
  } catch {
    return undefined;
  }
}

export function loadEntries(
  file: string,
  options: ReadOptions,
  monitor: Monitor,
  expected?: Format,
): LoadedEntry[] {
  const modified = modificationTime(file) ?? 0;
  const entries = readFile(file, options, monitor, expected);
  const loaded = entries.map((entry, index) => {
    const name = `${entry.folder ?? ''}/${entry.name}`;
    return {
      ...entry,
      origin: { file, name, index, modified, options, revision: entry.object.revision },
    };
  });
  return withoutWrapper(loaded);
}

function storedFormOf({
  storedAs,
  origin,
}: LoadedEntry): Pick<Item, 'object' | 'origin'> | undefined {
  return (
    storedAs && {
      object: storedAs,
      origin: { ...origin, isStoredForm: true, revision: storedAs.revision },
    }
  );
}

function addEntry(store: Store, entry: LoadedEntry, folder: string, name: string): Item {
  const { object, storedAs, uid, origin } = entry;
  // A sky map is made of one column. If its table has more, the table is offered beside it.
  if (object.kind === 'sky-map' && storedAs?.kind === 'table' && storedAs.columns.length > 1) {
    store.add(storedAs, { folder, name: `${name}_table`, origin: storedFormOf(entry)?.origin });
  }
  return store.add(object, { folder, name, title: entry.title || entry.name || name, uid, origin });
}

/** Adds entries below `folder`, under their own names and folders. Those of an earlier opening go to `/old`. */
export function addToFolder(store: Store, entries: readonly LoadedEntry[], folder: string): Item[] {
  const uses = new Map<string, number>();
  return entries.map((entry) => {
    const { file, index } = entry.origin;
    const unnamed = entries.length === 1 ? baseName(file) : `${baseName(file)}${index}`;
    const name = nameFrom(entry.name || (entry.title ?? ''), unnamed);
    const target = (entry.folder ?? '')
      .split('/')
      .filter((part) => !/^\.{0,2}$/.test(part))
      .reduce(joinPath, folder);
    const use = (uses.get(joinPath(target, name)) ?? 0) + 1;
    uses.set(joinPath(target, name), use);
    const unique = use === 1 ? name : `${name}_${use}`;
    if (use > 1) uses.set(joinPath(target, unique), 1);
    return addEntry(store, entry, target, unique);
  });
}

/** One object takes the name; several go in a folder of that name. */
export function addUnderName(store: Store, entries: readonly LoadedEntry[], name: string): Item[] {
  if (entries.length !== 1) return addToFolder(store, entries, store.resolveFolder(name));
  const place = splitPath(store.resolve(name));
  return [addEntry(store, entries[0], place.folder, place.name)];
}

/** The items that still come from `file`, leaving out those that have been replaced. */
export function itemsFrom(store: Store, file: string): Item[] {
  return store.items().filter((item) => item.origin?.file === file && item.folder !== OLD);
}

/**
 * Brings the items of a file up to date if it has been rewritten. They keep their ids and names,
 * so that their plots follow. An item that has been changed since, or is no longer in the file, stays as it is.
 */
export function refreshItems(store: Store, file: string, monitor: Monitor): void {
  const modified = modificationTime(file);
  const readings = new Map<ReadOptions, LoadedEntry[]>();
  for (const item of itemsFrom(store, file)) {
    const { origin } = item;
    if (!origin || modified === undefined || origin.modified === modified) continue;
    if (item.object.revision !== origin.revision) continue;
    const entries = readings.get(origin.options) ?? loadEntries(file, origin.options, monitor);
    readings.set(origin.options, entries);
    const successor = successorOf(origin, entries);
    const fresh = successor && origin.isStoredForm ? storedFormOf(successor) : successor;
    if (fresh && !store.holding(fresh.object)) {
      store.update(item, { object: fresh.object, origin: fresh.origin });
    }
  }
}

/** Objects may have moved in the rewritten file, so the name counts for more than the position. */
function successorOf(origin: Origin, entries: readonly LoadedEntry[]): LoadedEntry | undefined {
  const namesakes = entries.filter((entry) => entry.origin.name === origin.name);
  return namesakes.find((entry) => entry.origin.index === origin.index) ?? namesakes[0];
}

/** Items as the entries of a file, each in its own category. */
export function entriesOf(items: readonly Item[]): FileEntry[] {
  return items.map(({ name, title, uid, object, folder }) => {
    return { name, title, uid, object, folder: categoryOfFolder(folder) || undefined };
  });
}

/** Like `entriesOf`, but items that all share one folder are saved under their bare names. */
export function entriesByName(items: readonly Item[]): FileEntry[] {
  const entries = entriesOf(items);
  if (entries.some(({ folder }) => folder !== entries[0].folder)) return entries;
  return entries.map((entry) => ({ ...entry, folder: undefined }));
}
