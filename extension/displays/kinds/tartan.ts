/** The bins of a 2-D histogram or profile, as coloured cells or in another view. */
import type { Histogram } from '../../objects/histogram';
import type { Profile } from '../../objects/profile';
import { binErrors } from '../bin-values';
import type { Display, ObjectDisplay } from '../description';
import type { Drawing, Viewport } from '../drawing';
import { binnedField } from '../field';
import { drawField } from '../fields/views';
import { binnedStatistics } from '../statistics';
import { binsOf } from './histogram';

export function drawCells(
  binned: Histogram | Profile,
  display: Display,
  viewport: Viewport,
): Drawing {
  const { style } = display;
  const drawing = drawField(binnedField(binned, style), display, viewport);
  const { layer } = drawing;
  // Towers that stand for several bins, or for only some, have no errors of their own.
  const hasErrors =
    style.errors && layer.kind === 'lego' && layer.cells.values.length === binned.binCount;
  return {
    ...drawing,
    layer: hasErrors ? { ...layer, errors: binErrors(binned, style) } : layer,
    statistics: style.statistics ? binnedStatistics(binned) : undefined,
  };
}

export function drawTartan(display: ObjectDisplay, viewport: Viewport): Drawing {
  return drawCells(binsOf(display, 2), display, viewport);
}
