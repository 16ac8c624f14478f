/**
 * Bin-by-bin arithmetic. Results are new histograms without overflows. Errors propagate to first
 * order, for independent operands: the stored positive ones, and apart from them those of the fills.
 */
import type { Histogram } from '../../objects/histogram';
import { requireSameBins } from './bins';
import { histogramOf, variancesOf, type BinArrays } from './contents';

export type BinFunction = (first: number, second: number) => number;

export interface BinOperation {
  readonly value: BinFunction;
  /** The derivatives by the first and by the second operand. Without them, errors are dropped. */
  readonly slopes?: readonly [BinFunction, BinFunction];
}

export function weightedSum(firstFactor: number, secondFactor: number): BinOperation {
  return {
    value: (first, second) => firstFactor * first + secondFactor * second,
    slopes: [() => firstFactor, () => secondFactor],
  };
}

export function product(factor = 1): BinOperation {
  return {
    value: (first, second) => factor * first * second,
    slopes: [(_, second) => factor * second, (first) => factor * first],
  };
}

/** A bin whose denominator is 0 gets `overZero` of its numerator, and no error. */
export function quotient(factor: number, overZero: (numerator: number) => number): BinOperation {
  return {
    value: (first, second) => factor * (second === 0 ? overZero(first) : first / second),
    slopes: [
      (_, second) => (second === 0 ? 0 : factor / second),
      (first, second) => (second === 0 ? 0 : (-factor * first) / second ** 2),
    ],
  };
}

/** An operand that is the same in every bin, and exact. */
function constantBins(value: number, binCount: number): BinArrays {
  return {
    contents: new Float64Array(binCount).fill(value),
    squaredWeights: new Float64Array(binCount),
  };
}

function storedVariances({ contents, errors }: BinArrays): Float64Array {
  return errors?.positive.map((error) => error * error) ?? new Float64Array(contents.length);
}

function combineBins(first: BinArrays, second: BinArrays, operation: BinOperation): BinArrays {
  const inEachBin = (apply: BinFunction): Float64Array =>
    first.contents.map((content, bin) => apply(content, second.contents[bin]));
  const contents = inEachBin(operation.value);
  if (!operation.slopes) return { contents };

  const [byFirst, bySecond] = operation.slopes.map(inEachBin);
  const propagate = (variances: (operand: BinArrays) => Float64Array): Float64Array => {
    const [ofFirst, ofSecond] = [variances(first), variances(second)];
    return ofFirst.map((own, bin) => own * byFirst[bin] ** 2 + ofSecond[bin] * bySecond[bin] ** 2);
  };
  const storesErrors = first.errors ?? second.errors;
  return {
    contents,
    squaredWeights: propagate(variancesOf),
    errors: storesErrors && { positive: propagate(storedVariances).map(Math.sqrt) },
  };
}

/** The result has the axes and labels of `first`. An operand without stored errors adds none. */
export function combine(
  first: Histogram,
  second: Histogram | number,
  operation: BinOperation,
): Histogram {
  if (typeof second !== 'number') requireSameBins(first.axes, second.axes);
  const operand = typeof second === 'number' ? constantBins(second, first.binCount) : second;
  return histogramOf(first.axes, first.valueLabel, combineBins(first, operand, operation));
}

/** A function of each content, without errors. */
export function mapContents(histogram: Histogram, apply: (content: number) => number): Histogram {
  const contents = histogram.contents.map((content) => apply(content));
  return histogramOf(histogram.axes, histogram.valueLabel, { contents });
}
