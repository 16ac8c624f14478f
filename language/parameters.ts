/** The kinds of parameter that need no knowledge of stored objects. Each takes its description. */
import type { Parameter, ParameterInfo, Role } from './command';
import { UserError } from './errors';
import { didYouMean } from './suggest';
import { unexpectedWord, type Word } from './word';

/** A required parameter, read from one word. */
export function parameter<Value, Context = unknown>(
  info: Omit<ParameterInfo, 'presence'>,
  read: (word: Word, context: Context) => Value,
): Parameter<Value, Context> {
  return { ...info, presence: 'required', read: (words, context) => read(words[0], context) };
}

export function optional<Value, Context>(
  inner: Parameter<Value, Context>,
): Parameter<Value | undefined, Context>;
export function optional<Value, Context>(
  inner: Parameter<Value, Context>,
  fallback: NoInfer<Value>,
): Parameter<Value, Context>;
export function optional<Value, Context>(
  inner: Parameter<Value, Context>,
  fallback?: Value,
): Parameter<Value | undefined, Context> {
  return {
    ...inner,
    presence: 'optional',
    read: (words, context) => (words.length === 0 ? fallback : inner.read(words, context)),
  };
}

function readEach<Value, Context>(
  inner: Parameter<Value, Context>,
  words: readonly Word[],
  context: Context,
): Value[] {
  return words.map((element) => inner.read([element], context));
}

/** Any number of words. */
export function repeated<Value, Context>(
  inner: Parameter<Value, Context>,
): Parameter<Value[], Context> {
  return {
    ...inner,
    presence: 'repeated',
    read: (words, context) => readEach(inner, words, context),
  };
}

/** One word that holds a list. */
export function listOf<Value, Context>(
  inner: Parameter<Value, Context>,
): Parameter<Value[], Context> {
  return parameter({ role: 'list', description: inner.description }, (list, context: Context) =>
    readEach(inner, list.list(), context),
  );
}

/** Lets the empty string stand for "no value". */
export function orEmpty<Value, Context>(
  inner: Parameter<Value, Context>,
): Parameter<Value | undefined, Context> {
  return {
    ...inner,
    role: 'text',
    read: (words, context) => (words[0].text() === '' ? undefined : inner.read(words, context)),
  };
}

/** The word itself, for a command that decides later how to read it. */
export function word(description: string, role: Role = 'text'): Parameter<Word> {
  return parameter({ role, description }, (given) => given);
}

export function text(description: string, role: Role = 'text'): Parameter<string> {
  return parameter({ role, description }, (given) => given.text());
}

/** Any double, NaN and the infinities included. */
export function real(description: string): Parameter<number> {
  return parameter({ role: 'number', description }, (given) => {
    const value = given.number();
    if (value === undefined) throw unexpectedWord('a number', given);
    return value;
  });
}

export function finite(description: string): Parameter<number> {
  return parameter({ role: 'number', description }, (given) => {
    const value = given.number();
    if (value === undefined || !Number.isFinite(value)) {
      throw unexpectedWord('a finite number', given);
    }
    return value;
  });
}

export function integer(
  description: string,
  { min = -Infinity, max = Infinity } = {},
): Parameter<number> {
  return parameter({ role: 'integer', description }, (given) => {
    const value = given.integer();
    if (value === undefined) throw unexpectedWord('an integer', given);
    if (value < min) throw unexpectedWord(`at least ${min}`, given);
    if (value > max) throw unexpectedWord(`at most ${max}`, given);
    return value;
  });
}

const TRUE_WORD = /^(t(r(ue?)?)?|y(es?)?|on)$/i;
const FALSE_WORD = /^(f(a(l(se?)?)?)?|no?|off?)$/i;

export function boolean(description: string): Parameter<boolean> {
  return parameter({ role: 'boolean', description }, (given) => {
    const value = given.number();
    if (value !== undefined) return value !== 0;
    if (TRUE_WORD.test(given.text())) return true;
    if (FALSE_WORD.test(given.text())) return false;
    throw unexpectedWord('a boolean (1, 0, on, off, true or false)', given);
  });
}

/** One of a few words, in any letter case. */
export function choice<const Choice extends string>(
  description: string,
  choices: readonly Choice[],
): Parameter<Choice> {
  return parameter({ role: 'choice', description, choices }, (given) => {
    const spelt = given.text();
    const found =
      choices.find((each) => each === spelt) ??
      choices.find((each) => each.toLowerCase() === spelt.toLowerCase());
    if (found !== undefined) return found;
    const { message } = unexpectedWord(`one of ${choices.join(', ')}`, given);
    throw new UserError(message + didYouMean(spelt, choices));
  });
}

/** An option that takes no value. */
export function flag(description: string): Parameter<boolean> {
  return { role: 'flag', description, presence: 'optional', read: (words) => words.length > 0 };
}
