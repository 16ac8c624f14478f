/** Splits text into records and cells, straight from its bytes. */
import type { FileError } from '../byte-source';
import { BLANKS } from './options';

const TAB = 0x09;
const LINE_FEED = 0x0a;
const FORM_FEED = 0x0c;
const RETURN = 0x0d;
const DOS_END_MARK = 0x1a;
const SPACE = 0x20;
const NO_BYTE = -1;
const MAX_RECORD_BYTES = 64 * 2 ** 20;
/** Errors of spreadsheets, which begin like a comment but are cells. */
const SPREADSHEET_ERROR = /^#(?:N\/A|DIV\/0!|VALUE!|NUM!|REF!|NAME\?|NULL!)/;
const LONGEST_SPREADSHEET_ERROR = 7;

export interface Syntax {
  readonly separator: string;
  /** Empty when there is none. */
  readonly quote: string;
  /** Empty when there is none. */
  readonly comment: string;
}

interface TextInput {
  /** The next block of UTF-8, or nothing at the end. */
  next(): Buffer | undefined;
  damaged(line: number, cause: string): FileError;
}

/** After `next`, cell `i` is the `bytes` from `starts[i]` to `ends[i]`, less its quotes and padding. */
export class RecordReader {
  bytes: Buffer = Buffer.alloc(0);
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  readonly quoted: boolean[] = [];
  /** A comment has no cells. */
  count = 0;
  /** Where the record begins, from 1. */
  line = 0;

  private nextLine = 1;
  private recordStart = 0;
  private position = 0;
  /** The end of the last whole line in `bytes`, so that no scan within a line checks for the end. */
  private limit = 0;
  private quotedLineEnds = 0;
  private readonly separator: number;
  private readonly quote: number;

  constructor(
    private readonly input: TextInput,
    private readonly syntax: Syntax,
  ) {
    this.separator = syntax.separator === BLANKS ? NO_BYTE : syntax.separator.charCodeAt(0);
    this.quote = syntax.quote === '' ? NO_BYTE : syntax.quote.charCodeAt(0);
  }

  /** Moves to the next record or comment that is not empty; false at the end. */
  next(): boolean {
    while (this.position < this.limit || this.refill()) {
      this.begin();
      const isComment = this.isCommentAt(this.afterBlanks(this.position));
      const end = isComment ? this.lineEndFrom(this.position) : this.split();
      if (end < 0) {
        if (!this.refill()) throw this.quoteFault('a quote is never closed');
        continue;
      }
      this.finishAt(end);
      if (isComment || !this.isEmptyFrom(0)) return true;
    }
    return false;
  }

  /** Moves over one line without splitting it; false at the end. */
  nextRawLine(): boolean {
    if (this.position >= this.limit && !this.refill()) return false;
    this.begin();
    this.finishAt(this.lineEndFrom(this.position));
    return true;
  }

  /** The whole record, as the file has it. */
  rawText(): string {
    return this.bytes.toString('utf8', this.recordStart, this.position).replace(/[\r\n]+$/, '');
  }

  cellText(index: number): string {
    const text = this.bytes.toString('utf8', this.starts[index], this.ends[index]);
    const { quote } = this.syntax;
    return this.quoted[index] ? text.replaceAll(quote + quote, () => quote) : text;
  }

  cellTexts(): string[] {
    return Array.from({ length: this.count }, (_, index) => this.cellText(index));
  }

  isEmptyFrom(first: number): boolean {
    for (let index = first; index < this.count; index++) {
      if (this.ends[index] > this.starts[index] || this.quoted[index]) return false;
    }
    return true;
  }

  /** Adds empty cells to a record that has fewer than `count`. */
  padTo(count: number): void {
    while (this.count < count) this.addCell(0, 0, false);
  }

  private begin(): void {
    this.recordStart = this.position;
    this.line = this.nextLine;
    this.count = this.quotedLineEnds = 0;
  }

  private finishAt(lineEnd: number): void {
    const isPair = this.bytes[lineEnd] === RETURN && this.bytes[lineEnd + 1] === LINE_FEED;
    this.position = lineEnd + (isPair ? 2 : 1);
    this.nextLine += 1 + this.quotedLineEnds;
  }

  /** Adds at least one whole line to what is unread; false at the end. */
  private refill(): boolean {
    const known = this.limit - this.position;
    const parts = [this.bytes.subarray(this.position)];
    let size = parts[0].length;
    let limit = 0;
    while (limit === 0) {
      if (size > MAX_RECORD_BYTES) {
        throw this.input.damaged(
          this.nextLine,
          'the row is longer than 64 MiB; is a quote left open?',
        );
      }
      const block = this.input.next();
      if (!block && size === known) return false;
      const added = block ?? Buffer.of(LINE_FEED);
      // A return at the very end may be the first half of a pair.
      const lineEnd = Math.max(
        added.lastIndexOf(LINE_FEED),
        added.subarray(0, -1).lastIndexOf(RETURN),
      );
      if (lineEnd >= 0) limit = size + lineEnd + 1;
      parts.push(added);
      size += added.length;
    }
    this.bytes = Buffer.concat(parts);
    this.position = 0;
    this.limit = limit;
    return true;
  }

  private isBlank(byte: number): boolean {
    if (byte > SPACE || byte === this.separator) return false;
    return byte === SPACE || byte === TAB || byte === FORM_FEED || byte === DOS_END_MARK;
  }

  private afterBlanks(start: number): number {
    let at = start;
    while (this.isBlank(this.bytes[at])) at++;
    return at;
  }

  private isLineEnd(at: number): boolean {
    return this.bytes[at] === LINE_FEED || this.bytes[at] === RETURN;
  }

  private lineEndFrom(start: number): number {
    let at = start;
    while (!this.isLineEnd(at)) at++;
    return at;
  }

  private isCommentAt(at: number): boolean {
    const { comment } = this.syntax;
    if (comment === '' || this.bytes[at] !== comment.charCodeAt(0)) return false;
    const text = this.bytes.toString('latin1', at, at + comment.length + LONGEST_SPREADSHEET_ERROR);
    return text.startsWith(comment) && !SPREADSHEET_ERROR.test(text);
  }

  /** Gives the position of the line's end, or -1 if a quote runs past the lines at hand. */
  private split(): number {
    const byBlanks = this.separator === NO_BYTE;
    for (let at = this.position; ;) {
      at = this.afterBlanks(at);
      if (byBlanks && (this.isLineEnd(at) || this.isCommentAt(at))) return this.lineEndFrom(at);
      at = this.bytes[at] === this.quote ? this.takeQuoted(at + 1) : this.takeBare(at);
      if (at < 0 || this.isLineEnd(at)) return at;
      at++;
    }
  }

  private takeBare(start: number): number {
    const { bytes, separator } = this;
    let at = start;
    if (separator === NO_BYTE) {
      while (bytes[at] > SPACE || !(this.isBlank(bytes[at]) || this.isLineEnd(at))) at++;
    } else {
      for (let byte = bytes[at]; byte !== separator && byte !== LINE_FEED && byte !== RETURN;) {
        byte = bytes[++at];
      }
    }
    let end = at;
    while (end > start && this.isBlank(bytes[end - 1])) end--;
    this.addCell(start, end, false);
    return at;
  }

  private takeQuoted(start: number): number {
    const { bytes, quote } = this;
    let at = start;
    for (; bytes[at] !== quote || bytes[at + 1] === quote; at += bytes[at] === quote ? 2 : 1) {
      if (at >= this.limit - 1) return -1;
      if (bytes[at] === LINE_FEED || (bytes[at] === RETURN && bytes[at + 1] !== LINE_FEED)) {
        this.quotedLineEnds++;
      }
    }
    this.addCell(start, at, true);
    const after = this.afterBlanks(at + 1);
    if (this.isLineEnd(after) || bytes[after] === this.separator) return after;
    if (this.separator === NO_BYTE && after > at + 1) return after - 1;
    throw this.quoteFault('text follows the quote that closes a cell');
  }

  private addCell(start: number, end: number, isQuoted: boolean): void {
    this.starts[this.count] = start;
    this.ends[this.count] = end;
    this.quoted[this.count++] = isQuoted;
  }

  private quoteFault(cause: string): FileError {
    return this.input.damaged(
      this.line,
      `${cause}; double each quote inside a cell, or use -quote none`,
    );
  }
}
