import { describe, expect, it } from 'vitest';
import { colorLimits } from '../../../../extension/displays/fields/color-limits';

const LINEAR = { scale: 'linear' } as const;
const RAMP = new Float64Array(1001).map((_, index) => index);
/** A logistic sky around 100, whose brightest twentieth are stars. */
const STARRY = new Float64Array(1000).map((_, index) => {
  const share = (index + 0.5) / 1000;
  return 100 + 5 * Math.log(share / (1 - share)) + Math.max(0, share - 0.95) * 1e5;
});

describe('automatic colour limits', () => {
  it.each([
    [{ method: 'minmax' }, 0, 1000],
    [{ method: 'minmax', amount: 0.5, within: [0, 100] }, 25, 75],
    [{ method: 'hisrng', amount: 0.8 }, 100, 900],
    [{ method: 'meansig', amount: 1 }, 211.04, 788.96],
  ])('%j of a ramp', (wanted, min, max) => {
    expect(colorLimits(RAMP, LINEAR, wanted)).toEqual({
      min: expect.closeTo(min, 1),
      max: expect.closeTo(max, 1),
    });
  });

  it('finds the peak and the tail of the histogram', () => {
    expect(colorLimits(STARRY, LINEAR, { method: 'hispeak', amount: 1 })).toEqual({
      min: expect.closeTo(91.9, 0),
      max: expect.closeTo(108.1, 0),
    });
    const tail = colorLimits(STARRY, LINEAR, { method: 'histail' });
    expect(tail).toEqual({ min: expect.closeTo(108.1, 0), max: STARRY[998] });
  });

  it("agrees with astropy's zscale to about a hundredth of the range", () => {
    const { min, max } = colorLimits(STARRY, LINEAR, { method: 'zscale' });
    expect(min).toBeCloseTo(61.998, 2);
    expect(Math.abs(max - 150.425)).toBeLessThan(1);
  });

  it('keeps a log scale positive', () => {
    expect(colorLimits(RAMP, { scale: 'log' }, { method: 'meansig' }).min).toBe(1);
  });
});
