import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatNumber, leadingNumber } from '../../../language/pic/format-number';

test.each([
  [2.5, '2.5'],
  [999999, '999999'],
  [2e6, '2e+06'],
  [0.0001, '0.0001'],
  [-0.00001, '-1e-05'],
  [7654321, '7.6543210e+06'],
  [2 / 3, '6.666666666666666e-01'],
  [Math.SQRT2, '1.41421356237309515e+00'],
  [1e100, '1e+100'],
  [-0, '-0'],
  [-Infinity, '-inf'],
  [NaN, 'nan'],
  // The digits end in ...8125 exactly; C rounds that tie down, to the even digit.
  [1 + 2 ** -18, '1.00000381469726562e+00'],
])('%d is written %s', (value, text) => {
  expect(formatNumber(value)).toBe(text);
});

test('every double reads back as itself', () => {
  fc.assert(
    fc.property(fc.double(), (value) => Object.is(leadingNumber(formatNumber(value)), value)),
    { seed: 1, numRuns: 2000 },
  );
});
