/** How the operations of a handle are declared and chosen. */
import { UsageError } from '../../../../language/bind-arguments';
import type { Command, Parameter } from '../../../../language/command';
import { declarer, type Declare } from '../../../../language/declare';
import { UserError } from '../../../../language/errors';
import { choice, parameter, repeated, word } from '../../../../language/parameters';
import { didYouMean } from '../../../../language/suggest';
import { usage } from '../../../../language/usage';
import type { Result, Word } from '../../../../language/word';
import type { Handle } from './handle';

export const TOPIC = 'Fitting';

/** One subset, function or parameter of a handle. */
export interface Part<Key> {
  readonly handle: Handle;
  readonly key: Key;
}

type Declaration<Subject> = Parameters<Declare<Subject>>[0];

/** In the example of an operation, `$f` is the handle. */
export function operationsOn<Subject>(): Declare<Subject> {
  return declarer('hsx', TOPIC);
}

export const operation = operationsOn<Handle>();

/** Gives the function that declares operations without arguments, which follow the words `lead`. */
export function plainOperationsOn<Subject>(
  lead: string,
): (
  name: string,
  summary: string,
  run: (subject: Subject) => ReturnType<Declaration<Subject>['run']>,
) => Command<Subject> {
  return (name, summary, run) =>
    operationsOn<Subject>()({
      name,
      summary,
      example: `${lead} ${name}`,
      parameters: {},
      run: (_, subject) => run(subject),
    });
}

/** Declares `cget`, from the function that gives each property. */
export function cgetOperation<Subject>(
  lead: string,
  properties: Readonly<Record<string, (subject: Subject) => Result>>,
): Command<Subject> {
  const names = Object.keys(properties).map((name) => `-${name}`);
  return operationsOn<Subject>()({
    name: 'cget',
    summary: 'Gives a setting or a result.',
    details: `The properties are ${names.join(' ')}.`,
    example: `${lead} cget ${names[0]}`,
    parameters: { option: choice('The property.', names) },
    run: ({ option }, subject) => properties[option.slice(1)](subject),
  });
}

interface FamilyDeclarers<Key> {
  readonly onAll: ReturnType<typeof plainOperationsOn<Handle>>;
  readonly onOne: ReturnType<typeof plainOperationsOn<Part<Key>>>;
  readonly partOperation: Declare<Part<Key>>;
}

/** For a family such as `subset`. Examples of operations on one member begin with `lead`. */
export function familyDeclarers<Key>(family: string, lead: string): FamilyDeclarers<Key> {
  return {
    onAll: plainOperationsOn(`$f ${family}`),
    onOne: plainOperationsOn(lead),
    partOperation: operationsOn(),
  };
}

const ALIASES = new Map([
  ['del', 'delete'],
  ['param', 'parameter'],
  ['parameters', 'parameter'],
  ['config', 'configure'],
  ['contour', 'contours'],
  ['mini', 'fit'],
  ['quality', 'goodness'],
  ['range', 'ranges'],
]);

/** Runs the operation that the first word names. `lead` is what came before, for usage messages. */
export function dispatch<Subject>(
  operations: readonly Command<Subject>[],
  words: readonly Word[],
  subject: Subject,
  lead: string,
): Result {
  const names = operations.map(({ name }) => name);
  const all = `one of ${names.join(', ')}`;
  if (words.length === 0) throw new UsageError(`wrong # args: "${lead}" needs ${all}`);
  const spelt = words[0].text();
  const found = operations.find(({ name }) => name === (ALIASES.get(spelt) ?? spelt));
  if (!found) {
    throw new UserError(
      `unknown operation "${spelt}"${didYouMean(spelt, names) || `; use ${all}`}`,
    );
  }
  try {
    return found.invoke(words.slice(1), subject);
  } catch (error) {
    const call = usage(found);
    if (error instanceof UsageError) {
      error.message = error.message.replace(`"${call}"`, () => `"${lead} ${call}"`);
    }
    throw error;
  }
}

interface Family<Key> {
  readonly name: string;
  readonly summary: string;
  /** Operations on the whole family, such as `add` and `list`. */
  readonly onAll: readonly Command<Handle>[];
  /** What names one member, in usage lines. */
  readonly keyName: string;
  readonly key: Parameter<Key>;
  readonly onOne: readonly Command<Part<Key>>[];
}

/** Declares `subset`, `function` or `parameter`. */
export function familyOperation<Key>({
  name,
  summary,
  onAll,
  keyName,
  key,
  onOne,
}: Family<Key>): Command<Handle> {
  const isAboutOne = ([first, ...rest]: readonly Word[]): boolean => {
    const onFamily = onAll.find((each) => each.name === first.text());
    if (!onFamily) return rest.length > 0 || first.integer() !== undefined;
    // A parameter may be called "list" or "info", which take no arguments.
    return rest.length > 0 && usage(onFamily) === onFamily.name;
  };
  return operation({
    name,
    summary,
    example: onAll[0].example,
    subcommands: [...onAll, ...onOne.map((each) => ({ ...each, name: `${keyName} ${each.name}` }))],
    parameters: {
      operation: parameter(
        { role: 'text', description: `An operation, or the ${keyName} of one ${name}.` },
        (first) => first,
      ),
      argument: repeated(word('What the operation needs.')),
    },
    run({ operation: first, argument }, handle) {
      const words = [first, ...argument];
      const lead = `${handle.name} ${name}`;
      if (!isAboutOne(words)) return dispatch(onAll, words, handle, lead);
      const part = { handle, key: key.read([first], undefined) };
      return dispatch(onOne, argument, part, `${lead} ${first.text()}`);
    },
  });
}
