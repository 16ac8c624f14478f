/** Encodes one item of a `.hs` file, and tells the user what the format cannot keep of it. */
import { UserError } from '../../../language/errors';
import { asHistogram } from '../../compute/histograms/as-histogram';
import { binsInListOrder, gather } from '../../compute/histograms/layout';
import type { Monitor } from '../../compute/monitor';
import { chunkCount, isPlainNumeric, rowsInChunk, type Column } from '../../objects/column';
import type { DataObject } from '../../objects/data-object';
import type { Group } from '../../objects/group';
import type { Histogram } from '../../objects/histogram';
import type { Indicator } from '../../objects/steering';
import { nounFor, type StoredObject } from '../../objects/stored-object';
import type { Table } from '../../objects/table';
import type { FileEntry } from '../format';
import {
  ERROR_BARS,
  GROUP_LAYOUTS,
  HISTOGRAM_RECORDS,
  RECORDS,
  regionsInFileOrder,
  type RecordCodes,
} from './layout';
import { encodeFloats, WORD_BYTES, XdrWriter } from './xdr';

/** The original reader refuses longer texts. */
const LABEL_BYTES = 80;
const CATEGORY_BYTES = 254;
const MAX_INTEGER = 2 ** 31 - 1;
const LINEAR_SCALE = 0;
const LOG_BASE = 10;

export interface EncodedRecord {
  readonly size: number;
  /** As it is written, which may be shortened. */
  readonly category: string;
  parts(): Iterable<Buffer>;
}

/** Why an object cannot be an item of a `.hs` file, if it cannot. */
export function obstacleFor(object: StoredObject): string | undefined {
  switch (object.kind) {
    case 'histogram':
    case 'profile':
      if (object.dimension > HISTOGRAM_RECORDS.length) return `a ${nounFor(object)}`;
      return object.axes.every(({ spacing }) => spacing === 'regular')
        ? undefined
        : 'bins of unequal width';
    case 'table':
      return object.columns.some(({ info }) => isPlainNumeric(info))
        ? undefined
        : 'a table without numbers';
    case 'control':
    case 'indicator':
    case 'group':
      return undefined;
    default:
      return `${object.kind === 'array' ? 'an array' : `a ${nounFor(object)}`}`;
  }
}

/** Whether 32 bits turn the value into another whole number, or into infinity. */
function isLost(value: number): boolean {
  return (
    Number.isInteger(value) &&
    Math.fround(value) !== value &&
    (Number.isSafeInteger(value) || !Number.isFinite(Math.fround(value)))
  );
}

function indicatorState({ value, min, max }: Indicator): number {
  if (value === undefined) return 0;
  if (value < min) return -1;
  return value > max ? -2 : 1;
}

export class RecordEncoder {
  private readonly writer = new XdrWriter();
  private readonly title: string;

  /** `ids` numbers every object of the file, from 1. */
  constructor(
    private readonly entry: FileEntry,
    private readonly ids: ReadonlyMap<DataObject, number>,
    private readonly monitor: Monitor,
  ) {
    this.title = entry.title ?? entry.name;
  }

  encode(): EncodedRecord {
    const { object, folder = '' } = this.entry;
    const obstacle = obstacleFor(object);
    if (obstacle) {
      throw new UserError(
        `a .hs file cannot hold ${obstacle}, so "${this.title}" needs another format, such as .tartan`,
      );
    }
    const category = this.shortened(folder, CATEGORY_BYTES);
    const columns = this.writeObject(object, category);
    const head = this.writer.bytes();
    const rowCount = columns[0]?.rowCount ?? 0;
    const rows = (): Iterable<Buffer> => this.encodeRows(columns, rowCount);
    return {
      size: head.length + rowCount * columns.length * WORD_BYTES,
      category,
      *parts() {
        yield head;
        yield* rows();
      },
    };
  }

  /** Gives the columns whose rows are to follow. */
  private writeObject(object: StoredObject, category: string): readonly Column[] {
    if (object.kind === 'histogram' || object.kind === 'profile') {
      this.writeStart(HISTOGRAM_RECORDS[object.dimension - 1], category);
      this.writeHistogram(asHistogram(object));
    } else if (object.kind === 'table') {
      this.writeStart(RECORDS.table, category);
      return this.writeTable(object);
    } else if (object.kind === 'group') {
      this.writeStart(RECORDS.group, category);
      this.writeGroup(object);
    } else if (object.kind === 'control') {
      this.writeStart(RECORDS.control, category);
      this.writer.floats([object.min, object.max, object.value]);
    } else if (object.kind === 'indicator') {
      this.writeStart(RECORDS.indicator, category);
      this.writer.floats([object.min, object.max]);
      this.writer.integers(indicatorState(object));
      this.writer.floats([object.value ?? 0]);
    }
    return [];
  }

  private writeStart({ tag, type }: RecordCodes, category: string): void {
    const { writer, entry } = this;
    writer.integers(tag, type, this.ids.get(entry.object) ?? 1, entry.uid ?? 0);
    writer.string(this.shortened(this.title, LABEL_BYTES));
    writer.string(category);
    writer.integers(0); // The HBOOK id.
  }

  private writeHistogram({
    axes,
    entries,
    outside,
    valueLabel,
    contents,
    errors,
  }: Histogram): void {
    const { writer } = this;
    const limits = axes.map(({ low, high }) => Float32Array.of(low, high));
    if (limits.some(([low, high]) => !(low < high) || !Number.isFinite(high - low))) {
      throw new UserError(
        `the 32-bit floats of a .hs file cannot hold the axis limits of "${this.title}"`,
      );
    }
    writer.integers(Math.min(entries, MAX_INTEGER), ...axes.map(({ bins }) => bins));
    for (const pair of limits) writer.floats(pair);
    const sums = gather(outside, regionsInFileOrder(axes.length));
    if (axes.length === 1) writer.floats(sums);
    else writer.floatList(sums);
    for (let along = 0; along < axes.length; along++) {
      writer.integers(LINEAR_SCALE);
      writer.floats([LOG_BASE]);
    }
    for (const label of [...axes.map((axis) => axis.label), valueLabel]) {
      writer.string(this.shortened(label, LABEL_BYTES));
    }
    writer.integers(errors ? 1 : 0);
    const order = binsInListOrder(axes);
    this.warnOfLoss('a bin', contents.find(isLost));
    writer.floatList(gather(contents, order));
    writer.integers(1);
    for (const side of [errors?.positive, errors?.negative]) {
      writer.integers(side ? 1 : 0);
      if (side) writer.floatList(gather(side, order));
    }
  }

  private writeTable(table: Table): readonly Column[] {
    const columns = table.snapshot().filter(({ info }) => isPlainNumeric(info));
    for (const { info } of table.columns.filter((column) => !columns.includes(column))) {
      this.warn(`column "${info.name}" is left out, as a .hs file holds only plain numbers`);
    }
    this.writer.integers(table.rowCount, columns.length);
    this.writer.stringList(columns.map(({ info }) => info.name));
    return columns;
  }

  private writeGroup(group: Group): void {
    const members = group.members.filter(({ object }) => this.ids.has(object));
    this.writer.integers(GROUP_LAYOUTS.indexOf(group.layout), members.length);
    this.writer.integerList(members.map(({ object }) => this.ids.get(object) ?? 0));
    this.writer.integerList(members.map(({ errorBars }) => ERROR_BARS.indexOf(errorBars)));
  }

  private *encodeRows(columns: readonly Column[], rowCount: number): Generator<Buffer> {
    const losses = new Map<string, number | bigint | string>();
    for (let index = 0; index < chunkCount(rowCount); index++) {
      this.monitor.progress(`Writing ${this.title}`, index / chunkCount(rowCount));
      const cells = new Float32Array(rowsInChunk(rowCount, index) * columns.length);
      columns.forEach((column, position) => {
        const { rows, values, missing } = column.chunk(index);
        for (let row = 0; row < rows; row++) {
          const value = missing?.[row] ? NaN : Number(values[row]);
          const isBigIntLost =
            typeof values[row] === 'bigint' &&
            !Number.isNaN(value) &&
            BigInt(Math.fround(value)) !== values[row];
          if (isLost(value) || isBigIntLost) losses.set(column.info.name, values[row]);
          cells[row * columns.length + position] = value;
        }
      });
      yield encodeFloats(cells);
    }
    for (const [name, value] of losses) this.warnOfLoss(`column "${name}"`, value);
  }

  private shortened(text: string, limit: number): string {
    const { read } = new TextEncoder().encodeInto(text, new Uint8Array(limit));
    if (read < text.length) {
      this.warn(`"${text}" is cut to the ${limit} bytes that a .hs file allows`);
    }
    return text.slice(0, read);
  }

  private warnOfLoss(holder: string, value: number | bigint | string | undefined): void {
    if (value === undefined) return;
    this.warn(
      `${holder} holds ${value}, which the 32-bit floats of a .hs file turn into ${Math.fround(Number(value))}`,
    );
  }

  private warn(message: string): void {
    this.monitor.notice(`${this.title}: ${message}`);
  }
}
