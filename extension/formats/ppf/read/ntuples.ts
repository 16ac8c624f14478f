/** NTuple: blocks of equal size, each of whole rows. */
import { LazyColumn } from '../../../objects/lazy-column';
import { Table } from '../../../objects/table';
import { allocateShared, type NumberArray } from '../../../objects/value-types';
import { uniqueNames } from '../../unique-names';
import { NTUPLE_FLAG, TAG } from '../layout';
import { decodeText, requireVersion, type ItemReader, type Numbers } from './item-reader';
import { readInfo } from './variables';

/** Before version 3, each name fills a slot of this size. */
const OLD_NAME_BYTES = 9;
const VALUES_PER_READ = 2 ** 18;

interface Heading {
  readonly type: 'float32' | 'float64';
  readonly hasInfo: boolean;
  readonly names: string[];
}

function readOldNames(reader: ItemReader): string[] {
  const length = reader.count('columns');
  const slots = reader.numbers();
  if (slots.type !== 'uint8' || slots.count < length * OLD_NAME_BYTES) {
    throw reader.damaged('the names of the columns are missing');
  }
  const bytes = reader.values(slots) as Uint8Array;
  return Array.from({ length }, (_, index) => {
    const slot = bytes.subarray(index * OLD_NAME_BYTES, (index + 1) * OLD_NAME_BYTES);
    return decodeText(slot.includes(0) ? slot.subarray(0, slot.indexOf(0)) : slot);
  });
}

function readHeading(reader: ItemReader): Heading {
  const caption = reader.string();
  if (caption !== 'NTuple') {
    return { type: 'float32', hasInfo: caption.endsWith('HasInfo'), names: readOldNames(reader) };
  }
  const [version, flags] = reader.fields('uint32', 3);
  requireVersion(version, 1, 3);
  if (version < 3) return { type: 'float32', hasInfo: flags !== 0, names: readOldNames(reader) };
  const names: string[] = [];
  for (const count = reader.count('columns'); names.length < count;) names.push(reader.string());
  const type = flags & NTUPLE_FLAG.doubles ? 'float64' : 'float32';
  return { type, hasInfo: Boolean(flags & NTUPLE_FLAG.hasInfo), names };
}

/** Unless marks lie between the blocks, the first tells where all are, and the rest stay unread. */
function locateBlocks(
  reader: ItemReader,
  count: number,
  readNext: () => Numbers,
): (index: number) => Numbers {
  const start = reader.position;
  const blocks = count > 0 ? [readNext()] : [];
  const step = reader.position - start;
  const end = start + count * step;
  reader.source.requireRange(start, count * step + 1, 'rows');
  const [firstTag] = reader.source.read(start, 1);
  const hasMark = firstTag === TAG.positionMark || firstTag === TAG.nameMark;
  if (!hasMark && reader.source.read(end, 1)[0] === TAG.objectEnd) {
    reader.position = end;
    return (index) => ({ ...blocks[0], offset: blocks[0].offset + index * step });
  }
  while (blocks.length < count) blocks.push(readNext());
  return (index) => blocks[index];
}

export function readNtuple(reader: ItemReader): Table {
  const { type, hasInfo, names } = readHeading(reader);
  const width = names.length;
  const [rowCount, blockRows, blockCount] = ['rows', 'rows in a block', 'blocks'].map((what) =>
    reader.count(what),
  );
  if (rowCount > blockRows * blockCount) {
    throw reader.damaged(`${rowCount} rows do not fit in ${blockCount} blocks of ${blockRows}`);
  }
  const header = readInfo(reader, hasInfo);
  const blockAt = locateBlocks(reader, blockCount, () => reader.array(type, width * blockRows));

  function readColumn(column: number, firstRow: number, rows: number): NumberArray {
    const values = allocateShared(type, rows) as NumberArray;
    for (let done = 0; done < rows;) {
      const first = (firstRow + done) % blockRows;
      const length = Math.min(rows - done, blockRows - first, Math.ceil(VALUES_PER_READ / width));
      const block = blockAt(Math.floor((firstRow + done) / blockRows));
      const cells = reader.values(block, first * width, length * width) as NumberArray;
      for (let row = 0; row < length; row++) values[done++] = cells[row * width + column];
    }
    return values;
  }

  const table = new Table(
    uniqueNames(names.map((name, column) => name || `column${column + 1}`)).map(
      (name, column) =>
        new LazyColumn({ name, type }, rowCount, (firstRow, rows) => ({
          rows,
          values: readColumn(column, firstRow, rows),
        })),
    ),
  );
  table.header = header;
  return table;
}
