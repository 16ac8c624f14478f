/** A histogram as a distribution: each bin's content sits at its centre. Overflows do not count. */
import type { Histogram } from '../../objects/histogram';
import { centersOf, strideOf } from './layout';

export interface Moments {
  /** Of the contents. */
  readonly sum: number;
  readonly mean: number;
  /** Divided by `sum`. */
  readonly variance: number;
}

/** The contents summed over all other axes. */
export function marginalOf({ axes, contents }: Histogram, along: number): Float64Array {
  const stride = strideOf(axes, along);
  const sums = new Float64Array(axes[along].bins);
  for (let bin = 0; bin < contents.length;) {
    for (let index = 0; index < sums.length; index++) {
      for (const end = bin + stride; bin < end; bin++) sums[index] += contents[bin];
    }
  }
  return sums;
}

/** The mean and the variance are 0 when the contents add up to 0. */
export function momentsOf(histogram: Histogram, axisIndex: number): Moments {
  const weights = marginalOf(histogram, axisIndex);
  const centers = centersOf(histogram.axes[axisIndex]);
  const sum = weights.reduce((total, weight) => total + weight, 0);
  if (sum === 0) return { sum, mean: 0, variance: 0 };
  const average = (term: (center: number) => number): number =>
    weights.reduce((total, weight, index) => total + weight * term(centers[index]), 0) / sum;
  const mean = average((center) => center);
  return { sum, mean, variance: average((center) => (center - mean) ** 2) };
}

/** The standard deviation if each unit of content is one observation: 0 for one or fewer. */
export function sampleSpread({ sum, variance }: Moments): number {
  return sum > 1 ? Math.sqrt(Math.max(0, (variance * sum) / (sum - 1))) : 0;
}
