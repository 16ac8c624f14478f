import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Xoshiro } from '../../../../extension/compute/random/xoshiro';
import { STORED_TYPES } from '../../../../extension/formats/ppf/layout';
import { Axis } from '../../../../extension/objects/axis';
import { DataArray } from '../../../../extension/objects/data-array';
import { OpaqueObject, type HeaderEntry } from '../../../../extension/objects/data-object';
import { Histogram } from '../../../../extension/objects/histogram';
import { doubleColumn, MemoryColumn } from '../../../../extension/objects/memory-column';
import { Profile } from '../../../../extension/objects/profile';
import { SkyMap, type Pixelization } from '../../../../extension/objects/sky-map';
import { SkyGeometry } from '../../../../extension/objects/sky/geometry';
import type { StoredObject } from '../../../../extension/objects/stored-object';
import { Table } from '../../../../extension/objects/table';
import { bytesOf } from '../../../../extension/objects/value-types';
import { FileError } from '../../../../extension/formats/byte-source';
import { contentsOf, read, write } from './files';

const small = (max: number, min = 1) => fc.integer({ min, max });
const name = fc.stringMatching(/^[a-z][a-z0-9_]{0,8}$/);

const header = fc
  .dictionary(
    name,
    fc.oneof(
      fc.string({ unit: 'grapheme' }),
      fc.boolean(),
      fc.double().map((value) => value + 0),
      fc.constant(2n ** 62n + 1n),
    ),
    { maxKeys: 3 },
  )
  .map((values) =>
    Object.keys(values)
      .sort()
      .map((key): HeaderEntry => ({ key, value: values[key] })),
  );

function noise(type: (typeof STORED_TYPES)[number], shape: number[], seed: number) {
  const [array, generator] = [DataArray.zeros(type, shape), new Xoshiro(seed)];
  const bytes = bytesOf(array.values());
  bytes.set(bytes.map(() => 256 * generator.next()));
  return array;
}

const type = fc.constantFrom(...STORED_TYPES);
const shape = fc.oneof(fc.array(small(3), { minLength: 1, maxLength: 5 }), fc.constant([0]));
const array = fc.tuple(type, shape, fc.nat()).map((parts) => noise(...parts));
const grid = fc.constantFrom<Pixelization>(
  { scheme: 'healpix', nside: 3, ordering: 'ring' },
  { scheme: 'healpix', nside: 2, ordering: 'nested' },
  { scheme: 'theta-phi', slices: 7 },
  { scheme: 'theta-phi', slices: 6, inThrees: true },
);
const map = fc
  .tuple(grid, type, fc.nat())
  .map(
    ([pixelization, each, seed]) =>
      new SkyMap(pixelization, noise(each, [new SkyGeometry(pixelization).pixelCount], seed)),
  );
const table = fc
  .tuple(
    fc.uniqueArray(name, { minLength: 1, maxLength: 4 }),
    fc.constantFrom(0, 1, 512, 700),
    fc.constantFrom('float32', 'float64'),
  )
  .map(
    ([names, rows, each]) =>
      new Table(
        names.map((name, seed) =>
          MemoryColumn.fromCells({ name, type: each }, noise(each, [rows], seed).values()),
        ),
      ),
  );
const described = fc
  .tuple(
    fc.oneof(
      array,
      map,
      table,
      fc.nat().map(() => new OpaqueObject('list')),
    ),
    header,
  )
  .map(([object, entries]) => Object.assign(object, { header: entries }));

const fills = fc.array(fc.tuple(small(12, -2), small(12, -2), small(3)), { maxLength: 30 });
const axis = small(5).map((bins) => Axis.regular(bins, 0.1, 9.7));
const histogram = fc
  .tuple(fc.array(axis, { minLength: 1, maxLength: 2 }), fills)
  .map(([axes, points]) => {
    const filled = new Histogram(axes);
    for (const [x, y, weight] of points) filled.fill([x, y], weight);
    return filled;
  });
const object = fc.oneof(described, described, histogram);

function roundTrip(saved: StoredObject) {
  const { bytes, notices } = write([{ name: 'it', object: saved }]);
  const [back] = read(bytes).objects;
  return { back, contents: contentsOf(back), notice: notices.join('\n') };
}

describe('a round trip', () => {
  it('keeps names, values, types and headers', () => {
    const objects = fc.dictionary(name, object, { maxKeys: 4 });
    const property = fc.property(objects, (byName) => {
      const { bytes, notices } = write(
        Object.entries(byName).map(([name, object]) => ({ name, object })),
      );
      const back = read(bytes);
      expect([...notices, ...back.notices]).toEqual([]);
      expect(back.names).toEqual(Object.keys(byName));
      expect(back.objects.map(contentsOf)).toEqual(Object.values(byName).map(contentsOf));
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  it.each(['mean', 'spread'] as const)(
    'keeps a profile whose errors are of the %s',
    (errorKind) => {
      const profile = Object.assign(new Profile([Axis.regular(3, 0, 3)]), { errorKind });
      for (const [x, value] of [
        [0, 2],
        [0, 4],
        [0, 4],
        [0, 2],
        [2, -5],
        [7, 1],
      ]) {
        profile.fill([x], value);
      }
      expect(roundTrip(profile)).toMatchObject({ contents: contentsOf(profile), notice: '' });
    },
  );

  it('keeps the unit, the frame and the commentary of a map', () => {
    const saved = new SkyMap(
      { scheme: 'healpix', nside: 1, ordering: 'ring' },
      DataArray.zeros('float32', [12]),
    );
    saved.pixels.unit = 'mK';
    saved.header = [
      { key: 'COORDSYS', value: 'G', comment: 'frame' },
      { key: 'COMMENT', comment: 'Smoothed.' },
    ];
    expect(roundTrip(saved).contents).toMatchObject({
      unit: 'mK',
      header: expect.arrayContaining([...saved.header]),
    });
  });
});

describe('what the format cannot keep', () => {
  it('is told for columns', () => {
    const { contents, notice } = roundTrip(
      new Table([
        MemoryColumn.fromCells({ name: 'label', type: 'string' }, ['a', 'b']),
        MemoryColumn.fromCells({ name: 'id', type: 'int64' }, [2n ** 53n + 1n, undefined]),
        MemoryColumn.fromCells({ name: 'p', type: 'int16', vectorLength: 2, unit: 'GeV' }, [
          [1, 2],
          [3, 4],
        ]),
        MemoryColumn.fromCells({ name: 'z', type: 'complex64' }, [
          { real: 5, imaginary: 6 },
          { real: 7, imaginary: 8 },
        ]),
      ]),
    );
    expect(contents).toMatchObject({
      columns: { id: [2 ** 53, NaN], p_0: [1, 3], p_1: [2, 4], z_re: [5, 7], z_im: [6, 8] },
    });
    expect(notice).toMatch(
      /^it: .*text column label.*types.*units.*p as one column.*long integers in id/,
    );
  });

  it('is told for uneven bins, which become rows', () => {
    const uneven = new Histogram([Axis.variable([0, 1, 10], 'mass')]);
    uneven.fill([5], 3);
    const { contents, notice } = roundTrip(uneven);
    expect(contents).toMatchObject({
      columns: { x_low: [0, 1], x_high: [1, 10], val: [0, 3], err: [0, 3] },
    });
    expect(notice).toMatch(/axis labels.*becomes an ntuple/);
  });

  it('is told for names, titles and header text', () => {
    const saved = new Table([doubleColumn('x', new Float64Array(1))]);
    saved.header = [{ key: 'TWO WORDS', value: 'a\nb' }];
    const { bytes, notices } = write([
      { name: 't', object: saved },
      { name: 't', title: 'Tracks', folder: 'B', object: saved },
    ]);
    expect(notices[1]).toMatch(/becomes t_2.*title.*folder.*TWO WORDS/);
    expect(read(bytes).objects[1].header).toEqual([{ key: 'TWO_WORDS', value: 'a b' }]);
  });

  it('is an error if nothing would be left', () => {
    const words = {
      name: 'words',
      object: new Table([MemoryColumn.fromCells({ name: 's', type: 'string' }, ['a'])]),
    };
    expect(() => write([words])).toThrow('cannot hold the table without a numeric column "words"');
    expect(write([words, { name: 'v', object: DataArray.zeros('int8', [1]) }]).notices[0]).toMatch(
      /left out/,
    );
  });
});

describe('a damaged file', () => {
  const plain = fc.sample(object, { seed: 2, numRuns: 24 }).filter((each) => each.kind !== 'table');
  const objects = [
    ...plain,
    new Profile([Axis.regular(2, 0, 1)]),
    new Table([MemoryColumn.fromCells({ name: 'x', type: 'float32' }, [1])]),
  ];
  const files = objects.map((object) => write([{ name: 'it', object }]).bytes);

  function faultOf(bytes: Uint8Array) {
    try {
      read(bytes).objects.forEach(contentsOf);
      return undefined;
    } catch (error) {
      if (error instanceof FileError && error.message.startsWith('test.ppf, ')) return error;
      throw error;
    }
  }

  it('is reported when it is cut short anywhere but between objects', () => {
    for (const file of files.slice(-4)) {
      const trailer = Number(file.readBigInt64LE(file.length - 9));
      const silent = [...file.keys()].filter((length) => !faultOf(file.subarray(0, length)));
      expect(silent).toEqual([96, trailer]);
    }
  });

  it('gives objects or a message, whatever bytes are changed', () => {
    const generator = new Xoshiro(3);
    const below = (limit: number) => Math.floor(limit * generator.next());
    const faults = Array.from({ length: 3000 }, (_, run) => {
      const bytes = Uint8Array.from(files[run % files.length]);
      // Without its class id, an object is tried against every pattern.
      if (below(4) === 0) bytes[98] ^= 1;
      for (let left = 1 + below(2); left > 0; left--) {
        bytes[96 + below(Math.min(600, bytes.length - 96))] = [0, 1, 0x7f, 0xff, below(256)][
          below(5)
        ];
      }
      return faultOf(bytes);
    });
    expect(faults.filter(Boolean).length).toBeGreaterThan(500);
  });
});
