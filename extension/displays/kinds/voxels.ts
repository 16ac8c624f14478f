/** A 3-D histogram or profile, as boxes whose volumes show the values. */
import type { Histogram } from '../../objects/histogram';
import { requireAtMost } from '../../objects/limits';
import type { Profile } from '../../objects/profile';
import { binLabelOf, binValues } from '../bin-values';
import type { ObjectDisplay, Style } from '../description';
import type { Drawing, Viewport } from '../drawing';
import { solidLooks } from '../fields/views';
import { binnedStatistics } from '../statistics';
import { binsOf } from './histogram';

const MOST_VOXELS = 1_000_000;

export function drawBoxes(binned: Histogram | Profile, style: Style, viewport: Viewport): Drawing {
  requireAtMost(binned.binCount, MOST_VOXELS, 'bins in a 3-D plot');
  const [xEdges, yEdges, zEdges] = binned.axes.map(({ edges }) => edges);
  const [x, y, z] = binned.axes.map(({ label }) => ({ label }));
  const looks = solidLooks(style, viewport);
  const values = binValues(binned, style).slice();
  return {
    layer: { kind: 'voxels', xEdges, yEdges, zEdges, values, ...looks },
    x,
    y,
    z,
    color: looks.colorByValue ? { label: binLabelOf(binned, style) } : undefined,
    statistics: style.statistics ? binnedStatistics(binned) : undefined,
  };
}

export function drawVoxels(display: ObjectDisplay, viewport: Viewport): Drawing {
  return drawBoxes(binsOf(display, 3), display.style, viewport);
}
