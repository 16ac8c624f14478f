/** The start of a file, on which the guesses about its layout rest. */
import { FileError } from '../byte-source';
import { BLANKS } from './options';
import { RecordReader, type Syntax } from './records';
import type { TextFile } from './text-file';

const SAMPLE_ROWS = 400;
const SAMPLE_CHARACTERS = 2 ** 18;
/** However long they are, a header needs a few rows under it to stand out. */
const FEWEST_ROWS = 5;
const MOST_COMMENTS = 2000;

export interface SampleLine {
  readonly line: number;
  readonly text: string;
}

export interface SampleRow extends SampleLine {
  readonly cells: readonly string[];
  readonly isAllQuoted: boolean;
  /** A quote inside a bare cell suggests that the row was split in the wrong places. */
  readonly hasStrayQuote: boolean;
}

/** A row, or a comment that is split like one. */
type HeadingRow = Pick<SampleRow, 'text' | 'cells'>;

export interface Sample {
  readonly syntax: Syntax;
  readonly rows: readonly SampleRow[];
  /** Without their mark. */
  readonly comments: readonly SampleLine[];
  /** The commonest number of cells. */
  readonly width: number;
  /** The later rows of that width, which are surely no title and no header. */
  readonly body: readonly SampleRow[];
  /** What ended the sample early. */
  readonly fault?: FileError;
}

/** The number of cells up to the last that is not empty. */
export function extentOf(cells: readonly string[]): number {
  return cells.findLastIndex((cell) => cell !== '') + 1;
}

export function filledCount({ cells }: SampleRow): number {
  return cells.filter((cell) => cell !== '').length;
}

/** Of equally common widths the later wins, as titles come first. */
function commonestWidth(rows: readonly SampleRow[]): number {
  const counts = new Map<number, number>();
  let commonest = 0;
  for (const { cells } of rows) {
    const count = (counts.get(cells.length) ?? 0) + 1;
    counts.set(cells.length, count);
    if (count >= (counts.get(commonest) ?? 0)) commonest = cells.length;
  }
  return commonest;
}

export function takeSample(file: TextFile, syntax: Syntax, skip: number): Sample {
  const rows: SampleRow[] = [];
  const comments: SampleLine[] = [];
  const records = file.records(syntax, skip);
  let characters = 0;
  let fault: FileError | undefined;
  const wantsMore = (): boolean =>
    rows.length < FEWEST_ROWS || (rows.length < SAMPLE_ROWS && characters < SAMPLE_CHARACTERS);
  try {
    while (wantsMore() && records.next()) {
      const { line, count } = records;
      const text = records.rawText();
      if (count > 0) {
        const cells = records.cellTexts();
        const bare = cells.filter((_, index) => !records.quoted[index]);
        const hasStrayQuote =
          syntax.quote !== '' && bare.some((cell) => cell.includes(syntax.quote));
        rows.push({ line, text, cells, isAllQuoted: bare.length === 0, hasStrayQuote });
        characters += text.length;
      } else if (comments.length < MOST_COMMENTS) {
        comments.push({ line, text: withoutMarks(text.trimStart(), syntax.comment) });
      }
    }
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    fault = error;
  }
  const width = commonestWidth(rows);
  const fitting = rows.filter(({ cells }) => cells.length === width);
  return { syntax, rows, comments, width, body: fitting.slice(fitting.length >> 1), fault };
}

function withoutMarks(text: string, mark: string): string {
  let start = 0;
  while (text.startsWith(mark, start)) start += mark.length;
  return text.slice(start);
}

/** The cells of one line; none if its quotes do not pair up. */
export function splitLine(text: string, syntax: Syntax): string[] {
  const blocks = [Buffer.from(text)];
  const input = { next: () => blocks.pop(), damaged: () => new FileError() };
  const records = new RecordReader(input, { ...syntax, comment: '' });
  try {
    return records.next() ? records.cellTexts() : [];
  } catch (error) {
    if (error instanceof FileError) return [];
    throw error;
  }
}

/** R writes no name above the quoted names of the rows. A lone quoted cell is rather a title. */
function skipsRowNames(row: HeadingRow, { syntax, width, rows, body }: Sample): boolean {
  const [first] = rows;
  if (row !== first || !first.isAllQuoted) return false;
  const isOneShort = first.cells.length > 1 && first.cells.length === width - 1;
  return isOneShort && body.every(({ text }) => text.startsWith(syntax.quote));
}

/** Over rows that blanks part, names may hold spaces if tabs or wider gaps part the names. */
export function labelsOf(row: HeadingRow, sample: Sample): readonly string[] {
  if (skipsRowNames(row, sample)) return ['', ...row.cells];
  const { syntax, width } = sample;
  const hasQuotedBlanks = row.cells.some((cell) => /\s/.test(cell));
  if (syntax.separator !== BLANKS || hasQuotedBlanks) return row.cells;
  const byTabs = splitLine(row.text, { ...syntax, separator: '\t' }).filter(
    (label) => label !== '',
  );
  if (byTabs.length === width) return byTabs;
  const byGaps = row.text.trim().split(/\s{2,}/);
  return row.cells.length > width && byGaps.length === width ? byGaps : row.cells;
}
