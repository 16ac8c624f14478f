import { describe, expect, test } from 'vitest';
import { UNMONITORED } from '../../../extension/compute/monitor';
import { gaussian } from '../../../extension/compute/random/distributions';
import { Xoshiro } from '../../../extension/compute/random/xoshiro';
import { fit } from '../../../extension/fit/fit';
import { reportLines } from '../../../extension/fit/report';
import { Axis } from '../../../extension/objects/axis';
import { Stopped } from '../../../language/errors';
import {
  bins,
  events,
  fitOf,
  GAUSS,
  mismatch,
  parametersOf,
  points,
  problemOf,
  sequence,
  termsOf,
} from './problems';

const LINE = points([0, 1, 2, 3, 4], [1.1, 2.9, 5.2, 6.8, 9.1], 0.2);
const PEAK = bins([3, 12, 41, 77, 80, 47, 15, 2]);
const PEAK_STARTS = { n: 200, m: 3, s: 2 };

describe('costs', () => {
  test('a line has the values and covariance of the normal equations', () => {
    const { values, covariance, status } = fitOf('a * x + b', { a: 0, b: 0 }, { data: LINE });
    expect(mismatch(values, [1.99, 1.04])).toBeLessThan(1e-12);
    expect(mismatch(covariance.flat(), [0.004, -0.008, -0.008, 0.024])).toBeLessThan(1e-8);
    expect(status).toMatchObject({ isGood: true, covariance: 'accurate' });
  });

  test.each([1e-12, 1, 1e12])('L2 takes its errors from the scatter, in units of %d', (unit) => {
    const data = { ...LINE, values: LINE.values.map((value) => value * unit) };
    const { values, errors } = fitOf('a * x + b', { a: 1, b: 1 }, { data, method: 'L2' });
    expect(
      mismatch([values[0], errors[0]], [1.99 * unit, Math.sqrt(0.107 / 30) * unit]),
    ).toBeLessThan(1e-6);
  });

  test('a likelihood fit gives the likelihood chi-square, and says so', () => {
    const result = fitOf('c', { c: 5 }, { data: bins([0, 1, 0, 3]), method: 'eml' });
    expect(result.values[0]).toBeCloseTo(1, 7);
    expect(reportLines(result).join('\n')).toContain(
      'Likelihood chi-square 6.592 for 3 degrees of freedom',
    );
  });

  test.each([
    [false, 1, '2 empty bins included'],
    [true, 2, '2 empty bins left out'],
  ])(
    'with skipsEmpty %s the constant is %d, and the report says why',
    (skipsEmpty, level, words) => {
      const result = fitOf('c', { c: 5 }, { data: bins([0, 2, 0, 2]), method: 'L2', skipsEmpty });
      expect(result.values[0]).toBeCloseTo(level, 9);
      expect(reportLines(result).join('\n')).toContain(words);
    },
  );

  test('points that cannot be used are counted by their reason', () => {
    const data = {
      ...points([0, 1, NaN, 3, 4, 5, 9], [1, NaN, 1, 0, 7, 3, 1]),
      errors: Float64Array.of(1, 1, 1, 0, 0, 1, 1),
    };
    const { values, datasets } = fitOf('c', { c: 0 }, { data, filter: (x) => x < 8 });
    expect(values[0]).toBeCloseTo(2, 9);
    expect(datasets[0].leftOut).toEqual({ filtered: 1, empty: 1, withoutError: 1, notFinite: 2 });
  });

  test('a cut on bin edges keeps the bins between them', () => {
    const { datasets } = fitOf('c', { c: 1 }, { data: PEAK, filter: (x) => x > 2 && x < 5 });
    expect(datasets[0].points).toBe(3);
  });

  test('a density counts entries over bins of several widths', () => {
    const data = { ...bins([10, 30, 60]), axes: [Axis.variable([0, 1, 4, 10])] };
    expect(fitOf('c', { c: 1 }, { data, method: 'eml', isDensity: true }).values[0]).toBeCloseTo(
      10,
      6,
    );
  });

  test('a 3-D histogram of several blocks gives back its plane', () => {
    const axes = [Axis.regular(20, 0, 2), Axis.regular(15, 0, 3), Axis.regular(10, 0, 5)];
    const values = new Float64Array(3000).map(
      (_, bin) =>
        2 * axes[0].center(bin % 20) -
        axes[1].center(Math.floor(bin / 20) % 15) +
        3 * axes[2].center(Math.floor(bin / 300)),
    );
    const terms = termsOf('a * x + b * y + c * z', ['a', 'b', 'c'], ['x', 'y', 'z']);
    const data = { kind: 'bins', axes, values, errors: values.map(() => 1) };
    const { parameters } = fit(
      {
        datasets: [{ name: 'cube', method: 'ls', terms, data }],
        parameters: parametersOf({ a: 1, b: 1, c: 1 }),
      },
      UNMONITORED,
    );
    expect(
      mismatch(
        parameters.map(({ value }) => value),
        [2, -1, 3],
      ),
    ).toBeLessThan(1e-9);
  });

  test('an unbinned extended fit counts the events in its region that pass the filter', () => {
    const data = events(sequence(5000, (at) => (at + 0.5) / 500));
    const dataset = { data, method: 'eml', region: [Axis.regular(8, 0, 8)], filter: (x) => x > 2 };
    const { values, errors } = fitOf('c', { c: 1 }, dataset);
    expect(mismatch([values[0], errors[0]], [500, Math.sqrt(3000) / 6])).toBeLessThan(1e-6);
  });

  test('a model may fall below zero where nothing is seen', () => {
    const { status, values } = fitOf(
      'a * x + b',
      { a: -1, b: 20 },
      { data: bins([35, 25, 15, 5, 0, 0, 0, 0]), method: 'eml' },
    );
    expect(status.hasConverged).toBe(true);
    expect(mismatch(values, [-10, 40])).toBeLessThan(1e-5);
  });

  test.each([
    [{ data: events([1, 2]) }, 'is unbinned'],
    [{ data: events([1, 2]), method: 'eml' }, 'normalisation region'],
    [{ data: points([1, 2], [1, -1]), method: 'eml' }, 'negative contents'],
    [{ data: bins([0, 0]) }, 'nothing to fit'],
    [{ data: LINE, terms: [] }, 'no function'],
    [{ data: LINE, terms: termsOf('c * y', ['c'], ['x', 'y']) }, 'is 2-D'],
    [{ data: LINE, terms: termsOf('sqrt(-1 - c * c)', ['c']) }, 'not finite at some points'],
  ])('refuses what cannot be fitted: %#', (dataset, message) => {
    expect(() => fitOf('c', { c: 1 }, dataset)).toThrow(message);
  });
});

describe('the status', () => {
  test('names the parameters that the data cannot tell apart', () => {
    const { status, errors } = fitOf(
      'a * b * x + c',
      { a: 1, b: 1, c: 1, unused: 1 },
      { data: LINE },
      { minos: true },
    );
    expect(status).toMatchObject({
      isGood: false,
      hasConverged: true,
      undetermined: ['a', 'b', 'unused'],
    });
    expect(errors).toEqual([Infinity, Infinity, expect.closeTo(Math.sqrt(0.024), 6), Infinity]);
  });

  test('tells of a parameter at its bound', () => {
    const a = { value: 1, bounds: [0, 1.5] };
    const { status, values, parameters } = fitOf(
      'a * x + b',
      { a, b: 0 },
      { data: LINE },
      { minos: true },
    );
    expect(values).toEqual([1.5, expect.closeTo(2.02, 9)]);
    expect(status).toMatchObject({ isGood: false, hasConverged: true, atBound: ['a'] });
    expect(parameters[0].minos.upper).toEqual({ offset: 0, outcome: 'bound' });
  });

  test('tells of the call limit, and keeps the best point so far', () => {
    const { status, minimum } = fitOf(GAUSS, PEAK_STARTS, { data: PEAK }, { maxCalls: 2 });
    expect(status).toMatchObject({
      isGood: false,
      hasConverged: false,
      reachedCallLimit: true,
      covariance: 'approximate',
    });
    expect(minimum).toBeLessThan(
      fitOf(GAUSS, PEAK_STARTS, { data: PEAK }, { maxCalls: 1 }).minimum,
    );
  });

  test('tells of the time limit', () => {
    const { status } = fitOf(GAUSS, PEAK_STARTS, { data: PEAK }, { timeoutSeconds: -1 });
    expect(status).toMatchObject({ isGood: false, timedOut: true });
  });

  test('does not call a likelihood without a minimum converged', () => {
    const { status, warnings } = fitOf(GAUSS, PEAK_STARTS, {
      data: events([1, 2, 4]),
      method: 'ml',
    });
    expect(status.hasConverged).toBe(false);
    expect(warnings.join()).toContain('fix its area');
  });

  test('does not take a maximum for a minimum', () => {
    const atMaximum = ['a * (1 - x) + a * a * x', { a: 0 }, { data: points([0, 1], [0, 9]) }];
    expect(fitOf(...atMaximum, { minimizer: 'levenberg-marquardt' }).status).toMatchObject({
      isGood: false,
      covariance: 'forced',
    });
    expect(Math.abs(fitOf(...atMaximum).values[0])).toBeCloseTo(Math.sqrt(8.5), 6);
  });

  test('finds a minimum on a corner, and gives it an error of the right size', () => {
    const random = new Xoshiro(3);
    const places = sequence(401, () => gaussian(random)).sort((one, other) => one - other);
    const { values, errors, status } = fitOf(
      'exp(-fabs(x - m)) / 2',
      { m: 1 },
      { data: events(places), method: 'ml' },
    );
    expect(values[0]).toBeCloseTo(places[200], 4);
    expect(status).toMatchObject({ hasConverged: true, isAtCorner: true, isGood: false });
    expect(mismatch(errors, [0.055])).toBeLessThan(0.5);
  });

  test('a line through its points is not searched further, nor called good under L2', () => {
    const { status } = fitOf(
      'a * x + b',
      { a: 1, b: 5 },
      { data: points([0, 1, 2], [1, 3, 5]), method: 'L2' },
    );
    expect(status).toMatchObject({ hasConverged: true, starts: 1, isGood: false });
  });

  test('doubts a likelihood of weighted bins', () => {
    const { warnings } = fitOf(
      'c',
      { c: 1 },
      { data: { ...PEAK, isWeighted: true }, method: 'eml' },
    );
    expect(warnings).toEqual([expect.stringContaining('use ls')]);
  });

  test('a fit without free parameters gives the cost', () => {
    const { minimum, status } = fitOf(
      'c',
      { c: { value: 1, isFixed: true } },
      { data: points([0, 1], [2, 4]) },
      { minos: true },
    );
    expect([minimum, status.isGood]).toEqual([10, true]);
  });
});

test('a fit can be stopped', () => {
  let left = 8;
  const safePoint = () => {
    if (left-- === 0) throw new Stopped();
  };
  expect(() =>
    fit(problemOf(GAUSS, PEAK_STARTS, { data: PEAK }), { ...UNMONITORED, safePoint }),
  ).toThrow(Stopped);
});

test('a model that is costly to call gets fewer other starts', () => {
  const startsWith = (overhead: number) => {
    const [{ model, mapping }] = termsOf('(a + b) * x', ['a', 'b']);
    const terms = [{ model: { ...model, overhead }, mapping }];
    return fitOf('(a + b) * x', { a: 1, b: 2 }, { data: LINE, terms }).status.starts;
  };
  expect(startsWith(0)).toBeGreaterThan(4);
  expect(startsWith(1e9)).toBe(1);
});
