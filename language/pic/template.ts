/** Finds the `$` forms of a line. */
import type { Span } from './lines';

/** Literal text, and the forms to be replaced. */
export type Template = readonly (string | Reference | MalformedReference)[];

export interface Reference extends Span {
  /** `$v` or `$(v)`; `${v}`; `$[v]`; `$#v`. */
  readonly form: 'value' | 'application' | 'indirect' | 'size';
  /** In brackets, the name may itself hold `$v`. */
  readonly name: Template;
  readonly nameSpan: Span;
  /** What stands in the brackets of `$v[...]`. */
  readonly index?: Span & { readonly text: string };
}

export interface MalformedReference extends Span {
  readonly form: 'malformed';
  readonly message: string;
}

const BRACKETS: Readonly<Record<string, readonly [string, Reference['form']] | undefined>> = {
  '{': ['}', 'application'],
  '(': [')', 'value'],
  '[': [']', 'indirect'],
};

const BARE_NAME = /#?[A-Za-z_]\w*|\d+|[#*]/y;

export function isVariableName(text: string): boolean {
  return /^[A-Za-z_]\w*$/.test(text);
}

function malformed(message: string, start: number, end: number): MalformedReference {
  return { form: 'malformed', message, start, end };
}

function bareReference(text: string, start: number): Reference | MalformedReference {
  BARE_NAME.lastIndex = start + 1;
  const spelt = BARE_NAME.exec(text)?.[0];
  if (spelt === undefined) {
    return malformed('"$" is not followed by a name; write \\$ for the sign', start, start + 1);
  }
  const end = start + 1 + spelt.length;
  const isSize = spelt.length > 1 && spelt.startsWith('#');
  const name = isSize ? spelt.slice(1) : spelt;
  const nameSpan = { start: end - name.length, end };
  const reference = { name: [name], nameSpan, start, end };
  if (isSize) return { ...reference, form: 'size' };
  if (text[end] !== '[' || !isVariableName(name)) return { ...reference, form: 'value' };
  const close = text.indexOf(']', end);
  if (close < 0) return malformed(`"$${name}[" has no closing "]"`, start, end + 1);
  const index = { text: text.slice(end + 1, close), start: end + 1, end: close };
  return { ...reference, form: 'value', index, end: close + 1 };
}

function referenceAt(text: string, start: number, nested: boolean): Reference | MalformedReference {
  const brackets = BRACKETS[text[start + 1]];
  if (!brackets || nested) return bareReference(text, start);
  const [closer, form] = brackets;
  const opener = text.slice(start, start + 2);
  const close = text.indexOf(closer, start + 2);
  if (close < 0) return malformed(`"${opener}" has no closing "${closer}"`, start, start + 2);
  if (close === start + 2) return malformed(`"${opener}${closer}" has no name`, start, close + 1);
  const name = scan(text.slice(0, close), start + 2, true);
  return { form, name, nameSpan: { start: start + 2, end: close }, start, end: close + 1 };
}

function scan(text: string, from: number, nested: boolean): Template {
  const parts: Template[number][] = [];
  let literalStart = from;
  let position = from;
  while (position < text.length) {
    if (text[position] === "'") {
      // An apostrophe without a partner is ordinary text.
      position = Math.max(position, text.indexOf("'", position + 1)) + 1;
    } else if (text.startsWith('\\$', position)) {
      parts.push(text.slice(literalStart, position));
      literalStart = position + 1;
      position += 2;
    } else if (text[position] === '$') {
      const reference = referenceAt(text, position, nested);
      parts.push(text.slice(literalStart, position), reference);
      literalStart = position = reference.end;
    } else {
      position++;
    }
  }
  parts.push(text.slice(literalStart));
  return parts.filter((part) => part !== '');
}

/** Single quotes keep `$` from being replaced, even inside double quotes. */
export function parseTemplate(text: string): Template {
  return scan(text, 0, false);
}
