/** Carries out the blocks of a configuration, one after another. */
import { UserError } from '../../../../../language/errors';
import { boolean, integer, text } from '../../../../../language/parameters';
import { MAX_GRID_SIDE, type PadDescription } from '../../../../displays/description';
import type { PlotWindow } from '../../../../displays/windows';
import { sizeOf } from '../../../../objects/stored-object';
import type { CommandContext } from '../../../context';
import { noticeOnce } from '../../../notices';
import { requireKind } from '../../../parameters';
import { EMPTY_OVERLAY, memberOf, withMembers, withValues, type Overlay } from '../overlays';
import { lineWidth, Preferences } from '../preferences';
import { cellPad, lonePad, showGrid, showOverlay } from '../showing';
import { carryOutAction } from './actions';
import { ComputedColumns } from './computed-columns';
import { itemOf } from './items';
import { readPadValues, readWindowValues } from './pad-keys';
import { readPlots } from './plot-keys';
import { loadColorScale } from './scale-keys';
import { readBlocks, type Block } from './syntax';
import { IGNORED_KEYS } from './words';

const ID = integer('');
const GRID_SIDE = integer('', { min: 1, max: MAX_GRID_SIDE });

/** An overlay on screen, which later blocks may add to. */
interface ShownOverlay {
  readonly overlay: Overlay;
  readonly window: PlotWindow;
  padOf(overlay: Overlay): PadDescription;
}

function extendNtuple(block: Block): void {
  const item = requireKind(itemOf(block), { kinds: ['table'] });
  for (const number of new Set([...block.numbersOf('Name'), ...block.numbersOf('Expr')])) {
    const name = block.require(`Name${number}`, text(''));
    block.context
      .state(ComputedColumns)
      .define(item, name, block.require(`Expr${number}`, text('')));
  }
}

function changePreferences(block: Block): void {
  block.context.state(Preferences).change({
    minLineWidth: block.get('MinPSLineWidth', lineWidth),
    scatThicken: block.get('ThickenPointsScat', boolean('')),
    scat3dThicken: block.get('ThickenPointsScat3D', boolean('')),
  });
}

function reportSteering(block: Block): void {
  const { title, object } = requireKind(itemOf(block), {
    kinds: ['indicator', 'control', 'trigger'],
  });
  block.context.notice(
    `"${title}" has no window of its own; the tree shows it (${sizeOf(object)})`,
  );
}

/** The ids of grids and overlays hold within one configuration. */
class Loader {
  private readonly grids = new Map<number, { window: PlotWindow; hidesTitles: boolean }>();
  private readonly overlays = new Map<number, ShownOverlay>();

  constructor(private readonly context: CommandContext) {}

  load(block: Block): void {
    for (const key of IGNORED_KEYS.filter((each) => block.has(each))) {
      noticeOnce(this.context, `the configuration key ${key} has no effect`);
    }
    switch (block.heading) {
      case 'MultiPlotWindow':
        return this.openGrid(block);
      case 'NTupleExtension':
        return extendNtuple(block);
      case 'ColorScale':
        return loadColorScale(block);
      case 'ConfigData':
        return changePreferences(block);
      case 'WindowAction':
      case 'HistoCommand':
        return carryOutAction(block);
      case 'Indicator':
      case 'Control':
      case 'Trigger':
        return reportSteering(block);
      default:
        return block.has('InOverlay') ? this.joinOverlay(block) : this.showPlots(block);
    }
  }

  private openGrid(block: Block): void {
    const id = block.require('WindowID', ID);
    const [columns, rows] = [block.require('Columns', GRID_SIDE), block.require('Rows', GRID_SIDE)];
    const grid = { values: readWindowValues(block), columns, rows, cells: [] };
    const window = showGrid(grid, this.context);
    this.grids.set(id, { window, hidesTitles: block.has('HideTitles') });
  }

  /** Every block is a plot of its own, even if an earlier one shows the same. */
  private withBlock(overlay: Overlay, block: Block): Overlay {
    const members = readPlots(block).map((plot) => ({ ...memberOf(plot), key: plot }));
    return withMembers(withValues(overlay, readPadValues(block)), members, this.context);
  }

  private showPlots(block: Block): void {
    const { context } = this;
    const id = block.get('OverlayID', ID);
    const overlay = this.withBlock(EMPTY_OVERLAY, block);
    const shown: ShownOverlay = block.has('InMultiPlot')
      ? this.fillCell(block, overlay)
      : { overlay, window: showOverlay(overlay, context), padOf: (each) => lonePad(each, context) };
    if (id !== undefined) this.overlays.set(id, shown);
  }

  private fillCell(block: Block, overlay: Overlay): ShownOverlay {
    const id = block.require('InMultiPlot', ID);
    const grid = this.grids.get(id);
    if (!grid) throw new UserError(`InMultiPlot: no MultiPlotWindow above has the WindowID ${id}`);
    const { window, hidesTitles } = grid;
    const { columns, rows } = window.description;
    const column = block.require('Column', integer('', { min: 1, max: columns })) - 1;
    const row = block.require('Row', integer('', { min: 1, max: rows })) - 1;
    const titled = hidesTitles ? { title: '' } : {};
    const padOf = (each: Overlay): PadDescription =>
      cellPad({ column, row, overlay: withValues(each, titled) }, this.context);
    window.setPad(padOf(overlay));
    return { overlay, window, padOf };
  }

  private joinOverlay(block: Block): void {
    if (block.has('OverlayID')) {
      throw new UserError('a plot cannot have both OverlayID and InOverlay');
    }
    const id = block.require('InOverlay', ID);
    const shown = this.overlays.get(id);
    if (!shown) throw new UserError(`InOverlay: no plot above has the OverlayID ${id}`);
    const { title } = shown.overlay.values;
    const joined = this.withBlock(shown.overlay, block);
    const overlay = { ...joined, values: { ...joined.values, title } };
    const pad = shown.padOf(overlay);
    const annotations = shown.window.padAt(pad)?.settings.annotations;
    shown.window.setPad({ ...pad, settings: { ...pad.settings, annotations } });
    this.overlays.set(id, { ...shown, overlay });
  }
}

/** `place` is what a fault calls the text. Nothing is done unless all its headings and keys are known. */
export function loadConfiguration(source: string, place: string, context: CommandContext): void {
  const loader = new Loader(context);
  for (const block of readBlocks(source, place, context)) {
    context.safePoint();
    try {
      loader.load(block);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      throw new UserError(`${place}, line ${block.line}: ${block.heading}: ${error.message}`);
    }
  }
}
