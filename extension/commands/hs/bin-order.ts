/** In the lists and binary strings of `hs` the last axis runs fastest; in our arrays the first does. */
import { binsInListOrder, gather, scatter } from '../../compute/histograms/layout';
import type { Axis } from '../../objects/axis';

export function toListOrder(axes: readonly Axis[], values: Float64Array): Float64Array {
  return gather(values, binsInListOrder(axes));
}

export function fromListOrder(axes: readonly Axis[], listed: Float64Array): Float64Array {
  const values = new Float64Array(listed.length);
  scatter(listed, binsInListOrder(axes), values);
  return values;
}

/** One element of `binsInListOrder`, for when only a few are needed. */
export function binAtListPosition(axes: readonly Axis[], position: number): number {
  let rest = position;
  return axes.reduceRight((bin, { bins }) => {
    const index = rest % bins;
    rest = (rest - index) / bins;
    return bin * bins + index;
  }, 0);
}
