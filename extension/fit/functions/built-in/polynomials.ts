import type { Model } from '../../model';
import { builtIn, type Definitions, type FunctionDefinition, type Starts } from '../definition';

/** P(n + 1) = rise · t · P(n) − fall · P(n − 1) */
type Recurrence = (order: number) => readonly [rise: number, fall: number];

/** How x becomes the variable t of a series, through the parameters that precede the coefficients. */
interface Placement {
  readonly starts: Starts;
  /** Undefined where the series is 0. */
  variable(x: number, parameters: Float64Array): number | undefined;
  /** The derivative of t by x. */
  stretch(parameters: Float64Array): number;
  /** The derivative of t by a parameter. */
  slope(position: number, t: number, parameters: Float64Array): number;
}

const SHIFTED: Placement = {
  starts: { x0: 0 },
  variable: (x, parameters) => x - parameters[0],
  stretch: () => 1,
  slope: () => -1,
};

const ON_INTERVAL: Placement = {
  starts: { min: -1, max: 1 },
  variable(x, parameters) {
    const t = (2 * (x - parameters[0])) / (parameters[1] - parameters[0]) - 1;
    return Math.abs(t) <= 1 ? t : undefined;
  },
  stretch: (parameters) => 2 / (parameters[1] - parameters[0]),
  slope: (position, t, parameters) =>
    (position === 0 ? t - 1 : -t - 1) / (parameters[1] - parameters[0]),
};

function seriesLoop(
  placement: Placement,
  recurrence: Recurrence,
  count: number,
): Model['evaluate'] {
  const first = Object.keys(placement.starts).length;
  const factors = Array.from({ length: count - first }, (_, order) => recurrence(order));
  return ([xs], parameters, values, derivatives = []) => {
    const byX = derivatives[count];
    for (let point = 0; point < values.length; point++) {
      const variable = placement.variable(xs[point], parameters);
      const t = variable ?? 0;
      let term = variable === undefined ? 0 : 1;
      let [termBefore, slope, slopeBefore, sum, sumSlope] = [0, 0, 0, 0, 0];
      for (let position = first; position < count; position++) {
        const byCoefficient = derivatives[position];
        if (byCoefficient) byCoefficient[point] = term;
        sum += parameters[position] * term;
        sumSlope += parameters[position] * slope;
        const [rise, fall] = factors[position - first];
        const nextTerm = rise * t * term - fall * termBefore;
        const nextSlope = rise * (term + t * slope) - fall * slopeBefore;
        termBefore = term;
        slopeBefore = slope;
        term = nextTerm;
        slope = nextSlope;
      }
      values[point] = sum;
      if (byX) byX[point] = sumSlope * placement.stretch(parameters) || 0;
      for (let position = 0; position < first; position++) {
        const byPlace = derivatives[position];
        if (byPlace) byPlace[point] = sumSlope * placement.slope(position, t, parameters) || 0;
      }
    }
  };
}

const DEFAULT_COEFFICIENTS = 3;
const MAX_COEFFICIENTS = 255;

function series(name: string, placement: Placement, recurrence: Recurrence): FunctionDefinition {
  const placeNames = Object.keys(placement.starts);
  const coefficients = Array.from({ length: MAX_COEFFICIENTS }, (_, order) => `a${order}`);
  return {
    name,
    description: `${name}. The mode is the number of parameters: ${placeNames.join(', ')}, a0, a1...`,
    dimension: 1,
    parameterNames: [...placeNames, ...coefficients],
    defaultStarts: [...Object.values(placement.starts), ...coefficients.map(() => 0)],
    defaultMode: placeNames.length + DEFAULT_COEFFICIENTS,
    leastParameters: placeNames.length + 1,
    build: (mode) => seriesLoop(placement, recurrence, mode),
  };
}

export const POLYNOMIALS: Definitions = {
  null: builtIn('Zero', {}, '0'),
  unity: builtIn('One', {}, '1'),
  x: builtIn('Identity', {}, 'x'),
  const: builtIn('Constant', { c: 5 }, 'c'),
  linear_1d: builtIn('Straight line', { a: 1, b: 1 }, 'a * x + b'),
  poly_1d: series('Power series', SHIFTED, () => [1, 0]),
  poly_cheb: series('Chebyshev series', ON_INTERVAL, (n) => [n === 0 ? 1 : 2, 1]),
  poly_legendre: series('Legendre series', ON_INTERVAL, (n) => [
    (2 * n + 1) / (n + 1),
    n / (n + 1),
  ]),
  linear_2d: builtIn('Plane', { a: 0, b: 0, c: 0 }, 'a * x + b * y + c', 2),
  quadratic_2d: builtIn(
    'Quadratic surface',
    { a: 0, b: 0, c: 0, d: 0, e: 0, f: 0 },
    'a * x * x + b * x * y + c * y * y + d * x + e * y + f',
    2,
  ),
  linear_3d: builtIn('Hyperplane', { a: 0, b: 0, c: 0, d: 0 }, 'a * x + b * y + c * z + d', 3),
};
