/** What the bins of a histogram or a profile show, under a style. */
import type { ErrorBars } from '../../webview/figure/layers';
import type { Histogram } from '../objects/histogram';
import type { Profile } from '../objects/profile';
import type { Style } from './description';

type Bins = Histogram | Profile;

function overBins(binned: Bins, valueOf: (bin: number) => number): Float64Array {
  return new Float64Array(binned.binCount).map((_, bin) => valueOf(bin));
}

/** The fills of a bin are not counted, so weighted ones give the effective number. */
function entriesOf(binned: Bins): Float64Array {
  const sums = binned.kind === 'histogram' ? binned.contents : binned.weights;
  const squares = binned.squaredWeights;
  return squares ? sums.map((sum, bin) => sum && sum ** 2 / squares[bin]) : sums;
}

function quantityOf(binned: Bins, { binQuantity }: Style): Float64Array {
  if (binQuantity === 'error') return overBins(binned, (bin) => binned.errorAt(bin));
  if (binQuantity === 'entries') return entriesOf(binned);
  if (binned.kind === 'histogram') return binned.contents;
  return binned.means.map((mean, bin) => (binned.weights[bin] === 0 ? NaN : mean));
}

/** A profile has no mean where nothing was filled. The caller must not write to the result. */
export function binValues(binned: Bins, style: Style): Float64Array {
  const { valueScale = 1, valueOffset = 0 } = style;
  const values = quantityOf(binned, style);
  if (valueScale === 1 && valueOffset === 0) return values;
  return values.map((value) => value * valueScale + valueOffset);
}

/** Only contents have errors. */
export function binErrors(binned: Bins, style: Style): ErrorBars | undefined {
  const { binQuantity = 'content', valueScale = 1 } = style;
  if (binQuantity !== 'content') return undefined;
  const errorAt = (bin: number, side: 'negative' | 'positive'): number =>
    style.errors === 'gaussian' && binned.kind === 'histogram'
      ? Math.sqrt(Math.abs(binned.contents[bin]))
      : binned.errorAt(bin, side);
  const [below, above] = (['negative', 'positive'] as const).map((side) =>
    overBins(binned, (bin) => Math.abs(valueScale) * errorAt(bin, side)),
  );
  return valueScale < 0 ? { below: above, above: below } : { below, above };
}

export function binLabelOf(binned: Bins, { binQuantity }: Style): string {
  if (binQuantity === 'error') return 'Error';
  if (binQuantity === 'entries') return 'Entries';
  return binned.valueLabel || (binned.kind === 'histogram' ? 'Entries' : 'Mean');
}
