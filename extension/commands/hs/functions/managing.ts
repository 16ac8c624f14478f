/** The operations of `hs::function` that describe, change, copy and remove a function. */
import { UserError } from '../../../../language/errors';
import { choice, integer, optional, repeated, text, word } from '../../../../language/parameters';
import { asInteger, TextWord, type Result, type Word } from '../../../../language/word';
import type { FunctionSettings, RegisteredFunction } from '../../../fit/functions/registry';
import { operation, type Operation } from './operation';

/** No function comes from a shared library, so none has a token or names of C functions. */
const NO_LIBRARY = asInteger(-1);
const C_FUNCTION_NAMES = ['', '', '', ''];

const ATTRIBUTES = {
  dll: () => NO_LIBRARY,
  name: ({ settings }) => settings.name,
  description: ({ settings }) => settings.description,
  ndim: ({ definition }) => asInteger(definition.dimension),
  composite: ({ definition }) => definition.isComposite ?? false,
  mode: ({ settings }) => asInteger(settings.mode),
  refcount: ({ users }) => asInteger(users),
  npars: ({ usedParameters }) => asInteger(usedParameters.length),
  npars_min: ({ definition }) =>
    asInteger(definition.leastParameters ?? definition.parameterNames.length),
  npars_max: ({ definition }) => asInteger(definition.parameterNames.length),
  parameters: ({ settings }) => settings.parameterNames,
  usedpars: ({ usedParameters }) => usedParameters,
  functions: () => C_FUNCTION_NAMES,
} satisfies Record<string, (entry: RegisteredFunction) => Result>;

type Attribute = keyof typeof ATTRIBUTES;

const ALL_ATTRIBUTES = Object.keys(ATTRIBUTES) as Attribute[];
const IN_INFO = ALL_ATTRIBUTES.slice(0, ALL_ATTRIBUTES.indexOf('usedpars'));

const CHANGES = {
  name: (value) => ({ name: value.text() }),
  description: (value) => ({ description: value.text() }),
  mode: (value) => ({ mode: integer('The mode.').read([value], undefined) }),
  parameters: (value) => ({ parameterNames: value.list().map((name) => name.text()) }),
} satisfies Record<string, (value: Word) => Partial<FunctionSettings>>;

const CHANGEABLE = Object.keys(CHANGES) as (keyof typeof CHANGES)[];

function readAttribute<Name extends string>(given: Word, names: readonly Name[]): Name {
  const bare = new TextWord(given.text().replace(/^-/, ''));
  return choice('An attribute.', names).read([bare], undefined);
}

function readChanges(words: readonly Word[]): Partial<FunctionSettings> {
  let changes: Partial<FunctionSettings> = {};
  for (let index = 0; index < words.length; index += 2) {
    const name = readAttribute(words[index], CHANGEABLE);
    if (index + 1 === words.length) throw new UserError(`the attribute ${name} needs a value`);
    changes = { ...changes, ...CHANGES[name](words[index + 1]) };
  }
  return changes;
}

export const MANAGING: readonly Operation[] = [
  operation({
    name: 'exists',
    summary: 'Tells whether a function has the tag.',
    example: 'gauss exists',
    parameters: {},
    run: (_, { registry, tag }) => registry.has(tag),
  }),
  operation({
    name: 'info',
    summary: `Gives ${IN_INFO.join(', ')} and four empty names of C functions.`,
    example: 'gauss info',
    parameters: {},
    run: (_, { entry }) => [...IN_INFO.map((name) => ATTRIBUTES[name](entry)), ...C_FUNCTION_NAMES],
  }),
  operation({
    name: 'cget',
    summary: 'Gives one of those, or usedpars: the parameters that the mode leaves in use.',
    example: 'gauss cget -parameters',
    parameters: { attribute: word('Its name, with or without a dash.') },
    run: ({ attribute }, { entry }) => ATTRIBUTES[readAttribute(attribute, ALL_ATTRIBUTES)](entry),
  }),
  operation({
    name: 'configure',
    summary: `Changes or, with no arguments, lists ${CHANGEABLE.join(', ')}.`,
    example: 'poly_1d configure -mode 3',
    parameters: { settings: repeated(word('Attributes, each followed by its value.')) },
    run({ settings }, { entry }) {
      if (settings.length === 0) {
        return CHANGEABLE.flatMap((name) => [`-${name}`, ATTRIBUTES[name](entry)]);
      }
      entry.configure(readChanges(settings));
      return undefined;
    },
  }),
  operation({
    name: 'copy',
    summary: 'Copies the function, and gives the tag of the copy.',
    example: 'gauss copy second',
    parameters: { newtag: optional(text('The tag of the copy; made up by default.')) },
    run: ({ newtag }, { registry, tag }) => registry.copy(tag, newtag),
  }),
  operation({
    name: 'rename',
    summary: 'Gives another tag to a function that no fit uses.',
    example: 'cauchy rename lorentz',
    parameters: { newtag: text('The new tag. An empty one deletes the function.') },
    run({ newtag }, { registry, tag }) {
      if (newtag === '') registry.delete(tag);
      else registry.rename(tag, newtag);
    },
  }),
  operation({
    name: 'delete',
    summary: 'Deletes a function that no fit uses.',
    example: 'huber delete',
    parameters: {},
    run(_, { registry, tag }) {
      registry.delete(tag);
    },
  }),
];
