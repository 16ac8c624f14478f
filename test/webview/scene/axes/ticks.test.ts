import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Span } from '../../../../webview/scene/axes/span';
import { chooseTicks } from '../../../../webview/scene/axes/ticks';
import { spelled, styleOf } from '../inspect';

function ticks(min, max, scale = 'linear', length = 500) {
  return chooseTicks({ min, max, scale, reversed: false }, length, 'horizontal', styleOf(13));
}

test.each([
  [60, 120, 'linear', '60 70 80 90 100 110 120', ''],
  [-0.3, 0.1 + 0.2, 'linear', '−0.3 −0.2 −0.1 0.0 0.1 0.2 0.3', ''],
  [0, 3e7, 'linear', '0.0 0.5 1.0 1.5 2.0 2.5 3.0', '×10^7'],
  [0, 5e-9, 'linear', '0 1 2 3 4 5', '×10^−9'],
  [59000, 59000.4, 'linear', '59000.0 59000.1 59000.2 59000.3 59000.4', ''],
  [1.7e9, 1.7e9 + 12, 'linear', '0 2 4 6 8 10 12', '+1.7×10^9'],
  [-1.7e9 - 6, -1.7e9, 'linear', '−6 −5 −4 −3 −2 −1 0', '−1.7×10^9'],
  [1, 1 + 5e-9, 'linear', '0 1 2 3 4 5', '×10^−9 + 1'],
  [1 - 2e-9, 1 + 2e-9, 'linear', '−2.0 −1.5 −1.0 −0.5 0.0 0.5 1.0 1.5 2.0', '×10^−9 + 1'],
  [0.5, 2e4, 'log', '10^0 10^1 10^2 10^3 10^4', ''],
  [1, 30, 'log', '1 2 5 10 20', ''],
  [2e6, 3e7, 'log', '2×10^6 5×10^6 10^7 2×10^7', ''],
  [60, 120, 'log', '60 70 80 90 100 110 120', ''],
  [1e-30, 1e30, 'log', '10^−30 10^−20 10^−10 10^0 10^10 10^20 10^30', ''],
])('%d to %d, %s', (min, max, scale, labels, note) => {
  const chosen = ticks(min, max, scale);
  expect(chosen.major.map(({ label }) => spelled(label)).join(' ')).toBe(labels);
  expect(spelled(chosen.note)).toBe(note);
});

test('minor ticks of a log scale lie at 2 to 9 times a decade', () => {
  const values = ticks(1, 100, 'log').minorOffsets.map((offset) =>
    Math.round(10 ** (offset / 250)),
  );
  expect(values).toEqual([2, 3, 4, 5, 6, 7, 8, 9, 20, 30, 40, 50, 60, 70, 80, 90]);
});

function numberOf(text) {
  const plain = text.replaceAll('−', '-').replaceAll(' ', '');
  return Number(plain.replace('×10^', 'e').replace('10^', '1e'));
}

/** What a reader makes of a label and the note. */
function reading(label, note) {
  const [, factor, offset] = /^(?:×(10\^−?\d+))?(.*)$/.exec(note);
  return numberOf(label) * (factor ? numberOf(factor) : 1) + numberOf(offset);
}

const anyRange = fc
  .tuple(
    fc.integer({ min: -9999, max: 9999 }),
    fc.integer({ min: -280, max: 280 }),
    fc.integer({ min: -170, max: 120 }),
  )
  .map(([digits, exponent, width]) => ({
    min: digits * 10 ** exponent,
    max: (digits + 10 ** (width / 10)) * 10 ** exponent,
  }));

test('labels are true, in range and apart, on any axis of any length', () => {
  const property = fc.property(
    anyRange,
    fc.constantFrom('linear', 'log'),
    fc.constantFrom('horizontal', 'vertical'),
    fc.integer({ min: 24, max: 2000 }),
    fc.boolean(),
    (range, scale, direction, length, reversed) => {
      const limits = new Span({ label: '', scale, reversed, ...range }).limits();
      const { major, note } = chooseTicks(limits, length, direction, styleOf(13));
      expect(major.length).toBeGreaterThanOrEqual(length >= 250 ? 2 : 0);
      major.forEach(({ value, offset, extent, label }, at) => {
        expect(Math.abs(offset - length / 2)).toBeLessThan(length / 2 + 0.01);
        const slip = Math.abs(reading(spelled(label), spelled(note)) - value);
        expect(slip).toBeLessThanOrEqual(Math.abs(value) * 1e-15);
        if (at === 0) return;
        const before = major[at - 1];
        expect(Math.abs(offset - before.offset)).toBeGreaterThan((extent + before.extent) / 2);
      });
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1500 });
});
