import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Axis } from '../../../extension/objects/axis';
import { anyAxis, SEEDED } from '../compute/histograms/samples';

describe('an axis', () => {
  it('puts each reported edge in the bin above it, and the double before it in the bin below', () => {
    const justBelow = (value: number) =>
      value - Math.max(Math.abs(value) * 2 ** -52, Number.MIN_VALUE);
    fc.assert(
      fc.property(anyAxis(200), (axis) =>
        axis.edges.every(
          (edge, index) =>
            axis.indexOf(edge) === index && axis.indexOf(justBelow(edge)) === index - 1,
        ),
      ),
      SEEDED,
    );
  });

  it('has as its edges the decimals that users type, whatever the limits', () => {
    const whole = fc.integer({ min: -5000, max: 5000 });
    const positive = fc.integer({ min: 1, max: 200 });
    const exponents = fc.integer({ min: -15, max: 3 });
    const property = fc.property(
      whole,
      positive,
      positive,
      exponents,
      (first, step, bins, exponent) => {
        const typed = Array.from({ length: bins + 1 }, (_, index) =>
          Number(`${first + index * step}e${exponent}`),
        );
        expect([...Axis.regular(bins, typed[0], typed[bins]).edges]).toEqual(typed);
      },
    );
    fc.assert(property, { seed: 9, examples: [[0, 1, 9, -1]] });
  });

  it('keeps exactly its edges in a part', () => {
    const part = Axis.regular(10, 0, 1, 'x').part(3, 6);
    expect([...part.edges]).toEqual([0.3, 0.4, 0.5, 0.6, 0.7]);
    expect([part.label, part.spacing, part.indexOf(0.6)]).toEqual(['x', 'regular', 3]);
  });

  it('has the same bins as its copy in a file of 32-bit floats, but not as a shifted one', () => {
    const axis = Axis.regular(7, 0.1, 0.8);
    expect(axis.hasSameBins(Axis.regular(7, Math.fround(0.1), Math.fround(0.8)))).toBe(true);
    expect(axis.hasSameBins(Axis.regular(7, 0.1001, 0.8))).toBe(false);
    expect(axis.hasSameBins(Axis.logarithmic(7, 0.1, 0.8))).toBe(false);
    const seconds = Axis.regular(10, 1e9, 1e9 + 10);
    expect(seconds.hasSameBins(Axis.regular(10, 1e9 + 1, 1e9 + 11))).toBe(false);
  });

  it('refuses limits and edges that make no bins', () => {
    expect(() => Axis.regular(0, 0, 1)).toThrow('positive integer');
    expect(() => Axis.regular(2, 0, Infinity)).toThrow('finite limits');
    expect(() => Axis.logarithmic(2, 0, 1)).toThrow('above 0');
    expect(() => Axis.variable([0, 2, 1, 3])).toThrow('must increase');
  });
});
