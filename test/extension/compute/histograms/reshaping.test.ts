import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { concatenated } from '../../../../extension/compute/histograms/concatenation';
import {
  rotated,
  sliceOf,
  subrangeOf,
  transposed,
} from '../../../../extension/compute/histograms/reshaping';
import { Axis } from '../../../../extension/objects/axis';
import type { Histogram } from '../../../../extension/objects/histogram';
import { anyHistogram, expectClose, line, SEEDED } from './samples';

function binsOf(histogram: Histogram) {
  return [...histogram.contents.keys()].map((bin) => binOf(histogram, bin));
}

function binOf({ contents, squaredWeights, errors }: Histogram, bin: number) {
  return [contents[bin], squaredWeights?.[bin], errors!.positive[bin], errors!.negative![bin]];
}

/** Checks that each bin of `result` is the bin of `source` that `origin` names. */
function expectPicked(
  result: Histogram,
  source: Histogram,
  origin: (indices: number[]) => number[],
) {
  const origins = [...result.contents.keys()].map((bin) =>
    source.binAt(origin(result.indicesOf(bin))),
  );
  expect(binsOf(result)).toEqual(origins.map((bin) => binOf(source, bin)));
}

describe('reshaping, in up to four dimensions', () => {
  it('joins the two parts of a cut histogram into the whole, in either order', () => {
    fc.assert(
      fc.property(anyHistogram(), fc.nat(), fc.nat(), (whole, axisSeed, cutSeed) => {
        const along = axisSeed % whole.dimension;
        const { bins, edges } = whole.axes[along];
        fc.pre(bins > 1);
        const cut = cutSeed % (bins - 1);
        const joined = concatenated(
          subrangeOf(whole, along, cut + 1, bins - 1),
          subrangeOf(whole, along, 0, cut),
        );
        expect(binsOf(joined)).toEqual(binsOf(whole));
        expectClose(joined.axes[along].edges, edges, 10);
      }),
      SEEDED,
    );
  });

  it('transposes, rotates and slices with all that a bin holds', () => {
    fc.assert(
      fc.property(anyHistogram(2), fc.nat(), fc.nat(20), (source, axisSeed, steps) => {
        const along = axisSeed % source.dimension;
        const { bins } = source.axes[along];
        expectPicked(transposed(source), source, (indices) => indices.toReversed());
        expectPicked(rotated(source, along, -steps), source, (indices) =>
          indices.with(along, (indices[along] + steps) % bins),
        );
        const index = steps % bins;
        expectPicked(sliceOf(source, [{ along, index }]), source, (indices) =>
          indices.toSpliced(along, 0, index),
        );
      }),
      SEEDED,
    );
  });

  it('joins regular bins whose limits were typed rounded, but not bins of another width', () => {
    const thirds = line([1], Axis.regular(1, 0, 0.333));
    expect(concatenated(thirds, line([2, 3], Axis.regular(2, 0.3333, 1))).axes[0].bins).toBe(3);
    expect(() => concatenated(line([1, 2]), line([3], Axis.regular(1, 2, 6)))).toThrow(
      'do not join',
    );
  });
});
