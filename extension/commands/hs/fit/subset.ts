/** A dataset of a fit handle, as scripts describe it. Its data are read anew for each fit. */
import { readOptions } from '../../../../language/bind-arguments';
import { compileFunction } from '../../../../language/c';
import { UserError } from '../../../../language/errors';
import {
  boolean,
  finite,
  integer,
  optional,
  parameter,
  text,
} from '../../../../language/parameters';
import { unexpectedWord, type Word } from '../../../../language/word';
import { cellCount } from '../../../fit/costs/blocks';
import { binsOf, methodsFor } from '../../../fit/data';
import type { Filter, FitData, Method } from '../../../fit/problem';
import { Axis } from '../../../objects/axis';
import type { Item } from '../../../objects/store';
import type { ObjectOfKind } from '../../../objects/stored-object';
import type { CommandContext } from '../../context';
import { requireItemById, requireKind } from '../../parameters';
import { notNegative } from '../checked-numbers';
import { columnName, inGroups, valuesOf } from '../ntuples/parameters';
import { METHOD } from './options';

const KINDS = ['histogram', 'profile', 'table'] as const;
export const COLUMN_ROLES = ['x', 'y', 'z', 'v', 'e'] as const;
const MOST_DIMENSIONS = 3;

export interface Subset {
  readonly itemId: number;
  readonly dimension: number;
  readonly isBinned: boolean;
  readonly validMethods: readonly Method[];
  /** The names of a table's columns, by their roles. */
  readonly columns: Readonly<Partial<Record<(typeof COLUMN_ROLES)[number], string>>>;
  readonly functions: readonly string[];
  readonly weight: number;
  /** Absent while it follows the fit's method. */
  readonly method?: Method;
  readonly filter: { readonly code: string; readonly passes?: Filter };
  readonly normregion: readonly Axis[];
  readonly emptybins: boolean;
}

/** `{min max count}`, for a count of at least `fewest`. */
export function readRange(
  words: readonly Word[],
  fewest = 1,
): { low: number; high: number; count: number } {
  if (words.length !== 3) throw new UserError('a range is three numbers: min, max and a count');
  const [low, high] = words.slice(0, 2).map((end) => finite('An end.').read([end], undefined));
  return { low, high, count: integer('A count.', { min: fewest }).read([words[2]], undefined) };
}

const FILTER = parameter(
  { role: 'text', description: 'A C condition on x, y and z that points must meet; "" for none.' },
  (word): Subset['filter'] => {
    const code = word.text();
    if (code.trim() === '') return { code: '' };
    const condition = compileFunction(code, ['x', 'y', 'z']);
    return { code, passes: (x, y, z) => condition(x, y, z) !== 0 };
  },
);

const REGION = parameter(
  {
    role: 'list',
    description: 'For unbinned eml: min, max and a number of intervals for each dimension.',
  },
  (word) => {
    const ranges = inGroups(word.list(), 3, 'min, max and intervals').map((words) =>
      readRange(words),
    );
    const axes = ranges.map(({ low, high, count }) => Axis.regular(count, low, high));
    cellCount(axes);
    return axes;
  },
);

export const SUBSET_SETTINGS = {
  weight: optional(notNegative("The factor of the dataset's part of the cost; 1 by default.")),
  method: optional(METHOD),
  filter: optional(FILTER),
  normregion: optional(REGION),
  emptybins: optional(
    boolean('Whether points of value 0 are used; under ls they also need an error.'),
  ),
};

const COLUMN_OPTIONS = {
  x: optional(columnName('The column of x.')),
  y: optional(columnName('The column of y.')),
  z: optional(columnName('The column of z.')),
  v: optional(columnName('The column of values; without it the fit is unbinned.')),
  e: optional(columnName('The column of errors.')),
};

export const TAG = text('The tag of a function.');

type DataItem = Item<ObjectOfKind<(typeof KINDS)[number]>>;

function shapeOf(
  { object, id }: DataItem,
  columns: Subset['columns'],
): Pick<Subset, 'dimension' | 'isBinned' | 'validMethods'> {
  const { x, y, z, v, e } = columns;
  const names = [x, y, z, v, e].filter((name) => name !== undefined);
  if (object.kind !== 'table') {
    if (names.length > 0) throw new UserError(`item ${id} is a histogram, so it has no columns`);
    if (object.dimension > MOST_DIMENSIONS) {
      throw new UserError(`item ${id} has more than 3 dimensions`);
    }
    const validMethods = methodsFor({ values: true, errors: true });
    return { dimension: object.dimension, isBinned: true, validMethods };
  }
  if (x === undefined) throw new UserError(`item ${id} is an ntuple, so it needs -x and a column`);
  if (z !== undefined && y === undefined) throw new UserError('-z needs -y');
  if (e !== undefined && v === undefined) throw new UserError('-e needs -v');
  for (const name of names) object.column(name);
  return {
    dimension: [x, y, z].filter((name) => name !== undefined).length,
    isBinned: v !== undefined,
    validMethods: methodsFor({ values: v !== undefined, errors: e !== undefined }),
  };
}

export function requireConsistent(subset: Subset): Subset {
  const { method, validMethods, normregion, dimension, isBinned, itemId } = subset;
  if (method && !validMethods.includes(method)) {
    throw new UserError(
      `item ${itemId} cannot be fitted by ${method}; use one of ${validMethods.join(', ')}`,
    );
  }
  if (normregion.length > 0 && isBinned) throw new UserError('-normregion is for unbinned data');
  if (normregion.length > 0 && normregion.length !== dimension) {
    throw new UserError(`-normregion needs ${3 * dimension} numbers for ${dimension}-D data`);
  }
  return subset;
}

/** Reads `id ?-option value ...?`. */
export function readSubset(specifier: Word, context: CommandContext): Subset {
  if (specifier.list().length === 0) throw unexpectedWord('an id and its options', specifier);
  const [id, ...words] = specifier.list();
  const item = requireKind(requireItemById(id, context), { kinds: KINDS }, `item ${id.text()}`);
  const given = readOptions({ ...COLUMN_OPTIONS, ...SUBSET_SETTINGS }, words, context);
  const {
    weight = 1,
    method,
    filter = { code: '' },
    normregion = [],
    emptybins = true,
    ...columns
  } = given;
  const settings = { weight, method, filter, normregion, emptybins, functions: [] };
  return requireConsistent({ itemId: item.id, columns, ...shapeOf(item, columns), ...settings });
}

export function itemOf({ itemId }: Subset, { store }: CommandContext): DataItem {
  const item = store.byId(itemId);
  if (!item) throw new UserError(`item ${itemId}, which the fit uses, has been deleted`);
  return requireKind(item, { kinds: KINDS });
}

export function dataOf(subset: Subset, context: CommandContext): FitData {
  const { object } = itemOf(subset, context);
  if (object.kind !== 'table') return binsOf(object);
  const [x, y, z, values, errors] = COLUMN_ROLES.map((role) => {
    const name = subset.columns[role];
    return name === undefined ? undefined : valuesOf(object, name, context);
  });
  const coordinates = [x, y, z].filter((column) => column !== undefined);
  return values ? { kind: 'points', coordinates, values, errors } : { kind: 'events', coordinates };
}
