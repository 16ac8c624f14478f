/** The encodings of an RNTuple's pages. */
import {
  bytesPerValue,
  isBigIntArray,
  viewAs,
  type NumericArray,
  type NumericType,
} from '../../../objects/value-types';
import type { TupleColumn } from '../jsroot';

interface Encoding {
  readonly type: NumericType;
  /** Holds where each collection or text ends. */
  readonly isIndex?: boolean;
  /** Takes a number of bits that is not that of its type. */
  readonly packing?: 'bit' | 'half' | 'truncated' | 'quantized';
  /** All first bytes are stored before all second bytes, and so on. */
  readonly isSplit?: boolean;
}

const SPLITTABLE: readonly Encoding[] = [
  { type: 'int16' },
  { type: 'uint16' },
  { type: 'int32' },
  { type: 'uint32' },
  { type: 'int64' },
  { type: 'uint64' },
  { type: 'float32', packing: 'half' },
  { type: 'float32' },
  { type: 'float64' },
  { type: 'uint32', isIndex: true },
  { type: 'uint64', isIndex: true },
];

/** By the code of the column's type. The gap is the switch of a variant. */
const ENCODINGS: readonly (Encoding | undefined)[] = [
  { type: 'boolean', packing: 'bit' },
  { type: 'uint8' },
  { type: 'int8' },
  { type: 'int8' },
  { type: 'uint8' },
  ...SPLITTABLE,
  undefined,
  ...SPLITTABLE.map((encoding) => ({ ...encoding, isSplit: true })),
  { type: 'float32', packing: 'truncated' },
  { type: 'float32', packing: 'quantized' },
];

export function encodingOf({ coltype }: TupleColumn): Encoding | undefined {
  return ENCODINGS[coltype];
}

function interleaved(page: Uint8Array, count: number): Uint8Array {
  const width = page.length / count;
  const bytes = new Uint8Array(page.length);
  for (let byte = 0; byte < width; byte++) {
    for (let index = 0; index < count; index++) {
      bytes[index * width + byte] = page[byte * count + index];
    }
  }
  return bytes;
}

function bitsAt(bytes: Uint8Array, index: number, width: number): number {
  const first = index * width;
  let value = 0;
  for (let byte = Math.floor((first + width - 1) / 8); byte >= Math.floor(first / 8); byte--) {
    value = value * 256 + bytes[byte];
  }
  return Math.floor(value / 2 ** (first % 8)) % 2 ** width;
}

function fromHalf(bits: number): number {
  const sign = bits & 0x8000 ? -1 : 1;
  const exponent = (bits >> 10) & 0x1f;
  const fraction = (bits & 0x3ff) / 0x400;
  if (exponent === 0x1f) return fraction === 0 ? sign * Infinity : NaN;
  return sign * (exponent === 0 ? fraction * 2 ** -14 : (1 + fraction) * 2 ** (exponent - 15));
}

function unpacked(
  bytes: Uint8Array,
  count: number,
  column: TupleColumn,
  { packing }: Encoding,
): NumericArray {
  if (packing === 'bit') {
    return new Uint8Array(count).map((_, index) => (bytes[index >> 3] >> (index & 7)) & 1);
  }
  const width = column.bitsOnStorage;
  const codes = new Uint32Array(count).map((_, index) => bitsAt(bytes, index, width));
  if (packing === 'half') return Float32Array.from(codes, fromHalf);
  if (packing === 'truncated') {
    return new Float32Array(codes.map((code) => code << (32 - width)).buffer);
  }
  const [low, high] = [column.minValue ?? 0, column.maxValue ?? 0];
  return Float32Array.from(codes, (code) => low + (code * (high - low)) / (2 ** width - 1));
}

/** Split signed integers keep their sign in the lowest bit; split indices are differences. */
function undoSplitCoding(values: NumericArray, { type, isIndex }: Encoding): void {
  if (!isIndex && !type.startsWith('int')) return;
  if (isBigIntArray(values)) {
    for (let index = 0; index < values.length; index++) {
      const code = BigInt.asUintN(64, values[index]);
      values[index] = isIndex
        ? code + (index > 0 ? values[index - 1] : 0n)
        : (code >> 1n) ^ -(code & 1n);
    }
    return;
  }
  const mask = type === 'int16' ? 0xffff : -1;
  for (let index = 0; index < values.length; index++) {
    const code = values[index] & mask;
    values[index] = isIndex
      ? code + (index > 0 ? values[index - 1] : 0)
      : (code >>> 1) ^ -(code & 1);
  }
}

export function decodePage(page: Uint8Array, count: number, column: TupleColumn): NumericArray {
  const encoding = encodingOf(column);
  const width = column.bitsOnStorage;
  const isSound = encoding?.packing
    ? width >= 1 && width <= 32
    : encoding && width === 8 * bytesPerValue(encoding.type);
  if (!encoding || !isSound) {
    throw new Error(`${column.coltype} is no type of column with ${width} bits`);
  }
  const bytes = encoding.isSplit ? interleaved(page, count) : new Uint8Array(page);
  if (encoding.packing) return unpacked(bytes, count, column, encoding);
  const values = viewAs(encoding.type, bytes.buffer);
  if (encoding.isSplit) undoSplitCoding(values, encoding);
  return values;
}
