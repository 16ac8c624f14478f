/** Bins of uneven widths, whose heights are their contents over their widths. */
import { Histogram } from '../../objects/histogram';
import type { Style } from '../description';
import type { Drawing, Viewport } from '../drawing';
import { binnedStatistics } from '../statistics';
import { drawBins } from './histogram';

export function drawDensity(counts: Histogram, style: Style, viewport: Viewport): Drawing {
  const [axis] = counts.axes;
  const density = new Histogram(counts.axes, 'Entries per unit');
  density.contents.set(counts.contents.map((content, bin) => content / axis.width(bin)));
  density.squaredWeights = counts.contents.map(
    (_, bin) => (counts.errorAt(bin) / axis.width(bin)) ** 2,
  );
  const drawing = drawBins(density, style, viewport);
  return { ...drawing, statistics: drawing.statistics && binnedStatistics(counts) };
}
