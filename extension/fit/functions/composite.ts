/** Functions made of two others. They keep their parts as those were when they were made. */
import type { Coordinates, Derivatives, Model } from '../model';
import type { FunctionDefinition } from './definition';

type Binary = (first: number, second: number) => number;

/** How two values combine, and how the result changes with each. */
export interface Combination {
  readonly value: Binary;
  readonly byFirst: Binary;
  readonly bySecond: Binary;
}

export function weightedSum(firstWeight: number, secondWeight: number): Combination {
  return {
    value: (a, b) => firstWeight * a + secondWeight * b,
    byFirst: () => firstWeight,
    bySecond: () => secondWeight,
  };
}

export function scaledProduct(factor: number): Combination {
  return {
    value: (a, b) => factor * a * b,
    byFirst: (_, b) => factor * b,
    bySecond: (a) => factor * a,
  };
}

export function scaledRatio(factor: number): Combination {
  return {
    value: (a, b) => (factor * a) / b,
    byFirst: (_, b) => factor / b,
    bySecond: (a, b) => (-factor * a) / (b * b),
  };
}

/** One of the two functions, and where its parameters lie among those of the whole. */
class Part {
  readonly end: number;

  constructor(
    private readonly model: Model,
    private readonly start: number,
  ) {
    this.end = start + model.parameterNames.length;
  }

  /** Writes its own derivatives into its share of `derivatives`. */
  evaluate(
    coordinates: Coordinates,
    parameters: Float64Array,
    count: number,
    derivatives: Derivatives,
    wantsSlope: boolean,
  ): { values: Float64Array; byX: Float64Array } {
    const values = new Float64Array(count);
    const byX = new Float64Array(wantsSlope ? count : 0);
    const own = this.model.parameterNames.map((_, index) => derivatives[this.start + index]);
    const wanted = wantsSlope ? [...own, byX] : own;
    this.model.evaluate(coordinates, parameters.subarray(this.start, this.end), values, wanted);
    return { values, byX };
  }

  scaleDerivatives(derivatives: Derivatives, factors: Float64Array): void {
    for (const array of derivatives.slice(this.start, this.end)) {
      array?.set(factors.map((factor, point) => factor * array[point] || 0));
    }
  }
}

function compositeOf(
  name: string,
  models: readonly [Model, Model],
  loopOf: (first: Part, second: Part) => Model['evaluate'],
): FunctionDefinition {
  const defaultStarts = models.flatMap((model) => model.defaultStarts);
  const first = new Part(models[0], 0);
  return {
    name,
    description: name,
    dimension: Math.max(...models.map(({ dimension }) => dimension)),
    overhead: models.reduce((sum, { overhead = 0 }) => sum + overhead, 0),
    parameterNames: defaultStarts.map((_, position) => `P${position}`),
    defaultStarts,
    defaultMode: 0,
    isComposite: true,
    build: () => loopOf(first, new Part(models[1], first.end)),
  };
}

export function combined(
  name: string,
  models: readonly [Model, Model],
  rule: Combination,
): FunctionDefinition {
  return compositeOf(name, models, (first, second) => {
    return (coordinates, parameters, values, derivatives = []) => {
      const byX = derivatives[second.end];
      const [a, b] = [first, second].map((part) =>
        part.evaluate(coordinates, parameters, values.length, derivatives, byX !== undefined),
      );
      const apply = (binary: Binary): Float64Array =>
        a.values.map((value, point) => binary(value, b.values[point]));
      values.set(apply(rule.value));
      if (!derivatives.some(Boolean)) return;
      const [byFirst, bySecond] = [apply(rule.byFirst), apply(rule.bySecond)];
      first.scaleDerivatives(derivatives, byFirst);
      second.scaleDerivatives(derivatives, bySecond);
      byX?.set(a.byX.map((slope, at) => byFirst[at] * slope + bySecond[at] * b.byX[at]));
    };
  });
}

/** The first model, with `scale · second + shift` in place of its x. */
export function composed(
  name: string,
  models: readonly [Model, Model],
  scale: number,
  shift: number,
): FunctionDefinition {
  return compositeOf(name, models, (first, second) => {
    return (coordinates, parameters, values, derivatives = []) => {
      const byX = derivatives[second.end];
      const count = values.length;
      const inner = second.evaluate(coordinates, parameters, count, derivatives, byX !== undefined);
      const moved = coordinates.with(
        0,
        inner.values.map((value) => scale * value + shift),
      );
      const wantsSlope = derivatives.slice(first.end).some(Boolean);
      const outer = first.evaluate(moved, parameters, count, derivatives, wantsSlope);
      values.set(outer.values);
      const byInner = outer.byX.map((slope) => scale * slope);
      second.scaleDerivatives(derivatives, byInner);
      byX?.set(byInner.map((slope, point) => slope * inner.byX[point]));
    };
  });
}
