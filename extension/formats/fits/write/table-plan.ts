import { UserError } from '../../../../language/errors';
import type { Monitor } from '../../../compute/monitor';
import { chunkCount, type Chunk } from '../../../objects/column';
import type { HeaderEntry } from '../../../objects/data-object';
import type { Table } from '../../../objects/table';
import { uniqueNames } from '../../unique-names';
import { escapeText } from '../escapes';
import { MAX_FIELDS } from '../fields';
import { FULL_NAME_KEY, LONG_UNIT_KEY } from '../own-keywords';
import { FieldPlan } from './field-plan';
import { optionalKeyword, type HduPlan } from './hdu-plan';

const PIECE_BYTES = 16 * 2 ** 20;
const LONGEST_NAME = 48;
const LONGEST_NAME_AND_UNIT = 62;
/** A heap of this size needs descriptors of 64 bits. */
const LARGE_HEAP_BYTES = 2 ** 31;

/** A field's part of the rows. */
interface Slot {
  readonly form: string;
  readonly width: number;
  /** Must be called for all rows in order. */
  cells(chunk: Chunk, firstRow: number, rows: number): Uint8Array;
}

function rowSlot({ coder, cellLength }: FieldPlan): Slot {
  const width = cellLength * coder.valueBytes;
  return {
    form: `${coder.code === 'A' ? width : cellLength}${coder.code}`,
    width,
    cells: (chunk, firstRow, rows) =>
      coder.encode(chunk, firstRow * cellLength, (firstRow + rows) * cellLength),
  };
}

function heapSlot({ coder, cellLength }: FieldPlan, heapStart: number, isLarge: boolean): Slot {
  const width = isLarge ? 16 : 8;
  let heapOffset = heapStart;
  return {
    form: `1${isLarge ? 'Q' : 'P'}${coder.code}(${cellLength})`,
    width,
    cells({ offsets = [] }, firstRow, rows) {
      const bytes = Buffer.alloc(rows * width);
      const put = (value: number, at: number): number =>
        isLarge ? bytes.writeBigInt64BE(BigInt(value), at) : bytes.writeInt32BE(value, at);
      for (let row = 0; row < rows; row++) {
        const length = offsets[firstRow + row + 1] - offsets[firstRow + row];
        put(length === 0 ? 0 : heapOffset, put(length, row * width));
        heapOffset += length * coder.valueBytes;
      }
      return bytes;
    },
  };
}

function slotsOf(fields: readonly FieldPlan[], heapBytes: number): Slot[] {
  let heapStart = 0;
  return fields.map((field) => {
    const slot = field.isInHeap
      ? heapSlot(field, heapStart, heapBytes >= LARGE_HEAP_BYTES)
      : rowSlot(field);
    heapStart += field.heapBytes;
    return slot;
  });
}

function interleave(
  slots: readonly Slot[],
  chunks: readonly Chunk[],
  firstRow: number,
  rows: number,
): Uint8Array {
  const rowBytes = sumOf(slots.map(({ width }) => width));
  const bytes = new Uint8Array(rows * rowBytes);
  let offset = 0;
  slots.forEach(({ width, cells }, index) => {
    const from = cells(chunks[index], firstRow, rows);
    for (let at = 0, start = offset; at < from.length; start += rowBytes) {
      for (let to = start; to < start + width; to++) bytes[to] = from[at++];
    }
    offset += width;
  });
  return bytes;
}

function sumOf(sizes: readonly number[]): number {
  return sizes.reduce((sum, size) => sum + size, 0);
}

function dimensionsOf({ column, coder, cellLength }: FieldPlan): string | undefined {
  const { vectorLength, type } = column.info;
  if (vectorLength === undefined || cellLength === 0) return undefined;
  if (type === 'string') return `(${coder.valueBytes},${cellLength})`;
  return vectorLength === 1 ? '(1)' : undefined;
}

/** The standard advises names of letters, digits and underscores that differ in more than case. */
function advisedNames(names: readonly string[]): string[] {
  const plain = names.map((name) => name.replace(/\W/g, '_').slice(0, LONGEST_NAME) || 'column');
  return uniqueNames(plain, (name) => name.toUpperCase());
}

function fieldKeywords(
  field: FieldPlan,
  number: number,
  advisedName: string,
  form: string,
): HeaderEntry[] {
  const { name, unit = '' } = field.column.info;
  const isLong = advisedName.length + escapeText(unit).length > LONGEST_NAME_AND_UNIT;
  return Object.entries({
    TTYPE: advisedName,
    TFORM: form,
    [isLong ? LONG_UNIT_KEY : 'TUNIT']: unit,
    TDIM: dimensionsOf(field),
    TZERO: field.coder.zero,
    TNULL: field.coder.blank,
    [FULL_NAME_KEY]: name === advisedName ? undefined : name,
  }).flatMap(([root, value]) => optionalKeyword(`${root}${number}`, value));
}

export function planTable(
  table: Table,
  monitor: Monitor,
  keywords: readonly HeaderEntry[] = [],
): HduPlan {
  const { columns, rowCount } = table;
  if (columns.length > MAX_FIELDS) {
    throw new UserError(
      `a FITS table holds up to ${MAX_FIELDS} columns, and this one has ${columns.length}`,
    );
  }
  const fields = columns.map((column) => new FieldPlan(column, monitor));
  const heapBytes = sumOf(fields.map((field) => field.heapBytes));
  const slots = slotsOf(fields, heapBytes);
  const rowBytes = sumOf(slots.map(({ width }) => width));
  const pieceRows = Math.ceil(PIECE_BYTES / Math.max(1, rowBytes));
  const names = advisedNames(table.columnNames);
  return {
    contents: {
      fields: fields.map(({ column, coder, cellLength, isInHeap }) => ({
        name: column.info.name,
        repeat: isInHeap ? NaN : cellLength,
        holds: coder.holds,
      })),
    },
    bitpix: 8,
    axes: [rowBytes, rowCount],
    heapBytes,
    keywords: [
      { key: 'TFIELDS', value: fields.length },
      ...fields.flatMap((field, index) =>
        fieldKeywords(field, index + 1, names[index], slots[index].form),
      ),
      ...keywords,
    ],
    *data() {
      for (let index = 0; index < chunkCount(rowCount); index++) {
        const chunks = fields.map((field) => field.chunk(index));
        const { rows } = chunks[0];
        for (let row = 0; row < rows; row += pieceRows) {
          yield interleave(slots, chunks, row, Math.min(pieceRows, rows - row));
        }
      }
      for (const field of fields.filter(({ isInHeap }) => isInHeap)) {
        for (const chunk of field.chunks()) {
          yield field.coder.encode(chunk, 0, chunk.offsets?.[chunk.rows] ?? 0);
        }
      }
    },
  };
}
