/**
 * `pow` and `hypot`, rounded as C's library rounds them. JavaScript's are often one unit out in
 * the last place, which Tcl would print: ten to the power -5 must be 1e-5.
 */

/** A number held as the sum of two doubles, for about twice the digits. */
type Pair = readonly [high: number, low: number];

const SPLITTER = 2 ** 27 + 1;
/** Within this range neither half of a pair overflows or loses digits. */
const SAFE_SIZE = 1e280;
const LARGEST_EXPONENT = 1024;

function highHalf(value: number): number {
  const scaled = SPLITTER * value;
  return scaled - (scaled - value);
}

/** What rounding takes from `left * right`. */
function productError(left: number, right: number): number {
  const [leftHigh, rightHigh] = [highHalf(left), highHalf(right)];
  const [leftLow, rightLow] = [left - leftHigh, right - rightHigh];
  return (
    leftHigh * rightHigh -
    left * right +
    leftHigh * rightLow +
    leftLow * rightHigh +
    leftLow * rightLow
  );
}

function times(left: Pair, right: Pair): Pair {
  const product = left[0] * right[0];
  const error = productError(left[0], right[0]) + left[0] * right[1] + left[1] * right[0];
  const high = product + error;
  return [high, error - (high - product)];
}

function isSafe(value: number): boolean {
  return Math.abs(value) < SAFE_SIZE && Math.abs(value) > 1 / SAFE_SIZE;
}

export function powerOfDoubles(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  if (Math.abs(base) === 1 && !Number.isFinite(exponent)) return 1;
  const rough = base ** exponent;
  if (!Number.isInteger(exponent) || Math.abs(exponent) > LARGEST_EXPONENT || !isSafe(rough)) {
    return rough;
  }
  let result: Pair = [1, 0];
  let square: Pair = [base, 0];
  for (let bits = Math.abs(exponent); bits > 0; bits >>= 1) {
    if (bits & 1) result = times(result, square);
    if (bits > 1) square = times(square, square);
  }
  if (exponent >= 0) return result[0];
  const inverse = 1 / result[0];
  const [high, low] = times(result, [inverse, 0]);
  return inverse + inverse * (1 - high - low);
}

export function hypotenuse(x: number, y: number): number {
  const [long, short] = [Math.max(Math.abs(x), Math.abs(y)), Math.min(Math.abs(x), Math.abs(y))];
  if (!isSafe(long * long) || !isSafe(short * short)) return Math.hypot(x, y);
  const root = Math.sqrt(long * long + short * short);
  const errors = productError(long, long) + productError(short, short) - productError(root, root);
  return root + (long * long - root * root + short * short + errors) / (2 * root);
}
