/** Finding rows with C code. */
import { UserError } from '../../../../language/errors';
import { boolean, listOf, optional } from '../../../../language/parameters';
import { asInteger } from '../../../../language/word';
import { countRows } from '../../../compute/scan';
import { distinctRows } from '../../../compute/tables/ordering';
import { takeRows } from '../../../compute/tables/take-rows';
import { requireAtMost } from '../../../objects/limits';
import { MAX_LIST_LENGTH } from '../checked-numbers';
import type { Item } from '../../../objects/store';
import type { Table } from '../../../objects/table';
import type { CommandContext } from '../../context';
import { hsxCommands } from '../../declare';
import { NEW_ITEM, requireFreeUid } from '../new-item';
import {
  C_FILTER,
  C_OPTIONS,
  evaluateCode,
  expression,
  selectionOf,
  withoutRepeats,
  type Code,
} from './c-code';
import { bookNtuple, madeFromTracks, ntuple, withTracks } from './parameters';

const command = hsxCommands('Scanning ntuples with C');

const SEARCH_OPTIONS = {
  unique: optional(
    listOf(expression('Of rows in which these expressions agree, only one counts.')),
    [],
  ),
  ...C_OPTIONS,
  eval: { ...C_OPTIONS.eval, description: 'Statements for -unique; ignored without it.' },
};

interface Search extends Code {
  readonly ntuple_id: Item<Table>;
  readonly unique: readonly string[];
  readonly reverse?: boolean;
}

function rowsFound(search: Search, context: CommandContext): Uint32Array {
  const { ntuple_id, unique, reverse } = search;
  const code = unique.length === 0 ? { ...search, eval: undefined } : search;
  const { rows, values } = evaluateCode(ntuple_id.object, code, unique, context);
  if (unique.length === 0) return withoutRepeats(rows);
  const entries = distinctRows(values, reverse ? 'last' : 'first', context);
  return withoutRepeats(entries.map((entry) => rows[entry]));
}

/** The original refuses these. A table without a uid is none that it could have had, and is let through. */
function requireNamesWithoutBlanks({ uid, object }: Item<Table>): void {
  const name = object.columnNames.find((each) => /\s/.test(each));
  if (uid === 0 || name === undefined) return;
  throw new UserError(`the column "${name}" has no valid C name; hs::ntuple_filter accepts it`);
}

const filterCommand = command({
  name: 'hs::ntuple_c_filter',
  summary: 'Makes an ntuple of the rows that a C expression accepts, and gives its id.',
  details: 'An ntuple that has a uid must have no blank in the name of a column.',
  parameters: { ntuple_id: ntuple(), ...NEW_ITEM, filter: C_FILTER },
  options: C_OPTIONS,
  optionPlace: 'anywhere',
  example: madeFromTracks('hs::ntuple_c_filter $tracks 2 Hard Demo {pt > 30}'),
  run({ ntuple_id, ...values }, context) {
    requireFreeUid(context, values);
    requireNamesWithoutBlanks(ntuple_id);
    const { rows } = evaluateCode(ntuple_id.object, values, [], context);
    const columns = takeRows(ntuple_id.object.snapshot(), withoutRepeats(rows), context);
    return bookNtuple(context, values, columns);
  },
});

const count = command({
  name: 'hs::ntuple_c_count',
  summary: 'Counts the rows of an ntuple that a C expression accepts.',
  parameters: { ntuple_id: ntuple(), filter: C_FILTER },
  options: SEARCH_OPTIONS,
  optionPlace: 'anywhere',
  example: withTracks('puts [hs::ntuple_c_count -unique event $tracks {pt > 20}]'),
  run(search, context) {
    if (search.unique.length > 0) return asInteger(rowsFound(search, context).length);
    const selection = selectionOf({ ...search, eval: undefined }, context);
    return asInteger(countRows(search.ntuple_id.object, selection, context));
  },
});

const searchCommand = command({
  name: 'hs::ntuple_c_search',
  summary: 'Lists the rows of an ntuple that a C expression accepts, by ascending number from 0.',
  parameters: { ntuple_id: ntuple(), filter: C_FILTER },
  options: {
    ...SEARCH_OPTIONS,
    reverse: optional(boolean('Whether -unique keeps the last of equal rows, not the first.')),
  },
  optionPlace: 'anywhere',
  example: withTracks('puts [hs::ntuple_c_search $tracks {fabs(eta) < 1}]'),
  run(search, context) {
    const rows = rowsFound(search, context);
    requireAtMost(rows.length, MAX_LIST_LENGTH, 'rows in a list');
    return Array.from(rows, asInteger);
  },
});

export const cSelectionCommands = [filterCommand, count, searchCommand];
