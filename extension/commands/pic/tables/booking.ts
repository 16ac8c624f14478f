/** Making tables, and adding rows to them. */
import { readArgument } from '../../../../language/bind-arguments';
import { UserError } from '../../../../language/errors';
import { parameter, repeated, text, word } from '../../../../language/parameters';
import { didYouMean } from '../../../../language/suggest';
import { unexpectedWord, type Word } from '../../../../language/word';
import { isPlainNumeric, type Cell, type ColumnInfo } from '../../../objects/column';
import { Table } from '../../../objects/table';
import {
  allocateShared,
  isComplex,
  isFloating,
  NUMERIC_TYPES,
  type NumericType,
  type ValueType,
} from '../../../objects/value-types';
import { picCommands } from '../../declare';
import { itemByName } from '../../parameters';
import { NEW_NAME } from '../objects/parameters';

const declare = picCommands('Tables');

/** SOPHYA's names for the types, and then our own. */
const TYPES = new Map<string, ValueType>([
  ['i4', 'int32'],
  ['i8', 'int64'],
  ['r4', 'float32'],
  ['r8', 'float64'],
  ['s', 'string'],
  ['c', 'complex64'],
  ['z', 'complex128'],
  ['string', 'string'],
  ...NUMERIC_TYPES.map((type) => [type, type] as const),
]);

function typedColumn(declaration: string): ColumnInfo {
  const [name, spelling = 'r8'] = declaration.split(/:(?=[^:]*$)/);
  const type = TYPES.get(spelling);
  if (type) return { name, type };
  const hint =
    didYouMean(spelling, TYPES.keys()) || `; the types are ${[...TYPES.keys()].join(' ')}`;
  throw new UserError(`column "${name}" has the unknown type "${spelling}"${hint}`);
}

function emptyTable(columns: readonly ColumnInfo[]): Table {
  const names = columns.map(({ name }) => name);
  const twice = names.find((name, index) => names.indexOf(name) !== index);
  if (twice !== undefined) throw new UserError(`two columns are called "${twice}"`);
  return Table.empty(columns);
}

const newnt = declare({
  name: 'newnt',
  summary: 'Makes an empty table of numbers.',
  parameters: {
    name: NEW_NAME,
    column: text('The name of the first column.'),
    more: repeated(text('Those of the others.')),
  },
  example: 'newnt stars magnitude color\nprint stars',
  run({ name, column, more }, { store }) {
    store.addAt(
      name,
      emptyTable([column, ...more].map((each) => ({ name: each, type: 'float64' }))),
    );
  },
});

const newdt = declare({
  name: 'newdt',
  summary: 'Makes an empty table whose columns have types.',
  details:
    'The types are i4 and i8 (integers), r4 and r8 (reals, the default), s (text), and c and z (complex). Names such as uint16 work too.',
  parameters: {
    name: NEW_NAME,
    column: text('The first column, as name:type.'),
    more: repeated(text('The others.')),
  },
  example: 'newdt stars name:s number:i8 magnitude:r4\nprint stars',
  run({ name, column, more }, { store }) {
    store.addAt(name, emptyTable([column, ...more].map(typedColumn)));
  },
});

function integerOf(given: Word, type: NumericType): bigint {
  const spelt = /^[-+]?\d+$/.test(given.text()) ? given.text() : given.integer();
  if (spelt === undefined) throw unexpectedWord('an integer', given);
  const value = BigInt(spelt);
  const probe: Record<number, number | bigint> = allocateShared(type, 1);
  probe[0] = typeof probe[0] === 'bigint' ? value : Number(value);
  if (BigInt(probe[0]) !== value) throw unexpectedWord(`an integer that fits ${type}`, given);
  return value;
}

function cellOf(given: Word, info: ColumnInfo): Cell {
  const { type } = info;
  if (type === 'string' && info.vectorLength === undefined) return given.text();
  if (isComplex(type) && info.vectorLength === undefined) {
    const [real, imaginary = 0, ...rest] = given
      .text()
      .replace(/^\((.*)\)$/, '$1')
      .split(',')
      .map((part) => Number(part || NaN));
    if (Number.isNaN(real + imaginary) || rest.length > 0) {
      throw unexpectedWord('a number or (real,imaginary)', given);
    }
    return { real, imaginary };
  }
  if (type === 'string' || !isPlainNumeric(info)) throw new UserError('its cells are vectors');
  if (!isFloating(type)) return integerOf(given, type);
  const value = given.number();
  if (value === undefined) throw unexpectedWord('a number', given);
  return value;
}

const line2nt = declare({
  name: 'line2nt',
  summary: 'Adds one row to a table.',
  parameters: {
    table: itemByName('The table.', { kinds: ['table'] }),
    values: repeated(word('One value for each column.')),
  },
  example: 'newdt stars name:s magnitude:r4\nline2nt stars Vega 0.03\necho ${stars.row.0}',
  run({ table: { object: table }, values }) {
    if (values.length !== table.columns.length) {
      throw new UserError(
        `the table has ${table.columns.length} columns, but there are ${values.length} values`,
      );
    }
    const cells = table.columns.map(({ info }, index) => {
      const cell = parameter({ role: 'text', description: info.name }, (given) =>
        cellOf(given, info),
      );
      return readArgument(`column "${info.name}"`, cell, [values[index]], undefined);
    });
    table.appendRow(cells);
  },
});

export const tableBookingCommands = [newnt, newdt, line2nt];
