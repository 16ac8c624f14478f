import besselJ0 from '@stdlib/math-base-special-besselj0';
import besselY0 from '@stdlib/math-base-special-bessely0';
import besselY1 from '@stdlib/math-base-special-bessely1';
import digamma from '@stdlib/math-base-special-digamma';
import erf from '@stdlib/math-base-special-erf';
import erfc from '@stdlib/math-base-special-erfc';
import gamma from '@stdlib/math-base-special-gamma';
import incompleteGamma from '@stdlib/math-base-special-gammainc';
import logGamma from '@stdlib/math-base-special-gammaln';
import { DOUBLE, INT, LONG, pointerTo, STRING, truncateToInteger, type Type } from '../types';
import { incompleteBeta } from './incomplete-beta';
import { landau } from './landau';
import { mollweideX, mollweideY } from './mollweide';
import { storeThrough, type Pointer } from './pointer';
import { formatted, type Printable } from './print';
import * as special from './special';
import { voigt } from './voigt';

export interface LibraryFunction {
  readonly name: string;
  /** As C would declare it, with `double` left out. */
  readonly signature: string;
  readonly summary: string;
  readonly parameters: readonly Type[];
  readonly result: Type;
  readonly implementation: (...operands: never[]) => number | bigint;
  /** What the implementation takes from the runtime, before its operands. */
  readonly needs?: 'random' | 'print';
}

type Entry = readonly [string, string, LibraryFunction['implementation']];
type Numeric = readonly [string, string, (...operands: number[]) => number | bigint];
type Random = readonly [string, string, (random: () => number) => number];

export const RAND_MAX = 2 ** 31 - 1;

const radians = (angle: number): number => (angle * Math.PI) / 180;
const toLong = (x: number): bigint => BigInt.asIntN(LONG.bits, truncateToInteger(x));
const order = (first: string, second: string): number => +(first > second) - +(first < second);

const NUMERIC: readonly Numeric[] = [
  ['sqrt(x)', 'Square root.', Math.sqrt],
  ['cbrt(x)', 'Cube root.', Math.cbrt],
  ['hypot(x, y)', 'Length of the vector (x, y).', Math.hypot],
  ['pow(x, y)', 'x to the power of y.', special.power],
  ['exp(x)', 'e to the power of x.', Math.exp],
  ['exp2(x)', '2 to the power of x.', (x) => 2 ** x],
  ['exp10(x)', '10 to the power of x.', (x) => 10 ** x],
  ['expm1(x)', 'exp(x) - 1, accurate near 0.', Math.expm1],
  ['log(x)', 'Natural logarithm.', Math.log],
  ['log2(x)', 'Logarithm to base 2.', Math.log2],
  ['log10(x)', 'Logarithm to base 10.', Math.log10],
  ['log1p(x)', 'log(1 + x), accurate near 0.', Math.log1p],
  ['sin(x)', 'Sine of an angle in radians.', Math.sin],
  ['cos(x)', 'Cosine of an angle in radians.', Math.cos],
  ['tan(x)', 'Tangent of an angle in radians.', Math.tan],
  ['asin(x)', 'Inverse sine, in radians.', Math.asin],
  ['acos(x)', 'Inverse cosine, in radians.', Math.acos],
  ['atan(x)', 'Inverse tangent, in radians.', Math.atan],
  ['atan2(y, x)', 'Direction of the point (x, y), from -pi to pi.', Math.atan2],
  ['sinh(x)', 'Hyperbolic sine.', Math.sinh],
  ['cosh(x)', 'Hyperbolic cosine.', Math.cosh],
  ['tanh(x)', 'Hyperbolic tangent.', Math.tanh],
  ['asinh(x)', 'Inverse hyperbolic sine.', Math.asinh],
  ['acosh(x)', 'Inverse hyperbolic cosine.', Math.acosh],
  ['atanh(x)', 'Inverse hyperbolic tangent.', Math.atanh],
  ['erf(x)', 'Error function.', erf],
  ['erfc(x)', '1 - erf(x), accurate in the tail.', erfc],
  ['tgamma(x)', 'Gamma function.', gamma],
  ['lgamma(x)', 'Logarithm of the size of the gamma function.', logGamma],
  ['digamma(x)', 'Derivative of lgamma.', digamma],
  ['gammap(a, x)', 'Regularised lower incomplete gamma function.', (a, x) => incompleteGamma(x, a)],
  [
    'gammaq(a, x)',
    '1 - gammap(a, x), accurate in the tail.',
    (a, x) => incompleteGamma(x, a, true, true),
  ],
  ['betainc(a, b, x)', 'Regularised incomplete beta function.', incompleteBeta],
  ['landau(x)', "Landau's density; its mode is at -0.2228.", landau],
  [
    'voigt(x, sigma, hwhm)',
    'A Gaussian folded with a Lorentzian, of area 1.',
    (x, sigma, halfWidth) => voigt(x, sigma, halfWidth).value,
  ],
  ['j0(x)', 'Bessel function of the first kind, order 0.', (x) => besselJ0(Math.abs(x))],
  ['j1(x)', 'Bessel function of the first kind, order 1.', (x) => special.besselJ(1, x)],
  ['jn(int n, x)', 'Bessel function of the first kind, order n.', special.besselJ],
  ['y0(x)', 'Bessel function of the second kind, order 0.', besselY0],
  ['y1(x)', 'Bessel function of the second kind, order 1.', besselY1],
  ['yn(int n, x)', 'Bessel function of the second kind, order n.', special.besselY],
  ['fabs(x)', 'Absolute value.', Math.abs],
  ['floor(x)', 'Rounds down.', Math.floor],
  ['ceil(x)', 'Rounds up.', Math.ceil],
  ['trunc(x)', 'Rounds toward zero.', Math.trunc],
  ['round(x)', 'Rounds to nearest; halves go away from zero.', special.roundHalfAway],
  ['rint(x)', 'Rounds to nearest; halves go to even.', special.roundHalfEven],
  ['nearbyint(x)', 'The same as rint.', special.roundHalfEven],
  ['long lround(x)', 'round(x) as an integer.', (x) => toLong(special.roundHalfAway(x))],
  ['long llround(x)', 'The same as lround.', (x) => toLong(special.roundHalfAway(x))],
  ['long lrint(x)', 'rint(x) as an integer.', (x) => toLong(special.roundHalfEven(x))],
  ['long llrint(x)', 'The same as lrint.', (x) => toLong(special.roundHalfEven(x))],
  ['fmod(x, y)', 'Remainder of x / y, with the sign of x.', (x, y) => x % y],
  ['remainder(x, y)', 'x less the nearest multiple of y.', special.nearestRemainder],
  ['fmin(x, y)', 'The smaller of two numbers; NaN is ignored.', special.smaller],
  ['fmax(x, y)', 'The larger of two numbers; NaN is ignored.', special.larger],
  ['fdim(x, y)', 'x - y if that is positive, else 0.', (x, y) => (x <= y ? 0 : x - y)],
  ['fma(x, y, z)', 'x * y + z, without rounding the product.', special.multiplyAdd],
  ['copysign(x, y)', 'The size of x with the sign of y.', special.copySign],
  ['nextafter(x, y)', 'The double next to x, toward y.', special.nextAfter],
  ['ldexp(x, int n)', 'x times 2 to the power of n.', special.scaleByPowerOfTwo],
  ['scalbn(x, int n)', 'The same as ldexp.', special.scaleByPowerOfTwo],
  ['logb(x)', 'The binary exponent of x.', special.binaryExponent],
  ['int ilogb(x)', 'logb(x) as an integer.', (x) => special.binaryExponent(x) | 0],
  ['int isnan(x)', '1 for NaN or a missing value, else 0.', (x) => +Number.isNaN(x)],
  ['int isinf(x)', '1 for either infinity, else 0.', (x) => +(Math.abs(x) === Infinity)],
  ['int isfinite(x)', '1 unless x is NaN or infinite.', (x) => +Number.isFinite(x)],
  ['int finite(x)', 'The same as isfinite.', (x) => +Number.isFinite(x)],
  ['int signbit(x)', '1 if x has a minus sign, else 0.', (x) => +special.hasSignBit(x)],
  ['deg2rad(degrees)', 'Degrees to radians.', radians],
  ['rad2deg(radians)', 'Radians to degrees.', (angle) => (angle * 180) / Math.PI],
  [
    'tetphi2mollX(theta, phi)',
    'Mollweide x of a colatitude and a longitude in radians.',
    (theta, phi) => mollweideX(phi, Math.PI / 2 - theta),
  ],
  [
    'tetphi2mollY(theta)',
    'Mollweide y of a colatitude in radians.',
    (theta) => mollweideY(Math.PI / 2 - theta),
  ],
  [
    'longlat2mollX(longitude, latitude)',
    'Mollweide x of a position in degrees.',
    (longitude, latitude) => mollweideX(radians(longitude), radians(latitude)),
  ],
  [
    'longlat2mollY(latitude)',
    'Mollweide y of a latitude in degrees.',
    (latitude) => mollweideY(radians(latitude)),
  ],
];

const OTHER: readonly Entry[] = [
  [
    'modf(x, double* whole)',
    'The fraction of x; stores the whole part.',
    (x: number, whole: Pointer) => {
      storeThrough(whole, Math.trunc(x));
      return Math.abs(x) === Infinity ? 0 : x % 1;
    },
  ],
  [
    'frexp(x, int* exponent)',
    'The mantissa of x, from 0.5 up to 1; stores the exponent.',
    (x: number, place: Pointer) => {
      const exponent = (special.binaryExponent(x) + 1) | 0;
      storeThrough(place, exponent);
      return special.scaleByPowerOfTwo(x, -exponent);
    },
  ],
  ['int strcmp(text a, text b)', '-1, 0 or 1 as a sorts before, with or after b.', order],
  [
    'int strncmp(text a, text b, int n)',
    'strcmp on the first n characters.',
    (a: string, b: string, n: number) => order(a.slice(0, n), b.slice(0, n)),
  ],
  [
    'int strcasecmp(text a, text b)',
    'strcmp that ignores case.',
    (a: string, b: string) => order(a.toLowerCase(), b.toLowerCase()),
  ],
  [
    'int strstr(text a, text b)',
    '1 if a contains b, else 0.',
    (a: string, b: string) => +a.includes(b),
  ],
  ['int strlen(text a)', 'The number of characters.', (a: string) => a.length],
  [
    'int charat(text a, int i)',
    'The code of character i, or 0 beyond the end; also written a[i].',
    (a: string, i: number) => a.charCodeAt(i) | 0,
  ],
  ['atof(text a)', 'The number that a text begins with, or 0.', (a: string) => parseFloat(a) || 0],
  [
    'int atoi(text a)',
    'The integer that a text begins with, or 0.',
    (a: string) => parseInt(a, 10) | 0,
  ],
];

const RANDOM: readonly Random[] = [
  ['drand01()', 'A uniform random number from 0 up to 1.', (random) => random()],
  ['drand48()', 'The same as drand01.', (random) => random()],
  ['drandpm1()', 'A uniform random number from -1 up to 1.', (random) => 2 * random() - 1],
  [
    'GauRand()',
    'A Gaussian random number of mean 0 and width 1.',
    (random) => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random()),
  ],
  [
    'int rand()',
    'A random integer from 0 to RAND_MAX.',
    (random) => Math.floor(random() * (RAND_MAX + 1)),
  ],
];

type Print = (text: string) => void;

function printed(print: Print, text: string): number {
  print(text);
  return text.length;
}

const PRINTING: readonly Entry[] = [
  [
    'int printf(text format)',
    'Prints the values that follow the format.',
    (print: Print, format: string, ...values: Printable[]) =>
      printed(print, formatted(format, values)),
  ],
  [
    'int puts(text line)',
    'Prints a line.',
    (print: Print, line: string) => printed(print, `${line}\n`),
  ],
];

const TYPES_IN_SIGNATURES: Readonly<Record<string, Type>> = {
  int: INT,
  long: LONG,
  text: STRING,
  'int*': pointerTo(INT),
  'double*': pointerTo(DOUBLE),
};

function parseDeclared(declared: string): { name: string; type: Type } {
  const [name, type] = declared.split(' ').reverse();
  return { name, type: type ? TYPES_IN_SIGNATURES[type] : DOUBLE };
}

function define(
  [signature, summary, implementation]: Entry,
  needs?: LibraryFunction['needs'],
): LibraryFunction {
  const [{ name, type: result }, ...operands] = signature
    .split(/\(|, |\)/)
    .filter(Boolean)
    .map(parseDeclared);
  const parameters = operands.map(({ type }) => type);
  return { name, signature, summary, parameters, result, implementation, needs };
}

export const LIBRARY_FUNCTIONS: readonly LibraryFunction[] = [
  ...[...NUMERIC, ...OTHER].map((entry) => define(entry)),
  ...RANDOM.map((entry) => define(entry, 'random')),
  ...PRINTING.map((entry) => define(entry, 'print')),
];

export function findLibraryFunction(name: string): LibraryFunction | undefined {
  return LIBRARY_FUNCTIONS.find((candidate) => candidate.name === name);
}
