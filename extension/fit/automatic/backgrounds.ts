/** Smooth shapes that are written for the range of a fit, so that any offset of x suits them. */
import { UserError } from '../../../language/errors';
import { builtIn, COORDINATE_NAMES } from '../functions/definition';
import type { FunctionRegistry } from '../functions/registry';
import type { Model } from '../model';
import { atLengths, type Guide } from './guides';
import type { Limits } from './sketch';

/** What a component must know of the data. */
export interface Setting {
  readonly limits: readonly Limits[];
  /** The data are entries, so the model is a density of them. */
  readonly isDensity: boolean;
}

type Background = Guide & { readonly model: Model; readonly meaning: string };

export const BACKGROUND_NAMES = ['exp', 'power', 'pol0', 'pol1', 'pol2', 'cheb2'];

const MOST_DEGREE = 20;
/** When the terms of a polynomial about 0 would cancel by more than this, its origin moves. */
const MOST_CANCELLATION = 1e3;
const POWERS = [-8, -5, -3, -2, -1, -0.5, 0.5, 1, 2, 4];

/** expm1(t) / t, with a true derivative at 0 too. */
const GROWTH = '(fabs(t) < 1e-5 ? 1 + t / 2 + t * t / 6 : expm1(t) / t)';

function literal(value: number): string {
  return `(${value.toExponential()})`;
}

function exponential(registry: FunctionRegistry, { limits, isDensity }: Setting): Background {
  const [[low, high]] = limits;
  const shape = `exp(slope * (x - ${literal(low)}))`;
  const length = literal(high - low);
  const hasArea = isDensity && limits.length === 1;
  const code = hasArea
    ? `double t = slope * ${length}; norm / (${length} * ${GROWTH}) * ${shape}`
    : `norm * ${shape}`;
  return {
    model: registry.modelOf(builtIn('', { norm: 1, slope: 0 }, code)),
    meaning: hasArea
      ? 'exp(slope*x), with the area norm in the range'
      : `norm*exp(slope*${shiftedName(0, low)})`,
    hasArea,
    propose: atLengths((scale) => [undefined, 1 / scale]),
  };
}

function powerLaw(registry: FunctionRegistry, { limits, isDensity }: Setting): Background {
  const [[low, high]] = limits;
  if (low <= 0) {
    throw new UserError(`a power law needs a range above 0, but this one starts at ${low}`);
  }
  const shape = `pow(x / ${literal(low)}, index)`;
  const span = literal(Math.log(high / low));
  const hasArea = isDensity && limits.length === 1;
  const code = hasArea
    ? `double t = (index + 1) * ${span}; norm / (${literal(low)} * ${span} * ${GROWTH}) * ${shape}`
    : `norm * ${shape}`;
  return {
    model: registry.modelOf(builtIn('', { norm: 1, index: 0 }, code)),
    meaning: hasArea
      ? 'pow(x, index), with the area norm in the range'
      : `norm*pow(x/${low}, index)`,
    hasArea,
    propose: () => POWERS.map((index) => [undefined, index]),
  };
}

/** 0 where that does no harm, else a round number near the middle. */
function originFor([low, high]: Limits, degree: number): number {
  const middle = (low + high) / 2;
  if (Math.abs((2 * middle) / (high - low)) ** degree <= MOST_CANCELLATION) return 0;
  const unit = 10 ** Math.floor(Math.log10((high - low) / 4));
  return Number((Math.round(middle / unit) * unit).toPrecision(15));
}

function shiftedName(along: number, origin: number): string {
  const name = COORDINATE_NAMES[along];
  return origin === 0 ? name : `(${name} ${origin < 0 ? '+' : '-'} ${Math.abs(origin)})`;
}

/** Every product of the coordinates up to a degree, as the axes of its factors. */
function monomials(dimension: number, degree: number): number[][] {
  if (degree === 0) return [[]];
  const lower = monomials(dimension, degree - 1);
  const raised = lower
    .filter(({ length }) => length === degree - 1)
    .flatMap((factors) =>
      [0, 1, 2].slice(factors.at(-1) ?? 0, dimension).map((along) => [...factors, along]),
    );
  return [...lower, ...raised];
}

function polynomial(registry: FunctionRegistry, { limits }: Setting, degree: number): Background {
  const variables = limits.map((range, along) => shiftedName(along, originFor(range, degree)));
  const terms = monomials(limits.length, degree).map((factors, at) =>
    [`a${at}`, ...factors.map((along) => variables[along])].join('*'),
  );
  const starts = Object.fromEntries(terms.map((_, at) => [`a${at}`, 0]));
  const meaning = terms.join(' + ');
  return { model: registry.modelOf(builtIn('', starts, meaning, limits.length)), meaning };
}

function chebyshev(registry: FunctionRegistry, { limits }: Setting, degree: number): Background {
  const [[low, high]] = limits;
  const orders = Array.from({ length: degree + 1 }, (_, order) => order);
  const code = [
    `double t0 = 1, t1 = (2 * x - ${literal(low + high)}) / ${literal(high - low)};`,
    ...orders.slice(2).map((n) => `double t${n} = 2 * t1 * t${n - 1} - t${n - 2};`),
    orders.map((n) => `c${n} * t${n}`).join(' + '),
  ];
  const starts = Object.fromEntries(orders.map((n) => [`c${n}`, 0]));
  return {
    model: registry.modelOf(builtIn('', starts, code.join(' '))),
    meaning: `a Chebyshev series on [${low}, ${high}]`,
  };
}

export function findBackground(
  name: string,
  registry: FunctionRegistry,
  setting: Setting,
): Background | undefined {
  if (name === 'exp') return exponential(registry, setting);
  if (name === 'power') return powerLaw(registry, setting);
  const [, kind, digits] = /^(pol|cheb)(\d+)$/.exec(name) ?? [];
  if (!kind) return undefined;
  const degree = Number(digits);
  if (degree > MOST_DEGREE) throw new UserError(`the degree of "${name}" is above ${MOST_DEGREE}`);
  return (kind === 'pol' ? polynomial : chebyshev)(registry, setting, degree);
}
