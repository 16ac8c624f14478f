/** How `hs` commands name a new item and put it in the store. */
import { UserError } from '../../../language/errors';
import { integer, parameter } from '../../../language/parameters';
import { asInteger, type IntegerResult } from '../../../language/word';
import { categoryOfFolder, OLD } from '../../objects/paths';
import type { Item } from '../../objects/store';
import type { StoredObject } from '../../objects/stored-object';
import type { CommandContext } from '../context';
import { targetCategory } from './categories';
import { UidIndex } from './uid-index';

export interface ItemNames {
  /** 0 stands for none, so any number of items may have it. */
  readonly uid: number;
  readonly title: string;
  /** The folder, as `NEW_ITEM.category` gives it: `/A/B`. */
  readonly category: string;
}

/** Files keep a uid in 32 bits. */
const UID_RANGE = { min: -(2 ** 31), max: 2 ** 31 - 1 };

/** The parameters `uid title category`, to be spread into a declaration. */
export const NEW_ITEM = {
  uid: integer('A number of your choice, unique in the category; 0 for none.', UID_RANGE),
  title: parameter({ role: 'text', description: 'The title of the item.' }, (word) =>
    word.text().trim(),
  ),
  category: targetCategory('The folder of the item, such as Run/Muons; "" is the top level.'),
};

/** The item of the present run that has this uid. One left by an earlier run is no obstacle. */
export function rivalFor(
  context: CommandContext,
  { uid, category }: Omit<ItemNames, 'title'>,
): Item | undefined {
  const holder = context.state(UidIndex).find(category, uid);
  return holder && holder.id >= context.firstIdOfRun ? holder : undefined;
}

/** `addItem` checks this too; call it first where making the object takes long. */
export function requireFreeUid(context: CommandContext, names: Omit<ItemNames, 'title'>): void {
  const rival = rivalFor(context, names);
  if (!rival) return;
  const category = categoryOfFolder(names.category);
  throw new UserError(`uid: ${names.uid} is taken in category "${category}" by "${rival.title}"`);
}

/** Frees a uid. What an earlier run left there moves to `/old`, so that a script can run twice. */
export function claimUid(context: CommandContext, names: Omit<ItemNames, 'title'>): void {
  requireFreeUid(context, names);
  const index = context.state(UidIndex);
  const earlier = index.find(names.category, names.uid);
  if (!earlier) return;
  const namesake = context.store.find(`${OLD}/${earlier.name}`);
  // Taking the name in /old would drop its holder, which must not befall an item that is in use.
  const name = namesake?.uid ? undefined : earlier.name;
  index.update(earlier, { folder: OLD, name, uid: 0 });
}

export function addItem<Held extends StoredObject>(
  context: CommandContext,
  names: ItemNames,
  object: Held,
): Item<Held> {
  claimUid(context, names);
  const { uid, title, category } = names;
  return context.state(UidIndex).add(object, { folder: category, title, uid });
}

/** Adds an item and gives its id, as the result of a command. */
export function bookItem(
  context: CommandContext,
  names: ItemNames,
  object: StoredObject,
): IntegerResult {
  return asInteger(addItem(context, names, object).id);
}
