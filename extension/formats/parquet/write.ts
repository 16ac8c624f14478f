import type { ParquetWriter as Writer } from 'hyparquet-writer';
import { UserError } from '../../../language/errors';
import { loadLazyBundle } from '../../compute/bundles';
import type { Monitor } from '../../compute/monitor';
import {
  cellInChunk,
  chunkCount,
  type Cell,
  type Chunk,
  type ColumnInfo,
} from '../../objects/column';
import type { ValueType } from '../../objects/value-types';
import type { ByteSink } from '../byte-sink';
import type { FileEntry } from '../format';
import { realColumns } from '../real-columns';
import { uniqueNames } from '../unique-names';
import type * as Library from './parquet-writer.lazy';

/** Parquet has no place for a unit, so each is a keyword of the file: this, and the column's name. */
export const UNIT_KEY = 'tartan.unit.';

type SchemaElement = Writer['schema'][number];

const ELEMENTS: Partial<Record<ValueType, Omit<SchemaElement, 'name'>>> = {
  boolean: { type: 'BOOLEAN' },
  int8: { type: 'INT32', converted_type: 'INT_8' },
  uint8: { type: 'INT32', converted_type: 'UINT_8' },
  int16: { type: 'INT32', converted_type: 'INT_16' },
  uint16: { type: 'INT32', converted_type: 'UINT_16' },
  int32: { type: 'INT32' },
  uint32: { type: 'INT32', converted_type: 'UINT_32' },
  int64: { type: 'INT64' },
  uint64: { type: 'INT64', converted_type: 'UINT_64' },
  float32: { type: 'FLOAT' },
  float64: { type: 'DOUBLE' },
  string: { type: 'BYTE_ARRAY', converted_type: 'UTF8' },
};

function schemaOf({ name, type, vectorLength }: ColumnInfo): SchemaElement[] {
  const element = { ...ELEMENTS[type], repetition_type: 'OPTIONAL' as const };
  if (vectorLength === undefined) return [{ name, ...element }];
  return [
    { name, converted_type: 'LIST', repetition_type: 'OPTIONAL', num_children: 1 },
    { name: 'list', repetition_type: 'REPEATED', num_children: 1 },
    { name: 'element', ...element },
  ];
}

function cellsOf(chunk: Chunk, type: ValueType): unknown[] {
  function valueOf(cell: Cell): unknown {
    if (Array.isArray(cell)) return cell.map(valueOf);
    if (cell === undefined) return null;
    return type === 'boolean' ? cell !== 0 : cell;
  }
  return Array.from({ length: chunk.rows }, (_, row) => valueOf(cellInChunk(chunk, type, row)));
}

/** Each chunk becomes a row group, and goes to the file before the next is read. */
export function writeParquet(
  entries: readonly FileEntry[],
  sink: ByteSink,
  monitor: Monitor,
): void {
  if (entries.length !== 1) {
    throw new UserError(`a Parquet file holds one table, not ${entries.length} objects`);
  }
  const columns = realColumns(entries[0], 'Parquet');
  const names = uniqueNames(columns.map(({ info }) => info.name));
  const infos = columns.map(({ info }, index) => ({ ...info, name: names[index] }));
  const { ByteWriter, ParquetWriter } = loadLazyBundle('parquet-writer') as typeof Library;
  const bytes = new ByteWriter();
  function flush(): void {
    sink.write(new Uint8Array(bytes.buffer, 0, bytes.index));
    bytes.index = 0;
  }
  const writer = new ParquetWriter({
    writer: bytes,
    schema: [{ name: 'root', num_children: infos.length }, ...infos.flatMap(schemaOf)],
    kvMetadata: infos.flatMap(({ name, unit }) =>
      unit ? [{ key: UNIT_KEY + name, value: unit }] : [],
    ),
  });
  const chunks = chunkCount(columns[0].rowCount);
  for (let index = 0; index < chunks; index++) {
    monitor.progress('Writing rows', index / chunks);
    const columnData = infos.map(({ name, type }, at) => ({
      name,
      data: cellsOf(columns[at].chunk(index), type),
    }));
    void writer.write({ columnData, rowGroupSize: columnData[0].data.length }); // Synchronous in memory.
    flush();
  }
  void writer.finish();
  flush();
}
