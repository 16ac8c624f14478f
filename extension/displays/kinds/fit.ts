/** A finished fit over its data: a curve with its components, or contours in two dimensions. */
import type { Layer, PointsLayer } from '../../../webview/figure/layers';
import type { FitDisplay } from '../description';
import {
  centersOf,
  evenEdges,
  extentOf,
  UNLABELLED,
  type Drawing,
  type Viewport,
} from '../drawing';
import { gridField } from '../field';
import { drawField } from '../fields/views';
import { binsBehind, FittedValues } from '../fits/fitted-values';
import { parameterRows } from '../fits/parameter-rows';
import { isSolid } from '../solidity';

const CURVE_STEPS = 600;
const SURFACE_CELLS = 100;
const CONTOUR_LEVELS = 6;
const FLOOR_BELOW_DATA = 0.3;
const FIT_COLOR = '#d55e00';
const COMPONENT_COLORS = ['#009e73', '#cc79a7', '#e69f00', '#56b4e9'];

/** Over bins of several widths a density has steps, so it is only taken at their centres. */
function placesFor(
  { limits: [[low, high]], data, isDensity }: FitDisplay,
  viewport: Viewport,
): Float64Array {
  const axis = binsBehind(data, viewport.monitor)?.axes[0];
  if (isDensity && axis?.edges.some((_, bin) => isUneven(axis.edges, bin))) {
    return centersOf(axis.edges).filter((center) => center >= low && center <= high);
  }
  const { min = low, max = high, scale } = viewport.x;
  const [from, to] = [min, max].map((limit) => Math.min(high, Math.max(low, limit)));
  if (scale === 'linear' || from <= 0) return evenEdges(from, to, CURVE_STEPS);
  return evenEdges(Math.log(from), Math.log(to), CURVE_STEPS).map(Math.exp);
}

function isUneven(edges: Float64Array, bin: number): boolean {
  const ratio = (edges[bin + 1] - edges[bin]) / (edges[1] - edges[0]);
  return Math.abs(ratio - 1) > 1e-3;
}

/** A tail would stretch a free log axis over many empty decades, so curves stop below the data. */
function lowestShown({ y, below }: Viewport): number {
  if (y.scale === 'linear' || y.min !== undefined || !below) return -Infinity;
  const heights = below.kind === 'histogram' ? below.values : undefined;
  const data = below.kind === 'points' ? below.y : heights;
  return data ? extentOf(data.filter((value) => value > 0)).min * FLOOR_BELOW_DATA : -Infinity;
}

/** The axis of counts starts at 0, though the band or a component may dip below that. */
function leastOnAxis({ isDensity }: FitDisplay, { y, below }: Viewport): number | undefined {
  const showsCounts =
    isDensity && below?.kind === 'histogram' && !below.values.some((value) => value < 0);
  return showsCounts && y.scale === 'linear' ? 0 : undefined;
}

function drawCurves(fit: FitDisplay, viewport: Viewport): Drawing {
  const { style, components } = fit;
  const { color = FIT_COLOR } = style;
  const values = new FittedValues(fit, viewport.monitor);
  const x = placesFor(fit, viewport);
  const floor = lowestShown(viewport);
  const shown = (heights: Float64Array): Float64Array =>
    heights.map((height) => (height < floor ? NaN : height));
  const y = shown(values.shownAt([x]));
  const companions: Layer[] = (components.length > 1 ? components : []).map(
    ({ name, values: term }, index): PointsLayer => ({
      kind: 'points',
      name,
      isSampled: true,
      x,
      y: shown(values.shownAt([x], term)),
      color: COMPONENT_COLORS[index % COMPONENT_COLORS.length],
      line: { dash: 'dashed' },
    }),
  );
  if (style.errors) {
    const errors = values.errorsAt([x]);
    const [low, high] = [-1, 1].map((sign) =>
      y.map((value, at) => Math.max(floor, value + sign * errors[at])),
    );
    companions.push({ kind: 'band', x, low, high, color });
  }
  const layer: Layer = {
    kind: 'points',
    isSampled: true,
    x,
    y,
    color,
    line: { width: 2, ...style.line },
  };
  return {
    layer,
    companions,
    x: UNLABELLED,
    y: { ...UNLABELLED, min: leastOnAxis(fit, viewport) },
  };
}

function drawLevels(fit: FitDisplay, viewport: Viewport): Drawing {
  const [xEdges, yEdges] = fit.limits.map((range) => evenEdges(...range, SURFACE_CELLS));
  const [xs, ys] = [centersOf(xEdges), centersOf(yEdges)];
  const nodes = new Float64Array(SURFACE_CELLS ** 2);
  const places = [
    nodes.map((_, node) => xs[node % SURFACE_CELLS]),
    nodes.map((_, node) => ys[Math.floor(node / SURFACE_CELLS)]),
  ];
  const values = new FittedValues(fit, viewport.monitor).shownAt(places);
  const style = { levels: CONTOUR_LEVELS, color: FIT_COLOR, labelled: false, ...fit.style };
  const field = gridField({ xEdges, yEdges, values }, ['', '', '']);
  return drawField(field, { ...fit, style }, viewport, isSolid(fit) ? 'surface' : 'contour');
}

export function drawFit(fit: FitDisplay, viewport: Viewport): Drawing {
  const drawing = (fit.limits.length === 1 ? drawCurves : drawLevels)(fit, viewport);
  const statistics = fit.style.statistics === false ? undefined : parameterRows(fit.result);
  // Over colours there is no free corner, and a box beside the pad would squeeze the plot.
  return { ...drawing, statistics, statisticsOffset: fit.limits.length > 1 ? [0, 0] : undefined };
}
