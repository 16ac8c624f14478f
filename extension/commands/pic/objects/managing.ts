/** Copying, moving and deleting objects. */
import { UserError } from '../../../../language/errors';
import { repeated, text } from '../../../../language/parameters';
import { didYouMean } from '../../../../language/suggest';
import { PERMANENT_FOLDERS, splitPath } from '../../../objects/paths';
import type { Item, Store } from '../../../objects/store';
import { nounFor } from '../../../objects/stored-object';
import type { CommandContext, TartanCommand } from '../../context';
import { picCommands } from '../../declare';
import { isPattern, itemByName, requireMatching } from '../../parameters';
import { requireFolder } from './folders';

const declare = picCommands('Objects');

const TRANSFER = {
  object: text('The name of an object, or a pattern with * and ?.', 'object'),
  more: repeated(text('Further objects, if the target is a directory.', 'object')),
  target: text('A new name, or a directory.', 'folder'),
};

interface Place {
  readonly folder: string;
  readonly name: string;
}

/** In `cp h tmp` the last word is a new name: a permanent directory needs a slash to be meant. */
function namesFolder(target: string, store: Store): boolean {
  if (target.endsWith('/')) return true;
  const folder = store.resolveFolder(target);
  const isBareWord = !/[/.]/.test(target);
  return store.hasFolder(folder) && !(isBareWord && PERMANENT_FOLDERS.includes(folder));
}

/** Pairs each object with where it goes. Every fault is found here, before anything changes. */
function planTransfer(patterns: readonly string[], target: string, store: Store): [Item, Place][] {
  const items = [...new Set(patterns.flatMap((pattern) => requireMatching(pattern, store)))];
  if (items.length === 1 && !namesFolder(target, store)) {
    return [[items[0], splitPath(store.resolve(target))]];
  }
  const folder = requireFolder(store, target);
  return items.map((item) => [item, { folder, name: item.name }]);
}

/** A title that only repeated the name follows it. */
function titleAt({ name, title }: Item, place: Place): string {
  return title === name ? place.name : title;
}

function move(store: Store, item: Item, place: Place): void {
  const isUidTaken = store
    .itemsIn(place.folder)
    .some(({ id, uid, name }) => uid === item.uid && id !== item.id && name !== place.name);
  store.update(item, { ...place, title: titleAt(item, place), uid: isUidTaken ? 0 : item.uid });
}

const cp = declare({
  name: 'cp',
  summary: 'Copies an object under a new name, or objects into a directory.',
  parameters: TRANSFER,
  example: 'newh1d mass 60 120 30\ncp mass backup',
  run({ object, more, target }, { store }) {
    const copies = planTransfer([object, ...more], target, store).map(([item, place]) => {
      if (!('clone' in item.object)) {
        throw new UserError(`a ${nounFor(item.object)} cannot be copied`);
      }
      return { copy: item.object.clone(), placement: { ...place, title: titleAt(item, place) } };
    });
    for (const { copy, placement } of copies) store.add(copy, placement);
  },
});

const mv = declare({
  name: 'mv',
  summary: 'Renames an object, or moves objects into a directory.',
  parameters: TRANSFER,
  example: 'newh1d mass 60 120 30\nmkdir signal\nmv mass signal',
  run({ object, more, target }, { store }) {
    for (const [item, place] of planTransfer([object, ...more], target, store)) {
      move(store, item, place);
    }
  },
});

const rename = declare({
  name: 'rename',
  summary: 'Gives an object a new name.',
  parameters: {
    object: itemByName('The object.'),
    name: text('The new name, which may be a path.'),
  },
  example: 'newh1d h 60 120 30\nrename h mass',
  run: ({ object, name }, { store }) => move(store, object, splitPath(store.resolve(name))),
});

function deleteMatching(command: string, pattern: string, context: CommandContext): void {
  const { store } = context;
  const items = store.matching(pattern);
  for (const item of items) store.remove(item);
  if (items.length > 0 || isPattern(pattern)) return;
  const names = store.itemsIn(store.currentFolder).map(({ name }) => name);
  context.notice(`${command}: there is no object "${pattern}"${didYouMean(pattern, names)}`);
}

function deletionCommand(name: string): TartanCommand {
  return declare({
    name,
    summary: 'Deletes objects. A name that does not exist is only a warning.',
    parameters: {
      object: TRANSFER.object,
      more: repeated(text('Further names or patterns.', 'object')),
    },
    example: `newh1d mass 60 120 30\n${name} m*`,
    run({ object, more }, context) {
      for (const pattern of [object, ...more]) deleteMatching(name, pattern, context);
    },
  });
}

export const managingCommands = [cp, mv, rename, ...['del', 'rm', 'delobjs'].map(deletionCommand)];
