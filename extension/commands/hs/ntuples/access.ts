/** Reading ntuples. */
import { UserError } from '../../../../language/errors';
import { integer, optional, text } from '../../../../language/parameters';
import { filterByGlob } from '../../../../language/tcl/values/glob-match';
import { asInteger } from '../../../../language/word';
import { requirePlainNumeric } from '../../../compute/tables/conversion';
import { toRowMajor } from '../../../compute/tables/row-major';
import { cellAt } from '../../../objects/column';
import type { Table } from '../../../objects/table';
import { hsxCommands } from '../../declare';
import { toBinaryString } from '../float-data';
import { possibleItem } from '../possible-item';
import { cellResult } from './cell-values';
import { columnAt, columnNumber, ntuple, printRows, valuesOf, withTracks } from './parameters';

const command = hsxCommands('Ntuples');

const ROW = integer('The row, counted from 0.', { min: 0 });
const NOT_AN_NTUPLE = -1;

export function requireNumericColumns(table: Table): void {
  for (const { info } of table.columns) requirePlainNumeric(info);
}

function requireRow({ rowCount }: Table, row: number): void {
  if (row < rowCount) return;
  throw new UserError(`there is no row ${row}: the ntuple has ${rowCount}, from 0`);
}

const ntupleContents = command({
  name: 'hs::ntuple_contents',
  summary: 'Gives all the values of an ntuple, row after row, as a binary string.',
  parameters: { id: ntuple() },
  example: withTracks(printRows()),
  run: ({ id }, context) => toBinaryString(toRowMajor(id.object.columns, context)),
});

const rowContents = command({
  name: 'hs::row_contents',
  summary: 'Gives one row of an ntuple as a binary string.',
  parameters: { id: ntuple(), row: ROW },
  example: withTracks('puts [hs::data_to_list [hs::row_contents $tracks 2]]'),
  run({ id: { object: table }, row }) {
    requireNumericColumns(table);
    requireRow(table, row);
    return toBinaryString(table.columns.map((column) => Number(cellAt(column, row))));
  },
});

const columnContents = command({
  name: 'hs::column_contents',
  summary: 'Gives one column of an ntuple as a binary string.',
  parameters: { id: ntuple(), column: columnNumber() },
  example: withTracks('puts [hs::data_to_list [hs::column_contents $tracks 1]]'),
  run: ({ id, column }, context) => toBinaryString(valuesOf(id.object, column, context)),
});

const ntupleValue = command({
  name: 'hs::ntuple_value',
  summary: 'Gives one cell of an ntuple, or -1.0 if the id is not that of an ntuple.',
  details: 'Text comes as it is, a vector as a list, and a missing value as NaN.',
  parameters: { id: possibleItem('The ntuple.'), row: ROW, column: columnNumber() },
  example: withTracks('puts [hs::ntuple_value $tracks 2 1]'),
  run({ id: { item }, row, column }) {
    if (item?.object.kind !== 'table') return NOT_AN_NTUPLE;
    requireRow(item.object, row);
    return cellResult(cellAt(columnAt(item.object, column), row));
  },
});

const numVariables = command({
  name: 'hs::num_variables',
  summary: 'Gives the number of columns of an ntuple.',
  parameters: { id: ntuple() },
  example: withTracks('puts [hs::num_variables $tracks]'),
  run: ({ id }) => asInteger(id.object.columns.length),
});

const variableList = command({
  name: 'hs::ntuple_variable_list',
  summary: 'Gives the names of the columns of an ntuple, in their order.',
  parameters: {
    id: ntuple(),
    pattern: optional(text('Keeps only the names that match, as with "string match".')),
  },
  example: withTracks('puts [hs::ntuple_variable_list $tracks e*]'),
  run: ({ id, pattern }) => filterByGlob(id.object.columnNames, pattern),
});

const variableName = command({
  name: 'hs::variable_name',
  summary: 'Gives the name of a column of an ntuple.',
  parameters: { id: ntuple(), column: columnNumber() },
  example: withTracks('puts [hs::variable_name $tracks 1]'),
  run: ({ id, column }) => columnAt(id.object, column).info.name,
});

const variableIndex = command({
  name: 'hs::variable_index',
  summary: 'Gives the number of the column that has a name, from 0, or -1 if none has.',
  parameters: { id: ntuple(), name: text('The exact name.') },
  example: withTracks('puts [hs::variable_index $tracks eta]'),
  run: ({ id, name }) => asInteger(id.object.columnNames.indexOf(name)),
});

export const accessCommands = [
  ntupleContents,
  rowContents,
  columnContents,
  ntupleValue,
  numVariables,
  variableList,
  variableName,
  variableIndex,
];
