import type { Parameter } from '../../../../language/command';
import { UserError } from '../../../../language/errors';
import { parameter } from '../../../../language/parameters';
import { categoryOfFolder, ROOT } from '../../../objects/paths';
import type { Item } from '../../../objects/store';
import type { StoredObject } from '../../../objects/stored-object';
import type { CommandContext } from '../../context';
import { hsxCommands } from '../../declare';
import { itemsInCategories, requireCategory } from '../categories';
import { printBins, withHistogram } from '../examples';
import { addItem, requireFreeUid, type ItemNames } from '../new-item';
import { canBeSummed, sumOfObjects } from '../sum-objects';
import { UidIndex } from '../uid-index';

const command = hsxCommands('Arithmetic on histograms');

interface Sum {
  readonly names: ItemNames;
  readonly object: StoredObject;
  /** The operand whose place the sum takes, when it goes into that operand's own category. */
  readonly replaced?: Item;
}

export function topCategory(description: string): Parameter<string, CommandContext> {
  return parameter({ role: 'folder', description }, (word, { store }: CommandContext) => {
    const folder = requireCategory(word.text(), store);
    if (folder === ROOT) throw new UserError('the top level cannot be used here');
    return folder;
  });
}

/** Nothing, after a warning, if the item has no partner that it adds up with. */
function sumWith(
  item: Item,
  partnerFolder: string,
  resultFolder: string,
  context: CommandContext,
): Sum[] {
  const { uid, title } = item;
  const partner = context.state(UidIndex).find(partnerFolder, uid);
  try {
    if (!partner) throw new UserError(`"${categoryOfFolder(partnerFolder)}" has no uid ${uid}`);
    const object = sumOfObjects(item.object, partner.object, context);
    const replaced = [item, partner].find(({ folder }) => folder === resultFolder);
    return [{ names: { uid, title, category: resultFolder }, object, replaced }];
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    context.notice(`"${title}" is left out of the sum: ${error.message}`);
    return [];
  }
}

/** Adds up the items that have the same uid and the same place below two folders. */
export function sumCategories(
  context: CommandContext,
  folder1: string,
  folder2: string,
  resultFolder: string,
): void {
  const sums = itemsInCategories(context.store, { folder: folder1, withSubfolders: true })
    .filter(({ uid, object }) => uid !== 0 && canBeSummed(object))
    .flatMap((item) => {
      context.safePoint();
      const below = item.folder.slice(folder1.length);
      return sumWith(item, folder2 + below, resultFolder + below, context);
    });
  if (sums.length === 0) context.notice('the two categories have nothing to add up');
  for (const { names, replaced } of sums) if (!replaced) requireFreeUid(context, names);
  for (const { names, object, replaced } of sums) {
    if (replaced) context.state(UidIndex).update(replaced, { object });
    else addItem(context, names, object);
  }
}

const sumCategory = command({
  name: 'hs::sum_category',
  summary: 'Adds up the histograms and ntuples that two trees of categories have in common.',
  details:
    'Items are paired by their uid and their place below the top category; those without a uid are passed over. Overflows and entries add up too, and ntuples are joined end to end. An item without a fitting partner is left out, with a warning.',
  example: withHistogram(
    1,
    'hs::copy_hist $h 1 Energy Later',
    'hs::sum_category Demo Later Both',
    printBins(1, '[hs::id 1 Both]'),
  ),
  parameters: {
    category1: topCategory('The top of one tree.'),
    category2: topCategory('The top of the other.'),
    result_category: topCategory('The top of the tree of sums, which may be one of the two.'),
  },
  run: ({ category1, category2, result_category }, context) =>
    sumCategories(context, category1, category2, result_category),
});

export const summingCommands = [sumCategory];
