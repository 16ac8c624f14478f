/** Decodes the entries of a basket. ROOT writes them big-endian. */
import type { Chunk, ColumnInfo } from '../../../objects/column';
import { viewAs, type NumberArray, type NumericArray } from '../../../objects/value-types';
import { textSlicer } from '../../text-slicer';
import { asBuffer } from '../unzip';
import type { Element, Packing } from './elements';
import { storedBytes, type Layout, type NumberLayout, type TextLayout } from './layouts';
import type { BasketData } from './plan';

/** In place of a length, it says that four bytes of length follow. */
const LONG_TEXT = 255;
const floatBits = new DataView(new ArrayBuffer(4));

export function infoOf(name: string, layout: Layout): ColumnInfo {
  if (!('element' in layout)) {
    return { name, type: 'string', vectorLength: layout.isVector ? 'variable' : undefined };
  }
  const { element, own } = layout;
  if (own.perCount > 0) return { name, type: element.type, vectorLength: 'variable' };
  const length = own.fixed / storedBytes(element);
  return { name, type: element.type, vectorLength: length > 1 ? length : undefined };
}

function unpackReal(bytes: Buffer, position: number, packing: Packing): number {
  if (packing.scheme === 'range') return packing.low + bytes.readUInt32BE(position) * packing.step;
  const mantissa = bytes.readUInt16BE(position + 1);
  const sign = 1 << (packing.bits + 1);
  floatBits.setInt32(0, (bytes[position] << 23) | ((mantissa & (sign - 1)) << (23 - packing.bits)));
  return mantissa & sign ? -floatBits.getFloat32(0) : floatBits.getFloat32(0);
}

/** `stored` has a buffer of its own, and is used up. */
function toValues(stored: Buffer, element: Element): NumericArray {
  const width = storedBytes(element);
  const { type, packing } = element;
  if (packing) {
    const values: NumberArray = new (type === 'float32' ? Float32Array : Float64Array)(
      stored.length / width,
    );
    return values.map((_, index) => unpackReal(stored, index * width, packing));
  }
  if (width === 2) stored.swap16();
  if (width === 4) stored.swap32();
  if (width === 8) stored.swap64();
  return viewAs(type, stored.buffer);
}

function entryEdges({ bytes, starts }: BasketData, rows: number): (row: number) => number {
  if (!starts) return (row) => (row * bytes.length) / rows;
  const isSound = starts.every(
    (start, row) => start >= (row > 0 ? starts[row - 1] : 0) && start <= bytes.length,
  );
  if (starts.length !== rows || !isSound) throw new Error('its table of entries is out of order');
  return (row) => (row < rows ? starts[row] : bytes.length);
}

function countIn(entryBytes: number, { before, own, whole }: NumberLayout): number {
  if (!whole && before.fixed + own.fixed <= entryBytes) return 0;
  if (whole?.perCount === 0 && entryBytes === whole.fixed) return 0;
  const count = whole ? (entryBytes - whole.fixed) / whole.perCount : NaN;
  if (Number.isInteger(count) && count >= 0) return count;
  throw new Error(`an entry of ${entryBytes} bytes does not suit the type of the branch`);
}

function decodeNumbers(
  basket: BasketData,
  rows: number,
  layout: NumberLayout,
  isVector: boolean,
): Chunk {
  const { bytes } = basket;
  const { element, before, own, whole } = layout;
  if (!basket.starts && whole?.perCount && rows > 1) {
    throw new Error('it lacks the table of its entries');
  }
  const edgeOf = entryEdges(basket, rows);
  countIn(edgeOf(1) - edgeOf(0), layout); // Refuses a false number of rows before it is allocated.
  const width = storedBytes(element);
  const offsets = isVector ? new Uint32Array(rows + 1) : undefined;
  // In the usual branch the entries hold nothing else, so their bytes need no gathering.
  const isDense = whole?.fixed === own.fixed && whole.perCount === own.perCount && edgeOf(0) === 0;
  const gathered = isDense ? bytes : new Uint8Array(bytes.length);
  let size = 0;
  if (isDense && !offsets && !basket.starts) size = bytes.length;
  else {
    for (let row = 0; row < rows; row++) {
      const count = countIn(edgeOf(row + 1) - edgeOf(row), layout);
      const start = edgeOf(row) + before.fixed + before.perCount * count;
      const length = own.fixed + own.perCount * count;
      if (!isDense) for (let at = 0; at < length; at++) gathered[size + at] = bytes[start + at];
      size += length;
      if (offsets) offsets[row + 1] = size / width;
    }
  }
  const stored = Buffer.allocUnsafeSlow(size);
  stored.set(gathered.subarray(0, size));
  return { rows, values: toValues(stored, element), offsets };
}

function decodeTexts(basket: BasketData, rows: number, { skip, isVector }: TextLayout): Chunk {
  const bytes = asBuffer(basket.bytes);
  const edgeOf = entryEdges(basket, rows);
  if (!basket.starts && rows > bytes.length) throw new Error('it lacks the table of its entries');
  const slice = textSlicer(bytes, 'utf8');
  const values: string[] = [];
  const offsets = isVector ? new Uint32Array(rows + 1) : undefined;
  for (let row = 0; row < rows; row++) {
    const end = edgeOf(row + 1);
    let position = edgeOf(row) + skip;
    if (!isVector && position >= end) values.push('');
    while (position < end) {
      const isLong = bytes[position] === LONG_TEXT;
      const start = position + (isLong ? 5 : 1);
      position = start + (isLong ? bytes.readUInt32BE(position + 1) : bytes[position]);
      if (position > end) throw new Error('a text is longer than its entry');
      values.push(slice(start, position));
      if (!isVector) break;
    }
    if (offsets) offsets[row + 1] = values.length;
  }
  return { rows, values, offsets };
}

export function decodeEntries(basket: BasketData, rows: number, layout: Layout): Chunk {
  if (!('element' in layout)) return decodeTexts(basket, rows, layout);
  return decodeNumbers(basket, rows, layout, infoOf('', layout).vectorLength !== undefined);
}
