/** The layers of a 3-D pad. */
import type { ErrorBars, Grid, PointSeries, Rectangles, Series } from './series';
import type { LineStyle } from './styles';

export interface Points3dLayer extends PointSeries {
  readonly kind: 'points-3d';
  readonly z: Float64Array;
  readonly zErrors?: ErrorBars;
  /** Far points are paler, which helps the eye to see depth. */
  readonly fading?: boolean;
}

interface Solid extends Series {
  /** Colours by value through the pad's colour axis, rather than in shades of one colour. */
  readonly colorByValue?: boolean;
  /** Along the edges of the faces. By default they are thin, and absent where faces are small. */
  readonly line?: LineStyle;
}

/** Heights at the nodes of a grid, x running fastest. Send at most about 150 nodes a side. */
export interface SurfaceLayer extends Solid {
  readonly kind: 'surface';
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly values: Float64Array | Float32Array;
}

/** A tower on each cell that is not 0. Rectangles must not overlap. */
export interface LegoLayer extends Solid {
  readonly kind: 'lego';
  readonly cells: Grid | Rectangles;
  readonly errors?: ErrorBars;
}

/** A 3-D histogram: in each cell a box whose volume shows the value. x runs fastest, z slowest. */
export interface VoxelsLayer extends Solid, Grid {
  readonly kind: 'voxels';
  readonly zEdges: Float64Array;
}

export type SolidLayer = Points3dLayer | SurfaceLayer | LegoLayer | VoxelsLayer;
