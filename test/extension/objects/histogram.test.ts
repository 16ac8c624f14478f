import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Axis } from '../../../extension/objects/axis';
import { Histogram } from '../../../extension/objects/histogram';
import { anyAxis, anyWeight, SEEDED, total } from '../compute/histograms/samples';

const anyCoordinate = fc.oneof(
  fc.double({ min: -120, max: 120 }),
  fc.constantFrom(NaN, Infinity, -Infinity),
);

describe('a histogram', () => {
  it('loses no fill', () => {
    const axes = fc.array(anyAxis(5), { minLength: 1, maxLength: 3 });
    const point = fc.array(anyCoordinate, { minLength: 3, maxLength: 3 });
    fc.assert(
      fc.property(axes, fc.array(fc.tuple(point, anyWeight), { maxLength: 50 }), (axes, fills) => {
        const histogram = new Histogram(axes);
        for (const [coordinates, weight] of fills) histogram.fill(coordinates, weight);
        const placed = fills.filter(([each]) => !each.slice(0, axes.length).includes(NaN));
        expect(histogram.entries).toBe(fills.length);
        expect(histogram.invalidEntries).toBe(fills.length - placed.length);
        expect(total(histogram.contents) + total(histogram.outside)).toBe(
          total(placed.map(([, weight]) => weight)),
        );
      }),
      SEEDED,
    );
  });

  it('counts infinite coordinates, and keeps weights that are not finite out of the bins', () => {
    const histogram = new Histogram([Axis.regular(1, 0, 1)]);
    histogram.fill([Infinity], 2);
    histogram.fill([0.5], NaN);
    expect([histogram.infiniteEntries, histogram.invalidEntries]).toEqual([1, 1]);
    expect([...histogram.contents, ...histogram.outside]).toEqual([0, 0, 0, 2]);
  });

  it('labels only the axes that lack a label, and not those of its copy', () => {
    const histogram = new Histogram([Axis.regular(1, 0, 1, 'kept'), Axis.regular(1, 0, 1)]);
    const copy = histogram.clone();
    histogram.labelAxes(['x', 'y']);
    expect([...histogram.axes, ...copy.axes].map(({ label }) => label)).toEqual([
      'kept',
      'y',
      'kept',
      '',
    ]);
  });

  it('remembers unit weights that came before the first other one', () => {
    const histogram = new Histogram([Axis.regular(1, 0, 1)]);
    for (const weight of [1, 1, 3]) histogram.fill([0.5], weight);
    expect(histogram.errorAt(0)).toBe(Math.sqrt(11));
  });
});
