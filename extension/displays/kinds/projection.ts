/** A histogram or a profile of a table, with automatic axes. */
import type { Monitor } from '../../compute/monitor';
import { asTable } from '../../objects/as-table';
import type { Histogram } from '../../objects/histogram';
import type { Profile } from '../../objects/profile';
import { automaticHistogram, automaticProfile } from '../automatic-histogram';
import type { ProjectionDisplay } from '../description';
import type { Drawing, Viewport } from '../drawing';
import { DisplayCache } from '../sources';
import { drawBins } from './histogram';
import { drawCells } from './tartan';
import { drawBoxes } from './voxels';

const projections = new DisplayCache<Histogram | Profile>();

export function histogramOf(display: ProjectionDisplay, monitor: Monitor): Histogram | Profile {
  const { item, axes, mean, weight } = display;
  const selection = { ...display.selection, weight: weight?.expression };
  return projections.get(display, () =>
    mean
      ? automaticProfile(asTable(item.object), [...axes, mean], selection, monitor)
      : automaticHistogram(asTable(item.object), axes, selection, monitor),
  );
}

export function drawProjection(display: ProjectionDisplay, viewport: Viewport): Drawing {
  const binned = histogramOf(display, viewport.monitor);
  if (binned.dimension === 1) return drawBins(binned, display.style, viewport);
  if (binned.dimension === 2) return drawCells(binned, display, viewport);
  return drawBoxes(binned, display.style, viewport);
}
