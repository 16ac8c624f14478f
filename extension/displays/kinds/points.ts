/** Expressions over a table as markers or a line, in two or three dimensions. */
import type { ErrorBars, Layer } from '../../../webview/figure/layers';
import type { Monitor } from '../../compute/monitor';
import { asTable } from '../../objects/as-table';
import { evaluateBindings } from '../bindings';
import { cellTextReader } from '../cell-texts';
import type { Binding, ErrorBindings, PointsDisplay, Style } from '../description';
import { extentOf, type Drawing, type Viewport } from '../drawing';
import {
  pointLayer,
  pointsAt,
  showsWeightAsColor,
  solidPointLayer,
  type Points,
} from '../point-layers';
import { skyProjectionOf } from '../sky/sky-projection';
import { DisplayCache } from '../sources';
import { pointStatistics } from '../statistics';

const cachedPoints = new DisplayCache<Points>();

function evaluatePoints(display: PointsDisplay, monitor: Monitor): Points {
  const { item, x, y, z, xErrors, yErrors, zErrors, weight, labelColumn } = display;
  const errors = [xErrors, yErrors, zErrors].flatMap((bars) => [bars?.below, bars?.above]);
  const bindings = [...new Set([x, y, z, weight, ...errors])].filter((each) => each !== undefined);
  const labels = labelColumn === undefined ? undefined : asTable(item.object).column(labelColumn);
  const { rows, values } = evaluateBindings(display, bindings, monitor);
  const valuesOf = (binding: Binding): Float64Array => values[bindings.indexOf(binding)];
  const barsOf = (bars?: ErrorBindings): ErrorBars | undefined =>
    bars && {
      below: valuesOf(bars.below).map(Math.abs),
      above: valuesOf(bars.above).map(Math.abs),
    };
  return {
    x: valuesOf(x),
    y: valuesOf(y),
    z: z && valuesOf(z),
    xErrors: barsOf(xErrors),
    yErrors: barsOf(yErrors),
    zErrors: barsOf(zErrors),
    weights: weight && valuesOf(weight),
    labels: labels && Array.from(rows, cellTextReader(labels)),
  };
}

function arranged(points: Points, { sortedByX, style }: PointsDisplay): Points {
  if (!sortedByX && !style.wrapped && !style.newest) return points;
  const { x } = points;
  const start = style.wrapped ? Math.max(0, x.indexOf(extentOf(x).min)) : 0;
  const positions = new Uint32Array(x.length)
    .map((_, index) => (start + index) % x.length)
    .subarray(-(style.newest ?? 0));
  if (!sortedByX) return pointsAt(points, positions);
  const sortable = positions.filter((position) => !Number.isNaN(x[position]));
  return pointsAt(
    points,
    sortable.sort((one, other) => x[one] - x[other]),
  );
}

/** Error bars in degrees have no meaning in the plane, and are left out. */
function projected({ x, y, weights, labels }: Points, style: Style, monitor: Monitor): Points {
  const sky = skyProjectionOf(style);
  const plane = { x: new Float64Array(x.length), y: new Float64Array(x.length) };
  for (let point = 0; point < x.length; point++) {
    if (point % 100_000 === 0) monitor.progress('Projecting', point / x.length);
    [plane.x[point], plane.y[point]] = sky.toPlane(x[point], y[point]);
  }
  return { ...plane, weights, labels };
}

function isOnSky({ z, style }: PointsDisplay): boolean {
  return style.projection !== undefined && !z;
}

export function pointsOf(display: PointsDisplay, monitor: Monitor): Points {
  return cachedPoints.get(display, () => {
    const points = arranged(evaluatePoints(display, monitor), display);
    return isOnSky(display) ? projected(points, display.style, monitor) : points;
  });
}

/** A plot that leaves points out says so. */
function boxOf(points: Points, layer: Layer, { statistics }: Style): Drawing['statistics'] {
  const rows = statistics ? pointStatistics(points.x, points.y) : undefined;
  const isThinned = layer.kind === 'points-3d' && layer.x.length < points.x.length;
  if (!isThinned || statistics === false) return rows;
  return [...(rows ?? []), ['Points shown', `${layer.x.length} of ${points.x.length}`]];
}

export function drawPoints(display: PointsDisplay, viewport: Viewport): Drawing {
  const { x, y, z, weight, style } = display;
  const points = pointsOf(display, viewport.monitor);
  const hasColors = weight && showsWeightAsColor(points, style);
  const layer = z ? solidPointLayer(points, style) : pointLayer(points, style, viewport);
  return {
    layer,
    x: { label: x.label },
    y: { label: y.label },
    z: z && { label: z.label },
    color: hasColors ? { label: weight.label } : undefined,
    statistics: boxOf(points, layer, style),
    sky: isOnSky(display) ? skyProjectionOf(style) : undefined,
  };
}
