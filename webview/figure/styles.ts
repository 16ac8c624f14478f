/** How things look. Lengths are CSS pixels, and whatever is absent has a default fit to publish. */

/** `#rrggbb`, or `ink` for the colour of text, which follows the theme. */
export type Color = string;

/** A name, or the lengths of dashes and gaps in turn, in line widths. */
export type Dash = 'solid' | 'dashed' | 'dotted' | 'dash-dotted' | readonly number[];

export interface LineStyle {
  readonly width?: number;
  readonly dash?: Dash;
}

/** Families of parallel lines: one angle hatches, two cross-hatch. */
export interface Hatch {
  /** In degrees, anticlockwise from the horizontal. */
  readonly angles: readonly number[];
  /** Between neighbouring lines. */
  readonly spacing: number;
  /** Rows of dots in place of the lines. */
  readonly stippled?: boolean;
}

export interface FillStyle {
  /** By default a tint of the owner's colour. A colour of its own is opaque by default. */
  readonly color?: Color;
  readonly opacity?: number;
  /** Only the pattern is painted, and what lies behind shows through it. */
  readonly hatch?: Hatch;
}

export type MarkerShape =
  | 'dot'
  | 'circle'
  | 'square'
  | 'diamond'
  | 'triangle'
  | 'triangle-down'
  | 'star'
  | 'plus'
  | 'cross'
  | 'asterisk';

export interface MarkerStyle {
  readonly shape: MarkerShape;
  /** Across. */
  readonly size?: number;
  readonly filled?: boolean;
  /** Of the outline. */
  readonly lineWidth?: number;
  /** If it differs from that of the layer's line. */
  readonly color?: Color;
}

export interface ArrowStyle {
  /** Two strokes, a triangle, or a triangle with a notch in its back. A filled triangle by default. */
  readonly shape?: 'open' | 'triangle' | 'barbed';
  readonly filled?: boolean;
  /** The length of the head. */
  readonly size?: number;
}

/** With the widths of Helvetica, Times and Courier. `symbol` shows Latin letters as Greek ones. */
export type FontFamily = 'sans' | 'serif' | 'mono' | 'symbol';

export interface FontStyle {
  readonly family?: FontFamily;
  readonly bold?: boolean;
  readonly italic?: boolean;
  /** By default it grows with the pad. */
  readonly size?: number;
}

export interface TextStyle {
  readonly color?: Color;
  readonly font?: FontStyle;
}
