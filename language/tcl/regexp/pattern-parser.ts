/** Reads Tcl's advanced regular expressions into a tree whose leaves are JavaScript patterns. */
import { listOf } from '../values/list';
import { TclError } from '../values/tcl-error';
import { CHARACTER_CLASSES } from './classes';

export interface Flags {
  ignoreCase?: boolean;
  /** White space and `#` comments in the pattern are ignored. */
  expanded?: boolean;
  /** `.` and `[^x]` do not match a line end. */
  lineStop?: boolean;
  /** `^` and `$` match at every line. */
  lineAnchor?: boolean;
  /** The text is the rest of a longer one, so `^` does not match at its start. */
  isRest?: boolean;
}

export type Pattern =
  | { readonly kind: 'character' | 'assertion'; readonly source: string }
  | { readonly kind: 'reference'; readonly group: number }
  | { readonly kind: 'group'; readonly inner: Pattern }
  | { readonly kind: 'lookahead'; readonly inner: Pattern; readonly isNegated: boolean }
  | { readonly kind: 'sequence' | 'alternatives'; readonly items: readonly Pattern[] }
  | {
      readonly kind: 'repeat';
      readonly inner: Pattern;
      readonly fewest: number;
      readonly most: number;
      /** Absent for `{n}`, which leaves the choice to what it repeats. */
      readonly prefers: 'longest' | 'shortest' | undefined;
    };

const FAULTS = {
  EPAREN: 'parentheses () not balanced',
  EBRACK: 'brackets [] not balanced',
  EBRACE: 'braces {} not balanced',
  BADBR: 'invalid repetition count(s)',
  BADRPT: 'quantifier operand invalid',
  BADOPT: 'invalid embedded option',
  EESCAPE: 'invalid escape \\ sequence',
  ESUBREG: 'invalid backreference number',
  ECTYPE: 'invalid character class',
  ECOLLATE: 'invalid collating element',
  ERANGE: 'invalid character range',
  ETOOBIG: 'regular expression is too complex',
};

const MOST_REPEATS = 255;
const DEEPEST_GROUP = 200;
const WORD = `[${CHARACTER_CLASSES.word}]`;
const WORD_START = `(?<!${WORD})(?=${WORD})`;
const WORD_END = `(?<=${WORD})(?!${WORD})`;
const ASSERTIONS: Readonly<Record<string, string>> = {
  A: '^',
  Z: '$',
  m: WORD_START,
  M: WORD_END,
  y: `(?:${WORD_START}|${WORD_END})`,
  Y: `(?!${WORD_START}|${WORD_END})`,
};
const CLASS_ESCAPES: Readonly<Record<string, string>> = {
  d: CHARACTER_CLASSES.digit,
  s: CHARACTER_CLASSES.space,
  w: CHARACTER_CLASSES.word,
};
const CHARACTER_ESCAPES: Readonly<Record<string, number>> = {
  a: 7,
  b: 8,
  B: 92,
  e: 27,
  f: 12,
  n: 10,
  r: 13,
  t: 9,
  v: 11,
};
const EMBEDDED_FLAGS: Readonly<Record<string, Flags>> = {
  c: { ignoreCase: false },
  i: { ignoreCase: true },
  e: {},
  q: {},
  m: { lineStop: true, lineAnchor: true },
  n: { lineStop: true, lineAnchor: true },
  p: { lineStop: true, lineAnchor: false },
  w: { lineStop: false, lineAnchor: true },
  s: { lineStop: false, lineAnchor: false },
  t: { expanded: false },
  x: { expanded: true },
};

export function badPattern(fault: keyof typeof FAULTS): TclError {
  const code = listOf(['REGEXP', `REG_${fault}`, FAULTS[fault]]);
  return new TclError(`couldn't compile regular expression pattern: ${FAULTS[fault]}`, code);
}

function escaped(code: number): string {
  return `\\u{${code.toString(16)}}`;
}

function literal(code: number): Pattern {
  return { kind: 'character', source: escaped(code) };
}

export class PatternParser {
  groupCount = 0;
  private readonly closedGroups = new Set<number>();
  private position = 0;
  private lookaheads = 0;

  /** Options embedded in the pattern change `flags`. */
  constructor(
    private readonly text: string,
    readonly flags: Flags,
  ) {}

  whole(): Pattern {
    const isPlain =
      this.take(/\*\*\*[=:]/y)?.[0] === '***=' || this.embeddedOptions().includes('q');
    if (isPlain) {
      const items: Pattern[] = [];
      while (this.position < this.text.length) items.push(literal(this.nextCode()));
      return { kind: 'sequence', items };
    }
    const pattern = this.alternatives(0);
    if (this.position < this.text.length) throw badPattern('EPAREN');
    return pattern;
  }

  private take(wanted: RegExp): RegExpExecArray | null {
    wanted.lastIndex = this.position;
    const found = wanted.exec(this.text);
    if (found) this.position = wanted.lastIndex;
    return found;
  }

  private nextCode(): number {
    const code = this.text.codePointAt(this.position) ?? 0;
    this.position += code > 0xffff ? 2 : 1;
    return code;
  }

  private embeddedOptions(): string {
    const found = this.take(/\(\?([a-z]+)(\)?)/iy);
    for (const letter of found?.[1] ?? '') {
      if (!(letter in EMBEDDED_FLAGS) || !found?.[2]) throw badPattern('BADOPT');
      Object.assign(this.flags, EMBEDDED_FLAGS[letter]);
    }
    return found?.[1] ?? '';
  }

  private skipComments(): void {
    this.take(this.flags.expanded ? /(?:\s|#[^\n]*|\(\?#[^)]*\)?)*/y : /(?:\(\?#[^)]*\)?)*/y);
  }

  private alternatives(depth: number): Pattern {
    if (depth > DEEPEST_GROUP) throw badPattern('ETOOBIG');
    const branches: Pattern[] = [];
    do {
      const items: Pattern[] = [];
      for (this.skipComments(); !this.take(/(?=[|)]|$)/y); this.skipComments()) {
        items.push(this.quantified(this.atom(depth)));
      }
      branches.push({ kind: 'sequence', items });
    } while (this.take(/\|/y));
    return branches.length === 1 ? branches[0] : { kind: 'alternatives', items: branches };
  }

  private quantified(inner: Pattern): Pattern {
    this.skipComments();
    const found = this.take(/([*+?])(\??)|\{(\d+)(,?)(\d*)(\}?)(\??)/y);
    if (!found) return inner;
    if (inner.kind === 'assertion' || inner.kind === 'lookahead') throw badPattern('BADRPT');
    const [, mark, lazyMark, low, comma, high, close, lazyBound] = found;
    const prefers = lazyMark || lazyBound ? 'shortest' : 'longest';
    if (mark) {
      return {
        kind: 'repeat',
        inner,
        fewest: mark === '+' ? 1 : 0,
        most: mark === '?' ? 1 : Infinity,
        prefers,
      };
    }
    if (!close) throw badPattern(this.position < this.text.length ? 'BADBR' : 'EBRACE');
    const fewest = Number(low);
    const most = comma ? Number(high || Infinity) : fewest;
    if (fewest > most || Math.max(fewest, Number(high)) > MOST_REPEATS) throw badPattern('BADBR');
    return { kind: 'repeat', inner, fewest, most, prefers: comma ? prefers : undefined };
  }

  private atom(depth: number): Pattern {
    const { lineAnchor, lineStop } = this.flags;
    if (this.take(/[*+?]|\{\d/y)) throw badPattern('BADRPT');
    if (this.take(/\[\[:<:\]\]/y)) return { kind: 'assertion', source: WORD_START };
    if (this.take(/\[\[:>:\]\]/y)) return { kind: 'assertion', source: WORD_END };
    const code = this.nextCode();
    switch (String.fromCodePoint(code)) {
      case '(':
        return this.group(depth);
      case '[':
        return this.bracket();
      case '\\':
        return this.escape();
      case '.':
        return { kind: 'character', source: lineStop ? '[^\\n]' : '[^]' };
      case '^':
        return { kind: 'assertion', source: this.lineStart() };
      case '$':
        return { kind: 'assertion', source: lineAnchor ? '(?![^\\n])' : '$' };
      default:
        return literal(code);
    }
  }

  private lineStart(): string {
    if (this.flags.isRest) return this.flags.lineAnchor ? '(?<=\\n)' : '(?!)';
    return this.flags.lineAnchor ? '(?<![^\\n])' : '^';
  }

  private group(depth: number): Pattern {
    const mark = this.take(/\?([:=!])/y)?.[1];
    const isLookahead = mark === '=' || mark === '!';
    const number = mark === undefined && this.lookaheads === 0 ? ++this.groupCount : 0;
    if (isLookahead) this.lookaheads++;
    const inner = this.alternatives(depth + 1);
    if (!this.take(/\)/y)) throw badPattern('EPAREN');
    if (isLookahead) {
      this.lookaheads--;
      return { kind: 'lookahead', inner, isNegated: mark === '!' };
    }
    if (number === 0) return inner;
    this.closedGroups.add(number);
    return { kind: 'group', inner };
  }

  private escape(): Pattern {
    const letter = this.take(/[AZmMyYdswDSW]/y)?.[0];
    if (letter === undefined) return this.reference() ?? literal(this.escapedCode());
    if (letter in ASSERTIONS) return { kind: 'assertion', source: ASSERTIONS[letter] };
    return this.set(CLASS_ESCAPES[letter.toLowerCase()], !(letter in CLASS_ESCAPES));
  }

  /** Several digits are an octal code unless there is such a group. */
  private reference(): Pattern | undefined {
    const digits = this.take(/[1-9]\d*/y)?.[0];
    if (digits === undefined) return undefined;
    const group = Number(digits);
    if (digits.length > 1 && group > this.groupCount) {
      this.position -= digits.length;
      return undefined;
    }
    if (!this.closedGroups.has(group) || this.lookaheads > 0) throw badPattern('ESUBREG');
    return { kind: 'reference', group };
  }

  private escapedCode(): number {
    const hex = this.take(/x[\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8}/y)?.[0];
    if (hex !== undefined) return Math.min(parseInt(hex.slice(1), 16), 0x10ffff);
    const octal = this.take(/[0-3][0-7]{0,2}|[4-7][0-7]?/y)?.[0];
    if (octal !== undefined) return parseInt(octal, 8);
    if (this.take(/c(?=[^])/y)) return this.nextCode() & 0x1f;
    const letter = this.take(/[abBefnrtv]/y)?.[0];
    if (letter !== undefined) return CHARACTER_ESCAPES[letter];
    if (this.take(/[a-z\d]|$/iy)) throw badPattern('EESCAPE');
    return this.nextCode();
  }

  private set(members: string, isNegated: boolean): Pattern {
    const lineEnd = this.flags.lineStop ? '\\n' : '';
    return { kind: 'character', source: isNegated ? `[^${members}${lineEnd}]` : `[${members}]` };
  }

  private bracket(): Pattern {
    const isNegated = this.take(/\^/y) !== null;
    let members = '';
    do members += this.namedClass() ?? this.range();
    while (!this.take(/\]/y));
    return this.set(members, isNegated);
  }

  private namedClass(): string | undefined {
    const found = this.take(/\[:([^\]]*):\]|\\([dsw])/y);
    if (!found) return undefined;
    if (this.take(/-(?!\])/y)) throw badPattern('ERANGE');
    if (found[2]) return CLASS_ESCAPES[found[2]];
    if (found[1] === 'word' || !Object.hasOwn(CHARACTER_CLASSES, found[1])) {
      throw badPattern('ECTYPE');
    }
    return CHARACTER_CLASSES[found[1] as keyof typeof CHARACTER_CLASSES];
  }

  private range(): string {
    const from = this.member();
    if (!this.take(/-(?!\])/y)) return escaped(from);
    const to = this.member();
    if (to < from || this.take(/-(?!\])/y)) throw badPattern('ERANGE');
    return `${escaped(from)}-${escaped(to)}`;
  }

  private member(): number {
    if (this.position >= this.text.length) throw badPattern('EBRACK');
    const element = this.take(/\[([.=])([^]*?)\1\]/y)?.[2];
    if (element === undefined) return this.take(/\\/y) ? this.escapedCode() : this.nextCode();
    if (element.length !== 1) throw badPattern('ECOLLATE');
    return element.charCodeAt(0);
  }
}
