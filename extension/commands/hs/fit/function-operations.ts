/** `$f function ...` */
import type { ValuesOf } from '../../../../language/command';
import { UserError } from '../../../../language/errors';
import {
  finite,
  integer,
  listOf,
  optional,
  parameter,
  text,
} from '../../../../language/parameters';
import { didYouMean } from '../../../../language/suggest';
import { asInteger, unexpectedWord, type Result } from '../../../../language/word';
import type { HandleFunction } from './handle';
import { cgetOperation, familyDeclarers, familyOperation, operation, type Part } from './operation';
import { MAPPING_KEYWORDS, mappingText, offsetOf } from './problem';
import { TAG } from './subset';

const SUBSETS = optional(listOf(integer('The subsets whose model it is part of.')));
const MAPPING = optional(
  text(
    'sequential, identical, null, or C statements that set its parameters from %name or %number.',
  ),
);
const NAMED_VALUE = parameter(
  { role: 'list', description: '{name value} for parameters that the mapping leaves alone.' },
  (pair) => {
    const [name, ...rest] = pair.list();
    if (rest.length !== 1) throw unexpectedWord('{name value}', pair);
    return { name: name.text(), value: finite('A value.').read(rest, undefined) };
  },
);
const OPTIONS = {
  subsets: SUBSETS,
  mapping: MAPPING,
  params: optional(listOf(NAMED_VALUE)),
  subset: { ...SUBSETS, description: 'The same as -subsets.' },
  map: { ...MAPPING, description: 'The same as -mapping.' },
};

type Changes = Partial<ValuesOf<typeof OPTIONS>>;

function valuesWith(
  { parameterNames, values }: HandleFunction,
  given: Changes['params'] = [],
): number[] {
  const changed = [...values];
  for (const { name, value } of given) {
    if (!parameterNames.includes(name)) {
      throw new UserError(
        `the function has no parameter "${name}"${didYouMean(name, parameterNames)}`,
      );
    }
    changed[parameterNames.indexOf(name)] = value;
  }
  return changed;
}

function change({ handle, key }: Part<string>, former: HandleFunction, changes: Changes): void {
  const numbers = changes.subsets ?? changes.subset;
  for (const number of numbers ?? []) handle.subset(number);
  const given = changes.mapping ?? changes.map ?? former.mapping;
  const mapping = ['', ...MAPPING_KEYWORDS].includes(given.trim()) ? given.trim() : given;
  handle.setFunction(key, { ...former, mapping, values: valuesWith(former, changes.params) });
  if (numbers) handle.assignFunction(key, numbers);
  handle.changed();
}

function namedValues({ parameterNames, values }: HandleFunction): Result {
  return parameterNames.map((name, at) => [name, values[at]]);
}

export function functionInfo({ handle, key }: Part<string>): Result {
  const subsets = handle.subsetsUsing(key).map(asInteger);
  return [
    key,
    mappingText(handle, key),
    asInteger(offsetOf(handle, key)),
    subsets,
    namedValues(handle.function(key)),
  ];
}

export function isMappingCompiled({ handle, key }: Part<string>): boolean {
  return MAPPING_KEYWORDS.includes(mappingText(handle, key)) || handle.stage !== 'changed';
}

/** A function that is part of the fit. */
function entryOf({ handle, key }: Part<string>): HandleFunction {
  return handle.function(key);
}

const LEAD = '$f function gauss';
const { onAll, onOne, partOperation } = familyDeclarers<string>('function', LEAD);

export const functionOperation = familyOperation({
  name: 'function',
  summary: 'Works on the functions of the fit.',
  keyName: 'tag',
  key: TAG,
  onAll: [
    operation({
      name: 'add',
      summary: 'Adds a function. With several subsets, -subsets is required.',
      example: '$f function add const -mapping {c = %floor;}',
      parameters: { tag: TAG },
      options: OPTIONS,
      run({ tag, ...changes }, handle) {
        if (handle.functions.has(tag)) {
          throw new UserError(`"${tag}" is in the fit already; add a copy made by hs::function`);
        }
        const subsets = changes.subsets ?? changes.subset;
        if (!subsets && handle.subsets.size > 1) {
          throw new UserError('with several subsets, -subsets is required');
        }
        change({ handle, key: tag }, handle.newFunction(tag), {
          ...changes,
          subsets: subsets ?? [...handle.subsets.keys()],
        });
      },
    }),
    onAll('list', 'Gives the tags.', ({ functions }) => [...functions.keys()]),
  ],
  onOne: [
    onOne('exists', 'Tells whether the fit has it.', ({ handle, key }) =>
      handle.functions.has(key),
    ),
    onOne('info', 'Gives {tag mapping offset subsets parameters}.', functionInfo),
    onOne('delete', 'Takes it out of the fit.', (part) => {
      entryOf(part);
      part.handle.removeFunction(part.key);
      part.handle.changed();
    }),
    partOperation({
      name: 'configure',
      summary: 'Changes its subsets, its mapping or the values of its parameters.',
      example: `${LEAD} configure -mapping {area = %0; mean = %1; sigma = sqrt(%2);}`,
      parameters: {},
      options: OPTIONS,
      run: (changes, part) => change(part, entryOf(part), changes),
    }),
    cgetOperation<Part<string>>(LEAD, {
      mapping: ({ handle, key }) => mappingText(handle, key),
      subsets: (part) => {
        entryOf(part);
        return part.handle.subsetsUsing(part.key).map(asInteger);
      },
      params: (part) => namedValues(entryOf(part)),
      npars: (part) => asInteger(entryOf(part).parameterNames.length),
      parnames: (part) => entryOf(part).parameterNames,
      parvalues: (part) => entryOf(part).values,
    }),
    partOperation({
      name: 'compiledmap',
      summary: 'Tells whether its mapping is compiled, or sets a mapping by its keyword.',
      example: `${LEAD} compiledmap`,
      parameters: {
        dll: optional(integer('Only -1: mappings are not loaded from libraries.')),
        keyword: optional(text('sequential, identical or null; "" for the default.')),
      },
      run({ dll, keyword = '' }, part) {
        if (dll === undefined) return isMappingCompiled(part);
        if (keyword !== '' && !(dll === -1 && MAPPING_KEYWORDS.includes(keyword))) {
          throw new UserError(
            'mappings are not loaded from libraries; give the C code to -mapping',
          );
        }
        change(part, entryOf(part), { mapping: keyword });
        return undefined;
      },
    }),
  ],
});
