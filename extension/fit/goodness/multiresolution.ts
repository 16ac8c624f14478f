/**
 * A test for misfits of any width. The residuals are smoothed with Gaussians of many bandwidths;
 * the bandwidth at which the data stand out most is then calibrated on simulated experiments.
 */
import { UserError } from '../../../language/errors';
import { sumOf } from '../../compute/statistics/moments';
import { Axis } from '../../objects/axis';
import { shareBelow, type Comparison } from './comparison';
import { comparisonsOf, measureToys, type Fitted, type Simulation } from './toys';

interface Residuals {
  readonly places: Float64Array;
  readonly values: Float64Array;
}

/** In bandwidths: how far a Gaussian is followed. */
const REACH = 4;
/** For events that have no normalisation region. */
const DEFAULT_CELLS = 200;

function residualsOf(comparison: Comparison, cells: number, isShapeOnly: boolean): Residuals {
  if (!('events' in comparison)) {
    const { places, seen, expected } = comparison;
    const scale = isShapeOnly ? sumOf(seen) / sumOf(expected) : 1;
    return { places, values: seen.map((value, at) => value - scale * expected[at]) };
  }
  const { events, grid } = comparison;
  const axis = Axis.regular(cells, grid.low, grid.high);
  const shares = axis.edges.map((edge) => shareBelow(comparison, edge));
  const values = shares.slice(1).map((share, cell) => (shares[cell] - share) * events.length);
  for (const place of events) values[Math.min(Math.max(axis.indexOf(place), 0), cells - 1)]++;
  return { places: values.map((_, cell) => axis.center(cell)), values };
}

/** The sum of squares of the smoothed residuals, taken one bandwidth apart. */
function roughness({ places, values }: Residuals, bandwidth: number): number {
  const span = (places[places.length - 1] - places[0]) / bandwidth;
  const smoothed = new Float64Array(Math.ceil(span) + 2 * REACH + 2);
  values.forEach((value, at) => {
    const center = (places[at] - places[0]) / bandwidth + REACH;
    for (let node = Math.ceil(center - REACH); node <= center + REACH; node++) {
      smoothed[node] += value * Math.exp(-((node - center) ** 2) / 2);
    }
  });
  return smoothed.reduce((sum, value) => sum + value * value, 0);
}

/** From a quarter of a cell to half the whole range, in equal ratios. */
function roughnesses(residuals: Residuals, bandwidths: number): number[] {
  const { places } = residuals;
  const cell = (places[places.length - 1] - places[0]) / (places.length - 1);
  if (!(cell > 0)) throw new UserError('this test needs points at two places at least');
  const ratio = (2 * places.length) ** (1 / Math.max(1, bandwidths - 1));
  return Array.from({ length: bandwidths }, (_, at) =>
    roughness(residuals, (cell / 4) * ratio ** at),
  );
}

/** For each experiment, its best rank at any bandwidth; the roughest has rank 0. */
function extremeRanks(experiments: readonly number[][]): number[] {
  const ranks = experiments.map(() => Infinity);
  experiments[0].forEach((_, bandwidth) => {
    const order = experiments
      .map((measures, experiment) => ({ experiment, measure: measures[bandwidth] }))
      .sort((one, other) => other.measure - one.measure);
    order.forEach(
      ({ experiment }, rank) => (ranks[experiment] = Math.min(ranks[experiment], rank)),
    );
  });
  return ranks;
}

export function multiresolutionLevel(
  fitted: Fitted,
  simulation: Simulation,
  bandwidths: number,
): number {
  const datasets = fitted.problem.datasets.filter(({ weight }) => weight !== 0);
  if (datasets.length > 1) throw new UserError('this test is for fits of a single dataset');
  const [{ region, method }] = datasets;
  const cells = region?.at(0)?.bins ?? DEFAULT_CELLS;
  const measure = ([comparison]: Comparison[]): number[] =>
    roughnesses(residualsOf(comparison, cells, method === 'ml'), bandwidths);
  const observed = measure(comparisonsOf(fitted, simulation.monitor));
  const ranks = extremeRanks([observed, ...measureToys(fitted, simulation, measure)]);
  return ranks.filter((rank) => rank <= ranks[0]).length / ranks.length;
}
