import { Axis } from '../../../../../extension/objects/axis';
import { Histogram } from '../../../../../extension/objects/histogram';
import { Profile } from '../../../../../extension/objects/profile';
import { describe, expect, it } from 'vitest';
import { expectClose } from '../../../compute/histograms/samples';
import { hsSession } from '../hs-session';

describe('reading bins', () => {
  it('gives coordinates as centres or as lower edges', () => {
    const { numbers, failure } = hsSession(
      'set l [line {0 0}]; set p [plane 2 2 {0 0 0 0}]; set c [cube 1 2 2 {0 0 0 0}]',
    );
    expect(numbers('hs::data_to_list [hs::1d_hist_bin_coords $l]')).toEqual([0.5, 1.5]);
    expect(numbers('hs::data_to_list [hs::2d_hist_bin_coords $p X yes]')).toEqual([0, 0, 1, 1]);
    expect(numbers('hs::data_to_list [hs::3d_hist_bin_coords $c z]')).toEqual([0.5, 1.5, 0.5, 1.5]);
    expect(numbers('list [hs::bin_coord $c y 1] [hs::bin_coord $c y 1 1]')).toEqual([1.5, 1]);
    expect(failure('hs::bin_coord $p z 0')).toContain('a 2-D histogram has no z axis');
    expect(failure('hs::1d_hist_bin_value $l 2')).toContain('bins 0 to 1, but no bin 2');
    expect(failure('hs::1d_hist_range $p')).toContain('is a 2-D histogram, not a 1-D');
  });

  it('finds the first extreme in list order', () => {
    const { hsx } = hsSession('set p [plane 2 2 {3 9 9 3}]; set c [cube 2 1 2 {5 1 1 8}]');
    expect(hsx('list [hs::2d_hist_maximum $p] [hs::2d_hist_minimum $p]')).toBe(
      '{0.0 1.0 0 1 9.0} {0.0 0.0 0 0 3.0}',
    );
    expect(hsx('hs::3d_hist_minimum $c')).toBe('0.0 0.0 1.0 0 0 1 1.0');
    expect(hsx('hs::3d_hist_maximum $c')).toBe('1.0 0.0 1.0 1 0 1 8.0');
  });

  it('keeps a NaN bin as NaN, and the other nine usable', () => {
    const { bins, numbers, output, failure } = hsSession(`
      set h [line {0 1 2 3 4 5 6 7 8 9}]
      hs::1d_hist_set_bin $h 0 NaN`);
    expect(bins('[hs::copy_hist $h 0 copy T]')).toEqual([NaN, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
    expect(numbers('list [hs::1d_hist_minimum $h] [hs::1d_hist_maximum $h]')).toEqual([
      1, 1, 1, 9, 9, 9,
    ]);
    expect(numbers('lrange [hs::special_stats $h 0] 0 1')).toEqual([45, 5]);
    expect(output.stderr).toContain('NaN or infinite: 1');
    expect(failure('hs::1d_hist_percentiles $h 50')).toContain('bin 0 holds NaN');
  });

  it('selects bins by content', () => {
    const { hsx } = hsSession('set l [line {4 9 7 -2}]; set p [plane 2 2 {1 5 6 2}]');
    expect(
      hsx('list [hs::1d_select_bins $l bin 4 7 include] [hs::1d_select_bins $l coord 4 7 exclude]'),
    ).toBe('{0 2} {1.0 3.0}');
    expect(hsx('hs::2d_select_bins $p bin 5 6 include')).toBe('{0 1} {1 0}');
    expect(hsx('hs::2d_select_bins $p coord 2 6 exclude')).toBe('{0.0 0.0}');
  });

  it('gives 0 at a point outside the axes', () => {
    expect(
      hsSession('set h [line {4 9}]').numbers('lmap x {1 2 -1} {hs::1d_hist_x_value $h $x}'),
    ).toEqual([9, 0, 0]);
  });
});

describe('stored errors', () => {
  it('are absent after weighted fills, and follow the commands that set them', () => {
    const { hsx, errors, failure } = hsSession('set h [line {0 9 100}]; hs::fill_1d_hist $h 0.5 4');
    expect(hsx('list [hs::hist_error_status $h] [errors $h] [hs::hist_error_status 999]')).toBe(
      '0 {} -1',
    );
    expect(failure('hs::hist_scale_errors $h 2')).toContain('no errors to scale');
    hsx('hs::set_1d_errors $h {1 1 1} {2 2 2}; hs::hist_scale_errors $h 2');
    expect(hsx('list [hs::hist_error_status $h] [errors $h n]')).toBe('2 {4.0 4.0 4.0}');
    hsx('hs::hist_set_gauss_errors $h');
    expect([errors('$h'), errors('$h', 'n')]).toEqual([[2, 3, 10], []]);
    hsx('hs::hist_set_error_range $h 2.5 ""; hs::hist_set_error_range $h 0 4');
    expect(errors('$h')).toEqual([2.5, 3, 4]);
    expect(failure('hs::hist_set_gauss_errors [line {1 -1}]')).toContain('bin 1 holds -1');
  });

  it('swap with the contents, missing ones as zeros', () => {
    const { bins, errors } = hsSession(
      'set h [line {1 2} {3 4}]; hs::swap_data_errors $h pos; hs::swap_data_errors $h neg',
    );
    expect([bins('$h'), errors('$h'), errors('$h', 'n')]).toEqual([
      [0, 0],
      [1, 2],
      [3, 4],
    ]);
  });
});

describe('statistics', () => {
  it('of a line', () => {
    const { numbers, failure } = hsSession('set h [line {1 2 0 5}]');
    expectClose(numbers('hs::1d_hist_stats $h'), [2.625, 1.2464235]);
    expectClose(numbers('hs::1d_hist_shape $h'), [8, 2.625, 1.1659224, -0.7172063, 1.7942926]);
    expectClose(numbers('lrange [hs::1d_hist_shape $h 1] 1 2'), [2.125, 1.1659224]);
    expectClose(numbers('hs::1d_hist_percentiles $h {0 25 37.5 50 100}'), [0, 1.5, 2.5, 3.2, 4]);
    expectClose(
      numbers('hs::1d_hist_cdfvalues $h {-1 0.5 2.5 3.5 9}'),
      [0, 6.25, 37.5, 68.75, 100],
    );
    expect(failure('hs::1d_hist_percentiles $h 101')).toContain('a percentage from 0 to 100');
  });

  it('of nothing, and of one entry, are finite', () => {
    const { numbers } = hsSession('set h [line {0 0}]');
    expect(
      numbers(
        'list [hs::1d_hist_stats $h] [hs::1d_hist_percentiles $h 50] [hs::1d_hist_cdfvalues $h 1]',
      ),
    ).toEqual([0, 0, 0, 0]);
    expect(numbers('hs::1d_hist_stats [line {0 1}]')).toEqual([1.5, 0]);
  });

  it('of planes and cubes list the means first', () => {
    const { numbers } = hsSession();
    expectClose(numbers('hs::2d_hist_stats [plane 2 2 {0 1 0 1}]'), [1, 1.5, Math.SQRT1_2, 0]);
    expectClose(numbers('hs::3d_hist_stats [cube 1 2 2 {0 0 1 1}]'), [
      0.5,
      1.5,
      1,
      0,
      0,
      Math.SQRT1_2,
    ]);
  });

  it('of rows and columns come as histograms under free uids', () => {
    const { hsx, bins } = hsSession(`
      set h [plane 2 3 {1 1 2  0 4 0}]
      lassign [hs::2d_hist_percentiles Bands $h y {50 75}] median upper
      set below [hs::2d_hist_cdfvalues Bands $h x 1]`);
    expect([bins('$median'), bins('$upper'), bins('$below')]).toEqual([
      [2, 1.5],
      [2.5, 1.75],
      [100, 20, 100],
    ]);
    expect(hsx('list [hs::uid $below] [hs::title $upper] [hs::1d_hist_labels $upper]')).toBe(
      '3 {y percentile 75 of "plane"} {x y}',
    );
  });

  it('of the contents themselves can leave out zeros', () => {
    const { numbers, bins, failure, hsx } = hsSession('set h [plane 3 2 {16 0 2 1 8 4}]');
    expectClose(numbers('hs::special_stats $h 1'), [31, 6.2, 6.0991802, 1, 1.5, 4, 12, 16]);
    expect(numbers('hs::special_percentiles $h 0 {0 50 90}')).toEqual([0, 3, 12]);
    hsx('set s [line {0 0 0}]; hs::stats_histogram $h 0 $s; hs::stats_histogram $h 1 $s 0.5');
    expect(bins('$s')).toEqual([1, 1.5, 1.5]);
    expect(failure('hs::special_stats [line {0 0}] 1')).toContain('no bin is left');
  });

  it.each(['-999 0', '7 7 7', '1e20 1e20', '0 1 1 1.001 1.002 1.003 1e9'])(
    'choose bins that show all of %s',
    (values) => {
      const { numbers, bins } = hsSession(
        `set a [hs::adaptive_stats_histogram [line {${values}}] 0 1 t A]`,
      );
      expect(numbers('hs::1d_hist_overflows $a')).toEqual([0, 0]);
      expect(bins('$a').reduce((sum, count) => sum + count)).toBe(values.split(' ').length);
    },
  );

  it("choose the width by Scott's rule", () => {
    // The quartiles are 4 apart, so the width is 3.49 × 0.7413 × 4 / ∛8 × 0.1 = 0.5176.
    const { numbers } = hsSession(
      'set a [hs::adaptive_stats_histogram [line {1 2 3 4 5 6 7 8}] 0 1 t A 0.1]',
    );
    expectClose(numbers('list [hs::1d_hist_range $a] [hs::hist_num_bins $a]'), [0.65, 8.35, 15]);
  });
});

describe('linear fits', () => {
  it('weigh a line by its errors, or estimate them from the scatter', () => {
    const { numbers } = hsSession('set h [line {1 0 4 0} {1 1 1 0}]');
    const correlation = -1.5 / Math.sqrt(1.5 ** 2 + 2 / 3);
    expectClose(numbers('hs::1d_linear_fit $h 0 1'), [
      1.5,
      -7 / 12,
      Math.SQRT1_2,
      Math.sqrt(35 / 24),
      correlation,
      25 / 6,
      1,
    ]);
    expectClose(numbers('lrange [hs::1d_linear_fit $h 0] 0 2'), [
      0.1,
      1.05,
      Math.sqrt(10.7 / 2 / 5),
    ]);
    expectClose(numbers('lrange [hs::1d_linear_fit $h 1] 0 1'), [1.5, 0.25]);
  });

  it('find a plane', () => {
    const fit = hsSession().numbers('hs::2d_linear_fit [plane 2 2 {1 4 3 6} {1 1 1 1}] 0 1');
    expectClose(fit, [2, 3, -1.5, 1, 1, 1.5, 0, -2 / 3, -2 / 3, 0, 1]);
  });
});

describe('objects from elsewhere', () => {
  it('integrate with the width of each variable bin', () => {
    const { store, numbers } = hsSession();
    const histogram = new Histogram([Axis.variable([0, 1, 4]), Axis.regular(1, 0, 2)]);
    histogram.contents.set([5, -2]);
    const { id } = store.addAt('h', histogram);
    expect(
      numbers(`lmap norm {integral l1_norm l2_norm bin_width} {hs::hist_$norm ${id}}`),
    ).toEqual([-2, 22, 74, 4]);
  });

  it('read a profile as its means, follow its fills, and refuse to write to it', () => {
    const { store, bins, errors, failure, hsx } = hsSession();
    const profile = new Profile([Axis.regular(2, 0, 2)]);
    const id = String(store.addAt('p', profile).id);
    profile.fill([0.5], 1);
    expect(bins(id)).toEqual([1, 0]);
    profile.fill([0.5], 5);
    expectClose([...bins(id), ...errors(id)], [3, 0, Math.SQRT2, 0]);
    expect(failure(`hs::fill_1d_hist ${id} 0.5 1`)).toContain(
      'is a 1-D profile, not a 1-D histogram',
    );
    expect(hsx(`hs::reset ${id}; hs::item_properties ${id}`)).toBe('0 home p HS_1D_HISTOGRAM');
    expect(bins(id)).toEqual([0, 0]);
  });
});
