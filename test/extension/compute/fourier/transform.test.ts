import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  conjugateSeries,
  divideSeries,
  multiplySeries,
  seriesOfValues,
  valuesOfSeries,
} from '../../../../extension/compute/fourier/series';
import {
  phaseSpectrumOf,
  powerSpectrumOf,
  seriesOfSpectra,
} from '../../../../extension/compute/fourier/spectra';
import {
  forwardTransform,
  inverseTransform,
} from '../../../../extension/compute/fourier/transform';
import { expectClose, SEEDED, total } from '../histograms/samples';

const anyValue = fc.integer({ min: -50, max: 50 });
const anySignal = fc
  .array(anyValue, { minLength: 1, maxLength: 40, size: 'max' })
  .map((values) => Float64Array.from(values));
const anyPairs = anySignal.filter(({ length }) => length % 2 === 0);

function transformByDefinition(points: Float64Array) {
  const count = points.length / 2;
  const spectrum = new Float64Array(points.length);
  for (let m = 0; m < count; m++) {
    for (let k = 0; k < count; k++) {
      const angle = (-2 * Math.PI * m * k) / count;
      spectrum[2 * m] += points[2 * k] * Math.cos(angle) - points[2 * k + 1] * Math.sin(angle);
      spectrum[2 * m + 1] += points[2 * k] * Math.sin(angle) + points[2 * k + 1] * Math.cos(angle);
    }
  }
  return spectrum;
}

describe('the complex transform', () => {
  it('follows its definition at any length, and the inverse restores', () => {
    fc.assert(
      fc.property(anyPairs, (points) => {
        expectClose(forwardTransform(points), transformByDefinition(points), 8);
        expectClose(inverseTransform(forwardTransform(points)), points, 10);
      }),
      SEEDED,
    );
  });

  it('stays precise at a large prime length', () => {
    const values = new Float64Array(50_021).map((_, k, all) =>
      Math.sin((2 * Math.PI * 1234 * k) / all.length),
    );
    const series = seriesOfValues(values);
    series[2 * 1234] -= 1;
    expect(series.reduce((most, each) => Math.max(most, Math.abs(each)), 0)).toBeLessThan(1e-11);
  });
});

describe('a Fourier series', () => {
  it('adds up to the values, and the inverse restores them', () => {
    fc.assert(
      fc.property(anySignal, (values) => {
        const series = seriesOfValues(values);
        const term = (coefficient: number, position: number, k: number) => {
          const angle = (2 * Math.PI * Math.ceil(position / 2) * k) / values.length;
          if (position === 0) return coefficient / 2;
          return coefficient * (position % 2 === 1 ? Math.cos(angle) : Math.sin(angle));
        };
        expectClose(
          values.map((_, k) => total(series.map((each, at) => term(each, at, k)))),
          values,
          9,
        );
        expectClose(valuesOfSeries(series), values, 10);
      }),
      SEEDED,
    );
  });

  it('multiplies to a circular convolution, divides back, and conjugates to a mirror image', () => {
    fc.assert(
      fc.property(anySignal, (values) => {
        const { length } = values;
        const blur = values.map((_, k) => 1 / 3 ** k);
        const [series, blurSeries] = [values, blur].map(seriesOfValues);
        const convolved = values.map((_, k) =>
          total(blur.map((each, j) => each * values[(k - j + length) % length])),
        );
        expectClose(valuesOfSeries(multiplySeries(series, blurSeries)), convolved, 9);
        expectClose(divideSeries(seriesOfValues(convolved), blurSeries, false), series, 9);
        expectClose(
          valuesOfSeries(conjugateSeries(series)),
          values.map((_, k) => values[(length - k) % length]),
          9,
        );
      }),
      SEEDED,
    );
  });

  it("has spectra that keep the values' power and give the series back", () => {
    fc.assert(
      fc.property(anyPairs, (values) => {
        const series = seriesOfValues(values);
        const power = powerSpectrumOf(series);
        expect(power.constant + total(power.harmonics)).toBeCloseTo(
          total(values.map((each) => each ** 2)),
          6,
        );
        expectClose(seriesOfSpectra(power, phaseSpectrumOf(series)), series, 9);
      }),
      SEEDED,
    );
  });
});
