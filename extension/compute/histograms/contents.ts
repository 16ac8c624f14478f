/** Writing to a histogram other than by filling it. */
import type { Axis } from '../../objects/axis';
import { Histogram, type StoredErrors } from '../../objects/histogram';

/** The arrays that have a number for each bin. */
export interface BinArrays {
  readonly contents: Float64Array;
  readonly squaredWeights?: Float64Array;
  readonly errors?: StoredErrors;
}

/**
 * Replaces all bins and clears the overflows. Each bin then counts as one entry.
 * The histogram keeps the arrays of errors and squared weights that it is given.
 */
export function replaceBins(histogram: Histogram, arrays: BinArrays): void {
  const { contents, squaredWeights, errors } = arrays;
  histogram.contents.set(contents);
  histogram.squaredWeights = squaredWeights;
  histogram.errors = errors;
  histogram.forgetFills();
}

/** Like `replaceBins`, but stored errors stay. */
export function replaceContents(histogram: Histogram, contents: Float64Array): void {
  replaceBins(histogram, { contents, errors: histogram.errors });
}

export function histogramOf(
  axes: readonly Axis[],
  valueLabel: string,
  arrays: BinArrays,
): Histogram {
  const histogram = new Histogram(axes, valueLabel);
  replaceBins(histogram, arrays);
  return histogram;
}

/** Treats contents, squared weights and errors alike, as moving bins about must. */
export function mapBinArrays(
  { contents, squaredWeights, errors }: BinArrays,
  convert: (values: Float64Array) => Float64Array,
): BinArrays {
  return {
    contents: convert(contents),
    squaredWeights: squaredWeights && convert(squaredWeights),
    errors: errors && {
      positive: convert(errors.positive),
      negative: errors.negative && convert(errors.negative),
    },
  };
}

/** The variance that the fills give each bin, whatever errors are stored. */
export function variancesOf({ contents, squaredWeights }: BinArrays): Float64Array {
  return squaredWeights ?? contents.map(Math.abs);
}

export function setContent(histogram: Histogram, bin: number, content: number): void {
  histogram.contents[bin] = content;
  if (histogram.squaredWeights) histogram.squaredWeights[bin] = Math.abs(content);
  histogram.changed();
}
