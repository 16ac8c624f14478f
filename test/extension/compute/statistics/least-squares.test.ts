import { expect, it } from 'vitest';
import { fitLinear } from '../../../../extension/compute/statistics/least-squares';
import { expectClose } from '../histograms/samples';

it('finds an exact plane over correlated coordinates far from the origin', () => {
  const x = Float64Array.of(0, 1, 2, 3, 4).map((each) => each + 1e8);
  const y = Float64Array.of(0, 2, 1, 5, 4);
  const fit = fitLinear(
    [x, y],
    x.map((each, at) => 2 * each - 3 * y[at] + 7),
  );
  expectClose(fit.coefficients, [2, -3, 7]);
  expect([fit.chiSquare, fit.degreesOfFreedom]).toEqual([expect.closeTo(0, 10), 2]);
});

it('takes the errors of a line through two points from theirs', () => {
  const fit = fitLinear([Float64Array.of(0, 1)], Float64Array.of(1, 3), Float64Array.of(3, 4));
  expectClose([...fit.errors, fit.correlations[0][1]], [5, 3, -0.6], 10);
});

it('refuses points that leave the fit open', () => {
  const values = Float64Array.of(1, 2, 4);
  expect(() => fitLinear([values, values.map((each) => 0.1 * each)], values)).toThrow(
    'do not spread',
  );
  expect(() => fitLinear([Float64Array.of(1)], Float64Array.of(1))).toThrow('at least 2 points');
});
