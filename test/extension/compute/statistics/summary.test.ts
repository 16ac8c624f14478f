import { expect, it } from 'vitest';
import {
  effectiveCount,
  momentsOfValues,
  sampleSpread,
  shapeOfValues,
} from '../../../../extension/compute/statistics/moments';
import {
  quantileOfSorted,
  weightedQuartilesOfSorted,
} from '../../../../extension/compute/statistics/quantiles';
import { summaryList, summaryOfSorted } from '../../../../extension/compute/statistics/summary';
import { expectClose } from '../histograms/samples';

const doubling = Float64Array.of(1, 2, 4, 8, 16);

it('summarises a sample, with the middle value in neither half', () => {
  expectClose(summaryList(summaryOfSorted(doubling)), [31, 6.2, 6.0991802, 1, 1.5, 4, 12, 16]);
  expect(summaryList(summaryOfSorted(Float64Array.of(3)))).toEqual([3, 3, 0, 3, 3, 3, 3, 3]);
});

it('interpolates quantiles between the values', () => {
  expectClose(
    [0, 0.1, 0.75, 1].map((share) => quantileOfSorted(doubling, share)),
    [1, 1.4, 8, 16],
  );
});

it('weighs values by the effective count and the running weight', () => {
  const weights = Float64Array.of(1, 2, 1, 3, 1);
  const moments = momentsOfValues(doubling, weights);
  expectClose([moments.mean, sampleSpread(moments, effectiveCount(weights))], [6.125, 5.3677278]);
  expectClose(Object.values(weightedQuartilesOfSorted(doubling, weights)), [1.5, 4, 20 / 3]);
});

it('finds the shape, and none in equal values', () => {
  expectClose(Object.values(shapeOfValues(doubling)), [6.2, 5.4552727, 0.8890482, 2.3259411]);
  expect(Object.values(shapeOfValues(new Float64Array(7).fill(0.1)))).toEqual([0.1, 0, 0, 0]);
});

it('keeps a small spread about a large mean', () => {
  expect(momentsOfValues(Float64Array.of(1e9 - 1, 1e9 + 1)).variance).toBe(1);
});
