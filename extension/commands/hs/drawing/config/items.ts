/** How a block says which item it is about. */
import { UserError } from '../../../../../language/errors';
import { integer, text } from '../../../../../language/parameters';
import { didYouMean } from '../../../../../language/suggest';
import { categoryOfFolder, folderOfCategory } from '../../../../objects/paths';
import type { Item } from '../../../../objects/store';
import type { CommandContext } from '../../../context';
import { itemById } from '../../../parameters';
import { UidIndex } from '../../uid-index';
import { LooseItems } from '../loose-items';
import type { Block, Entry } from './syntax';

/** One that the running script made comes before those of earlier runs. */
function itemTitled(title: string, folder: string, context: CommandContext): Item | undefined {
  const found = context.store.itemsIn(folder).filter((item) => item.title === title);
  return found.find(({ id }) => id >= context.firstIdOfRun) ?? found[0];
}

/** HBOOK ids are not kept, so one is taken for the uid that a converted histogram has. */
export function itemOf(block: Block): Item {
  const { context } = block;
  if (block.has('ItemID')) return block.require('ItemID', itemById(''));
  const category = block.text('Category')?.trim() ?? '';
  const folder = folderOfCategory(category);
  const uid = block.get('UID', integer('')) || block.get('HbookID', integer(''));
  if (uid) {
    const item = context.state(UidIndex).find(folder, uid);
    if (item) return item;
    throw new UserError(`the category "${category}" has no item with the uid ${uid}`);
  }
  if (!block.has('Title')) throw new UserError('one of the keys UID, HbookID and Title is needed');
  const title = block.require('Title', text('')).trim();
  const item = itemTitled(title, folder, context);
  if (item) return item;
  const titles = context.store.itemsIn(folder).map((each) => each.title);
  throw new UserError(
    `the category "${category}" has no item titled "${title}"${didYouMean(title, titles)}`,
  );
}

export function itemEntries(shown: Item, context: CommandContext): Entry[] {
  const item = context.state(LooseItems).inStore(shown);
  const { id, uid, title, folder } = item;
  const category: Entry = ['Category', categoryOfFolder(folder) || undefined];
  if (uid !== 0) return [category, ['UID', uid]];
  const isFound = itemTitled(title.trim(), folder, context) === item;
  return isFound ? [category, ['Title', title]] : [['ItemID', id]];
}
