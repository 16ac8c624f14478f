/** Lists as text: reading them, and quoting elements exactly as Tcl does. */
import { closingBrace, readBackslash } from '../parser/backslash';
import { Literal } from './literal';
import { TclError } from './tcl-error';
import { toText, type Value } from './value';

const NEEDS_QUOTING = /[ \t-\r{}[\]$;"\\]/;
const ESCAPED = /[ \t-\r{}[\]$;"\\]/g;
const ESCAPED_BUT_BRACES = /[\]"]/g;
const CONTROL_LETTERS: Readonly<Record<string, string>> = {
  '\n': 'n',
  '\t': 't',
  '\r': 'r',
  '\f': 'f',
  '\v': 'v',
};

export class MalformedList extends TclError {
  constructor(
    message: string,
    code: string,
    /** Where the faulty element starts. */
    readonly offset: number,
  ) {
    super(message, `TCL VALUE ${code}`);
  }
}

export function isListSpace(code: number): boolean {
  return code === 32 || (code >= 9 && code <= 13);
}

function readUnbraced(text: string, start: number, quoted: boolean): [string, number] {
  let element = '';
  let copied = start;
  let position = start;
  while (position < text.length) {
    if (quoted ? text[position] === '"' : isListSpace(text.charCodeAt(position))) break;
    if (text[position] === '\\') {
      const [replacement, next] = readBackslash(text, position, text.length);
      element += text.slice(copied, position) + replacement;
      copied = position = next;
    } else position++;
  }
  return [element + text.slice(copied, position), position];
}

function checkClosed(text: string, open: number, close: number, kind: string): void {
  const mark = text[open] === '{' ? 'brace' : 'quote';
  const code = kind === 'list' ? 'LIST' : 'DICTIONARY';
  if (close >= text.length) {
    throw new MalformedList(
      `unmatched open ${mark} in ${kind}`,
      `${code} ${mark.toUpperCase()}`,
      open,
    );
  }
  if (close + 1 === text.length || isListSpace(text.charCodeAt(close + 1))) return;
  const [junk] = text.slice(close + 1, close + 21).split(/[ \t-\r]/);
  const message = `${kind} element in ${mark}s followed by "${junk}" instead of space`;
  throw new MalformedList(message, `${code} JUNK`, open);
}

/** Braced elements become literals: they are likely to be lists or scripts themselves. */
export function parseList(text: string, kind: 'list' | 'dict', parent?: Literal): Value[] {
  const elements: Value[] = [];
  let position = 0;
  for (;;) {
    while (position < text.length && isListSpace(text.charCodeAt(position))) position++;
    if (position >= text.length) return elements;
    const start = position + 1;
    if (text[position] === '{') {
      const close = closingBrace(text, position, text.length);
      checkClosed(text, position, close, kind);
      elements.push(new Literal(text.slice(start, close), parent && { parent, start }));
      position = close + 1;
    } else {
      const quoted = text[position] === '"';
      const [element, end] = readUnbraced(text, quoted ? start : position, quoted);
      if (quoted) checkClosed(text, position, end, kind);
      elements.push(element);
      position = end + 1;
    }
  }
}

function survivesBraces(text: string): boolean {
  let depth = 0;
  for (let position = 0; position < text.length; position++) {
    const character = text[position];
    if (character === '{') depth++;
    else if (character === '}' && --depth < 0) return false;
    else if (character === '\\' && (++position === text.length || text[position] === '\n')) {
      return false;
    }
  }
  return depth === 0;
}

function escapeCharacter(character: string): string {
  return `\\${CONTROL_LETTERS[character] ?? character}`;
}

/** A leading `#` is quoted only in the first element, where it would start a comment. */
export function quoteElement(text: string, isFirst = true): string {
  if (text === '') return '{}';
  const startsComment = isFirst && text[0] === '#';
  if (!NEEDS_QUOTING.test(text)) return startsComment ? `{${text}}` : text;
  if (!survivesBraces(text)) {
    return (startsComment ? '\\' : '') + text.replace(ESCAPED, escapeCharacter);
  }
  if (startsComment || /^["{]|[ \t-\r[$;\\]/.test(text)) return `{${text}}`;
  return text.replace(ESCAPED_BUT_BRACES, escapeCharacter);
}

export function formatList(elements: readonly Value[]): string {
  return elements.map((element, index) => quoteElement(toText(element), index === 0)).join(' ');
}
