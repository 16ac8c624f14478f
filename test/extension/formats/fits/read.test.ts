import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { UNMONITORED } from '../../../../extension/compute/monitor';
import { readFile } from '../../../../extension/formats';
import { temporaryFolder } from '../../../support/folders';
import { cellsOf } from '../in-memory';
import { axesKeywords, bigEndian, EMPTY_PRIMARY, hdu, imageFile, read, tableFile } from './build';

describe('headers', () => {
  const headerOf = (...cards: string[]) =>
    read(hdu({ SIMPLE: true, BITPIX: 8, NAXIS: 0 }, undefined, cards)).object.header.slice(3);

  test('a string that goes on over two CONTINUE cards is whole', () => {
    expect(
      headerOf(
        "LONG    = 'it''s one &'",
        "CONTINUE  'two &' / first",
        "CONTINUE  'three' / second",
      ),
    ).toEqual([{ key: 'LONG', value: "it's one two three", comment: 'first second' }]);
  });

  test.each([
    ['HIERARCH ESO DET GAIN = 1.5D1 / e/ADU', { key: 'ESO DET GAIN', value: 15, comment: 'e/ADU' }],
    ['ID      =  9007199254740993', { key: 'ID', value: 9007199254740993n }],
    ["PATH    = 'a/b     ' / where", { key: 'PATH', value: 'a/b', comment: 'where' }],
    ["OBSERVER= 'O'Hara'", { key: 'OBSERVER', value: "O'Hara" }],
    ["PLAIN   = '\\u00e9'", { key: 'PLAIN', value: '\\u00e9' }],
    ['UNSET   =', { key: 'UNSET' }],
    ['HISTORY = not a value', { key: 'HISTORY', comment: '= not a value' }],
  ])('%s', (card, entry) => expect(headerOf(card)).toEqual([entry]));
});

describe('images', () => {
  test.each([
    [8, Uint8Array.of(0, 255), {}, 'uint8', [0, 255]],
    [8, Uint8Array.of(0, 255), { BZERO: -128 }, 'int8', [-128, 127]],
    [16, Int16Array.of(-32768, 32767), { BZERO: 32768 }, 'uint16', [0, 65535]],
    [16, Int16Array.of(-1, 3), { BLANK: -1 }, 'float32', [NaN, 3]],
    [16, Int16Array.of(-1, 3), { BSCALE: 0.5, BZERO: 10, BLANK: 3 }, 'float64', [9.5, NaN]],
    [32, Int32Array.of(-1, 0), { BZERO: 2 ** 31 }, 'uint32', [2 ** 31 - 1, 2 ** 31]],
    [
      64,
      BigInt64Array.of(-1n, 1n),
      { BZERO: 2n ** 63n },
      'uint64',
      [2n ** 63n - 1n, 2n ** 63n + 1n],
    ],
    [-32, Float32Array.of(1.5, 0), { BLANK: 0 }, 'float32', [1.5, 0]],
    [-64, Float64Array.of(0.1, NaN), {}, 'float64', [0.1, NaN]],
  ])('case %#, of BITPIX %i', (bitpix, stored, keywords, type, values) => {
    const { object } = read(imageFile(bitpix, [2], stored, keywords));
    expect([object.type, [...object.values()]]).toEqual([type, values]);
  });

  test('a part of a cube is read on its own', () => {
    const { object } = read(
      imageFile(
        16,
        [4, 3, 2],
        Int16Array.from({ length: 24 }, (_, index) => index),
        { BUNIT: 'K' },
      ),
    );
    expect([object.shape, object.unit, [...object.read(13, 3)]]).toEqual([
      [2, 3, 4],
      'K',
      [13, 14, 15],
    ]);
  });

  test('random groups are a table, in which parameters of one name add up', () => {
    const keywords = {
      GROUPS: true,
      PCOUNT: 2,
      GCOUNT: 2,
      PTYPE1: 'DATE',
      PZERO1: 2450000,
      PTYPE2: 'DATE',
    };
    const { object } = read(
      imageFile(-32, [0, 2], Float32Array.of(1, 0.25, 5, 6, 2, 0.5, 7, 8), keywords),
    );
    expect(cellsOf(object)).toEqual({
      DATE: [2450001.25, 2450002.5],
      DATA: [
        [5, 6],
        [7, 8],
      ],
    });
  });
});

describe('tables', () => {
  test('binary fields of every kind', () => {
    const forms = {
      n: 'I',
      scaled: 'B',
      flags: '3L',
      bits: '10X',
      z: 'C',
      words: '6A',
      none: '0E',
    };
    const row = [
      Int16Array.of(-9),
      Uint8Array.of(4),
      'TF\0',
      Uint8Array.of(0xa0, 0x40),
      Float32Array.of(1, -2),
      'ab c\0x',
    ];
    const { object } = read(
      tableFile(forms, [row], {
        TNULL1: -9,
        TSCAL2: 0.5,
        TZERO2: 1,
        TUNIT2: 'keV',
        TDIM6: '(3,2)',
      }),
    );
    expect(cellsOf(object)).toEqual({
      n: [undefined],
      scaled: [3],
      flags: [[1, 0, undefined]],
      bits: [[1, 0, 1, 0, 0, 0, 0, 0, 0, 1]],
      z: [{ real: 1, imaginary: -2 }],
      words: [['ab', 'c']],
      none: [[]],
    });
    expect(object.column('scaled').info.unit).toBe('keV');
  });

  test('variable-length fields, with a gap before the heap', () => {
    const rows = [
      [Int32Array.of(2, 2), BigInt64Array.of(2n, 6n)],
      [Int32Array.of(0, 999), BigInt64Array.of(1n, 7n)],
    ];
    const heap = Buffer.concat([
      Buffer.alloc(4),
      bigEndian(Int16Array.of(1, 2, 3)),
      Buffer.from('hi'),
    ]);
    const { object } = read(tableFile({ p: 'PI(2)', q: '1QA' }, rows, { THEAP: 52 }, heap));
    expect(cellsOf(object)).toEqual({ p: [[2, 3], []], q: ['hi', 'i'] });
  });

  test('one narrow field of very wide rows', () => {
    const rows = [1, 2].map((value) => [new Float64Array(5000).fill(-value), Int32Array.of(value)]);
    const cells = cellsOf(read(tableFile({ wide: '5000D', n: 'J' }, rows)).object);
    expect([cells.n, cells.wide[1][4999]]).toEqual([[1, 2], -2]);
  });

  test('ASCII fields', () => {
    const keywords = { XTENSION: 'TABLE', TBCOL1: 1, TBCOL2: 4, TBCOL3: 8, TNULL2: '-99' };
    const rows = [['ab   121.5D+02'], ['c   -99    125'], ['       1.0-100']];
    expect(
      cellsOf(read(tableFile({ name: 'A3', n: 'I4', x: 'F7.2' }, rows, keywords)).object),
    ).toEqual({
      name: ['ab', 'c', ''],
      n: [12, undefined, 0],
      x: [150, 1.25, 1e-100],
    });
  });
});

describe('HEALPix', () => {
  const rows = [0, 4, 8].map((first) => [
    Float32Array.of(first, first + 1, first + 2, -1.6375e30),
    Int16Array.of(first, 0, 0, 7),
  ]);
  const file = (more = {}) =>
    tableFile({ I: '4E', HITS: '4I' }, rows, {
      PIXTYPE: 'HEALPIX',
      NSIDE: 1,
      ORDERING: 'NESTED',
      ...more,
    });

  test('UNSEEN is NaN in the map and stays in the table', () => {
    const { object, storedAs } = read(file()).entries[1];
    expect(object.pixelization).toEqual({ scheme: 'healpix', nside: 1, ordering: 'nested' });
    expect([...object.pixels.read(2, 4)]).toEqual([2, NaN, 4, 5]);
    expect(cellsOf(storedAs).I[0][3]).toBe(Math.fround(-1.6375e30));
  });

  test('any column can be the map', () => {
    expect([...read(file(), { map: 'HITS' }).object.pixels.read(3, 2)]).toEqual([7, 4]);
    expect(read(file(), { map: 'none' }).object.kind).toBe('table');
    expect(() => read(file(), { map: 'HITZ' })).toThrow('did you mean "HITS"');
  });

  test.each([{ INDXSCHM: 'EXPLICIT' }, { ORDERING: 'NUNIQ' }, { NSIDE: 2 }])(
    '%o stays a table',
    (keywords) => {
      expect(read(file(keywords)).object.kind).toBe('table');
    },
  );
});

describe('files', () => {
  const extension = (type: string, axes: number[], data?: Buffer) =>
    hdu(
      { XTENSION: type, BITPIX: 8, ...axesKeywords(axes), PCOUNT: 0, GCOUNT: 1, EXTNAME: type },
      data,
    );

  test('an unknown extension is passed over, and what follows the last one is mentioned', () => {
    const { entries, notices } = read(
      Buffer.concat([
        EMPTY_PRIMARY,
        extension('FOREIGN', [3000], Buffer.alloc(3000)),
        extension('IMAGE', [1], Buffer.of(7)),
        Buffer.from('junk'),
      ]),
    );
    expect(entries.map(({ name, object }) => `${name} ${object.kind}`)).toEqual([
      ' opaque',
      'FOREIGN opaque',
      'IMAGE array',
    ]);
    expect(notices).toEqual([expect.stringContaining('4 bytes after HDU 2')]);
  });

  test.each([
    [
      imageFile(16, [1e6, 1e6], Int16Array.of(1)),
      'HDU 0: the header announces 2000000000000 bytes',
    ],
    [imageFile(12, [1], Int16Array.of(1)), 'BITPIX must be one of'],
    [EMPTY_PRIMARY.subarray(0, 160), 'inside the header'],
    [
      tableFile({ x: '2J' }, [[Int32Array.of(1)]]),
      'HDU 1: the columns take 8 bytes a row, but NAXIS1 is 4',
    ],
  ])('damage %# is named', (bytes, message) => expect(() => read(bytes)).toThrow(message));

  test('a cell that points outside the heap is named when it is used', () => {
    const { object } = read(tableFile({ x: 'PJ' }, [[Int32Array.of(2 ** 30, 0)]]));
    expect(() => cellsOf(object)).toThrow('row 1 of column "x" points outside the heap');
  });

  // Windows would fill the hole with 5 GB of real zeros.
  test.skipIf(process.platform === 'win32')(
    'an extension beyond 4 GiB of a sparse 5 GB file',
    () => {
      const bytes = 2880 * 1_800_000;
      const file = path.join(
        temporaryFolder({
          'big.fits': hdu({ SIMPLE: true, BITPIX: 8, ...axesKeywords([2880, bytes / 2880]) }),
        }),
        'big.fits',
      );
      fs.truncateSync(file, 2880 + bytes - 1);
      fs.appendFileSync(
        file,
        Buffer.concat([
          Buffer.of(42),
          tableFile({ x: 'D' }, [[Float64Array.of(2.5)]]).subarray(2880),
        ]),
      );
      const [image, table] = readFile(file, {}, UNMONITORED);
      expect([...image.object.read(bytes - 2, 2)]).toEqual([0, 42]);
      expect(cellsOf(table.object)).toEqual({ x: [2.5] });
    },
  );
});
