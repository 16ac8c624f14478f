import { PERMANENT_FOLDERS, splitPath } from '../../objects/paths';
import type { Item } from '../../objects/store';
import type { CommandContext } from '../context';
import { fitsPattern, type CategoryPattern } from './categories';
import { UidIndex } from './uid-index';

export function removeItem(context: CommandContext, item: Item): void {
  context.state(UidIndex).remove(item);
}

/** A category lasts only as long as something is in it. The `.pic` current directory stays. */
export function removeEmptyFolders({ store }: CommandContext, pattern: CategoryPattern): void {
  const occupied = new Set(PERMANENT_FOLDERS);
  for (let folder of [store.currentFolder, ...store.items().map((item) => item.folder)]) {
    for (; !occupied.has(folder); folder = splitPath(folder).folder) occupied.add(folder);
  }
  for (const folder of store.folders()) {
    const isEmpty = !occupied.has(folder) && store.hasFolder(folder);
    if (isEmpty && fitsPattern(folder, pattern)) store.removeFolder(folder);
  }
}
