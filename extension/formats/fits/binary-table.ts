import type { Chunk, Column, ColumnInfo } from '../../objects/column';
import { LazyColumn } from '../../objects/lazy-column';
import { Table } from '../../objects/table';
import { viewAs, type NumericArray } from '../../objects/value-types';
import {
  binaryFields,
  bytesFor,
  readHeapCells,
  TYPE_OF_CODE,
  type BinaryField,
} from './binary-fields';
import { columnCoding, columnType, decode, swapBytes, type Decoded } from './coding';
import { fieldUnit, textReader } from './fields';
import type { Hdu } from './hdu';
import { Rows } from './rows';

const TRUE = 'T'.charCodeAt(0);
const FALSE = 'F'.charCodeAt(0);

/** The stored values of consecutive rows, and how many elements each row has. */
interface StoredCells {
  readonly stored: NumericArray;
  readonly rows: number;
  lengthOf(row: number): number;
}

export function offsetsFrom(rows: number, lengthOf: (row: number) => number): Uint32Array {
  const offsets = new Uint32Array(
    new SharedArrayBuffer((rows + 1) * Uint32Array.BYTES_PER_ELEMENT),
  );
  for (let row = 0; row < rows; row++) offsets[row + 1] = offsets[row] + lengthOf(row);
  return offsets;
}

function readCells(table: Rows, field: BinaryField, firstRow: number, rows: number): StoredCells {
  const type = TYPE_OF_CODE[field.code];
  if (!field.descriptor) {
    return {
      stored: table.numbers(field, type, firstRow, rows),
      rows,
      lengthOf: () => field.repeat,
    };
  }
  const { bytes, lengths } = readHeapCells(table, field, firstRow, rows);
  const stored = viewAs(type, bytes.buffer);
  swapBytes(stored);
  return { stored, rows, lengthOf: (row) => lengths[row] };
}

function decodeLogicals({ stored }: StoredCells): Decoded {
  let missing: Uint8Array | undefined;
  for (let index = 0; index < stored.length; index++) {
    if (stored[index] !== TRUE && stored[index] !== FALSE) {
      missing ??= new Uint8Array(new SharedArrayBuffer(stored.length));
      missing[index] = 1;
    }
    stored[index] = stored[index] === TRUE ? 1 : 0;
  }
  return { values: stored, missing };
}

function decodeBits(table: Rows, { stored, rows, lengthOf }: StoredCells): Decoded {
  const values = table.allocate('boolean', stored.length * 8);
  let count = 0;
  for (let row = 0, start = 0; row < rows; row++) {
    const length = lengthOf(row);
    for (let bit = 0; bit < length; bit++) {
      values[count++] = (Number(stored[start + (bit >>> 3)]) >> (7 - (bit & 7))) & 1;
    }
    start += bytesFor('X', length);
  }
  return { values: values.subarray(0, count) };
}

/** How many strings a cell holds, if it is a list. The first length of TDIM is that of each string. */
function stringsPerCell(hdu: Hdu, field: BinaryField): number | undefined {
  const dimension = /^\s*\(\s*(\d+)\s*,/.exec(hdu.text(`TDIM${field.number}`));
  const count = field.repeat / (dimension ? Number(dimension[1]) : field.substringLength);
  const isList = !field.descriptor && Number.isInteger(count) && count > (dimension ? 0 : 1);
  return isList ? count : undefined;
}

function decodeStrings(
  hdu: Hdu,
  { stored, rows, lengthOf }: StoredCells,
  perCell: number,
): string[] {
  const textAt = textReader(hdu, Buffer.from(stored.buffer));
  const strings: string[] = [];
  for (let row = 0, start = 0; row < rows; row++) {
    const length = lengthOf(row) / perCell;
    for (let index = 0; index < perCell; index++) strings.push(textAt(start, (start += length)));
  }
  return strings;
}

/** A column, and the means to read any run of its rows without going through its chunks. */
export interface FieldReader {
  readonly info: ColumnInfo;
  load(firstRow: number, rows: number): Chunk;
}

interface CellDecoder extends Pick<ColumnInfo, 'type' | 'vectorLength'> {
  decodeCells(cells: StoredCells): Pick<Chunk, 'values' | 'missing'>;
}

function decoderFor(table: Rows, field: BinaryField): CellDecoder {
  const { hdu } = table;
  const hasDimensions = hdu.text(`TDIM${field.number}`) !== '';
  if (field.code === 'A') {
    const perCell = stringsPerCell(hdu, field);
    return {
      type: 'string',
      vectorLength: perCell,
      decodeCells: (cells) => ({ values: decodeStrings(hdu, cells, perCell ?? 1) }),
    };
  }
  const fixedLength = field.repeat === 1 && !hasDimensions ? undefined : field.repeat;
  const vectorLength = field.descriptor ? 'variable' : fixedLength;
  if (field.code === 'L') return { type: 'boolean', vectorLength, decodeCells: decodeLogicals };
  if (field.code === 'X') {
    return { type: 'boolean', vectorLength, decodeCells: (cells) => decodeBits(table, cells) };
  }
  const coding = columnCoding(hdu, TYPE_OF_CODE[field.code], field.number);
  const type = columnType(coding);
  return { type, vectorLength, decodeCells: ({ stored }) => decode(stored, coding, type) };
}

export function fieldReaders(table: Rows): FieldReader[] {
  return binaryFields(table).map((field) => {
    const { type, vectorLength, decodeCells } = decoderFor(table, field);
    const unit = fieldUnit(table.hdu, field.number);
    return {
      info: { name: field.name, type, unit, vectorLength },
      load(firstRow, rows) {
        const cells = readCells(table, field, firstRow, rows);
        if (vectorLength === undefined) return { rows, ...decodeCells(cells) };
        const lengthOf = vectorLength === 'variable' ? cells.lengthOf : (): number => vectorLength;
        return { rows, ...decodeCells(cells), offsets: offsetsFrom(rows, lengthOf) };
      },
    };
  });
}

export function readBinaryTable(hdu: Hdu): Table {
  const table = Rows.ofTable(hdu);
  const toColumn = ({ info, load }: FieldReader): Column => new LazyColumn(info, table.count, load);
  return new Table(fieldReaders(table).map(toColumn));
}
