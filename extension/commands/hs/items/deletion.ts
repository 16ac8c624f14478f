import { listOf, repeated } from '../../../../language/parameters';
import type { CommandContext } from '../../context';
import { hsxCommands } from '../../declare';
import { categoryPattern, itemsInCategories } from '../categories';
import { withHistogram } from '../examples';
import { possibleItem, type PossibleItem } from '../possible-item';
import { removeEmptyFolders, removeItem } from '../remove-items';

const command = hsxCommands('Copying, resetting and deleting items');

const COUNT_ITEMS = 'puts [hs::num_items]';

function deleteOrWarn({ id, item }: PossibleItem, context: CommandContext): void {
  if (item) removeItem(context, item);
  else context.notice(`no item has the id ${id}, so nothing was deleted`);
}

const deleteOne = command({
  name: 'hs::delete',
  summary: 'Deletes an item. It is only a warning if there is none with that id.',
  example: withHistogram(1, 'hs::delete $h', 'puts [hs::type $h]'),
  parameters: { id: possibleItem('The item.') },
  run: ({ id }, context) => deleteOrWarn(id, context),
});

const deleteItems = command({
  name: 'hs::delete_items',
  summary: 'Deletes the items in any number of lists of ids.',
  example: withHistogram(1, 'hs::delete_items [hs::list_items "" Demo 1]', COUNT_ITEMS),
  parameters: { id_list: repeated(listOf(possibleItem('Ids of items.'))) },
  run({ id_list }, context) {
    for (const each of id_list.flat()) deleteOrWarn(each, context);
  },
});

const deleteCategory = command({
  name: 'hs::delete_category',
  summary: 'Deletes all items of a category.',
  example: withHistogram(1, 'hs::delete_category Demo/...', COUNT_ITEMS),
  parameters: { category: categoryPattern('The category.') },
  run({ category }, context) {
    for (const item of itemsInCategories(context.store, category)) removeItem(context, item);
    removeEmptyFolders(context, category);
  },
});

export const deletionCommands = [deleteOne, deleteItems, deleteCategory];
