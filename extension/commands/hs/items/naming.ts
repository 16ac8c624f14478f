import { categoryOfFolder } from '../../../objects/paths';
import type { Item } from '../../../objects/store';
import type { CommandContext } from '../../context';
import { hsxCommands } from '../../declare';
import { itemById } from '../../parameters';
import { withHistogram } from '../examples';
import { claimUid, NEW_ITEM, rivalFor } from '../new-item';
import { UidIndex } from '../uid-index';

const command = hsxCommands('Finding and naming items');

const ITEM = itemById('The item.');
const PRINT_PROPERTIES = 'puts [hs::item_properties $h]';
const ON_A_CLASH =
  'If another item has that uid in that category, nothing changes and a warning says so.';

function move(item: Item, uid: number, category: string, context: CommandContext): void {
  if (uid === item.uid && category === item.folder) return;
  const rival = rivalFor(context, { uid, category });
  if (rival) {
    const place = `uid ${uid} in category "${categoryOfFolder(category)}"`;
    context.notice(`"${item.title}" stays as it is, because "${rival.title}" has ${place}`);
    return;
  }
  claimUid(context, { uid, category });
  context.state(UidIndex).update(item, { uid, folder: category });
}

const changeTitle = command({
  name: 'hs::change_title',
  summary: 'Gives an item another title.',
  example: withHistogram(1, 'hs::change_title $h "Deposited energy"', PRINT_PROPERTIES),
  parameters: { id: ITEM, newtitle: NEW_ITEM.title },
  run: ({ id, newtitle }, context) => context.state(UidIndex).update(id, { title: newtitle }),
});

const changeUid = command({
  name: 'hs::change_uid',
  summary: 'Gives an item another uid.',
  details: ON_A_CLASH,
  example: withHistogram(1, 'hs::change_uid $h 7', PRINT_PROPERTIES),
  parameters: { id: ITEM, newuid: NEW_ITEM.uid },
  run: ({ id: item, newuid }, context) => move(item, newuid, item.folder, context),
});

const changeCategory = command({
  name: 'hs::change_category',
  summary: 'Moves an item to another category.',
  details: ON_A_CLASH,
  example: withHistogram(1, 'hs::change_category $h Demo/Kept', PRINT_PROPERTIES),
  parameters: { id: ITEM, newcategory: NEW_ITEM.category },
  run: ({ id: item, newcategory }, context) => move(item, item.uid, newcategory, context),
});

const changeBoth = command({
  name: 'hs::change_uid_and_category',
  summary: 'Moves an item to another category under another uid, in one step.',
  details: ON_A_CLASH,
  example: withHistogram(1, 'hs::change_uid_and_category $h 7 Kept', PRINT_PROPERTIES),
  parameters: { id: ITEM, new_uid: NEW_ITEM.uid, newcategory: NEW_ITEM.category },
  run: ({ id, new_uid, newcategory }, context) => move(id, new_uid, newcategory, context),
});

export const namingCommands = [changeTitle, changeUid, changeCategory, changeBoth];
