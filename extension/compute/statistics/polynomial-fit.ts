import { UserError } from '../../../language/errors';
import type { Monitor } from '../monitor';
import { addMultiple, weightedDot } from './least-squares';
import { momentsOfValues } from './moments';

export interface PolynomialFit {
  /** By ascending power. */
  readonly coefficients: number[];
  /** The standard deviation of the residuals; 0 if there is no point to spare. */
  readonly scatter: number;
}

/** A polynomial, both by its values at the points and by its coefficients. */
interface Polynomial {
  readonly values: Float64Array;
  readonly coefficients: Float64Array;
}

function hasDistinct(values: Float64Array, wanted: number): boolean {
  const seen = new Set<number>();
  return values.some((value) => seen.add(value).size >= wanted);
}

/** Multiplies by (x − center) / scale. */
function raised(
  polynomial: Polynomial,
  x: Float64Array,
  center: number,
  scale: number,
): Polynomial {
  const { values, coefficients } = polynomial;
  return {
    values: values.map((value, point) => (value * (x[point] - center)) / scale),
    coefficients: coefficients.map(
      (own, power) => ((coefficients[power - 1] ?? 0) - center * own) / scale,
    ),
  };
}

/**
 * Least squares with polynomials that are orthogonal over the points, as Forsythe proposed.
 * The normal equations of plain powers would lose every digit at high degrees.
 */
export function fitPolynomial(
  x: Float64Array,
  y: Float64Array,
  degree: number,
  monitor: Monitor,
): PolynomialFit {
  if (!hasDistinct(x, degree + 1)) {
    throw new UserError(`degree ${degree} needs at least ${degree + 1} different values of x`);
  }
  const ones = new Float64Array(x.length).fill(1);
  const dot = (first: Float64Array, second: Float64Array): number =>
    weightedDot(ones, first, second);
  const shareIn = (values: Float64Array, part: Polynomial): number =>
    dot(values, part.values) / dot(part.values, part.values);
  const { mean, variance } = momentsOfValues(x);
  const fitted = new Float64Array(degree + 1);
  const residuals = y.slice();
  let latest: Polynomial[] = [
    { values: ones, coefficients: fitted.map((_, power) => Number(power === 0)) },
  ];
  for (let power = 0; power <= degree; power++) {
    monitor.progress('Fitting', power / (degree + 1));
    const [current] = latest;
    const share = shareIn(residuals, current);
    addMultiple(residuals, -share, current.values);
    addMultiple(fitted, share, current.coefficients);
    if (power === degree) break;
    const next = raised(current, x, mean, Math.sqrt(variance));
    for (const earlier of latest) {
      const overlap = shareIn(next.values, earlier);
      addMultiple(next.values, -overlap, earlier.values);
      addMultiple(next.coefficients, -overlap, earlier.coefficients);
    }
    latest = [next, current];
  }
  const sparePoints = x.length - degree - 1;
  const scatter = sparePoints === 0 ? 0 : Math.sqrt(dot(residuals, residuals) / sparePoints);
  return { coefficients: [...fitted], scatter };
}
