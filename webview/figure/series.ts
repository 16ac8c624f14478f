/** The data that flat and solid layers have in common. */
import type { Color, FontStyle, LineStyle, MarkerStyle } from './styles';

/** Distances from each value to the ends of its bar. */
export interface ErrorBars {
  readonly below: Float64Array;
  readonly above: Float64Array;
}

export interface Series {
  /** For the legend and the read-out. */
  readonly name?: string;
  /** Without one, a layer takes the next colour of a colour-blind-safe series. */
  readonly color?: Color;
}

/** What points in two and in three dimensions have in common. */
export interface PointSeries extends Series {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly xErrors?: ErrorBars;
  readonly yErrors?: ErrorBars;
  /** Joins the points in order. */
  readonly line?: LineStyle;
  readonly marker?: MarkerStyle;
  /** Colours each marker through the pad's colour axis. */
  readonly colorValues?: Float64Array;
  /** The area of a marker grows with its value, up to the marker's size for the greatest. */
  readonly sizeValues?: Float64Array;
  /** Sorts `sizeValues` into this many sizes. */
  readonly sizeSteps?: number;
  /** Beside each point. Those that would collide are left out until a zoom makes room. */
  readonly labels?: readonly string[];
  readonly font?: FontStyle;
}

/** Values on a grid of cells, x running fastest. */
export interface Grid {
  readonly xEdges: Float64Array;
  readonly yEdges: Float64Array;
  readonly values: Float64Array | Float32Array;
}

/** Cells of any size and place, each with a value. */
export interface Rectangles {
  readonly xLow: Float64Array;
  readonly xHigh: Float64Array;
  readonly yLow: Float64Array;
  readonly yHigh: Float64Array;
  readonly values: Float64Array;
}
