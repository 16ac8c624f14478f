/** Making, filling and reading ntuples. */
import { UserError } from '../../../../language/errors';
import { listOf, text } from '../../../../language/parameters';
import { asInteger } from '../../../../language/word';
import { columnToDoubles, isPlainNumeric } from '../../../objects/column';
import { Table } from '../../../objects/table';
import { hsxCommands } from '../../declare';
import { itemById } from '../../parameters';
import { floatData, toBinaryString } from '../float-data';
import { bookItem, NEW_ITEM } from '../new-item';

const declare = hsxCommands('Ntuples');

const NTUPLE = itemById('The ntuple.', { kinds: ['table'] });
const TRACKS =
  'set tracks [hs::create_ntuple 1 Tracks Demo {pt eta}]\nhs::fill_ntuple $tracks {25 0.5 40 -1.2}';

export function requireNumericColumns(table: Table): void {
  const other = table.columns.find(({ info }) => !isPlainNumeric(info));
  if (other) throw new UserError(`column "${other.info.name}" does not hold plain numbers`);
}

const createNtuple = declare({
  name: 'hs::create_ntuple',
  summary: 'Makes an empty ntuple and gives its id.',
  parameters: { ...NEW_ITEM, names: listOf(text('The names of the columns.')) },
  example: TRACKS,
  run({ names, ...item }, context) {
    if (names.length === 0) throw new UserError('names: an ntuple needs at least one column');
    return bookItem(context, item, Table.empty(names.map((name) => ({ name, type: 'float64' }))));
  },
});

const fillNtuple = declare({
  name: 'hs::fill_ntuple',
  summary: 'Adds one or more rows to an ntuple and gives its id.',
  parameters: { id: NTUPLE, values: floatData('The values, row after row.') },
  example: TRACKS,
  run({ id: { id, object: table }, values }) {
    const width = table.columns.length;
    requireNumericColumns(table);
    if (values.length % width !== 0) {
      throw new UserError(`values: ${values.length} numbers do not make whole rows of ${width}`);
    }
    for (let start = 0; start < values.length; start += width) {
      table.appendRow(values.subarray(start, start + width));
    }
    return asInteger(id);
  },
});

const ntupleContents = declare({
  name: 'hs::ntuple_contents',
  summary: 'Gives all the values of an ntuple, row after row, as a binary string.',
  parameters: { id: NTUPLE },
  example: `${TRACKS}\nputs [hs::data_to_list [hs::ntuple_contents $tracks]]`,
  run({ id: { object: table } }) {
    requireNumericColumns(table);
    const columns = table.columns.map(columnToDoubles);
    const width = columns.length;
    const cell = (_: unknown, at: number): number => columns[at % width][Math.floor(at / width)];
    return toBinaryString(Float64Array.from({ length: table.rowCount * width }, cell));
  },
});

const numVariables = declare({
  name: 'hs::num_variables',
  summary: 'Gives the number of columns of an ntuple.',
  parameters: { id: NTUPLE },
  example: `${TRACKS}\nputs [hs::num_variables $tracks]`,
  run: ({ id }) => asInteger(id.object.columns.length),
});

const variableList = declare({
  name: 'hs::ntuple_variable_list',
  summary: 'Gives the names of the columns of an ntuple.',
  parameters: { id: NTUPLE },
  example: `${TRACKS}\nputs [hs::ntuple_variable_list $tracks]`,
  run: ({ id }) => id.object.columnNames,
});

export const accessCommands = [
  createNtuple,
  fillNtuple,
  ntupleContents,
  numVariables,
  variableList,
];
