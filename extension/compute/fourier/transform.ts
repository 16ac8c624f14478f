/** The discrete Fourier transform of any length. Complex arrays alternate real and imaginary parts. */
import FFT from 'fft.js';
import { requireAtMost } from '../../objects/limits';

const MAX_TRANSFORM_POINTS = 2 ** 23;

/** Making a plan takes longer than using it, and scripts repeat one length. */
let lastPlan: FFT | undefined;

export function isPowerOfTwo(count: number): boolean {
  return count > 0 && (count & (count - 1)) === 0;
}

function transformPowerOfTwo(points: Float64Array): Float64Array {
  const count = points.length / 2;
  if (lastPlan?.size !== count) lastPlan = new FFT(count);
  const spectrum = new Float64Array(points.length);
  lastPlan.transform(spectrum, points);
  return spectrum;
}

function conjugated(points: Float64Array, factor = 1): Float64Array {
  return points.map((part, at) => (at % 2 === 0 ? part : -part) * factor);
}

/** Point by point, as far as `first` goes. */
export function complexProduct(first: Float64Array, second: Float64Array): Float64Array {
  const product = new Float64Array(first.length);
  for (let at = 0; at < first.length; at += 2) {
    product[at] = first[at] * second[at] - first[at + 1] * second[at + 1];
    product[at + 1] = first[at] * second[at + 1] + first[at + 1] * second[at];
  }
  return product;
}

/** exp(−iπk²/n) for each k below n. */
function chirpOf(count: number): Float64Array {
  const chirp = new Float64Array(2 * count);
  for (let index = 0; index < count; index++) {
    // Whole turns are removed while the numbers are still exact integers.
    const angle = (Math.PI * ((index * index) % (2 * count))) / count;
    chirp[2 * index] = Math.cos(angle);
    chirp[2 * index + 1] = -Math.sin(angle);
  }
  return chirp;
}

/** Bluestein's method: the transform as a convolution with a chirp, padded to a power of two. */
function transformByChirp(points: Float64Array): Float64Array {
  const count = points.length / 2;
  const padded = 2 ** Math.ceil(Math.log2(2 * count - 1));
  const chirp = chirpOf(count);
  const signal = new Float64Array(2 * padded);
  signal.set(complexProduct(points, chirp));
  const kernel = new Float64Array(2 * padded);
  kernel.set(conjugated(chirp));
  for (let at = 2; at < chirp.length; at += 2) kernel.copyWithin(kernel.length - at, at, at + 2);
  const product = complexProduct(transformPowerOfTwo(signal), transformPowerOfTwo(kernel));
  const convolution = conjugated(transformPowerOfTwo(conjugated(product)), 1 / padded);
  return complexProduct(chirp, convolution);
}

/** X(m) = Σ x(k)·exp(−2πi·mk/n), with no factor. */
export function forwardTransform(points: Float64Array): Float64Array {
  const count = points.length / 2;
  requireAtMost(count, MAX_TRANSFORM_POINTS, 'points in a Fourier transform');
  if (count <= 1) return points.slice();
  return isPowerOfTwo(count) ? transformPowerOfTwo(points) : transformByChirp(points);
}

/** Undoes `forwardTransform`, so it has the factor 1/n. */
export function inverseTransform(spectrum: Float64Array): Float64Array {
  return conjugated(forwardTransform(conjugated(spectrum)), 2 / spectrum.length);
}
