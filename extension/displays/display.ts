/** The kinds of display, as plain descriptions. `kinds/` draws them. */
import type { RgbLayer } from '../../webview/figure/layers';
import type { Range } from '../../webview/figure/messages';
import type { PointSeries } from '../../webview/figure/series';
import type { Monitor } from '../compute/monitor';
import type { Selection } from '../compute/scan/request';
import type { Coordinates } from '../fit/model';
import type { FitResult } from '../fit/result';
import type { Item } from '../objects/store';
import type { Style } from './style';

/** A C expression over the columns of a table, and what an axis calls it. */
export interface Binding {
  readonly expression: string;
  readonly label: string;
}

export interface ErrorBindings {
  readonly below: Binding;
  readonly above: Binding;
}

export type RowSelection = Pick<Selection, 'cut' | 'rows'>;

interface DisplayOfItem<Kind extends string> {
  readonly kind: Kind;
  /** An item keeps its object when it leaves the store, so its plot keeps the last contents. */
  readonly item: Item;
  readonly style: Style;
  /** For the title and the legend, in place of the one that the kind would choose. */
  readonly name?: string;
}

/** It is drawn again when its table changes. */
interface DisplayOfTable<Kind extends string> extends DisplayOfItem<Kind> {
  readonly selection: RowSelection;
}

/** It holds all its data. With an empty name, it is not in the legend. */
interface FixedDisplay<Kind extends string> {
  readonly kind: Kind;
  readonly item?: undefined;
  readonly style: Style;
  readonly name: string;
}

/** `histogram`, `tartan` and `voxels` show bins of 1, 2 and 3 dimensions. See `Style.cellView`. */
export type ObjectDisplay = DisplayOfItem<
  'histogram' | 'tartan' | 'voxels' | 'image' | 'contour' | 'surface' | 'sky-map'
>;

export interface VectorDisplay extends DisplayOfItem<'vector'> {
  /** The vector of x values; without it, x is the index. */
  readonly abscissa?: Item;
}

export interface PointsDisplay extends DisplayOfTable<'points'> {
  readonly x: Binding;
  readonly y: Binding;
  /** Makes the plot 3-D. */
  readonly z?: Binding;
  readonly xErrors?: ErrorBindings;
  readonly yErrors?: ErrorBindings;
  readonly zErrors?: ErrorBindings;
  /** Shown as colour, or as size with `Style.sizeByValue`. */
  readonly weight?: Binding;
  /** The column whose cells are written beside the points. */
  readonly labelColumn?: string;
  readonly sortedByX?: boolean;
}

export interface ProjectedAxis extends Binding {
  /** Chosen to suit the data when absent. */
  readonly bins?: number;
}

/** A histogram in one to three dimensions. */
export interface ProjectionDisplay extends DisplayOfTable<'projection'> {
  readonly axes: readonly ProjectedAxis[];
  readonly weight?: Binding;
  /** Makes it a profile of this quantity. */
  readonly mean?: Binding;
}

/** Bins in one or two dimensions that are split until none is too full. They show densities. */
export interface AdaptiveDisplay extends DisplayOfTable<'adaptive'> {
  readonly axes: readonly Binding[];
  /** The most entries in a bin; chosen to suit the data when absent. */
  readonly binLimit?: number;
  /** Where a bin is split: in its middle (the default), or at the mean of its entries. */
  readonly split?: 'middle' | 'mean';
}

/** Bins that hold about the same number of entries, and show their density. */
export interface EqualEntriesDisplay extends DisplayOfTable<'equal-entries'> {
  readonly x: ProjectedAxis;
  readonly weight?: Binding;
}

/** A box for each row, coloured by z. */
export interface MeshDisplay extends DisplayOfTable<'mesh'> {
  readonly x: Binding;
  readonly y: Binding;
  readonly z: Binding;
  readonly xHalfWidth: Binding;
  readonly yHalfWidth: Binding;
}

export interface ScatteredContourDisplay extends DisplayOfTable<'scattered-contour'> {
  readonly x: Binding;
  readonly y: Binding;
  readonly z: Binding;
}

/** How often each text occurs in a column. */
export interface CategoriesDisplay extends DisplayOfTable<'categories'> {
  readonly column: string;
}

export interface BarsDisplay extends FixedDisplay<'bars'> {
  readonly values: Float64Array;
  readonly categories: readonly string[];
  /** At the ends of the bars. */
  readonly labels?: readonly string[];
}

/** Joined by a line, unless the style has only a marker. NaN breaks the line. */
export interface CurveDisplay
  extends FixedDisplay<'curve'>, Pick<PointSeries, 'x' | 'y' | 'xErrors' | 'yErrors'> {
  readonly xLabel?: string;
  readonly yLabel?: string;
}

export interface RasterDisplay extends FixedDisplay<'raster'> {
  readonly width: number;
  readonly height: number;
  /** Red, green, blue and alpha of each pixel, the top row first. */
  readonly pixels: RgbLayer['pixels'];
}

/** Meridians and parallels, in the projection of the style or else in Mollweide's. */
export interface GraticuleDisplay extends FixedDisplay<'graticule'> {
  /** How many lie between the poles, and how many from longitude 0 to 360 with both ends. */
  readonly parallels: number;
  readonly meridians: number;
}

/** A fitted function at some points, for values of all the fit's parameters in their order. */
export type FittedFunction = (
  coordinates: Coordinates,
  parameters: Float64Array,
  monitor: Monitor,
) => Float64Array;

/**
 * A finished fit, to be put in a pad after its data: a curve in 1-D, contours in 2-D. The style's
 * `statistics` shows the parameters, `errors` a band, and `residuals` a strip below the pad.
 */
export interface FitDisplay extends FixedDisplay<'fit'> {
  readonly data: Display;
  /** The fitted range of each coordinate. */
  readonly limits: readonly Range[];
  /** The function gives entries per unit of x, and is multiplied by the sizes of the data's bins. */
  readonly isDensity: boolean;
  readonly total: FittedFunction;
  /** Drawn dashed, if there are several. */
  readonly components: readonly { readonly name: string; readonly values: FittedFunction }[];
  readonly result: Pick<FitResult, 'parameters' | 'covariance' | 'chiSquare'>;
}

/** The strip under a fit, which a window adds by itself. */
export interface ResidualsDisplay extends FixedDisplay<'residuals'> {
  readonly fit: FitDisplay;
}

/** Closed curves around the best values of two parameters, the innermost first. */
export interface ErrorContoursDisplay extends FixedDisplay<'error-contours'> {
  readonly x: { readonly name: string; readonly value: number };
  readonly y: { readonly name: string; readonly value: number };
  readonly contours: readonly {
    readonly name: string;
    readonly x: Float64Array;
    readonly y: Float64Array;
  }[];
}

export type ItemDisplay =
  | ObjectDisplay
  | VectorDisplay
  | PointsDisplay
  | ProjectionDisplay
  | AdaptiveDisplay
  | EqualEntriesDisplay
  | MeshDisplay
  | ScatteredContourDisplay
  | CategoriesDisplay;

export type Display =
  | ItemDisplay
  | BarsDisplay
  | CurveDisplay
  | RasterDisplay
  | GraticuleDisplay
  | FitDisplay
  | ResidualsDisplay
  | ErrorContoursDisplay;
