/** A histogram as a distribution: each bin's content sits at its centre. Overflows do not count. */
import type { Histogram } from '../../objects/histogram';
import { momentsOfValues, type Moments } from '../statistics/moments';
import { centersOf, strideOf } from './layout';

/** The contents summed over all other axes. */
function marginalOf({ axes, contents }: Histogram, along: number): Float64Array {
  const stride = strideOf(axes, along);
  const sums = new Float64Array(axes[along].bins);
  for (let bin = 0; bin < contents.length;) {
    for (let index = 0; index < sums.length; index++) {
      for (const end = bin + stride; bin < end; bin++) sums[index] += contents[bin];
    }
  }
  return sums;
}

/** `sum` is that of the contents. The mean and the variance are 0 when it is. */
export function momentsOf(histogram: Histogram, axisIndex: number): Moments {
  return momentsOfValues(centersOf(histogram.axes[axisIndex]), marginalOf(histogram, axisIndex));
}
