/** Making one ntuple of two. */
import { UserError } from '../../../../language/errors';
import { listOf, text } from '../../../../language/parameters';
import { endToEnd } from '../../../compute/tables/appending';
import { joinedRows } from '../../../compute/tables/join';
import { takeRows } from '../../../compute/tables/take-rows';
import { withInfo, type Column } from '../../../objects/column';
import type { Table } from '../../../objects/table';
import { hsxCommands } from '../../declare';
import { NEW_ITEM } from '../new-item';
import { bookNtuple, inGroups, madeFromTracks, ntuple, printRows, withTracks } from './parameters';

const command = hsxCommands('Rearranging ntuples');

const TWO_NTUPLES = { ...NEW_ITEM, id1: ntuple('The first ntuple.'), id2: ntuple('The second.') };

function requireEqualCounts(first: number, second: number, what: string): void {
  if (first === second) return;
  throw new UserError(`the first ntuple has ${first} ${what}, but the second has ${second}`);
}

function renamedColumns(table: Table, mapping: readonly string[]): Column[] {
  return inGroups(mapping, 2, 'an old and a new name').map(([old, name]) =>
    withInfo(table.column(old), { name }),
  );
}

const mergeEntries = command({
  name: 'hs::merge_entries',
  summary: 'Makes an ntuple of the rows of one ntuple and then those of another; gives its id.',
  details: 'Columns are paired by position and named as in the first.',
  parameters: TWO_NTUPLES,
  example: madeFromTracks('hs::merge_entries 2 Twice Demo $tracks $tracks'),
  run({ id1, id2, ...item }, context) {
    const [first, second] = [id1.object.columns, id2.object.columns];
    requireEqualCounts(first.length, second.length, 'columns');
    const merged = first.map((column, at) => endToEnd(column, second[at], context));
    return bookNtuple(context, item, merged);
  },
});

const paste = command({
  name: 'hs::ntuple_paste',
  summary: 'Makes an ntuple of the columns of two that are equally long, and gives its id.',
  parameters: TWO_NTUPLES,
  example: withTracks(
    'set signs [hs::create_ntuple 2 Signs Demo charge]',
    'hs::fill_ntuple $signs {1 -1 1 1}',
    printRows('[hs::ntuple_paste 3 Both Demo $tracks $signs]'),
  ),
  run({ id1: { object: first }, id2: { object: second }, ...item }, context) {
    requireEqualCounts(first.rowCount, second.rowCount, 'rows');
    return bookNtuple(context, item, [...first.snapshot(), ...second.snapshot()]);
  },
});

const joinEntries = command({
  name: 'hs::join_entries',
  summary: 'Makes the inner join of two ntuples and gives its id.',
  details:
    'Each row of the first is paired with the row of the second that has the same keys, and is left out if there is none. The keys must not repeat in the second. A missing key matches nothing.',
  parameters: {
    ...TWO_NTUPLES,
    keys: listOf(
      text('Pairs of a column of the first and the column of the second it must equal.'),
    ),
    vlist1: listOf(text('Pairs of a column of the first and its name in the result.')),
    vlist2: listOf(text('The same for the second.')),
  },
  example: withTracks(
    'set events [hs::create_ntuple 2 Events Demo {number weight}]',
    'hs::fill_ntuple $events {1 0.5  3 2}',
    'set both [hs::join_entries 3 Both Demo $tracks $events {event number} {pt pt} {weight w}]',
    printRows('$both'),
  ),
  run({ id1, id2, keys, vlist1, vlist2, ...item }, context) {
    const [first, second] = [id1.object.clone(), id2.object.clone()];
    const pairs = inGroups(keys, 2, 'a key column of each ntuple').map(
      ([one, other]) => [first.column(one), second.column(other)] as const,
    );
    if (pairs.length === 0) throw new UserError('keys: at least one pair is needed');
    const [fromFirst, fromSecond] = [renamedColumns(first, vlist1), renamedColumns(second, vlist2)];
    const rows = joinedRows(pairs, context);
    return bookNtuple(context, item, [
      ...takeRows(fromFirst, rows.first, context),
      ...takeRows(fromSecond, rows.second, context),
    ]);
  },
});

export const combiningCommands = [mergeEntries, paste, joinEntries];
