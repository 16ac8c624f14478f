import { optional, text } from '../../../../language/parameters';
import { alignColumns } from '../../../../language/text-layout';
import { joinPath, ROOT, splitPath } from '../../../objects/paths';
import { pathOf, type Item, type Store } from '../../../objects/store';
import { nounFor, sizeOf } from '../../../objects/stored-object';
import type { TartanCommand } from '../../context';
import { picCommands } from '../../declare';

function itemRow(item: Item, from: string): string[] {
  const { name, title, folder, object } = item;
  return [
    folder === from ? name : pathOf(item),
    nounFor(object),
    sizeOf(object),
    title === name ? '' : title,
  ];
}

/** The folders that a relative path reaches: those in `folder`, and from the current one the top ones too. */
function folderRows(store: Store, folder: string): string[][] {
  const parents = folder === store.currentFolder ? [folder, ROOT] : [folder];
  const isListed = (each: string): boolean => {
    const hasContents = store.itemsIn(each).length > 0 || folder === splitPath(each).folder;
    return (
      each !== ROOT && each !== folder && parents.includes(splitPath(each).folder) && hasContents
    );
  };
  return store
    .folders()
    .filter(isListed)
    .map((each) => [joinPath(each, ''), 'folder']);
}

function listingRows(store: Store, pattern: string): string[][] {
  const folder = store.resolveFolder(pattern);
  if (store.hasFolder(folder) && !store.find(pattern)) {
    return [
      ...store.itemsIn(folder).map((item) => itemRow(item, folder)),
      ...folderRows(store, folder),
    ];
  }
  return store.matching(pattern).map((item) => itemRow(item, store.currentFolder));
}

function listingCommand(name: string): TartanCommand {
  return picCommands('Objects')({
    name,
    summary: 'Lists objects, with their kinds and sizes.',
    parameters: {
      pattern: optional(
        text('A folder, or a pattern with * and ?; the current folder by default.', 'folder'),
        '.',
      ),
    },
    example: `newh1d mass 60 120 30\n${name} m*`,
    run({ pattern }, context) {
      const lines = alignColumns(listingRows(context.store, pattern));
      if (lines.length === 0) context.notice(`No objects in ${context.store.resolve(pattern)}`);
      for (const line of lines) context.print(line);
    },
  });
}

export const listingCommands = ['listobjs', 'ls'].map(listingCommand);
