/** A figure as plain data: what to draw, with no pixel positions. Screen and export share it. */
import type { Layer } from './layers';

export type Scale = 'linear' | 'log';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface FigureAxis {
  readonly label: string;
  readonly scale: Scale;
  /** A limit that is absent follows the layers. */
  readonly min?: number;
  readonly max?: number;
  readonly reversed?: boolean;
}

/** Turns the values of the pad's colour layers into colours; drawn as the colour bar. */
export interface ColorAxis extends FigureAxis {
  /** A name that `scene/color-maps.ts` knows; viridis by default. */
  readonly map?: string;
}

/** Rows of a name and a value, such as a histogram's statistics. */
export interface TextBox {
  readonly heading?: string;
  readonly rows: readonly (readonly [name: string, value: string])[];
  /** The position in `Pad.layers` of the layer that the box describes, whose colour it takes. */
  readonly layer?: number;
}

export interface Pad {
  /** From 0, starting at the top left. */
  readonly column: number;
  readonly row: number;
  readonly title?: string;
  /** A line of text below the pad. */
  readonly caption?: string;
  readonly x: FigureAxis;
  readonly y: FigureAxis;
  readonly color?: ColorAxis;
  /** Drawn in order, the first at the bottom. */
  readonly layers: readonly Layer[];
  /** Lists the layers that have a name. */
  readonly legend: boolean;
  readonly boxes: readonly TextBox[];
  readonly grid?: boolean;
  /** One unit is as long on x as on y, as for the pixels of an image. */
  readonly equalScales?: boolean;
}

export interface Figure {
  /** Shown above the whole grid. */
  readonly title?: string;
  /** In CSS pixels, for export. A panel lays the figure out at its own size. */
  readonly size: Size;
  readonly columns: number;
  readonly rows: number;
  readonly pads: readonly Pad[];
}
