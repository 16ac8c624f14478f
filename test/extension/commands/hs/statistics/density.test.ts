import { expect, test } from 'vitest';
import {
  LINE_KERNEL_NAMES,
  PLANE_KERNEL_NAMES,
} from '../../../../../extension/compute/density/kernels';
import { ntupleSession } from '../ntuple-session';
import { closeTo } from './close';

const SET_UP = `
  set p [ntuple {x y w f sxx syy sxy} {0 0 3 2 4 1 1}]
  set curve [ntuple {x d} {9 9}]
  set grid [ntuple {x y d} {}]`;

const gauss = (x: number, sigma: number) =>
  Math.exp(-((x / sigma) ** 2) / 2) / (sigma * Math.sqrt(2 * Math.PI));

test.each(LINE_KERNEL_NAMES)(
  'the %s kernel has half its area between the Gaussian quartiles',
  (kernel) => {
    const { numbers } = ntupleSession(SET_UP);
    const [area] = numbers(`set h [hs::create_1d_hist 0 t T x d 2000 -1.3489795 1.3489795]
    hs::kernel_density_1d $p x 2 $h -kernel ${kernel}; hs::hist_integral $h`);
    expect(area).toBeCloseTo(0.5, 5);
  },
);

test.each(PLANE_KERNEL_NAMES)('the slanted %s kernel integrates to the weight', (kernel) => {
  const { numbers } = ntupleSession(SET_UP);
  const [volume] = numbers(`set h [hs::create_2d_hist 0 t T x y d 300 300 -7 7 -7 7]
    hs::kernel_density_2d $p x y {{1 0.6} {0.6 2}} $h -kernel ${kernel} -weight w; hs::hist_integral $h`);
  expect(volume).toBeCloseTo(3, 1.8);
});

test('an ntuple takes the estimate on a grid that includes both ends', () => {
  const { cells } = ntupleSession(SET_UP);
  expect(
    cells('hs::kernel_density_1d $p x 0.5 $curve -1 2 4 -weight w -localbw f; set curve'),
  ).toEqual({
    x: [-1, 0, 1, 2],
    d: closeTo(
      [-1, 0, 1, 2].map((x) => 3 * gauss(x, 1)),
      12,
    ),
  });
  expect(cells('hs::kernel_density_2d $p x y {{4 0} {0 1}} $grid 0 1 2 -1 2 2; set grid')).toEqual({
    x: [0, 0, 1, 1],
    y: [-1, 2, -1, 2],
    d: closeTo(
      [0, 1].flatMap((x) => [-1, 2].map((y) => gauss(x, 2) * gauss(y, 1))),
      12,
    ),
  });
});

test('a covariance, a transformation and a local covariance can say the same', () => {
  const { cells } = ntupleSession(SET_UP);
  const estimate = (matrix: string, options = '') =>
    cells(`hs::kernel_density_2d $p x y {${matrix}} $grid -1 2 3 -2 1 3 ${options}; set grid`)
      .d as number[];
  expect(estimate('{1 0} {0 1}', '-sxsq sxx -sysq syy -sxsy sxy')).toEqual(
    closeTo(estimate('{4 1} {1 1}'), 12),
  );
  expect(estimate('{1 0} {0 1}', '-sxsq sxx -sysq syy')).toEqual(
    closeTo(estimate('{4 0} {0 1}'), 12),
  );
  expect(estimate('{1 1} {0 1}', '-transform 1')).toEqual(closeTo(estimate('{2 -1} {-1 1}'), 12));
});

test.each([
  ['hs::kernel_density_1d $p x 1 $curve', 'needs the limits and points of x'],
  ['hs::kernel_density_1d $p x 1 $grid 0 1 2', '2 columns are needed, not 3'],
  ['hs::kernel_density_1d $p x 1 [plane 1 1 0]', 'must be 1-D'],
  ['hs::kernel_density_1d $p x 1 $curve 0 1 2 -localbw y', 'the factor 0 is not above 0'],
  ['hs::kernel_density_2d $p x y {{1 2} {2 1}} [plane 1 1 0]', 'positive definite'],
  ['hs::kernel_density_2d $p x y {{1 2} {2 4}} [plane 1 1 0] -transform 1', 'singular'],
  ['hs::kernel_density_2d $p x y {{1 0} {0 1}} [plane 1 1 0] -sxsq sxx', 'both -sxsq and -sysq'],
  [
    'hs::kernel_density_2d $p x y {{1 0} {0 1}} [plane 1 1 0] -sxsq x -sysq y',
    'local covariance 0, 0, 0',
  ],
])('%s is refused', (script, cause) => {
  const { failure, numbers } = ntupleSession(SET_UP);
  expect(failure(script)).toContain(cause);
  expect(numbers('flat $curve')).toEqual([9, 9]);
});
