import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { UserError } from '../../../language/errors';
import { UNMONITORED } from '../../../extension/compute/monitor';
import { readFile } from '../../../extension/formats';
import { MemorySource } from '../../../extension/formats/byte-source';
import { histoscopeFormat } from '../../../extension/formats/histoscope';
import { XdrWriter } from '../../../extension/formats/histoscope/xdr';
import { Axis } from '../../../extension/objects/axis';
import { columnToDoubles } from '../../../extension/objects/column';
import { Histogram } from '../../../extension/objects/histogram';
import { doubleColumn } from '../../../extension/objects/memory-column';
import { Table } from '../../../extension/objects/table';
import { hasShared, sharedPath } from '../../support/outside';
import { testSession } from '../../support/session';

function encode(entries) {
  const parts = [];
  histoscopeFormat.write(entries, { path: 'a.hs', write: (part) => parts.push(part) }, UNMONITORED);
  return Buffer.concat(parts);
}

const decode = (bytes) => histoscopeFormat.read(new MemorySource('a.hs', bytes), {}, UNMONITORED);
const roundTrip = (object) => decode(encode([{ name: 'item', object }]))[0].object;

const EVERY_KIND = `
  set a [hs::create_1d_hist 1 Line Top x n 3 0 0.3]
  hs::1d_hist_block_fill $a {5 7 2} {1 2 3} {0.5 0.25 0.125}
  set b [hs::create_2d_hist 2 Map Top/Deep x y n 2 3 0 2 0 3]
  hs::fill_2d_hist $b -1 9 4
  hs::fill_ntuple [hs::create_ntuple 3 Rows Top {k v}] {1 2.5 3 -4.5}
  hs::create_control 4 Knob Top 1 5 2
  hs::set_indicator [hs::create_indicator 5 Dial Top 0 1] 7
  hs::create_group 6 Both Top MULTIPLOT [list $b $a] {NO_ERROR_BARS DATA_ERROR_BARS}
  hs::create_trigger 7 Button Top
  hs::save_file all.hs`;

describe('a round trip', () => {
  const float = fc.float({ noNaN: true });

  test('keeps histograms of every dimension', () => {
    const shapes = fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 1, maxLength: 3 });
    fc.assert(
      fc.property(
        shapes,
        fc.infiniteStream(float),
        fc.integer({ min: 0, max: 2 }),
        (shape, values, errorSides) => {
          const histogram = new Histogram(
            shape.map((bins, along) => Axis.regular(bins, -0.1, along + 0.7, `axis ${along}`)),
            'µ',
          );
          const fresh = (like) => like.map(() => values.next().value);
          histogram.contents.set(fresh(histogram.contents));
          histogram.outside.set(fresh(histogram.outside));
          histogram.outside[(3 ** shape.length - 1) / 2] = 0;
          if (errorSides > 0) {
            histogram.errors = {
              positive: fresh(histogram.contents),
              negative: errorSides > 1 ? fresh(histogram.contents) : undefined,
            };
          }
          expect(roundTrip(histogram)).toEqual(histogram);
        },
      ),
      { seed: 1, numRuns: 60 },
    );
  });

  test('keeps ntuples', () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.float(), fc.float())), (rows) => {
        const columns = [0, 1].map((at) => Float64Array.from(rows, (row) => row[at]));
        const table = roundTrip(
          new Table(columns.map((values, at) => doubleColumn(`c${at}`, values))),
        );
        expect(table.columns.map(columnToDoubles)).toEqual(columns);
      }),
      { seed: 2, numRuns: 40 },
    );
  });

  test('keeps the errors of weighted fills', () => {
    const histogram = new Histogram([Axis.regular(1, 0, 1)]);
    for (const weight of [3, 4]) histogram.fill([0.5], weight);
    expect(roundTrip(histogram).errorAt(0)).toBe(5);
  });

  test('ties a group to its members again', () => {
    const { hsx, store } = testSession();
    expect(hsx(`${EVERY_KIND}; hs::read_file all.hs New`)).toBe('6');
    const members = store
      .require('/New/Top/Both')
      .object.members.map(({ object, errorBars }) => [store.holding(object).folder, errorBars]);
    expect(members).toEqual([
      ['/New/Top/Deep', 'none'],
      ['/New/Top', 'stored'],
    ]);
    expect(store.require('/New/Top/Dial').object.value).toBe(7);
  });
});

test.each(['A', 'B'])('version %s is read', (version) => {
  const writer = new XdrWriter();
  writer.string(`HISTOSCOPE FILE FMT ${version}`);
  writer.integers(1, 0, 9);
  for (const text of ['Old', 'Cat']) writer.string(text);
  writer.integers(0, 5, 2);
  writer.floats([0, 1, 30, 20, 0, 10]);
  for (const label of ['x', 'y']) writer.string(label);
  if (version === 'B') writer.integers(0);
  writer.floatList([3, 4]);
  if (version === 'B') writer.integers(0);
  const [{ title, uid, object }] = decode(writer.bytes());
  expect([title, uid, [...object.contents], [...object.outside]]).toEqual([
    'Old',
    0,
    [3, 4],
    [20, 0, 30],
  ]);
});

test('the user hears of all that the format cannot keep', () => {
  const { pic, output } = testSession({ 't.csv': `event,name,${'x'.repeat(5)}\n16777217,a,0.1\n` });
  pic(`open t.csv ${'t'.repeat(90)}\nsave t* t.hs`);
  expect(output.stderr.trim().split('\n')).toEqual([
    expect.stringContaining('is cut to the 80 bytes'),
    expect.stringContaining('column "name" is left out'),
    expect.stringContaining(
      'column "event" holds 16777217, which the 32-bit floats of a .hs file turn into 16777216',
    ),
  ]);
  expect(() => roundTrip(new Histogram([Axis.variable([0, 1, 3])]))).toThrow(
    'cannot hold bins of unequal width',
  );
});

test('a damaged file is read or refused, never worse', () => {
  const { hsx, folder } = testSession();
  hsx(EVERY_KIND);
  const whole = fs.readFileSync(path.join(folder, 'all.hs'));
  const cut = Array.from({ length: whole.length }, (_, length) => whole.subarray(0, length));
  const flipped = [0x01, 0x7f, 0x80].flatMap((mask) =>
    Array.from(whole, (byte, at) => whole.with(at, byte ^ mask)),
  );
  const faults = [...cut, ...flipped].flatMap((bytes) => {
    try {
      for (const { object } of decode(bytes)) object.columns?.forEach(columnToDoubles);
      return [];
    } catch (error) {
      return [error];
    }
  });
  expect(faults.length).toBeGreaterThanOrEqual(cut.length);
  expect(
    faults.filter(
      (error) => !(error instanceof UserError && error.message.startsWith('a.hs, byte')),
    ),
  ).toEqual([]);
});

describe.skipIf(!hasShared)('files of the original library', () => {
  test.each(['made-all-kinds.hs', 'ttkt70_gen6_100ev.hs'])(
    '%s is written back alike but for its ids',
    (name) => {
      const original = fs.readFileSync(sharedPath('data/hs', name));
      const entries = readFile(sharedPath('data/hs', name), {}, UNMONITORED);
      const copy = encode(entries);
      expect(copy.length).toBe(original.length);
      const idBytes = entries.length + entries.flatMap(({ object }) => object.members ?? []).length;
      expect(copy.filter((byte, at) => byte !== original[at]).length).toBeLessThanOrEqual(idBytes);
    },
  );
});
