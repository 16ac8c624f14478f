/**
 * Tcl's regular expressions. JavaScript's engine does the work; where its first match might not
 * be Tcl's longest, or might take exponential time, an automaton first settles the match's span.
 */
import { RecentCache } from '../values/recent-cache';
import { Automaton } from './automaton';
import { PatternParser, type Flags } from './pattern-parser';
import { contains, mayDifferInLength, mayExplode, preferenceOf, toSource } from './pattern-tree';

/** From the start to one past the end; both are -1 for a group that took no part. */
export type MatchSpan = [start: number, end: number];

export class Regexp {
  readonly groupCount: number;
  private readonly source: string;
  private readonly flags: string;
  private readonly native: RegExp;
  private readonly automaton: Automaton | undefined;
  private readonly mayExplode: boolean;
  private readonly looksBack: boolean;
  private forRest: Regexp | undefined = undefined;
  /** Patterns that end a given number of characters before the end of the text. */
  private readonly anchored = new RecentCache<RegExp>(8);

  constructor(
    private readonly text: string,
    private readonly given: Flags,
  ) {
    const parser = new PatternParser(text, { ...given });
    const pattern = parser.whole();
    this.groupCount = parser.groupCount;
    this.source = toSource(pattern);
    this.flags = parser.flags.ignoreCase ? 'ui' : 'u';
    this.native = new RegExp(this.source, `${this.flags}g${this.groupCount > 0 ? 'd' : ''}`);
    this.looksBack = contains(pattern, (part) => part.kind === 'assertion' && part.source !== '$');
    const isRegular = !contains(pattern, ({ kind }) => kind === 'reference');
    this.mayExplode = isRegular && mayExplode(pattern);
    if (this.mayExplode || (isRegular && mayDifferInLength(pattern))) {
      this.automaton = new Automaton(pattern, this.flags, preferenceOf(pattern) === 'shortest');
    }
  }

  test(text: string): boolean {
    if (this.mayExplode) return this.automaton?.search(text, 0) !== undefined;
    this.native.lastIndex = 0;
    return this.native.test(text);
  }

  /** The spans of the first match and its groups. As in Tcl, what lies before `from` is not seen. */
  match(text: string, from = 0): MatchSpan[] | undefined {
    if (from === 0 || !this.looksBack) return this.search(text, from);
    this.forRest ??= new Regexp(this.text, { ...this.given, isRest: true });
    const spans = (text[from - 1] === '\n' ? this : this.forRest).search(text.slice(from), 0);
    return spans?.map(([start, end]) => (start < 0 ? [start, end] : [start + from, end + from]));
  }

  private search(text: string, from: number): MatchSpan[] | undefined {
    const first = this.mayExplode ? undefined : this.run(this.native, text, from);
    if (!this.automaton || (!first && !this.mayExplode)) return first;
    const span = this.automaton.search(text, first?.[0][0] ?? from);
    if (!span || this.groupCount === 0) return span && [span];
    return first?.[0][1] === span[1] ? first : this.groupsWithin(text, span);
  }

  /** Matches again, forced to end at `end`. Lookahead sees the text after it, up to a point. */
  private groupsWithin(text: string, [start, end]: MatchSpan): MatchSpan[] | undefined {
    for (const margin of [1, text.length - end]) {
      const after = text.slice(end, end + margin);
      const regexp = this.anchored.obtain(
        `${[...after].length}`,
        (count) => new RegExp(`(?:${this.source})(?=[^]{${count}}$)`, `${this.flags}yd`),
      );
      const spans = this.run(regexp, text.slice(0, end + after.length), start);
      if (spans) return spans;
    }
    return undefined;
  }

  private run(regexp: RegExp, text: string, from: number): MatchSpan[] | undefined {
    regexp.lastIndex = from;
    const found = regexp.exec(text);
    if (!found) return undefined;
    if (!found.indices) return [[found.index, regexp.lastIndex]];
    return Array.from(found.indices, (span: MatchSpan | undefined) => span ?? [-1, -1]);
  }
}

const compiled = new RecentCache<Regexp>(100);

export function compileRegexp(text: string, flags: Flags = {}): Regexp {
  const { ignoreCase, expanded, lineStop, lineAnchor } = flags;
  const mode = [ignoreCase, expanded, lineStop, lineAnchor].map((flag) => (flag ? 'y' : 'n'));
  return compiled.obtain(mode.join('') + text, () => new Regexp(text, flags));
}
