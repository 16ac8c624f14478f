/** What a window shows, as plain descriptions. Its figure is computed from them on demand. */
import type { Annotation } from '../../webview/figure/annotations';
import type { ColorAxis, FigureAxis, Pad, Region, Size } from '../../webview/figure/figure';
import type { Display } from './display';

export type * from './display';
export type * from './style';

/** These reach the figure as they are. */
type PadLooks = Pick<
  Pad,
  | 'caption'
  | 'titleStyle'
  | 'view'
  | 'annotations'
  | 'grid'
  | 'axes'
  | 'font'
  | 'background'
  | 'margins'
  | 'frame'
  | 'equalScales'
>;

/** What is absent follows the displays. */
export interface PadSettings extends PadLooks {
  /** The empty string means no title. */
  readonly title?: string;
  /** False leaves out the title that the displays would give. */
  readonly titled?: boolean;
  readonly x?: Partial<FigureAxis>;
  readonly y?: Partial<FigureAxis>;
  /** Of a 3-D pad. */
  readonly z?: Partial<FigureAxis>;
  readonly color?: Partial<ColorAxis>;
  readonly legend?: boolean;
}

/** From 0, starting at the top left. */
export interface Cell {
  readonly column: number;
  readonly row: number;
}

/** A cell has one main pad, and any insets. Uneven pads are the insets of a single cell. */
export interface PadPlace extends Cell {
  readonly inset?: Region;
}

export interface PadDescription extends PadPlace {
  /** What a script calls it. */
  readonly name?: string;
  readonly settings: PadSettings;
  /** The first lies at the bottom, and names the pad and its axes. With none, only annotations show. */
  readonly displays: readonly Display[];
}

export interface WindowDescription {
  /** For the window's tab; made of the titles of its pads by default. */
  readonly title?: string;
  /** Drawn above the pads. */
  readonly heading?: string;
  /** For export, in CSS pixels. */
  readonly size?: Size;
  readonly columns: number;
  readonly rows: number;
  readonly pads: readonly PadDescription[];
  /** On top of all pads. Their places should be in `window` coordinates. */
  readonly annotations?: readonly Annotation[];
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

/** The nearly square grid that holds so many pads, filled row by row. */
export function gridOf(pads: readonly Omit<PadDescription, keyof Cell>[]): WindowDescription {
  const columns = Math.ceil(Math.sqrt(pads.length));
  return {
    columns,
    rows: Math.ceil(pads.length / columns),
    pads: pads.map((pad, index) => ({ ...pad, ...cellAt(index, columns) })),
  };
}

export function cellAt(index: number, columns: number): Cell {
  return { column: index % columns, row: Math.floor(index / columns) };
}

/** `base`, with whatever `change` sets. Annotations add up. */
export function mergeSettings(base: PadSettings, change: PadSettings): PadSettings {
  return {
    ...overridden(base, change),
    x: overridden(base.x, change.x),
    y: overridden(base.y, change.y),
    z: overridden(base.z, change.z),
    color: overridden(base.color, change.color),
    axes: overridden(base.axes, change.axes),
    titleStyle: overridden(base.titleStyle, change.titleStyle),
    annotations: [...(base.annotations ?? []), ...(change.annotations ?? [])],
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
