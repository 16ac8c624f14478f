/** Finds what stands at a place in a script. */
import { analyse } from './analyse';
import {
  touches,
  type Analysis,
  type Argument,
  type Call,
  type Occurrence,
  type ScriptFile,
  type Surroundings,
} from './analysis';
import { bind, type Binding, type BoundArgument } from './binding';

export interface WordAtCursor {
  readonly call: Call;
  readonly word: Argument;
  readonly binding?: Binding;
  /** Absent when the word names the command, or has no parameter. */
  readonly bound?: BoundArgument;
}

/** The innermost word that the offset touches. */
export function wordAt({ calls }: Analysis, offset: number): WordAtCursor | undefined {
  let found: { call: Call; word: Argument } | undefined;
  for (const call of calls) {
    const word = call.words.find((each) => touches(each, offset));
    if (word && (!found || word.end - word.start <= found.word.end - found.word.start)) {
      found = { call, word };
    }
  }
  if (!found) return undefined;
  const { call, word } = found;
  const binding = bind(call);
  return { call, word, binding, bound: binding?.bound.find(({ argument }) => argument === word) };
}

export function occurrenceAt({ occurrences }: Analysis, offset: number): Occurrence | undefined {
  return occurrences.find((each) => touches(each, offset));
}

/** Letters that are a part of any kind of name, and that no script holds. */
export const TYPED = 'tartanCursor';

/** The script as if a name were being typed at `offset`, so that there is always a word there. */
export function analyseWhileTyping(
  script: ScriptFile,
  offset: number,
  surroundings: Surroundings,
): Analysis {
  const text = script.text.slice(0, offset) + TYPED + script.text.slice(offset);
  return analyse({ ...script, text }, surroundings);
}
