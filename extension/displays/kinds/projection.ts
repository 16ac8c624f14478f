/** A histogram of a table, with automatic axes. */
import type { Monitor } from '../../compute/monitor';
import { asTable } from '../../objects/as-table';
import type { Histogram } from '../../objects/histogram';
import { automaticHistogram } from '../automatic-histogram';
import type { ProjectionDisplay } from '../description';
import type { Drawing, Viewport } from '../drawing';
import { DisplayCache } from '../sources';
import { drawBins } from './histogram';
import { drawCells } from './tartan';

const histograms = new DisplayCache<Histogram>();

export function histogramOf(display: ProjectionDisplay, monitor: Monitor): Histogram {
  const { item, axes, selection } = display;
  return histograms.get(display, () =>
    automaticHistogram(asTable(item.object), axes, selection, monitor),
  );
}

export function drawProjection(display: ProjectionDisplay, viewport: Viewport): Drawing {
  const histogram = histogramOf(display, viewport.monitor);
  const drawAs = histogram.dimension === 1 ? drawBins : drawCells;
  return drawAs(histogram, display.style, viewport);
}
