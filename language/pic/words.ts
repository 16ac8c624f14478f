/** Splits a line into words. A quote groups only at the start of a word, and has no escapes. */
import type { CommandInfo } from '../command';
import type { Span } from './lines';

/** Its span includes the quotes, and its text does not. */
export interface LineWord extends Span {
  readonly text: string;
  readonly quote?: string;
  /** Its quote is never closed, so it runs to the end of the line. */
  readonly unclosed?: boolean;
}

const SPACE = 32;

export function splitWords(text: string, most = Infinity): LineWord[] {
  const words: LineWord[] = [];
  let position = 0;
  while (words.length < most) {
    while (text.charCodeAt(position) <= SPACE) position++;
    if (position >= text.length) break;
    const word = wordAt(text, position);
    words.push(word);
    position = word.end;
  }
  return words;
}

function wordAt(text: string, start: number): LineWord {
  const quote = text[start];
  if (quote === "'" || quote === '"') {
    const close = text.indexOf(quote, start + 1);
    return close < 0
      ? { text: text.slice(start + 1), start, end: text.length, quote, unclosed: true }
      : { text: text.slice(start + 1, close), start, end: close + 1, quote };
  }
  let end = start;
  while (text.charCodeAt(end) > SPACE) end++;
  return { text: text.slice(start, end), start, end };
}

export function isBare(word: LineWord | undefined, text: string): boolean {
  return word?.text === text && word.quote === undefined;
}

export function isAssignment(words: readonly LineWord[]): boolean {
  return isBare(words[1], '=');
}

/** The line without a final `&` word, or undefined if it has none. */
export function withoutAmpersand(text: string): string | undefined {
  const trimmed = text.trimEnd();
  const isWord = trimmed.endsWith('&') && /[\s'"]/.test(trimmed.at(-2) ?? '');
  return isWord ? trimmed.slice(0, -1) : undefined;
}

/** For a command whose last parameter takes the rest of the line as code. */
export interface RestOfLine {
  /** The number of words before the code, the command's name included. */
  readonly wordsBefore: number;
  /** A script in the other language has its own use for `$`. */
  readonly isSubstituted: boolean;
}

export function restOfLineOf(command: CommandInfo): RestOfLine | undefined {
  const parameters = Object.values(command.parameters);
  const last = parameters.at(-1);
  if (last?.presence !== 'repeated') return undefined;
  if (last.role !== 'c-code' && last.role !== 'script') return undefined;
  return { wordsBefore: parameters.length, isSubstituted: last.role === 'c-code' };
}

/** All that follows `from`, as one word; one pair of quotes around the whole is dropped. */
export function restAsWord(text: string, from: number): LineWord | undefined {
  const rest = text.slice(from).trim();
  if (rest === '') return undefined;
  const end = text.trimEnd().length;
  const start = end - rest.length;
  const quote = /^(['"]).*\1$/s.exec(rest)?.[1];
  return { text: quote ? rest.slice(1, -1) : rest, start, end, quote };
}
