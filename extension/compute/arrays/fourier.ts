/** Fourier transforms of vectors. The forward one carries the factor 1/n, as SOPHYA's does. */
import { UserError } from '../../../language/errors';
import { DataArray } from '../../objects/data-array';
import { isComplex } from '../../objects/value-types';
import { forwardTransform, inverseTransform } from '../fourier/transform';
import { complexValuesOf } from './complex';

/** A real signal of n points gives only the first n/2 + 1 coefficients; the rest mirror them. */
export function spectrumOfVector(signal: DataArray): DataArray {
  const count = isComplex(signal.type) ? signal.size : Math.floor(signal.size / 2) + 1;
  const coefficients = forwardTransform(complexValuesOf(signal)).slice(0, 2 * count);
  const spectrum = new DataArray(
    'complex128',
    [count],
    coefficients.map((value) => value / signal.size),
  );
  if (!isComplex(signal.type)) spectrum.header = [{ key: SIGNAL_SIZE_KEY, value: signal.size }];
  return spectrum;
}

/** The header entry that marks the spectrum of a real signal, and gives that signal's length. */
const SIGNAL_SIZE_KEY = 'NREAL';

export function realSizeOf(spectrum: DataArray): number | undefined {
  const size = spectrum.headerValue(SIGNAL_SIZE_KEY);
  return size === undefined ? undefined : Number(size);
}

/** The inverse of `spectrumOfVector`: a real signal of `realSize` points, or without it a complex one. */
export function vectorOfSpectrum(spectrum: DataArray, realSize?: number): DataArray {
  const size = realSize ?? spectrum.size;
  if (realSize !== undefined && Math.floor(realSize / 2) + 1 !== spectrum.size) {
    throw new UserError(
      `a spectrum of ${spectrum.size} coefficients is not that of ${realSize} real values`,
    );
  }
  const coefficients = new Float64Array(2 * size);
  coefficients.set(complexValuesOf(spectrum));
  for (let index = spectrum.size; index < size; index++) {
    coefficients[2 * index] = coefficients[2 * (size - index)];
    coefficients[2 * index + 1] = -coefficients[2 * (size - index) + 1];
  }
  const points = inverseTransform(coefficients.map((value) => value * size));
  if (realSize === undefined) return new DataArray('complex128', [size], points);
  return new DataArray(
    'float64',
    [size],
    points.filter((_, at) => at % 2 === 0),
  );
}
