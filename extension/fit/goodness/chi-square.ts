import incompleteGamma from '@stdlib/math-base-special-gammainc';
import type { Method } from '../problem';
import type { ChiSquareTest, DatasetResult } from '../result';

interface Counts {
  readonly seen: Float64Array;
  readonly expected: Float64Array;
}

function sumOverBins(
  { seen, expected }: Counts,
  scale: number,
  term: (seen: number, expected: number) => number,
): number {
  return seen.reduce((sum, count, at) => sum + term(count, Math.max(0, scale * expected[at])), 0);
}

function pearsonTerm(seen: number, expected: number): number {
  return seen === 0 ? expected : (seen - expected) ** 2 / expected;
}

function likelihoodTerm(seen: number, expected: number): number {
  return 2 * (seen === 0 ? expected : expected - seen + seen * Math.log(seen / expected));
}

function total(values: Float64Array): number {
  return values.reduce((sum, value) => sum + Math.max(0, value), 0);
}

/** Under `ml` the model gives the shape only, so it is scaled to the data first. */
export function chiSquaresOf(
  method: Method,
  cost: number,
  counts: Counts,
): DatasetResult['chiSquares'] {
  if (method === 'L2') return [];
  if (method === 'ls') return [{ kind: 'errors', value: cost }];
  if (method === 'chisq') return [{ kind: 'pearson', value: cost }];
  const scale = method === 'ml' ? total(counts.seen) / total(counts.expected) : 1;
  return [
    { kind: 'likelihood', value: sumOverBins(counts, scale, likelihoodTerm) },
    { kind: 'pearson', value: sumOverBins(counts, scale, pearsonTerm) },
  ];
}

function upperTail(value: number, degreesOfFreedom: number): number {
  if (degreesOfFreedom <= 0) return NaN;
  if (value === Infinity) return 0;
  return incompleteGamma(Math.max(0, value) / 2, degreesOfFreedom / 2, true, true);
}

/** Of the datasets with a weight, unless one has no χ². `place` picks the first or the last kind. */
export function chiSquareTest(
  datasets: readonly DatasetResult[],
  freeParameters: number,
  place: 0 | -1 = 0,
): ChiSquareTest | undefined {
  let value = 0;
  let degreesOfFreedom = -freeParameters;
  for (const { chiSquares, points, method } of datasets.filter(({ weight }) => weight > 0)) {
    const chiSquare = chiSquares.at(place);
    if (!chiSquare) return undefined;
    value += chiSquare.value;
    degreesOfFreedom += method === 'ml' ? points - 1 : points;
  }
  return { value, degreesOfFreedom, probability: upperTail(value, degreesOfFreedom) };
}
