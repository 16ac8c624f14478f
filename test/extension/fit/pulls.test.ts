import { expect, test } from 'vitest';
import { UNMONITORED } from '../../../extension/compute/monitor';
import { gaussian, poisson } from '../../../extension/compute/random/distributions';
import { Xoshiro } from '../../../extension/compute/random/xoshiro';
import { fit } from '../../../extension/fit/fit';
import { bins, events, GAUSS, parametersOf, points, sequence, termsOf } from './problems';

const EXPERIMENTS = 1000;
const ONE_SIGMA = 0.682689;
/** Standard errors that a statistic may be off by. */
const ALLOWED = 3;

const truth = { n: 4000, m: 0.3, s: 1.2 };
const terms = termsOf(GAUSS, Object.keys(truth));
const density = (x) =>
  (truth.n * Math.exp(-(((x - truth.m) / truth.s) ** 2) / 2)) / (truth.s * Math.sqrt(2 * Math.PI));
const xs = sequence(20, (at) => -4.75 + at / 2);
const binAverage = (x) => (density(x - 0.25) + 4 * density(x) + density(x + 0.25)) / 6;

const SAMPLES = {
  ls: (random) =>
    points(
      xs,
      xs.map((x) => density(x) + 20 * gaussian(random)),
      20,
    ),
  ml: (random) => events(sequence(1000, () => truth.m + truth.s * gaussian(random))),
  eml: (random) =>
    bins(
      xs.map((x) => poisson(random, binAverage(x))),
      -5,
      5,
    ),
};

const meanOf = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

test.each(Object.keys(SAMPLES))(
  '%s gives unit pulls, and MINOS intervals that cover',
  (method) => {
    const random = new Xoshiro(2024);
    const n = method === 'ml' ? { value: 1, isFixed: true } : 3800;
    const parameters = parametersOf({ n, m: 0.28, s: 1.25 });
    const results = sequence(EXPERIMENTS, () => {
      const datasets = [{ name: 'toy', method, terms, data: SAMPLES[method](random) }];
      return fit({ datasets, parameters, settings: { minos: true } }, UNMONITORED);
    });
    expect(results.filter(({ status }) => !status.isGood)).toEqual([]);

    parameters.forEach(({ name, isFixed }, at) => {
      if (isFixed) return;
      const found = results.map((result) => result.parameters[at]);
      const pulls = found.map(({ value, error }) => (value - truth[name]) / error);
      const mean = meanOf(pulls);
      const width = Math.sqrt(meanOf(pulls.map((pull) => (pull - mean) ** 2)));
      const coverage = meanOf(
        found.map(
          ({ value, minos }) =>
            value + minos.lower.offset < truth[name] && truth[name] < value + minos.upper.offset,
        ),
      );
      expect(Math.abs(mean), `mean pull of ${name}`).toBeLessThan(ALLOWED / Math.sqrt(EXPERIMENTS));
      expect(Math.abs(width - 1), `pull width of ${name}`).toBeLessThan(
        ALLOWED / Math.sqrt(2 * EXPERIMENTS),
      );
      expect(Math.abs(coverage - ONE_SIGMA), `coverage of ${name}`).toBeLessThan(
        ALLOWED * Math.sqrt((ONE_SIGMA * (1 - ONE_SIGMA)) / EXPERIMENTS),
      );
    });
  },
  120_000,
);
