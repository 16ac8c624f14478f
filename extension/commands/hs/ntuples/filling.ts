/** Making ntuples and putting values in them. */
import { readArgument } from '../../../../language/bind-arguments';
import { UserError } from '../../../../language/errors';
import { listOf, repeated, text, word } from '../../../../language/parameters';
import { asInteger } from '../../../../language/word';
import { appendRowMajor, replaceRows } from '../../../compute/tables/appending';
import { convertedTo } from '../../../compute/tables/conversion';
import { fromRowMajor } from '../../../compute/tables/row-major';
import type { Column } from '../../../objects/column';
import { doubleColumn, MemoryColumn } from '../../../objects/memory-column';
import type { Table } from '../../../objects/table';
import { hsxCommands } from '../../declare';
import { floatData } from '../float-data';
import { NEW_ITEM } from '../new-item';
import { requireNumericColumns } from './access';
import {
  bookNtuple,
  columnAt,
  columnNumber,
  inGroups,
  madeFromTracks,
  ntuple,
  printRows,
  valuesOf,
  withTracks,
} from './parameters';

const command = hsxCommands('Ntuples');

const ROWS = floatData('The values, row after row.');
const COLUMN_VALUES = floatData('A value for each row.');

function requireWholeRows(table: Table, { length }: Float64Array): void {
  const width = table.columns.length;
  requireNumericColumns(table);
  if (length % width === 0) return;
  throw new UserError(`${length} numbers do not make whole rows of ${width}`);
}

function columnFor({ rowCount }: Table, name: string, values: Float64Array): Column {
  if (values.length === rowCount) return doubleColumn(name, values);
  throw new UserError(`column "${name}" needs ${rowCount} values, not ${values.length}`);
}

const createNtuple = command({
  name: 'hs::create_ntuple',
  summary: 'Makes an empty ntuple and gives its id.',
  details: 'Names such as cell[3] or muon[0].pt form arrays and structures in C code.',
  parameters: { ...NEW_ITEM, names: listOf(text('The names of the columns.')) },
  example: withTracks(),
  run({ names, ...item }, context) {
    const columns = names.map((name) => new MemoryColumn({ name, type: 'float64' }));
    return bookNtuple(context, item, columns);
  },
});

const duplicateHeader = command({
  name: 'hs::duplicate_ntuple_header',
  summary: 'Makes an empty ntuple with the columns of another, and gives its id.',
  parameters: { id: ntuple('The model.'), ...NEW_ITEM },
  example: withTracks('puts [hs::num_variables [hs::duplicate_ntuple_header $tracks 2 More Demo]]'),
  run({ id, ...item }, context) {
    const columns = id.object.columns.map(({ info }) => new MemoryColumn(info));
    return bookNtuple(context, item, columns);
  },
});

const fillNtuple = command({
  name: 'hs::fill_ntuple',
  summary: 'Adds one or more rows to an ntuple and gives its id.',
  parameters: { id: ntuple(), values: ROWS },
  example: withTracks(printRows()),
  run({ id: { id, object: table }, values }, context) {
    requireWholeRows(table, values);
    appendRowMajor(table, values, context);
    return asInteger(id);
  },
});

const blockFill = command({
  name: 'hs::ntuple_block_fill',
  summary: 'Replaces all the rows of an ntuple.',
  parameters: { ntuple_id: ntuple(), data: ROWS },
  example: withTracks('hs::ntuple_block_fill $tracks {7 18 0  8 22 1.5}', printRows()),
  run({ ntuple_id: { object: table }, data }, context) {
    requireWholeRows(table, data);
    replaceRows(table, fromRowMajor(table.columnNames, data), context);
  },
});

const replaceColumn = command({
  name: 'hs::replace_column_contents',
  summary: 'Replaces the values in one column of an ntuple.',
  parameters: { id: ntuple(), column: columnNumber(), values: COLUMN_VALUES },
  example: withTracks('hs::replace_column_contents $tracks 0 {5 6 7 8}', printRows()),
  run({ id: { object: table }, column, values }, context) {
    const { info } = columnAt(table, column);
    const replacement = convertedTo(info, columnFor(table, info.name, values), context);
    table.setColumns(table.snapshot().with(column, replacement));
  },
});

const addFilledColumns = command({
  name: 'hs::add_filled_columns',
  summary: 'Makes an ntuple with the columns of another and some more, and gives its id.',
  parameters: {
    ntuple_id: ntuple(),
    ...NEW_ITEM,
    columns: repeated(word('For each new column, its name and then a list or a binary string.')),
  },
  example: madeFromTracks('hs::add_filled_columns $tracks 2 Signed Demo charge {1 -1 1 1}'),
  run({ ntuple_id: { object: table }, columns, ...item }, context) {
    const added = inGroups(columns, 2, 'a name and values').map(([name, values]) =>
      columnFor(table, name.text(), readArgument(name.text(), COLUMN_VALUES, [values], context)),
    );
    return bookNtuple(context, item, [...table.snapshot(), ...added]);
  },
});

const sumColumns = command({
  name: 'hs::sum_ntuple_columns',
  summary: 'Adds up columns row by row. The sums replace the rows of an ntuple of one column.',
  parameters: {
    id_result: ntuple('The ntuple that takes the sums.'),
    terms: repeated(word('For each term, the id of an ntuple and then a column, counted from 0.')),
  },
  example: withTracks(
    'set sums [hs::create_ntuple 2 Sums Demo sum]',
    'hs::sum_ntuple_columns $sums $tracks 1 $tracks 2',
    printRows('$sums'),
  ),
  run({ id_result: { object: result }, terms }, context) {
    if (result.columns.length !== 1) {
      throw new UserError(`id_result: the ntuple must have 1 column, not ${result.columns.length}`);
    }
    let sums: Float64Array | undefined;
    for (const [id, column] of inGroups(terms, 2, 'an id and a column')) {
      const { object } = readArgument('terms', ntuple(), [id], context);
      const index = readArgument('terms', columnNumber(), [column], context);
      const values = valuesOf(object, index, context);
      if (sums && sums.length !== values.length) {
        throw new UserError(`item ${id.text()} has ${values.length} rows, not ${sums.length}`);
      }
      sums = sums?.map((sum, row) => sum + values[row]) ?? values;
    }
    if (!sums) throw new UserError('at least one column must be given');
    replaceRows(result, [doubleColumn('sum', sums)], context);
  },
});

export const fillingCommands = [
  createNtuple,
  duplicateHeader,
  fillNtuple,
  blockFill,
  replaceColumn,
  addFilledColumns,
  sumColumns,
];
