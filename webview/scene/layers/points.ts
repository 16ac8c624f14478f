import type { ErrorBars, MarkerStyle, PointsLayer } from '../../figure/layers';
import type { Span } from '../axes/span';
import { centerOf, clamp, contains, distance, grow, type Point } from '../geometry';
import type { Mark, Path, Segment } from '../marks';
import { clipPolyline, linePath, polylinePath, thinPolyline, type Polyline } from '../paths';
import { formatStored } from '../text/numbers';
import { describeError } from './bins';
import type { LayerContext, LayerKind, Viewport } from './kind';
import { drawMarkers } from './markers';
import { BLEED, errorBarMark, errorBarSwatch, lineSwatch, strokeOf } from './strokes';

/** The read-out names a point within this many pixels of the pointer. */
const REACH = 30;
const DOT: MarkerStyle = { shape: 'dot' };

function placeOf(layer: PointsLayer, index: number, { x, y }: Viewport): Point | undefined {
  if (!x.canPlace(layer.x[index]) || !y.canPlace(layer.y[index])) return undefined;
  return { x: x.position(layer.x[index]), y: y.position(layer.y[index]) };
}

/** Runs of points. One with no place ends a run, so that no false line bridges it. */
function runsOf(layer: PointsLayer, viewport: Viewport): Polyline[] {
  const runs: Point[][] = [[]];
  for (let index = 0; index < layer.x.length; index++) {
    const place = placeOf(layer, index, viewport);
    const run = runs[runs.length - 1];
    if (place) run.push(place);
    else if (run.length > 0) runs.push([]);
  }
  return runs;
}

function errorBarPath(layer: PointsLayer, viewport: Viewport): Path {
  const { xErrors, yErrors } = layer;
  const { left, right, top, bottom } = grow(viewport.frame, BLEED);
  const across = (value: number): number => clamp(viewport.x.position(value), left, right);
  const up = (value: number): number => clamp(viewport.y.position(value), top, bottom);
  const path: Segment[] = [];
  function add(x1: number, y1: number, x2: number, y2: number): void {
    if (Math.hypot(x2 - x1, y2 - y1) > 0) path.push(...linePath(x1, y1, x2, y2));
  }
  layer.x.forEach((x, index) => {
    const y = layer.y[index];
    if (xErrors) {
      add(across(x - xErrors.below[index]), up(y), across(x + xErrors.above[index]), up(y));
    }
    if (yErrors) {
      add(across(x), up(y - yErrors.below[index]), across(x), up(y + yErrors.above[index]));
    }
  });
  return path;
}

function markerOf(layer: PointsLayer): MarkerStyle | undefined {
  return layer.marker ?? (layer.line ? undefined : DOT);
}

function draw(layer: PointsLayer, context: LayerContext): Mark[] {
  const { color } = context;
  const area = grow(context.frame, BLEED);
  const runs = runsOf(layer, context);
  const marks: Mark[] = [];
  if (layer.xErrors ?? layer.yErrors) marks.push(errorBarMark(errorBarPath(layer, context), color));
  if (layer.line) {
    const path = runs.flatMap((run) => clipPolyline(thinPolyline(run), area)).flatMap(polylinePath);
    marks.push({ kind: 'path', path, stroke: strokeOf(layer.line, color) });
  }
  const marker = markerOf(layer);
  // A line cannot show a point that has no neighbour.
  const marked = marker ? runs : runs.filter((run) => run.length === 1);
  const places = marked.flat().filter((place) => contains(area, place));
  if (places.length > 0) marks.push(drawMarkers(marker ?? DOT, places, color));
  return marks;
}

function addWithError(
  span: Span,
  value: number,
  errors: ErrorBars | undefined,
  index: number,
): void {
  span.addValue(value);
  if (!errors) return;
  span.addValue(value + errors.above[index]);
  span.addLowerBound(value - errors.below[index], value);
}

export const points: LayerKind<PointsLayer> = {
  spanX(layer, span) {
    const isCurve = !markerOf(layer) && !layer.xErrors && !layer.yErrors;
    layer.x.forEach((x, index) => {
      if (Number.isNaN(layer.y[index])) return;
      if (isCurve) span.addEdge(x);
      else addWithError(span, x, layer.xErrors, index);
    });
  },

  spanY({ x, y, yErrors, line }, span, { min, max }) {
    const isInView = (value: number): boolean => value >= min && value <= max;
    const crossesView = (a: number, b: number): boolean =>
      Math.min(a, b) < max && Math.max(a, b) > min;
    x.forEach((value, index) => {
      const isJoined =
        line && (crossesView(value, x[index - 1]) || crossesView(value, x[index + 1]));
      if (isInView(value) || isJoined) addWithError(span, y[index], yErrors, index);
    });
  },

  draw,

  swatch(layer, area, { color }) {
    const marker = markerOf(layer);
    return [
      ...(layer.line ? [lineSwatch(area, strokeOf(layer.line, color))] : []),
      ...(layer.yErrors ? [errorBarSwatch(area, color)] : []),
      ...(marker ? [drawMarkers(marker, [centerOf(area)], color)] : []),
    ];
  },

  read(layer, pointer, viewport) {
    let nearest: number | undefined;
    let least = REACH;
    for (let index = 0; index < layer.x.length; index++) {
      const place = placeOf(layer, index, viewport);
      if (!place || !contains(viewport.frame, place) || distance(place, pointer) >= least) continue;
      nearest = index;
      least = distance(place, pointer);
    }
    if (nearest === undefined) return undefined;
    const x = formatStored(layer.x[nearest]) + describeError(layer.xErrors, nearest);
    const y = formatStored(layer.y[nearest]) + describeError(layer.yErrors, nearest);
    return `point (${x}, ${y})`;
  },
};
