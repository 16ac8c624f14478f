import fs from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { UNMONITORED } from '../../../../extension/compute/monitor';
import { MemorySource } from '../../../../extension/formats/byte-source';
import { ppfFormat } from '../../../../extension/formats/ppf';
import { plainClassId, typedClassId } from '../../../../extension/formats/ppf/layout';
import { DataArray } from '../../../../extension/objects/data-array';
import { doubleColumn } from '../../../../extension/objects/memory-column';
import { Table } from '../../../../extension/objects/table';
import { hasShared, sharedPath } from '../../../support/outside';
import { contentsOf, Items, read, write } from './files';

const UNKNOWN = 0x1234n;
const NAME_MARK = [7];
const ORDERS = ['LITTLE-ENDIAN', 'BIG-ENDIAN'];
const upTo = (length: number) => Array.from({ length }, (_, index) => index);

describe.each(ORDERS)('a %s file', (order) => {
  const items = new Items(order);
  const block = (...values: number[]) =>
    items.object(
      typedClassId('NDataBlock', 'int16'),
      items.array('u64', 2, values.length, 0),
      items.array('i16', ...values),
    );
  const variables = (...lines: string[]) =>
    items.object(
      plainClassId('DVList'),
      items.array('u32', 3, lines.filter((line) => !line.startsWith('#')).length, 0, 0),
      items.strings('\n----Variable-List---\n', ...lines, 'ZZZZZ'),
    );
  const view = (
    kind: number,
    roles: number[],
    sizes: number[],
    strides: number[],
    start: number,
    data: number[],
  ) =>
    items.object(
      typedClassId('TArray', 'int16'),
      items.array('u32', 2, kind, 0, 0, 0),
      items.array('i32', 2, ...roles, 1, 0),
      items.array('i64', ...sizes, 1, 1, 1),
      items.array('i64', ...strides, 0, 0, 0),
      items.array('i64', sizes[0] * sizes[1], start, 1, 0, 0),
      data,
    );
  const oldHistogram = (classId: bigint) =>
    items.object(
      classId,
      items.strings('bins=2', '', ''),
      items.scalars('i32', 2, 9, 0),
      items.scalars('f64', 0.5, 0, 1, 3, 4, 13),
      items.strings(''),
      items.array('f64', 4, 9),
    );
  const contents = (...parts: number[][]) => read(items.file(4, ...parts)).objects.map(contentsOf);

  it('gives views with strides, Fortran order and references', () => {
    const reference = [3, ...items.raw('u64', 17, 96)];
    expect(
      contents(
        block(...upTo(12)),
        view(12, [0, 1], [2, 3], [1, 2], 0, reference),
        view(12, [1, 0], [2, 2], [2, 8], 1, reference),
        view(48, [1, 0], [1, 3], [1, 4], 2, reference),
        view(48, [1, 0], [4, 1], [1, 4], 4, reference),
        reference,
      ),
    ).toMatchObject([
      { shape: [12] },
      { shape: [2, 3], values: [0, 2, 4, 1, 3, 5] },
      { shape: [2, 2], values: [1, 3, 9, 11] },
      { shape: [3], values: [2, 6, 10] },
      { shape: [4], values: [4, 5, 6, 7] },
      { values: upTo(12) },
    ]);
  });

  it('is refused if a view leaves its block', () => {
    expect(() => contents(view(12, [1, 0], [2, 2], [1, 2], 1, block(1, 2, 3, 4)))).toThrow(
      /test.ppf, byte \d+: an array does not fit in its block of 4/,
    );
  });

  it('gives old histograms, under a known or an unknown class id', () => {
    const expected = { edges: [[0, 0.5, 1]], values: [4, 9], entries: 9, outside: [3, 0, 4] };
    expect(contents(oldHistogram(plainClassId('Histo')), oldHistogram(UNKNOWN))).toMatchObject([
      expected,
      expected,
    ]);
  });

  it.each([
    ['of version 2', [...items.strings('NTuple'), ...items.array('u32', 2, 2, 0)]],
    ['without a version', items.strings('NTuple: NVar=2 HasInfo')],
  ])('gives an ntuple %s, with marks between its blocks', (_age, opening) => {
    const ntuple = items.object(
      plainClassId('NTuple'),
      opening,
      items.scalars('i32', 2),
      items.array('char', ...Buffer.from('x\0rubbishenergy\0\0\0')),
      items.scalars('i32', 3, 2, 2),
      variables('I run 7\n'),
      items.array('f32', 1, 10, 2, 20),
      [8, ...items.raw('i64', 0)],
      items.array('f32', 3, 30, 99, 99),
    );
    expect(contents(ntuple)).toMatchObject([
      { header: [{ key: 'run', value: 7 }], columns: { x: [1, 2, 3], energy: [10, 20, 30] } },
    ]);
  });

  it('gives an old HEALPix map, where 1 means NESTED', () => {
    const map = items.object(
      UNKNOWN,
      items.array('u64', 2, 1, 1),
      items.object(UNKNOWN, items.array('u64', 1, 0, 0), items.strings('')),
      items.strings('map HasInfo'),
      variables('S band K\n'),
      items.scalars('i32', 1, 12),
      items.scalars('f64', Math.PI / 3),
      block(...upTo(12)),
      block(0, 4, 8),
      block(4, 4, 4),
    );
    expect(contents(map)).toMatchObject([
      {
        pixelization: { nside: 1, ordering: 'nested' },
        values: upTo(12),
        header: [{ value: 'K' }],
      },
    ]);
  });

  it("gives a block's unit, and a vector of separate numbers", () => {
    const exponent = [
      0x11,
      40,
      ...items.scalars('i64', 0),
      0x11,
      47,
      ...items.scalars('i64', 1),
      0x11,
      41,
    ];
    const unit = items.object(
      UNKNOWN,
      items.scalars('i32', 1),
      ...upTo(7).map(() => exponent),
      items.scalars('f64', 1),
      items.strings('kelvin', 'K'),
    );
    expect(
      contents(
        items.object(UNKNOWN, items.array('u64', 2, 1, 1), unit, items.array('f64', 2.7)),
        items.object(UNKNOWN, items.array('u64', 1, 2, 0), items.scalars('i32', 5, 6)),
      ),
    ).toMatchObject([
      { unit: 'K', values: [2.7] },
      { type: 'int32', values: [5, 6] },
    ]);
  });

  it('gives variables of every type', () => {
    const list = variables(
      'I big 9007199254740993\n',
      'F low -inf\n',
      '# caf\xe9',
      'S none \n',
      'T day 36160.5\n',
      'Z z 1 2\n',
    );
    expect(read(items.file(3, list)).objects[0].header).toEqual([
      { key: 'big', value: 9007199254740993n },
      { key: 'low', value: -Infinity, comment: 'café' },
      { key: 'none', value: '' },
      { key: 'day', value: 36160.5 },
      { key: 'z', value: '1 2' },
    ]);
  });

  it('gives the names of version 2', () => {
    const record = [4, ...items.raw('i64', 96), ...items.strings('counts').slice(1)];
    expect(
      read(items.file(2, NAME_MARK, block(1), block(2), record, [5], items.raw('i64', 0))).names,
    ).toEqual(['counts', '']);
  });

  it('skips, with a notice, unknown classes, long doubles and loose numbers', () => {
    const stranger = items.object(UNKNOWN, items.strings('?'), block(1));
    const longDoubles = items.object(
      typedClassId('NDataBlock', 'float64'),
      items.array('u64', 2, 1, 0),
      [0x6a, ...items.raw('i32', 1), ...upTo(16)],
    );
    const { objects, notices } = read(
      items.file(4, stranger, items.scalars('f64', 1), longDoubles, [0], block(7)),
    );
    expect(objects.map(contentsOf)).toMatchObject([{ values: [7] }]);
    expect(notices.join('\n')).toMatch(
      /no object.*\n.*byte 96 is skipped.*id 1234.*\n.*16-byte floats/,
    );
  });

  it.each([1, 5])('is refused in version %i', (version) => {
    expect(() => read(items.file(version))).toThrow(`version "${version}" of PPF cannot be read`);
  });
});

it('leaves big arrays and ntuples in the file until they are used', () => {
  const values = new Float64Array(500_000).map((_, index) => index);
  const { bytes } = write([
    { name: 'a', object: new DataArray('float64', [values.length], values) },
    { name: 't', object: new Table([doubleColumn('x', values)]) },
  ]);
  const source = new MemorySource('big.ppf', bytes);
  const reads = vi.spyOn(source, 'read');
  const [array, table] = ppfFormat.read(source, {}, UNMONITORED).map(({ object }) => object);
  expect(reads.mock.calls.reduce((sum, [, length]) => sum + length, 0)).toBeLessThan(
    bytes.length / 20,
  );
  expect([...(array as DataArray).read(499_998, 2)]).toEqual([499_998, 499_999]);
  expect((table as Table).column('x').chunk(7).values.at(-1)).toBe(499_999);
});

describe.skipIf(!hasShared)("SOPHYA's own files", () => {
  const bytesOf = (name: string) => fs.readFileSync(sharedPath('data', 'ppf', name));

  it.each(ORDERS)('are read in %s order', (order) => {
    const { names, objects, notices } = read(bytesOf(`made-${order.toLowerCase()}.ppf`));
    expect(
      Object.fromEntries(names.map((name, at) => [name, contentsOf(objects[at])])),
    ).toMatchObject({
      v: {
        shape: [3],
        values: [0.5, 1.5, 2.5],
        header: expect.arrayContaining([{ key: 'a', value: 3, comment: 'note' }]),
      },
      m: { type: 'int16', shape: [2, 3], values: [0, 1, 2, 10, 11, 12] },
      col: { shape: [2], values: [1, 11] },
      a: { type: 'complex64', shape: [2, 1, 2], values: [1, 2, 1, 2, 1, 2, 1, 2] },
      h: { values: [2, 0], errors: [2, 0], outside: [0, 0, 1] },
      p: { kind: 'profile', values: [3, 0], errors: [2, 0] },
      g: { values: [0, 0, 2, 0, 0, 0], outside: [0, 0, 0, 7, 0, 0, 0, 0, 0] },
      t: { columns: { x: [0, 1, 2, 3], y: [0, 10, 20, 30] } },
      s: { pixelization: { nside: 1, ordering: 'ring' }, values: upTo(12) },
      b: { type: 'int32', shape: [4] },
    });
    expect(notices.join('\n')).toMatch(/"g" is read without the projections.*\n.*"u" is skipped/);
  });

  it.each(['m', 'a', 'h', 'p', 's'])('hold "%s" byte for byte as we write it', (name) => {
    const original = bytesOf('made-little-endian.ppf');
    const { names, objects } = read(original);
    const { bytes } = write([{ name, object: objects[names.indexOf(name)] }]);
    const ours = bytes.subarray(96, Number(bytes.readBigInt64LE(bytes.length - 9)));
    // The ids of objects depend on what comes before them in a file.
    const pieces = ours.toString('hex').split(/(?:10|20|21|31)0{14}(?=(?:..)*$)/);
    expect(pieces.filter((piece) => !original.toString('hex').includes(piece))).toEqual([]);
  });
});
