import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compileFunction } from '../../../../language/c';
import { compileFormula, freeNames } from '../../../../language/c/derivatives';
import { LIBRARY_FUNCTIONS } from '../../../../language/c/library/functions';

/** The value, and the derivatives by a, b and x. */
function evaluate(code: string, [a, b, x]: number[], options = {}) {
  const [value, ...slopes] = Array.from({ length: 4 }, () => new Float64Array(1));
  const loop = compileFormula({ code }, ['x'], ['a', 'b'], options);
  loop([Float64Array.of(x)], Float64Array.of(a, b), value, slopes);
  return { value: value[0], slopes: slopes.map(([slope]) => slope) };
}

function expectTrueSlopes(code: string, point = [0.62, 0.37, 0.81]) {
  const step = 1e-6;
  evaluate(code, point).slopes.forEach((slope, at) => {
    const moved = (by: number) => evaluate(code, point.with(at, point[at] + by)).value;
    const difference = (moved(step) - moved(-step)) / (2 * step);
    expect(Math.abs(slope - difference), code).toBeLessThan(1e-7 * (1 + Math.abs(difference)));
  });
}

/** A switch cannot be traced, so the same expression then runs on dual numbers. */
const onDuals = (expression: string) => `switch (0) { default: break; } ${expression}`;

describe('library functions', () => {
  const real = LIBRARY_FUNCTIONS.filter(
    ({ parameters, result }) =>
      parameters.length > 0 &&
      result.kind === 'floating' &&
      parameters.every(({ kind }) => kind === 'floating' || kind === 'integer'),
  );
  test.each(real)('$name has its derivative', ({ name, parameters }) => {
    const operands = parameters.map(({ kind }, at) => (kind === 'integer' ? 3 : 'abx'[at]));
    const call = name === 'acosh' ? 'acosh(1 + a)' : `${name}(${operands.join()})`;
    expectTrueSlopes(call);
    expectTrueSlopes(onDuals(call));
  });
});

describe('statements and functions', () => {
  test.each([
    ['double t = (x - a) / b; t *= t; exp(-t)', Math.exp(-((0.19 / 0.37) ** 2))],
    ['double s = 1; if (x > a) s = a * b; else s = b; if (b > 1) s = 0; s * x', 0.62 * 0.37 * 0.81],
    ['double s = 0; for (int i = 0; i < 3; i++) s += pow(a, i); s * b', (1.62 + 0.62 ** 2) * 0.37],
    ['double s = a; while (s < 5) s *= 1 + b; s', 0.62 * 1.37 ** 7],
    ['double s = a; for (;;) { s += b; if (s > 1) break; } s', 0.62 + 0.74],
    ['double c[2] = {a, b}; c[1] *= x; c[0] + c[1]', 0.62 + 0.37 * 0.81],
    ['double c[2] = {a, b}; c[x > 0.5] * x', 0.37 * 0.81],
    [
      'double f(double t) { if (t < 0.5) return t * t; return 2 * t; } f(a) + f(b)',
      1.24 + 0.37 ** 2,
    ],
    [
      'double p(double t, int n) { return n ? t * p(t, n - 1) : 1; } p(a, 20) + p(b, 2)',
      0.62 ** 20 + 0.37 ** 2,
    ],
    [
      'void grow(double *t) { *t *= *t; } double f(double t) { grow(&t); return t; } f(a * b)',
      (0.62 * 0.37) ** 2,
    ],
    ['(int)(10 * x) % 3 * a + 1 / 2 - b', 2 * 0.62 - 0.37],
    ['double whole; modf(5 * a, &whole) * b', 0.1 * 0.37],
  ])('%s', (code, value) => {
    expect(evaluate(code, [0.62, 0.37, 0.81]).value).toBeCloseTo(value, 13);
    expectTrueSlopes(code);
  });

  test('a static variable keeps its value from point to point', () => {
    const values = new Float64Array(3);
    const loop = compileFormula({ code: 'static double s; s += x; s' }, ['x'], []);
    loop([Float64Array.of(1, 2, 3)], new Float64Array(0), values);
    expect([...values]).toEqual([1, 3, 6]);
  });

  test('an endless loop can be stopped', () => {
    const safePoint = () => {
      throw new Error('stop');
    };
    expect(() => evaluate('while (1) {} a', [1, 1, 1], { safePoint })).toThrow('stop');
  });

  test('a fault shows its place', () => {
    expect(() => evaluate('double c[2]; c[2] * a', [1, 1, 1])).toThrow('outside an array of 2');
    expect(() => evaluate('1 / (int)a', [0, 1, 1])).toThrow('divided by zero');
  });
});

test.each([
  ['a * pow(x, b) + b', [2, 1.5, 0], [0, 1]],
  ['sqrt(a * x) + a', [2, 1, 0], [1, 0]],
  ['b / (1 + exp(a * x)) + a', [1000, 1, 1], [1, 0]],
  ['x > 0 ? a * log(x) : b', [1, 1, -1], [0, 1]],
])('%s has finite derivatives at a singular point', (code, point, slopes) => {
  for (const form of [code, onDuals(code)]) {
    expect(evaluate(form, point).slopes.slice(0, 2)).toEqual(slopes);
  }
});

test('both ways to differentiate agree, and give the values of plain code', () => {
  const { term } = fc.letrec<{ term: string }>((tie) => ({
    term: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom('a', 'b', 'x', '2', '0.5', '1.5f'),
      fc
        .tuple(tie('term'), fc.constantFrom('+', '-', '*', '<', '&&'), tie('term'))
        .map((parts) => `(${parts.join(' ')})`),
      fc
        .tuple(fc.constantFrom('sin', 'atan', '- ', '(float)', '(int)', '!'), tie('term'))
        .map(([name, inner]) => `(${name}(${inner}))`),
      fc
        .tuple(tie('term'), tie('term'))
        .map(([above, below]) => `(${above} / (2 + cos(${below})))`),
      fc
        .tuple(tie('term'), tie('term'), tie('term'))
        .map(([test, yes, no]) => `(${test} ? ${yes} : ${no})`),
    ),
  }));
  const point = [0.62, -1.37, 2.81];
  const agree = fc.property(term, (code) => {
    const [traced, dual] = [code, onDuals(code)].map((form) => evaluate(form, point));
    const plain = compileFunction(code, ['a', 'b', 'x'])(...point);
    expect([traced.value, dual.value]).toEqual([plain, plain]);
    traced.slopes.forEach((slope, at) => expect(slope).toBeCloseTo(dual.slopes[at], 10));
  });
  fc.assert(agree, { seed: 5, numRuns: 150 });
});

test('free names leave out constants and variables', () => {
  expect(freeNames({ code: 'a * exp(-x / tau) + M_PI * y0' })).toEqual(['a', 'x', 'tau', 'y0']);
  const code = 'double s = 0; for (int i = 0; i < 3; i++) s += k * x; s';
  expect(freeNames({ code })).toEqual(['k', 'x']);
});
