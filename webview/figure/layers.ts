/** The layers of a pad. Coordinates are the data's own; NaN means "nothing here". */

/** `#rrggbb`, or `ink` for the colour of text, which follows the theme. */
export type Color = string;

export type Dash = 'solid' | 'dashed' | 'dotted' | 'dash-dotted';

export interface LineStyle {
  readonly width?: number;
  readonly dash?: Dash;
}

export type MarkerShape = 'dot' | 'circle' | 'square' | 'triangle' | 'star' | 'plus' | 'cross';

export interface MarkerStyle {
  readonly shape: MarkerShape;
  /** Across, in CSS pixels. */
  readonly size?: number;
  readonly filled?: boolean;
}

/** Distances from each value to the ends of its bar. */
export interface ErrorBars {
  readonly below: Float64Array;
  readonly above: Float64Array;
}

interface Series {
  /** For the legend and the read-out. */
  readonly name?: string;
  /** Without one, a layer takes the next colour of a colour-blind-safe series. */
  readonly color?: Color;
}

export interface HistogramLayer extends Series {
  readonly kind: 'histogram';
  readonly edges: Float64Array;
  readonly values: Float64Array;
  readonly errors?: ErrorBars;
  /** The stepped outline; absent when only markers or a fill are wanted. */
  readonly line?: LineStyle;
  /** `color` is the layer's own by default. */
  readonly fill?: { readonly color?: Color; readonly opacity?: number };
  readonly marker?: MarkerStyle;
}

export interface PointsLayer extends Series {
  readonly kind: 'points';
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly xErrors?: ErrorBars;
  readonly yErrors?: ErrorBars;
  /** Joins the points in order. */
  readonly line?: LineStyle;
  readonly marker?: MarkerStyle;
}

/** Values on a grid of cells, x running fastest. */
export interface Grid {
  readonly xEdges: Float64Array;
  readonly yEdges: Float64Array;
  readonly values: Float64Array | Float32Array;
}

/** Cells coloured through the pad's colour axis: a tartan, or the visible pixels of an image. */
export interface CellsLayer extends Grid {
  readonly kind: 'cells';
  readonly name?: string;
  /** Leaves cells of exactly 0 blank, as suits the empty bins of a histogram. */
  readonly blankZeros?: boolean;
}

/** More points than are worth sending, counted into cells of about a pixel each. */
export interface DensityLayer extends Series, Grid {
  readonly kind: 'density';
}

export interface ContourLevel {
  readonly value: number;
  /** Each line is x0, y0, x1, y1 and so on. A closed line ends where it starts. */
  readonly lines: readonly Float64Array[];
}

export interface ContourLayer extends Series {
  readonly kind: 'contour';
  readonly levels: readonly ContourLevel[];
  /** The area that was contoured: x from, x to, y from, y to. */
  readonly extent: readonly [number, number, number, number];
  readonly line?: LineStyle;
  readonly labelled: boolean;
  /** Colours each level through the pad's colour axis. */
  readonly colorByLevel?: boolean;
}

export type Layer = HistogramLayer | PointsLayer | CellsLayer | DensityLayer | ContourLayer;
