/** Opening and saving files of any format. */
import { UserError } from '../../../language/errors';
import { listOf, optional, text } from '../../../language/parameters';
import { asInteger } from '../../../language/word';
import { allReadOptions, writeFile } from '../../formats';
import {
  addToFolder,
  addUnderName,
  baseName,
  entriesByName,
  entriesOf,
  loadEntries,
} from '../../formats/load';
import { resolvePath, ROOT } from '../../objects/paths';
import { hsxCommands, picCommands } from '../declare';
import { filePath, itemById, requireMatching } from '../parameters';

const pic = picCommands('Files');
const hsx = hsxCommands('Files');

export const READ_OPTIONS = Object.fromEntries(
  Object.entries(allReadOptions()).map(([name, description]) => [
    name,
    optional(text(description)),
  ]),
);

const open = pic({
  name: 'open',
  summary: 'Opens a data file of any format that Tartan reads.',
  details:
    'One object takes the name; several go in a folder of that name. Columns and pixels are read when they are first used.',
  parameters: {
    file: filePath('The data file.'),
    name: optional(text("What to call it; by default, the file's name without its extension.")),
  },
  options: READ_OPTIONS,
  example: 'echo2file points.csv x,y\necho2file points.csv 1,2.5\nopen points.csv\nprint points',
  run({ file, name, ...options }, context) {
    addUnderName(context.store, loadEntries(file, options, context), name ?? baseName(file));
  },
});

const save = pic({
  name: 'save',
  summary: "Saves objects in the format that the file's name ends in.",
  parameters: {
    pattern: text('The name of an object, or a pattern with * and ?.', 'object'),
    file: filePath('The file to write.'),
  },
  example: 'newh1d mass 60 120 30\nsave mass mass.fits',
  run({ pattern, file }, context) {
    writeFile(file, entriesByName(requireMatching(pattern, context.store)), context);
  },
});

const tartanOpen = hsx({
  name: 'tartan::open',
  summary: 'Opens a data file of any format that Tartan reads, and gives the ids of its objects.',
  parameters: {
    file: filePath('The data file.'),
    category: optional(
      text("Where the objects go; by default, the file's name without its extension.", 'folder'),
    ),
  },
  options: READ_OPTIONS,
  example: [
    'set channel [open points.csv w]',
    'puts $channel "x,y\\n1,2.5\\n2,4.5"',
    'close $channel',
    'puts [hs::num_entries [tartan::open points.csv]]',
  ].join('\n'),
  run({ file, category, ...options }, context) {
    const folder = resolvePath(ROOT, category ?? baseName(file));
    const items = addToFolder(context.store, loadEntries(file, options, context), folder);
    return items.filter(({ object }) => object.kind !== 'opaque').map(({ id }) => asInteger(id));
  },
});

const tartanSave = hsx({
  name: 'tartan::save',
  summary: "Saves items in the format that the file's name ends in.",
  parameters: { ids: listOf(itemById('The items to save.')), file: filePath('The file to write.') },
  example: 'tartan::save [hs::create_1d_hist 1 Mass Demo GeV Events 30 60 120] mass.fits',
  run({ ids, file }, context) {
    if (ids.length === 0) {
      throw new UserError('ids: the list is empty, so there is nothing to save');
    }
    writeFile(file, entriesOf(ids), context);
  },
});

export const openAndSaveCommands = [open, save, tartanOpen, tartanSave];
