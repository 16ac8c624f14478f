/** The plain containers of numbers, on which arrays and sky maps are built. */
import { DataArray } from '../../../objects/data-array';
import { allocateShared, bytesOf, bytesPerValue } from '../../../objects/value-types';
import { LONG_BYTES, SHAPE, SHAPE_BITS, STORED_TYPES, TAG, typedClassId } from '../layout';
import { requireVersion, Unreadable, type ItemReader, type Numbers } from './item-reader';

const VALUES_PER_READ = 2 ** 20;
const BLOCK_HAS_UNIT = 1;
const SEGMENTS_HAVE_UNIT = 0x10000;
/** Seven exponents, each written as `(`, a number, `/`, a number and `)`. */
const EXPONENT_ITEMS = 7 * 5;

export interface Block extends Numbers {
  readonly unit?: string;
}

function readUnit(reader: ItemReader): string | undefined {
  return reader.object(() => {
    reader.scalar('int32');
    for (let item = 0; item < EXPONENT_ITEMS; item++) reader.numbers();
    reader.scalar('float64');
    const name = reader.string();
    return reader.string() || name || undefined;
  });
}

function readBlockBody(reader: ItemReader, classId?: bigint): Block {
  const [version, count, flags] = reader.fields('uint64', 3);
  requireVersion(version, 1, 2);
  const unit = version > 1 && flags & BLOCK_HAS_UNIT ? readUnit(reader) : undefined;
  if (count === 0) {
    const type = STORED_TYPES.find((each) => typedClassId('NDataBlock', each) === classId);
    return { type: type ?? 'float64', count, offset: 0, unit };
  }
  const numbers = reader.numbers();
  if (numbers.count !== count) {
    throw reader.damaged(`a block has ${numbers.count} values, not ${count}`);
  }
  if (reader.peek() !== TAG.objectEnd) throw new Unreadable('holds values that are not numbers');
  return { ...numbers, unit };
}

/** Reads an NDataBlock, or the earlier one that a reference stands for. */
export function readBlock(reader: ItemReader): Block {
  const read = (): Block => reader.object((classId) => readBlockBody(reader, classId));
  if (reader.peek() !== TAG.reference) return read();
  const start = reader.skip(1 + LONG_BYTES);
  const target = Number(reader.rawLong());
  if (target >= start) throw reader.damaged(`a reference points ahead, to byte ${target}`);
  const end = reader.position;
  reader.position = target;
  const block = read();
  reader.position = end;
  return block;
}

/** An array that reads its values, when they are used, from runs of one length and type. */
function arrayOfRuns(
  reader: ItemReader,
  runs: readonly Numbers[],
  shape: readonly number[],
): DataArray {
  const { type, count: runLength } = runs[0];
  return new DataArray(type, shape, (start, count) => {
    const values = allocateShared(type, count);
    for (let done = 0; done < count;) {
      const first = (start + done) % runLength;
      const length = Math.min(count - done, runLength - first, VALUES_PER_READ);
      const part = reader.values(runs[Math.floor((start + done) / runLength)], first, length);
      bytesOf(values).set(bytesOf(part), done * bytesPerValue(type));
      done += length;
    }
    return values;
  });
}

/** The values of a block in their order there, as an array that loads on use. */
export function arrayOfBlock(reader: ItemReader, block: Block, shape = [block.count]): DataArray {
  const array = arrayOfRuns(reader, [block], shape);
  array.unit = block.unit;
  return array;
}

export function readBareBlock(reader: ItemReader): DataArray {
  return arrayOfBlock(reader, readBlockBody(reader));
}

function readRuns(reader: ItemReader, runCount: number, runLength: number): DataArray {
  const runs = [reader.numbers()];
  while (runs.length < runCount) runs.push(reader.numbers());
  if (runs.some(({ type, count }) => type !== runs[0].type || count !== runLength)) {
    throw reader.damaged('the parts of a vector differ in type or length');
  }
  return arrayOfRuns(reader, runs, [runCount * runLength]);
}

/** A SegDataBlock. */
export function readSegments(reader: ItemReader): DataArray {
  const [version, segmentLength, segments] = reader.fields('uint64', 4);
  const unit = version & SEGMENTS_HAVE_UNIT ? readUnit(reader) : undefined;
  const array = readRuns(reader, segments, segmentLength);
  array.unit = unit;
  if (reader.skipItem() !== TAG.positionTable) {
    throw reader.damaged('the table of segments is missing');
  }
  return array;
}

/** A std::vector of numbers, each of them an item. */
export function readStandardVector(reader: ItemReader): DataArray {
  const [version, count] = reader.fields('uint64', 3);
  requireVersion(version, 1, 1);
  if ((reader.peek() & SHAPE_BITS) !== SHAPE.scalar) throw reader.unexpected('a number');
  return readRuns(reader, count, 1);
}
