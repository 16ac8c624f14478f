import { expect, test } from 'vitest';
import { landau } from '../../../../language/c/library/landau';
import { voigt } from '../../../../language/c/library/voigt';

// The values are SciPy's: voigt_profile, and quad on Landau's integral.
const VOIGT = [
  [0, 1, 1, 0.20870928052036772],
  [0.3, 1, 1e-6, 0.3813875249545375],
  [3, 1, 0.01, 0.005001439917474671],
  [7.5, 1, 1e-9, 6.234917229254012e-12],
  [9.9, 1, 0.5, 0.001671701845971453],
  [10.1, 1, 0.5, 0.0016042610382332766],
  [-25, 0.5, 2, 0.001013313030124687],
  [1, 0.001, 1, 0.15915502266924753],
  [2, 1, 9, 0.03338805797504963],
  [12, 1, 0, 2.1463837356630605e-32],
];

test.each(VOIGT)('voigt(%d, %d, %d)', (x, sigma, gamma, value) => {
  expect(voigt(x, sigma, gamma).value / value).toBeCloseTo(1, 12);
});

test.each(VOIGT.filter(([, , gamma]) => gamma >= 0.01))('slopes of voigt(%d, %d, %d)', (...row) => {
  const { value, byX, bySigma, byGamma } = voigt(row[0], row[1], row[2]);
  [byX, bySigma, byGamma].forEach((slope, at) => {
    const moved = (by: number) => {
      const [x, sigma, gamma] = row.with(at, row[at] + by);
      return voigt(x, sigma, gamma).value;
    };
    expect((moved(1e-5) - moved(-1e-5)) / 2e-5 / value).toBeCloseTo(slope / value, 7);
  });
});

test('voigt with no Gaussian is a Lorentzian', () => {
  expect(voigt(1, 0, 2).value).toBeCloseTo(2 / (5 * Math.PI), 15);
});

test.each([
  [-2, 0.043985478379366005],
  [-0.2228, 0.1806556338091251],
  [0, 0.17885416067524948],
  [1, 0.145206637096402],
  [5, 0.03916341958129039],
  [40, 0.000714425391416559],
])('landau(%d)', (x, value) => {
  expect(landau(x) / value).toBeCloseTo(1, 10);
});

test('the tails of landau follow their limits', () => {
  const u = Math.exp(6);
  expect(landau(-7) / (Math.sqrt(u / (2 * Math.PI)) * Math.exp(-u))).toBeCloseTo(
    1 + 1 / (24 * u),
    6,
  );
  expect(landau(1e12) * 1e24).toBeCloseTo(1, 8);
  expect([landau(-Infinity), landau(Infinity), landau(NaN)]).toEqual([0, 0, NaN]);
});
