import { UserError } from './errors';

/** One argument of a command, as either language hands it over. */
export interface Word {
  text(): string;
  /** Undefined when the word does not spell a number. */
  number(): number | undefined;
  /** Undefined when the word does not spell a whole number. */
  integer(): number | undefined;
  /** Throws a `UserError` when the word is not a well-formed list. */
  list(): readonly Word[];
  /** Undefined unless the word is a Tcl binary string. */
  bytes(): Uint8Array | undefined;
}

/** Marks a result as a whole number: Tcl prints and divides 2 and 2.0 differently. */
export class IntegerResult {
  constructor(readonly value: number) {}
}

export function asInteger(value: number): IntegerResult {
  return new IntegerResult(value);
}

/**
 * What a command gives back. A `number` is a double, a `Uint8Array` a binary string,
 * a `Float64Array` a list of doubles, and `undefined` the empty string.
 */
export type Result =
  | undefined
  | string
  | number
  | bigint
  | boolean
  | IntegerResult
  | Uint8Array
  | Float64Array
  | readonly Result[];

const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
const INFINITY = /^[-+]?inf(inity)?$/i;

/** A word that is only text, as in `.pic`. Its list elements are separated by white space. */
export class TextWord implements Word {
  constructor(private readonly value: string) {}

  text(): string {
    return this.value;
  }

  number(): number | undefined {
    const text = this.value.trim();
    if (DECIMAL.test(text)) return Number(text);
    if (INFINITY.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
    return /^[-+]?nan$/i.test(text) ? NaN : undefined;
  }

  /** `1e+06` counts, because that is how `.pic` arithmetic writes a million. */
  integer(): number | undefined {
    const value = this.number();
    return Number.isInteger(value) ? value : undefined;
  }

  list(): readonly Word[] {
    return (this.value.match(/\S+/g) ?? []).map((text) => new TextWord(text));
  }

  bytes(): undefined {
    return undefined;
  }
}

const LONGEST_QUOTE = 60;

/** The error for a word of the wrong kind: `expected a number but got "half"`. */
export function unexpectedWord(expected: string, word: Word): UserError {
  const text = word.text();
  const shown = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}...` : text;
  return new UserError(`expected ${expected} but got "${shown}"`);
}
