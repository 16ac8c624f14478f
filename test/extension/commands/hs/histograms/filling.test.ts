import { describe, expect, it } from 'vitest';
import { hsSession } from '../hs-session';

describe('booking', () => {
  it('reads its arguments in the order of each form', () => {
    const { hsx } = hsSession(`
      set a [hs::create_1d_hist 1 a A t n 4 -1 1]
      set b [hs::create_2d_hist 2 b A u v n 2 3 0 1 10 16]
      set c [hs::create_3d_hist 3 c A u v w n 2 3 4 0 1 10 16 -8 0]
      set d [hs::create_histogram 4 d A n u 0 1 2 v 10 16 3 w -8 0 4]
      set e [hs::duplicate_axes $d 5 e A]
      proc axes {n h} {lmap what {labels num_bins range} {hs::\${n}d_hist_$what $h}}`);
    expect(hsx('axes 1 $a')).toBe('{t n} 4 {-1.0 1.0}');
    expect(hsx('axes 2 $b')).toBe('{u v n} {2 3} {0.0 1.0 10.0 16.0}');
    for (const id of ['$c', '$d', '$e']) {
      expect(hsx(`axes 3 ${id}`)).toBe('{u v w n} {2 3 4} {0.0 1.0 10.0 16.0 -8.0 0.0}');
    }
    expect(hsx('list [hs::hist_num_bins $c] [hs::hist_bin_width $c]')).toBe('24 2.0');
  });

  it('swaps reversed limits, with a warning', () => {
    const { numbers, output } = hsSession();
    expect(numbers('hs::1d_hist_range [hs::create_1d_hist 1 t A x n 2 5 1]')).toEqual([1, 5]);
    expect(output.stderr).toContain('swapped');
  });

  it.each([
    ['hs::create_1d_hist 1 t A x n 0 0 1', 'x_bins: expected at least 1'],
    ['hs::create_1d_hist 1 t A x n 2 0 Inf', 'x_max: expected a finite number'],
    ['hs::create_2d_hist 1 t A x y n 2 2 0 1 3 3', 'the y axis has no width'],
    ['hs::create_2d_hist 1 t A x y n 90000000 90000000 0 1 0 1', 'more than the limit'],
    ['hs::create_histogram 1 t A n x 0 1 2 y 0 1', 'the y axis needs'],
  ])('refuses %s and leaves nothing', (script, cause) => {
    const { failure, store } = hsSession();
    expect(failure(script)).toContain(cause);
    expect([store.items(), store.hasFolder('/A')]).toEqual([[], false]);
  });
});

describe('filling', () => {
  it('puts each integer from 0 to 99 in its own bin of a hundred', () => {
    const { bins, numbers } = hsSession(`
      set h [hs::create_1d_hist 1 t A x n 100 0 100]
      for {set i 0} {$i <= 100} {incr i} {hs::fill_1d_hist $h $i 1}`);
    expect(bins('$h')).toEqual(Array(100).fill(1));
    expect(numbers('hs::1d_hist_overflows $h')).toEqual([0, 1]);
    expect(numbers('lmap x {29 57 58 100 -0.1 NaN} {hs::bin_number $h x $x}')).toEqual([
      29, 57, 58, -1, -1, -1,
    ]);
  });

  it('puts every lower edge that it reports, as a double or as a float, in its own bin', () => {
    const { bins } = hsSession(`
      set h [hs::create_1d_hist 1 t A x n 30 -1.3 1.7]
      hs::fill_histogram $h [hs::1d_hist_bin_coords $h 1]
      for {set i 0} {$i < 30} {incr i} {hs::fill_1d_hist $h [hs::bin_coord $h x $i 1] 10}`);
    expect(bins('$h')).toEqual(Array(30).fill(11));
  });

  it('counts NaN and infinite coordinates', () => {
    const { numbers, store } = hsSession(`
      set h [hs::create_1d_hist 1 t A x n 1 0 1]
      hs::fill_histogram $h {NaN Inf -Inf 0.5} 2`);
    expect(numbers('list [bins $h] [hs::1d_hist_overflows $h] [hs::num_entries $h]')).toEqual([
      2, 2, 2, 4,
    ]);
    expect(store.items()[0].object).toMatchObject({ invalidEntries: 1, infiniteEntries: 2 });
  });

  it('lists bins with the last axis running fastest', () => {
    const { bins, numbers, failure } = hsSession(`
      set p [hs::create_2d_hist 1 t A x y n 2 3 0 2 0 3]
      hs::fill_2d_hist $p 0.5 1.5 7
      hs::fill_histogram $p [hs::list_to_data {1.5 0.5}]
      set c [cube 2 2 2 {0 1 2 3 4 5 6 7}]
      hs::fill_3d_hist $c 1 0 0 10`);
    expect(bins('$p')).toEqual([0, 7, 0, 1, 0, 0]);
    expect(numbers('list [hs::2d_hist_bin_value $p 0 1] [hs::2d_hist_xy_value $p 1.9 0]')).toEqual([
      7, 1,
    ]);
    expect(
      numbers('list [hs::3d_hist_bin_value $c 0 1 1] [hs::3d_hist_xyz_value $c 1.5 0.5 0.5]'),
    ).toEqual([3, 14]);
    expect(failure('hs::fill_histogram $p {1 1 1}')).toContain('whole 2-D points');
  });

  it('replaces contents by a block, keeps the errors and clears the overflows', () => {
    const { numbers, errors, failure, bins } = hsSession(`
      set h [line {1 2} {3 4} {5 6}]
      hs::1d_hist_set_overflows $h 7 8`);
    expect(failure('hs::1d_hist_block_fill $h {9 9} {1 1} {1}')).toContain(
      'neg_errors: expected 2 values',
    );
    expect([bins('$h'), errors('$h'), numbers('hs::1d_hist_overflows $h')]).toEqual([
      [1, 2],
      [3, 4],
      [7, 8],
    ]);
    expect(
      numbers('block $h {9 9}; list [errors $h n] [hs::1d_hist_overflows $h] [hs::num_entries $h]'),
    ).toEqual([5, 6, 0, 0, 2]);
  });

  it('takes a matrix by rows of y, with its own negative errors', () => {
    const { bins, errors, failure } = hsSession(`
      set h [plane 3 2 {0 0 0 0 0 0}]
      hs::2d_fill_from_matrix $h {{1 2 3} {4 5 6}} {{1 1 1} {2 2 2}} {{7 8 9} {0 0 0}}`);
    expect([bins('$h'), errors('$h'), errors('$h', 'n')]).toEqual([
      [1, 4, 2, 5, 3, 6],
      [1, 2, 1, 2, 1, 2],
      [7, 0, 8, 0, 9, 0],
    ]);
    expect(failure('hs::2d_fill_from_matrix $h {{1 2 3} {4 5}}')).toContain('2 rows of 3');
  });
});

describe.each([
  [1, 'line {0 0}', '1', '2'],
  [2, 'plane 1 2 {0 0}', '0 1', '1 0'],
  [3, 'cube 1 1 2 {0 0}', '0 0 1', '0 0 -1'],
])('in %i dimensions', (dimension, make, secondBin, noBin) => {
  it('sets one bin and its errors, and passes over a bin that is not there', () => {
    const { bins, errors } = hsSession(`
      set h [${make}]
      hs::${dimension}d_hist_set_bin $h ${secondBin} 5
      hs::${dimension}d_hist_set_bin_errors $h ${secondBin} 2
      hs::${dimension}d_hist_set_bin_errors $h ${secondBin} "" 3
      hs::${dimension}d_hist_set_bin $h ${noBin} 9
      hs::${dimension}d_hist_set_bin_errors $h ${noBin} 9 9`);
    expect([bins('$h'), errors('$h'), errors('$h', 'N')]).toEqual([
      [0, 5],
      [0, 2],
      [0, 3],
    ]);
  });

  it('sets negative errors alone once there are positive ones', () => {
    const { hsx, errors, failure } = hsSession(`set h [${make}]`);
    const setErrors = `hs::set_${dimension}d_errors $h`;
    expect(failure(`${setErrors} "" {3 4}`)).toContain('needs positive errors');
    hsx(`${setErrors} {1 2}; ${setErrors} "" {3 4}`);
    expect([errors('$h'), errors('$h', 'n')]).toEqual([
      [1, 2],
      [3, 4],
    ]);
  });
});

describe('strided writes', () => {
  it('walk the list order, either way, until they leave the histogram', () => {
    const { bins, errors } = hsSession(`
      set h [cube 2 1 3 {0 0 0 0 0 0}]
      hs::hist_set_slice $h 1 3 {5 6 7}
      hs::hist_set_slice $h 6 -1 {9 9}
      hs::hist_set_slice_errors $h 3 -2 {1 2 3}
      hs::hist_set_slice_errors $h 5 1 "" 4`);
    expect([bins('$h'), errors('$h'), errors('$h', 'n')]).toEqual([
      [0, 5, 0, 0, 6, 0],
      [0, 2, 0, 1, 0, 0],
      [0, 0, 0, 0, 0, 4],
    ]);
  });
});

describe('overflows', () => {
  it('of a plane run from the top left, downwards', () => {
    const { numbers, failure } = hsSession(`
      set h [plane 1 1 0]
      hs::2d_hist_set_overflows $h {10 20 30 40 50 60 70 80 90}
      hs::fill_2d_hist $h -1 5 1
      hs::fill_2d_hist $h 0.5 -1 2`);
    expect(numbers('hs::2d_hist_overflows $h')).toEqual([11, 20, 30, 40, 0, 62, 70, 80, 90]);
    expect(failure('hs::2d_hist_set_overflows $h {1 2}')).toContain('expected 9 values');
  });

  it("of a cube go through an array of the caller's", () => {
    const { numbers, failure } = hsSession(`
      set h [cube 1 1 1 0]
      proc cell {h key} {hs::3d_hist_overflows $h local; return $local($key)}
      hs::3d_hist_overflows $h around
      set around(0,1,2) 10
      hs::3d_hist_set_overflows $h around
      hs::fill_3d_hist $h -1 0.5 9 1`);
    expect(failure('unset around(2,2,2); hs::3d_hist_set_overflows $h around')).toContain(
      'around(2,2,2) is not set',
    );
    expect(numbers('list [cell $h 0,1,2] [cell $h 2,1,0] [info exists local]')).toEqual([11, 0, 0]);
  });
});
