import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { gaussian } from '../../../../extension/compute/random/distributions';
import { Xoshiro } from '../../../../extension/compute/random/xoshiro';
import { hasShared, sharedPath } from '../../../support/outside';
import { bins, fitOf, GAUSS, mismatch, points, sequence, termsOf } from '../problems';

function exactPoints(count: number, step: number, curve: (x: number) => number, error: number) {
  const xs = sequence(count, (at) => at * step);
  return points(xs, xs.map(curve), error);
}

const peak = (x, height, center) => height * Math.exp(-((x - center) ** 2) / 2);

test.each(['automatic', 'levenberg-marquardt', 'variable-metric', 'simplex'])(
  '%s follows a curved valley',
  (minimizer) => {
    const rosenbrock = 'x == 0 ? 10 * (b - a * a) : 1 - a';
    const { values, status } = fitOf(
      rosenbrock,
      { a: -1.2, b: 1 },
      { data: points([0, 1], [0, 0]) },
      { minimizer },
    );
    expect(mismatch(values, [1, 1])).toBeLessThan(1e-4);
    expect(status.isGood).toBe(true);
  },
);

test.each(['automatic', 'levenberg-marquardt', 'variable-metric', 'simplex'])(
  '%s leaves one bound and stops at another',
  (minimizer) => {
    const starts = { a: { value: 0, bounds: [0, Infinity] }, b: { value: 9, bounds: [2, 10] } };
    const { values } = fitOf('a * x + b', starts, { data: points([1, 2], [3, 6]) }, { minimizer });
    expect(mismatch(values, [1.8, 2])).toBeLessThan(1e-3);
  },
);

test('a polynomial far from the origin keeps its digits', () => {
  const xs = sequence(60, (at) => 60 + at);
  const data = points(
    xs,
    xs.map((x) => ((x - 90) / 10) ** 6),
    0.1,
  );
  const starts = { a: 0, b: 0, c: 0, d: 0, e: 0, f: 0, g: 0 };
  const { values, status } = fitOf('a + x*(b + x*(c + x*(d + x*(e + x*(f + x*g)))))', starts, {
    data,
  });
  expect(mismatch([values[0], values[6]], [9 ** 6, 1e-6])).toBeLessThan(1e-6);
  expect(status.isGood).toBe(true);
});

test.each(['ls', 'chisq', 'eml'])(
  '%s finds a peak from a start where the model vanishes',
  (method) => {
    const data = bins([3, 12, 41, 77, 80, 47, 15, 2], 87, 95);
    const { values, status } = fitOf(GAUSS, { n: 1, m: 0, s: 1 }, { data, method });
    expect(mismatch(values, [277, 91.05, 1.25])).toBeLessThan(0.04);
    expect(status.isGood).toBe(true);
  },
);

test('the peak that the start aims at is kept, though another fits better', () => {
  const data = exactPoints(60, 0.5, (x) => peak(x, 10, 8) + peak(x, 30, 20), 1);
  const { values } = fitOf('h * exp(-pow((x - m) / s, 2) / 2)', { h: 9, m: 8.3, s: 1.1 }, { data });
  expect(mismatch(values, [10, 8, 1])).toBeLessThan(1e-5);
});

test('components keep the order and the signs of their start', () => {
  const data = exactPoints(40, 0.1, (x) => 5 * Math.exp(-x / 4) + 2 * Math.exp(-x * 4), 0.001);
  const { values } = fitOf(
    'a * exp(-x / (s * s)) + b * exp(-x / (t * t))',
    { a: 1, s: 0.21, b: 1, t: 0.2 },
    { data },
  );
  expect(mismatch(values, [5, 2, 2, 0.5])).toBeLessThan(1e-6);
});

describe.skipIf(!hasShared)("NIST's certified problems", () => {
  const problems = hasShared
    ? JSON.parse(fs.readFileSync(sharedPath('data/nist/nist.json'), 'utf8'))
    : {};

  function fitFrom({ model, parameters, data, residual_sd }, start) {
    const names = data.y ? ['x', 'y'] : ['x'];
    const coordinates = names.map((name) => Float64Array.from(data[name]));
    const dataset = {
      data: { ...points(data.x, data.response, residual_sd), coordinates },
      terms: termsOf(model, parameters, names),
    };
    return fitOf('0', Object.fromEntries(parameters.map((name, at) => [name, start[at]])), dataset);
  }

  test('all reach six digits from both starts', () => {
    const misses = Object.entries(problems).filter(([, problem]) =>
      [problem.start1, problem.start2].some(
        (start) => !(mismatch(fitFrom(problem, start).values, problem.certified) < 1e-6),
      ),
    );
    expect(misses.map(([name]) => name)).toEqual([]);
  });

  test('nearly all reach the certified minimum from starts that are 20% off', () => {
    const random = new Xoshiro(11);
    const reached = Object.values(problems).flatMap((problem) =>
      [problem.start1, problem.start2].map((start) => {
        const { chiSquare } = fitFrom(
          problem,
          start.map((value) => value * Math.exp(0.2 * gaussian(random))),
        );
        return chiSquare.value < fitFrom(problem, problem.certified).chiSquare.value + 0.1;
      }),
    );
    expect(reached.filter(Boolean).length).toBeGreaterThanOrEqual(52);
  }, 60_000);
});
