/** A table as an NTuple, whose cells are all floats or all doubles. */
import { UserError } from '../../../../language/errors';
import { CHUNK_ROWS, chunkCount, type Chunk, type Column } from '../../../objects/column';
import type { Table } from '../../../objects/table';
import {
  elementsPerValue,
  isBigIntArray,
  isComplex,
  type ValueType,
} from '../../../objects/value-types';
import { uniqueNames } from '../../unique-names';
import { NTUPLE_FLAG, plainClassId } from '../layout';
import { MAX_INT32 } from './item-writer';
import type { Output } from './output';
import { writeVariables } from './variables';

const VERSION = 3;
/** SOPHYA's default. A chunk is a whole number of such blocks. */
const BLOCK_ROWS = 512;
const EXACT_IN_FLOATS: readonly ValueType[] = [
  'boolean',
  'int8',
  'uint8',
  'int16',
  'uint16',
  'float32',
  'complex64',
];

/** A column of the file: one of the numbers that each cell of a column holds. */
interface Field {
  readonly name: string;
  readonly column: number;
  readonly element: number;
  readonly part: number;
}

function fieldsOf({ info }: Column, column: number, output: Output): Field[] {
  const { name, type, vectorLength } = info;
  if (type === 'string' || vectorLength === 'variable') {
    output.lose(`the ${type === 'string' ? 'text' : 'jagged'} column ${name}`);
    return [];
  }
  if (info.unit) output.lose('the units of its columns');
  if (type !== 'float32' && type !== 'float64') {
    output.lose('the types of its columns (all become real)');
  }
  const elements =
    vectorLength === undefined
      ? [name]
      : Array.from({ length: vectorLength }, (_, index) => `${name}_${index}`);
  const parts = isComplex(type) ? ['_re', '_im'] : [''];
  if (vectorLength !== undefined || isComplex(type)) {
    output.lose(`${name} as one column (it is split)`);
  }
  return elements.flatMap((stem, element) =>
    parts.map((ending, part) => ({ name: stem + ending, column, element, part })),
  );
}

function losesDigits({ values, missing }: Chunk): boolean {
  return (
    isBigIntArray(values) &&
    values.some((value, at) => !missing?.[at] && BigInt(Number(value)) !== value)
  );
}

function writeRows(
  table: Table,
  fields: readonly Field[],
  type: 'float32' | 'float64',
  output: Output,
): void {
  const { writer, monitor } = output;
  const width = fields.length;
  const block = new (type === 'float32' ? Float32Array : Float64Array)(BLOCK_ROWS * width);
  const used = [...new Set(fields.map(({ column }) => column))];
  for (let index = 0; index < chunkCount(table.rowCount); index++) {
    monitor.progress('Writing rows', (index * CHUNK_ROWS) / table.rowCount);
    const chunks: Chunk[] = [];
    for (const column of used) {
      chunks[column] = table.columns[column].chunk(index);
      if (losesDigits(chunks[column])) {
        output.lose(`the last digits of the long integers in ${table.columnNames[column]}`);
      }
    }
    const { rows } = chunks[used[0]];
    for (let first = 0; first < rows; first += BLOCK_ROWS) {
      block.fill(0);
      fields.forEach(({ column, element, part }, place) => {
        const { values, offsets, missing } = chunks[column];
        const step = elementsPerValue(table.columns[column].info.type);
        for (let row = first; row < Math.min(rows, first + BLOCK_ROWS); row++) {
          const at = (offsets ? offsets[row] : row) + element;
          block[(row - first) * width + place] = missing?.[at]
            ? NaN
            : Number(values[at * step + part]);
        }
      });
      writer.startArray(type, block.length);
      writer.raw(block);
    }
  }
}

export function writeNtuple(table: Table, output: Output): void {
  const { writer } = output;
  const { columns, rowCount, header } = table;
  if (rowCount > MAX_INT32) {
    throw new UserError(
      `an ntuple of a PPF file cannot have ${rowCount} rows; use .fits or .tartan`,
    );
  }
  const fields = columns.flatMap((column, index) => fieldsOf(column, index, output));
  const needsDoubles = fields.some(
    ({ column }) => !EXACT_IN_FLOATS.includes(columns[column].info.type),
  );
  const flags =
    (header.length > 0 ? NTUPLE_FLAG.hasInfo : 0) + (needsDoubles ? NTUPLE_FLAG.doubles : 0);
  writer.object(plainClassId('NTuple'), () => {
    writer.string('NTuple');
    writer.array('uint32', [VERSION, flags, 0]);
    writer.scalars('int32', fields.length);
    for (const name of uniqueNames(fields.map((field) => field.name))) writer.string(name);
    writer.scalars('int32', rowCount, BLOCK_ROWS, Math.ceil(rowCount / BLOCK_ROWS));
    if (header.length > 0) writeVariables(header, output);
    writeRows(table, fields, needsDoubles ? 'float64' : 'float32', output);
  });
}

/** Whether any column can be kept. */
export function fitsInNtuple({ columns }: Table): boolean {
  return columns.some(
    ({ info }) =>
      info.type !== 'string' && info.vectorLength !== 'variable' && info.vectorLength !== 0,
  );
}
