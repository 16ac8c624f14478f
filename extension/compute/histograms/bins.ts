/** Finding single bins. */
import { UserError } from '../../../language/errors';
import type { Axis } from '../../objects/axis';
import type { Histogram } from '../../objects/histogram';
import { axisName } from './layout';

export function hasBin(axis: Axis, index: number): boolean {
  return index >= 0 && index < axis.bins;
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
