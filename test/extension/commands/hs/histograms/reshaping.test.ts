import { describe, expect, it } from 'vitest';
import { expectClose } from '../../../compute/histograms/samples';
import { hsSession } from '../hs-session';

const CUBE =
  'set c [cube 2 2 3 {111 112 113 121 122 123 211 212 213 221 222 223} {1 2 3 4 5 6 7 8 9 10 11 12}]';

describe('slices', () => {
  it('take planes and lines with their errors and labels', () => {
    const { hsx, bins, errors } = hsSession(`${CUBE}
      set p [hs::slice_histogram 1 p S $c y 1 "" 0]
      set l [hs::slice_histogram 2 l S $c z 2 x 0]`);
    expect([bins('$p'), bins('$l'), errors('$l')]).toEqual([
      [121, 122, 123, 221, 222, 223],
      [113, 123],
      [3, 6],
    ]);
    expect(hsx('hs::2d_hist_labels $p')).toBe('x z n');
    expect(hsx('lmap each [hs::slice_contents $c {p n d} x 1 z 0] {hs::data_to_list $each}')).toBe(
      '{7.0 10.0} {} {211.0 221.0}',
    );
  });

  it('refill by bin or by coordinate, nudged up and kept on the axis', () => {
    const { numbers, failure } = hsSession(`${CUBE}; set l [line {0 0}]`);
    expect(numbers('hs::fill_hist_slice $l $c x 1 z 1; bins $l')).toEqual([212, 222]);
    expect(numbers('hs::fill_slice $l $c x -5 z 0.995; bins $l')).toEqual([112, 122]);
    expect(numbers('hs::fill_slice $l $c x Inf z 0.98; bins $l')).toEqual([211, 221]);
    expect(failure('hs::fill_hist_slice $l $c x 0 y 0')).toContain('has 2 bins, but needs 3');
    expect(failure('hs::fill_hist_slice $l $c x 0 x 1')).toContain('x axis is named twice');
    expect(failure('hs::fill_hist_slice $l $c x 0 y')).toContain('axis2 needs a place');
    expect(failure('hs::slice_histogram 1 s S $l x 0')).toContain('no axis left');
  });
});

describe('projections', () => {
  const SIGMA = 0.7413011;

  it.each([
    ['sum', 0, 31, 0],
    ['mean', 1, 6.2, 6.0991802],
    ['stdev', 1, 6.0991802, 0],
    ['min', 0, 0, 0],
    ['min', 1, 1, 0],
    ['max', 0, 16, 0],
    ['median', 0, 3, 7 * SIGMA],
    ['range', 1, 10.5 * SIGMA, 0],
  ])('of type %s, zeros suppressed: %i', (type, suppressed, value, error) => {
    const { bins, errors } = hsSession(
      `set p [hs::project_2d_histogram 1 p P [plane 1 6 {4 0 16 1 8 2}] x ${type} ${suppressed}]`,
    );
    expectClose([...bins('$p'), ...errors('$p')], [value, error]);
  });

  it('place the median of a symmetric row at its mean, in the units of the removed axis', () => {
    const { hsx, bins } = hsSession(`
      set c [hs::create_3d_hist 1 c P x y z n 3 1 1 10 16 0 1 -9 0]
      block $c {1 2 1}
      proc onto {c type} {hs::project_3d_histogram 0 p P $c z y $type 0}`);
    const values = ['distmean', 'distmedian', 'diststdev', 'distrange'].flatMap((type) =>
      bins(`[onto $c ${type}]`),
    );
    expectClose(values, [13, 13, Math.sqrt(3.2), 2 * SIGMA]);
    expect(hsx('hs::2d_hist_labels [onto $c distmean]')).toBe('y z x');
  });

  it('go from a cube onto one axis, unless they are of coordinates', () => {
    const { bins, failure } = hsSession(CUBE);
    expect(bins('[hs::project_3d_histogram 1 p P $c "" z max 0]')).toEqual([221, 222, 223]);
    expect(failure('hs::project_3d_histogram 2 p P $c x "" distmean 0')).toContain(
      'exactly one axis',
    );
    expect(failure('hs::project_3d_histogram 2 p P $c "" "" sum 0')).toContain('must remain');
  });

  it('leave nothing behind when stopped', () => {
    const { failure, stopAfter, store } = hsSession(
      'set h [hs::create_2d_hist 1 h P x y n 500 2 0 1 0 1]',
    );
    stopAfter(100);
    expect(failure('hs::project_2d_histogram 2 p P $h x median 0')).toBe('stopped');
    expect(store.items()).toHaveLength(1);
  });
});

describe('parts', () => {
  it('are cut along any axis and joined again', () => {
    const { bins, numbers, failure } = hsSession(`${CUBE}
      set low [hs::3d_hist_subrange 1 a S $c z 0 0]
      set high [hs::3d_hist_subrange 2 b S $c Z 1 2]`);
    expect(bins('$low')).toEqual([111, 121, 211, 221]);
    expect(bins('[hs::concat_histograms 3 c S $high $low]')).toEqual(bins('$c'));
    expect(bins('[hs::2d_hist_subrange 4 d S [plane 2 2 {1 2 3 4}] y 1 1]')).toEqual([2, 4]);
    expect(numbers('hs::1d_hist_range [hs::1d_hist_subrange 5 e S [line {1 2 3}] 1 2]')).toEqual([
      1, 3,
    ]);
    expect(failure('hs::1d_hist_subrange 6 f S [line {1 2 3}] 2 1')).toContain('comes after');
    expect(failure('hs::concat_histograms 6 f S $low $c')).toContain('do not join');
    expect(failure('hs::concat_histograms 6 f S [line 1] [line 1 1]')).toContain(
      'same kinds of errors',
    );
  });

  it('rotate in place, and transpose', () => {
    const { bins, errors, failure } = hsSession(`
      set l [line {1 2 3} {4 5 6}]
      hs::1d_rotate_bins $l $l -4
      set p [plane 2 3 {1 2 3 4 5 6}]
      hs::2d_rotate_bins $p $p 1 y`);
    expect([bins('$l'), errors('$l'), bins('$p')]).toEqual([
      [2, 3, 1],
      [5, 6, 4],
      [3, 1, 2, 6, 4, 5],
    ]);
    expect(bins('[hs::transpose_histogram 1 t S $p]')).toEqual([3, 6, 1, 4, 2, 5]);
    expect(failure('hs::2d_rotate_bins $p [hs::id 1 S] 1 x')).toContain(
      'has 3 × 2 bins, but needs 2 × 3',
    );
  });
});
