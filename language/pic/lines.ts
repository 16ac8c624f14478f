/** Cuts a script into logical lines: comments and blank lines go, continued lines are joined. */

/** A stretch of text, from `start` up to but not including `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Line extends Span {
  readonly text: string;
  /** The line of the source on which it starts, from 0. */
  readonly row: number;
  /** Where each of the joined pieces starts, in `text` and in the source. */
  readonly pieces: readonly { readonly index: number; readonly offset: number }[];
}

export interface SplitSource {
  readonly lines: readonly Line[];
  readonly comments: readonly Span[];
  /** The last line ends in a backslash, so more was meant to follow. */
  readonly continues: boolean;
}

interface Piece extends Span {
  readonly text: string;
  readonly row: number;
}

function* physicalLines(source: string): Generator<Piece> {
  const lineEnd = /\r\n?|\n/g;
  let start = source.startsWith('\uFEFF') ? 1 : 0;
  for (let row = 0; start < source.length; row++) {
    const found = lineEnd.exec(source);
    const end = found?.index ?? source.length;
    yield { text: source.slice(start, end), start, end, row };
    start = found ? lineEnd.lastIndex : end;
  }
}

function join(parts: readonly Piece[]): Line {
  let text = '';
  const pieces = parts.map((part) => {
    const piece = { index: text.length, offset: part.start };
    text += part.text;
    return piece;
  });
  const [{ start, row }] = parts;
  return { text, start, end: parts[parts.length - 1].end, row, pieces };
}

export function splitLines(source: string): SplitSource {
  const lines: Line[] = [];
  const comments: Span[] = [];
  let parts: Piece[] = [];
  for (const piece of physicalLines(source)) {
    // Amid a continued line, an indented `#` is text.
    if ((parts.length > 0 ? piece.text : piece.text.trimStart()).startsWith('#')) {
      comments.push({ start: piece.start, end: piece.end });
      continue;
    }
    const trimmed = piece.text.trimEnd();
    if (trimmed.endsWith('\\')) {
      parts.push({ ...piece, text: trimmed.slice(0, -1) });
    } else {
      lines.push(join([...parts, piece]));
      parts = [];
    }
  }
  if (parts.length > 0) lines.push(join(parts));
  return {
    lines: lines.filter(({ text }) => text.trim() !== ''),
    comments,
    continues: parts.length > 0,
  };
}

/** The place in the source of a stretch of a line's text. */
export function sourceSpan(line: Line, { start, end }: Span): Span {
  const first = line.pieces.findLast(({ index }) => index <= start) ?? line.pieces[0];
  const last = line.pieces.findLast(({ index }) => index < end && index >= first.index) ?? first;
  return { start: first.offset + start - first.index, end: last.offset + end - last.index };
}
