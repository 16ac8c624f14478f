import type { Problem, Source, Span } from '../problems';

export interface Token {
  readonly kind:
    | 'word'
    | 'quoted-name'
    | 'number'
    | 'string'
    | 'character'
    | 'symbol'
    /** What is no token. It is a fault unless a directive skips it. */
    | 'stray'
    | 'end';
  readonly text: string;
  readonly span: Span;
  /** Directives begin and end with their line. */
  readonly startsLine: boolean;
}

const BLANK = /\s|\\\r?\n|\/\/.*|\/\*[^]*?\*\//y;

const PATTERNS: readonly (readonly [Token['kind'], RegExp])[] = [
  ['word', /[\p{L}_][\p{L}\p{N}_$]*/uy],
  ['number', /\.?\d(?:[eEpP][+-]|[\w.])*/y],
  ['string', /"(?:[^"\\\n]|\\[^])*"/y],
  ['character', /'(?:[^'\\\n]|\\.)*'/y],
  ['quoted-name', /`(?:[^`]|``)*`/y],
  ['stray', /\/\*[^]*/y],
  ['symbol', /\.\.\.|<<=?|>>=?|\+\+|--|->|&&|\|\||##|[-+*/%&|^<>=!]=?|[~?:;,.(){}[\]#]/y],
  ['stray', /[^]/uy],
];

const UNCLOSED: ReadonlyMap<string, string> = new Map([
  ['"', 'this text has no closing quote'],
  ["'", 'this character has no closing quote'],
  ['`', 'this column name has no closing backtick'],
  ['/', 'this comment is never closed'],
]);

function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
}

function tokenAt(source: Source, start: number, startsLine: boolean): Token {
  for (const [kind, pattern] of PATTERNS) {
    const text = matchAt(pattern, source.text, start);
    if (text) return { kind, text, startsLine, span: { source, start, end: start + text.length } };
  }
  return { kind: 'end', text: '', startsLine: true, span: { source, start, end: start } };
}

/** The tokens of a source. The last is always of the kind `end`. */
export function tokenize(source: Source): Token[] {
  const tokens: Token[] = [];
  let offset = 0;
  let startsLine = true;
  while (tokens.at(-1)?.kind !== 'end') {
    const blank = matchAt(BLANK, source.text, offset);
    if (blank) {
      startsLine ||= blank === '\n';
      offset += blank.length;
    } else {
      const token = tokenAt(source, offset, startsLine);
      tokens.push(token);
      offset = token.span.end;
      startsLine = false;
    }
  }
  return tokens;
}

export function strayProblem({ text, span }: Token): Problem {
  return { message: UNCLOSED.get(text[0]) ?? `the character "${text}" has no meaning in C`, span };
}
