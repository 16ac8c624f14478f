/** Results that a command and an `hs::calc` handle both give. */
import { asInteger, type Result } from '../../../../language/word';
import { lowCornerOf, positionOfExtreme, type Extreme } from '../../../compute/histograms/bins';
import { binsInListOrder, gather } from '../../../compute/histograms/layout';
import { momentsOf } from '../../../compute/histograms/moments';
import { sampleSpread } from '../../../compute/statistics/moments';
import type { Histogram } from '../../../objects/histogram';

/** The bin's lowest corner, its number along each axis, and its content. */
export function extremeReport(histogram: Histogram, extreme: Extreme): Result {
  const bins = binsInListOrder(histogram.axes);
  const bin = bins[positionOfExtreme(gather(histogram.contents, bins), extreme)];
  const indices = histogram.indicesOf(bin);
  return [...lowCornerOf(histogram, indices), ...indices.map(asInteger), histogram.contents[bin]];
}

/** The mean along each axis, then the standard deviation along each. */
export function statisticsReport(histogram: Histogram): Result {
  const moments = histogram.axes.map((_, along) => momentsOf(histogram, along));
  return [...moments.map(({ mean }) => mean), ...moments.map((each) => sampleSpread(each))];
}
