import logGamma from '@stdlib/math-base-special-gammaln';

const MOST_TERMS = 10_000;
const TINY = 1e-300;

/** The continued fraction of DLMF 8.17.22, by Lentz's method. */
function continuedFraction(a: number, b: number, x: number): number {
  let [value, ratio, inverse] = [1, 1, 0];
  for (let term = 1; term < MOST_TERMS; term++) {
    const m = term >> 1;
    const above = term % 2 === 0 ? m * (b - m) : -(a + m) * (a + b + m);
    const coefficient = (above * x) / ((a + term - 1) * (a + term));
    inverse = 1 / (1 + coefficient * inverse || TINY);
    ratio = 1 + coefficient / ratio || TINY;
    value *= ratio * inverse;
    if (Math.abs(ratio * inverse - 1) <= Number.EPSILON) return value;
  }
  return NaN;
}

/** Regularised. The package for it is large enough to slow every start of the program. */
export function incompleteBeta(a: number, b: number, x: number): number {
  if (!(a > 0 && b > 0 && x >= 0 && x <= 1)) return NaN;
  const logNorm = logGamma(a + b) - logGamma(a) - logGamma(b);
  const front = Math.exp(logNorm + a * Math.log(x) + b * Math.log1p(-x));
  // The fraction converges quickly only below the mean.
  if (x < (a + 1) / (a + b + 2)) return front / (a * continuedFraction(a, b, x));
  return 1 - front / (b * continuedFraction(b, a, 1 - x));
}
