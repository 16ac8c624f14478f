import type { Model } from '../../model';
import { builtIn, withStarts, type FunctionDefinition, type Surroundings } from '../definition';
import { DENSITIES } from './densities';
import { johnsonShape, type JohnsonShape } from './johnson-shape';

const [MEAN, SKEW, KURTOSIS, BY_X] = [1, 3, 4, 5];
/** The shape is found numerically, so the derivatives by its two moments are differences. */
const MOMENT_STEP = 1e-5;
const KEPT_SHAPES = 50;
/** Finding the shapes of one call takes about as long as evaluating so many points. */
const OVERHEAD = 100_000;

/** `transformed` is a function of u, and `slope` its derivative. */
function family(transformed: string, slope: string): FunctionDefinition {
  return builtIn(
    'Johnson density',
    { area: 1, mean: 0, sigma: 1, xi: 0, lambda: 1, gamma: 0, delta: 1 },
    `double u = ((x - mean) / sigma - xi) / lambda, slope = ${slope};
     slope > 0 && isfinite(slope)
       ? area * delta / fabs(sigma * lambda) * slope * normal(gamma + delta * ${transformed}) : 0`,
  );
}

const FAMILIES = {
  lognormal: DENSITIES.lognormal,
  unbounded: family('asinh(u)', '1 / sqrt(1 + u * u)'),
  bounded: family('log(u / (1 - u))', '1 / (u * (1 - u))'),
};

/** Gives the value, and the derivatives by area, mean and sigma. */
function loopAtFixedShape(surroundings: Surroundings): Model['evaluate'] {
  const loops: Partial<Record<JohnsonShape['family'], Model['evaluate']>> = {};
  const shapes = new Map<string, JohnsonShape>();
  return (coordinates, [area, mean, sigma, skew, kurtosis], values, derivatives = []) => {
    if (!(sigma > 0 && kurtosis > skew * skew + 1 && kurtosis < Infinity)) {
      [values, ...derivatives].forEach((array) => array?.fill(0, 0, values.length));
      return;
    }
    if (shapes.size > KEPT_SHAPES) shapes.clear();
    const key = `${skew} ${kurtosis}`;
    const shape = shapes.get(key) ?? johnsonShape(skew, kurtosis);
    shapes.set(key, shape);
    const loop = (loops[shape.family] ??= FAMILIES[shape.family].build(0, surroundings));
    loop(coordinates, Float64Array.of(area, mean, sigma, ...shape.constants), values, derivatives);
  };
}

function build(_mode: number, surroundings: Surroundings): Model['evaluate'] {
  const loop = loopAtFixedShape(surroundings);
  return (coordinates, parameters, values, derivatives = []) => {
    loop(coordinates, parameters, values, derivatives.slice(0, SKEW));
    const valuesAfter = (position: number, change: number): Float64Array => {
      const moved = new Float64Array(values.length);
      loop(coordinates, parameters.with(position, parameters[position] + change), moved);
      return moved;
    };
    for (const position of [SKEW, KURTOSIS]) {
      const target = derivatives[position];
      if (!target) continue;
      const below = valuesAfter(position, -MOMENT_STEP);
      const above = valuesAfter(position, MOMENT_STEP);
      target.set(above.map((value, point) => (value - below[point]) / (2 * MOMENT_STEP)));
    }
    if (!derivatives[BY_X]) return;
    const byMean = new Float64Array(values.length);
    loop(coordinates, parameters, values, new Array<Float64Array>(SKEW).with(MEAN, byMean));
    derivatives[BY_X].set(byMean.map((slope) => -slope));
  };
}

export const JOHNSON: FunctionDefinition = {
  name: 'Johnson density by its moments',
  description: "The curve of Johnson's system that has these four moments. A Gaussian has kurt 3.",
  dimension: 1,
  ...withStarts({ area: 1, mean: -1, sigma: 1, skew: 0.5, kurt: 2 }),
  defaultMode: 0,
  overhead: OVERHEAD,
  build,
};
