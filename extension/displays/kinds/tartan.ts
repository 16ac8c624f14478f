/** The bins of a 2-D histogram or profile, as coloured cells. */
import { UserError } from '../../../language/errors';
import type { Histogram } from '../../objects/histogram';
import type { Profile } from '../../objects/profile';
import type { Display, Style } from '../description';
import type { Drawing, Viewport } from '../drawing';
import { binnedField } from '../field';
import { binnedStatistics } from '../statistics';
import { visibleGrid } from '../visible-grid';

/** Bins are averaged only when they are far too many to tell apart, since that changes the values. */
const MOST_CELLS = { width: 1500, height: 1500 };

export function drawCells(binned: Histogram | Profile, style: Style, viewport: Viewport): Drawing {
  const field = binnedField(binned);
  const grid = visibleGrid(field, viewport, MOST_CELLS);
  return {
    layer: { kind: 'cells', ...grid, blankZeros: binned.kind === 'histogram' },
    xLabel: field.xLabel,
    yLabel: field.yLabel,
    color: { label: field.valueLabel },
    statistics: style.statistics ? binnedStatistics(binned) : undefined,
  };
}

export function drawTartan({ item, style }: Display, viewport: Viewport): Drawing {
  const { object } = item;
  if ('axes' in object && object.dimension === 2) return drawCells(object, style, viewport);
  throw new UserError(`"${item.name}" is no longer a 2-D histogram`);
}
