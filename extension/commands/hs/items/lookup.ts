import { boolean, flag, integer, optional, text } from '../../../../language/parameters';
import { globMatch } from '../../../../language/tcl/values/glob-match';
import { asInteger, type IntegerResult } from '../../../../language/word';
import type { Item } from '../../../objects/store';
import { hsxCommands } from '../../declare';
import {
  categoryPattern,
  EVERY_CATEGORY,
  itemsInCategories,
  searchedCategory,
} from '../categories';
import { withHistogram } from '../examples';
import { UidIndex } from '../uid-index';

const command = hsxCommands('Finding and naming items');

const CATEGORY = searchedCategory('The category, without those below it.');

function idOrNone(item: Item | undefined): IntegerResult {
  return asInteger(item?.id ?? -1);
}

const numItems = command({
  name: 'hs::num_items',
  summary: 'Counts the items, apart from replaced ones in /old.',
  example: withHistogram(1, 'puts [hs::num_items]'),
  parameters: {},
  run: (_, { store }) => asInteger(itemsInCategories(store).length),
});

const id = command({
  name: 'hs::id',
  summary: 'Gives the id of the item that has a uid in a category, or -1.',
  example: withHistogram(1, 'puts [hs::title [hs::id 1 Demo]]'),
  parameters: { uid: integer('The uid.'), category: CATEGORY },
  run({ uid, category }, context) {
    if (uid !== 0) return idOrNone(context.state(UidIndex).find(category, uid));
    return idOrNone(context.store.itemsIn(category).find((item) => item.uid === 0));
  },
});

const idFromTitle = command({
  name: 'hs::id_from_title',
  summary: 'Gives the id of the first item that has a title in a category, or -1.',
  details: 'An item that the running script made comes before those of earlier runs.',
  example: withHistogram(1, 'puts [hs::uid [hs::id_from_title Energy Demo]]'),
  parameters: { title: text('The whole title.'), category: CATEGORY },
  run({ title, category }, { store, firstIdOfRun }) {
    const wanted = title.trim();
    const found = store.itemsIn(category).filter((item) => item.title === wanted);
    found.sort((first, second) => first.id - second.id);
    return idOrNone(found.find((item) => item.id >= firstIdOfRun) ?? found[0]);
  },
});

const listItems = command({
  name: 'hs::list_items',
  summary: 'Gives the ids of the items with a title, or a part of one, in order of creation.',
  example: withHistogram(1, 'foreach id [hs::list_items "" ... 1] {puts [hs::title $id]}'),
  parameters: {
    title: text('The title to look for.'),
    category: categoryPattern('Where to look.'),
    match_flag: boolean('Whether a part of the title is enough; "" then fits every item.'),
  },
  run({ title, category, match_flag }, { store }) {
    const part = title.trimStart();
    return itemsInCategories(store, category)
      .filter((item) => (match_flag ? item.title.includes(part) : item.title === title))
      .map(idOrNone);
  },
});

const lookupTitle = command({
  name: 'hs::lookup_title',
  summary: 'Gives the ids of the items whose titles fit a pattern, in order of creation.',
  example: withHistogram(1, 'puts [llength [hs::lookup_title -nocase ener*]]'),
  optionPlace: 'before',
  options: { nocase: flag('Ignore the case of letters.') },
  parameters: {
    pattern: text('A pattern as for "string match", with *, ? and [chars].'),
    category: optional(categoryPattern('Where to look; everywhere by default.'), EVERY_CATEGORY),
  },
  run: ({ pattern, category, nocase }, { store }) =>
    itemsInCategories(store, category)
      .filter(({ title }) => globMatch(pattern, title, nocase))
      .map(idOrNone),
});

const nextCategoryUid = command({
  name: 'hs::next_category_uid',
  summary: 'Gives a free uid: one above the largest in a category.',
  example: withHistogram(1, 'puts [hs::next_category_uid Demo]'),
  parameters: { category: CATEGORY },
  run: ({ category }, context) => asInteger(context.state(UidIndex).nextUid(category)),
});

export const lookupCommands = [numItems, id, idFromTitle, listItems, lookupTitle, nextCategoryUid];
