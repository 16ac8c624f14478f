/** Opens the windows of overlays and of grids of them. */
import {
  overridden,
  type Cell,
  type PadDescription,
  type WindowDescription,
} from '../../../displays/description';
import type { PlotWindow } from '../../../displays/windows';
import type { CommandContext } from '../../context';
import { padOf, type Overlay } from './overlays';
import { titlesOf, type PadValues } from './pad-options';
import { Preferences } from './preferences';
import { WindowNames } from './window-names';

export interface GridCell extends Cell {
  readonly overlay: Overlay;
}

export interface Grid {
  /** Its legend and its font take the place of those of the cells. */
  readonly values: Pick<PadValues, 'title' | 'window' | 'geometry' | 'legend' | 'font'>;
  readonly columns: number;
  readonly rows: number;
  readonly cells: readonly GridCell[];
}

export function lonePad(overlay: Overlay, context: CommandContext): PadDescription {
  const { settings, displays } = padOf(overlay, context);
  const { printTitles = true, titleFont } = context.state(Preferences).values;
  const titles = { title: printTitles ? settings.title : '', titleStyle: { font: titleFont } };
  return { column: 0, row: 0, settings: { ...settings, ...titles }, displays };
}

export function showOverlay(overlay: Overlay, context: CommandContext): PlotWindow {
  const { values } = overlay;
  const pads = [lonePad(overlay, context)];
  const description = { title: titlesOf(values).tab, size: values.geometry, columns: 1, rows: 1 };
  return context.state(WindowNames).open({ ...description, pads }, values.window);
}

export function cellPad({ overlay, ...cell }: GridCell, context: CommandContext): PadDescription {
  const { settings, displays } = padOf(overlay, context);
  const titleStyle = { font: context.state(Preferences).values.mplotTitleFont };
  return { ...cell, settings: { ...settings, titleStyle }, displays };
}

export function cellsOf({ values, cells }: Grid): GridCell[] {
  const shared = { legend: values.legend ?? undefined, font: values.font ?? undefined };
  return cells.map(({ overlay, ...cell }) => ({
    ...cell,
    overlay: { ...overlay, values: overridden<PadValues>(overlay.values, shared) },
  }));
}

export function showGrid(grid: Grid, context: CommandContext): PlotWindow {
  const { values, columns, rows } = grid;
  const { drawn, tab } = titlesOf(values);
  const { printTitles = true } = context.state(Preferences).values;
  const description: WindowDescription = {
    title: tab,
    heading: (printTitles && drawn) || undefined,
    size: values.geometry,
    columns,
    rows,
    pads: cellsOf(grid).map((cell) => cellPad(cell, context)),
  };
  return context.state(WindowNames).open(description, values.window);
}
