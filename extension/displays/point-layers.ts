/** Turns any number of points into a layer that is small enough to send and quick to paint. */
import type { CellsLayer, DensityLayer, ErrorBars, PointsLayer } from '../../webview/figure/layers';
import type { Points3dLayer } from '../../webview/figure/solid-layers';
import type { Style } from './description';
import type { AxisView, Viewport } from './drawing';

export interface Points extends Pick<PointsLayer, 'x' | 'y' | 'xErrors' | 'yErrors' | 'labels'> {
  readonly z?: Float64Array;
  readonly zErrors?: ErrorBars;
  readonly weights?: Float64Array;
}

/** More visible points than this are thinned, or counted into cells. */
const MOST_POINTS = 20_000;
/** Markers are dots when there are more points than this, so that they do not hide each other. */
const MOST_LARGE_MARKERS = 500;
const LARGEST_WEIGHTED_MARKER = 16;
const DENSITY_CELL_PIXELS = 2.5;

/** Cuts the visible stretch of an axis into equal parts, as they appear on screen. */
class Ruler {
  private readonly isLog: boolean;
  private readonly start: number;
  private readonly end: number;

  constructor(
    values: Float64Array,
    view: AxisView,
    readonly cells: number,
  ) {
    this.isLog = view.scale === 'log';
    let [least, greatest] = [Infinity, -Infinity];
    for (const value of values) {
      if (!Number.isFinite(value) || (this.isLog && value <= 0)) continue;
      if (value < least) least = value;
      if (value > greatest) greatest = value;
    }
    const [start, end] = [this.position(view.min ?? least), this.position(view.max ?? greatest)];
    const margin = start === end ? Math.abs(start) / 10 || 1 : 0;
    [this.start, this.end] = [start - margin, end + margin];
  }

  /** -1 for a value that is not visible. */
  cellOf(value: number): number {
    const position = this.position(value);
    if (!(position >= this.start && position <= this.end)) return -1;
    const share = (position - this.start) / (this.end - this.start);
    return Math.min(this.cells - 1, Math.floor(share * this.cells));
  }

  edges(): Float64Array {
    return new Float64Array(this.cells + 1).map((_, index) => {
      const position = this.start + ((this.end - this.start) * index) / this.cells;
      return this.isLog ? Math.exp(position) : position;
    });
  }

  private position(value: number): number {
    return this.isLog ? Math.log(value) : value;
  }
}

/** The points at some positions, in that order. */
export function pointsAt(points: Points, positions: ArrayLike<number>): Points {
  const { z, weights, labels } = points;
  const pick = (values: Float64Array): Float64Array =>
    Float64Array.from(positions, (position) => values[position]);
  const pickBars = (bars?: ErrorBars): ErrorBars | undefined =>
    bars && { below: pick(bars.below), above: pick(bars.above) };
  return {
    x: pick(points.x),
    y: pick(points.y),
    z: z && pick(z),
    xErrors: pickBars(points.xErrors),
    yErrors: pickBars(points.yErrors),
    zErrors: pickBars(points.zErrors),
    weights: weights && pick(weights),
    labels: labels && Array.from(positions, (position) => labels[position]),
  };
}

function isIncreasing(values: Float64Array): boolean {
  return values.every((value, index) => index === 0 || value >= values[index - 1]);
}

/** The lowest and the highest point of each column of pixels, which draw the same line as all do. */
function envelopeOf({ x, y }: Points, viewport: Viewport): number[] {
  const ruler = new Ruler(x, viewport.x, Math.ceil(viewport.size.width * viewport.pixelRatio));
  const lowest = new Int32Array(ruler.cells).fill(-1);
  const highest = lowest.slice();
  for (let index = 0; index < x.length; index++) {
    const cell = ruler.cellOf(x[index]);
    if (cell < 0 || !Number.isFinite(y[index])) continue;
    if (lowest[cell] < 0 || y[index] < y[lowest[cell]]) lowest[cell] = index;
    if (highest[cell] < 0 || y[index] > y[highest[cell]]) highest[cell] = index;
  }
  // The neighbours beyond the frame carry the line up to it.
  const { min = -Infinity, max = Infinity } = viewport.x;
  const beyond = [x.findLastIndex((value) => value < min), x.findIndex((value) => value > max)];
  const kept = new Set([...lowest, ...highest, ...beyond]);
  return [...kept].filter((index) => index >= 0).sort((one, other) => one - other);
}

interface Census {
  readonly density: DensityLayer;
  /** The sum of the weights in each cell. */
  readonly sums?: Float64Array;
  /** The visible points, if they are few. */
  readonly few?: number[];
}

function countPoints({ x, y, weights }: Points, { size, ...view }: Viewport): Census {
  const across = new Ruler(x, view.x, Math.ceil(size.width / DENSITY_CELL_PIXELS));
  const up = new Ruler(y, view.y, Math.ceil(size.height / DENSITY_CELL_PIXELS));
  const values = new Float32Array(across.cells * up.cells);
  const sums = weights && new Float64Array(values.length);
  const visible: number[] = [];
  for (let index = 0; index < x.length; index++) {
    if (index % 1_000_000 === 0) view.monitor.progress('Drawing', index / x.length);
    const column = across.cellOf(x[index]);
    const row = up.cellOf(y[index]);
    if (column < 0 || row < 0 || (weights && !Number.isFinite(weights[index]))) continue;
    values[row * across.cells + column]++;
    if (sums) sums[row * across.cells + column] += weights[index];
    if (visible.length <= MOST_POINTS) visible.push(index);
  }
  return {
    density: { kind: 'density', xEdges: across.edges(), yEdges: up.edges(), values },
    sums,
    few: visible.length <= MOST_POINTS ? visible : undefined,
  };
}

export function showsWeightAsColor({ weights }: Points, style: Style): boolean {
  return weights !== undefined && (style.colorByValue ?? !style.sizeByValue);
}

function markerOf(points: Points, style: Style): Style['marker'] {
  const { x, z, weights, labels } = points;
  if (weights && style.sizeByValue) {
    const size = style.marker?.size ?? LARGEST_WEIGHTED_MARKER;
    return { shape: 'circle', filled: showsWeightAsColor(points, style), ...style.marker, size };
  }
  if (style.marker) return style.marker;
  if (style.connected && x.length > 1 && !weights && !labels) return undefined;
  if (x.length <= MOST_LARGE_MARKERS) return { shape: 'circle', size: 5, filled: true };
  return (weights ?? z) ? { shape: 'circle', size: 3, filled: true } : { shape: 'dot' };
}

function styled(points: Points, style: Style): PointsLayer {
  const { x, y, xErrors, yErrors, weights, labels } = points;
  return {
    kind: 'points',
    x,
    y,
    ...(style.errors !== false && { xErrors, yErrors }),
    color: style.color,
    line: style.connected ? (style.line ?? {}) : undefined,
    marker: markerOf(points, style),
    colorValues: showsWeightAsColor(points, style) ? weights : undefined,
    sizeValues: style.sizeByValue ? weights : undefined,
    sizeSteps: style.sizeSteps,
    labels,
    font: style.font,
  };
}

export function pointLayer(
  points: Points,
  style: Style,
  viewport: Viewport,
): PointsLayer | DensityLayer | CellsLayer {
  if (points.x.length <= MOST_POINTS) return styled(points, style);
  if (style.connected && isIncreasing(points.x)) {
    return styled(pointsAt(points, envelopeOf(points, viewport)), style);
  }
  const { density, sums, few } = countPoints(points, viewport);
  // A line through the visible points alone would join points that are not neighbours.
  if (few) return styled(pointsAt(points, few), { ...style, connected: false });
  if (!sums || !showsWeightAsColor(points, style)) return { ...density, color: style.color };
  return { ...density, kind: 'cells', values: sums.map((sum, cell) => sum / density.values[cell]) };
}

/** A box that turns has no fixed cells to count into, so very many points are thinned evenly. */
export function solidPointLayer(all: Points, style: Style): Points3dLayer {
  const step = Math.max(1, all.x.length / MOST_POINTS);
  const kept = new Uint32Array(Math.min(all.x.length, MOST_POINTS)).map((_, at) => at * step);
  const points = pointsAt(all, kept);
  return {
    ...styled(points, style),
    kind: 'points-3d',
    z: points.z ?? new Float64Array(kept.length),
    zErrors: style.errors === false ? undefined : points.zErrors,
    fading: style.fading ?? !showsWeightAsColor(points, style),
  };
}
