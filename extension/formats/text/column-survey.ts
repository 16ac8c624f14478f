/** Reads the cells of one column, and learns from them which type the column must have. */
import { dateValue, parseDate } from './dates';
import { groupMarkOf, parseNumber, parsePlainNumber, plainSpelling } from './numbers';
import type { DateOrder, DecimalMark, TextOptions } from './options';
import type { RecordReader } from './records';
import { quoted } from './text-file';
import { meansNoValue, parseTruth } from './words';

export type ColumnKind = 'float64' | 'int64' | 'uint64' | 'boolean' | 'string' | DateOrder;

interface Remark {
  readonly line: number;
  readonly message: string;
}

interface Example {
  readonly line: number;
  readonly text: string;
}

const INTEGER = /^[+-]?\d+$/;
/** After so many words in a column that is mostly words, its cells are no longer looked at. */
const CONCLUSIVE_WORDS = 50;

export class ColumnSurvey {
  /** Numbers, dates and truth values that stand without quotes. */
  bareValues = 0;
  /** The first cell that is no value of any kind. */
  firstWord?: Example;
  private numbers = 0;
  private truths = 0;
  private words = 0;
  private hasNeedlessQuotes = false;
  private readonly dates = { any: 0, dmy: 0, mdy: 0 };
  private isWhole = true;
  private hasNegatives = false;
  private largestLong = 0n;

  private firstLong?: Example;
  private firstGrouped?: Example;
  private firstDoubtfulDate?: Example;
  private readonly markByte: number;
  private readonly isForcedNumeric: boolean;
  private readonly missingNumbers: readonly number[];

  constructor(
    readonly name: string,
    private readonly mark: DecimalMark,
    private readonly options: TextOptions,
  ) {
    this.markByte = mark.charCodeAt(0);
    this.isForcedNumeric = options.numeric.includes(name) || options.strictlyNumeric.includes(name);
    this.missingNumbers = options.missing
      .map((word) => parseNumber(word, '.'))
      .filter(Number.isFinite);
  }

  get isEmpty(): boolean {
    return this.values + this.words === 0;
  }

  /** Whether more cells can teach nothing. */
  get isPlainlyText(): boolean {
    return this.words > CONCLUSIVE_WORDS + this.values && !this.isForcedNumeric;
  }

  /** The cell as a number, a truth value or a date in the order that `kind` gives; else NaN. */
  read(records: RecordReader, index: number, kind: ColumnKind): number {
    const start = records.starts[index];
    const end = records.ends[index];
    if (records.quoted[index]) this.hasNeedlessQuotes ||= !records.cellText(index).includes(',');
    if (start === end) return NaN;
    const value = parsePlainNumber(records.bytes, start, end, this.markByte);
    return Number.isNaN(value)
      ? this.readOther(records, index, kind)
      : this.countNumber(value, records, index);
  }

  /** The cell's exact value, if it is written as a whole number. */
  longInteger(records: RecordReader, index: number): bigint | undefined {
    const text = plainSpelling(records.cellText(index), this.mark);
    return INTEGER.test(text) ? BigInt(text) : undefined;
  }

  /** `quotesMeanText` says that the file leaves its numbers bare, so what it quotes is text. */
  kind(quotesMeanText: boolean): ColumnKind {
    const { values, options } = this;
    if (options.text.includes(this.name) || options.text.includes('*')) return 'string';
    if (this.isForcedNumeric) return this.numberKind() ?? 'float64';
    const isQuotedText = quotesMeanText && this.hasNeedlessQuotes && this.bareValues === 0;
    if (this.words > 0 || isQuotedText) return 'string';
    if (this.numbers === values) return this.numberKind() ?? 'string';
    if (this.truths === values) return 'boolean';
    return this.dateOrder() ?? 'string';
  }

  /** What the user should know about how the column was read. */
  remark(kind: ColumnKind): Remark | undefined {
    const { name, firstWord, firstLong, firstGrouped, firstDoubtfulDate } = this;
    const about = ({ line, text }: Example, what: string): Remark => ({
      line,
      message: `${quoted(text)} in column ${quoted(name)} ${what}`,
    });
    if (firstWord && this.isForcedNumeric) {
      return about(firstWord, `is no number; ${this.words} such cells are read as missing`);
    }
    if (kind !== 'string') {
      const fix = `if that is a decimal mark, use -decimal ${this.mark === '.' ? 'comma' : 'point'}`;
      return firstGrouped && about(firstGrouped, `is read as having a thousands mark; ${fix}`);
    }
    if (this.options.text.includes(name) || this.options.text.includes('*')) return undefined;
    if (firstWord) {
      const otherMark = this.mark === '.' ? ',' : '.';
      const suitsOther = !Number.isNaN(parseNumber(firstWord.text, otherMark));
      const fix = suitsOther
        ? `-decimal ${otherMark === '.' ? 'point' : 'comma'}`
        : `-missing WORD or -numeric ${name}`;
      const isStray = suitsOther || (this.values > 0 && this.values >= this.words);
      return isStray
        ? about(
            firstWord,
            `is unlike the other values, so the column is text; mend it, or use ${fix}`,
          )
        : undefined;
    }
    if (firstDoubtfulDate) {
      return about(
        firstDoubtfulDate,
        'may have the day or the month first, so the column is text; use -dateorder dmy or -dateorder mdy',
      );
    }
    if (firstLong && !this.numberKind()) {
      return about(
        firstLong,
        `needs more than 64 bits, so the column is text; to round it, use -numeric ${name}`,
      );
    }
    return undefined;
  }

  private get values(): number {
    return this.numbers + this.truths + this.dates.any;
  }

  /** Nothing for whole numbers that no type holds exactly. */
  private numberKind(): ColumnKind | undefined {
    if (!this.isWhole || !this.firstLong) return 'float64';
    if (this.largestLong < 2n ** 63n) return 'int64';
    return this.largestLong < 2n ** 64n && !this.hasNegatives ? 'uint64' : undefined;
  }

  private dateOrder(): DateOrder | undefined {
    const orders = (['dmy', 'mdy'] as const).filter((order) => this.dates[order] === this.values);
    if (this.options.dateOrder) return orders.find((order) => order === this.options.dateOrder);
    return orders.length === 2 && this.firstDoubtfulDate ? undefined : orders[0];
  }

  private countNumber(value: number, records: RecordReader, index: number): number {
    if (this.missingNumbers.length > 0 && this.missingNumbers.includes(value)) return NaN;
    this.numbers++;
    if (!records.quoted[index]) this.bareValues++;
    if (this.isWhole) this.checkWhole(value, records, index);
    return value;
  }

  private checkWhole(value: number, records: RecordReader, index: number): void {
    if (value < 0) this.hasNegatives = true;
    if (Number.isSafeInteger(value)) return;
    const long = this.longInteger(records, index);
    if (long === undefined) {
      this.isWhole = false;
      return;
    }
    const size = long < 0n ? -long - 1n : long;
    if (size <= this.largestLong) return;
    if (this.largestLong < 2n ** 63n) this.firstLong = { line: records.line, text: String(long) };
    this.largestLong = size;
  }

  private readOther(records: RecordReader, index: number, kind: ColumnKind): number {
    const example = { line: records.line, text: records.cellText(index) };
    const { text } = example;
    if (meansNoValue(text) || this.options.missing.includes(text)) return NaN;
    const number = parseNumber(text, this.mark);
    if (!Number.isNaN(number)) {
      if (/^[^.,]*[.,][^.,]*$/.test(text) && /[.,]/.test(groupMarkOf(text, this.mark) ?? '')) {
        this.firstGrouped ??= example;
      }
      return this.countNumber(number, records, index);
    }
    const other = this.readTruthOrDate(example, kind);
    if (other !== undefined && !records.quoted[index]) this.bareValues++;
    if (other !== undefined) return other;
    this.words++;
    this.firstWord ??= example;
    return NaN;
  }

  private readTruthOrDate(example: Example, kind: ColumnKind): number | undefined {
    const truth = parseTruth(example.text);
    if (!Number.isNaN(truth)) {
      this.truths++;
      return truth;
    }
    if (this.options.dates === 'text' || this.isForcedNumeric) return undefined;
    const dayFirst = parseDate(example.text, 'dmy');
    const monthFirst = /^\d\d?[-/]\d/.test(example.text)
      ? parseDate(example.text, 'mdy')
      : dayFirst;
    if (Number.isNaN(dayFirst) && Number.isNaN(monthFirst)) return undefined;
    this.dates.any++;
    if (!Number.isNaN(dayFirst)) this.dates.dmy++;
    if (!Number.isNaN(monthFirst)) this.dates.mdy++;
    if (dayFirst !== monthFirst) this.firstDoubtfulDate ??= example;
    return dateValue(kind === 'mdy' ? monthFirst : dayFirst, this.options.dates);
  }
}
