import type { FileEntry, Format } from '../format';
import { looksLikeText } from './encoding';
import { guessLayout } from './layout';
import { refuseMarkup } from './markup';
import { parseTextOptions, TEXT_OPTIONS, type TextOptions } from './options';
import { readMatrix, readVector } from './read-arrays';
import { readTable } from './read-table';
import { TextFile } from './text-file';
import { writeText } from './write';

export const textFormat: Format = {
  name: 'text',
  extensions: ['.csv', '.tsv', '.txt', '.dat', '.tnt'],
  readOptions: TEXT_OPTIONS,
  recognizes: looksLikeText,
  read(source, readOptions, monitor) {
    const options = parseTextOptions(readOptions);
    const file = new TextFile(source, options.encoding, monitor);
    if (options.separator === undefined) refuseMarkup(file);
    const entry = readEntry(file, options);
    file.noticeAssumedEncoding();
    return [entry];
  },
  write: writeText,
};

function readEntry(file: TextFile, options: TextOptions): FileEntry {
  if (options.as === 'matrix') return { name: '', object: readMatrix(file, options) };
  if (options.as === 'vector') return { name: '', object: readVector(file, options) };
  const layout = guessLayout(file, options);
  return { name: '', title: layout.title, object: readTable(file, layout, options) };
}
