import { ChunkBuilder } from '../../objects/chunk-builder';
import type { Column, Scalar } from '../../objects/column';
import { LazyColumn } from '../../objects/lazy-column';
import { Table } from '../../objects/table';
import type { ValueType } from '../../objects/value-types';
import { fieldNames, fieldUnit, textReader } from './fields';
import type { Hdu } from './hdu';
import { Rows } from './rows';

const FORM = /^([AIFED])(\d+)(?:\.(\d+))?/;
/** Fortran may leave out the letter of a signed exponent. */
const REAL = /^([+-]?(?:\d+(\.\d*)?|(\.\d+)))(?:[ED]([+-]?\d+)|([+-]\d+))?$/i;
const INTEGER = /^[+-]?\d+$/;
/** Fortran fills a field with stars when the number does not fit. */
const NO_NUMBER = /^(?:\*+|nan)$/i;
const INT32_DIGITS = 9;

/** NaN for text that is no number. Without a point, the last `decimals` digits are the fraction. */
function parseReal(text: string, decimals: number): number {
  const parts = REAL.exec(text);
  if (!parts) return NaN;
  const [, mantissa, fraction, bareFraction, exponent, bareExponent] = parts;
  const shift = (fraction ?? bareFraction) ? 0 : decimals;
  return Number(`${mantissa}e${Number(exponent ?? bareExponent ?? 0) - shift}`);
}

function typeOf(code: string, width: number, isScaled: boolean): ValueType {
  if (code === 'A') return 'string';
  if (code !== 'I' || isScaled) return 'float64';
  return width <= INT32_DIGITS ? 'int32' : 'int64';
}

function asciiColumn(table: Rows, name: string, field: number): Column {
  const { hdu } = table;
  const form = hdu.text(`TFORM${field}`).trim();
  const parts = FORM.exec(form.toUpperCase());
  if (!parts) throw hdu.damaged(`TFORM${field} = "${form}" is no format of an ASCII table`);
  const span = { offset: hdu.count(`TBCOL${field}`) - 1, width: Number(parts[2]) };
  if (span.offset < 0 || span.offset + span.width > table.rowBytes) {
    throw hdu.damaged(`column "${name}" lies outside the ${table.rowBytes} characters of a row`);
  }
  const scale = hdu.number(`TSCAL${field}`, 1);
  const zero = hdu.number(`TZERO${field}`, 0);
  const nullText = hdu.value(`TNULL${field}`)?.toString().trim();
  const type = typeOf(parts[1], span.width, scale !== 1 || zero !== 0);
  const info = { name, type, unit: fieldUnit(hdu, field) };

  const parse = (text: string, row: number): Scalar => {
    if (type === 'string') return text.trim() === nullText ? '' : text;
    // The standard reads a blank field as 0, unless TNULL is blank too.
    const digits = text.replaceAll(' ', '') || '0';
    if (text.trim() === nullText || NO_NUMBER.test(digits)) return undefined;
    if (type === 'float64') {
      const value = parseReal(digits, Number(parts[3] ?? 0));
      if (!Number.isNaN(value)) return value * scale + zero;
    } else if (INTEGER.test(digits)) {
      if (type === 'int32') return Number(digits);
      if (BigInt.asIntN(64, BigInt(digits)) === BigInt(digits)) return BigInt(digits);
    }
    throw hdu.damaged(
      `"${text.trim()}" in row ${row + 1} of column "${name}" is no ${form} number`,
    );
  };

  return new LazyColumn(info, table.count, (firstRow, rows) => {
    const textAt = textReader(hdu, table.bytes(span, firstRow, rows));
    const cells = new ChunkBuilder(info);
    for (let row = 0; row < rows; row++) {
      cells.append(parse(textAt(row * span.width, (row + 1) * span.width), firstRow + row));
    }
    return cells.build();
  });
}

export function readAsciiTable(hdu: Hdu): Table {
  const table = Rows.ofTable(hdu);
  return new Table(fieldNames(hdu).map((name, index) => asciiColumn(table, name, index + 1)));
}
