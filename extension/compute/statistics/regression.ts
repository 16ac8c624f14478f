/** How weighted variables vary together. */
import { adjustedCorrelation, type Matrix } from '../matrices/covariance';
import type { Monitor } from '../monitor';
import { fitLinear, weightedDot } from './least-squares';
import { momentsOfValues, offsetsFrom, sumOf } from './moments';

export interface Regression {
  /** A slope for each predictor, then the constant. */
  readonly coefficients: readonly number[];
  /** Of the coefficients, as the scatter about the fit implies it. */
  readonly covariance: Matrix;
  readonly chiSquare: number;
  readonly degreesOfFreedom: number;
  /** Between the response and its prediction. */
  readonly correlation: number;
  readonly adjustedCorrelation: number;
}

/** The divisor is the sum of the weights, so their scale does not matter. */
export function meansAndCovariance(
  variables: readonly Float64Array[],
  weights: Float64Array,
  monitor: Monitor,
): { means: number[]; covariance: Matrix } {
  const total = sumOf(weights);
  const means = variables.map((values) => momentsOfValues(values, weights).mean);
  const offsets = variables.map((values, at) => offsetsFrom(means[at], values));
  const triangle = offsets.map((first, at) => {
    monitor.progress('Summing products', (at / offsets.length) ** 2);
    return offsets.slice(0, at + 1).map((second) => weightedDot(weights, first, second) / total);
  });
  const covariance = triangle.map((row, at) =>
    triangle.map((other, column) => (column <= at ? row[column] : other[at])),
  );
  return { means, covariance };
}

/** The weights must be positive. */
export function regress(
  predictors: readonly Float64Array[],
  response: Float64Array,
  weights: Float64Array,
): Regression {
  const pointErrors = weights.map((weight) => 1 / Math.sqrt(weight));
  const fit = fitLinear(predictors, response, pointErrors);
  const { coefficients, errors, chiSquare, degreesOfFreedom } = fit;
  const scatter = degreesOfFreedom === 0 ? 0 : chiSquare / degreesOfFreedom;
  const covariance = fit.correlations.map((row, at) =>
    row.map((correlation, column) => correlation * (errors[at] * errors[column]) * scatter),
  );
  const { sum, variance } = momentsOfValues(response, weights);
  const correlation = variance > 0 ? Math.sqrt(Math.max(0, 1 - chiSquare / (sum * variance))) : 0;
  return {
    coefficients,
    covariance,
    chiSquare,
    degreesOfFreedom,
    correlation,
    adjustedCorrelation: adjustedCorrelation(correlation, response.length, coefficients.length),
  };
}
