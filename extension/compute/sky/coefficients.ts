/** The coefficients a(l, m) of a real map in spherical harmonics. Those of negative m follow from them. */
import { UserError } from '../../../language/errors';
import { DataArray } from '../../objects/data-array';
import { requireAtMost } from '../../objects/limits';
import { asNumbers, elementsPerValue } from '../../objects/value-types';
import type { Monitor } from '../monitor';

/** Their matrix then takes a gigabyte. */
export const MAX_DEGREE = 8192;

export class Coefficients {
  /** Real and imaginary parts, for m = 0 with every l, then m = 1, and so on. */
  readonly values: Float64Array;

  constructor(readonly lmax: number) {
    requireAtMost(lmax, MAX_DEGREE, 'multipoles');
    this.values = new Float64Array((lmax + 1) * (lmax + 2));
  }

  /** From a real or complex matrix with a row for each l and a column for each m. */
  static ofMatrix(matrix: DataArray): Coefficients {
    const [rows, columns] = matrix.shape;
    if (matrix.shape.length !== 2 || rows === 0 || columns > rows) {
      throw new UserError(
        'the coefficients must be a matrix with a row for each l and a column for each m up to l',
      );
    }
    const coefficients = new Coefficients(rows - 1);
    const width = elementsPerValue(matrix.type);
    for (let l = 0; l < rows; l++) {
      const row = asNumbers(matrix.read(l * columns, Math.min(l + 1, columns)));
      for (let at = 0; at < row.length; at++) {
        const m = Math.floor(at / width);
        if (!Number.isFinite(row[at])) {
          throw new UserError(`the coefficient of l = ${l}, m = ${m} is ${row[at]}`);
        }
        coefficients.values[coefficients.placeOf(l, m) + (at % width)] = row[at];
      }
    }
    return coefficients;
  }

  /** A Gaussian sky. The draws go by rising l, so a longer spectrum only adds detail to it. */
  static random(spectrum: Float64Array, random: () => number, monitor: Monitor): Coefficients {
    if (spectrum.length === 0) throw new UserError('the spectrum is empty');
    const faulty = spectrum.findIndex((power) => !(power >= 0 && power < Infinity));
    if (faulty >= 0) {
      throw new UserError(
        `the power at l = ${faulty} is ${spectrum[faulty]}; it must be finite and not negative`,
      );
    }
    const coefficients = new Coefficients(spectrum.length - 1);
    const { values } = coefficients;
    spectrum.forEach((power, l) => {
      monitor.safePoint();
      for (let m = 0; m <= l; m++) {
        // A complex Gaussian has an exponential power and a uniform phase.
        const modulus = Math.sqrt(-power * Math.log(1 - random()));
        const phase = 2 * Math.PI * random();
        const place = coefficients.placeOf(l, m);
        values[place] = (m === 0 ? Math.SQRT2 : 1) * modulus * Math.cos(phase);
        if (m > 0) values[place + 1] = modulus * Math.sin(phase);
      }
    });
    return coefficients;
  }

  /** Where the real part of a(l, m) is in `values`. */
  placeOf(l: number, m: number): number {
    return m * (2 * this.lmax + 1 - m) + 2 * l;
  }

  toMatrix(): DataArray {
    const size = this.lmax + 1;
    const pairs = new Float64Array(2 * size * size);
    for (let l = 0; l < size; l++) {
      for (let m = 0; m <= l; m++) {
        const place = this.placeOf(l, m);
        pairs[2 * (l * size + m)] = this.values[place];
        pairs[2 * (l * size + m) + 1] = this.values[place + 1];
      }
    }
    return new DataArray('complex128', [size, size], pairs);
  }

  /** C(l): the mean of |a(l, m)|² over m from −l to l. */
  spectrum(): Float64Array {
    const spectrum = new Float64Array(this.lmax + 1);
    for (let m = 0; m <= this.lmax; m++) {
      for (let l = m; l <= this.lmax; l++) {
        const place = this.placeOf(l, m);
        const power = this.values[place] ** 2 + this.values[place + 1] ** 2;
        spectrum[l] += ((m === 0 ? 1 : 2) * power) / (2 * l + 1);
      }
    }
    return spectrum;
  }
}
