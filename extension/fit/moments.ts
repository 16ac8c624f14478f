/** The sum, centre and spread of a dataset, and of the model that describes it. */
import type { Monitor } from '../compute/monitor';
import { CENTER_WEIGHT, gather, type Block } from './costs/blocks';
import { dataBlocks, regionBlocks, regionOf, select } from './costs/selection';
import { sumAt } from './curve';
import { dimensionOf } from './data';
import type { Coordinates } from './model';
import type { Dataset } from './problem';

export interface Moments {
  readonly points: number;
  readonly isNonNegative: boolean;
  readonly sum: number;
  /** These have an element for each dimension. They are 0 when the sum is. */
  readonly means: readonly number[];
  readonly covariance: readonly (readonly number[])[];
}

interface Masses {
  readonly coordinates: Coordinates;
  readonly masses: Float64Array;
}

function momentsOf(parts: readonly Masses[], points: number, dimension: number): Moments {
  function total(factor: (coordinates: Coordinates, at: number) => number): number {
    let sum = 0;
    for (const { coordinates, masses } of parts) {
      for (let at = 0; at < masses.length; at++) sum += masses[at] * factor(coordinates, at);
    }
    return sum;
  }
  const sum = total(() => 1);
  const mean: typeof total = (factor) => (sum === 0 ? 0 : total(factor) / sum);
  const means = Array.from({ length: dimension }, (_, i) => mean((places, at) => places[i][at]));
  const covariance = means.map((first, i) =>
    means.map((second, j) =>
      mean((places, at) => (places[i][at] - first) * (places[j][at] - second)),
    ),
  );
  const isNonNegative = parts.every(({ masses }) => masses.every((mass) => mass >= 0));
  return { points, isNonNegative, sum, means, covariance };
}

/** Of the points that the fit uses; bins count at their centres. */
export function dataMoments(dataset: Dataset, monitor: Monitor): Moments {
  const { data } = dataset;
  const used = select(dataset, monitor).positions;
  const parts = dataBlocks(dataset, used, monitor).map(({ nodes, positions }) => ({
    coordinates: nodes,
    masses:
      data.kind === 'events'
        ? new Float64Array(positions.length).fill(1)
        : gather(data.values, positions),
  }));
  return momentsOf(parts, used.length, dimensionOf(data));
}

/** The weight of each node in Simpson's rule. */
function nodeWeights({ nodes, positions, corners, volumes }: Block): Float64Array {
  const weights = new Float64Array(nodes[0].length);
  if (!corners) return weights.fill(1);
  const cornersOfBin = corners.length / positions.length;
  positions.forEach((_, bin) => (weights[bin] = CENTER_WEIGHT * (volumes?.[bin] ?? 1)));
  corners.forEach((node, at) => {
    const volume = volumes?.[Math.floor(at / cornersOfBin)] ?? 1;
    weights[node] += (volume * (1 - CENTER_WEIGHT)) / cornersOfBin;
  });
  return weights;
}

/** Over the bins or points that the fit uses. For events, over the normalisation region if any. */
export function modelMoments(
  dataset: Dataset,
  fitValues: ArrayLike<number>,
  monitor: Monitor,
): Moments {
  const { data, filter, terms } = dataset;
  const region = regionOf(dataset);
  const cells = region ? regionBlocks(region, filter, monitor) : [];
  const blocks =
    data.kind === 'events'
      ? cells
      : dataBlocks(dataset, select(dataset, monitor).positions, monitor);
  const parts = blocks.map((block) => {
    const weights = nodeWeights(block);
    const values = sumAt(terms, fitValues, block.nodes, monitor);
    return { coordinates: block.nodes, masses: values.map((value, at) => value * weights[at]) };
  });
  const points = blocks.reduce((count, { positions }) => count + positions.length, 0);
  return momentsOf(parts, points, dimensionOf(data));
}

/** Numbers that the positions, widths, heights and areas of a model are likely to be near. */
export function landmarksOf(dataset: Dataset, monitor: Monitor): number[] {
  const { data, isDensity } = dataset;
  const { sum, points, means, covariance } = dataMoments(dataset, monitor);
  const axes = data.kind === 'bins' && !isDensity ? data.axes : [];
  const area = axes.reduce((product, axis) => product * axis.width(0), sum);
  const spreads = covariance.map((row, along) => Math.sqrt(row[along]));
  return [...means, ...spreads, area, sum / points].filter((value) => Number.isFinite(value));
}
