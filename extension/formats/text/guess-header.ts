/** Tells the title, the names and the units at the top of a file from its rows. */
import { bareUnit, isRuler, labelsInComments, type Labels } from './comment-header';
import { HeaderSearch } from './header-search';
import { BLANKS, type TextOptions } from './options';
import { filledCount, labelsOf, type Sample, type SampleRow } from './sample';
import { quoted, type TextFile } from './text-file';
import { looksLikeValue, looksLikeWord } from './words';

const ONE_NUMBER_OR_TWO = /^\s*[+-]?\d+,\d+(?:e[+-]?\d+)?\s*$/i;

interface Heading extends Labels {
  readonly title?: string;
  /** The line of the first row; past the end if there is none. */
  readonly firstRowLine: number;
}

function isUnderline(row: SampleRow | undefined): boolean {
  return row !== undefined && isRuler(row.text) && /[-=]{3}/.test(row.text);
}

function titleIn([first]: readonly SampleRow[]): string | undefined {
  if (!first) return undefined;
  return filledCount(first) === 1 ? first.cells.join('') : first.text.trim();
}

export class HeadingGuess {
  private readonly search: HeaderSearch;

  constructor(
    private readonly file: TextFile,
    private readonly sample: Sample,
    private readonly options: TextOptions,
  ) {
    this.search = new HeaderSearch(sample, options.missing);
  }

  heading(): Heading {
    const { options, sample, search } = this;
    if (options.header !== undefined) {
      return options.header ? this.underHeader(sample.rows[0]) : this.withoutHeader();
    }
    const found = search.findHeader();
    if (!found) return this.withoutHeader();
    const header = options.skip === undefined ? found : sample.rows[0];
    // With nothing but text in the rows, a comment that lists the columns is the better sign.
    const isListed =
      sample.width > 1 &&
      sample.syntax.separator !== BLANKS &&
      labelsInComments(sample, header.line);
    if (!search.hasValues && isListed) return this.withoutHeader();
    const couldBeRow = !search.hasValues || labelsOf(header, sample).some(looksLikeValue);
    if (!header.isAllQuoted && couldBeRow) {
      this.tell(header, 'is taken for the names of the columns; if it is a row, use -header no');
    }
    return this.underHeader(header);
  }

  private tell(row: SampleRow, what: string): void {
    this.file.notice(row.line, `${quoted(row.text.trim())} ${what}`);
  }

  private rowsAbove(row: SampleRow): SampleRow[] {
    return this.sample.rows.filter(
      (each) => each.line < row.line && filledCount(each) > 0 && !isRuler(each.text),
    );
  }

  private underHeader(header: SampleRow): Heading {
    const { sample, search } = this;
    const above = this.rowsAbove(header);
    const hasRival = above.some(
      (row) => search.fits(row) && filledCount(row) === filledCount(header),
    );
    if (above.length > 1 || (hasRival && !search.isTabbedOverBlanks(header))) {
      this.tell(
        header,
        'is taken for the header, and the lines above it for a title; to begin elsewhere, use -skip LINES',
      );
    }
    const below = sample.rows.filter(({ line }) => line > header.line);
    if (isUnderline(below[0])) below.shift();
    const unitRow = below[0] && search.holdsUnits(below[0]) ? below.shift() : undefined;
    if (isUnderline(below[0])) below.shift();
    if (unitRow) {
      this.tell(
        unitRow,
        `is taken for the units; if these are the names, use -skip ${unitRow.line - 1}`,
      );
    }
    return {
      title: titleIn(above),
      names: labelsOf(header, sample),
      units: unitRow?.cells.map(bareUnit) ?? [],
      firstRowLine: below[0]?.line ?? Infinity,
    };
  }

  private withoutHeader(): Heading {
    const { options, sample } = this;
    const first = (options.skip === undefined && this.search.findFirstRow()) || sample.rows[0];
    const above = this.rowsAbove(first);
    if (above.length > 0) this.requireTitles(above, first);
    const labels = options.header === false ? undefined : labelsInComments(sample, first.line);
    if (!labels && options.header === undefined && !looksLikeValue(first.cells[0])) {
      const isIndented = sample.body.every(({ cells }) => cells[0] === '');
      if (!isIndented) {
        this.tell(first, 'is taken for a row; if it names the columns, use -header yes');
      }
    }
    return { names: [], units: [], ...labels, title: titleIn(above), firstRowLine: first.line };
  }

  /** With no header to mark the start, the lines above the rows must plainly be titles. */
  private requireTitles(above: readonly SampleRow[], first: SampleRow): void {
    const { file, sample } = this;
    const { separator } = sample.syntax;
    const skip = `-skip ${first.line - 1}`;
    for (const row of above) {
      const isList = separator === BLANKS ? row.text.trim().includes('\t') : filledCount(row) > 1;
      if (!isList && row.cells.some(looksLikeWord)) continue;
      const counts = `has ${labelsOf(row, sample).length} cells, but line ${first.line} has ${sample.width}`;
      throw file.damaged(
        row.line,
        `${quoted(row.text)} ${counts}; if it is no part of the table, use ${skip}`,
      );
    }
    if (
      separator === ',' &&
      above[0].cells.length === 1 &&
      sample.body.every(({ text }) => ONE_NUMBER_OR_TWO.test(text))
    ) {
      const fix = `use -decimal comma for one, or ${skip} for two`;
      throw file.damaged(first.line, `${quoted(first.text)} may be one number or two; ${fix}`);
    }
    this.tell(
      above[0],
      `is taken for a title, as it does not name ${sample.width} columns; to name them, use -names A,B`,
    );
  }
}
