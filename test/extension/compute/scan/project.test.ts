import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { UNMONITORED } from '../../../../extension/compute/monitor';
import { project } from '../../../../extension/compute/scan';
import { Axis } from '../../../../extension/objects/axis';
import { columnToDoubles } from '../../../../extension/objects/column';
import { Histogram } from '../../../../extension/objects/histogram';
import { Profile } from '../../../../extension/objects/profile';
import { Table } from '../../../../extension/objects/table';
import { Stopped } from '../../../../language/errors';
import { generatedColumn, seededRandom } from './tables';

const bins = fc.integer({ min: 1, max: 40 });
const axes = fc.oneof(
  fc
    .tuple(bins, fc.constantFrom(0, -0.3, 1e9), fc.constantFrom(1, 0.7, 100, 1e-4))
    .map(([count, low, width]) => Axis.regular(count, low, low + width)),
  bins.map((count) => Axis.logarithmic(count, 1e-3, 1e4)),
  fc
    .uniqueArray(fc.integer({ min: -50, max: 50 }), { minLength: 2 })
    .map((edges) => Axis.variable(edges.sort((a, b) => a - b).map((edge) => edge / 10))),
);

/** Mostly edges and their closest neighbours. */
function awkwardValue({ edges, low, high }: Axis, random: () => number) {
  const among = (choices: ArrayLike<number>) => choices[Math.floor(random() * choices.length)];
  if (random() < 0.1) return among([NaN, Infinity, -Infinity, 1e300, -1e300, -0]);
  if (random() < 0.3) return low + (high - low) * (1.2 * random() - 0.1);
  return among(edges) * among([1, 1, 1 - 2 ** -53, 1 + 2 ** -52]);
}

function stateOf(target: Histogram | Profile) {
  const { outside, entries, invalidEntries, infiniteEntries, squaredWeights } = target;
  const sums =
    target.kind === 'profile'
      ? [target.weights, target.means, target.squaredDeviations]
      : [target.contents];
  // As bytes, which is exact and compares quickly.
  const arrays = [outside, squaredWeights, ...sums].map(
    (array) => array && Buffer.from(array.buffer).toString('base64'),
  );
  return { entries, invalidEntries, infiniteEntries, arrays };
}

it('fills exactly as fill does row by row, on both back ends', () => {
  const setup = fc.record({
    axes: fc.array(axes, { minLength: 1, maxLength: 3 }),
    isProfile: fc.boolean(),
    isWeighted: fc.boolean(),
    rows: fc.constantFrom(0, 1, 500, 4099),
    seed: fc.nat(),
  });
  const fillsAlike = fc.property(setup, ({ axes, isProfile, isWeighted, rows, seed }) => {
    const random = seededRandom(seed);
    const names = ['x', 'y', 'z'].slice(0, axes.length);
    const column = (name: string, valueAt: () => number) =>
      generatedColumn(name, 'float64', rows, valueAt);
    const table = new Table([
      // Eighths add up exactly in any order, as the sums outside the axes need.
      column('w', () => (random() < 0.02 ? Infinity : Math.floor(random() * 24 - 4) / 8)),
      column('v', () => (random() < 0.02 ? NaN : 1e6 + random())),
      column('keep', () => Number(random() < 0.7)),
      ...axes.map((axis, along) => column(names[along], () => awkwardValue(axis, random))),
    ]);
    const start = isProfile ? new Profile(axes) : new Histogram(axes);
    start.fill(
      axes.map(({ low }) => low),
      1 + (seed % 2),
    );
    const expected = start.clone();
    const [weights, values, keeps, ...coordinates] = table.columns.map(columnToDoubles);
    keeps.forEach((keep, row) => {
      const [point, weight] = [
        coordinates.map((along) => along[row]),
        isWeighted ? weights[row] : 1,
      ];
      if (keep && expected.kind === 'profile') expected.fill(point, values[row], weight);
      else if (keep) expected.fill(point, weight);
    });
    for (const vectorizes of [true, false]) {
      const target = start.clone();
      const expressions = isProfile ? [...names, 'v'] : names;
      const { selected } = project(
        table,
        target,
        { expressions, cut: 'keep', weight: isWeighted ? 'w' : '1', vectorizes },
        UNMONITORED,
      );
      expect(selected).toBe(expected.entries - 1);
      expect(stateOf(target)).toEqual(stateOf(expected));
    }
  });
  fc.assert(fillsAlike, { seed: 6, numRuns: 120 });
});

describe('a projection', () => {
  const table = new Table([generatedColumn('n', 'int32', 200_000, (row) => row % 100)]);
  const histogram = () => new Histogram([Axis.regular(100, 0, 100)]);

  it('puts every integer in its own bin', () => {
    const target = histogram();
    project(table, target, { expressions: ['n'] }, UNMONITORED);
    expect(new Set(target.contents)).toEqual(new Set([2000]));
  });

  it('reports values that are not finite', () => {
    const notices: string[] = [];
    project(
      table,
      histogram(),
      { expressions: ['log(n - 2)'] },
      { ...UNMONITORED, notice: (text) => notices.push(text) },
    );
    expect(notices).toEqual([
      expect.stringMatching(/NaN.*4,000 of 200,000/),
      expect.stringMatching(/infinite.*2,000 of 200,000/),
    ]);
  });

  it('leaves its target as it was when it fails or is stopped', () => {
    const target = histogram();
    const progress = (_label: string, fraction: number) => {
      if (fraction > 0.5) throw new Stopped();
    };
    expect(() =>
      project(table, target, { expressions: ['n'], weight: 'n' }, { ...UNMONITORED, progress }),
    ).toThrow(Stopped);
    expect(() =>
      project(table, target, { expressions: ['1 / (_nl - 150000)'] }, UNMONITORED),
    ).toThrow('divided by zero');
    expect(() => project(table, target, { expressions: ['n', 'n'] }, UNMONITORED)).toThrow(
      'a 1-D histogram needs 1 expression, not 2',
    );
    expect(target).toEqual(histogram());
  });
});
