import { expect, test } from 'vitest';
import { UNMONITORED } from '../../../../extension/compute/monitor';
import { contours } from '../../../../extension/fit/errors/contours';
import { fit } from '../../../../extension/fit/fit';
import { bins, events, fitOf, points, problemOf, sequence } from '../problems';

test.each([1, 4])('MINOS ends where a Poisson cost has risen by %d', (errorDefinition) => {
  const { parameters } = fitOf(
    'c',
    { c: 1 },
    { data: bins([3]), method: 'eml' },
    { minos: true, errorDefinition },
  );
  const rise = ({ offset }) => 2 * (offset - 3 * Math.log(1 + offset / 3));
  const { lower, upper } = parameters[0].minos;
  expect([rise(lower), rise(upper)]).toEqual([
    expect.closeTo(errorDefinition, 3),
    expect.closeTo(errorDefinition, 3),
  ]);
  expect(lower.offset).toBeLessThan(0);
});

test('MINOS intervals do not depend on how a parameter is written', () => {
  const data = points([0, 1, 2], [1, 4, 5]);
  const [plain, logarithm] = ['a * x + b', 'exp(a) * x + b'].map(
    (code) => fitOf(code, { a: 1, b: 1 }, { data }, { minos: true }).parameters[0],
  );
  for (const end of ['lower', 'upper']) {
    expect(Math.exp(logarithm.value + logarithm.minos[end].offset)).toBeCloseTo(
      plain.value + plain.minos[end].offset,
      3,
    );
  }
});

test('MINOS says when an interval has no end', () => {
  const { parameters, status } = fitOf(
    'exp(a)',
    { a: 0 },
    { data: points([0], [0.5]) },
    { minos: true },
  );
  expect(parameters[0].minos).toMatchObject({
    lower: { outcome: 'failed' },
    upper: { outcome: 'found' },
  });
  expect(status.isGood).toBe(false);
});

test('the edge of a density bounds its interval on one side', () => {
  const data = events(sequence(50, (at) => 1 + at / 25));
  const { values, parameters } = fitOf(
    'x >= a ? exp(a - x) : 0',
    { a: 0 },
    { data, method: 'ml' },
    { minos: true },
  );
  expect(values[0]).toBeCloseTo(1, 6);
  expect(parameters[0].minos).toEqual({
    lower: { offset: expect.closeTo(-1 / 100, 4), outcome: 'found' },
    upper: { offset: expect.closeTo(0, 6), outcome: 'bound' },
  });
});

test('a contour lies where the profiled cost has risen by the square of its level', () => {
  const dataset = { data: bins([9, 7, 4, 5, 3, 1, 2, 4]), method: 'eml' };
  const code = 'a + b * x + c * x * x';
  const problem = problemOf(code, { a: 9, b: -1, c: 0.1 }, dataset);
  const result = fit(problem, UNMONITORED);
  for (const { level, x, y } of contours(
    problem,
    result,
    { names: ['c', 'a'], levels: [1, 2], points: 6 },
    UNMONITORED,
  )) {
    expect(new Set(x).size).toBe(6);
    x.forEach((c, at) => {
      const held = { a: { value: y[at], isFixed: true }, b: -1, c: { value: c, isFixed: true } };
      expect(fitOf(code, held, dataset).minimum - result.minimum).toBeCloseTo(level ** 2, 2);
    });
  }
});
