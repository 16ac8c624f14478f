/** The `hs` commands that save and read `.hs` files. */
import { UserError } from '../../../language/errors';
import { flag, integer, listOf, optional, text } from '../../../language/parameters';
import { globMatch } from '../../../language/tcl/values/glob-match';
import { asInteger, type IntegerResult } from '../../../language/word';
import { readFile, writeFile } from '../../formats';
import type { FileEntry } from '../../formats/format';
import { histoscopeFormat } from '../../formats/histoscope';
import { withoutEmptyGroups } from '../../formats/histoscope/write';
import { obstacleFor } from '../../formats/histoscope/write-record';
import { entriesOf } from '../../formats/load';
import {
  categoryOfFolder,
  folderOfCategory,
  isWithin,
  resolvePath,
  ROOT,
} from '../../objects/paths';
import type { Item } from '../../objects/store';
import type { CommandContext } from '../context';
import { hsxCommands } from '../declare';
import { itemsInCategories, searchedCategory, targetCategory } from '../hs/categories';
import { typeOf } from '../hs/item-type';
import { sumCategories, topCategory } from '../hs/items/summing';
import { addItem, rivalFor, type ItemNames } from '../hs/new-item';
import { filePath, itemById } from '../parameters';

const declare = hsxCommands('Files');

const FILE_TO_WRITE = filePath('The .hs file to write.');
const FILE_TO_READ = filePath('A .hs file, or a data file of another format.');
const PREFIX = targetCategory('The category to put in front of those in the file; "" for none.');
const UIDS = listOf(integer('The uids to take; "" for all.'));
const FAILURE = 'After a fault it prints the cause and gives -1.';
const CLASH = 'An item whose uid is taken in its category is left out, with a warning.';
const BOOKED = 'set h [hs::create_1d_hist 1 Energy Demo GeV Events 20 0 100]';
const SAVED = `${BOOKED}\nhs::save_file run.hs`;

/** Old scripts test these commands' results rather than catch their errors. */
function countOrFailure(context: CommandContext, work: () => number): IntegerResult {
  try {
    return asInteger(work());
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    context.notice(error.message);
    return asInteger(-1);
  }
}

function saveItems(file: string, items: readonly Item[], context: CommandContext): IntegerResult {
  function canBeSaved({ title, object }: Item): boolean {
    const obstacle = obstacleFor(object);
    if (obstacle && object.kind !== 'trigger') {
      context.notice(`"${title}" is left out, as a .hs file cannot hold ${obstacle}`);
    }
    return !obstacle;
  }
  return countOrFailure(context, () => {
    const saved = withoutEmptyGroups(items.filter(canBeSaved));
    if (saved.length > 0) writeFile(file, entriesOf(saved), context, histoscopeFormat);
    return saved.length;
  });
}

/** What an entry of a file is called once it is in the store, below the folder `prefix`. */
export function namesBelow(
  prefix: string,
  { uid = 0, name, title = name, folder = '' }: FileEntry,
): ItemNames {
  // Resolving the file's category on its own keeps a ".." in it from leaving the prefix.
  return { uid, title, category: resolvePath(prefix, `.${resolvePath(ROOT, folder)}`) };
}

function addEntries(
  entries: readonly FileEntry[],
  prefix: string,
  context: CommandContext,
): number {
  let added = 0;
  for (const entry of entries) {
    const names = namesBelow(prefix, entry);
    if (rivalFor(context, names)) {
      context.notice(
        `"${names.title}" is not read: uid ${names.uid} is taken in category "${categoryOfFolder(names.category)}"`,
      );
      continue;
    }
    addItem(context, names, entry.object);
    added++;
  }
  return added;
}

function entriesIn(file: string, context: CommandContext): FileEntry[] {
  return readFile(file, {}, context).filter(({ object }) => object.kind !== 'opaque');
}

function readItems(
  file: string,
  prefix: string,
  isWanted: (entry: FileEntry) => boolean,
  context: CommandContext,
): IntegerResult {
  return countOrFailure(context, () =>
    addEntries(entriesIn(file, context).filter(isWanted), prefix, context),
  );
}

function isAmong(uids: readonly number[], uid = 0): boolean {
  return uids.length === 0 || uids.includes(uid);
}

const saveFile = declare({
  name: 'hs::save_file',
  summary: 'Saves all items but triggers in a .hs file, and gives their number.',
  details: FAILURE,
  parameters: { filename: FILE_TO_WRITE },
  example: SAVED,
  run: ({ filename }, context) => saveItems(filename, itemsInCategories(context.store), context),
});

const saveByIds = declare({
  name: 'hs::save_file_byids',
  summary: 'Saves the given items in a .hs file, and gives their number.',
  details: FAILURE,
  parameters: { filename: FILE_TO_WRITE, idlist: listOf(itemById('The items.')) },
  example: `${BOOKED}\nhs::save_file_byids run.hs [list $h]`,
  run: ({ filename, idlist }, context) => saveItems(filename, [...new Set(idlist)], context),
});

const saveByCategory = declare({
  name: 'hs::save_file_items',
  summary: 'Saves items of one category in a .hs file, and gives their number.',
  details: FAILURE,
  parameters: {
    filename: FILE_TO_WRITE,
    category: searchedCategory('The category, without those below it.'),
    uids: UIDS,
  },
  example: `${BOOKED}\nhs::save_file_items run.hs Demo ""`,
  run({ filename, category, uids }, context) {
    const items = itemsInCategories(context.store, { folder: category, withSubfolders: false });
    return saveItems(
      filename,
      items.filter(({ uid }) => isAmong(uids, uid)),
      context,
    );
  },
});

const readAll = declare({
  name: 'hs::read_file',
  summary: 'Reads all the items of a file, and gives their number.',
  details: `${CLASH} ${FAILURE}`,
  parameters: { filename: FILE_TO_READ, prefix: optional(PREFIX, ROOT) },
  example: `${SAVED}\nputs [hs::read_file run.hs Earlier]`,
  run: ({ filename, prefix }, context) => readItems(filename, prefix, () => true, context),
});

const readByCategory = declare({
  name: 'hs::read_file_items',
  summary: 'Reads the items in and below one category of a file, and gives their number.',
  details: `${CLASH} ${FAILURE}`,
  parameters: {
    filename: FILE_TO_READ,
    prefix: PREFIX,
    category: searchedCategory('The category in the file; "" for all.'),
    uids: UIDS,
  },
  example: `${SAVED}\nputs [hs::read_file_items run.hs Earlier Demo 1]`,
  run({ filename, prefix, category, uids }, context) {
    const isWanted = ({ folder = '', uid }: FileEntry): boolean =>
      isWithin(folderOfCategory(folder), category) && isAmong(uids, uid);
    return readItems(filename, prefix, isWanted, context);
  },
});

const readByTitle = declare({
  name: 'hs::read_items_bytitle',
  summary: 'Reads the items of a file whose titles fit a pattern, and gives their number.',
  details: `${CLASH} ${FAILURE}`,
  optionPlace: 'before',
  options: { nocase: flag('Ignore the case of letters.') },
  parameters: {
    filename: FILE_TO_READ,
    prefix: PREFIX,
    title_pattern: text('A pattern as for "string match".'),
    category_pattern: optional(text('The same for the category; * by default.'), '*'),
  },
  example: `${SAVED}\nputs [hs::read_items_bytitle -nocase run.hs Earlier ener*]`,
  run({ filename, prefix, title_pattern, category_pattern, nocase }, context) {
    const isWanted = ({ name, title = name, folder = '' }: FileEntry): boolean =>
      globMatch(title_pattern, title, nocase) && globMatch(category_pattern, folder, nocase);
    return readItems(filename, prefix, isWanted, context);
  },
});

const dir = declare({
  name: 'hs::dir',
  summary: 'Lists the items of a file, each as {uid category title type}.',
  parameters: { filename: FILE_TO_READ },
  example: `${SAVED}\nputs [hs::dir run.hs]`,
  run: ({ filename }, context) =>
    entriesIn(filename, context).map(({ uid = 0, folder = '', name, title = name, object }) => [
      asInteger(uid),
      folder,
      title,
      typeOf(object),
    ]),
});

const sumFile = declare({
  name: 'hs::sum_file',
  summary: "Adds a file's histograms and ntuples to those below a category.",
  details: 'Items are paired as by hs::sum_category. Those of the file are not kept.',
  parameters: {
    filename: FILE_TO_READ,
    category: topCategory('The top of the tree to add to.'),
    result_category: topCategory('The top of the tree of sums, which may be the same.'),
  },
  example: `${SAVED}\nhs::read_file run.hs Total\nhs::sum_file run.hs Total Total`,
  run({ filename, category, result_category }, context) {
    const { store } = context;
    const entries = entriesIn(filename, context);
    let scratch = '/tmp/sum_file';
    while (store.hasFolder(scratch)) scratch += '_';
    try {
      addEntries(entries, scratch, context);
      sumCategories(context, category, scratch, result_category);
    } finally {
      store.removeFolder(scratch);
    }
  },
});

export const histoscopeCommands = [
  saveFile,
  saveByIds,
  saveByCategory,
  readAll,
  readByCategory,
  readByTitle,
  dir,
  sumFile,
];
