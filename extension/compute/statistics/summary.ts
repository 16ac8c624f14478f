import { effectiveCount, momentsOfValues, sampleSpread, sumOf } from './moments';
import { quartilesOfSorted, weightedQuartilesOfSorted, type Quartiles } from './quantiles';
import type { WeightedSample } from './samples';

export interface Summary {
  readonly sum: number;
  readonly mean: number;
  /** The standard deviation, with n − 1 as the divisor. */
  readonly spread: number;
  readonly min: number;
  readonly quartiles: Quartiles;
  readonly max: number;
}

/** Of at least one value, in ascending order. */
export function summaryOfSorted(sorted: Float64Array): Summary {
  const moments = momentsOfValues(sorted);
  return {
    sum: sumOf(sorted),
    mean: moments.mean,
    spread: sampleSpread(moments),
    min: sorted[0],
    quartiles: quartilesOfSorted(sorted),
    max: sorted[sorted.length - 1],
  };
}

/** Of a sample in ascending order. The sum is that of the weights, and n their effective count. */
export function weightedSummaryOfSorted({ values, weights }: WeightedSample): Summary {
  const moments = momentsOfValues(values, weights);
  return {
    sum: moments.sum,
    mean: moments.mean,
    spread: sampleSpread(moments, effectiveCount(weights)),
    min: values[0],
    quartiles: weightedQuartilesOfSorted(values, weights),
    max: values[values.length - 1],
  };
}

/** In the order that `hs` commands give: sum, mean, spread, min, the three quartiles, max. */
export function summaryList({ sum, mean, spread, min, quartiles, max }: Summary): number[] {
  return [sum, mean, spread, min, quartiles.lower, quartiles.median, quartiles.upper, max];
}
