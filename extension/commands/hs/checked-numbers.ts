/** Parameters for numbers that must lie in a range. Each takes its description. */
import type { Parameter } from '../../../language/command';
import { finite, listOf } from '../../../language/parameters';
import { unexpectedWord } from '../../../language/word';

/** The most elements in a list that a command makes. Each takes tens of bytes of the heap. */
export const MAX_LIST_LENGTH = 20_000_000;

function finiteSuchThat(
  description: string,
  expected: string,
  fits: (value: number) => boolean,
): Parameter<number> {
  const inner = finite(description);
  return {
    ...inner,
    read(words, context) {
      const value = inner.read(words, context);
      if (fits(value)) return value;
      throw unexpectedWord(expected, words[0]);
    },
  };
}

export function positive(description: string): Parameter<number> {
  return finiteSuchThat(description, 'a number above 0', (value) => value > 0);
}

export function notNegative(description: string): Parameter<number> {
  return finiteSuchThat(description, 'a number of 0 or more', (value) => value >= 0);
}

export function notZero(description: string): Parameter<number> {
  return finiteSuchThat(description, 'a number other than 0', (value) => value !== 0);
}

export function percentages(description: string): Parameter<number[]> {
  const isPercentage = (value: number): boolean => value >= 0 && value <= 100;
  return listOf(finiteSuchThat(description, 'a percentage from 0 to 100', isPercentage));
}
