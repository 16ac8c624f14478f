/** Sums over the bins of a histogram. Overflows do not count. */
import type { Axis } from '../../objects/axis';
import type { Histogram } from '../../objects/histogram';
import { spreadAlong } from './layout';

/** The width, area or volume of every bin. */
function binVolumes(axes: readonly Axis[]): Float64Array {
  return axes
    .map((axis, along) => {
      const widths = new Float64Array(axis.bins).map((_, index) => axis.width(index));
      return spreadAlong(axes, along, widths);
    })
    .reduce((volumes, widths) => volumes.map((volume, bin) => volume * widths[bin]));
}

/** The width, area or volume of a bin; the average one where they differ. */
export function meanBinVolume(axes: readonly Axis[]): number {
  return axes.reduce((volume, { low, high, bins }) => volume * ((high - low) / bins), 1);
}

/** The sum of `term(content)` × bin volume. */
export function integralOf(
  { axes, contents }: Histogram,
  term = (content: number): number => content,
): number {
  if (axes.every(({ spacing }) => spacing === 'regular')) {
    return contents.reduce((sum, content) => sum + term(content), 0) * meanBinVolume(axes);
  }
  return binVolumes(axes).reduce((sum, volume, bin) => sum + term(contents[bin]) * volume, 0);
}
