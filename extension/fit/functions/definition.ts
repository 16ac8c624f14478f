import { compileFormula, type Formula } from '../../../language/c/derivatives';
import type { RunOptions } from '../../../language/c/javascript/runtime';
import type { Store } from '../../objects/store';
import type { Model } from '../model';

export const COORDINATE_NAMES: readonly string[] = ['x', 'y', 'z'];

/** What a function may need of the session. */
export interface Surroundings extends RunOptions {
  readonly store: Store;
}

/** A kind of function. Nothing is compiled until `build` is called. */
export interface FunctionDefinition {
  readonly name: string;
  readonly description: string;
  readonly dimension: number;
  readonly parameterNames: readonly string[];
  readonly defaultStarts: readonly number[];
  /** The mode is an integer that picks a member of the kind. */
  readonly defaultMode: number;
  /** Present when the mode is the number of parameters in use. */
  readonly leastParameters?: number;
  readonly isComposite?: boolean;
  /** The mode is the id of an item, which may change at any time. */
  readonly readsItem?: boolean;
  readonly overhead?: Model['overhead'];
  /** An array of derivatives after those of the parameters takes the derivative by x. */
  build(mode: number, surroundings: Surroundings): Model['evaluate'];
}

/** Definitions by their tags. */
export type Definitions = Readonly<Record<string, FunctionDefinition>>;

/** Parameters in their order, each with the value from which a fit starts by default. */
export type Starts = Readonly<Record<string, number>>;

export function withStarts(
  starts: Starts,
): Pick<FunctionDefinition, 'parameterNames' | 'defaultStarts'> {
  return { parameterNames: Object.keys(starts), defaultStarts: Object.values(starts) };
}

const SHARED_DECLARATIONS = `
  double normal(double t) { return exp(-0.5 * t * t) * 0.3989422804014327; }
  double gaussian(double offset, double sigma) {
    return sigma == 0 ? 0 : normal(offset / sigma) / fabs(sigma);
  }`;

export function builderOf(
  formulaFor: (mode: number) => Formula,
  dimension: number,
  parameterNames: readonly string[],
): FunctionDefinition['build'] {
  const coordinateNames = COORDINATE_NAMES.slice(0, dimension);
  return (mode, surroundings) =>
    compileFormula(formulaFor(mode), coordinateNames, parameterNames, surroundings);
}

/** A function of ours, written in C. It may call `normal(t)` and `gaussian(offset, sigma)`. */
export function builtIn(
  name: string,
  starts: Starts,
  code: string,
  dimension = 1,
): FunctionDefinition {
  const formula = { code, declarations: SHARED_DECLARATIONS };
  return {
    name,
    description: code.replace(/\s+/g, ' ').trim(),
    dimension,
    ...withStarts(starts),
    defaultMode: 0,
    build: builderOf(() => formula, dimension, Object.keys(starts)),
  };
}
