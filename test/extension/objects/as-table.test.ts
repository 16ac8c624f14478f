import { expect, it } from 'vitest';
import { asTable } from '../../../extension/objects/as-table';
import { Axis } from '../../../extension/objects/axis';
import { columnToDoubles } from '../../../extension/objects/column';
import { DataArray } from '../../../extension/objects/data-array';
import { OpaqueObject } from '../../../extension/objects/data-object';
import { Histogram } from '../../../extension/objects/histogram';
import { Profile } from '../../../extension/objects/profile';
import { SkyMap } from '../../../extension/objects/sky-map';
import type { StoredObject } from '../../../extension/objects/stored-object';

function rowOf(object: StoredObject, row: number) {
  return Object.fromEntries(
    asTable(object).columns.map((column) => [column.info.name, columnToDoubles(column)[row]]),
  );
}

it('gives a histogram a row for each bin', () => {
  const histogram = new Histogram([
    Axis.regular(2, 0, 2),
    Axis.regular(3, 0, 30),
    Axis.variable([0, 1, 5]),
  ]);
  histogram.fill([1, 25, 2], 3);
  expect(rowOf(histogram, 11)).toEqual({
    i: 1,
    j: 2,
    k: 1,
    x: 1.5,
    y: 25,
    z: 3,
    val: 3,
    err: 3,
    err2: 9,
    nb: 3,
  });
});

it('gives a profile its means and the weights behind them', () => {
  const profile = new Profile([Axis.regular(2, 0, 2)]);
  profile.errorKind = 'spread';
  for (const value of [3, 7]) profile.fill([1], value);
  expect(rowOf(profile, 1)).toEqual({ i: 1, x: 1.5, val: 5, err: 2, err2: 4, nb: 2 });
});

it('numbers the elements of vectors, matrices and cubes', () => {
  const array = (...shape: number[]) =>
    new DataArray(
      'int16',
      shape,
      Int16Array.from({ length: 12 }, (_, n) => -n),
    );
  expect(rowOf(array(12), 5)).toMatchObject({
    n: 5,
    r: 5,
    c: 0,
    val: -5,
    real: -5,
    imag: 0,
    mod: 5,
    phas: Math.PI,
  });
  expect(rowOf(array(3, 4), 9)).toMatchObject({ r: 2, c: 1, x: 1, y: 2 });
  expect(rowOf(array(2, 2, 3), 8)).toMatchObject({ x: 2, y: 0, z: 1, t: 0, u: 0, val: -8 });
});

it('splits complex values', () => {
  const array = new DataArray('complex64', [2], Float32Array.of(0, 0, 3, 4));
  expect(rowOf(array, 1)).toMatchObject({
    val: 5,
    real: 3,
    imag: 4,
    mod: 5,
    phas: Math.atan2(4, 3),
  });
});

it('reads only the pixels that are asked for', () => {
  const reads: number[][] = [];
  const pixels = new DataArray('float32', [12 * 128 ** 2], (start, count) => {
    reads.push([start, count]);
    return new Float32Array(count);
  });
  const table = asTable(new SkyMap({ scheme: 'healpix', nside: 128, ordering: 'ring' }, pixels));
  expect(table.column('k').chunk(1).values[1]).toBe(65_537);
  table.column('val').chunk(2);
  expect(reads).toEqual([[131_072, 65_536]]);
});

it('gives a sky map the direction of each pixel', () => {
  const map = new SkyMap(
    { scheme: 'healpix', nside: 1, ordering: 'ring' },
    DataArray.zeros('float32', [12]),
  );
  expect(rowOf(map, 5)).toMatchObject({
    teta: expect.closeTo(Math.PI / 2, 12),
    phi: expect.closeTo(Math.PI / 2, 12),
  });
});

it('refuses what has no rows', () => {
  expect(() => asTable(new OpaqueObject('empty HDU'))).toThrow('this empty HDU has no rows');
});
