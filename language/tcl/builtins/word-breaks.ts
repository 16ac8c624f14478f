/** `tcl_endOfWord` and its kin. */
import { compileRegexp } from '../regexp/regexp';
import type { Runtime } from '../runtime/runtime';
import { toIndex } from '../values/indices';
import { toText } from '../values/value';
import type { Builtin } from './builtin';

/** Tells whether a character and the one before it lie on two sides of some kind of boundary. */
type Boundary = (wasInWord: boolean, isInWord: boolean) => boolean;

const WORD_START: Boundary = (wasInWord, isInWord) => !wasInWord && isInWord;
const WORD_END: Boundary = (wasInWord, isInWord) => wasInWord && !isInWord;
const EITHER: Boundary = (wasInWord, isInWord) => wasInWord !== isInWord;

interface Search {
  readonly boundary: Boundary;
  readonly step: 1 | -1;
  /** Where the search begins, counted from the given position. */
  readonly offset: number;
}

function findBoundary(tcl: Runtime, text: string, start: number, search: Search): number {
  const { boundary, step, offset } = search;
  const letter = compileRegexp(toText(tcl.globalFrame.peek('tcl_wordchars') ?? '\\w'), {});
  const isInWord = (at: number): boolean => at >= 0 && letter.test(text[at]);
  const lowest = boundary === WORD_START && step < 0 ? 0 : 1;
  const first = step > 0 ? Math.max(1, start + offset) : Math.min(text.length - 1, start + offset);
  for (let at = first; at >= lowest && at < text.length; at += step) {
    if (boundary(isInWord(at - 1), isInWord(at))) return at;
  }
  return -1;
}

function finder(name: string, what: string, search: Search): Builtin {
  return {
    usage: `${name} string start`,
    summary: `Gives the position of ${what} a position, or -1.`,
    example: `${name} "muon pair mass" 6`,
    run: (tcl, [text, start]) => {
      const whole = toText(text);
      return findBoundary(tcl, whole, toIndex(start, whole.length - 1), search);
    },
  };
}

export const WORD_BREAK_COMMANDS: readonly Builtin[] = [
  finder('tcl_endOfWord', 'the first gap that follows a word, after', {
    boundary: WORD_END,
    step: 1,
    offset: 1,
  }),
  finder('tcl_startOfNextWord', 'the first word that begins after', {
    boundary: WORD_START,
    step: 1,
    offset: 1,
  }),
  finder('tcl_startOfPreviousWord', 'the last word that begins before', {
    boundary: WORD_START,
    step: -1,
    offset: -1,
  }),
  finder('tcl_wordBreakAfter', 'the first edge of a word after', {
    boundary: EITHER,
    step: 1,
    offset: 1,
  }),
  finder('tcl_wordBreakBefore', 'the last edge of a word at or before', {
    boundary: EITHER,
    step: -1,
    offset: 0,
  }),
];
