import { describe, expect, test } from 'vitest';
import { UNMONITORED } from '../../../../extension/compute/monitor';
import { Xoshiro } from '../../../../extension/compute/random/xoshiro';
import { fitAutomatically } from '../../../../extension/fit/automatic';
import { subjectOf, type Subject } from '../../../../extension/fit/automatic/subject';
import { binsOf } from '../../../../extension/fit/data';
import { FunctionRegistry } from '../../../../extension/fit/functions/registry';
import { Axis } from '../../../../extension/objects/axis';
import { Histogram } from '../../../../extension/objects/histogram';
import { Store } from '../../../../extension/objects/store';

/** Set FIT_SEEDS to try each kind of data with more seeds. */
const SEEDS = Number(process.env.FIT_SEEDS ?? 1);
const MOST_PULL = 4.5;

const registry = new FunctionRegistry({ store: new Store() });
let generator = new Xoshiro(1);

const flat = (low = 0, high = 1) => low + (high - low) * generator.next();
const normal = (mean = 0, sigma = 1) =>
  mean + sigma * Math.sqrt(-2 * Math.log(1 - flat())) * Math.cos(2 * Math.PI * flat());
const decay = (length: number) => -length * Math.log(1 - flat());
const lorentz = (mean: number, width: number) =>
  mean + (width / 2) * Math.tan(Math.PI * (flat() - 0.5));
const many = (count: number, draw: () => number) => Array.from({ length: count }, draw);

function binned(axis: Axis, ...samples: number[][]) {
  const histogram = new Histogram([axis]);
  for (const x of samples.flat()) histogram.fill([x]);
  return subjectOf(binsOf(histogram), [], true);
}

function unbinned(range: [number, number][], ...samples: number[][]) {
  return subjectOf(
    { kind: 'events', coordinates: [Float64Array.from(samples.flat())] },
    range,
    true,
  );
}

function measured(
  low: number,
  high: number,
  error: number,
  truth: (x: number) => number,
  count = 80,
) {
  const xs = Float64Array.from(many(count, () => flat(low, high)));
  const values = xs.map((x) => normal(truth(x), error));
  return subjectOf(
    { kind: 'points', coordinates: [xs], values, errors: xs.map(() => error) },
    [],
    false,
  );
}

/** A standard Landau variable, as the stable law of index 1. */
function landau() {
  const angle = flat(0, Math.PI);
  return Math.log(angle / (Math.sin(angle) * decay(1))) - angle / Math.tan(angle);
}

/** A Crystal Ball variable with alpha 1 and n 3. */
function crystalBall(): number {
  const [tail, core] = [1.5 * Math.exp(-0.5), Math.sqrt(2 * Math.PI) * 0.8413447];
  if (flat() < tail / (tail + core)) return 2 - 3 / Math.sqrt(1 - flat());
  for (;;) {
    const t = normal();
    if (t > -1) return t;
  }
}

const bell = (x: number, mean: number, sigma: number) => Math.exp(-(((x - mean) / sigma) ** 2) / 2);
const TEN = Axis.regular(100, 0, 10);

type Case = [kind: string, formula: string, make: () => Subject, truth: Record<string, number>];

const CASES: Case[] = [
  [
    'several narrow lines',
    'gauss+gauss+gauss+pol2',
    () =>
      binned(
        Axis.regular(4096, 0, 4096),
        ...[662, 1173, 1332].map((mean) => many(300, () => normal(mean, 1.2))),
        many(60000, () => 8192 * (1 - Math.sqrt(flat()))),
      ),
    { mean1: 662, mean2: 1173, mean3: 1332 },
  ],
  [
    'a peak',
    'gauss',
    () =>
      binned(
        TEN,
        many(500, () => normal(3, 0.4)),
      ),
    { area: 500, mean: 3, sigma: 0.4 },
  ],
  [
    'half a peak',
    'gauss',
    () =>
      binned(
        TEN,
        many(5000, () => normal(0, 2)),
      ),
    { mean: 0, sigma: 2 },
  ],
  [
    'a weak peak on a steep fall',
    'gauss+exp',
    () =>
      binned(
        TEN,
        many(100, () => normal(6, 0.15)),
        many(100000, () => decay(0.8)),
      ),
    { area: 100, mean: 6, slope: -1.25 },
  ],
  [
    'a strong peak on little',
    'gauss+exp',
    () =>
      binned(
        TEN,
        many(50000, () => normal(4, 0.7)),
        many(500, () => decay(4)),
      ),
    { mean: 4, sigma: 0.7, slope: -0.25 },
  ],
  [
    'sparse counts',
    'gauss+exp',
    () =>
      binned(
        TEN,
        many(30, () => normal(7, 0.2)),
        many(40, () => decay(2)),
      ),
    { area: 30, mean: 7, slope: -0.5 },
  ],
  [
    'a rising background',
    'exp+gauss',
    () =>
      binned(
        TEN,
        many(400, () => normal(3, 0.3)),
        many(9000, () => 10 - decay(3)),
      ),
    { mean: 3, slope: 1 / 3 },
  ],
  [
    'a far origin',
    'gauss+exp',
    () =>
      binned(
        Axis.regular(100, 1e9, 1e9 + 10),
        many(900, () => normal(1e9 + 5, 0.3)),
        many(9000, () => 1e9 + decay(3)),
      ),
    { mean: 1e9 + 5, sigma: 0.3, slope: -1 / 3 },
  ],
  [
    'a tiny scale',
    'gauss+pol2',
    () =>
      binned(
        Axis.regular(100, -1e-11, 0),
        many(900, () => normal(-4e-12, 3e-13)),
        many(9000, () => -1e-11 * Math.sqrt(flat())),
      ),
    { area: 900, mean: -4e-12, sigma: 3e-13 },
  ],
  [
    'a polynomial far from 0',
    'gauss+pol3',
    () =>
      binned(
        Axis.regular(100, 5000, 5010),
        many(900, () => normal(5006, 0.3)),
        many(9000, () => flat(5000, 5010)),
      ),
    { area: 900, mean: 5006 },
  ],
  [
    'two peaks',
    'gauss+gauss+pol2',
    () =>
      binned(
        TEN,
        many(3000, () => normal(7, 0.6)),
        many(300, () => normal(2, 0.1)),
        many(9000, () => 10 * Math.sqrt(flat())),
      ),
    { mean1: 2, sigma1: 0.1, mean2: 7, area2: 3000 },
  ],
  [
    'a shoulder',
    'gauss+gauss',
    () =>
      binned(
        TEN,
        many(20000, () => normal(4, 0.6)),
        many(5000, () => normal(5.3, 0.6)),
      ),
    { mean1: 4, mean2: 5.3, area2: 5000 },
  ],
  [
    'three close peaks',
    'gauss+gauss+gauss+exp',
    () =>
      binned(
        Axis.regular(150, 8.5, 11.5),
        ...[9.46, 10.02, 10.36].map((mean, at) => many(6000 >> at, () => normal(mean, 0.09))),
        many(30000, () => 8.5 + decay(4)),
      ),
    { mean1: 9.46, mean2: 10.02, mean3: 10.36, area3: 1500 },
  ],
  [
    'a dip',
    'gauss+pol1',
    () =>
      binned(
        TEN,
        many(40000, () => flat(0, 10)).filter((x) => flat() > 0.4 * bell(x, 3, 0.3)),
      ),
    { mean: 3, sigma: 0.3, a0: 400 },
  ],
  [
    'a narrow line in a long spectrum',
    'gauss+exp',
    () =>
      binned(
        Axis.regular(8192, 0, 8192),
        many(1000, () => normal(2614, 2.5)),
        many(100000, () => decay(3000)),
      ),
    { area: 1000, mean: 2614, sigma: 2.5 },
  ],
  [
    'logarithmic bins',
    'gauss+power',
    () =>
      binned(
        Axis.logarithmic(120, 1, 1000),
        many(800, () => normal(30, 2)),
        many(50000, () => (1 - flat()) ** (-1 / 1.5)),
      ),
    { area: 800, mean: 30, index: -2.5 },
  ],
  [
    'energy losses',
    'landau',
    () =>
      binned(
        Axis.regular(100, 0, 300),
        many(5000, () => 80 + 8 * landau()),
      ),
    { area: 5000, peak: 80, width: 8 },
  ],
  [
    'a tail on the left',
    'crystal_ball',
    () =>
      binned(
        TEN,
        many(20000, () => 7 + 0.4 * crystalBall()),
      ),
    { mean: 7, sigma: 0.4, alpha: 1, n: 3 },
  ],
  [
    'a tail on the right',
    'cb+pol0',
    () =>
      binned(
        TEN,
        many(20000, () => 3 - 0.3 * crystalBall()),
        many(5000, () => flat(0, 10)),
      ),
    { mean: 3, alpha: -1, a0: 50 },
  ],
  [
    'events of a resonance',
    'voigt+exp',
    () =>
      unbinned(
        [[60, 120]],
        many(3000, () => normal(lorentz(91, 2.5), 1.5)),
        many(1500, () => 60 + decay(25)),
      ),
    { mean: 91, sigma: 1.5, width: 2.5, slope: -0.04 },
  ],
  [
    'events with far tails',
    'breit_wigner',
    () =>
      unbinned(
        [],
        many(2000, () => lorentz(5, 0.2)),
      ),
    { area: 2000, mean: 5, width: 0.2 },
  ],
  [
    'a few events',
    'gauss+pol0',
    () =>
      unbinned(
        [[0, 10]],
        many(25, () => normal(4, 0.2)),
        many(30, () => flat(0, 10)),
      ),
    { area: 25, mean: 4, a0: 3 },
  ],
  [
    'counts of a decay',
    'a*exp(-x/tau)+c',
    () =>
      binned(
        TEN,
        many(9000, () => decay(1.5)),
        many(2000, () => flat(0, 10)),
      ),
    { a: 600, tau: 1.5, c: 20 },
  ],
  [
    'a fast decay',
    'a*exp(-x/tau)+c',
    () => measured(0, 1e-6, 20, (x) => 3e3 * Math.exp(-x / 2e-7) - 500),
    { a: 3e3, tau: 2e-7, c: -500 },
  ],
  [
    'two decays',
    'a*exp(-x/(t+fabs(u)))+b*exp(-x/t)',
    () => measured(0, 50, 0.01, (x) => 2 * Math.exp(-x / 20) + 5 * Math.exp(-x / 2)),
    { a: 2, b: 5, t: 2 },
  ],
  [
    'a damped wave',
    'a*exp(-x/tau)*sin(w*x+phase)',
    () => measured(0, 20, 0.1, (x) => 3 * Math.exp(-x / 9) * Math.sin(4.3 * x + 1), 200),
    { tau: 9 },
  ],
  [
    'a typed peak',
    'h*exp(-pow((x-m)/s,2)/2)+b+k*x',
    () => measured(400, 700, 0.3, (x) => 9 * bell(x, 656, 6) + 20 - x / 100, 200),
    { h: 9, m: 656, k: -0.01 },
  ],
  [
    'a saturation',
    'top*x/(half+x)',
    () => measured(0, 3000, 0.002, (x) => (0.2 * x) / (340 + x)),
    { top: 0.2, half: 340 },
  ],
  [
    'a sigmoid',
    'a/(1+exp(-(x-m)/s))',
    () => measured(1900, 2020, 2, (x) => 300 / (1 + Math.exp(-(x - 1960) / 12))),
    { a: 300, m: 1960, s: 12 },
  ],
  [
    'a threshold',
    'erf_thresh',
    () => measured(0, 100, 0.02, (x) => 0.95 / (1 + Math.exp((35 - x) / 2))),
    { H_l: 0, H_r: 0.95, locat: 35 },
  ],
  [
    'a broken power law',
    'BrokenPowerLaw',
    () => measured(1, 20, 0.05, (x) => 4 * (x / 6) ** (x < 6 ? -0.5 : -2)),
    { Index1: -0.5, Index2: -2, Break: 6 },
  ],
  [
    'a spot in two dimensions',
    'gauss+pol1',
    () => {
      const histogram = new Histogram([Axis.regular(50, 0, 10), Axis.regular(40, 1000, 3000)]);
      for (const t of many(2000, () => normal())) {
        histogram.fill([7 + 0.5 * t, 1500 + 90 * (0.6 * t + 0.8 * normal())]);
      }
      for (const x of many(20000, () => flat(0, 10))) histogram.fill([x, flat(1000, 3000)]);
      return subjectOf(binsOf(histogram), [], true);
    },
    { volume: 2000, mean_x: 7, mean_y: 1500, sigma_x: 0.5, sigma_y: 90, rho: 0.6, a0: 10 },
  ],
];

describe.each(Array.from({ length: SEEDS }, (_, seed) => seed + 1))('with seed %d', (seed) => {
  test.each(CASES)(
    '%s: %s',
    (_, formula, make, truth) => {
      generator = new Xoshiro(seed);
      const { result } = fitAutomatically(
        { name: 'data', subject: make(), formula },
        registry,
        UNMONITORED,
      );
      const found = JSON.stringify([
        result.parameters.map(({ name, value }) => [name, value]),
        result.warnings,
      ]);
      expect(result.status.isGood, found).toBe(true);
      for (const [name, wanted] of Object.entries(truth)) {
        const { value = NaN, error = NaN } =
          result.parameters.find((each) => each.name === name) ?? {};
        expect(Math.abs(value - wanted) / error, `${name} in ${found}`).toBeLessThan(MOST_PULL);
      }
    },
    60_000,
  );
});
