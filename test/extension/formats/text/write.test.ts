import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { textFormat } from '../../../../extension/formats/text';
import { Axis } from '../../../../extension/objects/axis';
import { DataArray } from '../../../../extension/objects/data-array';
import { Histogram } from '../../../../extension/objects/histogram';
import { cellsOf, readBytes, tableOf, writeBytes } from '../in-memory';

const SEEDED = { seed: 8, numRuns: 200 };
const write = (object, path: string, title?: string) =>
  String(writeBytes(textFormat, [{ name: 'data', title, object }], path));
const again = (object, path: string, options = {}) =>
  readBytes(textFormat, write(object, path), options, path).object;

const oddText = fc.string({
  unit: fc.constantFrom(...'abé ,;|\t\n\r"\'#=+-@%7', 'NA', 'true', '2024-01-15'),
  maxLength: 4,
});
const CELLS = {
  float64: fc.double(),
  string: oddText,
  int64: fc.bigInt({ min: 2n ** 53n, max: 2n ** 63n - 1n }),
  boolean: fc.nat(1),
};

/** With one column of numbers, beside which quotes mark text. */
function tables(names, types: string[]) {
  return fc
    .tuple(fc.uniqueArray(names, { minLength: 1, maxLength: 4 }), fc.integer({ min: 1, max: 6 }))
    .chain(([all, rows]) => {
      const of = (type: string, cell = CELLS[type]) =>
        fc.tuple(fc.constant(type), fc.array(cell, { minLength: rows, maxLength: rows }));
      const columns = all.map((name, index) => [
        name,
        index === 0
          ? of('float64', fc.double({ noNaN: true }))
          : fc.oneof(...types.map((type) => of(type))),
      ]);
      return fc.record(Object.fromEntries(columns)).map(tableOf);
    });
}

describe('what is written comes back', () => {
  test.each(['t.csv', 't.tsv', 't.txt'])('tables in %s', (path) => {
    const property = fc.property(
      tables(
        oddText.filter((name) => name !== ''),
        Object.keys(CELLS),
      ),
      (table) => {
        expect(cellsOf(again(table, path)), write(table, path)).toEqual(cellsOf(table));
      },
    );
    fc.assert(property, SEEDED);
  });

  test('tables and titles in t.tnt', () => {
    const labels = fc.constantFrom('m', 's', 'Beam energy', 'x,y', '-q', '"a"', 'E [GeV]');
    const property = fc.property(
      tables(labels, ['float64', 'int64']),
      fc.constantFrom('Z scan', '1998 run', '=a,b', '#1'),
      (table, title) => {
        const [entry] = readBytes(textFormat, write(table, 't.tnt', title), {}, 't.tnt').entries;
        expect([entry.title, cellsOf(entry.object)], write(table, 't.tnt', title)).toEqual([
          title,
          cellsOf(table),
        ]);
      },
    );
    fc.assert(property, SEEDED);
  });

  test.each(['m.csv', 'm.txt'])('matrices and vectors in %s', (path) => {
    const property = fc.property(
      fc.array(fc.double(), { minLength: 6, maxLength: 6 }),
      fc.constantFrom([6], [2, 3], [6, 1], [1, 6]),
      (values, shape) => {
        const back = again(new DataArray('float64', shape, Float64Array.from(values)), path, {
          as: shape.length === 1 ? 'vector' : 'matrix',
        });
        expect([back.shape, [...back.values()]]).toEqual([shape, values]);
      },
    );
    fc.assert(property, { ...SEEDED, numRuns: 100 });
  });

  test('dates', () => {
    const content = 't,n\n2024-01-15,1\n1999-12-31T23:59:58.250,2\n';
    expect(write(readBytes(textFormat, content).object, 't.csv')).toBe(content);
  });
});

test('no text begins as a formula does', () => {
  const table = tableOf({
    '=name': ['string', ['=1+1', '+x', '@SUM(A1)', '-y', 'plain']],
    x: ['float32', [0.1, -1, 2, 3, 4]],
  });
  expect(write(table, 't.csv')).toBe(
    `"'=name",x\n"'=1+1",0.1\n"'+x",-1\n"'@SUM(A1)",2\n"'-y",3\nplain,4\n`,
  );
});

test('vectors and complex numbers spread over columns, and lists stay in one', () => {
  const table = tableOf({
    v: ['int16', [[1, undefined]], { vectorLength: 2 }],
    z: ['complex64', [{ real: 1, imaginary: -2 }]],
    jets: ['float32', [[0.1, 2]], { vectorLength: 'variable' }],
  });
  expect(write(table, 't.csv')).toBe('v_0,v_1,z_real,z_imaginary,jets\n1,NaN,1,-2,"[0.1, 2]"\n');
});

test('a histogram has a row for each bin', () => {
  const histogram = new Histogram([Axis.regular(2, 0, 1)]);
  histogram.fill([0.7], 3);
  expect(write(histogram, 'h.tsv')).toBe(
    'x_low\tx_high\tcontent\terror\n0\t0.5\t0\t0\n0.5\t1\t3\t3\n',
  );
});

test('what a text file cannot hold is refused', () => {
  const entry = { name: 'stars', object: tableOf({ name: ['string', ['Vega']] }) };
  expect(() => write(entry.object, 't.tnt')).toThrow('column "name"');
  expect(() => writeBytes(textFormat, [entry, entry])).toThrow('holds one object, not 2');
});
