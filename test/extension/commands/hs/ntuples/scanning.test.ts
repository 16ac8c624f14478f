import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MIXED_TYPES, ntupleSession } from '../ntuple-session';

const SET_UP = 'set n [ntuple {ev amp} {1 4.5  1 9  2 0.5  2 7  3 0.1}]';

test('the Tcl and the C forms agree', () => {
  const { hsx, cells, bins } = ntupleSession();
  const value = fc.integer({ min: -40, max: 40 }).map((quarters) => quarters / 4);
  const agree = fc.property(fc.array(fc.tuple(value, value)), value, (rows, limit) => {
    const [tcl, c] = [`{expr {$x > ${limit}}}`, `{x > ${limit}}`];
    const passing = rows.filter(([x]) => x > limit);
    hsx(`set n [ntuple {x y} {${rows.flat().join(' ')}}]`);
    const filtered = { x: passing.map(([x]) => x), y: passing.map(([, y]) => y) };
    expect(cells(`hs::ntuple_filter $n 0 t T ${tcl}`)).toEqual(filtered);
    expect(cells(`hs::ntuple_c_filter $n 0 t T ${c}`)).toEqual(filtered);
    expect(hsx(`hs::ntuple_c_count $n ${c}`)).toBe(String(passing.length));
    const extended = { ...filtered, s: passing.map(([x, y]) => x + y) };
    expect(cells(`hs::ntuple_add_variables $n 0 t T ${tcl} s {expr {$x + $y}}`)).toEqual(extended);
    expect(cells(`hs::ntuple_c_add_variables $n 0 t T ${c} s {x + y}`)).toEqual(extended);
    hsx(`set g [line {0 0 0 0}]; hs::ntuple_project $n $g ${tcl} {set y} {set x}
      set h [line {0 0 0 0}]; hs::ntuple_c_project $n $h ${c} y x`);
    expect(bins('$g')).toEqual(bins('$h'));
    expect(hsx('hs::1d_hist_overflows $g')).toBe(hsx('hs::1d_hist_overflows $h'));
  });
  fc.assert(agree, { seed: 11, numRuns: 25 });
});

test('projections add to histograms and ntuples, even to their own source', () => {
  const { hsx, bins, cells } = ntupleSession(`${SET_UP}; set h [plane 2 2 {1 1 1 1}]`);
  hsx('hs::ntuple_project $n $h {expr {$amp < 1}} {expr 5} {expr {$ev - 2}} {set amp}');
  expect(bins('$h')).toEqual([6, 1, 6, 1]);
  hsx(
    'hs::ntuple_c_project $n $n {ev == 3} -ev amp*10; hs::ntuple_project $n $n {expr {$ev < 0}} {expr 0} {set amp}',
  );
  expect(cells('set n')).toEqual({ ev: [1, 1, 2, 2, 3, -3, 0], amp: [4.5, 9, 0.5, 7, 0.1, 1, 1] });
});

test('Tcl scripts see text and vectors, and leave the variables of the caller alone', () => {
  const { hsx, cells } = ntupleSession('set name mine');
  const made = cells(
    'hs::ntuple_add_variables $mixed 0 t T {string match D* $name} n {llength $bands}',
  );
  expect(made.n).toEqual([0, 3]);
  expect(hsx('set name')).toBe('mine');
});

test('C filters keep the types of a table, and a row once however many elements pass', () => {
  const { hsx, cells, types, table } = ntupleSession();
  expect(cells('set f [hs::ntuple_c_filter $mixed 0 t T {bands > 3}]').name).toEqual(['Deneb']);
  expect(types('set f')).toEqual(MIXED_TYPES);
  expect(
    hsx('list [hs::ntuple_c_search $mixed {bands > 0}] [hs::ntuple_c_count $mixed {bands > 0}]'),
  ).toBe('{0 2 3} 3');
  expect(table('hs::ntuple_c_add_variables $mixed 0 t T 1 twice 2*flux').columns[0]).toBe(
    table('set mixed').columns[0],
  );
});

test('a blank in a name is refused only in an ntuple that has a uid', () => {
  const { hsx, failure } = ntupleSession('set n [ntuple {{two words} ok} {1 2}]');
  expect(hsx('flat [hs::ntuple_c_filter $n 0 t T ok]')).toBe('1.0 2.0');
  expect(failure('hs::ntuple_c_filter [hs::copy_hist $n 1 t T] 0 t T ok')).toContain(
    '"two words" has no valid C name',
  );
});

test('searches keep the first or the last of equal rows', () => {
  const { hsx } = ntupleSession(SET_UP);
  expect(hsx('hs::ntuple_c_search -unique ev $n 1')).toBe('0 2 4');
  expect(hsx('hs::ntuple_c_search $n 1 -unique ev -reverse 1')).toBe('1 3 4');
  expect(
    hsx('hs::ntuple_c_count $n -unique {band {ev > 1}} {amp > 0.2} -eval {int band = amp > 1;}'),
  ).toBe('3');
  expect(hsx('hs::ntuple_c_count -eval {no C at all} $n 1')).toBe('5');
});

test('C code can print, include functions and compare with floats', () => {
  const { hsx, output } = ntupleSession(SET_UP);
  expect(hsx('hs::ntuple_c_search $n {amp == 0.1f}')).toBe('4');
  hsx(
    'hs::ntuple_c_stats $n {odd(ev)} amp -include {int odd(int k) {return k & 1;}} -eval {printf("%g;", amp);}',
  );
  expect(output.stdout).toBe('4.5;9;0.1;');
});

test('replaced columns go into a new ntuple, or by name into an old one', () => {
  const { hsx, cells } = ntupleSession(`${SET_UP}; set old [hs::create_ntuple 7 t T {amp next}]`);
  const expected = { next: [3, 3], amp: [0.5, 7] };
  expect(cells('hs::ntuple_c_replace_variables $n 0 t T {ev == 2} ev next ev+1')).toEqual(expected);
  expect(
    cells('hs::ntuple_c_replace_variables -project 1 $n 7 t T {ev == 2} ev next ev+1'),
  ).toEqual(expected);
  expect(hsx('flat $old')).toBe('0.5 3.0 7.0 3.0');
});

test('adaptive bins hold every weight, and widen with the multiplier', () => {
  const { hsx, bins, numbers } = ntupleSession('set n [ntuple x [hs::gauss_random 0 1 1000]]');
  hsx(
    'set a [hs::adaptive_c_project $n 0 t T 1 2 x]; set b [hs::adaptive_c_project $n 0 t T 1 1 x 3]',
  );
  expect(bins('$a').reduce((sum, content) => sum + content)).toBe(2000);
  const [narrow, wide] = numbers('list [hs::hist_bin_width $a] [hs::hist_bin_width $b]');
  expect(narrow).toBeCloseTo(0.349, 1);
  expect(wide / narrow).toBeGreaterThan(2.5);
});

test.each([
  ['hs::ntuple_project $n $h {expr 1} {expr 1} {expr {1 / int($ev - 3)}}', 'divide by zero'],
  ['hs::ntuple_project $n $h {expr 1} {expr 1} {list a}', 'expression 1: expected a number'],
  ['hs::ntuple_project $n $h {list maybe} {expr 1} {expr 1}', 'filter: expected a boolean'],
  ['hs::ntuple_c_project $n $h 1 amp', '2 expressions must follow the filter, not 1'],
  ['hs::ntuple_c_count -uniqe ev $n 1', 'unknown option "-uniqe"'],
  ['hs::ntuple_c_count $n 1 -unique', 'needs a value'],
  ['hs::ntuple_c_add_variables $n 0 t T 1 amp 1', 'named "amp"'],
  ['hs::ntuple_c_replace_variables $n 0 t T 1 ev a 1 ev b 2', 'replaced twice'],
  ['hs::ntuple_c_replace_variables -project 1 $n 9 t T 1', 'has no uid 9'],
  ['hs::adaptive_c_project $n 0 t T 1 -1 amp', 'must not be negative'],
  ['hs::adaptive_c_project $n 0 t T 0 1 amp', 'no row passes'],
])('%s is refused', (script, cause) => {
  const { failure, bins } = ntupleSession(`${SET_UP}; set h [line {0 0}]`);
  expect(failure(script)).toContain(cause);
  expect(bins('$h')).toEqual([0, 0]);
});
