/**
 * The Fourier series of n real values, as n coefficients A0, A1, B1, A2, B2, ... such that
 * f(k) = A0/2 + Σ Am·cos(2πmk/n) + Bm·sin(2πmk/n). For even n, the last cosine has no sine.
 */
import { UserError } from '../../../language/errors';
import { complexProduct, forwardTransform, inverseTransform } from './transform';

/** Where a coefficient stands in the complex transform, whose constant term has no imaginary part. */
function partOf(position: number): number {
  return position === 0 ? 0 : position + 1;
}

/** What turns a coefficient into its part of the complex transform. */
function factorOf(position: number, count: number): number {
  if (isSine(position)) return -count / 2;
  return position > 0 && position === count - 1 ? count : count / 2;
}

function isSine(position: number): boolean {
  return position > 0 && position % 2 === 0;
}

function seriesOfSpectrum(spectrum: Float64Array, count: number): Float64Array {
  // Adding 0 turns −0 into 0.
  return new Float64Array(count).map((_, at) => spectrum[partOf(at)] / factorOf(at, count) + 0);
}

/** The terms from 0 to n/2 of the complex transform; the rest mirror them. */
function halfSpectrumOf(series: Float64Array): Float64Array {
  const spectrum = new Float64Array(2 * (Math.floor(series.length / 2) + 1));
  series.forEach((value, at) => (spectrum[partOf(at)] = value * factorOf(at, series.length)));
  return spectrum;
}

export function seriesOfValues(values: Float64Array): Float64Array {
  const points = new Float64Array(2 * values.length);
  values.forEach((value, index) => (points[2 * index] = value));
  return seriesOfSpectrum(forwardTransform(points), values.length);
}

export function valuesOfSeries(series: Float64Array): Float64Array {
  const spectrum = new Float64Array(2 * series.length);
  spectrum.set(halfSpectrumOf(series));
  for (let at = 2; at < series.length; at += 2) {
    spectrum[spectrum.length - at] = spectrum[at];
    spectrum[spectrum.length - at + 1] = -spectrum[at + 1];
  }
  const points = inverseTransform(spectrum);
  return series.map((_, index) => points[2 * index]);
}

/** The series of f(−k). */
export function conjugateSeries(series: Float64Array): Float64Array {
  return series.map((value, position) => (isSine(position) ? 0 - value : value));
}

/** The series of the circular convolution of the values that two series of equal length stand for. */
export function multiplySeries(first: Float64Array, second: Float64Array): Float64Array {
  const product = complexProduct(halfSpectrumOf(first), halfSpectrumOf(second));
  return seriesOfSpectrum(product, first.length);
}

/** Undoes `multiplySeries`. A harmonic that the divisor lacks is an error, or else becomes 0. */
export function divideSeries(
  dividend: Float64Array,
  divisor: Float64Array,
  skipsZeros: boolean,
): Float64Array {
  const reciprocal = halfSpectrumOf(divisor);
  for (let at = 0; at < reciprocal.length; at += 2) {
    const size = Math.hypot(reciprocal[at], reciprocal[at + 1]);
    if (size === 0 && skipsZeros) continue;
    if (size === 0) throw new UserError(`harmonic ${at / 2} of the divisor is 0`);
    reciprocal[at] = reciprocal[at] / size / size;
    reciprocal[at + 1] = -reciprocal[at + 1] / size / size;
  }
  return seriesOfSpectrum(complexProduct(halfSpectrumOf(dividend), reciprocal), dividend.length);
}
