/**
 * All that a painter needs to know. Lengths are CSS pixels from the top left; colours are `#rrggbb`.
 * Hatching, arrows, formulas and 3-D faces arrive as plain paths. Fills follow the non-zero rule,
 * and lines have butt ends.
 */
import type { Size } from '../figure/figure';
import type { Formula } from '../figure/formulas';
import type { Point, Rectangle } from './geometry';
import type { FaceName } from './text/faces';

/** The first letter is SVG's: move, line, cubic curve, close. */
export type Segment =
  | readonly ['M' | 'L', x: number, y: number]
  | readonly ['C', x1: number, y1: number, x2: number, y2: number, x: number, y: number]
  | readonly ['Z'];

export type Path = readonly Segment[];

export interface Fill {
  readonly color: string;
  readonly opacity?: number;
}

export interface Stroke extends Fill {
  readonly width: number;
  /** Lengths of dashes and gaps in turn. */
  readonly dashes?: readonly number[];
}

export interface Paint {
  readonly fill?: Fill;
  readonly stroke?: Stroke;
}

export interface PathMark extends Paint {
  readonly kind: 'path';
  readonly path: Path;
  /** Made of horizontal and vertical lines, which a painter may move onto whole pixels. Its corners are square, where other paths' are round. */
  readonly rectilinear?: boolean;
}

/** One shape around the origin, repeated at many places. */
export interface StampsMark extends Paint {
  readonly kind: 'stamps';
  readonly path: Path;
  readonly places: readonly Point[];
}

export interface TextRun {
  readonly text: string;
  readonly size: number;
  /** Above the baseline, for an exponent. */
  readonly rise: number;
  /** `sans` by default. Another face has every character of its run. */
  readonly face?: FaceName;
  /** Only while a scene is laid out. A finished one has paths in its place. */
  readonly formula?: Formula;
}

/** One line of text. `x` and `y` lie on its baseline. */
export interface TextMark extends Point {
  readonly kind: 'text';
  readonly runs: readonly TextRun[];
  readonly anchor: 'start' | 'middle' | 'end';
  /** Clockwise in degrees, about `x` and `y`. */
  readonly angle?: number;
  readonly color: string;
  /** An outline behind the letters, which keeps them legible on a picture. */
  readonly halo?: Stroke;
}

/** Pixels stretched over an area. */
export interface RasterMark {
  readonly kind: 'raster';
  readonly area: Rectangle;
  readonly columns: number;
  readonly rows: number;
  /** Red, green, blue and alpha, from the top left. */
  readonly pixels: Uint8ClampedArray<ArrayBuffer>;
  /** Interpolated, as suits a picture. By default each pixel is a sharp rectangle. */
  readonly smooth?: boolean;
}

export interface GroupMark {
  readonly kind: 'group';
  /** What the group shows, such as `legend`; it helps those who edit an exported file. */
  readonly role: string;
  readonly clip?: Rectangle;
  readonly marks: readonly Mark[];
}

export type Mark = PathMark | StampsMark | TextMark | RasterMark | GroupMark;

export interface Scene {
  readonly size: Size;
  readonly background: string;
  /** For those who cannot see the picture. */
  readonly description: string;
  readonly marks: readonly Mark[];
}

export function group(role: string, marks: readonly Mark[]): GroupMark {
  return { kind: 'group', role, marks };
}

/** The marks themselves, without their groups, in the order of painting. */
export function leavesOf(marks: readonly Mark[]): Exclude<Mark, GroupMark>[] {
  return marks.flatMap((mark) => (mark.kind === 'group' ? leavesOf(mark.marks) : [mark]));
}
