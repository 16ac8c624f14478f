/** piapp's commands for FITS files. */
import { UserError } from '../../../language/errors';
import { optional, parameter, text } from '../../../language/parameters';
import { didYouMean } from '../../../language/suggest';
import { TextWord } from '../../../language/word';
import { writeFile } from '../../formats';
import { fitsFormat } from '../../formats/fits';
import {
  addUnderName,
  baseName,
  entriesByName,
  loadEntries,
  type LoadedEntry,
} from '../../formats/load';
import { nounFor } from '../../objects/stored-object';
import type { CommandContext, TartanCommand } from '../context';
import { picCommands } from '../declare';
import { filePath, requireMatching } from '../parameters';

const pic = picCommands('Files');

const FILE = filePath('The FITS file.');
const NAME = optional(text("What to call it; by default, the file's name without its extension."));
const HDU = optional(
  text(
    'The EXTNAME of the HDU, or its number, the primary being 1; by default, the first that suits.',
  ),
);
const OUTPUT = filePath(
  'The file to write. A ! in front is allowed; an old file is replaced in any case.',
);

function readCommand(commandName: string): TartanCommand {
  return pic({
    name: commandName,
    summary: 'Opens a FITS file.',
    details: 'One object takes the name; several go in a folder of that name.',
    parameters: { file: FILE, name: NAME },
    example: `newh1d mass 60 120 30\nwritefits mass z.fits\n${commandName} z.fits\nprint z`,
    run({ file, name }, context) {
      addUnderName(
        context.store,
        loadEntries(file, {}, context, fitsFormat),
        name ?? baseName(file),
      );
    },
  });
}

function writeCommand(commandName: string): TartanCommand {
  return pic({
    name: commandName,
    summary:
      'Saves arrays, tables, sky maps, histograms and profiles in a FITS file, an HDU for each.',
    parameters: {
      pattern: text('The name of an object, or a pattern with * and ?.', 'object'),
      file: parameter(OUTPUT, (word, context: CommandContext) =>
        OUTPUT.read([new TextWord(word.text().replace(/^!/, ''))], context),
      ),
    },
    example: `newh1d mass 60 120 30\n${commandName} mass !mass.fits`,
    run({ pattern, file }, context) {
      writeFile(file, entriesByName(requireMatching(pattern, context.store)), context, fitsFormat);
    },
  });
}

function entryAt(entries: readonly LoadedEntry[], file: string, hdu: string): LoadedEntry {
  const found = /^\d+$/.test(hdu)
    ? entries.find(({ origin }) => origin.index + 1 === Number(hdu))
    : entries.find(({ name }) => name.toUpperCase() === hdu.toUpperCase());
  if (found) return found;
  const hint =
    didYouMean(
      hdu,
      entries.map(({ name }) => name),
    ) || '; here the primary HDU is 1';
  throw new UserError(`${file} has no data in HDU "${hdu}"${hint}`);
}

function oneHduCommand(
  commandName: string,
  kind: 'array' | 'table',
  summary: string,
  exampleObject: string,
): TartanCommand {
  const noun = kind === 'array' ? 'image' : 'table';
  return pic({
    name: commandName,
    summary,
    parameters: { file: FILE, hdu: HDU, name: NAME },
    example: `${exampleObject}\nwritefits data saved.fits\n${commandName} saved.fits\nprint saved`,
    run({ file, hdu, name }, context) {
      const entries = loadEntries(file, { map: 'none' }, context, fitsFormat);
      const entry =
        hdu === undefined
          ? entries.find(({ object }) => object.kind === kind)
          : entryAt(entries, file, hdu);
      if (!entry) throw new UserError(`${file} holds no ${noun}`);
      if (entry.object.kind !== kind) {
        throw new UserError(`HDU "${hdu}" of ${file} holds no ${noun} (${nounFor(entry.object)})`);
      }
      addUnderName(context.store, [entry], name ?? baseName(file));
    },
  });
}

const A_TABLE = 'echo2file data.csv x,y\necho2file data.csv 1,2.5\nopen data.csv';
const A_MATRIX = 'echo2file data.txt 1 2 3\necho2file data.txt 4 5 6\nmtxfrascii data data.txt';

export const fitsCommands: readonly TartanCommand[] = [
  readCommand('readfits'),
  readCommand('openfits'),
  writeCommand('writefits'),
  writeCommand('savefits'),
  oneHduCommand('rdfitsarr', 'array', 'Opens one image of a FITS file as an array.', A_MATRIX),
  oneHduCommand(
    'swfitstable',
    'table',
    'Opens one table of a FITS file. Its columns stay in the file until they are used.',
    A_TABLE,
  ),
  oneHduCommand(
    'fitsadapt',
    'table',
    'Opens one table of a FITS file for use in expressions, as swfitstable does.',
    A_TABLE,
  ),
];
