import type { Histogram } from '../objects/histogram';
import type { Profile } from '../objects/profile';
import { METHODS, type Bins, type FitData, type Method } from './problem';

/** Errors that were rounded by hand still pass for those of counts. */
const VARIANCE_SLACK = 0.1;

/** Scaled histograms, and those from files, may show their weights only in their stored errors. */
function looksLikeCounts(values: Float64Array, errors: Float64Array): boolean {
  if (values.some((value) => value < 0)) return false;
  let [total, mismatch] = [0, 0];
  values.forEach((value, bin) => {
    if (!(value > 0 && errors[bin] > 0)) return;
    total += value;
    mismatch += Math.abs(errors[bin] ** 2 - value);
  });
  return mismatch <= VARIANCE_SLACK * total;
}

/** A copy of the contents, with the stored errors, or else the statistical ones. */
export function binsOf(binned: Histogram | Profile): Bins {
  const isProfile = binned.kind === 'profile';
  const values = (isProfile ? binned.means : binned.contents).slice();
  const errors = values.map((_, bin) => binned.errorAt(bin));
  const isWeighted =
    isProfile ||
    binned.squaredWeights?.some((sum, bin) => sum !== values[bin]) ||
    !looksLikeCounts(values, errors);
  return {
    kind: 'bins',
    axes: binned.axes,
    values,
    errors,
    isWeighted,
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
