/** Turns any number of points into a layer that is small enough to send and quick to paint. */
import type { DensityLayer, ErrorBars, PointsLayer } from '../../webview/figure/layers';
import type { Style } from './description';
import type { AxisView, Viewport } from './drawing';

export type Points = Pick<PointsLayer, 'x' | 'y' | 'xErrors' | 'yErrors'>;

/** More visible points than this are thinned, or counted into cells. */
const MOST_POINTS = 20_000;
/** Markers are dots when there are more points than this, so that they do not hide each other. */
const MOST_LARGE_MARKERS = 500;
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
  const pick = (values: Float64Array): Float64Array =>
    Float64Array.from(positions, (position) => values[position]);
  const pickBars = (bars?: ErrorBars): ErrorBars | undefined =>
    bars && { below: pick(bars.below), above: pick(bars.above) };
  return {
    x: pick(points.x),
    y: pick(points.y),
    xErrors: pickBars(points.xErrors),
    yErrors: pickBars(points.yErrors),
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

/** Counts the visible points into cells, and lists them for as long as they are few. */
function countPoints(
  { x, y }: Points,
  { size, ...view }: Viewport,
): { density: DensityLayer; few?: number[] } {
  const across = new Ruler(x, view.x, Math.ceil(size.width / DENSITY_CELL_PIXELS));
  const up = new Ruler(y, view.y, Math.ceil(size.height / DENSITY_CELL_PIXELS));
  const values = new Float32Array(across.cells * up.cells);
  const visible: number[] = [];
  for (let index = 0; index < x.length; index++) {
    if (index % 1_000_000 === 0) view.monitor.progress('Drawing', index / x.length);
    const column = across.cellOf(x[index]);
    const row = up.cellOf(y[index]);
    if (column < 0 || row < 0) continue;
    values[row * across.cells + column]++;
    if (visible.length <= MOST_POINTS) visible.push(index);
  }
  return {
    density: { kind: 'density', xEdges: across.edges(), yEdges: up.edges(), values },
    few: visible.length <= MOST_POINTS ? visible : undefined,
  };
}

function styled(points: Points, style: Style): PointsLayer {
  const isCrowded = points.x.length > MOST_LARGE_MARKERS;
  const usualMarker = isCrowded
    ? ({ shape: 'dot' } as const)
    : ({ shape: 'circle', size: 5, filled: true } as const);
  const needsMarker = !style.connected || points.x.length === 1;
  return {
    kind: 'points',
    ...(style.errors === false ? { x: points.x, y: points.y } : points),
    color: style.color,
    line: style.connected ? (style.line ?? {}) : undefined,
    marker: style.marker ?? (needsMarker ? usualMarker : undefined),
  };
}

export function pointLayer(
  points: Points,
  style: Style,
  viewport: Viewport,
): PointsLayer | DensityLayer {
  if (points.x.length <= MOST_POINTS) return styled(points, style);
  if (style.connected && isIncreasing(points.x)) {
    return styled(pointsAt(points, envelopeOf(points, viewport)), style);
  }
  const { density, few } = countPoints(points, viewport);
  // A line through the visible points alone would join points that are not neighbours.
  if (few) return styled(pointsAt(points, few), { ...style, connected: false });
  return { ...density, color: style.color };
}
