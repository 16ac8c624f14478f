import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MIXED_TYPES, ntupleSession } from '../ntuple-session';

const RUNS = { seed: 5, numRuns: 40 };
const keyPairs = fc.array(
  fc.tuple(fc.integer({ min: -3, max: 3 }), fc.integer({ min: 0, max: 2 })),
);
const numbered = (pairs: number[][]) => pairs.map((pair, row) => [...pair, row]);
const book = (rows: number[][]) => `[ntuple {a b row} {${rows.flat().join(' ')}}]`;

test('sorting is stable in both directions and loses no row', () => {
  const { numbers } = ntupleSession();
  const sorts = fc.property(keyPairs, fc.boolean(), (pairs, reverse) => {
    const rows = numbered(pairs);
    const sorted = rows.toSorted((p, q) => (p[0] - q[0] || p[1] - q[1]) * (reverse ? -1 : 1));
    expect(numbers(`set n ${book(rows)}; hs::sort_ntuple $n {a b} ${reverse}; flat $n`)).toEqual(
      sorted.flat(),
    );
  });
  fc.assert(sorts, RUNS);
});

test('unique rows, and a join with them, agree with a plain search', () => {
  const { hsx, numbers } = ntupleSession();
  const joins = fc.property(keyPairs, keyPairs, (leftPairs, rightPairs) => {
    const [left, right] = [numbered(leftPairs), numbered(rightPairs)];
    const partnerOf = ([a, b]: number[]) => right.find((row) => row[0] === a && row[1] === b);
    hsx(`set u [hs::unique_rows 0 t T ${book(right)} {a b}]`);
    expect(numbers('flat $u')).toEqual(right.filter((row) => partnerOf(row) === row).flat());
    const joined = numbers(
      `flat [hs::join_entries 0 t T ${book(left)} $u {a a b b} {row l} {row r}]`,
    );
    expect(joined).toEqual(left.filter(partnerOf).flatMap((row) => [row[2], partnerOf(row)?.[2]]));
  });
  fc.assert(joins, RUNS);
});

test('cutting by rows or by columns and putting together restores an ntuple', () => {
  const { hsx, numbers } = ntupleSession();
  const restores = fc.property(keyPairs, fc.integer({ min: -2, max: 12 }), (pairs, last) => {
    const rows = numbered(pairs);
    hsx(`set n ${book(rows)}`);
    const ranges = `[hs::ntuple_subrange 0 t T $n -5 ${last}] [hs::ntuple_subrange 0 t T $n ${last + 1} 999]`;
    expect(numbers(`flat [hs::merge_entries 0 t T ${ranges}]`)).toEqual(rows.flat());
    const subsets = '[hs::ntuple_subset 0 t T $n a] [hs::ntuple_subset 0 t T $n {b row}]';
    expect(numbers(`flat [hs::ntuple_paste 0 t T ${subsets}]`)).toEqual(rows.flat());
  });
  fc.assert(restores, RUNS);
});

test('transposing names the columns after the rows', () => {
  const { cells } = ntupleSession();
  expect(cells('hs::transpose_ntuple 0 t T [ntuple {a b c} {1 2 3 4 5 6}]')).toEqual({
    r0: [1, 2, 3],
    r1: [4, 5, 6],
  });
});

test('text and long integers sort exactly, and missing values last', () => {
  const { cells, types } = ntupleSession();
  const sortedBy = (how: string) =>
    cells(`set c [hs::copy_hist $mixed 0 t T]; hs::sort_ntuple $c ${how}; set c`);
  expect(sortedBy('name').name).toEqual(['Altair', 'Deneb', 'Deneb', 'Vega']);
  expect(sortedBy('id').bands).toEqual([[3], [], [1, 2], [4, undefined, 6]]);
  expect(sortedBy('hits 1').hits).toEqual([3, 3, -2, undefined]);
  expect(sortedBy('flux').flux).toEqual([0.5, 1.5, 2.5, NaN]);
  expect(types('set c')).toEqual(MIXED_TYPES);
  expect(cells('hs::unique_rows 0 t T $mixed id').name).toEqual(['Vega', 'Deneb', 'Altair']);
  expect(cells('hs::unique_rows 0 t T $mixed {}').name).toHaveLength(4);
});

test('joins match text, and numbers of different types, but nothing that is missing', () => {
  const { cells } = ntupleSession('set u [hs::unique_rows 0 t T $mixed name]');
  expect(cells('hs::join_entries 0 t T $mixed $u {name name} {} {flux f}').f).toEqual([
    1.5,
    2.5,
    NaN,
    2.5,
  ]);
  expect(
    cells('hs::join_entries 0 t T $mixed [ntuple k {3 NaN NaN}] {hits k} {name n} {}').n,
  ).toEqual(['Vega', 'Deneb']);
  expect(
    cells('hs::join_entries 0 t T $mixed [ntuple k {1152921504606846976 7}] {id k} {name n} {}').n,
  ).toEqual(['Deneb', 'Altair']);
});

test('merging keeps types that agree and widens those that do not', () => {
  const { cells, types } = ntupleSession('set h [hs::ntuple_subset 0 t T $mixed hits]');
  expect(types('hs::merge_entries 0 t T $mixed $mixed')).toEqual(MIXED_TYPES);
  expect(cells('hs::merge_entries 0 t T $h [ntuple x 0.5]')).toEqual({
    hits: [3, NaN, -2, 3, 0.5],
  });
});

test('a sort that is stopped leaves the ntuple as it was', () => {
  const { hsx, numbers, stopAfter } = ntupleSession('set n [ntuple {a b} {3 1 2 2 1 3}]');
  stopAfter(12);
  expect(() => hsx('hs::sort_ntuple $n a')).toThrow('stopped');
  expect(numbers('flat $n')).toEqual([3, 1, 2, 2, 1, 3]);
});

test.each([
  ['hs::sort_ntuple $mixed bands', 'cannot be compared by "bands" (int32[])'],
  ['hs::sort_ntuple $mixed flx', 'no column "flx"'],
  ['hs::ntuple_subset 0 t T $n {a a}', 'named "a"'],
  ['hs::ntuple_paste 0 t T $n $mixed', 'has 2 rows, but the second has 4'],
  ['hs::merge_entries 0 t T $n $mixed', 'has 1 columns, but the second has 5'],
  [
    'hs::join_entries 0 t T $n $mixed {a hits} {a a} {}',
    'rows 0 and 3 of the second table have equal keys',
  ],
  ['hs::join_entries 0 t T $n $mixed {a name} {a a} {}', 'cannot be compared'],
  ['hs::join_entries 0 t T $n $n {} {a a} {}', 'at least one pair'],
  ['hs::transpose_ntuple 0 t T $mixed', 'holds string'],
])('%s is refused', (script, cause) => {
  const { failure, hsx } = ntupleSession('set n [ntuple a {1 2}]');
  const before = hsx('hs::num_items');
  expect(failure(script)).toContain(cause);
  expect(hsx('hs::num_items')).toBe(before);
});
