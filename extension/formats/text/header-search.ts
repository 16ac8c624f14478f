/** Judges the rows at the top of a file by what the columns hold further down. */
import { isRuler, looksLikeUnits } from './comment-header';
import { BLANKS } from './options';
import { extentOf, filledCount, labelsOf, type Sample, type SampleRow } from './sample';
import { looksLikeValue, looksLikeWord } from './words';

const ROWS_TO_JUDGE_BY = 20;

export class HeaderSearch {
  /** The columns that hold numbers, dates or truth values. */
  private readonly valueColumns: number[];
  private readonly usedWidth: number;

  constructor(
    private readonly sample: Sample,
    private readonly missingWords: readonly string[],
  ) {
    const { body, width } = sample;
    this.usedWidth = Math.max(...body.map(({ cells }) => extentOf(cells)));
    this.valueColumns = Array.from({ length: width }, (_, column) => column).filter((column) => {
      const cells = body.slice(-ROWS_TO_JUDGE_BY).map((row) => row.cells[column]);
      const values = cells.filter(looksLikeValue).length;
      return values > 0 && values >= cells.filter((cell) => this.isWord(cell)).length;
    });
  }

  get hasValues(): boolean {
    return this.valueColumns.length > 0;
  }

  /** The row with the names, if there is one. */
  findHeader(): SampleRow | undefined {
    const fitting = this.sample.rows.filter((row) => this.fits(row) && !isRuler(row.text));
    const rows = fitting.filter((row) => !this.isPaddedTitle(row) && filledCount(row) > 0);
    if (this.isQuotedOverBare(fitting)) return fitting[0];
    if (!this.hasValues) return rows[0] ?? fitting[0];
    const firstOfValues = rows.findIndex((row) => !this.namesValues(row));
    const top = rows.slice(0, firstOfValues < 0 ? 1 : firstOfValues);
    const wordsOnly = top.filter((row) => !this.hasInValueColumns(row, looksLikeValue));
    if (wordsOnly.length > 0) return this.likeliestHeader(wordsOnly);
    // Some names may be numbers, but a lone word in the midst of numbers is a bad cell.
    return top.find(
      ({ cells }) => this.isWord(cells[0]) || cells.filter((cell) => this.isWord(cell)).length > 1,
    );
  }

  /** The first row of a file that has no header. */
  findFirstRow(): SampleRow | undefined {
    return this.sample.rows.find(
      (row) => this.fits(row) && !(this.isPaddedTitle(row) && this.namesValues(row)),
    );
  }

  holdsUnits(row: SampleRow): boolean {
    const isDashesOnly = row.cells.length > 1 && isRuler(row.text) && row.text.includes('-');
    const couldBe = this.fits(row) && (this.namesValues(row) || isDashesOnly);
    return couldBe && !row.cells.some(looksLikeValue) && looksLikeUnits(row.cells);
  }

  fits(row: SampleRow): boolean {
    const labels = labelsOf(row, this.sample);
    return labels.length >= this.usedWidth && extentOf(labels) <= this.sample.width;
  }

  /** HippoDraw's labels, under which blanks part the numbers. Above them is a title, never names. */
  isTabbedOverBlanks(row: SampleRow): boolean {
    return this.sample.syntax.separator === BLANKS && row.text.includes('\t');
  }

  /** Of several rows of words, the others are titles, settings, units or rows with bad cells. */
  private likeliestHeader(rows: readonly SampleRow[]): SampleRow {
    const last = rows[rows.length - 1];
    if (this.isTabbedOverBlanks(last)) return last;
    // Where no separator shows, any title can look like a header.
    if (this.sample.width === 1 || this.sample.syntax.separator === BLANKS) {
      const looksLikeNames = ({ text }: SampleRow): boolean =>
        /^\W?\p{L}/u.test(text.trim()) && !/^#|\s\d/.test(text);
      const isUnits = (row: SampleRow): boolean =>
        looksLikeUnits(row.cells) && (row.cells.length > 1 || /^\s*[[(]/.test(row.text));
      return rows.findLast((row) => looksLikeNames(row) && !isUnits(row)) ?? rows[0];
    }
    const afterGap = rows.findLastIndex((row, index) => row.line > rows[index - 1]?.line + 1);
    const candidates = rows.slice(Math.max(0, afterGap));
    const fullest = Math.max(...candidates.map(filledCount));
    // A header may leave its first cell empty, above the names of the rows.
    const isFull = (row: SampleRow): boolean =>
      filledCount(row) + Number(row.cells[0] === '') >= fullest;
    return candidates.find(isFull) ?? last;
  }

  /** A spreadsheet fills up the line of a title with separators. */
  private isPaddedTitle(row: SampleRow): boolean {
    return this.usedWidth > 1 && filledCount(row) === 1 && this.isWord(row.cells[0]);
  }

  private isQuotedOverBare([first, ...others]: readonly SampleRow[]): boolean {
    if (others.length === 0 || this.namesValues(others[0])) return false;
    return first.isAllQuoted && others.every((row) => !row.isAllQuoted);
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
