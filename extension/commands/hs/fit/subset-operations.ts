/** `$f subset ...` */
import type { ValuesOf } from '../../../../language/command';
import { UserError } from '../../../../language/errors';
import { integer, listOf, optional, text, word } from '../../../../language/parameters';
import { asInteger, type Result } from '../../../../language/word';
import { overridden } from '../../../displays/description';
import type { DatasetResult } from '../../../fit/result';
import { cgetOperation, familyDeclarers, familyOperation, operation, type Part } from './operation';
import {
  COLUMN_ROLES,
  itemOf,
  readSubset,
  requireConsistent,
  SUBSET_SETTINGS,
  TAG,
  type Subset,
} from './subset';
import { SUBSET_RESULTS } from './subset-results';

const OPTIONS = {
  ...SUBSET_SETTINGS,
  functions: optional(
    listOf({ ...TAG, description: 'The tags of the functions whose sum is fitted.' }),
  ),
};

export function requireDistinct(tags: readonly string[]): void {
  const repeated = tags.find((tag, at) => tags.indexOf(tag) !== at);
  if (repeated !== undefined) {
    throw new UserError(`"${repeated}" is given twice; use a copy made by hs::function`);
  }
}

/** Functions that are new to the fit join it. */
function setSubset(
  { handle, key }: Part<number>,
  former: Subset,
  changes: Partial<ValuesOf<typeof OPTIONS>>,
): void {
  const subset = requireConsistent({ ...former, ...overridden<Subset>({}, changes) });
  requireDistinct(subset.functions);
  const entries = subset.functions.map(
    (tag) => handle.functions.get(tag) ?? handle.newFunction(tag),
  );
  subset.functions.forEach((tag, at) => handle.setFunction(tag, entries[at]));
  handle.subsets.set(key, subset);
  handle.subsetCount = Math.max(handle.subsetCount, key + 1);
  handle.changed();
}

function subsetOf({ handle, key }: Part<number>): Subset {
  return handle.subset(key);
}

function lastResult({ handle, key }: Part<number>): DatasetResult | undefined {
  handle.subset(key);
  const { outcome } = handle;
  return outcome?.result.datasets[outcome.subsetNumbers.indexOf(key)];
}

/** For the χ², which only a finished fit of values has. */
function binnedResult(part: Part<number>): DatasetResult | undefined {
  return subsetOf(part).isBinned && part.handle.isComplete ? lastResult(part) : undefined;
}

function columnNumbers(part: Part<number>): Result {
  const subset = subsetOf(part);
  const { object } = itemOf(subset, part.handle.session);
  const names: (string | undefined)[] = object.kind === 'table' ? object.columnNames : [];
  return COLUMN_ROLES.map((role) => asInteger(names.indexOf(subset.columns[role])));
}

type Properties = Readonly<Record<string, (part: Part<number>) => Result>>;

/** In the order of `info`. */
const INFO: Properties = {
  id: (part) => asInteger(subsetOf(part).itemId),
  ndim: (part) => asInteger(subsetOf(part).dimension),
  binned: (part) => subsetOf(part).isBinned,
  columns: columnNumbers,
  filter: (part) => subsetOf(part).filter.code,
  functions: (part) => subsetOf(part).functions,
  weight: (part) => subsetOf(part).weight,
  method: (part) => subsetOf(part).method ?? part.handle.options.method,
  points: (part) => asInteger(lastResult(part)?.points ?? 0),
  normregion: (part) =>
    subsetOf(part).normregion.flatMap(({ low, high, bins }) => [low, high, asInteger(bins)]),
};

export function subsetInfo(part: Part<number>): Result {
  return Object.values(INFO).map((property) => property(part));
}

function remove(part: Part<number>): void {
  const { handle, key } = part;
  const { functions } = subsetOf(part);
  handle.subsets.delete(key);
  for (const tag of functions) {
    if (handle.subsetsUsing(tag).length === 0) handle.removeFunction(tag);
  }
  handle.changed();
}

const LEAD = '$f subset 0';
const { onAll, onOne, partOperation } = familyDeclarers<number>('subset', LEAD);

export const subsetOperation = familyOperation({
  name: 'subset',
  summary: 'Works on the datasets of the fit, which are numbered from 0.',
  keyName: 'number',
  key: integer('The number of the subset.'),
  onAll: [
    operation({
      name: 'add',
      summary: 'Adds a dataset, and gives its number.',
      example: '$f subset add [list $tracks -x pt] -functions gauss',
      parameters: { dataset: word('An id and its options, as for hs::fit.', 'list') },
      options: OPTIONS,
      run({ dataset, ...changes }, handle) {
        const key = handle.subsetCount;
        setSubset({ handle, key }, readSubset(dataset, handle.session), changes);
        return asInteger(key);
      },
    }),
    onAll('list', 'Gives the numbers of the subsets.', ({ subsets }) =>
      [...subsets.keys()].map(asInteger),
    ),
    onAll('count', 'Gives the number that the next subset will have.', ({ subsetCount }) =>
      asInteger(subsetCount),
    ),
  ],
  onOne: [
    onOne('exists', 'Tells whether the fit has it.', ({ handle, key }) => handle.subsets.has(key)),
    onOne('info', `Gives {${Object.keys(INFO).join(' ')}}.`, subsetInfo),
    onOne('delete', 'Removes it, and the functions that only it used.', remove),
    partOperation({
      name: 'configure',
      summary: 'Changes how it is fitted.',
      example: `${LEAD} configure -filter {x > 1 && x < 4}`,
      parameters: {},
      options: OPTIONS,
      run: (changes, part) => setSubset(part, subsetOf(part), changes),
    }),
    cgetOperation<Part<number>>(LEAD, {
      ...INFO,
      npoints: INFO.points,
      emptybins: (part) => subsetOf(part).emptybins,
      validmethods: (part) => subsetOf(part).validMethods,
      ndof: (part) => asInteger(binnedResult(part)?.points ?? 0),
      chisq: (part) => {
        const result = binnedResult(part);
        return result?.chiSquares.at(-1)?.value ?? result?.cost ?? 0;
      },
    }),
    ...SUBSET_RESULTS,
    partOperation({
      name: 'compiledfilter',
      summary: 'Gives 1, since a filter is compiled as it is set; or removes the filter.',
      example: `${LEAD} compiledfilter`,
      parameters: {
        dll: optional(integer('Any number: filters are not loaded from libraries.')),
        procedure: optional(text('Only "", which removes the filter.')),
      },
      run({ dll, procedure = '' }, part) {
        const subset = subsetOf(part);
        if (dll === undefined) return true;
        if (procedure !== '') {
          throw new UserError('filters are not loaded from libraries; give the C code to -filter');
        }
        setSubset(part, subset, { filter: { code: '' } });
        return undefined;
      },
    }),
  ],
});
