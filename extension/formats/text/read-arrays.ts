/** Reads files that hold nothing but numbers. */
import { columnToDoubles } from '../../objects/column';
import { DataArray } from '../../objects/data-array';
import { MemoryColumn } from '../../objects/memory-column';
import { guessDecimalMark, guessSyntax } from './guess-syntax';
import { guessLayout } from './layout';
import { parseNumber, parsePlainNumber } from './numbers';
import type { DecimalMark, TextOptions } from './options';
import { readTable } from './read-table';
import type { RecordReader } from './records';
import { quoted, type TextFile } from './text-file';
import { looksLikeValue, looksLikeWord, meansNoValue } from './words';

/** The numbers of the present record. A cell with no value gives NaN, and any other is a fault. */
export function numbersIn(
  file: TextFile,
  records: RecordReader,
  mark: DecimalMark,
  missing: readonly string[] = [],
): number[] {
  const numbers: number[] = [];
  for (let index = 0; index < records.count; index++) {
    let value = parsePlainNumber(
      records.bytes,
      records.starts[index],
      records.ends[index],
      mark.charCodeAt(0),
    );
    if (Number.isNaN(value) || missing.length > 0) {
      const text = records.cellText(index);
      const isMissing = meansNoValue(text) || missing.includes(text);
      value = isMissing ? NaN : parseNumber(text, mark);
      if (Number.isNaN(value) && !isMissing) {
        throw file.damaged(records.line, `${quoted(text)} is no number`);
      }
    }
    numbers.push(value);
  }
  return numbers;
}

export function readMatrix(file: TextFile, options: TextOptions): DataArray {
  const layout = guessLayout(file, options);
  const { columns, rowCount } = readTable(file, layout, {
    ...options,
    text: [],
    strictlyNumeric: layout.names,
  });
  const matrix = DataArray.zeros('float64', [rowCount, columns.length]);
  const values = matrix.values();
  columns.forEach((column, index) => {
    columnToDoubles(column).forEach((value, row) => (values[row * columns.length + index] = value));
  });
  return matrix;
}

/** All the numbers in the order of reading, however many each line has. Lines of words above them are passed over. */
export function readVector(file: TextFile, options: TextOptions): DataArray {
  const { syntax, rows, fault } = guessSyntax(file, options);
  const isHeading = (cells: readonly string[]): boolean =>
    cells.some(looksLikeWord) && !cells.some(looksLikeValue);
  const first = rows
    .slice(options.header ? 1 : 0)
    .find(({ cells }) => options.header === false || !isHeading(cells));
  if (!first) throw fault ?? file.damaged(1, 'the file holds no numbers');
  const mark = options.decimal ?? guessDecimalMark(file, rows, syntax.separator);
  const records = file.records(syntax, first.line - 1);
  const numbers = new MemoryColumn({ name: '', type: 'float64' });
  for (let count = 0; count < options.rows && records.next(); count += Math.sign(records.count)) {
    const endsInSeparator = records.count > 1 && records.isEmptyFrom(records.count - 1);
    const values = numbersIn(file, records, mark, options.missing);
    for (const value of endsInSeparator ? values.slice(0, -1) : values) numbers.append(value);
  }
  const vector = DataArray.zeros('float64', [numbers.rowCount]);
  (vector.values() as Float64Array).set(columnToDoubles(numbers));
  return vector;
}
