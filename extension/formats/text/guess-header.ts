/** Tells the title, the names and the units at the top of a file from its rows. */
import { bareUnit, isRuler, labelsInComments, looksLikeUnits, type Labels } from './comment-header';
import { BLANKS, type TextOptions } from './options';
import { labelsOf, type Sample, type SampleRow } from './sample';
import { quoted, type TextFile } from './text-file';
import { looksLikeValue, looksLikeWord } from './words';

export interface Heading extends Labels {
  readonly title?: string;
  /** The line of the first row; past the end if there is none. */
  readonly firstRowLine: number;
}

/** The number of cells up to the last that is not empty. */
export function extentOf(cells: readonly string[]): number {
  return cells.findLastIndex((cell) => cell !== '') + 1;
}

function filledCount({ cells }: SampleRow): number {
  return cells.filter((cell) => cell !== '').length;
}

/** Judges the rows at the top by what the body's columns hold. */
class HeaderSearch {
  private readonly valueColumns: number[];
  private readonly usedWidth: number;

  constructor(
    private readonly sample: Sample,
    private readonly missingWords: readonly string[],
  ) {
    const { body, width } = sample;
    this.usedWidth = Math.max(...body.map(({ cells }) => extentOf(cells)));
    this.valueColumns = Array.from({ length: width }, (_, column) => column).filter((column) => {
      const cells = body.slice(-20).map((row) => row.cells[column]);
      return cells.filter(looksLikeValue).length > cells.filter((cell) => this.isWord(cell)).length;
    });
  }

  get hasValues(): boolean {
    return this.valueColumns.length > 0;
  }

  /** The row with the names, if there is one. */
  find(): SampleRow | undefined {
    const fitting = this.sample.rows.filter((row) => this.fits(row) && !isRuler(row.text));
    const mayName = (row: SampleRow): boolean => filledCount(row) > 1 || this.sample.width === 1;
    if (!this.hasValues) return fitting.find(mayName) ?? fitting[0];
    const [topmost] = fitting;
    const isQuotedOverBare =
      topmost?.isAllQuoted && fitting.slice(1).every((row) => !row.isAllQuoted);
    if (isQuotedOverBare && fitting.length > 1 && !this.namesValues(fitting[1])) return topmost;
    const firstOfValues = fitting.findIndex((row) => !this.namesValues(row));
    const top = firstOfValues < 0 ? fitting.slice(0, 1) : fitting.slice(0, firstOfValues);
    const wordsOnly = top.filter((row) => !this.hasInValueColumns(row, looksLikeValue));
    const last = wordsOnly.at(-1);
    const before = wordsOnly.at(-2);
    if (
      last &&
      before &&
      mayName(before) &&
      (this.sample.width > 1 || /^[[(]/.test(last.text)) &&
      looksLikeUnits(last.cells) &&
      !this.isTabbedOverBlanks(last)
    ) {
      return before;
    }
    // A header may have numbers for some of its names, but a lone word among numbers is a bad cell.
    return (
      last ??
      top.find(
        (row) =>
          this.isWord(row.cells[0]) || row.cells.filter((cell) => this.isWord(cell)).length > 1,
      )
    );
  }

  holdsUnits(row: SampleRow): boolean {
    const hasWords = this.hasInValueColumns(row, (cell) => this.isWord(cell));
    return (
      this.fits(row) && hasWords && !row.cells.some(looksLikeValue) && looksLikeUnits(row.cells)
    );
  }

  fits(row: SampleRow): boolean {
    const labels = labelsOf(row, this.sample);
    return labels.length >= this.usedWidth && extentOf(labels) <= this.sample.width;
  }

  /** HippoDraw's labels, which have a title above them and never names. */
  private isTabbedOverBlanks(row: SampleRow): boolean {
    return this.sample.syntax.separator === BLANKS && row.text.includes('\t');
  }

  /** Whether the row has a word where the rows below have values. */
  private namesValues(row: SampleRow): boolean {
    return this.hasInValueColumns(row, (cell) => this.isWord(cell));
  }

  private isWord(cell: string): boolean {
    return looksLikeWord(cell) && !this.missingWords.includes(cell);
  }

  private hasInValueColumns(row: SampleRow, test: (cell: string) => boolean): boolean {
    const labels = labelsOf(row, this.sample);
    return this.valueColumns.some((column) => test(labels[column] ?? ''));
  }
}

function titleOf(file: TextFile, above: readonly SampleRow[], next: SampleRow): string | undefined {
  const [first, ...others] = above.filter(({ text }) => !isRuler(text));
  if (!first) return undefined;
  if (others.length > 0) {
    const start = `the table is taken to begin here, at ${quoted(next.text)}`;
    file.notice(next.line, `${start}; to begin elsewhere, use -skip LINES`);
  }
  return filledCount(first) === 1 ? first.cells.join('') : first.text.trim();
}

function underHeader(
  file: TextFile,
  sample: Sample,
  search: HeaderSearch,
  header: SampleRow,
): Heading {
  const index = sample.rows.indexOf(header);
  const below = sample.rows.slice(index + 1);
  const isUnderline = (row: SampleRow | undefined): boolean =>
    !!row && isRuler(row.text) && /[-=]{3}/.test(row.text);
  if (isUnderline(below[0])) below.shift();
  const unitRow = below[0] && search.holdsUnits(below[0]) ? below.shift() : undefined;
  if (isUnderline(below[0])) below.shift();
  if (unitRow) {
    const fix = `if these are the names, use -skip ${unitRow.line - 1}`;
    file.notice(
      unitRow.line,
      `${quoted(unitRow.text)} is taken for the units of the columns; ${fix}`,
    );
  }
  return {
    title: titleOf(file, sample.rows.slice(0, index), header),
    names: labelsOf(header, sample),
    units: unitRow?.cells.map(bareUnit) ?? [],
    firstRowLine: below[0]?.line ?? Infinity,
  };
}

/** With no header to mark the start, a short line above the rows must plainly be a title. */
function requireTitles(
  file: TextFile,
  sample: Sample,
  above: readonly SampleRow[],
  first: SampleRow,
): void {
  const byBlanks = sample.syntax.separator === BLANKS;
  const fix = `if it is no part of the table, use -skip ${first.line - 1}`;
  for (const row of above) {
    const isList = byBlanks ? row.text.trim().includes('\t') : filledCount(row) > 1;
    if (!isList && row.cells.some(looksLikeWord)) continue;
    const counts = `has ${row.cells.length} cells, but line ${first.line} has ${sample.width}`;
    throw file.damaged(row.line, `${quoted(row.text)} ${counts}; ${fix}`);
  }
  if (above.length === 0) return;
  if (
    sample.syntax.separator === ',' &&
    sample.body.every(({ text }) => /^\s*[+-]?\d+,\d+(e[+-]?\d+)?\s*$/i.test(text))
  ) {
    const doubt = `${quoted(first.text)} may be one number or two`;
    throw file.damaged(
      first.line,
      `${doubt}; use -decimal comma for one, or -skip ${first.line - 1} for two`,
    );
  }
  const taken = `${quoted(above[0].text.trim())} is taken for a title, as it does not name ${sample.width} columns`;
  file.notice(above[0].line, `${taken}; to name them, use -names A,B`);
}

function withoutHeader(
  file: TextFile,
  sample: Sample,
  search: HeaderSearch,
  options: TextOptions,
): Heading {
  const first =
    (options.skip === undefined && sample.rows.find((row) => search.fits(row))) || sample.rows[0];
  const above = sample.rows.slice(0, sample.rows.indexOf(first));
  requireTitles(file, sample, above, first);
  const labels = options.header === false ? undefined : labelsInComments(sample, first.line);
  const isDoubtful = !labels && options.header === undefined && !looksLikeValue(first.cells[0]);
  if (isDoubtful) {
    file.notice(
      first.line,
      `${quoted(first.text)} is taken for a row; if it names the columns, use -header yes`,
    );
  }
  return {
    names: [],
    units: [],
    ...labels,
    title: titleOf(file, above, first),
    firstRowLine: first.line,
  };
}

export function guessHeading(file: TextFile, sample: Sample, options: TextOptions): Heading {
  const search = new HeaderSearch(sample, options.missing);
  if (options.header === false) return withoutHeader(file, sample, search, options);
  const found = search.find();
  const isPlaced = options.header ?? (found !== undefined && options.skip !== undefined);
  const header = isPlaced ? sample.rows[0] : found;
  if (!header) return withoutHeader(file, sample, search, options);
  if (!search.hasValues && !isPlaced && sample.width > 1 && sample.syntax.separator !== BLANKS) {
    const labels = labelsInComments(sample, header.line);
    if (labels) return withoutHeader(file, sample, search, options);
  }
  return underHeader(file, sample, search, header);
}
