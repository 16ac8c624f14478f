import { expect, test } from 'vitest';
import { MIXED_TYPES, ntupleSession } from '../ntuple-session';

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

function expectMoments(values: number[], mean: number, variance: number) {
  const pulls = values.map((value) => (value - mean) / Math.sqrt(variance));
  expect(Math.abs(sum(pulls) / pulls.length)).toBeLessThan(4 / Math.sqrt(pulls.length));
  expect(Math.abs(sum(pulls.map((pull) => pull * pull)) / pulls.length - 1)).toBeLessThan(0.1);
}

test('a seed gives the numbers that Histo-Scope gave', () => {
  const { numbers } = ntupleSession('hs::random_init 12345');
  expect(numbers('hs::random 3')).toEqual([
    0.07540631294250488, 0.14675229787826538, 0.6230576634407043,
  ]);
});

test('the default seed gives the published test values of RANLUX', () => {
  const values = ntupleSession().numbers('hs::random 105');
  expect(values.slice(0, 2).map((value) => value.toFixed(8))).toEqual(['0.53981817', '0.76155043']);
  expect(values.slice(100, 102).map((value) => value.toFixed(8))).toEqual([
    '0.43156743',
    '0.03774416',
  ]);
});

test('a saved state repeats every kind of draw, in another session too', () => {
  const draws = `set n [ntuple {a b} {}]; hs::uniform_random_fill $n 6
    list [hs::random 30] [hs::gauss_random 0 1 3] [hs::poisson_random 200 3] [flat $n] \
      [hs::hist_random [line {1 2}] 3] [flat [hs::pick_random_rows $n 3 0 t T]]`;
  const { hsx } = ntupleSession('hs::random_init 7; hs::random 17');
  const state = hsx('hs::random_get_state');
  const first = hsx(draws);
  expect(hsx(draws)).not.toBe(first);
  expect(ntupleSession(`hs::random_set_state {${state}}`).hsx(draws)).toBe(first);
});

test('distributions have their means and variances', () => {
  const { hsx, numbers } = ntupleSession();
  expectMoments(numbers('hs::gauss_random 3 2 8000'), 3, 4);
  for (const mean of [0.7, 40, 90, 1e6]) {
    expectMoments(numbers(`hs::poisson_random ${mean} 8000`), mean, mean);
  }
  expectMoments(
    numbers('lmap _ [lrepeat 4000 0] {lindex [hs::multinomial_random 1000 {0.5 0.2}] 1}'),
    200,
    160,
  );
  expect(
    hsx('list [hs::poisson_random 0] [hs::gauss_random 5 0] [hs::multinomial_random 99 {0 1}]'),
  ).toBe('0 5.0 {0 99 0}');
});

test('uniform fills keep to their ranges and their weight', () => {
  const { hsx, bins, cells, numbers } = ntupleSession('set h [cube 2 2 2 {0 0 0 0 0 0 0 0}]');
  hsx('hs::uniform_random_fill $h 70000 -weight -0.5 -xmin 1 -ymax 1 -zmin 0.5 -zmax 1.5');
  const contents = bins('$h');
  expect(contents.map(Math.sign)).toEqual([0, 0, 0, 0, -1, -1, 0, 0]);
  expect(sum(contents)).toBe(-35000);
  expect(Math.abs(contents[4] - contents[5])).toBeLessThan(600);
  const { a } = cells('set n [ntuple {a b} {}]; hs::uniform_random_fill $n 70000; set n');
  expectMoments(a as number[], 0.5, 1 / 12);
  expect(new Set(a).size).toBe(70000);
  expect(numbers('hs::ntuple_c_covar $n 1 1 {a b}')[3]).toBeCloseTo(0, 2);
});

test('points follow a histogram, and avoid its empty bins', () => {
  const { hsx, bins } = ntupleSession('set seen [plane 2 2 {0 0 0 0}]');
  hsx('hs::fill_histogram $seen [hs::hist_random [plane 2 2 {0 3 1 0}] 4000]');
  expect(bins('$seen')).toEqual([0, expect.closeTo(3000, -2.4), expect.closeTo(1000, -2.4), 0]);
});

test('picking splits the rows fairly, and loses none', () => {
  const { hsx, numbers, types } = ntupleSession('set n [ntuple v {0 1 2 3 4}]');
  hsx('lassign [hs::pick_random_rows $n 2 1 t T 2 t T] picked rest');
  expect(numbers('flat $picked')).toHaveLength(2);
  expect(numbers('concat [flat $picked] [flat $rest]').sort()).toEqual([0, 1, 2, 3, 4]);
  expectMoments(numbers('lmap _ [lrepeat 1000 0] {flat [hs::pick_random_rows $n 2 0 t T]}'), 2, 2);
  expect(types('hs::pick_random_rows $mixed 2 0 t T')).toEqual(MIXED_TYPES);
});

test.each([
  ['hs::random 0', 'at least 1'],
  ['hs::random 1000000000', 'at most'],
  ['hs::random_set_state {1 2 3}', 'not a saved state'],
  ['hs::random_set_state [concat [lrepeat 24 0] 3001024]', 'not a saved state'],
  ['hs::multinomial_random 5 {0.7 0.7}', 'above 1'],
  ['hs::hist_random $h 1', 'negative'],
  ['hs::uniform_random_fill $h 1 -xmin 5', 'cannot run from 5 to 2 along x'],
  ['hs::uniform_random_fill $mixed 1', 'column "name"'],
  ['hs::pick_random_rows $mixed 5 0 t T', 'only 4 rows'],
  ['hs::pick_random_rows $mixed 1 3 t T 3 t T', 'same uid'],
  ['hs::pick_random_rows $mixed 1 3 t T 4', 'title2 and category2'],
])('%s is refused', (script, cause) => {
  const { failure, hsx } = ntupleSession('set h [line {1 -1}]');
  const before = hsx('hs::num_items');
  expect(failure(script)).toContain(cause);
  expect(hsx('hs::num_items')).toBe(before);
});
