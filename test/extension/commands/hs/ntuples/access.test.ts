import { expect, test } from 'vitest';
import { MIXED_TYPES, ntupleSession } from '../ntuple-session';

const SET_UP = 'set n [ntuple {px py q} {1 2 3 4 5 6}]';

test('rows, columns, cells and names are read back', () => {
  const { hsx, numbers } = ntupleSession(SET_UP);
  expect(numbers('flat $n')).toEqual([1, 2, 3, 4, 5, 6]);
  expect(numbers('hs::data_to_list [hs::row_contents $n 1]')).toEqual([4, 5, 6]);
  expect(numbers('hs::data_to_list [hs::column_contents $n 1]')).toEqual([2, 5]);
  expect(hsx('list [hs::ntuple_value $n 1 2] [hs::ntuple_value 999 0 0]')).toBe('6.0 -1.0');
  expect(hsx('list [hs::num_variables $n] [hs::ntuple_variable_list $n p?]')).toBe('3 {px py}');
  expect(
    hsx('list [hs::variable_name $n 2] [hs::variable_index $n py] [hs::variable_index $n Q]'),
  ).toBe('q 1 -1');
});

test('cells of every kind are read, long integers exactly', () => {
  const { hsx } = ntupleSession();
  expect(hsx('lmap c {0 1 2 3 4} {hs::ntuple_value $mixed 0 $c}')).toBe(
    'Vega 1152921504606846977 3.0 1.5 {1.0 2.0}',
  );
  expect(hsx('hs::ntuple_value $mixed 1 2')).toBe('NaN');
});

test('filling adds rows, and a block fill replaces them', () => {
  const { numbers } = ntupleSession(SET_UP);
  expect(numbers('flat [hs::fill_ntuple $n [hs::list_to_data {7 8 9}]]')).toEqual([
    1, 2, 3, 4, 5, 6, 7, 8, 9,
  ]);
  expect(numbers('hs::ntuple_block_fill $n {9 8 7}; flat $n')).toEqual([9, 8, 7]);
  expect(
    numbers(
      'hs::fill_ntuple $n [lrepeat 70000 1 2 3]; hs::fill_ntuple $n {0 0 5}; hs::column_stats $n 2 0',
    )[0],
  ).toBe(210012);
});

test('ntuples that share columns change apart', () => {
  const { hsx, cells } = ntupleSession(SET_UP);
  hsx(`set a [hs::ntuple_subset 0 t T $n px]
    set b [hs::add_filled_columns $n 0 t T w {7 8} v [hs::list_to_data {0 1}]]
    hs::fill_ntuple $n {0 0 0}
    hs::fill_ntuple $a 9
    hs::replace_column_contents $n 1 {10 20 30}`);
  expect(cells('set n')).toEqual({ px: [1, 4, 0], py: [10, 20, 30], q: [3, 6, 0] });
  expect(cells('set a')).toEqual({ px: [1, 4, 9] });
  expect(cells('set b')).toEqual({ px: [1, 4], py: [2, 5], q: [3, 6], w: [7, 8], v: [0, 1] });
});

test('typed columns keep their type, and refuse what they cannot hold', () => {
  const { hsx, cells, types, failure } = ntupleSession(
    'set n [hs::ntuple_subset 0 t T $mixed {hits flux}]',
  );
  expect(failure('hs::fill_ntuple $n {1 1 40000 1}')).toContain(
    '40000 does not fit column "hits", which holds int16',
  );
  expect(failure('hs::replace_column_contents $n 0 {1 2 3 4.5}')).toContain('4.5 does not fit');
  hsx('hs::replace_column_contents $n 0 {1 2 NaN 4}; hs::fill_ntuple $n {5 6}');
  expect(cells('set n').hits).toEqual([1, 2, undefined, 4, 5]);
  expect(types('set n')).toEqual(['int16', 'float32']);
  expect(types('set e [hs::duplicate_ntuple_header $mixed 0 t T]')).toEqual(MIXED_TYPES);
  expect(hsx('hs::num_entries $e')).toBe('0');
});

test('columns are summed into an ntuple, which may be one of the terms', () => {
  const { numbers } = ntupleSession(`${SET_UP}; set s [ntuple s {100 200}]`);
  expect(numbers('hs::sum_ntuple_columns $s $n 0 $n 2 $s 0; flat $s')).toEqual([104, 210]);
});

test('the bins of a histogram are added as rows, with y running fastest', () => {
  const { numbers } = ntupleSession('set n [ntuple {x y v p m} {9 9 9 9 9}]');
  expect(numbers('hs::ntuple_histo_fill $n [plane 1 2 {5 6} {1 2}]; flat $n')).toEqual([
    9, 9, 9, 9, 9, 0.5, 0.5, 5, 1, 0, 0.5, 1.5, 6, 2, 0,
  ]);
});

test('bits are counted, in long integers too', () => {
  const { bins } = ntupleSession('set n [ntuple f {1 5 2147483648 NaN}]');
  const setBits = (counts: number[]) =>
    Object.fromEntries([...counts.entries()].filter(([, count]) => count));
  expect(setBits(bins('[hs::ntuple_bit_histo 0 t T $n f]'))).toEqual({ 0: 2, 2: 1, 31: 1 });
  expect(setBits(bins('[hs::ntuple_bit_histo 0 t T $mixed id]'))).toEqual({
    0: 3,
    1: 1,
    2: 1,
    60: 3,
  });
});

test.each([
  ['hs::create_ntuple 0 t T {a a}', 'two columns would be named "a"'],
  ['hs::create_ntuple 0 t T {}', 'at least one column'],
  ['hs::fill_ntuple $n {1 2 3 4}', '4 numbers do not make whole rows of 3'],
  ['hs::ntuple_block_fill $n {1}', 'whole rows'],
  ['hs::fill_ntuple $mixed {1 2 3 4 5}', 'column "name" holds string'],
  ['hs::ntuple_contents $mixed', 'column "name" holds string'],
  ['hs::row_contents $n 2', 'no row 2'],
  ['hs::column_contents $n 3', 'no column 3'],
  ['hs::replace_column_contents $n 0 {1}', 'needs 2 values, not 1'],
  ['hs::add_filled_columns $n 0 t T w', 'a name and values'],
  ['hs::add_filled_columns $n 0 t T q {1 2}', 'named "q"'],
  ['hs::sum_ntuple_columns $n $n 0', 'must have 1 column'],
  ['hs::sum_ntuple_columns [ntuple s {}] $n 0 $mixed 2', 'has 4 rows, not 2'],
  ['hs::ntuple_histo_fill $n [cube 1 1 1 {1}]', '4 to 6 columns are needed, not 3'],
])('%s is refused', (script, cause) => {
  const { failure, numbers } = ntupleSession(SET_UP);
  expect(failure(script)).toContain(cause);
  expect(numbers('flat $n')).toEqual([1, 2, 3, 4, 5, 6]);
});
