/** Restores floating-point pixels that were rounded to integers before compression. */
import type { NumericArray } from '../../../objects/value-types';

export const QUANTIZATION_METHODS = ['NO_DITHER', 'SUBTRACTIVE_DITHER_1', 'SUBTRACTIVE_DITHER_2'];

const NOISE_LENGTH = 10_000;
const NOISE_STARTS = 500;
/** In the second dithering method, this stands for a pixel that was exactly 0. */
const EXACT_ZERO = -2147483646;

export interface Quantization {
  readonly method: string;
  readonly scale: number;
  readonly zero: number;
  readonly blank?: number;
  /** The tile's index plus ZDITHER0 − 1. */
  readonly seed: number;
}

let sharedNoise: Float32Array | undefined;

/** The sequence that the standard prescribes: Park and Miller's generator, in single precision. */
function makeNoise(): Float32Array {
  const modulus = 2 ** 31 - 1;
  let state = 1;
  return Float32Array.from(
    { length: NOISE_LENGTH },
    () => (state = (16807 * state) % modulus) / modulus,
  );
}

export function dequantize(levels: NumericArray, quantization: Quantization): Float64Array {
  const { method, scale, zero, blank } = quantization;
  const noise = (sharedNoise ??= makeNoise());
  const isDithered = method !== 'NO_DITHER';
  const exactZero = method === 'SUBTRACTIVE_DITHER_2' ? EXACT_ZERO : undefined;
  const pixels = new Float64Array(levels.length);
  let seed = (quantization.seed + NOISE_LENGTH) % NOISE_LENGTH;
  let next = Math.floor(noise[seed] * NOISE_STARTS);
  for (let index = 0; index < levels.length; index++) {
    const level = Number(levels[index]);
    if (level === blank) pixels[index] = NaN;
    else if (!isDithered) pixels[index] = level * scale + zero;
    else if (level !== exactZero) pixels[index] = (level - noise[next] + 0.5) * scale + zero;
    if (++next === NOISE_LENGTH) {
      seed = (seed + 1) % NOISE_LENGTH;
      next = Math.floor(noise[seed] * NOISE_STARTS);
    }
  }
  return pixels;
}
