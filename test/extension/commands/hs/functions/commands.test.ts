import { describe, expect, test } from 'vitest';
import { FunctionRegistry } from '../../../../../extension/fit/functions/registry';
import { testSession } from '../../../../support/session';

const RAMP = '{x 0 1 7} {a 1} {b 0}';
const close = (values: number[], digits = 12) =>
  values.map((value) => expect.closeTo(value, digits));

test.each([
  ['hs::function linear_1d eval {b 1} {x 3} {a 2} {y 0}', [7]],
  ['hs::function linear_1d listeval {a {1 2}} {x 3} {b 1}', [4, 7]],
  ['hs::function linear_1d listeval {x {}} {a 3} {b 1}', []],
  ['hs::data_to_list [hs::function x listeval [list x [hs::list_to_data {1 2}]]]', [1, 2]],
  ['hs::function linear_1d integrate {a 0 2 1} {x 1 3 2} {b 1}', [12]],
  ['hs::function linear_1d integrate {x 1 0 3} {a 1} {b 0}', [-0.5]],
  [`hs::function linear_1d cdf {-1 0.3 2} ${RAMP}`, [0, 0.09, 1]],
  [`hs::function linear_1d invcdf {0 0.09 1} ${RAMP}`, [0, 0.3, 1]],
  [`hs::function linear_1d invcdf_lin 0.25 ${RAMP}`, [0.5]],
  ['hs::function gauss moments {x -17 23 200} {area 5} {mean 3} {sigma 2}', [5, 3, 2, 0, 3]],
  ['hs::function [hs::function_sum 2 x 3 const] eval {x 1} {P0 4}', [14]],
  ['hs::function [hs::function_divide 2 const x] eval {x 8} {P0 2}', [0.5]],
  [
    'hs::function [hs::function_compose linear_2d 2 x 1] eval {x 3} {y 5} {P0 10} {P1 1} {P2 0}',
    [75],
  ],
  [
    'hs::function_compile f F {c*x + mode/2} c; hs::function f configure mode 3; hs::function f eval {x 2} {c 4}',
    [9],
  ],
  ['hs::function_compile f F {x*z} {}; hs::function f cget ndim', [3]],
  [
    'hs::function_compile f F {betainc(2, 3, x)} {}; hs::function f listeval {x {0 0.25 0.75 1}}',
    [0, 67 / 256, 243 / 256, 1],
  ],
])('%s', (script, values) => expect(testSession().numbers(script)).toEqual(close(values)));

test('random numbers follow the function', () => {
  const sample = testSession().numbers(`hs::function linear_1d random 4000 ${RAMP}`);
  expect(sample.filter((x) => x < 0.5).length / 4000).toBeCloseTo(0.25, 1);
});

describe('scan', () => {
  test('fills a histogram at its centres', () => {
    const script = `set h [hs::create_2d_hist 1 s F a x f 2 2 0 4 0 2]
      hs::function linear_1d scan [list $h a x] {b 10}
      hs::data_to_list [hs::2d_hist_bin_contents $h]`;
    expect(testSession().numbers(script)).toEqual([10.5, 11.5, 11.5, 14.5]);
  });

  test('replaces the rows of an ntuple', () => {
    const script = `set n [hs::create_ntuple 1 s F {x a f}]
      hs::fill_ntuple $n {9 9 9}
      hs::function linear_1d scan [list $n {x 1 2 2} {a 3 4 2}] {b 0}
      hs::data_to_list [hs::ntuple_contents $n]`;
    expect(testSession().numbers(script)).toEqual([1, 3, 3, 1, 4, 4, 2, 3, 6, 2, 4, 8]);
  });
});

test('the chi-square takes the error that points to the function', () => {
  const script = `set h [hs::create_1d_hist 1 d F x n 3 0 3]
    hs::1d_hist_block_fill $h {3 7 9} {1 9 0} {9 2 0}
    hs::hist_function_chisq $h const x {c 5}`;
  expect(testSession().numbers(script)).toEqual(close([Math.exp(-2.5), 5, 2]));
});

describe('the registry', () => {
  test('belongs to one session', () => {
    testSession().hsx('hs::function gauss delete');
    expect(testSession().hsx('hs::function gauss exists')).toBe('1');
  });

  test("lets a script's own function take a tag that hs lacks, once", () => {
    const { hsx } = testSession();
    expect(hsx('hs::function_compile voigt V {k*x} k; hs::function voigt cget parameters')).toBe(
      'k',
    );
    expect(() => hsx('hs::function gauss copy voigt')).toThrow('exists already');
  });

  test('protects a function that a fit uses', () => {
    const { hsx, session } = testSession();
    session.state(FunctionRegistry).retain('poly_1d');
    for (const words of ['delete', 'rename other', 'configure -mode 3']) {
      expect(() => hsx(`hs::function poly_1d ${words}`)).toThrow('fit');
    }
  });

  test('keeps the parts of a composite as they were', () => {
    const script =
      'hs::function_multiply -result p 1 x const; hs::function const delete; hs::function p eval {x 2} {P0 3}';
    expect(testSession().numbers(script)).toEqual([6]);
  });

  test('changes nothing when a setting is refused', () => {
    const { hsx } = testSession();
    expect(() => hsx('hs::function poly_1d configure -name Other -mode 1')).toThrow(
      'from 2 to 256',
    );
    expect(hsx('hs::function poly_1d cget name')).toBe('Power series');
  });

  test('data_1d follows its ntuple', () => {
    const { hsx } = testSession();
    hsx(
      'set n [hs::create_ntuple 1 s F {x y}]; hs::fill_ntuple $n {2 4 0 0}; hs::function data_1d configure mode $n',
    );
    const values =
      'hs::function data_1d listeval {x {1 3}} {h_scale 1} {h_shift 0} {v_scale 1} {v_shift 0}';
    expect(hsx(values)).toBe('2.0 0.0');
    expect(hsx(`hs::fill_ntuple $n {4 2}; ${values}`)).toBe('2.0 3.0');
  });
});

test.each([
  ['hs::function guass info', 'did you mean "gauss"?'],
  ['hs::function gauss eval {x 1} {area 1}', 'no value is given for mean, sigma'],
  ['hs::function const eval {x 1} {c 1} {c 2}', 'given twice'],
  ['hs::function const eval {x 1} {c 1} {width 2}', 'no variable or parameter "width"'],
  ['hs::function const moments {x 1} {c 1}', 'expected one range'],
  ['hs::function const moments {x 0 1 5} {c -1}', 'not negative'],
  ['hs::function const cdf 1 {x 0 1 5} {c 0}', 'is 0 all over'],
  ['hs::function unity integrate {x 0 1 100000000000}', 'points'],
  ['hs::function gauss configure -parameters {a b}', 'expected 3 parameter names'],
  ['hs::function data_1d eval', 'no item has the id 0'],
  ['hs::function_compile f F {a*x + q} a', 'unknown name "q"'],
  ['hs::function_compile f F {x*y} {} 1', 'unknown name "y"'],
  ['hs::function_compile f F x int', 'cannot name a parameter'],
])('%s is refused', (script, message) => expect(() => testSession().hsx(script)).toThrow(message));
