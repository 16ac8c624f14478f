import type { Table } from '../../objects/table';
import type { Monitor } from '../monitor';
import { compileSelection, expressionSources } from './compile';
import type { Selection, Summary } from './request';
import { runPlan } from './run';

type Sums = Omit<Summary, 'mean' | 'variance'> & { readonly squaredDeviations: number };

function squaredDeviationsFrom(mean: number, values: Float64Array): number {
  let sum = 0;
  for (let entry = 0; entry < values.length; entry++) {
    const deviation = values[entry] - mean;
    if (Number.isFinite(deviation)) sum += deviation * deviation;
  }
  return sum;
}

function sumsOf(values: Float64Array): Sums {
  let count = 0;
  let sum = 0;
  let min = Infinity;
  let max = -Infinity;
  let smallestPositive = Infinity;
  let allIntegers = true;
  for (let entry = 0; entry < values.length; entry++) {
    const value = values[entry];
    if (!Number.isFinite(value)) continue;
    count++;
    sum += value;
    if (value < min) min = value;
    if (value > max) max = value;
    // The sign of random data cannot be predicted, so the test that rarely holds comes first.
    if (Math.abs(value) < smallestPositive && value > 0) smallestPositive = value;
    allIntegers &&= Number.isInteger(value);
  }
  const squaredDeviations = squaredDeviationsFrom(sum / count, values);
  const invalid = values.length - count;
  return { count, sum, min, max, smallestPositive, allIntegers, invalid, squaredDeviations };
}

function merged(first: Sums, second: Sums): Sums {
  const count = first.count + second.count;
  const shift = second.sum / second.count - first.sum / first.count;
  const between =
    first.count && second.count && (shift * shift * first.count * second.count) / count;
  return {
    count,
    sum: first.sum + second.sum,
    min: Math.min(first.min, second.min),
    max: Math.max(first.max, second.max),
    smallestPositive: Math.min(first.smallestPositive, second.smallestPositive),
    allIntegers: first.allIntegers && second.allIntegers,
    invalid: first.invalid + second.invalid,
    squaredDeviations: first.squaredDeviations + second.squaredDeviations + between,
  };
}

export function summarize(
  table: Table,
  request: Selection & { readonly expression: string },
  monitor: Monitor,
): Summary {
  const program = compileSelection(table, request, expressionSources([request.expression]));
  let sums = sumsOf(new Float64Array(0));
  for (const [part] of runPlan(table, { program, axes: [], keys: 'rows' }, request, monitor)) {
    sums = merged(sums, sumsOf(part.values[0]));
  }
  const { squaredDeviations, ...summary } = sums;
  const { count, sum } = summary;
  const range = count === 0 && { min: NaN, max: NaN };
  return { ...summary, ...range, mean: sum / count, variance: squaredDeviations / count };
}
