import type { Monitor } from '../../compute/monitor';
import type { ByteSource, FileError } from '../byte-source';
import { Utf8Blocks } from './encoding';
import { RecordReader, type Syntax } from './records';

const LONGEST_QUOTATION = 60;

/** A value or a line, as a message shows it. */
export function quoted(text: string): string {
  return JSON.stringify(
    text.length > LONGEST_QUOTATION ? `${text.slice(0, LONGEST_QUOTATION)}…` : text,
  );
}

/** A text file that can be read from its start again and again. */
export class TextFile {
  private readonly noticed = new Set<string>();
  private assumedEncoding?: string;

  constructor(
    private readonly source: ByteSource,
    private readonly encoding: string | undefined,
    private readonly monitor: Monitor,
  ) {}

  get path(): string {
    return this.source.path;
  }

  records(syntax: Syntax, linesToSkip = 0): RecordReader {
    const blocks = new Utf8Blocks(this.source, this.encoding);
    const next = (): Buffer | undefined => {
      if (blocks.fractionRead > 0) {
        this.monitor.progress(`Reading ${this.path}`, blocks.fractionRead);
      }
      const block = blocks.next();
      this.assumedEncoding ??= blocks.assumedEncoding;
      return block;
    };
    const records = new RecordReader(
      { next, damaged: (line, cause) => this.damaged(line, cause) },
      syntax,
    );
    for (let line = 0; line < linesToSkip && records.nextRawLine();) line++;
    return records;
  }

  damaged(line: number, cause: string): FileError {
    return this.source.damaged(`line ${line}`, cause);
  }

  /** Tells of a guess that could be wrong; once, though the file may be read twice. */
  notice(line: number, message: string): void {
    const text = `${this.path}, line ${line}: ${message}`;
    if (!this.noticed.has(text)) this.monitor.notice(text);
    this.noticed.add(text);
  }

  /** If an encoding had to be assumed, shows the first word that depends on it. */
  noticeAssumedEncoding(): void {
    if (!this.assumedEncoding) return;
    const lines = this.records({ separator: ',', quote: '', comment: '' });
    const telling =
      this.assumedEncoding === 'utf-8'
        ? /\w{0,20}\ufffd[^\s,;]*/
        : /\w{0,20}[\u0080-\uffff][^\s,;]*/;
    while (lines.nextRawLine()) {
      const word = telling.exec(lines.rawText());
      if (!word) continue;
      const reading = `is read as ${this.assumedEncoding}, which gives ${quoted(word[0])}`;
      this.notice(
        lines.line,
        `the file is not valid UTF-8 and ${reading}; if that is wrong, use -encoding NAME`,
      );
      return;
    }
  }
}
