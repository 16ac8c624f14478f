import { describe, expect, it } from 'vitest';
import {
  combine,
  product,
  quotient,
  weightedSum,
} from '../../../../extension/compute/histograms/arithmetic';
import { derivativeOf } from '../../../../extension/compute/histograms/derivative';
import { mergeHistograms, mergeProfiles } from '../../../../extension/compute/histograms/merge';
import { scaled, scaleWeights } from '../../../../extension/compute/histograms/scaling';
import { Axis } from '../../../../extension/objects/axis';
import { Histogram } from '../../../../extension/objects/histogram';
import { Profile } from '../../../../extension/objects/profile';
import { expectClose, line } from './samples';

describe('arithmetic on counts without stored errors', () => {
  const [signal, background] = [line([100]), line([25])];

  it('propagates the errors of the fills', () => {
    const errorOf = (result: Histogram) => (result.errors ? NaN : result.errorAt(0));
    expect(errorOf(combine(signal, background, weightedSum(1, -2)))).toBeCloseTo(Math.sqrt(200));
    expect(errorOf(combine(signal, background, product()))).toBeCloseTo(
      2500 * Math.hypot(0.1, 0.2),
    );
    expect(
      errorOf(
        combine(
          signal,
          background,
          quotient(1, () => 0),
        ),
      ),
    ).toBeCloseTo(4 * Math.hypot(0.1, 0.2));
    expect(errorOf(combine(signal, 7, weightedSum(1, 1)))).toBe(10);
  });

  it('keeps relative errors when it scales', () => {
    const histogram = line([100]);
    scaleWeights(histogram, 0.01);
    expect(histogram.errorAt(0)).toBeCloseTo(0.1);
  });
});

it('exchanges the two errors under a negative factor', () => {
  const histogram = line([5]);
  histogram.errors = { positive: Float64Array.of(1), negative: Float64Array.of(3) };
  const { contents, errors } = scaled(histogram, -2);
  expect([contents[0], errors!.positive[0], errors!.negative![0]]).toEqual([-10, 6, 2]);
});

it('takes a derivative over the distances between variable bins', () => {
  const { axes, contents } = derivativeOf(line([1, 5, 2], Axis.variable([0, 2, 4, 8])));
  expect([[...axes[0].edges], [...contents]]).toEqual([
    [1, 3, 6],
    [2, -1],
  ]);
});

describe('merging gives what one run would have', () => {
  const axes = [Axis.regular(3, 0, 3)];
  const fills = [
    [0.5, 4, 1],
    [0.5, 6, 2],
    [9, 1, 1],
    [1.5, 3, 1],
    [NaN, 0, 1],
    [0.5, 11, 0.5],
    [-Infinity, 2, 3],
  ];
  const runs = [fills.slice(0, 3), fills.slice(3), fills];
  const counters = (each: Histogram | Profile) => [
    ...each.outside,
    each.entries,
    each.invalidEntries,
    each.infiniteEntries,
  ];

  it('for histograms', () => {
    const [first, second, whole] = runs.map((run) => {
      const histogram = new Histogram(axes);
      for (const [x, , weight] of run) histogram.fill([x], weight);
      return histogram;
    });
    const merged = mergeHistograms(first, second);
    expect([merged.contents, merged.squaredWeights]).toEqual([
      whole.contents,
      whole.squaredWeights,
    ]);
    expect(counters(merged)).toEqual(counters(whole));
  });

  it('for profiles', () => {
    const [first, second, whole] = runs.map((run) => {
      const profile = new Profile(axes);
      for (const [x, value, weight] of run) profile.fill([x], value, weight);
      return profile;
    });
    const merged = mergeProfiles(first, second);
    for (const sums of ['weights', 'squaredWeights', 'means', 'squaredDeviations'] as const) {
      expectClose(merged[sums], whole[sums], 10);
    }
    expect(counters(merged)).toEqual(counters(whole));
  });
});
