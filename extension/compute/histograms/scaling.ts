import { UserError } from '../../../language/errors';
import type { Histogram, StoredErrors } from '../../objects/histogram';
import { histogramOf, replaceBins, variancesOf, type BinArrays } from './contents';
import { axisName, spreadAlong } from './layout';

type FactorOfBin = (bin: number) => number;

function scaledErrors({ positive, negative }: StoredErrors, factorOf: FactorOfBin): StoredErrors {
  // A negative factor turns a bin upside down, and its two errors with it.
  const side = (upright: Float64Array, overturned: Float64Array): Float64Array =>
    upright.map((error, bin) => {
      const factor = factorOf(bin);
      return Math.abs(factor) * (factor < 0 ? overturned[bin] : error);
    });
  return {
    positive: side(positive, negative ?? positive),
    negative: negative && side(negative, positive),
  };
}

/** New arrays in which contents and errors of every kind are multiplied by exact factors. */
export function scaledBins(arrays: BinArrays, factorOf: FactorOfBin): BinArrays {
  return {
    contents: arrays.contents.map((content, bin) => content * factorOf(bin)),
    squaredWeights: variancesOf(arrays).map((variance, bin) => variance * factorOf(bin) ** 2),
    errors: arrays.errors && scaledErrors(arrays.errors, factorOf),
  };
}

/** As if every weight had been multiplied: overflows scale too, and stored errors stay. */
export function scaleWeights(histogram: Histogram, factor: number): void {
  const { contents, outside } = histogram;
  histogram.squaredWeights = variancesOf(histogram).map((variance) => variance * factor ** 2);
  for (const sums of [contents, outside]) sums.set(sums.map((sum) => sum * factor));
  histogram.changed();
}

/** Multiplies each bin, with its errors, by the weight that belongs to its index along an axis. */
export function applyWeights(histogram: Histogram, along: number, weights: Float64Array): void {
  const { bins } = histogram.axes[along];
  if (weights.length !== bins) {
    throw new UserError(
      `${weights.length} weights do not fit ${bins} bins along ${axisName(along)}`,
    );
  }
  const factors = spreadAlong(histogram.axes, along, weights);
  replaceBins(
    histogram,
    scaledBins(histogram, (bin) => factors[bin]),
  );
}

/** A new histogram without overflows. */
export function scaled(source: Histogram, factor: number): Histogram {
  return histogramOf(
    source.axes,
    source.valueLabel,
    scaledBins(source, () => factor),
  );
}
