import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { UNMONITORED } from '../../../../extension/compute/monitor';
import { HS_FUNCTIONS } from '../../../../extension/fit/functions/built-in';
import {
  combined,
  composed,
  scaledProduct,
  scaledRatio,
  weightedSum,
} from '../../../../extension/fit/functions/composite';
import { Distribution, integral } from '../../../../extension/fit/functions/integrals';
import { FunctionRegistry } from '../../../../extension/fit/functions/registry';
import { Section } from '../../../../extension/fit/functions/section';
import type { Model } from '../../../../extension/fit/model';
import { Axis } from '../../../../extension/objects/axis';
import { Histogram } from '../../../../extension/objects/histogram';
import { Store } from '../../../../extension/objects/store';
import { hasShared, sharedPath } from '../../../support/outside';

const store = new Store();
const registry = new FunctionRegistry({ store });
for (const dimension of [1, 2]) {
  const histogram = new Histogram(Array.from({ length: dimension }, () => Axis.regular(4, -3, 5)));
  histogram.contents.set(histogram.contents.map((_, bin) => 1 + bin * bin));
  const { id } = store.addAt(`/home/shape${dimension}`, histogram, '');
  registry.require(`data_${dimension}d`).configure({ mode: id });
}

function section(tag: string, varying: string[], values: Record<string, number>) {
  const model = registry.model(tag);
  const starts = Object.fromEntries(
    model.parameterNames.map((name, at) => [name, model.defaultStarts[at]]),
  );
  return new Section(model, varying, Object.entries({ ...starts, ...values }), UNMONITORED);
}

const valueOf = (tag: string, values: Record<string, number>) =>
  section(tag, [], values).onGrid([])[0];

/** Checks the derivatives by each parameter and by x. */
function expectTrueSlopes(model: Model, changes: Record<string, number> = {}) {
  const xs = Float64Array.of(-2.3, -0.6, 0.4, 1.7, 3.1);
  const starts = model.parameterNames.map(
    (name, at) => changes[name] ?? model.defaultStarts[at] + 0.013 * (at + 1),
  );
  const valuesAt = (point: number[], derivatives?: Float64Array[]) => {
    const values = new Float64Array(xs.length);
    const coordinates = [
      xs.map((x) => x + point[starts.length]),
      xs.map((x) => x / 2),
      xs.map(Math.cos),
    ];
    model.evaluate(coordinates, Float64Array.from(point.slice(0, -1)), values, derivatives);
    return values;
  };
  const point = [...starts, 0];
  const slopes = point.map(() => new Float64Array(xs.length));
  const values = valuesAt(point, slopes);
  expect(values.some(Number.isFinite)).toBe(true);
  point.forEach((value, at) => {
    const [below, above] = [-1e-5, 1e-5].map((step) => valuesAt(point.with(at, value + step)));
    slopes[at].forEach((slope, index) => {
      if (Number.isNaN(values[index])) return;
      const difference = (above[index] - below[index]) / 2e-5;
      expect(Math.abs(slope - difference), model.parameterNames[at]).toBeLessThan(
        1e-6 * (1 + Math.abs(slope)),
      );
    });
  });
}

test('hs has 41 functions', () => expect(Object.keys(HS_FUNCTIONS)).toHaveLength(41));

describe('derivatives', () => {
  test.each(registry.tags)('of %s', (tag) => expectTrueSlopes(registry.model(tag)));

  test.each([
    ['lognormal', { skew: 0 }],
    ['lognormal', { skew: -0.7 }],
    ['Novosibirsk', { Tail: 0 }],
    ['lrc_rise', { omega: -0.3 }],
    ['crystal_ball', { alpha: -0.8 }],
    ['johnson', { kurt: 6 }],
    ['voigt', { sigma: -0.7, width: -1.2 }],
  ])('of %s with %j', (tag, changes) => expectTrueSlopes(registry.model(tag), changes));

  test('of nested composites', () => {
    const parts = (first: string, second: string) =>
      [registry.model(first), registry.model(second)] as const;
    registry.add('sum', combined('', parts('gauss', 'poly_1d'), weightedSum(2, -3)));
    registry.add('product', combined('', parts('sum', 'linear_2d'), scaledProduct(2)));
    registry.add('ratio', combined('', parts('product', 'cauchy'), scaledRatio(0.01)));
    registry.add('nested', composed('', parts('ratio', 'erf_thresh'), 2, -1));
    expectTrueSlopes(registry.model('nested'));
  });
});

describe('normalisation', () => {
  test.each([
    ...['gauss', 'logistic', 'huber', 'bifgauss', 'extreme_max', 'extreme_min', 'jsu_t'].map(
      (tag) => [tag, -200, 200, 1] as const,
    ),
    ...['weibull', 'gamma', 'beta', 'jsb_t'].map((tag) => [tag, -3, 37, 1] as const),
    ['exp_pdf', -4, 40, 1],
    ['linear_pdf', -2.5, 2.5, 1],
    ['lognormal', -4, 200, 1],
    ['crystal_ball', -1000, 10, 1],
    ['relativistic_breit_wigner', 0, 50, 1],
    ['cauchy', -0.5, 0.5, 0.5],
    ['breit_wigner', -0.5, 0.5, 0.5],
    ['bifcauchy', -1.5, 0.5, 0.5],
    ['voigt', -500, 500, 1 - 1 / (500 * Math.PI)],
  ] as const)('of %s', (tag, low, high, fraction) => {
    const area = integral(section(tag, ['x'], { area: 3 }), [{ low, high, intervals: 8000 }]);
    expect(area / 3).toBeCloseTo(fraction, 4);
  });

  test('of the Gaussian in three dimensions, with all three correlations', () => {
    const density = section('trivar_gauss', ['x', 'y', 'z'], {
      rho_xy: 0.3,
      rho_xz: 0.4,
      rho_yz: 0.5,
    });
    expect(integral(density, new Array(3).fill({ low: -6, high: 6, intervals: 12 }))).toBeCloseTo(
      1,
      5,
    );
  });

  test.each([
    [0, 3],
    [0, 2.5],
    [0, 4],
    [0.5, 2.6],
    [-0.8, 3.2],
    [1, 4.8],
    [1, 4.9],
    [-1, 7],
    [0.01, 3],
  ])('of johnson, which has skewness %d and kurtosis %d', (skew, kurt) => {
    const density = section('johnson', ['x'], { area: 2, mean: 1, sigma: 0.5, skew, kurt });
    const moments = new Distribution(density, { low: -60, high: 60, intervals: 20000 }).moments();
    moments.forEach((moment, at) => expect(moment).toBeCloseTo([2, 1, 0.5, skew, kurt][at], 4));
  });
});

test.each([
  ['gauss', { x: 0, sigma: 0 }, 0],
  ['gauss', { x: 0, sigma: -2 }, 1 / Math.sqrt(8 * Math.PI)],
  ['erf_thresh', { x: 0, width: 0 }, 0.5],
  ['students_t', { x: 1, n: 1.9 }, 0.75],
  ['chisq_tail', { x: 3, n: 2 }, Math.exp(-1.5)],
  ['gamma_cdf', { x: -1, A: 1 }, 1 - Math.exp(-2)],
  ['lrc_rise', { x: -1, omega: 0 }, 1 - 2 / Math.E],
  ['poly_cheb', { x: 0.5, a2: 1 }, -0.5],
  ['poly_cheb', { x: 1.5, a0: 1 }, 0],
  ['poly_legendre', { x: 0.5, a2: 1 }, -0.125],
  ['johnson', { x: 0, skew: 1, kurt: 2 }, 0],
  ['data_1d', { x: 3, h_scale: 2, h_shift: 1, v_scale: 10, v_shift: 1 }, 36],
  ['data_1d', { x: 4.5 }, 5],
  ['data_1d', { x: 6, v_shift: 1 }, 0],
  ['data_2d', { x: 0, y: -2 }, 2],
  ['data_2d', { x: 4, y: 0, angle: Math.PI / 2 }, 2],
  ['BrokenPowerLaw', { x: 4, Break: 2 }, 0.25],
  ['LogParabola', { x: Math.E, beta: 1 }, Math.exp(-2)],
  ['Gamma', { x: 2, Rate: 2 }, 0.5 / Math.E],
  ['Weibull', { x: 2, Scale: 2 }, 2 / Math.E],
  ['ChiSquare', { x: 2 }, 1 / Math.E],
  ['Novosibirsk', { x: 1 }, Math.exp(-0.5)],
  ['Novosibirsk', { x: 0, Tail: 1 }, Math.exp(-0.5)],
])('%s at %j', (tag, values, value) => expect(valueOf(tag, values)).toBeCloseTo(value, 13));

/** hs counts the product of the three correlations once in the determinant, where twice is right. */
function withRightDeterminant(recorded: number, values: Record<string, number>) {
  const { volume4d, sigma_x, sigma_y, sigma_z, rho_xy: a, rho_xz: b, rho_yz: c } = values;
  const [wrong, right] = [1, 2].map((times) => 1 + times * a * b * c - a * a - b * b - c * c);
  const scale = volume4d / ((2 * Math.PI) ** 1.5 * sigma_x * sigma_y * sigma_z);
  return (scale / Math.sqrt(right)) * ((recorded * Math.sqrt(wrong)) / scale) ** (wrong / right);
}

test.skipIf(!hasShared)('the values are those of hs', () => {
  const rows = fs
    .readFileSync(sharedPath('spec', 'function-values.tsv'), 'utf8')
    .trim()
    .split('\n');
  expect(rows.length).toBeGreaterThan(100);
  for (const row of rows.slice(1)) {
    const [tag, parameters, point, recorded] = row.split('\t');
    const pairs = `${parameters} ${point}`.split(' ').map((pair) => pair.split('='));
    const values = Object.fromEntries(pairs.map(([name, value]) => [name, Number(value)]));
    const expected =
      tag === 'trivar_gauss' ? withRightDeterminant(Number(recorded), values) : Number(recorded);
    const tolerance = ['landau', 'students_t', 'chisq_tail'].includes(tag) ? 1e-6 : 1e-13;
    expect(Math.abs(valueOf(tag, values) - expected), row).toBeLessThanOrEqual(
      tolerance * Math.abs(expected),
    );
  }
});
