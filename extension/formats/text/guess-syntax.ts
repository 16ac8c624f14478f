/** Guesses the separator, the comment mark and the decimal mark. */
import { parseNumber } from './numbers';
import { BLANKS, type DecimalMark, type TextOptions } from './options';
import { labelsOf, takeSample, type Sample, type SampleRow } from './sample';
import { quoted, type TextFile } from './text-file';
import { looksLikeWord } from './words';

/** The rarer a character is inside cells, the earlier it stands, and the first wins a tie. */
const SEPARATORS = ['\t', ';', '|', ','];
/** `%` and `!` can also begin a name or a cell, so there they need a blank after them. */
const OTHER_COMMENT = /^\s*(\/\/|[%!](?=[\s%!]|$))/;
const EXCEL_SEPARATOR_LINE = /^"?sep=([\t -~])"?\s*$/i;

const DELIMITED_NAME = /\.[ct]sv(\.gz)?$/i;
const STRAY_QUOTE_WEIGHT = 0.25;

interface Candidate {
  readonly sample: Sample;
  /** How many rows have the commonest width. One with a stray quote counts for less. */
  readonly agreement: number;
  /** The part of the body's cells that are words rather than values. */
  readonly wordShare: number;
}

function judge(sample: Sample): Candidate {
  const { rows, width, body } = sample;
  const fits = (row: SampleRow): boolean =>
    row.cells.length === width || labelsOf(row, sample).length === width;
  const cells = body.slice(0, 20).flatMap((row) => row.cells);
  return {
    sample,
    agreement: rows
      .filter(fits)
      .reduce((sum, row) => sum + (row.hasStrayQuote ? STRAY_QUOTE_WEIGHT : 1), 0),
    wordShare: cells.filter(looksLikeWord).length / Math.max(1, cells.length),
  };
}

function prefersBlanks(file: TextFile, blanks: Candidate, marked: Candidate): boolean {
  if (blanks.sample.width < 2) return false;
  if (blanks.wordShare === 0 && marked.wordShare > 0 && blanks.agreement >= marked.agreement) {
    return true;
  }
  // Columns that are lined up with tabs have several between them.
  const mayBeLinedUp = marked.sample.syntax.separator === '\t' && !DELIMITED_NAME.test(file.path);
  return blanks.agreement > marked.agreement * (mayBeLinedUp ? 1 : 2);
}

/** Cells such as `NGC 1300` in the one column of a CSV file are not two cells each. */
function isOneColumn(file: TextFile, { sample, agreement, wordShare }: Candidate): boolean {
  const isCsv = DELIMITED_NAME.test(file.path);
  return sample.width < 2 || (isCsv && wordShare > 0 && agreement < sample.rows.length);
}

function sampleByBestSeparator(file: TextFile, sampleBy: (separator: string) => Sample): Sample {
  const samples = SEPARATORS.map(sampleBy);
  const [marked] = samples
    .filter(({ width }) => width > 1)
    .map(judge)
    .toSorted((one, other) => other.agreement - one.agreement || one.wordShare - other.wordShare);
  const blanks = judge(sampleBy(BLANKS));
  if (marked) return prefersBlanks(file, blanks, marked) ? blanks.sample : marked.sample;
  if (!isOneColumn(file, blanks)) return blanks.sample;
  // With one column, choose the separator that shows up a stray second cell.
  const commas = samples[SEPARATORS.indexOf(',')];
  const isNumbers = ({ cells }: SampleRow): boolean =>
    cells.length > 1 && !cells.some(looksLikeWord);
  return blanks.sample.width < 2 && blanks.sample.rows.some(isNumbers) ? blanks.sample : commas;
}

/** The start of the file, split in the way that suits it best. */
export function guessSyntax(file: TextFile, options: TextOptions): Sample {
  const { quote, skip = 0 } = options;
  const top = file.records({ separator: BLANKS, quote: '', comment: '' }, skip);
  const firstLine = top.next() ? top.rawText() : '';
  const declared = EXCEL_SEPARATOR_LINE.exec(firstLine)?.[1];
  const comment = options.comment ?? OTHER_COMMENT.exec(firstLine)?.[1] ?? '#';
  const sampleBy = (separator: string): Sample =>
    takeSample(file, { separator, quote, comment }, declared ? top.line : skip);
  const separator = options.separator ?? declared;
  if (separator) return sampleBy(separator);
  const sample = sampleByBestSeparator(file, sampleBy);
  const isCommaDecimal =
    options.decimal === ',' && sample.syntax.separator === ',' && sample.width <= 2;
  return isCommaDecimal && !sample.body.some(({ text }) => text.includes(quote))
    ? sampleBy(';')
    : sample;
}

/** `1,5` and `1.5` each tell the mark. `1,234` does not: it may be a thousand and more. */
export function guessDecimalMark(
  file: TextFile,
  rows: readonly SampleRow[],
  separator: string,
): DecimalMark {
  let points = 0;
  let commas = 0;
  let clear: { line: number; cell: string } | undefined;
  let doubtful: typeof clear;
  for (const { line, cells } of rows) {
    for (const cell of cells.filter((text) => /[.,]/.test(text))) {
      const suitsPoint = !Number.isNaN(parseNumber(cell, '.'));
      const suitsComma = !Number.isNaN(parseNumber(cell, ','));
      if (suitsPoint && !suitsComma) points++;
      if (suitsComma && !suitsPoint) {
        commas++;
        clear ??= { line, cell };
      }
      if (suitsPoint && suitsComma && cell.includes(',')) doubtful ??= { line, cell };
    }
  }
  if (commas > points && separator === ',' && clear) {
    file.notice(
      clear.line,
      `${quoted(clear.cell)} is read as one number; if it is text, use -decimal point`,
    );
  }
  if (points + commas > 0 || !doubtful) return commas > points ? ',' : '.';
  const doubt = `the comma in ${quoted(doubtful.cell)} may mark decimals or thousands`;
  if (separator !== ';') {
    throw file.damaged(doubtful.line, `${doubt}; use -decimal comma or -decimal point`);
  }
  file.notice(doubtful.line, `${doubt}, and is read as decimal; for thousands, use -decimal point`);
  return ',';
}
