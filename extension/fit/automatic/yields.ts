import type { Monitor } from '../../compute/monitor';
import type { Axis } from '../../objects/axis';
import { GAUSS_NODES, GAUSS_WEIGHTS } from '../functions/integrals';
import type { Model } from '../model';
import type { FitResult } from '../result';
import { spreadOverBins } from './sketch';

export interface Yield {
  readonly value: number;
  readonly error: number;
}

/** A density with its fitted values, which are the fit's from `first` on. */
export interface FittedDensity {
  readonly model: Model;
  readonly values: Float64Array;
  readonly first: number;
}

/** The values, then the derivatives by each parameter. */
function expand({ model, values }: FittedDensity, coordinates: Float64Array[]): Float64Array[] {
  const outputs = Array.from(
    { length: 1 + values.length },
    () => new Float64Array(coordinates[0].length),
  );
  model.evaluate(coordinates, values, outputs[0], outputs.slice(1));
  return outputs;
}

/** For each density, its integral and then the derivatives of that. */
function integrate(
  densities: readonly FittedDensity[],
  cells: readonly Axis[],
  monitor: Monitor,
): number[][] {
  const lows = spreadOverBins(cells, (axis, index) => axis.edges[index]);
  const widths = spreadOverBins(cells, (axis, index) => axis.width(index));
  const sizes = widths.reduce((product, width) => product.map((size, at) => size * width[at]));
  const sums = densities.map(({ values }) => new Array<number>(1 + values.length).fill(0));
  const order = GAUSS_NODES.length;
  for (let node = 0; node < order ** cells.length; node++) {
    const picks = cells.map((_, along) => Math.floor(node / order ** along) % order);
    const weight = picks.reduce((product, pick) => product * GAUSS_WEIGHTS[pick], 1);
    const coordinates = picks.map((pick, along) =>
      lows[along].map((low, at) => low + GAUSS_NODES[pick] * widths[along][at]),
    );
    const expansions = densities.map((density) => expand(density, coordinates));
    // To a likelihood, a sum below zero means that nothing is expected there.
    const weights = sizes.map((size, at) =>
      expansions.reduce((total, [values]) => total + values[at], 0) < 0 ? 0 : weight * size,
    );
    expansions.forEach((outputs, density) =>
      outputs.forEach((output, index) => {
        sums[density][index] += output.reduce((sum, value, at) => sum + value * weights[at], 0);
      }),
    );
    monitor.safePoint();
  }
  return sums;
}

/** The entries that each density of a sum puts in the cells. */
export function yieldsOf(
  densities: readonly FittedDensity[],
  cells: readonly Axis[],
  { parameters, covariance }: FitResult,
  monitor: Monitor,
): Yield[] {
  return integrate(densities, cells, monitor).map(([value, ...slopes], index) => {
    const { first } = densities[index];
    const gradient = parameters.flatMap(({ isFixed }, at) =>
      isFixed ? [] : (slopes[at - first] ?? 0),
    );
    const used = [...gradient.keys()].filter((at) => gradient[at] !== 0);
    const terms = used.flatMap((i) =>
      used.map((j) => gradient[i] * covariance[i][j] * gradient[j]),
    );
    return { value, error: Math.sqrt(terms.reduce((sum, term) => sum + term, 0)) };
  });
}
