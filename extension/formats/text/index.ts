import type { Format } from '../format';
import { looksLikeText } from './encoding';
import { guessLayout } from './layout';
import { parseTextOptions, TEXT_OPTIONS } from './options';
import { readTable } from './read-table';
import { TextFile } from './text-file';

export const textFormat: Format = {
  name: 'text',
  extensions: ['.csv', '.tsv', '.txt', '.dat', '.tnt'],
  readOptions: TEXT_OPTIONS,
  recognizes: looksLikeText,
  read(source, readOptions, monitor) {
    const options = parseTextOptions(readOptions);
    const file = new TextFile(source, options.encoding, monitor);
    const layout = guessLayout(file, options);
    const object = readTable(file, layout, options);
    file.noticeAssumedEncoding();
    return [{ name: '', title: layout.title, object }];
  },
};
