/** The values of a fitted model, for plots, residuals and tests. */
import type { Monitor } from '../compute/monitor';
import { allPositions, pointBlocks, type Block } from './costs/blocks';
import { ModelSum } from './costs/model-sum';
import { dataBlocks } from './costs/selection';
import { sizeOf } from './data';
import type { Coordinates } from './model';
import type { Dataset, Term } from './problem';

/** One value for each point or bin of the blocks, in their order. */
export function sumOver(
  terms: readonly Term[],
  fitValues: ArrayLike<number>,
  blocks: readonly Block[],
  monitor: Monitor,
): Float64Array {
  const sum = new ModelSum(terms, [], blocks);
  sum.moveTo(fitValues, false);
  const values = new Float64Array(blocks.reduce((n, { positions }) => n + positions.length, 0));
  let filled = 0;
  for (const block of blocks) {
    monitor.safePoint();
    sum.evaluate(block, false);
    values.set(sum.values.subarray(0, block.positions.length), filled);
    filled += block.positions.length;
  }
  return values;
}

/** The sum of the terms at any points. */
export function sumAt(
  terms: readonly Term[],
  fitValues: ArrayLike<number>,
  coordinates: Coordinates,
  monitor: Monitor,
): Float64Array {
  const blocks = pointBlocks(coordinates, allPositions(coordinates[0].length), monitor);
  return sumOver(terms, fitValues, blocks, monitor);
}

/** What the fit compares with each point or bin: by default with all, filtered or not. */
export function predictionsFor(
  dataset: Dataset,
  fitValues: ArrayLike<number>,
  monitor: Monitor,
  positions = allPositions(sizeOf(dataset.data)),
): Float64Array {
  return sumOver(dataset.terms, fitValues, dataBlocks(dataset, positions, monitor), monitor);
}
