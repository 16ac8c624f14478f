/** The layout of a binary table's rows, from its TFORM keywords, and the heap that follows them. */
import { asNumbers, bytesPerValue, type NumericType } from '../../objects/value-types';
import { fieldNames } from './fields';
import type { Rows, Span } from './rows';

/** Text, logicals and bits are stored as bytes. */
export const TYPE_OF_CODE: Readonly<Record<string, NumericType>> = {
  B: 'uint8',
  I: 'int16',
  J: 'int32',
  K: 'int64',
  E: 'float32',
  D: 'float64',
  C: 'complex64',
  M: 'complex128',
  L: 'uint8',
  X: 'uint8',
  A: 'uint8',
};

const FORM = /^(\d*)([PQ]?)([BIJKEDCMLXA])(\d*)/;

export interface BinaryField extends Span {
  /** From 1, as in the keywords. */
  readonly number: number;
  readonly name: string;
  readonly code: string;
  readonly repeat: number;
  /** For a variable-length field: the type of the length and the heap offset that each row holds. */
  readonly descriptor?: NumericType;
  /** In the form `60A12`, the length of each of the strings. */
  readonly substringLength: number;
}

export function bytesFor(code: string, count: number): number {
  return code === 'X' ? Math.ceil(count / 8) : count * bytesPerValue(TYPE_OF_CODE[code]);
}

export function binaryFields({ hdu, rowBytes }: Rows): BinaryField[] {
  let end = 0;
  const fields = fieldNames(hdu).map((name, index): BinaryField => {
    const number = index + 1;
    const form = hdu.text(`TFORM${number}`).trim();
    const parts = FORM.exec(form.toUpperCase());
    if (!parts) throw hdu.damaged(`TFORM${number} = "${form}" is no format of a binary table`);
    const [, digits, pointer, code, substringLength] = parts;
    const repeat = digits === '' ? 1 : Number(digits);
    const descriptor = repeat > 0 ? ({ P: 'uint32', Q: 'uint64' } as const)[pointer] : undefined;
    const width = descriptor ? repeat * 2 * bytesPerValue(descriptor) : bytesFor(code, repeat);
    const offset = end;
    end += width;
    return {
      number,
      name,
      code,
      repeat,
      descriptor,
      offset,
      width,
      substringLength: Number(substringLength),
    };
  });
  if (end !== rowBytes) {
    throw hdu.damaged(`the columns take ${end} bytes a row, but NAXIS1 is ${rowBytes}`);
  }
  return fields;
}

/** The variable-length cells of consecutive rows, one after another, as the file holds them. */
interface HeapCells {
  /** How many elements each cell has. */
  readonly lengths: readonly number[];
  /** Fills a shared buffer. */
  readonly bytes: Buffer;
}

/** Neighbouring rows mostly have neighbouring cells, so the heap is read in windows. */
const HEAP_WINDOW_BYTES = 2 ** 16;

export function readHeapCells(
  table: Rows,
  field: BinaryField,
  firstRow: number,
  rows: number,
): HeapCells {
  const { hdu } = table;
  const { descriptor = 'uint32', code } = field;
  const span = { offset: field.offset, width: 2 * bytesPerValue(descriptor) };
  const pairs = asNumbers(table.numbers(span, descriptor, firstRow, rows));
  const heapStart = hdu.count('THEAP', 0) || table.rowBytes * table.count;
  const heapBytes = hdu.dataBytes - heapStart;

  let total = 0;
  const lengths = Array.from({ length: rows }, (_, row) => {
    const size = bytesFor(code, pairs[2 * row]);
    if (size > 0 && pairs[2 * row + 1] + size > heapBytes) {
      throw hdu.damaged(
        `row ${firstRow + row + 1} of column "${field.name}" points outside the heap`,
      );
    }
    total += size;
    return pairs[2 * row];
  });

  const bytes = Buffer.from(table.allocate('uint8', total).buffer);
  let window: Buffer = Buffer.alloc(0);
  let windowStart = 0;
  for (let row = 0, filled = 0; row < rows; row++) {
    const size = bytesFor(code, lengths[row]);
    const start = pairs[2 * row + 1];
    if (size === 0) continue;
    if (start < windowStart || start + size > windowStart + window.length) {
      const ahead = Math.min(HEAP_WINDOW_BYTES, heapBytes - start);
      window = hdu.read(heapStart + start, rows === 1 ? size : Math.max(size, ahead));
      windowStart = start;
    }
    filled += window.copy(bytes, filled, start - windowStart, start - windowStart + size);
  }
  return { lengths, bytes };
}
