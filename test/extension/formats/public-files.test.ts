/** FITS and text files beside what independent readers found in them. */
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { UNMONITORED } from '../../../extension/compute/monitor';
import { readFile } from '../../../extension/formats';
import { cellAt, chunksOf } from '../../../extension/objects/column';
import { hasShared, sharedPath } from '../../support/outside';

const open = (...parts: string[]) => readFile(sharedPath('data', ...parts), {}, UNMONITORED);

const FILES = (hasShared ? ['fits', 'csv', 'csv-ntup', 'tnt'] : []).flatMap((folder) =>
  Object.entries(
    JSON.parse(fs.readFileSync(sharedPath('data', folder, 'expected.json'), 'utf8')),
  ).map(([name, objects]) => ({ folder, name, objects })),
);

function expectValues(chunks, want) {
  let position = 0;
  let count = 0;
  let orderedSum = 0;
  for (const { values, missing } of chunks) {
    for (let index = 0; index < values.length; index++, position++) {
      if (missing?.[index] || !Number.isFinite(Number(values[index]))) continue;
      count++;
      orderedSum += Number(values[index]) * ((position % 97) + 1);
    }
  }
  expect([count, position - count]).toEqual([want.count, want.left_out ?? 0]);
  if (want.ordered_sum === undefined) return;
  expect(Math.abs(orderedSum - want.ordered_sum)).toBeLessThanOrEqual(1e-9 * 97 * want.abs_sum);
}

function expectOtherColumn(column, want) {
  const type = { string: 'string', logical: 'boolean', bit: 'boolean', complex: 'complex' }[
    want.type
  ];
  expect(column.info.type).toContain(type);
  if (typeof want.first === 'string') {
    expect([cellAt(column, 0), cellAt(column, column.rowCount - 1)]).toEqual([
      want.first,
      want.last,
    ]);
  }
  if (want.type !== 'logical') return;
  const values = [...chunksOf(column)].flatMap(({ values, missing }) =>
    Array.from(values, (value, at) => (missing?.[at] ? null : value)),
  );
  expect([1, 0, null].map((kind) => values.filter((value) => value === kind).length)).toEqual([
    want.true,
    want.false,
    want.null,
  ]);
}

function expectSkyMap({ pixelization, pixels }, want) {
  expect(pixelization).toEqual({
    scheme: 'healpix',
    nside: want.nside,
    ordering: want.ordering.toLowerCase(),
  });
  expectValues([{ values: pixels.values() }], want.first_column_without_unseen);
  for (const { pixel, value } of want.probes) {
    expect(pixels.values()[pixel]).toBe(value === null || value < -1e30 ? NaN : value);
  }
}

describe.skipIf(!hasShared)('public files', () => {
  test.each(FILES)('$folder/$name', ({ folder, name, objects }) => {
    const entries = open(folder, name);
    expect(entries).toHaveLength(objects.length);
    objects.forEach((want, index) => {
      const { object, storedAs = object } = entries[index];
      for (const [key, value] of Object.entries(want.cards ?? {})) {
        expect(object.headerValue(key)).toBe(value);
      }
      if (want.kind === 'image' && want.count) expectValues([{ values: object.values() }], want);
      for (const [column, values] of Object.entries(want.columns ?? {})) {
        expectValues(chunksOf(storedAs.column(column)), values);
      }
      for (const [column, other] of Object.entries(want.other_columns ?? {})) {
        expectOtherColumn(storedAs.column(column), other);
      }
      if (want.healpix) expectSkyMap(object, want.healpix);
    });
  });

  test("SOPHYA's sky map", () => {
    expect(open('sky', 'syncmap.fits')[1].object.pixelization).toEqual({
      scheme: 'healpix',
      nside: 128,
      ordering: 'ring',
    });
  });

  test('an irregular ntuple is refused by line', () => {
    expect(() => open('tnt', 'transducer.tnt')).toThrow(/transducer\.tnt, line 236: /);
  });
});
