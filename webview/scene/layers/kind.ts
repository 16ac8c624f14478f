/** What the scene asks of each kind of layer. */
import type { ColorScale } from '../axes/color-scale';
import type { Limits, Ruler } from '../axes/ruler';
import type { Span } from '../axes/span';
import type { Point, Rectangle } from '../geometry';
import type { Mark } from '../marks';
import type { Style } from '../theme';

/** A pad's frame, and how data maps into it. */
export interface Viewport {
  readonly frame: Rectangle;
  readonly x: Ruler;
  readonly y: Ruler;
}

/** What a layer is painted with. */
export interface Palette {
  readonly style: Style;
  readonly colors: ColorScale;
  /** The layer's own colour, or its turn in the series. */
  readonly color: string;
}

export interface LayerContext extends Viewport, Palette {
  /** What the layers before this one have drawn. */
  readonly beneath: readonly Mark[];
}

/** Of flat and of 3-D layers. */
export interface LayerTraits<Data> {
  /** Whether the layer takes its colours from the colour axis rather than from the series. */
  showsColors?(layer: Data): boolean;
  /** Whether the colour axis decides the size of its signs, even if it gives them no colour. */
  readonly isSizedByColorAxis?: boolean;
  spanX(layer: Data, span: Span): void;
  /** Only what lies within the limits of x counts, so that y follows a zoom. */
  spanY(layer: Data, span: Span, x: Limits): void;
  spanColor?(layer: Data, span: Span, x: Limits, y: Limits): void;
  /** A sample for the legend. */
  swatch?(layer: Data, area: Rectangle, palette: Palette): Mark[];
}

export interface LayerKind<Data> extends LayerTraits<Data> {
  /** Whether it paints the frame from side to side, hiding ticks that point inwards. */
  readonly fillsFrame?: boolean;
  /** Whether it covers a fixed area, above which no empty band should be added for a legend. */
  isArea?(layer: Data): boolean;
  draw(layer: Data, context: LayerContext): Mark[];
  /** Areas without ink that a legend should keep off all the same. */
  claims?(layer: Data, viewport: Viewport): Rectangle[];
  /** The data under the pointer, in words. */
  read?(layer: Data, pointer: Point, viewport: Viewport): string | undefined;
}
