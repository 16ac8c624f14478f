/** The derivatives of the library's functions. */
import digamma from '@stdlib/math-base-special-digamma';
import logGamma from '@stdlib/math-base-special-gammaln';
import { findLibraryFunction } from '../library/functions';
import { landauLogSlope } from '../library/landau';
import { besselJ, besselY, hasSignBit, power } from '../library/special';
import { voigt } from '../library/voigt';

export type RealFunction = (...operands: number[]) => number;

/** For each operand, a function of the result and then of all the operands. Absent where it is 0. */
export type Partials = readonly (RealFunction | undefined)[];

const TWO_BY_SQRT_PI = 2 / Math.sqrt(Math.PI);
const RELATIVE_STEP = 1e-3;

const one: RealFunction = () => 1;
const signOf = (x: number): number => (hasSignBit(x) ? -1 : 1);

function gammaDensity(a: number, x: number): number {
  return Math.exp((a - 1) * Math.log(x) - x - logGamma(a));
}

function betaDensity(a: number, b: number, x: number): number {
  const logNorm = logGamma(a + b) - logGamma(a) - logGamma(b);
  return Math.exp(logNorm + (a - 1) * Math.log(x) + (b - 1) * Math.log1p(-x));
}

/** A difference of fourth order, for a derivative with no closed form. */
function numerically(name: string, position: number): RealFunction {
  return (_, ...operands) => {
    const implementation = findLibraryFunction(name)?.implementation as RealFunction;
    const centre = operands[position];
    const step = RELATIVE_STEP * (Math.min(Math.abs(centre), Math.sqrt(Math.abs(centre))) || 1);
    const at = (steps: number): number =>
      implementation(...operands.with(position, centre + steps * step));
    return (8 * (at(1) - at(-1)) - (at(2) - at(-2))) / (12 * step);
  };
}

function besselSlope(bessel: RealFunction, order: number, x: number): number {
  return (bessel(order - 1, x) - bessel(order + 1, x)) / 2;
}

/** The functions that are not named here are constant between their steps. */
const PARTIALS: Readonly<Record<string, Partials>> = {
  sqrt: [(root) => 0.5 / root],
  cbrt: [(root) => 1 / (3 * root * root)],
  hypot: [(length, x) => x / length, (length, _, y) => y / length],
  pow: [
    (result, x, y) => (result === 0 || x === 0 ? y * power(x, y - 1) : (y * result) / x),
    (result, x) => (result === 0 ? 0 : result * Math.log(Math.abs(x))),
  ],
  exp: [(result) => result],
  exp2: [(result) => result * Math.LN2],
  exp10: [(result) => result * Math.LN10],
  expm1: [(_, x) => Math.exp(x)],
  log: [(_, x) => 1 / x],
  log2: [(_, x) => Math.LOG2E / x],
  log10: [(_, x) => Math.LOG10E / x],
  log1p: [(_, x) => 1 / (1 + x)],
  sin: [(_, x) => Math.cos(x)],
  cos: [(_, x) => -Math.sin(x)],
  tan: [(tangent) => 1 + tangent * tangent],
  asin: [(_, x) => 1 / Math.sqrt(1 - x * x)],
  acos: [(_, x) => -1 / Math.sqrt(1 - x * x)],
  atan: [(_, x) => 1 / (1 + x * x)],
  atan2: [(_, y, x) => x / (x * x + y * y), (_, y, x) => -y / (x * x + y * y)],
  sinh: [(_, x) => Math.cosh(x)],
  cosh: [(_, x) => Math.sinh(x)],
  tanh: [(_, x) => 1 / Math.cosh(x) ** 2],
  asinh: [(_, x) => 1 / Math.sqrt(x * x + 1)],
  acosh: [(_, x) => 1 / Math.sqrt(x * x - 1)],
  atanh: [(_, x) => 1 / (1 - x * x)],
  erf: [(_, x) => TWO_BY_SQRT_PI * Math.exp(-x * x)],
  erfc: [(_, x) => -TWO_BY_SQRT_PI * Math.exp(-x * x)],
  tgamma: [(result, x) => result * digamma(x)],
  lgamma: [(_, x) => digamma(x)],
  digamma: [numerically('digamma', 0)],
  gammap: [numerically('gammap', 0), (_, a, x) => gammaDensity(a, x)],
  gammaq: [numerically('gammaq', 0), (_, a, x) => -gammaDensity(a, x)],
  betainc: [
    numerically('betainc', 0),
    numerically('betainc', 1),
    (_, a, b, x) => betaDensity(a, b, x),
  ],
  landau: [(density, x) => density * landauLogSlope(x)],
  voigt: [
    (_, x, sigma, gamma) => voigt(x, sigma, gamma).byX,
    (_, x, sigma, gamma) => voigt(x, sigma, gamma).bySigma,
    (_, x, sigma, gamma) => voigt(x, sigma, gamma).byGamma,
  ],
  j0: [(_, x) => -besselJ(1, x)],
  j1: [(_, x) => besselSlope(besselJ, 1, x)],
  jn: [undefined, (_, order, x) => besselSlope(besselJ, order, x)],
  y0: [(_, x) => -besselY(1, x)],
  y1: [(_, x) => besselSlope(besselY, 1, x)],
  yn: [undefined, (_, order, x) => besselSlope(besselY, order, x)],
  fabs: [(_, x) => signOf(x)],
  fmod: [one, (rest, x, y) => Math.round((rest - x) / y)],
  remainder: [one, (rest, x, y) => Math.round((rest - x) / y)],
  modf: [one],
  frexp: [(mantissa, x) => mantissa / x],
  fmin: [(result, x) => +(result === x), (result, x) => +(result !== x)],
  fmax: [(result, x) => +(result === x), (result, x) => +(result !== x)],
  fdim: [(result) => +(result > 0), (result) => -(result > 0)],
  fma: [(_, _x, y) => y, (_, x) => x, one],
  copysign: [(result, x) => signOf(result) * signOf(x)],
  nextafter: [one],
  ldexp: [(_, _x, exponent) => 2 ** exponent],
  scalbn: [(_, _x, exponent) => 2 ** exponent],
  deg2rad: [() => Math.PI / 180],
  rad2deg: [() => 180 / Math.PI],
  tetphi2mollX: [numerically('tetphi2mollX', 0), numerically('tetphi2mollX', 1)],
  tetphi2mollY: [numerically('tetphi2mollY', 0)],
  longlat2mollX: [numerically('longlat2mollX', 0), numerically('longlat2mollX', 1)],
  longlat2mollY: [numerically('longlat2mollY', 0)],
};

export function partialsOf(name: string): Partials {
  return PARTIALS[name] ?? [];
}
