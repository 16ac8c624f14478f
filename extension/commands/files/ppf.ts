/** piapp's commands for its own file format. */
import { UserError } from '../../../language/errors';
import { flag, repeated, text } from '../../../language/parameters';
import { didYouMean } from '../../../language/suggest';
import { writeFile } from '../../formats';
import { addToFolder, entriesByName, loadEntries, type LoadedEntry } from '../../formats/load';
import { ppfFormat } from '../../formats/ppf';
import type { Item } from '../../objects/store';
import type { CommandContext, TartanCommand } from '../context';
import { picCommands } from '../declare';
import { filePath, requireMatching } from '../parameters';

const pic = picCommands('Files');

const OUTPUT = filePath('The file to write.');
const TWO_OBJECTS = 'newh1d mass 60 120 30\nnewvec wave 50 sin(x/4) nodisp';

function entryCalled(name: string, entries: readonly LoadedEntry[], file: string): LoadedEntry {
  const found = entries.find((entry) => entry.name === name);
  if (found) return found;
  const names = entries.map((entry) => entry.name).filter(Boolean);
  const hint = names.length > 0 ? didYouMean(name, names) : '; its objects have no names';
  throw new UserError(`${file} has no readable object "${name}"${hint}`);
}

/** Where some objects have names, piapp reads only those. */
function namedIfAny(entries: LoadedEntry[], file: string, context: CommandContext): LoadedEntry[] {
  const named = entries.filter(({ name }) => name !== '');
  if (named.length === 0 || named.length === entries.length) return entries;
  context.notice(`${file} also holds objects without a name; openppf -s reads them all`);
  return named;
}

const openppf = pic({
  name: 'openppf',
  summary: 'Opens the objects of a PPF file in the current directory.',
  details:
    "Objects keep the names that the file gives them. If it gives none, they take the file's name, with a number from 0 when there are several.",
  parameters: {
    file: filePath('The PPF file.'),
    names: repeated(text('The objects to read; all of them by default.')),
  },
  options: { s: flag('Reads every object in sequence, and names them after the file.') },
  optionPlace: 'before',
  example: `${TWO_OBJECTS}\nsaveall both.ppf\ndelobjs *\nopenppf both.ppf wave\nprint wave`,
  run({ file, names: words, s }, context) {
    // The flag may also follow the file.
    const names = words.filter((word) => word !== '-s');
    const inSequence = s || names.length < words.length;
    if (inSequence && names.length > 0) {
      throw new UserError('-s reads every object, so it takes no name');
    }
    const entries = loadEntries(file, {}, context, ppfFormat);
    const chosen = [...new Set(names)].map((name) => entryCalled(name, entries, file));
    if (entries.length === 0) throw new UserError(`${file} holds no object that can be read`);
    const { store } = context;
    if (inSequence) {
      addToFolder(
        store,
        entries.map((entry) => ({ ...entry, name: '' })),
        store.currentFolder,
      );
    } else {
      addToFolder(
        store,
        chosen.length > 0 ? chosen : namedIfAny(entries, file, context),
        store.currentFolder,
      );
    }
  },
});

function save(items: readonly Item[], file: string, context: CommandContext): void {
  writeFile(file, entriesByName(items), context, ppfFormat);
}

function savePatternCommand(name: string): TartanCommand {
  return pic({
    name,
    summary: 'Saves the objects that match a pattern in a PPF file, under their names.',
    parameters: {
      pattern: text('The name of an object, or a pattern with * and ?.', 'object'),
      file: OUTPUT,
    },
    example: `${TWO_OBJECTS}\n${name} m* mass.ppf`,
    run: ({ pattern, file }, context) =>
      save(requireMatching(pattern, context.store), file, context),
  });
}

const savelist = pic({
  name: 'savelist',
  summary: 'Saves the listed objects in a PPF file, under their names.',
  parameters: {
    object: text('The name of an object, or a pattern with * and ?.', 'object'),
    others: repeated(text('More of them.', 'object')),
    file: OUTPUT,
  },
  example: `${TWO_OBJECTS}\nsavelist wave mass both.ppf`,
  run({ object, others, file }, context) {
    const items = [object, ...others].flatMap((pattern) => requireMatching(pattern, context.store));
    save([...new Set(items)], file, context);
  },
});

const saveall = pic({
  name: 'saveall',
  summary: 'Saves every object of the current directory in a PPF file.',
  parameters: { file: OUTPUT },
  example: `${TWO_OBJECTS}\nsaveall both.ppf`,
  run({ file }, context) {
    const { store } = context;
    const items = store.itemsIn(store.currentFolder);
    if (items.length === 0) throw new UserError(`${store.currentFolder} holds no object to save`);
    save(items, file, context);
  },
});

export const ppfCommands: readonly TartanCommand[] = [
  openppf,
  savePatternCommand('saveppf'),
  savePatternCommand('saveobjs'),
  savelist,
  saveall,
];
