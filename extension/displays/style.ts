/** How a display looks. Each kind reads what applies to it, and has a default for what is absent. */
import type { Range } from '../../webview/figure/messages';
import type {
  ArrowStyle,
  Color,
  FillStyle,
  FontStyle,
  LineStyle,
  MarkerStyle,
} from '../../webview/figure/styles';

export type ComplexPart = 'modulus' | 'squared-modulus' | 'real' | 'imaginary' | 'phase';

/** Coloured cells, boxes of varying size, HBOOK's characters, clouds of dots, or 3-D and contours. */
export type CellView = 'color' | 'box' | 'character' | 'cloud' | 'lego' | 'surface' | 'contour';

export type Smoothing = 'linear' | 'cubic-spline' | 'b-spline';

/** A way to choose the values at the ends of an image's colour scale. */
export interface AutomaticLimits {
  readonly method: 'minmax' | 'meansig' | 'hispeak' | 'histail' | 'hisrng' | 'zscale';
  /** A share of the range or of the pixels, a number of standard deviations, or zscale's contrast. */
  readonly amount?: number;
  /** Only pixels within this range are looked at. */
  readonly within?: Range;
}

/** The codes of FITS. */
export type ProjectionCode =
  'MOL' | 'AIT' | 'CAR' | 'MER' | 'SFL' | 'ZEA' | 'ARC' | 'TAN' | 'SIN' | 'STG' | 'AIR';

export type Pair = readonly [number, number];

interface SeriesStyle {
  readonly color?: Color;
  readonly line?: LineStyle;
  /** Whether a line joins the points, or outlines the bins. */
  readonly connected?: boolean;
  readonly marker?: MarkerStyle;
  readonly fill?: FillStyle;
  /** Bars and boxes, which are solid by default, have only an outline. */
  readonly hollow?: boolean;
  /** `gaussian` is the root of a bin's content, whatever errors it has. */
  readonly errors?: boolean | 'gaussian';
  /** Of the display's own text: labels of points, bars and contours. */
  readonly font?: FontStyle;
  /** The box of statistics, or of a fit's parameters. */
  readonly statistics?: boolean;
  readonly statisticsOffset?: Pair;
  /** Whether weights or heights choose colours. */
  readonly colorByValue?: boolean;
}

interface BinStyle {
  readonly binQuantity?: 'content' | 'error' | 'entries';
  /** What is drawn is the quantity times the scale, plus the offset. */
  readonly valueScale?: number;
  readonly valueOffset?: number;
  /** A 1-D histogram or a bar graph stands on the one before it in its pad. */
  readonly stacked?: boolean;
  /** Ticks stand at bin edges. */
  readonly labelBinEdges?: boolean;
  /** For two dimensions. */
  readonly cellView?: CellView;
  readonly strengths?: Range;
  readonly cloudDensity?: number;
}

interface PointStyle {
  readonly sizeByValue?: boolean;
  readonly sizeSteps?: number;
  /** In 3-D, far points are paler. */
  readonly fading?: boolean;
  /** The stretch of the x axis over which the elements of a vector are spread. */
  readonly indexRange?: Range;
  /** A strip chart: the line starts at the least x and wraps round, as in a circular buffer. */
  readonly wrapped?: boolean;
  /** Only so many of the newest points are shown. */
  readonly newest?: number;
}

interface ContourStyle {
  /** The levels, or how many to choose. */
  readonly levels?: readonly number[] | number;
  /** Also says whether bars show their values. */
  readonly labelled?: boolean;
  readonly smoothing?: Smoothing;
}

interface ImageStyle {
  readonly complexPart?: ComplexPart;
  readonly automaticLimits?: AutomaticLimits;
  /** Screen pixels to a pixel of the image. */
  readonly zoom?: number;
  /** The pixel in the middle of the view. */
  readonly center?: Pair;
  readonly transposed?: boolean;
  /** Of a cube, from 0. */
  readonly plane?: number;
  /** The three planes of a cube are red, green and blue. */
  readonly trueColor?: boolean;
  /** Of each of the three. */
  readonly rgbLevels?: number;
}

interface SkyStyle {
  /** x and y are a longitude and a latitude in degrees, and are drawn in this projection. */
  readonly projection?: ProjectionCode;
  /** In degrees. */
  readonly skyCenter?: Pair;
}

interface OtherStyle {
  readonly lyingBars?: boolean;
  readonly barWidth?: number;
  /** Of added text. */
  readonly background?: Color;
  readonly framed?: boolean;
  readonly arrow?: ArrowStyle;
  /** What a strip under a 1-D fit shows. */
  readonly residuals?: 'pulls' | 'residuals';
}

export type Style = SeriesStyle &
  BinStyle &
  PointStyle &
  ContourStyle &
  ImageStyle &
  SkyStyle &
  OtherStyle;
