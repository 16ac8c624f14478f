/** Text, shapes and pictures that lie on top of a pad. They do not change its limits. */
import type { Size } from './size';
import type { ArrowStyle, Color, FillStyle, LineStyle, MarkerStyle, TextStyle } from './styles';

/**
 * A position along x or y, as a sum of parts that count rightwards and upwards. The first of
 * `data`, `frame`, `pad` and `window` that is present gives the start, and the others add lengths.
 * With none of them, the start is the bottom left corner of the pad.
 */
export interface Coordinate {
  /** A value on the axis. Shapes with one are cut off at the frame; 3-D pads do not show them. */
  readonly data?: number;
  /** Fractions of the frame, of the pad with its margins, and of the whole figure. */
  readonly frame?: number;
  readonly pad?: number;
  readonly window?: number;
  readonly pixels?: number;
  /** A last step, in the units of the axis. */
  readonly dataStep?: number;
}

export interface Place {
  readonly x: Coordinate;
  readonly y: Coordinate;
}

/** The point of a text or a picture that lies on its place. */
export type Anchor = 'nw' | 'n' | 'ne' | 'w' | 'center' | 'e' | 'sw' | 's' | 'se';

export type Sides = Readonly<Record<'left' | 'right' | 'top' | 'bottom', number>>;

interface Plate {
  readonly at: Place;
  /** `sw` by default. */
  readonly anchor?: Anchor;
  readonly background?: Color;
  readonly border?: Color;
  /** Between the content and the border. A negative one crops a picture. */
  readonly padding?: Partial<Sides>;
}

/** Text that is larger than its pad shrinks to fit. */
export interface TextAnnotation extends Plate, TextStyle {
  readonly kind: 'text';
  /** It may have several lines. */
  readonly text: string;
  /** All of the text is LaTeX in text mode, with its mathematics between `$`, `$$`, `\(` or `\[`. */
  readonly latex?: boolean;
  readonly justify?: 'left' | 'center' | 'right';
  /** In degrees, anticlockwise about its place. */
  readonly angle?: number;
}

/** Turn an SVG or EPS file into PNG first, with two or three pixels to a CSS pixel. */
export interface PictureAnnotation extends Plate {
  readonly kind: 'picture';
  /** The bytes of a file that `decodePng` of `scene/annotations/png-pixels.ts` has accepted. */
  readonly png: Uint8Array;
  /** In CSS pixels. */
  readonly size: Size;
}

interface Shape {
  /** Of the outline; ink by default. */
  readonly color?: Color;
  /** A width of 0 means no outline. */
  readonly line?: LineStyle;
  readonly fill?: FillStyle;
}

export interface LineAnnotation extends Omit<Shape, 'fill'> {
  readonly kind: 'line';
  readonly points: readonly Place[];
  readonly startArrow?: ArrowStyle;
  readonly endArrow?: ArrowStyle;
}

/** Two points are the opposite corners of a rectangle. */
export interface PolygonAnnotation extends Shape {
  readonly kind: 'polygon';
  readonly points: readonly Place[];
}

export interface EllipseAnnotation extends Shape {
  readonly kind: 'ellipse';
  /** Opposite corners of the rectangle that it touches on all four sides. */
  readonly points: readonly [Place, Place];
  /** From -1 to 1. It tilts the ellipse, as for two correlated errors. */
  readonly correlation?: number;
  /** Only the arc between these angles, in degrees anticlockwise from x. Filled, it is a sector. */
  readonly arc?: readonly [from: number, to: number];
}

export interface MarkersAnnotation {
  readonly kind: 'markers';
  readonly points: readonly Place[];
  readonly color?: Color;
  readonly marker?: MarkerStyle;
}

export type ShapeAnnotation =
  LineAnnotation | PolygonAnnotation | EllipseAnnotation | MarkersAnnotation;

export type Annotation = TextAnnotation | PictureAnnotation | ShapeAnnotation;
