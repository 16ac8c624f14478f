/** Finding single bins. */
import { UserError } from '../../../language/errors';
import type { Axis } from '../../objects/axis';
import type { Histogram } from '../../objects/histogram';
import { axisName } from './layout';

export function hasBin(axis: Axis, index: number): boolean {
  return Number.isInteger(index) && index >= 0 && index < axis.bins;
}

export function requireBin(axes: readonly Axis[], along: number, index: number): number {
  if (hasBin(axes[along], index)) return index;
  const last = axes[along].bins - 1;
  throw new UserError(`the ${axisName(along)} axis has the bins 0 to ${last}, but no bin ${index}`);
}

/** The bin of an axis that holds a coordinate, if any does. */
export function binHolding(axis: Axis, coordinate: number): number | undefined {
  return coordinate >= axis.low && coordinate < axis.high ? axis.indexOf(coordinate) : undefined;
}

export function contentOfBin(histogram: Histogram, indices: readonly number[]): number {
  indices.forEach((index, along) => requireBin(histogram.axes, along, index));
  return histogram.contents[histogram.binAt(indices)];
}

/** 0 outside the axes. */
export function contentAt(histogram: Histogram, point: readonly number[]): number {
  const indices = point.map((coordinate, along) => binHolding(histogram.axes[along], coordinate));
  if (!indices.every((index) => index !== undefined)) return 0;
  return histogram.contents[histogram.binAt(indices)];
}

export function lowCornerOf({ axes }: Histogram, indices: readonly number[]): number[] {
  return indices.map((index, along) => axes[along].edges[index]);
}

export type Extreme = 'minimum' | 'maximum';

/** The position of the first of the smallest or largest values. NaN is passed over. */
export function positionOfExtreme(values: Float64Array, extreme: Extreme): number {
  const sign = extreme === 'maximum' ? 1 : -1;
  let best = values.findIndex((value) => !Number.isNaN(value));
  if (best < 0) return 0;
  for (let position = best + 1; position < values.length; position++) {
    if (sign * values[position] > sign * values[best]) best = position;
  }
  return best;
}

/** `purpose` is what cannot be had otherwise, in the plural. */
export function requireNoNegativeBin(histogram: Histogram, purpose: string): void {
  const bin = histogram.contents.findIndex((content) => !(content >= 0));
  if (bin < 0) return;
  const where = histogram.indicesOf(bin).join(', ');
  throw new UserError(
    `${purpose} need contents of 0 or more, but bin ${where} holds ${histogram.contents[bin]}`,
  );
}

/** The binning in a few words, such as `20 bins from 0 to 5`. */
export function describeBins(axes: readonly Axis[]): string {
  return axes
    .map(({ bins, low, high, spacing }) => {
      const noun = spacing === 'regular' ? 'bins' : `${spacing} bins`;
      return `${bins} ${noun} from ${low} to ${high}`;
    })
    .join(' by ');
}

function haveSameBins(first: readonly Axis[], second: readonly Axis[]): boolean {
  return (
    first.length === second.length && first.every((axis, along) => axis.hasSameBins(second[along]))
  );
}

export function requireSameBins(first: readonly Axis[], second: readonly Axis[]): void {
  if (haveSameBins(first, second)) return;
  throw new UserError(`the bins differ: ${describeBins(first)} against ${describeBins(second)}`);
}

/** For copying bins into `target`, whose limits do not matter. */
export function requireBinCounts(target: Histogram, model: readonly Axis[]): void {
  const [has, needs] = [target.axes, model].map((axes) => axes.map(({ bins }) => bins).join(' × '));
  if (has !== needs) throw new UserError(`the target has ${has} bins, but needs ${needs}`);
}

/** Part of a bin by which a coordinate is moved up, so that a rounded lower edge finds its bin. */
const EDGE_ALLOWANCE = 0.01;

/** The bin that holds a coordinate or starts just above it; beyond the axis, the nearest one. */
export function nearestBin(axis: Axis, coordinate: number): number {
  if (Number.isNaN(coordinate)) throw new UserError('NaN lies in no bin');
  const clamped = (value: number): number =>
    Math.max(0, Math.min(axis.bins - 1, axis.indexOf(value)));
  return clamped(coordinate + EDGE_ALLOWANCE * axis.width(clamped(coordinate)));
}
