import type { Histogram } from '../objects/histogram';
import type { Profile } from '../objects/profile';
import { METHODS, type Bins, type FitData, type Method } from './problem';

/** A copy of the contents, with the stored errors, or else the statistical ones. */
export function binsOf(binned: Histogram | Profile): Bins {
  const isProfile = binned.kind === 'profile';
  const values = (isProfile ? binned.means : binned.contents).slice();
  return {
    kind: 'bins',
    axes: binned.axes,
    values,
    errors: values.map((_, bin) => binned.errorAt(bin)),
    isWeighted: isProfile || binned.squaredWeights?.some((sum, bin) => sum !== values[bin]),
  };
}

export function dimensionOf(data: FitData): number {
  return data.kind === 'bins' ? data.axes.length : data.coordinates.length;
}

export function sizeOf(data: FitData): number {
  return data.kind === 'events' ? data.coordinates[0].length : data.values.length;
}

export function isLikelihood(method: Method): boolean {
  return method === 'ml' || method === 'eml';
}

/** The methods that suit data with or without values and errors. */
export function methodsFor(has: { values: boolean; errors: boolean }): Method[] {
  if (!has.values) return METHODS.filter(isLikelihood);
  return METHODS.filter((method) => method !== 'ls' || has.errors);
}
