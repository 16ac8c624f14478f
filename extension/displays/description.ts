/** What a window shows, as plain descriptions. Its figure is computed from them on demand. */
import type { ColorAxis, FigureAxis, Size } from '../../webview/figure/figure';
import type { Color, HistogramLayer, LineStyle, MarkerStyle } from '../../webview/figure/layers';
import type { Range } from '../../webview/figure/messages';
import type { Selection } from '../compute/scan/request';
import type { Item } from '../objects/store';

export type ComplexPart = 'modulus' | 'squared-modulus' | 'real' | 'imaginary' | 'phase';

/** How a display looks. Each kind reads what applies to it, and has a default for what is absent. */
export interface Style {
  readonly color?: Color;
  readonly line?: LineStyle;
  /** Whether a line joins the points, or outlines the bins. */
  readonly connected?: boolean;
  readonly marker?: MarkerStyle;
  readonly fill?: HistogramLayer['fill'];
  readonly errors?: boolean;
  readonly statistics?: boolean;
  /** The contour levels, or how many to choose. */
  readonly levels?: readonly number[] | number;
  readonly labelled?: boolean;
  readonly complexPart?: ComplexPart;
  /** The stretch of the x axis over which the elements of a vector are spread. */
  readonly indexRange?: Range;
}

/** A C expression over the columns of a table, and what an axis calls it. */
export interface Binding {
  readonly expression: string;
  readonly label: string;
}

export interface ErrorBindings {
  readonly below: Binding;
  readonly above: Binding;
}

interface DisplayOfKind<Kind extends string> {
  readonly kind: Kind;
  /** An item keeps its object when it leaves the store, so its plot keeps the last contents. */
  readonly item: Item;
  readonly style: Style;
  /** For the title and the legend, in place of the one that the kind would choose. */
  readonly name?: string;
}

/** A display of a whole object. */
export type ObjectDisplay = DisplayOfKind<'histogram' | 'tartan' | 'image' | 'contour'>;

export interface VectorDisplay extends DisplayOfKind<'vector'> {
  /** The vector of x values; without it, x is the index. */
  readonly abscissa?: Item;
}

export type RowSelection = Pick<Selection, 'cut' | 'rows'>;

export interface PointsDisplay extends DisplayOfKind<'points'> {
  readonly x: Binding;
  readonly y: Binding;
  readonly xErrors?: ErrorBindings;
  readonly yErrors?: ErrorBindings;
  readonly selection: RowSelection;
  readonly sortedByX?: boolean;
}

export interface ProjectedAxis extends Binding {
  /** Chosen to suit the data when absent. */
  readonly bins?: number;
}

/** A histogram of a table, in one or two dimensions, that is refilled when the table changes. */
export interface ProjectionDisplay extends DisplayOfKind<'projection'> {
  readonly axes: readonly ProjectedAxis[];
  readonly selection: RowSelection;
}

export type Display = ObjectDisplay | VectorDisplay | PointsDisplay | ProjectionDisplay;

/** What is absent follows the displays. */
export interface PadSettings {
  /** The empty string means no title. */
  readonly title?: string;
  readonly caption?: string;
  readonly x?: Partial<FigureAxis>;
  readonly y?: Partial<FigureAxis>;
  readonly color?: Partial<ColorAxis>;
  readonly grid?: boolean;
  readonly legend?: boolean;
}

/** From 0, starting at the top left. */
export interface Cell {
  readonly column: number;
  readonly row: number;
}

export interface PadDescription extends Cell {
  readonly settings: PadSettings;
  /** At least one. The first lies at the bottom, and names the pad and its axes. */
  readonly displays: readonly Display[];
}

export interface WindowDescription {
  /** For the window's tab; the title of its first pad by default. */
  readonly title?: string;
  /** Drawn above the pads. */
  readonly heading?: string;
  /** For export, in CSS pixels. */
  readonly size?: Size;
  readonly columns: number;
  readonly rows: number;
  readonly pads: readonly PadDescription[];
}

/** The most columns, and the most rows, of pads in a window. */
export const MAX_GRID_SIDE = 50;

/** The least and the greatest width or height of a window, in CSS pixels. */
export const WINDOW_SIDES = { min: 50, max: 4096 };

export function singlePad(
  displays: readonly Display[],
  settings: PadSettings = {},
): WindowDescription {
  return { columns: 1, rows: 1, pads: [{ column: 0, row: 0, settings, displays }] };
}

/** `base`, with whatever `change` sets. */
export function mergeSettings(base: PadSettings, change: PadSettings): PadSettings {
  return {
    ...overridden(base, change),
    x: overridden(base.x, change.x),
    y: overridden(base.y, change.y),
    color: overridden(base.color, change.color),
  };
}

/** Like a spread, but a field that is undefined changes nothing. */
export function overridden<Fields extends object>(
  base: Partial<Fields> = {},
  change: Partial<Fields> = {},
): Partial<Fields> {
  const given = Object.entries(change).filter(([, value]) => value !== undefined);
  return { ...base, ...Object.fromEntries(given) };
}
