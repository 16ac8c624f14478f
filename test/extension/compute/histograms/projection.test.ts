import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BinnedDistribution } from '../../../../extension/compute/histograms/distribution';
import { momentsOf } from '../../../../extension/compute/histograms/moments';
import { project, PROJECTION_TYPES } from '../../../../extension/compute/histograms/projection';
import { UNMONITORED } from '../../../../extension/compute/monitor';
import { Axis } from '../../../../extension/objects/axis';
import { Histogram } from '../../../../extension/objects/histogram';
import { anyHistogram, expectClose, SEEDED, total } from './samples';

describe('a projection', () => {
  it('keeps the sum, the squared weights and the moments along the axes that remain', () => {
    fc.assert(
      fc.property(
        anyHistogram(2),
        fc.subarray([0, 1, 2, 3], { minLength: 1 }),
        (source, wanted) => {
          const onto = wanted.filter((along) => along < source.dimension);
          fc.pre(onto.length > 0);
          const sum = project(source, { onto: onto.toReversed(), type: 'sum' }, UNMONITORED);
          expect(total(sum.contents)).toBe(total(source.contents));
          expect(sum.squaredWeights && total(sum.squaredWeights)).toBe(
            source.squaredWeights && total(source.squaredWeights),
          );
          onto.forEach((along, kept) =>
            expect(momentsOf(sum, kept)).toEqual(momentsOf(source, along)),
          );
        },
      ),
      SEEDED,
    );
  });

  it.each(PROJECTION_TYPES)(
    'of type %s gives 0 for an empty column and NaN for one with a NaN',
    (type) => {
      const source = new Histogram([Axis.regular(2, 0, 2), Axis.regular(3, 1, 4)]);
      source.contents.set([0, 5, 0, NaN, 0, 1]);
      const { contents } = project(source, { onto: [0], type, withoutZeros: true }, UNMONITORED);
      expect([...contents]).toEqual([0, NaN]);
    },
  );
});

describe('a binned distribution', () => {
  it('has quantiles that its cumulative shares undo', () => {
    fc.assert(
      fc.property(anyHistogram(), fc.nat(100), (source, percent) => {
        const { axes, contents } = project(source, { onto: [0], type: 'sum' }, UNMONITORED);
        const distribution = new BinnedDistribution(axes[0], contents);
        expectClose(
          [distribution.shareBelow(distribution.quantile(percent / 100))],
          [percent / 100],
          9,
        );
      }),
      SEEDED,
    );
  });
});
