/** Tells text that is no table of rows and cells, and would be misread as one. */
import type { TextFile } from './text-file';

/** How the first line of each kind of document goes. */
const OPENINGS = {
  'a web page': /^<(!doctype html|html[\s>])/i,
  'XML, such as a VOTable': /^<(\?xml\s|votable[\s>])/i,
  JSON: /^(\[\s*)?\{\s*("[^"]*"\s*:|$)|^\[$/,
};

export function refuseMarkup(file: TextFile): void {
  const lines = file.records({ separator: ',', quote: '', comment: '' });
  let first = '';
  while (first === '' && lines.nextRawLine()) first = lines.rawText().trim();
  const kind = Object.entries(OPENINGS).find(([, opening]) => opening.test(first))?.[0];
  if (kind === undefined) return;
  throw file.damaged(
    lines.line,
    `this is ${kind}, which Tartan does not read; get the data as CSV or FITS, or use -separator to read it as rows`,
  );
}
