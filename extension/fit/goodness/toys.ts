/** Experiments that are drawn from a fitted model and fitted again. */
import { UserError } from '../../../language/errors';
import type { Monitor } from '../../compute/monitor';
import {
  gaussian,
  multinomial,
  poisson,
  type RandomSource,
} from '../../compute/random/distributions';
import { drawMany } from '../../compute/random/sampling';
import { sumOf } from '../../compute/statistics/moments';
import { MAX_ARRAY_ELEMENTS, requireAtMost } from '../../objects/limits';
import { fit } from '../fit';
import type { Dataset, FitData, FitProblem } from '../problem';
import type { FitResult } from '../result';
import {
  compare,
  type BinnedComparison,
  type Comparison,
  type UnbinnedComparison,
} from './comparison';

export interface Fitted {
  readonly problem: FitProblem;
  readonly result: FitResult;
}

export interface Simulation {
  readonly samples: number;
  readonly random: RandomSource;
  readonly monitor: Monitor;
  /** Called after each experiment. */
  readonly onSample?: (done: number) => void;
}

function weighted({ datasets }: FitProblem): Dataset[] {
  return datasets.filter(({ weight }) => weight !== 0);
}

/** One for each dataset that has a weight. */
export function comparisonsOf({ problem, result }: Fitted, monitor: Monitor): Comparison[] {
  const fitValues = result.parameters.map(({ value }) => value);
  return weighted(problem).map((dataset) => compare(dataset, fitValues, monitor));
}

function placeOfArea({ grid, cumulative }: UnbinnedComparison, area: number): number {
  let [below, above] = [0, grid.bins];
  while (above - below > 1) {
    const middle = (below + above) >>> 1;
    if (cumulative[middle] <= area) below = middle;
    else above = middle;
  }
  const within = (area - cumulative[below]) / (cumulative[above] - cumulative[below]);
  return grid.edges[below] + within * grid.width(below);
}

function drawEvents(
  { method }: Dataset,
  model: UnbinnedComparison,
  { random, monitor }: Simulation,
): FitData {
  const total = model.cumulative[model.grid.bins];
  const count = method === 'eml' ? poisson(random, total) : model.events.length;
  const places = drawMany(count, monitor, () => placeOfArea(model, random.next() * total));
  return { kind: 'events', coordinates: [places] };
}

function drawValues(
  { method, data }: Dataset,
  { positions, seen, expected }: BinnedComparison,
  scatter: number,
  random: RandomSource,
): ArrayLike<number> {
  if (method === 'ls' || method === 'L2') {
    const errors = method === 'ls' && 'errors' in data ? data.errors : undefined;
    return expected.map(
      (mean, at) => mean + (errors?.[positions[at]] ?? scatter) * gaussian(random),
    );
  }
  const means = expected.map((mean) => Math.max(0, mean));
  if (method !== 'ml') return means.map((mean) => poisson(random, mean));
  const total = sumOf(means);
  const shares = Array.from(means.subarray(0, -1), (mean) => mean / total);
  return multinomial(random, Math.round(sumOf(seen)), shares);
}

function drawData(
  dataset: Dataset,
  model: Comparison,
  scatter: number,
  simulation: Simulation,
): FitData {
  const { data } = dataset;
  if ('events' in model) return drawEvents(dataset, model, simulation);
  if (data.kind === 'events') return data;
  const drawn = drawValues(dataset, model, scatter, simulation.random);
  const values = data.values.slice();
  model.positions.forEach((position, at) => (values[position] = drawn[at]));
  return { ...data, values };
}

function refitted(problem: FitProblem, monitor: Monitor): FitResult | undefined {
  try {
    const result = fit(problem, monitor);
    return result.status.hasConverged ? result : undefined;
  } catch (error) {
    // A sample may hold no event at all.
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** What `measure` gives for each experiment whose fit converged. */
export function measureToys(
  fitted: Fitted,
  simulation: Simulation,
  measure: (comparisons: Comparison[]) => number[],
): number[][] {
  const { problem, result } = fitted;
  const { samples, monitor } = simulation;
  requireAtMost(samples, MAX_ARRAY_ELEMENTS / 1000, 'samples');
  const models = comparisonsOf(fitted, monitor);
  const parameters = problem.parameters.map((parameter, at) => {
    const { value, error } = result.parameters[at];
    return { ...parameter, value, step: error < Infinity ? error : undefined };
  });
  const settings = { ...problem.settings, strategy: 0, minos: false, maxCalls: Infinity };
  const scatter = Math.sqrt(result.errorLevel / (problem.settings?.errorDefinition ?? 1));
  const measures: number[][] = [];
  for (let done = 0; done < samples; done++) {
    monitor.progress('Fitting simulated samples', done / samples);
    const datasets = weighted(problem).map((dataset, at) => ({
      ...dataset,
      data: drawData(dataset, models[at], scatter, simulation),
    }));
    const toy = { datasets, parameters, settings };
    const found = refitted(toy, monitor);
    if (found) measures.push(measure(comparisonsOf({ problem: toy, result: found }, monitor)));
    simulation.onSample?.(done + 1);
  }
  const failures = samples - measures.length;
  if (failures === samples) throw new UserError('none of the simulated samples could be fitted');
  if (failures > 0) {
    monitor.notice(`${failures} of ${samples} samples could not be fitted, and do not count`);
  }
  return measures;
}
