/** The functions of `=` and `rpneval`. */
import besselJ0 from '@stdlib/math-base-special-besselj0';
import besselJ1 from '@stdlib/math-base-special-besselj1';
import erf from '@stdlib/math-base-special-erf';
import erfc from '@stdlib/math-base-special-erfc';

/** Gives a number in [0, 1). */
export type Random = () => number;

export interface MathFunction {
  readonly arity: number;
  apply(values: readonly number[], random: Random): number;
}

function pure(arity: number, compute: (...values: number[]) => number): MathFunction {
  return { arity, apply: (values) => compute(...values) };
}

/** The Box-Muller transform. */
function normalDeviate(random: Random): number {
  return Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}

function gaussian(x: number, mean: number, sigma: number): number {
  return Math.exp(-0.5 * ((x - mean) / sigma) ** 2) / (sigma * Math.sqrt(2 * Math.PI));
}

const OF_ONE_NUMBER = {
  sqrt: Math.sqrt,
  fabs: Math.abs,
  floor: Math.floor,
  ceil: Math.ceil,
  exp: Math.exp,
  log: Math.log,
  log10: Math.log10,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
  erf,
  erfc,
  j0: besselJ0,
  j1: besselJ1,
  gauss0: (x: number) => gaussian(x, 0, 1),
};

export const MATH_FUNCTIONS: ReadonlyMap<string, MathFunction> = new Map<string, MathFunction>([
  ...Object.entries(OF_ONE_NUMBER).map(([name, compute]) => [name, pure(1, compute)] as const),
  ['pow', pure(2, Math.pow)],
  ['atan2', pure(2, Math.atan2)],
  ['hypot', pure(2, Math.hypot)],
  ['gaussian', pure(3, gaussian)],
  ['rand01', { arity: 0, apply: (_, random) => random() }],
  ['randpm1', { arity: 0, apply: (_, random) => 2 * random() - 1 }],
  ['gaurand', { arity: 0, apply: (_, random) => normalDeviate(random) }],
  [
    'randgauss',
    { arity: 2, apply: ([mean, sigma], random) => mean + sigma * normalDeviate(random) },
  ],
]);

/** `inf` and `nan` are here because results are written so, and come back through `$`. */
export const CONSTANTS: ReadonlyMap<string, number> = new Map([
  ['Pi', Math.PI],
  ['M_PI', Math.PI],
  ['E', Math.E],
  ['inf', Infinity],
  ['nan', NaN],
]);
