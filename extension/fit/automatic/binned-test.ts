import incompleteGamma from '@stdlib/math-base-special-gammainc';
import type { Monitor } from '../../compute/monitor';
import type { Axis } from '../../objects/axis';
import { predictionsFor } from '../curve';

import type { Dataset, Events } from '../problem';
import type { ChiSquareTest, FitResult } from '../result';
import { countEvents } from './sketch';

const FEWEST_EXPECTED = 5;

/** Pearson's test of an unbinned fit, on runs of cells that expect about equally many events. */
export function binnedTest(
  dataset: Dataset,
  events: Events,
  cells: readonly Axis[],
  { parameters, datasets }: FitResult,
  monitor: Monitor,
): ChiSquareTest | undefined {
  const data = countEvents(events, cells);
  const values = parameters.map(({ value }) => value);
  const predictions = predictionsFor({ ...dataset, data }, values, monitor);
  // The usual choice of 2 n^(2/5) bins.
  const share = Math.max(FEWEST_EXPECTED, datasets[0].points ** 0.6 / 2);
  let remaining = predictions.reduce((sum, expected) => sum + expected);
  let [seen, expected, chiSquare, bins] = [0, 0, 0, 0];
  for (const [cell, prediction] of predictions.entries()) {
    seen += data.values[cell];
    expected += prediction;
    remaining -= prediction;
    const isFull = expected >= share && remaining >= share;
    if (!isFull && cell < predictions.length - 1) continue;
    chiSquare += (seen - expected) ** 2 / expected;
    bins++;
    seen = expected = 0;
  }
  const degreesOfFreedom = bins - parameters.filter(({ isFixed }) => !isFixed).length;
  if (degreesOfFreedom <= 0) return undefined;
  const probability = incompleteGamma(chiSquare / 2, degreesOfFreedom / 2, true, true);
  return { value: chiSquare, degreesOfFreedom, probability };
}
