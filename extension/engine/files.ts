/** Opening, refreshing and saving files for the editor. */
import zlib from 'node:zlib';
import { UserError } from '../../language/errors';
import type { Monitor } from '../compute/monitor';
import { formatOf } from '../formats';
import { MemorySource } from '../formats/byte-source';
import { FileSource } from '../formats/file-source';
import type { ReadOptions } from '../formats/format';
import { isGzip } from '../formats/gzip';
import {
  addUnderName,
  baseName,
  itemsFrom,
  loadEntries,
  modificationTime,
  refreshItems,
} from '../formats/load';
import { FORMATS } from '../formats/registry';
import { HOME, joinPath, ROOT } from '../objects/paths';
import { pathOf, type Item, type Store } from '../objects/store';
import type { OpenedFile, WritableFormat } from './protocol';
import type { Session } from './session';

/** Enough of a file, even a gzipped one, to tell its format. */
const HEAD_BYTES = 8192;

/** A name for a clicked file that takes the place of nothing, whether it holds one object or many. */
function unusedName(store: Store, file: string): string {
  const isTaken = (name: string): boolean =>
    store.find(joinPath(HOME, name)) !== undefined || store.hasFolder(joinPath(ROOT, name));
  let name = baseName(file);
  for (let suffix = 2; isTaken(name); suffix++) name = `${baseName(file)}_${suffix}`;
  return name;
}

function itemsOpened(store: Store, file: string, monitor: Monitor, options?: ReadOptions): Item[] {
  if (!options) refreshItems(store, file, monitor);
  const open = itemsFrom(store, file);
  if (open.length > 0 && !options) return open;
  const entries = loadEntries(file, options ?? {}, monitor);
  if (open.length === 1 && entries.length === 1) {
    return addUnderName(store, entries, pathOf(open[0]));
  }
  const folder = entries.length === 1 ? HOME : ROOT;
  return addUnderName(store, entries, joinPath(folder, unusedName(store, file)));
}

export function openFile(session: Session, file: string, options?: ReadOptions): OpenedFile {
  const notices: string[] = [];
  const monitor: Monitor = {
    safePoint: () => session.safePoint(),
    progress: (label, fraction) => session.progress(label, fraction),
    notice: (message) => void notices.push(message),
  };
  const items = itemsOpened(session.store, file, monitor, options);
  return { itemIds: items.map(({ id }) => id), notices, options: items.at(0)?.origin?.options };
}

/** None for a file that cannot be read at all. */
export function readOptionsOf(file: string): Readonly<Record<string, string>> {
  try {
    const source = FileSource.open(file);
    const packed = source.read(0, Math.min(HEAD_BYTES, source.size));
    const head = isGzip(source)
      ? zlib.gunzipSync(packed, { finishFlush: zlib.constants.Z_SYNC_FLUSH })
      : packed;
    return formatOf(new MemorySource(file, head)).readOptions ?? {};
  } catch {
    return {};
  }
}

export function isUnchangedSinceRead({ object, origin }: Item): boolean {
  return origin?.revision === object.revision;
}

export function refreshFile(session: Session, file: string): void {
  const { store } = session;
  const following = (): Item[] => itemsFrom(store, file).filter(isUnchangedSinceRead);
  if (following().length === 0) return;
  const modified = modificationTime(file);
  if (modified === undefined) throw new UserError(`${file} is no longer there`);
  const outdated = (): Item[] => following().filter(({ origin }) => origin?.modified !== modified);
  // One reading fills only one of the items that stand for the same object of the file.
  for (let before = Infinity; outdated().length < before;) {
    before = outdated().length;
    refreshItems(store, file, session);
  }
  const lost = outdated().at(0);
  if (lost && modificationTime(file) === modified) {
    throw new UserError(`${file} no longer holds "${lost.name}"`);
  }
}

export function writableFormats(): WritableFormat[] {
  return FORMATS.filter(({ write }) => write).map(({ name, extensions }) => ({ name, extensions }));
}
