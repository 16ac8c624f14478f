/** Writing to a histogram other than by filling it. */
import type { Histogram, StoredErrors } from '../../objects/histogram';

/** Replaces all contents, and with them all that was known of the fills. Stored errors stay. */
export function replaceContents(histogram: Histogram, contents: Float64Array): void {
  const { errors } = histogram;
  const kept = contents === histogram.contents ? contents.slice() : contents;
  histogram.reset();
  histogram.contents.set(kept);
  histogram.errors = errors;
  histogram.entries = histogram.binCount;
}

export function setContent(histogram: Histogram, bin: number, content: number): void {
  histogram.contents[bin] = content;
  if (histogram.squaredWeights) histogram.squaredWeights[bin] = Math.abs(content);
  histogram.changed();
}

/** The stored errors of one side, to be written to. Those that are missing start at 0. */
export function errorsToChange(histogram: Histogram, side: keyof StoredErrors): Float64Array {
  const positive = histogram.errors?.positive ?? new Float64Array(histogram.binCount);
  const errors =
    histogram.errors?.[side] ?? (side === 'positive' ? positive : positive.map(() => 0));
  histogram.errors = { ...histogram.errors, positive, [side]: errors };
  histogram.changed();
  return errors;
}

export function mapErrors(
  errors: StoredErrors | undefined,
  convert: (side: Float64Array) => Float64Array,
): StoredErrors | undefined {
  return (
    errors && {
      positive: convert(errors.positive),
      negative: errors.negative && convert(errors.negative),
    }
  );
}
