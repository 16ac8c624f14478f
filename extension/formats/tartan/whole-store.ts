/** Saves a store and brings it back with the same folders, names, titles and uids. */
import type { Monitor } from '../../compute/monitor';
import { categoryOfFolder, folderOfCategory } from '../../objects/paths';
import type { Item, Store } from '../../objects/store';
import { formatOf, openSource } from '..';
import { writeAtomically } from '../byte-sink';
import { FileError } from '../byte-source';
import { entriesOf } from '../load';
import { tartanFormat } from '.';
import { readContents, writeContents } from './contents';

export function saveStore(
  store: Store,
  file: string,
  monitor: Monitor,
  items: readonly Item[] = store.items(),
): void {
  const contents = {
    entries: entriesOf(items),
    folders: store.folders().map(categoryOfFolder),
    currentFolder: categoryOfFolder(store.currentFolder),
  };
  writeAtomically(file, (sink) => writeContents(contents, sink, monitor));
}

/** The items get new ids, in their old order. Their columns and pixels load from `file` on use. */
export function restoreStore(store: Store, file: string, monitor: Monitor): Item[] {
  const source = openSource(file, monitor);
  if (formatOf(source) !== tartanFormat) throw new FileError(`${file} is not a .tartan file`);
  const { entries, folders = [], currentFolder } = readContents(source, monitor);
  for (const folder of folders) store.makeFolder(folderOfCategory(folder));
  if (currentFolder !== undefined) store.currentFolder = folderOfCategory(currentFolder);
  return entries.map(({ object, folder = '', name, title, uid }) =>
    store.add(object, { folder: folderOfCategory(folder), name, title, uid }),
  );
}
