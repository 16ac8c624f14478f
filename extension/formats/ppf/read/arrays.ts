/** TArray, TMatrix and TVector: views with strides into a block of values. */
import { DataArray } from '../../../objects/data-array';
import type { HeaderEntry } from '../../../objects/data-object';
import { MAX_ARRAY_ELEMENTS, requireAtMost } from '../../../objects/limits';
import {
  allocateShared,
  bytesPerValue,
  elementsPerValue,
  type NumberArray,
  type NumericArray,
} from '../../../objects/value-types';
import { ARRAY_KIND, MAX_RANK, UNIT_KEY } from '../layout';
import { arrayOfBlock, readBlock, type Block } from './blocks';
import { requireVersion, type ItemReader } from './item-reader';
import { readInfo } from './variables';

interface ViewAxis {
  readonly size: number;
  readonly stride: number;
}

function sizeOf(axes: readonly ViewAxis[]): number {
  return axes.reduce((count, { size }) => count * size, 1);
}

/** The axes as Tartan orders them, the slowest first. */
function readAxes(reader: ItemReader, kind: number): ViewAxis[] {
  const [rank, rowAxis, columnAxis] = reader.fields('int32', MAX_RANK);
  const sizes = reader.fields('int64', MAX_RANK);
  const strides = reader.fields('int64', MAX_RANK);
  if (rank < 0 || rank > MAX_RANK || [...sizes, ...strides].some((each) => each < 0)) {
    throw reader.damaged('an array has an impossible rank, size or stride');
  }
  // An array that was never given a size has no axes.
  if (rank === 0) return [{ size: 0, stride: 1 }];
  const axes = sizes.map((size, along) => ({ size, stride: strides[along] }));
  if (kind === ARRAY_KIND.array || rank > 2) return axes.slice(0, rank).reverse();
  if (rowAxis + columnAxis !== 1 || rowAxis * columnAxis !== 0) {
    throw reader.damaged(
      `a matrix has its rows along axis ${rowAxis} and its columns along ${columnAxis}`,
    );
  }
  const [rows, columns] = [axes[rowAxis], axes[columnAxis]];
  if (kind === ARRAY_KIND.vector && columns.size === 1) return [rows];
  return kind === ARRAY_KIND.vector && rows.size === 1 ? [columns] : [rows, columns];
}

function isPacked(axes: readonly ViewAxis[]): boolean {
  return axes.every(
    ({ size, stride }, along) => size === 1 || stride === sizeOf(axes.slice(along + 1)),
  );
}

/** The elements of a view in order, from the stretch of the block that they span. */
function gather(reader: ItemReader, span: Block, axes: readonly ViewAxis[]): NumericArray {
  requireAtMost(span.count, MAX_ARRAY_ELEMENTS, 'array elements');
  const source = arrayOfBlock(reader, span).values() as NumberArray;
  const target = allocateShared(span.type, sizeOf(axes));
  const width = elementsPerValue(span.type);
  let filled = 0;
  function copy(along: number, position: number): void {
    if (along === axes.length) {
      for (let part = 0; part < width; part++) target[filled++] = source[position * width + part];
      return;
    }
    const { size, stride } = axes[along];
    for (let index = 0; index < size; index++) copy(along + 1, position + index * stride);
  }
  copy(0, 0);
  return target;
}

function viewOf(
  reader: ItemReader,
  block: Block,
  start: number,
  axes: readonly ViewAxis[],
): DataArray {
  const shape = axes.map(({ size }) => size);
  if (sizeOf(axes) === 0) {
    return arrayOfBlock(
      reader,
      block,
      shape.map(() => 0),
    );
  }
  const count = axes.reduce((reach, { size, stride }) => reach + (size - 1) * stride, 1);
  if (start < 0 || start + count > block.count || sizeOf(axes) > count) {
    throw reader.damaged(`an array does not fit in its block of ${block.count} values`);
  }
  const span = { ...block, count, offset: block.offset + start * bytesPerValue(block.type) };
  if (isPacked(axes)) return arrayOfBlock(reader, span, shape);
  let gathered: DataArray | undefined;
  return new DataArray(block.type, shape, (first, length) => {
    gathered ??= new DataArray(block.type, shape, gather(reader, span, axes));
    return gathered.read(first, length);
  });
}

/** Only recent blocks have a unit of their own; otherwise the variables may name one. */
export function unitOf(block: Block, header: readonly HeaderEntry[]): string | undefined {
  return block.unit ?? header.find(({ key }) => key === UNIT_KEY)?.value?.toString();
}

export function readArray(reader: ItemReader): DataArray {
  const [version, kind, hasInfo] = reader.fields('uint32', 5);
  requireVersion(version, 2, 2);
  const axes = readAxes(reader, kind);
  const [, start] = reader.fields('int64', 5);
  const block = readBlock(reader);
  const array = viewOf(reader, block, start, axes);
  array.header = readInfo(reader, hasInfo);
  array.unit = unitOf(block, array.header);
  return array;
}
