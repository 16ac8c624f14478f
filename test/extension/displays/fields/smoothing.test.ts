import { describe, expect, it } from 'vitest';
import { smoothed } from '../../../../extension/displays/fields/smoothing';

const DIAMOND = Float64Array.of(1, 0, 0, 1, -1, 0, 0, -1, 1, 0);

describe('smoothed contours', () => {
  it.each([
    ['cubic-spline', 1],
    ['b-spline', 2 / 3],
  ])('%s keeps a ring closed, and an open line its ends', (smoothing, corner) => {
    const close = (...values) => values.map((value) => expect.closeTo(value, 12));
    const ring = [...smoothed(DIAMOND, smoothing)];
    expect(ring.length).toBeGreaterThan(DIAMOND.length);
    expect([...ring.slice(0, 2), ...ring.slice(-2)]).toEqual(close(corner, 0, corner, 0));
    const line = [...smoothed(DIAMOND.subarray(0, 6), smoothing)];
    expect([...line.slice(0, 2), ...line.slice(-2)]).toEqual(close(1, 0, -1, 0));
  });
});
