import { expect, test } from 'vitest';
import { UNMONITORED } from '../../../../extension/compute/monitor';
import { gaussian, poisson } from '../../../../extension/compute/random/distributions';
import { Xoshiro } from '../../../../extension/compute/random/xoshiro';
import { fit } from '../../../../extension/fit/fit';
import { simulatedKolmogorovLevel } from '../../../../extension/fit/goodness/kolmogorov';
import { multiresolutionLevel } from '../../../../extension/fit/goodness/multiresolution';
import { bins, events, GAUSS, problemOf, sequence } from '../problems';

const TESTS = {
  ksmc: simulatedKolmogorovLevel,
  multires: (fitted, simulation) => multiresolutionLevel(fitted, simulation, 6),
};

function levelOf(name, problem, random, samples) {
  const fitted = { problem, result: fit(problem, UNMONITORED) };
  return TESTS[name](fitted, { samples, random, monitor: UNMONITORED });
}

test.each(Object.keys(TESTS))(
  '%s gives even levels when the model is right',
  (name) => {
    const random = new Xoshiro(5);
    const levels = sequence(60, () => {
      const data = bins(sequence(12, (at) => poisson(random, 60 - 3 * at)));
      return levelOf(
        name,
        problemOf('a * x + b', { a: -3, b: 60 }, { data, method: 'eml' }),
        random,
        29,
      );
    });
    const mean = levels.reduce((sum, level) => sum + level) / levels.length;
    expect(Math.abs(mean - 0.53)).toBeLessThan(3 * Math.sqrt(1 / 12 / levels.length));
  },
  60_000,
);

test.each(Object.keys(TESTS))(
  '%s tells a Gaussian sample from a skewed one',
  (name) => {
    const random = new Xoshiro(6);
    const [right, wrong] = [(x) => x, (x) => Math.exp(x / 2)].map((shape) => {
      const data = events(sequence(300, () => shape(gaussian(random))));
      const starts = { n: { value: 1, isFixed: true }, m: 0.5, s: 1 };
      return levelOf(name, problemOf(GAUSS, starts, { data, method: 'ml' }), random, 99);
    });
    expect(right).toBeGreaterThan(0.05);
    expect(wrong).toBeLessThan(0.05);
  },
  60_000,
);
