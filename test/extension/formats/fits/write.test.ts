import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fitsFormat } from '../../../../extension/formats/fits';
import { Axis } from '../../../../extension/objects/axis';
import { DataArray } from '../../../../extension/objects/data-array';
import { Histogram } from '../../../../extension/objects/histogram';
import { MemoryColumn } from '../../../../extension/objects/memory-column';
import { Profile } from '../../../../extension/objects/profile';
import { SkyGeometry } from '../../../../extension/objects/sky/geometry';
import { SkyMap } from '../../../../extension/objects/sky-map';
import { Table } from '../../../../extension/objects/table';
import { NUMERIC_TYPES } from '../../../../extension/objects/value-types';
import { temporaryFolder } from '../../../support/folders';
import { hasProgram } from '../../../support/outside';
import { cellsOf, checkDamage, tableOf, writeBytes } from '../in-memory';
import { imageFile, read, tableFile } from './build';
import { hdusByFitsjs, pixelsByFitsjs, rowsByFitsjs } from './fitsjs';

const SEEDED = { seed: 11, numRuns: 100 };
const write = (...objects) =>
  writeBytes(
    fitsFormat,
    objects.map((object) => ({ name: 'data', object })),
  );
const again = (object) => read(write(object)).object;

const oddText = fc.string({
  unit: fc.constantFrom(..."ab XY_'&/=\\é\n\t😀", '\\u0041', 'x'.repeat(40)),
  maxLength: 8,
});
const oddName = oddText.filter((name) => name !== '');

function valuesOf(type: string) {
  if (type === 'string') return oddText;
  if (type === 'boolean') return fc.nat(1);
  if (type.startsWith('float')) return type === 'float32' ? fc.float() : fc.double();
  if (type.startsWith('complex')) {
    return fc.record({ real: fc.float(), imaginary: fc.float() }, { noNullPrototype: true });
  }
  const size = 2n ** BigInt(type.replace(/\D/g, ''));
  const min = type.startsWith('u') ? 0n : -size / 2n;
  return fc
    .bigInt({ min, max: min + size - 1n })
    .map((value) => (type.endsWith('64') ? value : Number(value)));
}

function columnsOf(name: string, rows: number) {
  const kinds = fc.tuple(
    fc.constantFrom(...NUMERIC_TYPES, 'string'),
    fc.constantFrom(undefined, 1, 3, 'variable'),
    fc.option(oddName, { nil: undefined }),
  );
  return kinds
    .filter(([type, length]) => type !== 'string' || length !== 'variable')
    .chain(([type, vectorLength, unit]) => {
      const value = /int|boolean/.test(type)
        ? fc.option(valuesOf(type), { nil: undefined })
        : valuesOf(type);
      const lengths =
        vectorLength === 'variable'
          ? { maxLength: 4 }
          : { minLength: vectorLength, maxLength: vectorLength };
      const cells = fc.array(vectorLength ? fc.array(value, lengths) : value, {
        minLength: rows,
        maxLength: rows,
      });
      return cells.map((all) => MemoryColumn.fromCells({ name, type, unit, vectorLength }, all));
    });
}

const tables = fc
  .tuple(fc.uniqueArray(oddName, { minLength: 1, maxLength: 5 }), fc.nat(5))
  .chain(([names, rows]) => fc.tuple(...names.map((name) => columnsOf(name, rows))))
  .map((columns) => new Table(columns));

const arrays = fc
  .tuple(
    fc.constantFrom(...NUMERIC_TYPES),
    fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 1, maxLength: 4 }),
  )
  .chain(([type, shape]) => {
    const size = shape.reduce((one, other) => one * other);
    const cells = fc.array(valuesOf(type), { minLength: size, maxLength: size });
    return cells.map(
      (all) =>
        new DataArray(type, shape, MemoryColumn.fromCells({ name: '', type }, all).chunk(0).values),
    );
  });

const axes = fc
  .tuple(fc.nat(2), fc.integer({ min: 1, max: 4 }), oddText)
  .map(
    ([kind, bins, label]) =>
      [
        Axis.regular(bins, -0.1, 0.7, label),
        Axis.logarithmic(bins, 0.01, 3, label),
        Axis.variable([0, 1 / 3, 2], label),
      ][kind],
  );
const coordinate = fc.oneof(fc.double({ min: -1, max: 3 }), fc.constantFrom(0.2, 0.5, Infinity));
const binned = fc
  .tuple(
    fc.array(axes, { minLength: 1, maxLength: 3 }),
    oddText,
    fc.nat(3),
    fc.array(fc.tuple(coordinate, coordinate, coordinate)),
  )
  .map(([along, label, kind, fills]) => {
    const object = kind === 0 ? new Profile(along, label) : new Histogram(along, label);
    fills.forEach((fill, index) => object.fill(fill, kind === 1 ? 1 : index / 7));
    if (kind === 0 && fills.length % 2) object.errorKind = 'spread';
    if (kind === 3) {
      object.errors = {
        positive: object.contents.map(Math.sqrt),
        negative: object.contents.slice(),
      };
    }
    return object;
  });

const headers = fc.uniqueArray(
  fc.record({
    key: fc.constantFrom('GAIN', 'lower', 'ESO DET WIN1', 'a=é'),
    value: fc.oneof(
      oddText,
      fc.boolean(),
      fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0),
      fc.constant(2n ** 60n),
    ),
  }),
  { selector: ({ key }) => key },
);

function skyMap() {
  return new SkyMap(
    { scheme: 'healpix', nside: 1, ordering: 'ring' },
    new DataArray('float32', [12], new Float32Array(12).fill(NaN, 3, 4).fill(2, 5)),
  );
}

describe('what is written comes back', () => {
  test('tables', () => {
    const described = (table) => [table.columns.map(({ info }) => info), cellsOf(table)];
    fc.assert(
      fc.property(
        tables,
        (table) => void expect(described(again(table))).toEqual(described(table)),
      ),
      SEEDED,
    );
  });

  test('arrays', () => {
    const described = (array) => [array.type, array.shape, [...array.values()]];
    fc.assert(
      fc.property(
        arrays,
        (array) => void expect(described(again(array))).toEqual(described(array)),
      ),
      SEEDED,
    );
  });

  test('histograms and profiles', () => {
    const described = (object) => ({ ...object, header: undefined, revision: undefined });
    fc.assert(
      fc.property(
        binned,
        (object) => void expect(described(again(object))).toEqual(described(object)),
      ),
      SEEDED,
    );
  });

  test('names, titles and keywords', () => {
    const property = fc.property(oddName, oddName, headers, (name, folder, header) => {
      const object = Object.assign(DataArray.zeros('uint8', [1]), { header });
      const names = { name, title: `${folder}!`, folder, uid: 7 };
      const [entry] = read(writeBytes(fitsFormat, [{ ...names, object }])).entries;
      expect(entry).toMatchObject(names);
      expect(header.map(({ key }) => entry.object.headerValue(key))).toEqual(
        header.map(({ value }) => value),
      );
    });
    fc.assert(property, SEEDED);
  });

  test('sky maps, with the mark of HEALPix for unseen pixels', () => {
    const { object, storedAs } = read(write(skyMap())).entries[1];
    expect([object.pixelization, object.pixels.values()]).toEqual([
      skyMap().pixelization,
      skyMap().pixels.values(),
    ]);
    expect(cellsOf(storedAs).SIGNAL[3]).toBe(Math.fround(-1.6375e30));
    const rings = { scheme: 'theta-phi', slices: 9 };
    const pixels = DataArray.zeros('float32', [new SkyGeometry(rings).pixelCount]);
    expect(again(new SkyMap(rings, pixels)).pixelization).toEqual(rings);
    expect(again(new SkyMap(rings, skyMap().pixels)).kind).toBe('table');
  });

  test('a table of several chunks', () => {
    const rows = Array.from({ length: 70_000 }, (_, row) => row);
    const cells = cellsOf(
      again(
        tableOf({
          n: ['int32', rows],
          list: [
            'int16',
            rows.map((row) => Array(row % 3).fill(row % 99)),
            { vectorLength: 'variable' },
          ],
        }),
      ),
    );
    expect([cells.n[69_998], cells.list[69_998]]).toEqual([69_998, [5, 5]]);
  });

  test('a missing byte among all 256 values', () => {
    const bytes = [...Array(256).keys()];
    expect(cellsOf(again(tableOf({ b: ['uint8', [...bytes, undefined]] }))).b).toEqual([
      ...bytes.map(BigInt),
      undefined,
    ]);
  });
});

describe('keywords', () => {
  const unsigned = () =>
    read(
      imageFile(16, [3], Int16Array.of(-32768, 0, 32767), {
        BZERO: 32768,
        CRVAL1: 5,
        OBJECT: 'M 13',
        DATASUM: '1',
      }),
    ).object;

  test('the offset of unsigned pixels is not applied again to floats', () => {
    const { header } = unsigned();
    const floats = again(
      Object.assign(new DataArray('float32', [3], Float32Array.from(unsigned().values())), {
        header,
      }),
    );
    expect([...floats.values()]).toEqual([0, 32768, 65535]);
    expect(['CRVAL1', 'OBJECT', 'DATASUM'].map((key) => floats.headerValue(key))).toEqual([
      5,
      'M 13',
      undefined,
    ]);
  });

  test('world coordinates do not go with pixels of another shape', () => {
    const part = again(Object.assign(DataArray.zeros('uint8', [2]), { header: unsigned().header }));
    expect(['CRVAL1', 'OBJECT'].map((key) => part.headerValue(key))).toEqual([undefined, 'M 13']);
  });

  test("a column's keywords follow it", () => {
    const table = read(
      tableFile({ a: 'B', b: '4B' }, [['a', 'bbbb']], { TLMIN1: 1, TDIM2: '(2,2)' }),
    ).object;
    table.setColumns([table.column('b')]);
    expect(['TDIM1', 'TLMIN1', 'TDIM2'].map((key) => again(table).headerValue(key))).toEqual([
      '(2,2)',
      undefined,
      undefined,
    ]);
  });

  test('a histogram that has lost rows is read as a table', () => {
    const bytes = write(new Histogram([Axis.regular(3, 0, 1)]));
    bytes.write('2', bytes.indexOf('NAXIS2  =') + 29);
    const { object, notices } = read(bytes);
    expect([object.kind, notices]).toEqual([
      'table',
      [expect.stringContaining('2 rows do not make 3 bins')],
    ]);
  });
});

describe('other readers', () => {
  test('fitsjs sees the same pixels and rows', async () => {
    const image = new DataArray('float32', [2, 2], Float32Array.of(1, 2.5, -3, 4));
    const table = tableOf({
      n: ['int32', [1, -2]],
      x: ['float64', [0.1, 1e300]],
      name: ['string', ['ab', 'cd']],
      ok: ['boolean', [1, 0]],
    });
    const hdus = await hdusByFitsjs(write(image, table));
    expect((await pixelsByFitsjs(hdus[0])).slice(0, 4)).toEqual([1, 2.5, -3, 4]);
    expect(await rowsByFitsjs(hdus[1])).toEqual([
      { n: 1, x: 0.1, name: 'ab', ok: true },
      { n: -2, x: 1e300, name: 'cd', ok: false },
    ]);
  });

  test.skipIf(!hasProgram('fitsverify'))('fitsverify finds no error and gives no warning', () => {
    const awkward = [
      { key: 'DATE-OBS', value: 'last night' },
      { key: 'DATE', value: '31/12/98' },
      { key: 'EPOCH', value: 1950 },
      { key: 'OBJECT', value: 13 },
      { key: 'OBJECT', value: 'twice' },
      { key: 'UNSET' },
      { key: 'naxis', value: 9 },
      { key: 'HISTORY', comment: 'é'.repeat(50) },
    ];
    const samples = fc.sample(fc.tuple(fc.oneof(tables, arrays, binned), oddText, headers), {
      seed: 5,
      numRuns: 150,
    });
    const entries = samples.map(([object, name, header]) => ({
      name,
      object: Object.assign(object, { header: [...header, ...awkward] }),
    }));
    const cwd = temporaryFolder({
      'all.fits': writeBytes(fitsFormat, [...entries, { name: 'sky', object: skyMap() }]),
    });
    const { stdout, stderr } = spawnSync('fitsverify', ['all.fits'], { cwd, encoding: 'utf8' });
    expect((stdout + stderr).match(/^\*\*\*.*\n.*/gm)).toEqual([
      expect.stringContaining('0 warning(s) and 0 error(s)'),
    ]);
  });
});

test('damage to any kind of HDU gets a message', () => {
  const objects = [
    ...fc.sample(tables, { seed: 3, numRuns: 4 }),
    ...fc.sample(arrays, { seed: 3, numRuns: 2 }),
    ...fc.sample(binned, { seed: 3, numRuns: 2 }),
    skyMap(),
  ];
  const ascii = tableFile({ n: 'I3', x: 'E5.1' }, [[' 12  1.5']], {
    XTENSION: 'TABLE',
    TBCOL1: 1,
    TBCOL2: 4,
  });
  const groups = imageFile(16, [0, 2], Int16Array.of(1, 2, 3), {
    GROUPS: true,
    PCOUNT: 1,
    GCOUNT: 1,
  });
  for (const bytes of [...objects.map((object) => write(object)), ascii, groups]) {
    const telling = [...bytes.keys()].filter(
      (at) => bytes[at] !== 32 && (bytes[at] !== 0 || at % 2880 < 64),
    );
    expect(checkDamage(fitsFormat, bytes, 100, fc.constantFrom(...telling))).toBeGreaterThan(10);
  }
});
