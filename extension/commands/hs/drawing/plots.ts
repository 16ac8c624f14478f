/** One plot in Histo-Scope's terms, which commands and configurations share, and its display. */
import { UserError } from '../../../../language/errors';
import type { MarkerStyle } from '../../../../webview/figure/styles';
import { describePlot } from '../../../displays/bindings';
import type {
  Binding,
  CellView,
  Display,
  ErrorBindings,
  Style,
} from '../../../displays/description';
import type { Histogram } from '../../../objects/histogram';
import type { Profile } from '../../../objects/profile';
import type { Item } from '../../../objects/store';
import type { Table } from '../../../objects/table';
import type { CommandContext } from '../../context';
import { styleOf, type Look } from './appearance/looks';
import { ComputedColumns } from './config/computed-columns';
import { PLOT_TYPES, type Quantity } from './plot-types';
import { Preferences } from './preferences';

export interface HistogramPlot {
  readonly type?: undefined;
  readonly item: Item<Histogram | Profile>;
  readonly look: Look;
}

/** Only rows between its thresholds are plotted. */
export interface Slider {
  readonly column: string;
  readonly above?: number;
  readonly below?: number;
}

export interface NtuplePlot {
  /** A key of `PLOT_TYPES`. */
  readonly type: string;
  readonly item: Item<Table>;
  readonly look: Look;
  readonly columns: ReadonlyMap<Quantity, string>;
  /** For each axis. */
  readonly bins?: readonly (number | undefined)[];
  readonly binLimit?: number;
  readonly splitsAtMean?: boolean;
  readonly sliders?: readonly Slider[];
}

export type Plot = HistogramPlot | NtuplePlot;

/** In the header of a table that holds a curve, whose title says all that a legend needs. */
export const CURVE_KEY = 'CURVE';

const CELL_VIEWS = { lego: 'lego', cell: 'box', tartan: 'color' } satisfies Record<
  string,
  CellView
>;
const KINDS_BY_DIMENSION = ['histogram', 'tartan', 'voxels'] as const;
const DEFAULT_BIN_LIMIT = 20;
const THICK_POINT: MarkerStyle = { shape: 'circle', size: 5, filled: true };
const ROW_NUMBER: Binding = { expression: '_nl', label: 'row' };
const NO_ERROR: Binding = { expression: '0', label: '' };

export function histogramPlot(item: HistogramPlot['item'], look: Look): HistogramPlot {
  const { dimension, kind } = item.object;
  if (dimension > KINDS_BY_DIMENSION.length) {
    throw new UserError(
      `"${item.title}" has ${dimension} dimensions; project it to three or fewer`,
    );
  }
  return {
    item,
    look: { ...look, errors: look.errors ?? (kind === 'profile' && dimension === 1) },
  };
}

/** Whether it lies on a plain pair of axes, which other plots can share. */
export function isFlat(plot: Plot): boolean {
  return plot.type === undefined ? plot.item.object.dimension === 1 : PLOT_TYPES[plot.type].isFlat;
}

/** Lines and fills are for bins in one dimension. */
function cellStyle(look: Look, mode: Look['mode'] = 'lego'): Style {
  const { errors, statistics, labelBinEdges, color } = styleOf(look);
  return { errors, statistics, labelBinEdges, color, cellView: CELL_VIEWS[mode] };
}

function histogramDisplay({ item, look }: HistogramPlot): Display {
  const { dimension } = item.object;
  const style = dimension === 1 ? styleOf(look) : cellStyle(look, look.mode);
  return { kind: KINDS_BY_DIMENSION[dimension - 1], item, style };
}

function cutOf(sliders: readonly Slider[], bind: (column: string) => Binding): string | undefined {
  const conditions = sliders.flatMap(({ column, above, below }) => [
    ...(above === undefined ? [] : [`(${bind(column).expression}) > ${above.toExponential()}`]),
    ...(below === undefined ? [] : [`(${bind(column).expression}) < ${below.toExponential()}`]),
  ]);
  return conditions.join(' && ') || undefined;
}

function errorsOf(below?: Binding, above?: Binding): ErrorBindings | undefined {
  return (below ?? above) && { below: below ?? NO_ERROR, above: above ?? NO_ERROR };
}

function pointStyle({ type, look }: NtuplePlot, context: CommandContext): Style {
  const style = styleOf(look);
  if (PLOT_TYPES[type].shape === 'line') return { ...style, connected: style.connected ?? true };
  const { scatThicken, scat3dThicken } = context.state(Preferences).values;
  const isThick = type === 'scat3' ? scat3dThicken : scatThicken;
  const marker = style.marker ?? (isThick ? THICK_POINT : undefined);
  return { ...style, line: undefined, connected: false, marker };
}

function ntupleDisplay(plot: NtuplePlot, context: CommandContext): Display {
  const { item, type, look } = plot;
  const { shape, mode, isSorted } = PLOT_TYPES[type];
  const bind = (column: string): Binding => context.state(ComputedColumns).bind(item, column);
  const bound = new Map([...plot.columns].map(([quantity, column]) => [quantity, bind(column)]));
  const [x, y, z] = [bound.get('x'), bound.get('y'), bound.get('z')];
  const axes = [x, y].filter((binding) => binding !== undefined);
  const isTitleEnough = z !== undefined || item.object.headerValue(CURVE_KEY);
  const common = {
    item,
    selection: { cut: cutOf(plot.sliders ?? [], bind) },
    name: isTitleEnough ? item.title : describePlot(item.title, axes),
  };
  const style = mode ? cellStyle(look, mode) : styleOf(look);
  if (shape === 'adaptive') {
    const { binLimit = DEFAULT_BIN_LIMIT, splitsAtMean } = plot;
    const split = splitsAtMean ? 'mean' : 'middle';
    return { kind: 'adaptive', ...common, axes, binLimit, split, style };
  }
  if (shape === 'histogram' || !y) {
    const binned = axes.map((binding, along) => ({ ...binding, bins: plot.bins?.[along] }));
    return { kind: 'projection', ...common, axes: binned, style };
  }
  return {
    kind: 'points',
    ...common,
    x: x ?? ROW_NUMBER,
    y,
    ...(type === 'cscat2' ? { weight: z } : { z }),
    xErrors: errorsOf(bound.get('ex-'), bound.get('ex+')),
    yErrors: errorsOf(bound.get('ey-'), bound.get('ey+')),
    sortedByX: isSorted,
    style: pointStyle(plot, context),
  };
}

export function displayOf(plot: Plot, context: CommandContext): Display {
  return plot.type === undefined ? histogramDisplay(plot) : ntupleDisplay(plot, context);
}
