import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseNumber } from '../../../../extension/formats/text/numbers';

const SEEDED = { seed: 2, numRuns: 20_000 };

test('any digits are rounded as the language rounds them', () => {
  const digits = fc.noBias(fc.bigInt({ min: 0n, max: 10n ** 22n })).map(String);
  const property = fc.property(
    digits,
    fc.nat(22),
    fc.nat(22),
    fc.integer({ min: -25, max: 25 }),
    (all, length, point, exponent) => {
      const text = `${all.slice(0, length + 1).slice(0, point)}.${all.slice(point, length + 1)}e${exponent}`;
      return (
        Object.is(parseNumber(text, '.'), Number(text)) &&
        Object.is(parseNumber(`-${text.replace('.', ',')}`, ','), -Number(text))
      );
    },
  );
  fc.assert(property, SEEDED);
});

test.each([
  '9007199254740993.0',
  '4503599627370496.5',
  '4503599627370497.5',
  '2251799813685248.251',
  '1e23',
  '4.9e-324',
  '1e999',
])('%s, at or near a tie or an end of the range', (text) =>
  expect(parseNumber(text, '.')).toBe(Number(text)),
);

test.each(['', '.', '-', '1e', '1.2.3', '0x10', '1_000', '1,23', '12-345', '3d', 'e5'])(
  '%j is no number',
  (text) => {
    expect(parseNumber(text, '.')).toBeNaN();
  },
);
