import { expect, test } from 'vitest';
import { ntupleSession } from '../ntuple-session';
import { closeTo } from './close';

const SET_UP = 'set n [ntuple {v w} {4 1  1 1  16 1  2 2  8 3}]';

test('columns and expressions have the statistics that Histo-Scope gives', () => {
  const { numbers } = ntupleSession(SET_UP);
  const summary = closeTo([31, 6.2, 6.0991803, 1, 1.5, 4, 12, 16]);
  expect(numbers('hs::column_stats $n 0 0')).toEqual(summary);
  expect(numbers('hs::ntuple_c_stats $n 1 v')).toEqual(summary);
  expect(numbers('hs::column_shape $n 0')).toEqual(
    closeTo([5, 6.2, 5.4552727, 0.8890482, 2.3259411]),
  );
  expect(numbers('hs::weighted_column_stats $n 0 1')).toEqual(
    closeTo([8, 6.125, 5.3677278, 1, 1.5, 4, 6.6666667, 16]),
  );
  expect(numbers('hs::column_percentiles $n 0 {10 25 50 75}')).toEqual(closeTo([1.4, 2, 4, 8]));
  expect(numbers('hs::column_cdfvalues $n 0 {0 1.4 2 8 99}')).toEqual(
    closeTo([0, 10, 25, 75, 100]),
  );
  expect(numbers('hs::data_to_list [hs::column_edf $n 0 1]')).toEqual(
    closeTo([0.5, 0.9, 0.1, 0.7, 0.3]),
  );
  expect(numbers('hs::column_stats [ntuple v {0 3 0 5}] 0 1').slice(0, 2)).toEqual([8, 4]);
});

test('extremes give their first row, and ties share their rank', () => {
  const { hsx, numbers } = ntupleSession('set n [ntuple v {NaN 2 5 2 5 3}]');
  expect(
    hsx('list [hs::column_minimum $n 0] [hs::column_maximum $n 0] [hs::column_range $n 0]'),
  ).toBe('{1 2.0} {2 5.0} {2.0 5.0}');
  expect(numbers('hs::data_to_list [hs::column_edf $n 0]')).toEqual([
    NaN,
    ...closeTo([0.2, 0.8, 0.2, 0.8, 0.5]),
  ]);
  expect(numbers('hs::column_cdfvalues $n 0 2')).toEqual([12.5]);
});

test('missing values are left out with a notice, and no value at all gives zeros', () => {
  const { numbers, output } = ntupleSession();
  expect(numbers('hs::column_stats $mixed 2 0')[0]).toBe(4);
  expect(output.stderr).toContain('1 of 4 rows');
  expect(numbers('hs::ntuple_c_stats $mixed 0 flux')).toEqual(Array(8).fill(0));
  expect(output.stderr).toContain('no value');
});

test('a covariance does not depend on the scale of the weights', () => {
  const { numbers } = ntupleSession(SET_UP);
  expect(numbers('hs::ntuple_c_covar $n 1 1 {v -v}')).toEqual(
    closeTo([6.2, -6.2, 29.76, -29.76, -29.76, 29.76]),
  );
  for (const weight of ['w', '1000*w']) {
    expect(numbers(`hs::ntuple_c_covar $n 1 ${weight} v`)).toEqual(closeTo([6.125, 21.609375]));
  }
});

test('a regression counts only the rows that pass, and weighs them', () => {
  const { numbers } = ntupleSession('set n [ntuple {x y} {0 1  1 3  2 2  3 6  50 0}]');
  const expected = closeTo([
    1.4,
    0.9,
    0.42,
    -0.63,
    -0.63,
    1.47,
    4.2,
    2,
    Math.sqrt(0.7),
    Math.sqrt(0.55),
  ]);
  expect(numbers('hs::ntuple_c_linear_regress $n {x < 9} 1 y x')).toEqual(expected);
  expect(numbers('hs::ntuple_c_linear_regress $n 1 {x < 9} y x')).toEqual(expected);
  const repeated = numbers(
    'hs::ntuple_c_linear_regress [ntuple {x y} {0 1 0 1 1 3 2 2 3 6}] 1 1 y x',
  );
  expect(numbers('hs::ntuple_c_linear_regress $n {x < 9} {1 + !x} y x').slice(0, 2)).toEqual(
    closeTo(repeated.slice(0, 2)),
  );
});

test('polynomials are recovered, at the highest degree too', () => {
  const { hsx, numbers } = ntupleSession('set n [ntuple {x y} {0 1  1 3  2 2  3 6}]');
  expect(numbers('hs::ntuple_poly_fit $n 0 1 1 1')).toEqual(closeTo([1.4, 0.9, Math.sqrt(2.1)]));
  const xs = Array.from({ length: 101 }, (_, at) => at / 50 - 1);
  hsx(`set n [ntuple {x y} {${xs.map((x) => `${x} ${2 - x ** 7 + 3 * x ** 20}`).join(' ')}}]`);
  const coefficients = Object.assign(Array(21).fill(0), { 0: 2, 7: -1, 20: 3 });
  expect(numbers('hs::ntuple_poly_fit $n 0 1 20')).toEqual(closeTo([...coefficients, 0]));
});

test('the Kolmogorov-Smirnov tests step over ties together', () => {
  const { numbers } = ntupleSession(
    'set a [ntuple {v w} {1 1 2 1 2 1 3 5}]; set b [ntuple v {2 2 3 4}]',
  );
  expect(numbers('hs::unbinned_ks_test $a v $a v')).toEqual([1, 0]);
  expect(numbers('hs::unbinned_ks_test $a v $b v')).toEqual(closeTo([0.9996333, 0.25]));
  expect(numbers('hs::weighted_unbinned_ks_test $a v w 32 $b v {} 32')).toEqual(
    closeTo([0.2699997, 0.25]),
  );
});

test.each([1, 1e-30, 1e30])('eigenvectors satisfy their equation at the scale %d', (scale) => {
  const { numbers } = ntupleSession();
  const matrix = [
    [4, 1, -2],
    [1, 2, 0.5],
    [-2, 0.5, -3],
  ];
  const text = matrix.map((row) => `{${row.map((value) => value * scale).join(' ')}}`).join(' ');
  const result = numbers(`hs::eigen_sym {${text}} 1`);
  const values = result.slice(0, 3).map((value) => value / scale);
  expect(values).toEqual(values.toSorted((a, b) => b - a));
  values.forEach((value, at) => {
    const vector = result.slice(3 + 3 * at, 6 + 3 * at);
    const image = matrix.map((row) => row.reduce((sum, each, k) => sum + each * vector[k], 0));
    expect(image).toEqual(
      closeTo(
        vector.map((each) => each * value),
        12,
      ),
    );
    expect(Math.hypot(...vector)).toBeCloseTo(1, 12);
  });
});

test('matrices are symmetrized, and turned into correlations', () => {
  const { numbers } = ntupleSession();
  expect(numbers('lindex [hs::eigen_sym {{2 2} {0 2}}] 0')).toEqual(closeTo([1, 3]));
  expect(numbers('hs::covar_to_corr {{4 3} {3 9}}')).toEqual([1, 0.5, 0.5, 1]);
  expect(numbers('hs::globcc {{4 3} {3 9}} 1')).toEqual(closeTo([0.5]));
  expect(numbers('hs::globcc {{4 3} {3 9}} 0 11')).toEqual(closeTo([0.5, Math.sqrt(1 / 6)]));
});

test.each([
  ['hs::column_stats $mixed 0 0', 'holds string'],
  ['hs::column_range [ntuple v {}] 0', 'has no value'],
  ['hs::column_percentiles $n 0 101', 'a percentage'],
  ['hs::weighted_column_stats $mixed 1 2', 'weights must not be negative'],
  ['hs::weighted_column_stats [ntuple {v w} {1 0}] 0 1', 'all weights are 0'],
  ['hs::ntuple_c_covar $n 0 1 v', 'no row is left'],
  ['hs::ntuple_c_linear_regress $n 1 1 w {v 2*v}', 'do not spread in every direction'],
  ['hs::ntuple_poly_fit $n 1 0 3', 'at least 4 different values'],
  ['hs::eigen_sym {{1 2}}', 'square matrix'],
  ['hs::covar_to_corr {{1 0} {0 0}}', 'variance in row 1'],
  ['hs::globcc {{1 2} {2 1}} 0', 'not positive definite'],
])('%s is refused', (script, cause) => {
  expect(ntupleSession(SET_UP).failure(script)).toContain(cause);
});
