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

/** The integral over the cells, then its derivative by each parameter. */
function integrate(
  model: Model,
  parameters: Float64Array,
  cells: readonly Axis[],
  monitor: Monitor,
): number[] {
  const lows = spreadOverBins(cells, (axis, index) => axis.edges[index]);
  const widths = spreadOverBins(cells, (axis, index) => axis.width(index));
  const sizes = widths.reduce((product, width) => product.map((size, at) => size * width[at]));
  const outputs = Array.from(
    { length: 1 + parameters.length },
    () => new Float64Array(sizes.length),
  );
  const sums = outputs.map(() => 0);
  const order = GAUSS_NODES.length;
  for (let node = 0; node < order ** cells.length; node++) {
    const picks = cells.map((_, along) => Math.floor(node / order ** along) % order);
    const weight = picks.reduce((product, pick) => product * GAUSS_WEIGHTS[pick], 1);
    const coordinates = picks.map((pick, along) =>
      lows[along].map((low, at) => low + GAUSS_NODES[pick] * widths[along][at]),
    );
    model.evaluate(coordinates, parameters, outputs[0], outputs.slice(1));
    outputs.forEach((output, index) => {
      sums[index] += weight * output.reduce((sum, value, at) => sum + value * sizes[at], 0);
    });
    monitor.safePoint();
  }
  return sums;
}

/** The entries that a density puts in the cells. Its parameters are the fit's from `first` on. */
export function yieldOf(
  model: Model,
  first: number,
  cells: readonly Axis[],
  { parameters, covariance }: FitResult,
  monitor: Monitor,
): Yield {
  const values = Float64Array.from(model.parameterNames, (_, at) => parameters[first + at].value);
  const [value, ...slopes] = integrate(model, values, cells, monitor);
  const gradient = parameters.flatMap(({ isFixed }, at) =>
    isFixed ? [] : (slopes[at - first] ?? 0),
  );
  const used = [...gradient.keys()].filter((at) => gradient[at] !== 0);
  const terms = used.flatMap((i) => used.map((j) => gradient[i] * covariance[i][j] * gradient[j]));
  return { value, error: Math.sqrt(terms.reduce((sum, term) => sum + term, 0)) };
}
