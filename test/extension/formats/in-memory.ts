/** Reads and writes formats without a disk, and shows objects as plain data. */
import fc from 'fast-check';
import { UserError } from '../../../language/errors';
import { UNMONITORED } from '../../../extension/compute/monitor';
import { MemorySource } from '../../../extension/formats/byte-source';
import type { FileEntry, Format, ReadOptions } from '../../../extension/formats/format';
import { cellAt, chunksOf } from '../../../extension/objects/column';
import { MemoryColumn } from '../../../extension/objects/memory-column';
import { Table } from '../../../extension/objects/table';

export function readBytes(
  format: Format,
  bytes: Uint8Array | string,
  options: ReadOptions = {},
  path = 'data',
) {
  const notices: string[] = [];
  const monitor = { ...UNMONITORED, notice: (message: string) => notices.push(message) };
  const entries = format.read(new MemorySource(path, Buffer.from(bytes)), options, monitor);
  return { entries, notices, object: entries.at(-1)!.object };
}

export function writeBytes(format: Format, entries: FileEntry[], path = 'data') {
  const pieces: Buffer[] = [];
  const sink = {
    path,
    temporaryPath: '',
    size: 0,
    write(data: Uint8Array | string) {
      pieces.push(Buffer.from(data));
      sink.size += pieces.at(-1)!.length;
    },
  };
  format.write!(entries, sink, UNMONITORED);
  return Buffer.concat(pieces);
}

/** `columns` maps each name to its type and cells, and perhaps more of its description. */
export function tableOf(columns) {
  return new Table(
    Object.entries(columns).map(([name, [type, cells, more]]) =>
      MemoryColumn.fromCells({ name, type, ...more }, cells),
    ),
  );
}

export function cellsOf(table) {
  return Object.fromEntries(
    table.columns.map((column) => [
      column.info.name,
      Array.from({ length: column.rowCount }, (_, row) => cellAt(column, row)),
    ]),
  );
}

/** Damage must never make a reader, or the use of what it read, throw anything but a message. */
export function checkDamage(
  format: Format,
  bytes: Buffer,
  runs: number,
  places = fc.nat(bytes.length - 1),
) {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('0199 -.,"\n')));
  const changes = fc.array(fc.tuple(places, byte), { maxLength: 4 });
  const length = fc.oneof(
    { arbitrary: fc.constant(bytes.length), weight: 4 },
    { arbitrary: fc.nat(bytes.length), weight: 1 },
  );
  let refusals = 0;
  const property = fc.property(changes, length, (flips, end) => {
    const damaged = Buffer.from(bytes);
    for (const [at, value] of flips) damaged[at] = value;
    try {
      for (const { object } of readBytes(format, damaged.subarray(0, end)).entries) {
        if (object.kind === 'table') object.columns.forEach((column) => [...chunksOf(column)]);
        if (object.kind === 'array') object.values();
        if (object.kind === 'sky-map') object.pixels.values();
      }
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      refusals++;
    }
  });
  fc.assert(property, { seed: 4, numRuns: runs });
  return refusals;
}
