/** Reads one item of a `.hs` file. */
import { UserError } from '../../../language/errors';
import { binsInListOrder, scatter } from '../../compute/histograms/layout';
import { Axis } from '../../objects/axis';
import type { Column } from '../../objects/column';
import { Group } from '../../objects/group';
import { Histogram, type StoredErrors } from '../../objects/histogram';
import { LazyColumn } from '../../objects/lazy-column';
import { Control, Indicator } from '../../objects/steering';
import type { StoredObject } from '../../objects/stored-object';
import { Table } from '../../objects/table';
import { allocateShared, formatValue } from '../../objects/value-types';
import type { ByteSource } from '../byte-source';
import type { FileEntry } from '../format';
import {
  ERROR_BARS,
  GROUP_LAYOUTS,
  HISTOGRAM_RECORDS,
  RECORDS,
  regionsInFileOrder,
  type Version,
} from './layout';
import { WORD_BYTES, type XdrReader } from './xdr';

export interface ItemRecord extends FileEntry {
  /** The id that the item had in the program that wrote it. */
  readonly writtenId: number;
  /** For a group: its members by those ids, until all items have been read. */
  readonly members?: readonly {
    readonly id: number;
    readonly errorBars: (typeof ERROR_BARS)[number];
  }[];
}

const BLOCK_BYTES = 2 ** 22;

/** A limit that was typed as 0.1 is 0.1 again, so that bin edges fall where they were meant to. */
function readLimit(reader: XdrReader): number {
  return Number(formatValue(reader.float(), 'float32'));
}

function repeat<Value>(times: number, read: () => Value): Value[] {
  return Array.from({ length: times }, read);
}

function regularAxis(reader: XdrReader, ...parts: Parameters<typeof Axis.regular>): Axis {
  try {
    return Axis.regular(...parts);
  } catch (error) {
    throw error instanceof UserError ? reader.damaged(error.message) : error;
  }
}

function readErrors(
  reader: XdrReader,
  readBins: (what: string) => Float64Array,
): StoredErrors | undefined {
  if (reader.integer() === 0) return undefined;
  const [positive, negative] = repeat(2, () =>
    reader.integer() === 0 ? undefined : readBins('errors'),
  );
  return positive && { positive, negative };
}

function readHistogram(reader: XdrReader, dimension: number, version: Version): Histogram {
  const entries = reader.integer();
  const bins = repeat(dimension, () => reader.count('bins'));
  const binCount = bins.reduce((count, along) => count * along);
  reader.source.requireRange(reader.position, binCount * WORD_BYTES, 'bin contents');
  const limits = repeat(dimension, () => [readLimit(reader), readLimit(reader)]);
  const regions = regionsInFileOrder(dimension);
  const outside =
    dimension === 1
      ? Float64Array.of(reader.float(), reader.float())
      : reader.floats(regions.length, 'out-of-range sums');
  reader.skip(dimension * 2 * WORD_BYTES); // Scale kinds and bases: bins are of one width whatever they say.
  const labels = repeat(dimension + 1, () => reader.string());
  if (version !== 'A') reader.skip(WORD_BYTES); // The error section repeats this flag.

  const axes = bins.map((count, along) =>
    regularAxis(reader, count, limits[along][0], limits[along][1], labels[along]),
  );
  const order = binsInListOrder(axes);
  function readBins(what: string): Float64Array {
    const values = new Float64Array(binCount);
    scatter(reader.floats(binCount, what), order, values);
    return values;
  }
  const histogram = new Histogram(axes, labels[dimension]);
  histogram.entries = entries;
  scatter(outside, regions, histogram.outside);
  histogram.outside[(histogram.outside.length - 1) / 2] = 0; // The middle cell is undefined.
  histogram.contents.set(readBins('bin contents'));
  if (version !== 'A') histogram.errors = readErrors(reader, readBins);
  return histogram;
}

interface RowLayout {
  readonly source: ByteSource;
  readonly start: number;
  readonly rowCount: number;
  readonly rowBytes: number;
}

function ntupleColumn(
  { source, start, rowCount, rowBytes }: RowLayout,
  name: string,
  index: number,
): Column {
  const rowsInBlock = Math.ceil(BLOCK_BYTES / rowBytes);
  return new LazyColumn({ name, type: 'float32' }, rowCount, (firstRow, rows) => {
    const values = allocateShared('float32', rows) as Float32Array;
    for (let done = 0; done < rows; done += rowsInBlock) {
      const count = Math.min(rowsInBlock, rows - done);
      const block = source.read(start + (firstRow + done) * rowBytes, count * rowBytes);
      for (let row = 0; row < count; row++) {
        values[done + row] = block.readFloatBE(row * rowBytes + index * WORD_BYTES);
      }
    }
    return { rows, values };
  });
}

function readNtuple(reader: XdrReader): Table {
  const rowCount = reader.count('rows');
  const columnCount = reader.integer();
  const names = reader.list('column names', () => reader.string());
  if (names.length !== columnCount) {
    throw reader.damaged(`${names.length} names are given for ${columnCount} columns`);
  }
  const rowBytes = columnCount * WORD_BYTES;
  const layout = {
    source: reader.source,
    start: reader.skip(rowCount * rowBytes),
    rowCount,
    rowBytes,
  };
  return new Table(names.map((name, index) => ntupleColumn(layout, name, index)));
}

function readIndicator(reader: XdrReader): Indicator {
  const indicator = new Indicator(readLimit(reader), readLimit(reader));
  const isSet = reader.integer() !== 0;
  const value = readLimit(reader);
  if (isSet) indicator.value = value;
  return indicator;
}

function readGroup(reader: XdrReader): Pick<ItemRecord, 'object' | 'members'> {
  const layout = GROUP_LAYOUTS[reader.integer()] ?? 'individual';
  reader.skip(WORD_BYTES); // Both lists repeat the number of members.
  const [ids, modes] = repeat(2, () => reader.list('members', () => reader.integer()));
  const members = ids.map((id, index) => ({ id, errorBars: ERROR_BARS[modes[index]] ?? 'none' }));
  return { object: new Group(layout, []), members };
}

function readObject(reader: XdrReader, tag: number, version: Version): StoredObject {
  if (tag === RECORDS.table.tag) return readNtuple(reader);
  if (tag === RECORDS.indicator.tag) return readIndicator(reader);
  if (tag === RECORDS.control.tag) {
    return new Control(readLimit(reader), readLimit(reader), readLimit(reader));
  }
  return readHistogram(
    reader,
    HISTOGRAM_RECORDS.findIndex((codes) => codes.tag === tag) + 1,
    version,
  );
}

/** A fit record of the NFit program says where it ends. */
function skipFit(reader: XdrReader): void {
  reader.skip(WORD_BYTES);
  reader.skip(reader.integer() - reader.position);
}

export function isKnownTag(tag: number): boolean {
  return [...Object.values(RECORDS), ...HISTOGRAM_RECORDS].some((codes) => codes.tag === tag);
}

/** Undefined for a fit record, which holds no object. */
export function readRecord(reader: XdrReader, version: Version): ItemRecord | undefined {
  const tag = reader.integer();
  if (!isKnownTag(tag)) throw reader.damaged(`a record has the unknown tag ${tag}`);
  reader.skip(WORD_BYTES);
  const writtenId = reader.integer();
  const uid = version === 'C' ? reader.integer() : 0;
  const title = reader.string();
  const folder = reader.string() || undefined;
  reader.skip(WORD_BYTES); // The HBOOK id.
  if (tag === RECORDS.fit.tag) return void skipFit(reader);
  const contents =
    tag === RECORDS.group.tag ? readGroup(reader) : { object: readObject(reader, tag, version) };
  return { name: title, title, folder, uid, writtenId, ...contents };
}
