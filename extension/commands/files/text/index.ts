/** The commands of both languages that read and write plain text. */
import { boolean, listOf, optional, text } from '../../../../language/parameters';
import { asInteger } from '../../../../language/word';
import { writeFile } from '../../../formats';
import { writeAtomically } from '../../../formats/byte-sink';
import type { ReadOptions } from '../../../formats/format';
import { addUnderName, entriesByName, loadEntries } from '../../../formats/load';
import { textFormat } from '../../../formats/text';
import { writePieces } from '../../../formats/text/write';
import type { TartanCommand } from '../../context';
import { hsxCommands, picCommands } from '../../declare';
import { filePath, itemById, itemByName } from '../../parameters';
import { appendNumberRows, appendTextRows } from './append-rows';
import { dumpLines } from './dump';

const pic = picCommands('Files');
const hsx = hsxCommands('Files');

const SOURCE = {
  file: filePath('The text file.'),
  comment: optional(
    text(
      'What begins a comment line; or a number, which is how many lines to pass over at the top.',
    ),
  ),
  separator: optional(text('The character between the cells. It is guessed if left out.')),
};

function readOptions({
  comment,
  separator,
}: {
  comment?: string;
  separator?: string;
}): ReadOptions {
  if (comment === undefined || !/^\d+$/.test(comment)) return { comment, separator };
  return { skip: Number(comment) === 0 ? undefined : comment, separator };
}

const WRITE_TWO_ROWS = 'echo2file rows.txt 1 2.5 3\necho2file rows.txt 4 5.5 6';

const ntfrascii = pic({
  name: 'ntfrascii',
  summary: 'Adds the rows of a text file to a table.',
  details:
    "Columns are matched by name if the file's header has all of the table's, and else by position.",
  parameters: { table: itemByName('The table to add to.', { kinds: ['table'] }), ...SOURCE },
  example: `${WRITE_TWO_ROWS}\nopen rows.txt twice\nntfrascii twice rows.txt\nprint twice`,
  run({ table, file, ...layout }, context) {
    appendTextRows(table.object, file, readOptions(layout), context);
  },
});

function arrayCommand(
  commandName: string,
  as: 'matrix' | 'vector',
  summary: string,
): TartanCommand {
  return pic({
    name: commandName,
    summary,
    parameters: { name: text(`The name of the new ${as}.`), ...SOURCE },
    example: `${WRITE_TWO_ROWS}\n${commandName} numbers rows.txt\nprint numbers`,
    run({ name, file, ...layout }, context) {
      addUnderName(
        context.store,
        loadEntries(file, { ...readOptions(layout), as }, context, textFormat),
        name,
      );
    },
  });
}

const arrtoascii = pic({
  name: 'arrtoascii',
  summary:
    'Writes an array as text: a line for each row of a matrix, or for each element of a vector.',
  parameters: {
    array: itemByName('The array or sky map to write.', { kinds: ['array', 'sky-map'] }),
    file: filePath(
      'The file to write. Blanks part the numbers, unless its name ends in .csv or .tsv.',
    ),
  },
  example: `${WRITE_TWO_ROWS}\nmtxfrascii numbers rows.txt\narrtoascii numbers rows.csv`,
  run({ array, file }, context) {
    writeFile(file, entriesByName([array]), context, textFormat);
  },
});

const asciiDump = hsx({
  name: 'hs::ascii_dump',
  summary: 'Writes histograms and ntuples as text for people to read, and gives their number.',
  details:
    'Each item has a few # lines, then a line for each row, or for each bin with its lower edges, content and stored errors.',
  parameters: {
    filename: text('The file to write, or stdout or stderr.', 'path'),
    ids: listOf(itemById('The items to write.', { kinds: ['histogram', 'profile', 'table'] })),
  },
  example: 'hs::ascii_dump stdout [hs::create_1d_hist 1 Mass Demo GeV Events 3 60 120]',
  run({ filename, ids }, context) {
    if (filename === 'stdout' || filename === 'stderr') {
      for (const line of dumpLines(ids)) {
        context.safePoint();
        context.write(filename, line);
      }
    } else {
      writeAtomically(context.resolveFile(filename), (sink) =>
        writePieces(sink, context, dumpLines(ids)),
      );
    }
    return asInteger(ids.length);
  },
});

const importNtupleData = hsx({
  name: 'hs::import_ntuple_data',
  summary: 'Adds lines of numbers from a text file to an ntuple, and gives the number of new rows.',
  parameters: {
    filename: filePath(
      'A file with blanks between its numbers. Empty lines and # lines are passed over.',
    ),
    id: itemById('The ntuple to add to.', { kinds: ['table'] }),
    strict_columns: optional(
      boolean(
        'Whether each line must have a number for each variable. If not, long lines are cut and short ones filled with 0.',
      ),
      true,
    ),
  },
  example: [
    'set channel [open rows.txt w]',
    'puts $channel "1 2.5\\n2 4.5"',
    'close $channel',
    'puts [hs::import_ntuple_data rows.txt [tartan::open rows.txt]]',
  ].join('\n'),
  run: ({ filename, id, strict_columns: isStrict }, context) =>
    asInteger(appendNumberRows(id.object, filename, isStrict, context)),
});

export const textCommands: readonly TartanCommand[] = [
  ntfrascii,
  arrayCommand(
    'mtxfrascii',
    'matrix',
    'Makes a matrix of doubles from a text file, a row from each line.',
  ),
  arrayCommand(
    'vecfrascii',
    'vector',
    'Makes a vector of doubles from all the numbers in a text file.',
  ),
  arrtoascii,
  asciiDump,
  importNtupleData,
];
