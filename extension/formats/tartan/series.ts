/** Columns, pixels and bins are all stored as a series: rows in chunks that are read on use. */
import type { Database } from 'node-sqlite3-wasm';
import type { Monitor } from '../../compute/monitor';
import {
  CHUNK_ROWS,
  chunkCount,
  rowsInChunk,
  type Chunk,
  type Column,
  type ColumnInfo,
} from '../../objects/column';
import type { ValueReader } from '../../objects/data-array';
import { LazyColumn } from '../../objects/lazy-column';
import {
  allocateShared,
  bytesOf,
  bytesPerValue,
  type NumericType,
} from '../../objects/value-types';
import type { ByteSource } from '../byte-source';
import { blamingFile } from '../library-faults';
import { readDatabase } from '../sqlite/connection';
import { checksumOf } from './schema';

/** How an object's properties refer to a series. */
export interface Series {
  readonly series: number;
  readonly rows: number;
}

interface ChunkRow {
  readonly checksum: string;
  readonly offsets: Uint8Array | null;
  readonly missing: Uint8Array | null;
  readonly data: Uint8Array;
}

export class SeriesWriter {
  private count = 0;

  constructor(
    private readonly database: Database,
    private readonly monitor: Monitor,
  ) {}

  column(column: Pick<Column, 'rowCount' | 'chunk'>): Series {
    const series = ++this.count;
    const chunks = chunkCount(column.rowCount);
    for (let index = 0; index < chunks; index++) {
      this.monitor.progress('Saving', index / chunks);
      const { values, offsets, missing = null } = column.chunk(index);
      const data = ArrayBuffer.isView(values)
        ? bytesOf(values)
        : Buffer.from(JSON.stringify(values));
      const parts = [offsets ? bytesOf(offsets) : null, missing, data];
      const row = [series, index, checksumOf(...parts), ...parts];
      this.database.run('INSERT INTO chunks VALUES (?, ?, ?, ?, ?, ?)', row);
    }
    return { series, rows: column.rowCount };
  }

  values(rowCount: number, read: ValueReader): Series {
    return this.column({
      rowCount,
      chunk(index) {
        const rows = rowsInChunk(rowCount, index);
        return { rows, values: read(index * CHUNK_ROWS, rows) };
      },
    });
  }

  doubles(values: Float64Array): Series {
    return this.values(values.length, (start, count) => values.subarray(start, start + count));
  }
}

function decodeValues({ type }: ColumnInfo, data: Uint8Array, count: number): Chunk['values'] {
  if (type === 'string') {
    const texts = (JSON.parse(Buffer.from(data).toString()) as unknown[]).map(String);
    if (texts.length === count) return texts;
  } else if (data.length === count * bytesPerValue(type)) {
    const values = allocateShared(type, count);
    bytesOf(values).set(data);
    return values;
  }
  throw new Error(`it does not hold ${count} values`);
}

function readChunk(
  database: Database,
  { series, rows: allRows }: Series,
  info: ColumnInfo,
  index: number,
): Chunk {
  const query =
    'SELECT checksum, offsets, missing, data FROM chunks WHERE series = ? AND number = ?';
  const row = database.get(query, [series, index]) as ChunkRow | null;
  if (!row) throw new Error(`chunk ${index} of series ${series} is missing`);
  if (row.checksum !== checksumOf(row.offsets, row.missing, row.data)) {
    throw new Error(`chunk ${index} of series ${series} does not match its checksum`);
  }
  const rows = rowsInChunk(allRows, index);
  const offsets = row.offsets ? new Uint32Array(row.offsets.buffer) : undefined;
  const values = decodeValues(info, row.data, offsets ? offsets[rows] : rows);
  if (!row.missing) return { rows, values, offsets };
  const missing = new Uint8Array(new SharedArrayBuffer(row.missing.length));
  missing.set(row.missing);
  return { rows, values, offsets, missing };
}

/** `database` is open only while the objects are listed; later reads open the file again. */
export class SeriesReader {
  constructor(
    private readonly source: ByteSource,
    private readonly database: Database,
  ) {}

  /** Every row takes a byte at least, so a damaged count is refused before it is allocated. */
  requireRoom(rows: number): void {
    this.source.requireRange(0, rows, 'values');
  }

  column(series: Series, info: ColumnInfo): Column {
    const { source } = this;
    this.requireRoom(series.rows);
    return new LazyColumn(info, series.rows, (firstRow) =>
      blamingFile(source, info.name, () =>
        readDatabase(source, (database) =>
          readChunk(database, series, info, firstRow / CHUNK_ROWS),
        ),
      ),
    );
  }

  values(series: Series, type: NumericType): ValueReader {
    const column = this.column(series, { name: 'array', type });
    const width = bytesPerValue(type);
    return (start, count) => {
      const values = allocateShared(type, count);
      for (let done = 0; done < count;) {
        const chunk = column.chunk(Math.floor((start + done) / CHUNK_ROWS));
        const first = (start + done) % CHUNK_ROWS;
        const rows = Math.min(count - done, chunk.rows - first);
        if (rows <= 0 || !ArrayBuffer.isView(chunk.values)) {
          throw this.source.damaged('array', 'it is too short');
        }
        bytesOf(values).set(
          bytesOf(chunk.values).subarray(first * width, (first + rows) * width),
          done * width,
        );
        done += rows;
      }
      return values;
    };
  }

  /** Reads at once. */
  doubles(series: Series, length = series.rows): Float64Array {
    if (series.rows !== length) {
      throw new Error(`${series.rows} values are there for ${length} bins`);
    }
    this.requireRoom(length);
    const doubles = new Float64Array(length);
    for (let index = 0; index < chunkCount(length); index++) {
      const { values } = readChunk(this.database, series, { name: 'bins', type: 'float64' }, index);
      doubles.set(values as Float64Array, index * CHUNK_ROWS);
    }
    return doubles;
  }
}
