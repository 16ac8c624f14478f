/** The layers of a pad. Coordinates are the data's own; NaN means "nothing here". */
import type { ErrorBars, Grid, PointSeries, Rectangles, Series } from './series';
import type { SolidLayer } from './solid-layers';
import type { Color, FillStyle, FontStyle, LineStyle, MarkerStyle } from './styles';

export type { ErrorBars, Grid } from './series';
export type { Color, Dash, LineStyle, MarkerShape, MarkerStyle } from './styles';

export interface HistogramLayer extends Series {
  readonly kind: 'histogram';
  readonly edges: Float64Array;
  readonly values: Float64Array;
  /** In a stack, what each bin stands on: the sum of the layers below. `values` stay its own. */
  readonly base?: Float64Array;
  readonly errors?: ErrorBars;
  /** The stepped outline; absent when only markers or a fill are wanted. */
  readonly line?: LineStyle;
  readonly fill?: FillStyle;
  readonly marker?: MarkerStyle;
}

/** A scatter plot, a curve or a time series. Very many points are painted as a raster. */
export interface PointsLayer extends PointSeries {
  readonly kind: 'points';
  /** Whether the points are samples of a function, rather than data. */
  readonly isSampled?: boolean;
}

/** The area between two curves, such as the uncertainty of a fit. Repeat an x to make a step. */
export interface BandLayer extends Series {
  readonly kind: 'band';
  readonly x: Float64Array;
  readonly low: Float64Array;
  readonly high: Float64Array;
  readonly fill?: FillStyle;
  /** Along both curves. */
  readonly line?: LineStyle;
}

/** A bar graph. Name the bars through the `categories` of the axis that they stand on. */
export interface BarsLayer extends Series {
  readonly kind: 'bars';
  readonly values: Float64Array;
  /** The middles of the bars; 0, 1, 2 and so on by default. */
  readonly positions?: Float64Array;
  /** In units of the positions; 0.8 by default. */
  readonly width?: number;
  /** In a stack, what each bar stands on. */
  readonly base?: Float64Array;
  readonly errors?: ErrorBars;
  /** The positions are on y, and the bars run along x. */
  readonly lying?: boolean;
  /** With neither a fill nor a line, the bars are solid. */
  readonly fill?: FillStyle;
  readonly line?: LineStyle;
  /** At the end of each bar: its value, or a text. */
  readonly labels?: 'values' | readonly string[];
  readonly font?: FontStyle;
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

/**
 * A sign in each cell for where its value lies on the pad's colour axis: a box of that area, a
 * character as in HBOOK (. + 1 to 9, A to Z, *), or a cloud of dots. Cells of 0 are blank.
 */
export interface GlyphsLayer extends Series, Grid {
  readonly kind: 'glyphs';
  readonly glyph: 'box' | 'character' | 'cloud';
  /** The strengths, from 0 to 1, of the lowest and of the highest value. */
  readonly strengths?: readonly [number, number];
  /** The share of its pixels that the fullest cell of a cloud has dotted; 0.5 by default. */
  readonly cloudDensity?: number;
  /** The signs also take the colours of the axis. Only then is there a colour bar. */
  readonly colorByValue?: boolean;
  /** Boxes with a line and no fill are hollow. */
  readonly fill?: FillStyle;
  readonly line?: LineStyle;
  readonly font?: FontStyle;
}

/** Adaptive bins or a variable mesh, coloured through the pad's colour axis; later ones lie on top. */
export interface RectanglesLayer extends Rectangles {
  readonly kind: 'rectangles';
  readonly name?: string;
  readonly line?: LineStyle;
}

/** An image in true colour. */
export interface RgbLayer extends Pick<Grid, 'xEdges' | 'yEdges'> {
  readonly kind: 'rgb';
  readonly name?: string;
  /** Red, green, blue and alpha of each cell, from the lowest x and y, x running fastest. */
  readonly pixels: Uint8Array | Uint8ClampedArray;
}

export interface GraticuleLine {
  /** x0, y0, x1, y1 and so on. A pair of NaN breaks the line. */
  readonly points: Float64Array;
  readonly label?: string;
  /** If this is absent or out of view, the label goes where the line leaves the frame, or at its start. */
  readonly labelAt?: readonly [x: number, y: number];
}

/** The meridians and parallels of a projection, in the plane that it projects onto. */
export interface GraticuleLayer {
  readonly kind: 'graticule';
  readonly name?: string;
  /** Faint ink by default, or white on a dark picture. */
  readonly color?: Color;
  readonly lines: readonly GraticuleLine[];
  /** The rim of the whole sky, as x0, y0, x1, y1 and so on. The automatic limits hold it. */
  readonly outline?: Float64Array;
  readonly line?: LineStyle;
  readonly font?: FontStyle;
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
  readonly font?: FontStyle;
}

export type FlatLayer =
  | HistogramLayer
  | PointsLayer
  | BandLayer
  | BarsLayer
  | CellsLayer
  | DensityLayer
  | GlyphsLayer
  | RectanglesLayer
  | RgbLayer
  | GraticuleLayer
  | ContourLayer;

/** A pad with any solid layer is 3-D, and does not show its flat ones. */
export type Layer = FlatLayer | SolidLayer;
