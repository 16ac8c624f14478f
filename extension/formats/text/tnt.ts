/** HippoDraw's ntuples: a title, labels with tabs between them, and numbers with any blanks between them. */
import { BLANKS, type TextOptions } from './options';
import type { TextFile } from './text-file';
import { looksLikeWord, unguardFormula } from './words';

function wordsOf(line: string): string[] {
  return line.trim().split(/\s+/);
}

/** For a `.tnt` file with a title and labels, the options that spare it all guessing. */
export function tntHeading(
  file: TextFile,
  options: TextOptions,
): { title: string; options: TextOptions } | undefined {
  const isOverridden = [options.separator, options.skip, options.header].some(
    (given) => given !== undefined,
  );
  if (isOverridden || !/\.tnt(\.gz)?$/i.test(file.path)) return undefined;
  const lines = file.records({ separator: BLANKS, quote: '', comment: '' });
  const [title, labels, firstRow] = [1, 2, 3].map(() =>
    lines.nextRawLine() ? lines.rawText().trim() : '',
  );
  const hasLabels = wordsOf(labels).some(looksLikeWord) && !labels.startsWith('#');
  const hasRow = firstRow === '' ? labels.includes('\t') : !wordsOf(firstRow).some(looksLikeWord);
  if (title.includes('\t') || !hasLabels || !hasRow) return undefined;
  return {
    title: unguardFormula(title),
    options: { ...options, separator: BLANKS, quote: '', skip: 1, header: true },
  };
}
