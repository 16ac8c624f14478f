/** Between real and complex arrays. */
import { UserError } from '../../../language/errors';
import { DataArray } from '../../objects/data-array';
import { asNumbers, isComplex } from '../../objects/value-types';

/** The values as pairs of doubles: real, then imaginary. */
export function complexValuesOf(array: DataArray): Float64Array {
  const values = asNumbers(array.read(0, array.size));
  if (isComplex(array.type)) return Float64Array.from(values);
  const pairs = new Float64Array(2 * array.size);
  for (let index = 0; index < array.size; index++) pairs[2 * index] = values[index];
  return pairs;
}

export function realValuesOf(array: DataArray): Float64Array {
  if (isComplex(array.type)) throw new UserError('the array is complex, and a real one is needed');
  return Float64Array.from(asNumbers(array.read(0, array.size)));
}

export function complexArrayOf(real: DataArray, imaginary: DataArray): DataArray {
  if (String(real.shape) !== String(imaginary.shape)) {
    throw new UserError('the real and the imaginary part differ in shape');
  }
  const pairs = new Float64Array(2 * real.size);
  realValuesOf(real).forEach((value, index) => (pairs[2 * index] = value));
  realValuesOf(imaginary).forEach((value, index) => (pairs[2 * index + 1] = value));
  return new DataArray('complex128', real.shape, pairs);
}

/** A real array of one quantity of each complex value, such as its modulus. */
export function complexPartOf(
  array: DataArray,
  part: (real: number, imaginary: number) => number,
): DataArray {
  const pairs = complexValuesOf(array);
  const values = new Float64Array(array.size).map((_, index) =>
    part(pairs[2 * index], pairs[2 * index + 1]),
  );
  return new DataArray('float64', array.shape, values);
}
