/** For formats whose libraries need real files. */
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect } from 'vitest';
import { UNMONITORED } from '../../../extension/compute/monitor';
import { readFile, writeFile } from '../../../extension/formats';
import { FileError } from '../../../extension/formats/byte-source';
import { chunksOf } from '../../../extension/objects/column';
import { MemoryColumn } from '../../../extension/objects/memory-column';
import { Table } from '../../../extension/objects/table';
import { temporaryFolder } from '../../support/folders';

export const temporaryFile = (name: string) => path.join(temporaryFolder(), name);

export function open(file: string) {
  const notices: string[] = [];
  const entries = readFile(
    file,
    {},
    { ...UNMONITORED, notice: (message) => notices.push(message) },
  );
  return { entries, notices, object: entries[0].object };
}

export function roundTrip(file: string, object) {
  writeFile(file, [{ name: 'data', object }], UNMONITORED);
  return open(file).object;
}

const orMissing = (values) => fc.option(values, { nil: undefined });
const integers = (min: number, max: number) => orMissing(fc.integer({ min, max }));

export const VALUES = {
  boolean: integers(0, 1),
  int8: integers(-128, 127),
  uint8: integers(0, 255),
  int16: integers(-32768, 32767),
  uint16: integers(0, 65535),
  int32: integers(-(2 ** 31), 2 ** 31 - 1),
  uint32: integers(0, 2 ** 32 - 1),
  int64: orMissing(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)),
  uint64: orMissing(fc.bigInt(0n, 2n ** 64n - 1n)),
  float32: fc.float(),
  float64: fc.double(),
  string: orMissing(fc.string({ unit: 'grapheme' })),
};

/** Tables with a column of each of some types, under awkward names. */
export function tables(values, vectorLengths = [undefined]) {
  const name = fc.oneof(
    fc.string(),
    fc.constantFrom('a"; DROP TABLE data; --', '__proto__', 'é.x'),
  );
  const column = (rows: number, index: number) =>
    fc
      .tuple(name, fc.constantFrom(...Object.keys(values)), fc.constantFrom(...vectorLengths))
      .chain(([text, type, vectorLength]) =>
        fc
          .array(vectorLength ? fc.array(values[type], { maxLength: 3 }) : values[type], {
            minLength: rows,
            maxLength: rows,
          })
          .map((cells) =>
            MemoryColumn.fromCells({ name: `${text}_${index}`, type, vectorLength }, cells),
          ),
      );
  return fc
    .nat(12)
    .chain((rows) => fc.tuple(...[0, 1, 2, 3].map((index) => column(rows, index))))
    .map((columns) => new Table(columns));
}

/** Whatever is cut off or flipped, reading all of the file gives data or a fault that names it. */
export function expectDamageIsReported(original: string, runs: number) {
  const bytes = fs.readFileSync(original);
  const file = temporaryFile('damaged.bin');
  // Most of a database is unused, and damage there tests nothing.
  const used = [...bytes.keys()].filter((at) => at > 20 && (bytes[at] || bytes[at - 1]));
  const flips = fc.array(fc.tuple(fc.nat(used.length - 1), fc.nat(255)), {
    minLength: 1,
    maxLength: 4,
  });
  const ends = fc.option(fc.integer({ min: 100, max: bytes.length }), { nil: undefined, freq: 2 });
  let refusals = 0;
  for (const [changes, end] of fc.sample(fc.tuple(flips, ends), {
    seed: 4,
    numRuns: runs,
    unbiased: true,
  })) {
    const damaged = Buffer.from(bytes);
    for (const [at, value] of changes) damaged[used[at]] = value;
    fs.writeFileSync(file, damaged.subarray(0, changes.length === 1 ? end : undefined));
    try {
      for (const { object } of open(file).entries) {
        if (object.kind === 'table') object.columns.forEach((column) => [...chunksOf(column)]);
        if (object.kind === 'array') object.values();
      }
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      expect(error.message).toContain('damaged.bin');
      refusals++;
    }
  }
  expect(refusals).toBeGreaterThan(0);
}
