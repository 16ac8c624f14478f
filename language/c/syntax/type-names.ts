/** Parses the words and stars that name a type. */
import { fail } from '../problems';
import * as types from '../types';
import { MAX_NESTING, type Cursor } from './cursor';
import { QUALIFIERS, TYPE_WORDS, UNSUPPORTED_WORDS } from './keywords';
import type { TypeSyntax } from './tree';

export interface Specifiers {
  readonly type: TypeSyntax;
  readonly qualifiers: ReadonlySet<string>;
}

/** By their words in alphabetical order, without a needless `int`. */
const TYPES_BY_WORDS: ReadonlyMap<string, types.Type> = new Map(
  Object.entries({
    void: types.VOID,
    float: types.FLOAT,
    double: types.DOUBLE,
    'double long': types.DOUBLE,
    char: types.CHAR,
    'char signed': types.CHAR,
    'char unsigned': types.UNSIGNED_CHAR,
    short: types.SHORT,
    'short signed': types.SHORT,
    'short unsigned': types.UNSIGNED_SHORT,
    '': types.INT,
    signed: types.INT,
    unsigned: types.UNSIGNED,
    long: types.LONG,
    'long signed': types.LONG,
    'long long': types.LONG,
    'long long signed': types.LONG,
    'long unsigned': types.UNSIGNED_LONG,
    'long long unsigned': types.UNSIGNED_LONG,
  }),
);

export function startsType(cursor: Cursor, ahead = 0): boolean {
  const { text } = cursor.peek(ahead);
  return (
    TYPE_WORDS.has(text) || QUALIFIERS.has(text) || cursor.typeNames.has(text) || text === 'enum'
  );
}

export function refuseUnsupportedWord(cursor: Cursor): void {
  const { text, span } = cursor.peek();
  if (UNSUPPORTED_WORDS.has(text)) fail(span, `"${text}" is not supported`);
}

/** `parseEnumerators` reads the braces of an `enum`, where those are allowed. */
export function parseSpecifiers(cursor: Cursor, parseEnumerators?: () => void): Specifiers {
  const first = cursor.peek().span;
  const qualifiers = new Set<string>();
  const words: string[] = [];
  let named: TypeSyntax | undefined;
  for (;;) {
    refuseUnsupportedWord(cursor);
    const { text } = cursor.peek();
    if (QUALIFIERS.has(text)) qualifiers.add(cursor.next().text);
    else if (named) return { type: named, qualifiers };
    else if (TYPE_WORDS.has(text)) words.push(cursor.next().text);
    else if (words.length > 0) break;
    else if (cursor.typeNames.has(text)) named = cursor.typeNames.get(cursor.next().text);
    else if (cursor.accept('enum')) {
      if (cursor.isAtIdentifier) cursor.next();
      if (cursor.isAt('{')) parseEnumerators?.();
      named = { kind: 'named', type: types.INT };
    } else cursor.failExpecting('a type');
  }
  const key = words.filter((word) => word !== 'int').sort();
  const type = TYPES_BY_WORDS.get(key.join(' '));
  if (!type) fail(cursor.spanFrom(first), `"${words.join(' ')}" is not a type`);
  return { type: { kind: 'named', type }, qualifiers };
}

/** Types that wrap others must stay shallow enough to walk. */
export function requireShallow(cursor: Cursor, type: TypeSyntax): TypeSyntax {
  let inner = type;
  for (let depth = 0; inner.kind !== 'named'; depth++) {
    if (depth >= MAX_NESTING) fail(cursor.peek().span, 'the type is nested too deeply');
    inner = inner.kind === 'pointer' ? inner.target : inner.element;
  }
  return type;
}

export function parseStars(cursor: Cursor, base: TypeSyntax): TypeSyntax {
  let type = base;
  while (cursor.accept('*')) {
    type = requireShallow(cursor, { kind: 'pointer', target: type });
    while (QUALIFIERS.has(cursor.peek().text)) cursor.next();
  }
  return type;
}
