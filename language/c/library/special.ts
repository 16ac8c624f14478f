/** The functions of math.h that JavaScript lacks, or defines otherwise. */
import besselJ0 from '@stdlib/math-base-special-besselj0';
import besselJ1 from '@stdlib/math-base-special-besselj1';
import besselY0 from '@stdlib/math-base-special-bessely0';
import besselY1 from '@stdlib/math-base-special-bessely1';

/** Recurrences take time in proportion to the order, and cannot be stopped. */
const MAX_BESSEL_ORDER = 10_000;
/** Splits a double into two halves whose products are exact. */
const SPLITTER = 2 ** 27 + 1;

const double = new Float64Array(1);
const bits = new BigInt64Array(double.buffer);

export function hasSignBit(x: number): boolean {
  return x < 0 || Object.is(x, -0);
}

export function copySign(size: number, sign: number): number {
  return hasSignBit(sign) ? -Math.abs(size) : Math.abs(size);
}

export function power(x: number, y: number): number {
  if (y === 2) return x * x;
  return x === 1 || (x === -1 && Math.abs(y) === Infinity) ? 1 : x ** y;
}

export function roundHalfAway(x: number): number {
  return x < 0 ? -Math.round(-x) : Math.round(x);
}

export function roundHalfEven(x: number): number {
  const rounded = Math.round(x);
  return rounded - x === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

export function smaller(x: number, y: number): number {
  return y < x || Number.isNaN(x) ? y : x;
}

export function larger(x: number, y: number): number {
  return y > x || Number.isNaN(x) ? y : x;
}

export function nearestRemainder(x: number, y: number): number {
  const size = Math.abs(y);
  let rest = Math.abs(x) % (2 * size);
  if (rest > size / 2) {
    rest -= size;
    if (rest >= size / 2) rest -= size;
  }
  return hasSignBit(x) ? -rest : rest;
}

export function scaleByPowerOfTwo(x: number, exponent: number): number {
  if (x === 0 || !Number.isFinite(x)) return x;
  // In two steps, because 2 to the power of the whole exponent may overflow when the result does not.
  const half = Math.trunc(exponent / 2);
  return x * 2 ** half * 2 ** (exponent - half);
}

export function binaryExponent(x: number): number {
  const estimate = Math.floor(Math.log2(Math.abs(x)));
  if (!Number.isFinite(estimate)) return estimate;
  return scaleByPowerOfTwo(Math.abs(x), -estimate) < 1 ? estimate - 1 : estimate;
}

export function nextAfter(x: number, toward: number): number {
  if (Number.isNaN(x) || Number.isNaN(toward)) return NaN;
  if (x === toward) return toward;
  if (x === 0) return copySign(Number.MIN_VALUE, toward);
  double[0] = x;
  bits[0] += toward > x === x > 0 ? 1n : -1n;
  return double[0];
}

/** x * y + z, keeping what the product loses by rounding. */
export function multiplyAdd(x: number, y: number, z: number): number {
  const upperHalf = (value: number): number => value * SPLITTER - (value * SPLITTER - value);
  const [xHigh, yHigh] = [upperHalf(x), upperHalf(y)];
  const [xLow, yLow] = [x - xHigh, y - yHigh];
  const product = x * y;
  const productError = xHigh * yHigh - product + xHigh * yLow + xLow * yHigh + xLow * yLow;
  const sum = product + z;
  const sumError = product - (sum - (sum - product)) + (z - (sum - product));
  return Number.isFinite(productError + sumError) ? sum + (productError + sumError) : sum;
}

function recurUpward(order: number, x: number, zeroth: number, first: number): number {
  let [previous, current] = [zeroth, first];
  for (let n = 1; n < order && Number.isFinite(current); n++) {
    [previous, current] = [current, ((2 * n) / x) * current - previous];
  }
  return order === 0 ? zeroth : current;
}

export function besselJ(order: number, x: number): number {
  if (Math.abs(order) > MAX_BESSEL_ORDER) return NaN;
  if (order < 0) return besselJ(-order, -x);
  if (x < 0) return (order % 2 === 0 ? 1 : -1) * besselJ(order, -x);
  if (order < 2 || x > order) return recurUpward(order, x, besselJ0(x), besselJ1(x));
  // Below the order only the downward recurrence is stable. It gives J(n) / J(n - 1).
  const anchor = Math.floor(x);
  let ratio = 0;
  let product = 1;
  for (let n = order + 20 + Math.ceil(10 * Math.sqrt(order)); n > anchor; n--) {
    ratio = x / (2 * n - x * ratio);
    if (n <= order) product *= ratio;
  }
  return product * recurUpward(anchor, x, besselJ0(x), besselJ1(x));
}

export function besselY(order: number, x: number): number {
  if (Math.abs(order) > MAX_BESSEL_ORDER) return NaN;
  const sign = order < 0 && order % 2 !== 0 ? -1 : 1;
  return sign * recurUpward(Math.abs(order), x, besselY0(x), besselY1(x));
}
