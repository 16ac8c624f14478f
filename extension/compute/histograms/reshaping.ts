/** New histograms whose bins, errors included, are picked from another. They have no overflows. */
import { UserError } from '../../../language/errors';
import type { Axis } from '../../objects/axis';
import type { Histogram } from '../../objects/histogram';
import { requireBin } from './bins';
import { histogramOf, mapBinArrays } from './contents';
import {
  axesOtherThan,
  axisName,
  binsReachedBy,
  binsSpannedBy,
  gather,
  stepsAlong,
  strideOf,
} from './layout';

/** An axis held at one bin. */
export interface Cut {
  readonly along: number;
  readonly index: number;
}

function picked(source: Histogram, axes: readonly Axis[], bins: Int32Array, offset = 0): Histogram {
  const arrays = mapBinArrays(source, (values) => gather(values, bins, offset));
  return histogramOf(axes, source.valueLabel, arrays);
}

/** All bins, but with other steps along one axis. */
function binsWithSteps({ axes }: Histogram, along: number, steps: Int32Array): Int32Array {
  return binsReachedBy(axes.map((_, each) => (each === along ? steps : stepsAlong(axes, each))));
}

/** The bins from `first` to `last` along an axis, both included. */
export function subrangeOf(
  source: Histogram,
  along: number,
  first: number,
  last: number,
): Histogram {
  const { axes } = source;
  for (const index of [first, last]) requireBin(axes, along, index);
  if (first > last) throw new UserError(`the first bin, ${first}, comes after the last, ${last}`);
  const steps = stepsAlong(axes, along).subarray(first, last + 1);
  const kept = axes.with(along, axes[along].part(first, last));
  return picked(source, kept, binsWithSteps(source, along, steps));
}

/** Moves the bins up an axis; those that fall off one end come back at the other. */
export function rotated(source: Histogram, along: number, shift: number): Histogram {
  const { bins } = source.axes[along];
  const backwards = bins - (shift % bins);
  const steps = stepsAlong(source.axes, along).map((_, at, all) => all[(at + backwards) % bins]);
  return picked(source, source.axes, binsWithSteps(source, along, steps));
}

/** With the axes in the opposite order. */
export function transposed(source: Histogram): Histogram {
  const { axes } = source;
  return picked(source, axes.toReversed(), binsSpannedBy(axes, [...axes.keys()].reverse()));
}

export function requireDistinctAxes(chosen: readonly number[]): void {
  const repeated = chosen.find((along, position) => chosen.indexOf(along) !== position);
  if (repeated !== undefined) throw new UserError(`the ${axisName(repeated)} axis is named twice`);
}

/** What is left when some axes are held at one bin. The others keep their order. */
export function sliceOf(source: Histogram, cuts: readonly Cut[]): Histogram {
  const { axes } = source;
  const held = cuts.map(({ along }) => along);
  requireDistinctAxes(held);
  const free = axesOtherThan(axes, held);
  if (free.length === 0) {
    throw new UserError(`this slice of a ${axes.length}-D histogram would have no axis left`);
  }
  const offset = cuts.reduce(
    (sum, { along, index }) => sum + requireBin(axes, along, index) * strideOf(axes, along),
    0,
  );
  const kept = free.map((along) => axes[along]);
  return picked(source, kept, binsSpannedBy(axes, free), offset);
}
