/** The errors that a histogram stores beside its contents. */
import { UserError } from '../../../language/errors';
import type { Histogram, StoredErrors } from '../../objects/histogram';
import { requireNoNegativeBin } from './bins';
import { replaceContents } from './contents';

export type ErrorSide = keyof StoredErrors;

/** The stored errors of one side, to be written to. Those that are missing start at 0. */
export function errorsToChange(histogram: Histogram, side: ErrorSide): Float64Array {
  const zeros = (): Float64Array => new Float64Array(histogram.binCount);
  const errors = histogram.errors ?? { positive: zeros() };
  const values = errors[side] ?? zeros();
  histogram.errors = { ...errors, [side]: values };
  histogram.changed();
  return values;
}

/** Stores the square root of each content as its symmetric error. */
export function setGaussianErrors(histogram: Histogram): void {
  requireNoNegativeBin(histogram, 'square-root errors');
  histogram.errors = { positive: histogram.contents.map(Math.sqrt) };
  histogram.changed();
}

export function clampPositiveErrors(histogram: Histogram, least: number, most: number): void {
  const errors = errorsToChange(histogram, 'positive');
  errors.set(errors.map((error) => Math.min(most, Math.max(least, error))));
}

export function scaleErrors(histogram: Histogram, factor: number): void {
  if (!histogram.errors) throw new UserError('the histogram stores no errors to scale');
  const { positive, negative } = histogram.errors;
  for (const errors of [positive, negative]) errors?.set(errors.map((error) => error * factor));
  histogram.changed();
}

export function swapContentsAndErrors(histogram: Histogram, side: ErrorSide): void {
  const errors = errorsToChange(histogram, side);
  const contents = histogram.contents.slice();
  replaceContents(histogram, errors);
  errors.set(contents);
}
