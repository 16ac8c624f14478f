/** One expression over a table against another, as markers or a line, with or without errors. */
import type { ErrorBars } from '../../../webview/figure/layers';
import type { Monitor } from '../../compute/monitor';
import { evaluate } from '../../compute/scan';
import { asTable } from '../../objects/as-table';
import { repeatable } from '../bindings';
import type { Binding, ErrorBindings, PointsDisplay } from '../description';
import type { Drawing, Viewport } from '../drawing';
import { pointLayer, pointsAt, type Points } from '../point-layers';
import { DisplayCache } from '../sources';
import { pointStatistics } from '../statistics';

const cachedPoints = new DisplayCache<Points>();

function sortedByX(points: Points): Points {
  const { x } = points;
  const positions = Uint32Array.from(x.keys()).filter((position) => !Number.isNaN(x[position]));
  return pointsAt(
    points,
    positions.sort((one, other) => x[one] - x[other]),
  );
}

function evaluatePoints(display: PointsDisplay, monitor: Monitor): Points {
  const { item, x, y, xErrors, yErrors, selection } = display;
  const errors = [xErrors, yErrors].flatMap((bars) => (bars ? [bars.below, bars.above] : []));
  const bindings = [...new Set([x, y, ...errors])];
  const expressions = bindings.map(({ expression }) => expression);
  const evaluation = { ...repeatable(selection), expressions };
  const columns = evaluate(asTable(item.object), evaluation, monitor).values;
  const valuesOf = (binding: Binding): Float64Array => columns[bindings.indexOf(binding)];
  const barsOf = (bars?: ErrorBindings): ErrorBars | undefined =>
    bars && {
      below: valuesOf(bars.below).map(Math.abs),
      above: valuesOf(bars.above).map(Math.abs),
    };
  const points = {
    x: valuesOf(x),
    y: valuesOf(y),
    xErrors: barsOf(xErrors),
    yErrors: barsOf(yErrors),
  };
  return display.sortedByX ? sortedByX(points) : points;
}

export function pointsOf(display: PointsDisplay, monitor: Monitor): Points {
  return cachedPoints.get(display, () => evaluatePoints(display, monitor));
}

export function drawPoints(display: PointsDisplay, viewport: Viewport): Drawing {
  const points = pointsOf(display, viewport.monitor);
  return {
    layer: pointLayer(points, display.style, viewport),
    xLabel: display.x.label,
    yLabel: display.y.label,
    statistics: display.style.statistics ? pointStatistics(points.x, points.y) : undefined,
  };
}
