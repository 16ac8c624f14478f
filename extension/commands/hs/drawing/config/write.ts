/** Writes overlays and multiplots as configurations that load back to the same figures. */
import { UserError } from '../../../../../language/errors';
import type { CommandContext } from '../../../context';
import { shownMembers, type Overlay } from '../overlays';
import { isFlat } from '../plots';
import { cellsOf, type Grid } from '../showing';
import { itemEntries } from './items';
import { padEntries, windowEntries } from './pad-keys';
import { headingOf, plotEntries } from './plot-keys';
import { colorScaleBlock } from './scale-keys';
import { writeBlock, type Entry } from './syntax';

const GRID_ID = 1;

/** `placement` says in which window, or which cell, the overlay lies. */
function overlayBlocks(
  overlay: Overlay,
  id: number,
  placement: readonly Entry[],
  context: CommandContext,
): string {
  const { values } = overlay;
  const blocks = shownMembers(overlay, context).map(({ plot }, at) => {
    if (!plot) throw new UserError('the picture of a fit cannot be written as a configuration');
    const first: Entry[] = [...placement, ['OverlayID', isFlat(plot) && id], ...padEntries(values)];
    return writeBlock(headingOf(plot), [
      ...itemEntries(plot.item, context),
      ...(at === 0 ? first : [['InOverlay', id] as const]),
      ...plotEntries(plot),
    ]);
  });
  return (values.colorscale ? colorScaleBlock(values.colorscale) : '') + blocks.join('');
}

export function overlayConfiguration(overlay: Overlay, context: CommandContext): string {
  return overlayBlocks(overlay, 1, windowEntries(overlay.values), context);
}

export function gridConfiguration(grid: Grid, context: CommandContext): string {
  const window = writeBlock('MultiPlotWindow', [
    ['WindowID', GRID_ID],
    ['Rows', grid.rows],
    ['Columns', grid.columns],
    ...windowEntries(grid.values),
  ]);
  const cells = cellsOf(grid).map(({ overlay, column, row }, at) => {
    const placement: Entry[] = [
      ['InMultiPlot', GRID_ID],
      ['Row', row + 1],
      ['Column', column + 1],
      ['WindowTitle', overlay.values.title],
    ];
    return overlayBlocks(overlay, at + 1, placement, context);
  });
  return window + cells.join('');
}
