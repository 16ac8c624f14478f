import { describe, expect, it } from 'vitest';
import { expectClose } from '../../../compute/histograms/samples';
import { hsSession } from '../hs-session';

const OPERANDS = 'set a [line {6 8} {3 1}]; set b [line {2 0} {4 2}]';

describe('arithmetic', () => {
  it.each([
    ['sum_histograms 1 t A $a $b 1 -1', [4, 8, 5, Math.sqrt(5)]],
    ['sum_histograms 1 t A 0 $b 9 2', [4, 0, 8, 4]],
    ['sum_histograms 1 t A $a 999 2 0', [12, 16, 6, 2]],
    ['sum_histograms 1 t A $a $b 0 0', [0, 0, 0, 0]],
    ['multiply_histograms 1 t A $a $b 0.5', [6, 0, Math.hypot(3, 12), 8]],
    ['multiply_histograms 1 t A 0 $a -2', [-12, -16, 6, 2]],
    ['divide_histograms 1 t A $a $b 2', [6, 16, Math.hypot(3, 12), 0]],
    ['1d_hist_derivative 1 t A $a', [2, Math.sqrt(10)]],
  ])('%s', (call, expected) => {
    expectClose(
      hsSession(OPERANDS).numbers(`set r [hs::${call}]; list [bins $r] [errors $r]`),
      expected,
    );
  });

  it('says what does not fit', () => {
    const { failure } = hsSession(OPERANDS);
    expect(failure('hs::sum_histograms 1 t A $a [line {1 2 3}] 1 1')).toContain(
      '2 bins from 0 to 2 against 3 bins from 0 to 3',
    );
    expect(failure('hs::sum_histograms 1 t A 0 0 1 1')).toContain('cannot both be 0');
    expect(failure('hs::multiply_histograms 1 t A $a 999 1')).toContain(
      'id2: no item has the id 999',
    );
    expect(failure('hs::hist_scale_data $a 0')).toContain('other than 0');
  });

  it('scales contents and overflows, but not stored errors', () => {
    const { numbers } = hsSession(
      `${OPERANDS}; hs::1d_hist_set_overflows $a 1 2; hs::hist_scale_data $a 3`,
    );
    expect(numbers('list [bins $a] [errors $a] [hs::1d_hist_overflows $a]')).toEqual([
      18, 24, 3, 1, 3, 6,
    ]);
  });

  it('weighs rows with their errors, which stay positive', () => {
    const { bins, errors } = hsSession(
      'set p [plane 2 2 {1 2 3 4} {1 1 1 1}]; hs::2d_hist_apply_weights $p [line {2 -1}] x',
    );
    expect([bins('$p'), errors('$p')]).toEqual([
      [2, 4, -3, -4],
      [2, 2, 1, 1],
    ]);
  });
});

describe('Fourier commands', () => {
  const SERIES = 'set f [line {1 2 0 5}]; set c [line {0 0 0 0}]; hs::1d_fft $f $c 1';

  it('transform, accumulate and go back', () => {
    const { bins, numbers } = hsSession(SERIES);
    expect(bins('$c')).toEqual([4, 0.5, -1.5, -1.5]);
    expect(numbers('hs::1d_fft $c $f 0 1; bins $f')).toEqual([2, 4, 0, 10]);
    expect(numbers('hs::1d_fourier_conjugate $c $c; hs::1d_fft $c $c 0; bins $c')).toEqual([
      1, 5, 0, 2,
    ]);
  });

  it('take a length that is no power of 2 only when asked to', () => {
    const { numbers, failure } = hsSession('set h [line {3 0 0}]');
    expect(failure('hs::1d_fft $h $h 1')).toContain('add -anylength');
    expectClose(numbers('hs::1d_fft $h $h 1 -anylength; bins $h'), [2, 2, 0]);
    expect(failure('hs::1d_fourier_conjugate $h $h')).toContain('an even number');
  });

  it('split a series into spectra and rebuild it', () => {
    const { bins, numbers } = hsSession(
      `${SERIES}; set power [line {0 0}]; set phase [line {0 0}]`,
    );
    expect(numbers('list [hs::1d_fourier_power $c $power] [bins $power]')).toEqual([16, 14, 5, 9]);
    expectClose(numbers('hs::1d_fourier_phase $c $phase; bins $phase'), [-1.2490458, 1.929567]);
    expectClose(numbers('hs::1d_fourier_synthesize $f 16 $power $phase; bins $f'), bins('$c'));
  });

  it('convolve and deconvolve', () => {
    const { bins, numbers, failure } = hsSession(`${SERIES}
      set blur [line {1 1 0 0}]
      hs::1d_fft $blur $blur 1
      set product [hs::1d_fourier_multiply 1 t F $c $blur]`);
    expect(numbers('hs::1d_fft $product $f 0; bins $f')).toEqual([6, 3, 2, 5]);
    expect(failure('hs::1d_fourier_divide 2 t F $product $blur')).toContain(
      'harmonic 2 of the divisor is 0',
    );
    expectClose(bins('[hs::1d_fourier_divide 2 t F $product $blur 1]'), [4, 0.5, -1.5, 0]);
  });
});
