import type { WordSyntax } from '../../tcl/parser';
import { closingBrace } from '../../tcl/parser/backslash';
import type { Span } from '../analysis';

const SPACE = /(?:\s|\\\n)*/y;
const QUOTED = /(?:[^"\\]|\\.)*/sy;
const BARE = /(?:[^\s\\]|\\.)*/y;

/** The elements of a list that stands in `text`, each with its place. Backslashes are left as they are. */
export function listElements(text: string, list: Span): WordSyntax[] {
  const endOf = (pattern: RegExp, from: number): number => {
    pattern.lastIndex = from;
    return pattern.test(text) ? Math.min(pattern.lastIndex, list.end) : list.end;
  };
  const elements: WordSyntax[] = [];
  const add = (quoting: WordSyntax['quoting'], start: number, end: number): number => {
    const margin = quoting === 'bare' ? 0 : 1;
    const parts = [{ kind: 'text', text: text.slice(start, end), start, end }] as const;
    const whole = { start: start - margin, end: Math.min(end + margin, list.end) };
    elements.push({ quoting, expanded: false, parts, ...whole });
    return whole.end;
  };
  for (let at = endOf(SPACE, list.start); at < list.end; at = endOf(SPACE, at)) {
    if (text[at] === '{') at = add('braced', at + 1, closingBrace(text, at, list.end));
    else if (text[at] === '"') at = add('quoted', at + 1, endOf(QUOTED, at + 1));
    else at = add('bare', at, Math.max(at + 1, endOf(BARE, at)));
  }
  return elements;
}
