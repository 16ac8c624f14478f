import fc from 'fast-check';
import { expect } from 'vitest';
import { Axis } from '../../../../extension/objects/axis';
import { Histogram } from '../../../../extension/objects/histogram';

export const SEEDED = { seed: 20, numRuns: 100 };

const limit = fc.integer({ min: -1000, max: 1000 }).map((tenths) => tenths / 10);
const span = fc.integer({ min: 1, max: 3000 }).map((hundredths) => hundredths / 100);

export function anyAxis(mostBins: number) {
  const bins = fc.integer({ min: 1, max: mostBins });
  return fc.oneof(
    fc.tuple(bins, limit, span).map(([count, low, width]) => Axis.regular(count, low, low + width)),
    fc
      .tuple(bins, span, span)
      .map(([count, low, more]) => Axis.logarithmic(count, low, low + more)),
    fc
      .uniqueArray(limit, { minLength: 2, maxLength: mostBins + 1 })
      .map((edges) => Axis.variable(edges.sort((a, b) => a - b))),
  );
}

/** Weights are multiples of 1/4, so that their sums are exact in any order. */
export const anyWeight = fc.integer({ min: 1, max: 12 }).map((quarters) => quarters / 4);

/** A small histogram with weighted fills and stored errors of both signs. */
export function anyHistogram(fewestAxes = 1) {
  return fc
    .tuple(
      fc.array(anyAxis(4), { minLength: fewestAxes, maxLength: 4 }),
      fc.array(fc.tuple(fc.nat(), anyWeight), { minLength: 1, maxLength: 60 }),
    )
    .map(([axes, fills]) => {
      const histogram = new Histogram(axes);
      for (const [bin, weight] of fills) {
        const indices = histogram.indicesOf(bin % histogram.binCount);
        histogram.fill(
          indices.map((index, along) => axes[along].center(index)),
          weight,
        );
      }
      histogram.errors = {
        positive: histogram.contents.map((_, bin) => bin + 1),
        negative: histogram.contents.map((_, bin) => bin / 2),
      };
      return histogram;
    });
}

export function line(contents: number[], axis = Axis.regular(contents.length, 0, contents.length)) {
  const histogram = new Histogram([axis]);
  histogram.contents.set(contents);
  return histogram;
}

export function total(values: Iterable<number>) {
  return [...values].reduce((sum, value) => sum + value, 0);
}

export function expectClose(actual: Iterable<number>, expected: Iterable<number>, digits = 5) {
  expect([...actual]).toEqual([...expected].map((value) => expect.closeTo(value, digits)));
}
