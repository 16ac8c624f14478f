/** Collects the cells of one column in chunks. */
import { CHUNK_ROWS, type Chunk, type Column, type ColumnInfo } from '../../objects/column';
import { LazyColumn } from '../../objects/lazy-column';
import { allocateShared, type NumericType } from '../../objects/value-types';
import { textSlicer } from '../text-slicer';
import type { ColumnKind, ColumnSurvey } from './column-survey';
import type { RecordReader } from './records';
import { unguardFormula } from './words';

/** Small, so that a file of few rows and very many columns takes little memory. */
const FIRST_CAPACITY = 8;

export interface Collector {
  add(records: RecordReader, index: number): void;
  finish(label: Pick<ColumnInfo, 'name' | 'unit'>): Column;
}

class NumberCollector implements Collector {
  private readonly chunks: Chunk[] = [];
  private values = new Float64Array(FIRST_CAPACITY);
  /** The exact values of the cells that a double rounds, by row. */
  private readonly longs = new Map<number, bigint>();
  private rows = 0;
  private readonly type: NumericType;
  private readonly isLong: boolean;

  constructor(
    private readonly survey: ColumnSurvey,
    private readonly kind: Exclude<ColumnKind, 'string'>,
  ) {
    this.type = kind === 'dmy' || kind === 'mdy' ? 'float64' : kind;
    this.isLong = kind === 'int64' || kind === 'uint64';
  }

  add(records: RecordReader, index: number): void {
    if (this.rows === this.values.length) this.makeRoom();
    const value = this.survey.read(records, index, this.kind);
    if (this.isLong && Math.abs(value) > Number.MAX_SAFE_INTEGER) {
      this.longs.set(this.rows, this.survey.longInteger(records, index) ?? 0n);
    }
    this.values[this.rows++] = value;
  }

  finish(label: Pick<ColumnInfo, 'name' | 'unit'>): Column {
    const { chunks, type } = this;
    const rowCount = chunks.length * CHUNK_ROWS + this.rows;
    this.closeChunk();
    return { info: { ...label, type }, rowCount, chunk: (index) => chunks[index] };
  }

  private makeRoom(): void {
    if (this.rows === CHUNK_ROWS) return this.closeChunk();
    const larger = new Float64Array(this.rows * 2);
    larger.set(this.values);
    this.values = larger;
  }

  private closeChunk(): void {
    const { rows, type } = this;
    const doubles = this.values.subarray(0, rows);
    const values = allocateShared(type, rows);
    let missing: Uint8Array | undefined;
    if (values instanceof Float64Array) values.set(doubles);
    else {
      doubles.forEach((value, row) => {
        if (Number.isNaN(value)) (missing ??= new Uint8Array(new SharedArrayBuffer(rows)))[row] = 1;
        else values[row] = this.isLong ? (this.longs.get(row) ?? BigInt(Math.trunc(value))) : value;
      });
    }
    this.chunks.push({ rows, values, missing });
    this.longs.clear();
    this.rows = 0;
  }
}

/** Keeps text as bytes until it is used: as strings, a big file's would not fit the heap. */
class TextCollector implements Collector {
  private readonly chunks: { bytes: Buffer; ends: Uint32Array }[] = [];
  private bytes = Buffer.alloc(FIRST_CAPACITY);
  private ends: number[] = [];
  private size = 0;

  constructor(
    private readonly survey: ColumnSurvey,
    private readonly missingWords: readonly string[],
  ) {}

  add(records: RecordReader, index: number): void {
    if (this.ends.length === CHUNK_ROWS) this.closeChunk();
    if (!this.survey.isPlainlyText) this.survey.read(records, index, 'string');
    const start = records.starts[index];
    const end = records.ends[index];
    if (this.size + end - start > this.bytes.length) {
      this.bytes = Buffer.concat([this.bytes], 2 * (this.size + end - start));
    }
    const { bytes } = this;
    const from = records.bytes;
    const quote = records.quoted[index] ? from[start - 1] : undefined;
    let { size } = this;
    for (let at = start; at < end; at += from[at] === quote ? 2 : 1) bytes[size++] = from[at];
    this.ends.push((this.size = size));
  }

  finish(label: Pick<ColumnInfo, 'name' | 'unit'>): Column {
    const { chunks, missingWords } = this;
    const rowCount = chunks.length * CHUNK_ROWS + this.ends.length;
    this.closeChunk();
    return new LazyColumn({ ...label, type: 'string' }, rowCount, (firstRow, rows) => {
      const { bytes, ends } = chunks[firstRow / CHUNK_ROWS];
      const slice = textSlicer(bytes, 'utf8');
      const values: string[] = [];
      for (let row = 0; row < rows; row++) {
        const text = slice(row === 0 ? 0 : ends[row - 1], ends[row]);
        values.push(missingWords.includes(text) ? '' : unguardFormula(text));
      }
      return { rows, values };
    });
  }

  private closeChunk(): void {
    this.chunks.push({
      bytes: Buffer.from(this.bytes.subarray(0, this.size)),
      ends: Uint32Array.from(this.ends),
    });
    this.ends = [];
    this.size = 0;
  }
}

export function collectorFor(
  survey: ColumnSurvey,
  kind: ColumnKind,
  missingWords: readonly string[],
): Collector {
  return kind === 'string'
    ? new TextCollector(survey, missingWords)
    : new NumberCollector(survey, kind);
}
