/** Walks through the flat array of bins, in which the first axis runs fastest. */
import type { Axis } from '../../objects/axis';

export const AXIS_NAMES = ['x', 'y', 'z'] as const;

export function axisName(along: number): string {
  return AXIS_NAMES[along] ?? `number ${along + 1}`;
}

/** How far apart in the array two bins are that are neighbours along an axis. */
export function strideOf(axes: readonly Axis[], along: number): number {
  return axes.slice(0, along).reduce((stride, axis) => stride * axis.bins, 1);
}

/** The steps through the array that visit the bins along an axis. */
export function stepsAlong(axes: readonly Axis[], along: number): Int32Array {
  const stride = strideOf(axes, along);
  return new Int32Array(axes[along].bins).map((_, index) => index * stride);
}

/** The bins reached by one step from each list, with the first list running fastest. */
export function binsReachedBy(steps: readonly Int32Array[]): Int32Array {
  return steps.reduce((faster, slower) => {
    const bins = new Int32Array(faster.length * slower.length);
    let position = 0;
    for (let outer = 0; outer < slower.length; outer++) {
      for (let inner = 0; inner < faster.length; inner++) {
        bins[position++] = slower[outer] + faster[inner];
      }
    }
    return bins;
  }, Int32Array.of(0));
}

/** The bins spanned by some of the axes, the first of `order` running fastest; the rest stay at 0. */
export function binsSpannedBy(axes: readonly Axis[], order: readonly number[]): Int32Array {
  return binsReachedBy(order.map((along) => stepsAlong(axes, along)));
}

/** The bin at each position of an `hs` list or a `.hs` record, where the last axis runs fastest. */
export function binsInListOrder(axes: readonly Axis[]): Int32Array {
  return binsSpannedBy(axes, [...axes.keys()].reverse());
}

/** The positions of all axes but the given ones. */
export function axesOtherThan(axes: readonly Axis[], excluded: readonly number[]): number[] {
  return [...axes.keys()].filter((along) => !excluded.includes(along));
}

export function gather(values: Float64Array, bins: Int32Array, offset = 0): Float64Array {
  const gathered = new Float64Array(bins.length);
  for (let index = 0; index < bins.length; index++) gathered[index] = values[offset + bins[index]];
  return gathered;
}

/** The inverse of `gather`. */
export function scatter(values: Float64Array, bins: Int32Array, target: Float64Array): void {
  for (let index = 0; index < bins.length; index++) target[bins[index]] = values[index];
}

/** For every bin, the one of `values` that belongs to its index along an axis. */
export function spreadAlong(
  axes: readonly Axis[],
  along: number,
  values: Float64Array,
): Float64Array {
  const stride = strideOf(axes, along);
  const spread = new Float64Array(strideOf(axes, axes.length));
  return spread.map((_, bin) => values[Math.floor(bin / stride) % values.length]);
}

export function centersOf(axis: Axis): Float64Array {
  return new Float64Array(axis.bins).map((_, index) => axis.center(index));
}

export function lowEdgesOf(axis: Axis): Float64Array {
  return axis.edges.subarray(0, axis.bins);
}
