/** What each point adds to the cost, as a function of the model's value there. */
import type { Method } from '../problem';

export interface Observations {
  readonly count: number;
  readonly values: Float64Array;
  readonly inverseErrors: Float64Array;
}

/**
 * Gives the cost of the points. Writes its derivative by each model value to `slopes`, and to
 * `stiffness` the root of a second derivative that is never negative.
 */
export type Loss = (
  model: Float64Array,
  observations: Observations,
  slopes: Float64Array,
  stiffness: Float64Array,
) => number;

const squares: Loss = (model, { count, values, inverseErrors }, slopes, stiffness) => {
  let sum = 0;
  for (let at = 0; at < count; at++) {
    const residual = (model[at] - values[at]) * inverseErrors[at];
    sum += residual * residual;
    slopes[at] = 2 * residual * inverseErrors[at];
    stiffness[at] = Math.SQRT2 * inverseErrors[at];
  }
  return sum;
};

/** Where nothing is seen, a model below zero stands for an expectation of nothing. */
function isBeyondReach(expected: number, seen: number): boolean {
  return seen === 0 && expected <= 0;
}

const pearson: Loss = (model, { count, values }, slopes, stiffness) => {
  let sum = 0;
  for (let at = 0; at < count; at++) {
    const expected = model[at];
    slopes[at] = stiffness[at] = 0;
    if (isBeyondReach(expected, values[at])) continue;
    if (!(expected > 0)) return Infinity;
    const ratio = values[at] / expected;
    sum += (expected - values[at]) * (1 - ratio);
    slopes[at] = 1 - ratio * ratio;
    stiffness[at] = (1 + Math.abs(ratio)) / Math.sqrt(2 * expected);
  }
  return sum;
};

const poisson: Loss = (model, { count, values }, slopes, stiffness) => {
  let sum = 0;
  for (let at = 0; at < count; at++) {
    const expected = model[at];
    slopes[at] = stiffness[at] = 0;
    if (isBeyondReach(expected, values[at])) continue;
    if (!(expected > 0)) return Infinity;
    sum += expected - values[at] * Math.log(expected);
    slopes[at] = 2 - (2 * values[at]) / expected;
    // The mean of the expected and the observed information: the latter is 0 in an empty bin.
    stiffness[at] = Math.sqrt(expected + values[at]) / expected;
  }
  return 2 * sum;
};

const likelihood: Loss = (model, { count, values }, slopes, stiffness) => {
  let sum = 0;
  for (let at = 0; at < count; at++) {
    slopes[at] = stiffness[at] = 0;
    if (values[at] === 0) continue;
    if (!(model[at] > 0)) return Infinity;
    const inverse = 1 / model[at];
    sum -= values[at] * Math.log(model[at]);
    slopes[at] = -2 * values[at] * inverse;
    stiffness[at] = Math.sqrt(2 * values[at]) * inverse;
  }
  return 2 * sum;
};

/** The expected number of events, in an unbinned extended likelihood. */
export const expectedEvents: Loss = (model, { count }, slopes, stiffness) => {
  let sum = 0;
  for (let at = 0; at < count; at++) {
    sum += Math.max(model[at], 0);
    slopes[at] = model[at] > 0 ? 2 : 0;
    stiffness[at] = 0;
  }
  return 2 * sum;
};

export const LOSSES: Readonly<Record<Method, Loss>> = {
  L2: squares,
  ls: squares,
  chisq: pearson,
  ml: likelihood,
  eml: poisson,
};
