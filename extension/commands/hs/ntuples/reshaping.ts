/** Choosing and ordering the rows and columns of one ntuple. */
import { UserError } from '../../../../language/errors';
import { boolean, integer, optional } from '../../../../language/parameters';
import { keysOfEach } from '../../../compute/tables/keys';
import { distinctRows, sortedOrder } from '../../../compute/tables/ordering';
import { fromRowMajor } from '../../../compute/tables/row-major';
import { rowsFrom, takeRows } from '../../../compute/tables/take-rows';
import { requireAtMost } from '../../../objects/limits';
import { hsxCommands } from '../../declare';
import { NEW_ITEM } from '../new-item';
import {
  bookNtuple,
  columnNames,
  madeFromTracks,
  ntuple,
  printRows,
  valuesOf,
  withTracks,
} from './parameters';

const command = hsxCommands('Rearranging ntuples');

const MOST_TRANSPOSED_ROWS = 100_000;

const subset = command({
  name: 'hs::ntuple_subset',
  summary: 'Makes an ntuple of some of the columns of another, and gives its id.',
  parameters: {
    ...NEW_ITEM,
    ntuple_id: ntuple(),
    names: columnNames('The columns to keep, in their new order.'),
  },
  example: madeFromTracks('hs::ntuple_subset 2 Kinematics Demo $tracks {eta pt}'),
  run({ ntuple_id, names, ...item }, context) {
    const source = ntuple_id.object.clone();
    return bookNtuple(
      context,
      item,
      names.map((name) => source.column(name)),
    );
  },
});

const subrange = command({
  name: 'hs::ntuple_subrange',
  summary: 'Makes an ntuple of a run of the rows of another, and gives its id.',
  details: 'The part of the range that lies outside the ntuple is ignored, so it may be empty.',
  parameters: {
    ...NEW_ITEM,
    ntuple_id: ntuple(),
    first_row: integer('The first row to keep, counted from 0.'),
    last_row: integer('The last row to keep.'),
  },
  example: madeFromTracks('hs::ntuple_subrange 2 Middle Demo $tracks 1 2'),
  run({ ntuple_id: { object: table }, first_row, last_row, ...item }, context) {
    const first = Math.max(0, first_row);
    const count = Math.max(0, Math.min(table.rowCount, last_row + 1) - first);
    return bookNtuple(context, item, takeRows(table.snapshot(), rowsFrom(first, count), context));
  },
});

const sort = command({
  name: 'hs::sort_ntuple',
  summary: 'Sorts the rows of an ntuple in place.',
  details: 'Equal rows keep their order, and missing values come last in either direction.',
  parameters: {
    ntuple_id: ntuple(),
    column_names: columnNames('The columns to sort by; later ones break the ties of earlier ones.'),
    reverse_order: optional(boolean('Whether the largest comes first.'), false),
  },
  example: withTracks('hs::sort_ntuple $tracks pt 1', printRows()),
  run({ ntuple_id: { object: table }, column_names, reverse_order }, context) {
    if (column_names.length === 0) return;
    const ascending = keysOfEach(
      column_names.map((name) => table.column(name)),
      context,
    );
    const keys = reverse_order ? ascending.map((key) => key.map((value) => -value)) : ascending;
    table.setColumns(takeRows(table.snapshot(), sortedOrder(keys, context), context));
  },
});

const uniqueRows = command({
  name: 'hs::unique_rows',
  summary: 'Makes an ntuple without the rows that repeat an earlier one, and gives its id.',
  parameters: {
    ...NEW_ITEM,
    id: ntuple(),
    variable_names: columnNames('The columns to compare. With none, every row is kept.'),
  },
  example: madeFromTracks('hs::unique_rows 2 Leading Demo $tracks event'),
  run({ id: { object: table }, variable_names, ...item }, context) {
    const columns = table.snapshot();
    if (variable_names.length === 0) return bookNtuple(context, item, columns);
    const keys = keysOfEach(
      variable_names.map((name) => table.column(name)),
      context,
    );
    const rows = distinctRows(keys, 'first', context);
    return bookNtuple(context, item, takeRows(columns, rows, context));
  },
});

const transpose = command({
  name: 'hs::transpose_ntuple',
  summary: 'Makes an ntuple whose columns r0, r1, ... are the rows of another, and gives its id.',
  parameters: { ...NEW_ITEM, id: ntuple() },
  example: madeFromTracks('hs::transpose_ntuple 2 Turned Demo $tracks'),
  run({ id: { object: table }, ...item }, context) {
    const { rowCount, columns } = table;
    if (rowCount === 0) throw new UserError('id: an empty ntuple cannot be transposed');
    requireAtMost(rowCount, MOST_TRANSPOSED_ROWS, 'rows to turn into columns');
    const flat = new Float64Array(rowCount * columns.length);
    for (const at of columns.keys()) flat.set(valuesOf(table, at, context), at * rowCount);
    const names = Array.from({ length: rowCount }, (_, row) => `r${row}`);
    return bookNtuple(context, item, fromRowMajor(names, flat));
  },
});

export const reshapingCommands = [subset, subrange, sort, uniqueRows, transpose];
