/**
 * A figure as plain data: what to draw, with no pixel positions. Screen and export share it.
 * In any of its texts, `$...$` is a formula once `Figure.formulas` has it.
 */
import type { Annotation, Sides } from './annotations';
import type { Formula } from './formulas';
import type { Layer } from './layers';
import type { Size } from './size';
import type { Color, FontStyle, TextStyle } from './styles';

export type { Size } from './size';

export type Scale = 'linear' | 'log';

export interface FigureAxis {
  readonly label: string;
  readonly scale: Scale;
  /** A limit that is absent follows the layers. */
  readonly min?: number;
  readonly max?: number;
  readonly reversed?: boolean;
  /** Names for the values 0, 1, 2 and so on, in place of numbers. */
  readonly categories?: readonly string[];
  /** The values are seconds since 1970, shown as dates and times in UTC. */
  readonly time?: boolean;
  /** Where the labelled ticks are, such as at bin edges. As many are kept as fit. */
  readonly tickValues?: readonly number[];
  /** About how many labelled ticks are wanted. */
  readonly tickCount?: number;
  /** False leaves the ticks without their numbers. */
  readonly tickLabels?: boolean;
}

/** Bends the way from the lowest colour to the highest. Unlike a log scale, it takes any limits. */
export type Stretch = 'none' | 'sqrt' | 'square' | 'exp' | 'asinh' | 'log';

export type Side = keyof Sides;

/** Turns the values of the pad's colour layers into colours; drawn as the colour bar. */
export interface ColorAxis extends FigureAxis {
  /** A name that `scene/color-maps.ts` knows, which piapp's tables are among; viridis by default. */
  readonly map?: string;
  /** Equal steps from low to high, in place of `map`. */
  readonly colors?: readonly Color[];
  /** Reduces `map` to this many colours. */
  readonly steps?: number;
  /** For values beyond the limits, which otherwise take the colour of the nearer end. */
  readonly under?: Color;
  readonly over?: Color;
  readonly stretch?: Stretch;
  /** On the right by default. */
  readonly bar?: Side | 'none';
}

/** `color` and `font` are those of the frame, the ticks and all their labels. */
export interface AxesStyle extends TextStyle {
  /** All four sides (the default), the left and bottom ones, a cross, or no axes and no labels. */
  readonly frame?: 'box' | 'open' | 'centered' | 'none';
  /** Where centred axes cross; by default at 0 if that is in view, and else in the middle. */
  readonly center?: readonly [x: number, y: number];
  /** By default inside, unless colours would hide them there. */
  readonly ticks?: 'inside' | 'outside' | 'both' | 'none';
  readonly minorTicks?: boolean;
  /** As fractions of the frame's mean side. */
  readonly tickLengths?: readonly [major: number, minor: number];
  readonly lineWidth?: number;
  /** The size of the text as a fraction of the pad's mean side, unless `font` has a size. */
  readonly fontShare?: number;
  /** False leaves out the far walls of a 3-D box. */
  readonly walls?: boolean;
}

/** Rows of a name and a value, such as a histogram's statistics. */
export interface TextBox {
  readonly heading?: string;
  readonly rows: readonly (readonly [name: string, value: string])[];
  /** The position in `Pad.layers` of the layer that the box describes, whose colour it takes. */
  readonly layer?: number;
  /** Fixes it this far rightwards and upwards from the top right corner, in fractions of the frame. */
  readonly offset?: readonly [x: number, y: number];
}

/** From where a 3-D pad is seen, in degrees. */
export interface ViewAngles {
  /** At 0, x runs to the right and y away. As it grows, the viewer walks to the right. */
  readonly azimuth: number;
  /** From -90, below, to 90, above. */
  readonly elevation: number;
}

/**
 * Sky coordinates at the nodes of a coarse grid over the pad, from which the read-out interpolates.
 * Some 33 nodes a side serve an image, and 129 by 65 the whole sky.
 */
export interface WorldGrid {
  /** Such as RA and Dec. */
  readonly names: readonly [longitude: string, latitude: string];
  /** Ascending, in the pad's coordinates. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** In degrees, x running fastest; NaN off the sky. */
  readonly longitudes: Float64Array;
  readonly latitudes: Float64Array;
  /** Also shows them as hours and degrees, with minutes and seconds. */
  readonly sexagesimal?: boolean;
}

/** Fractions of an area, from its bottom left corner. */
export type Region = Sides;

/** A text pad is one with no layers, the frame `none`, and a text annotation. */
export interface Pad {
  /** From 0, starting at the top left. A cell has one main pad, and any insets and strips. */
  readonly column: number;
  readonly row: number;
  /** The pad, with its labels, covers this region of its cell, on top of the main pad. */
  readonly inset?: Region;
  /**
   * The pad lies below the main pad and takes this share of its height, as for the pulls of a fit.
   * It follows the x axis of the main pad, whose labels move below it.
   */
  readonly strip?: number;
  /** It wraps onto a second line if it must, or at a line break. */
  readonly title?: string;
  /** A line of text below the pad. */
  readonly caption?: string;
  /** Of the title and the caption. */
  readonly titleStyle?: TextStyle;
  readonly x: FigureAxis;
  readonly y: FigureAxis;
  /** Of a 3-D pad. */
  readonly z?: FigureAxis;
  readonly view?: ViewAngles;
  readonly color?: ColorAxis;
  /** Drawn in order, the first at the bottom. */
  readonly layers: readonly Layer[];
  readonly annotations?: readonly Annotation[];
  /** Lists the layers that have a name. */
  readonly legend: boolean;
  readonly boxes: readonly TextBox[];
  readonly grid?: boolean;
  readonly axes?: AxesStyle;
  /** Of all the pad's text that has no font of its own. */
  readonly font?: FontStyle;
  readonly background?: Color;
  /** CSS pixels that are added to the margins which the labels need. */
  readonly margins?: Partial<Sides>;
  /** Fixes the frame within the pad, whatever room the labels need. */
  readonly frame?: Region;
  /** One unit is as long on x as on y, as for the pixels of an image. In 3-D, `xyz` includes z. */
  readonly equalScales?: boolean | 'xyz';
  readonly world?: WorldGrid;
}

export interface Figure {
  /** Shown above the whole grid. */
  readonly title?: string;
  /** In CSS pixels, for export. A panel lays the figure out at its own size. */
  readonly size: Size;
  readonly columns: number;
  readonly rows: number;
  readonly pads: readonly Pad[];
  /** Added by `withFormulas` in the engine. One that is missing here is shown as its source. */
  readonly formulas?: readonly Formula[];
}
