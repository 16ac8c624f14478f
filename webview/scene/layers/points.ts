import type { PointsLayer } from '../../figure/layers';
import { clamp, contains, distance, grow, type Point } from '../geometry';
import type { Mark, Path, Segment, StampsMark } from '../marks';
import { clipPolyline, linePath, polylinePath, thinPolyline } from '../paths';
import { formatStored, formatToResolution } from '../text/numbers';
import { printable } from '../text/typeset';
import { describeError } from './bins';
import type { LayerContext, LayerKind, Palette, Viewport } from './kind';
import {
  drawPointLabels,
  markerOf,
  pointsSwatch,
  spanPointColors,
  stamperOf,
  type PlacedPoint,
} from './point-markers';
import { BLEED, errorBarMark, strokeOf } from './strokes';

/** The read-out names a point within this many pixels of the pointer. */
const REACH = 30;
/**
 * Markers that look alike share a mark within a batch of rows. In large batches, rare colours would
 * end up on top, and dense regions would seem to have more of them.
 */
const BATCHES = { leastCount: 10, mostRows: 1000 };

function placeOf(layer: PointsLayer, index: number, { x, y }: Viewport): PlacedPoint | undefined {
  if (!x.canPlace(layer.x[index]) || !y.canPlace(layer.y[index])) return undefined;
  return { x: x.position(layer.x[index]), y: y.position(layer.y[index]), index };
}

/** Runs of points. One with no place ends a run, so that no false line bridges it. */
function runsOf(layer: PointsLayer, viewport: Viewport): PlacedPoint[][] {
  const runs: PlacedPoint[][] = [[]];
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

function drawStamps(
  layer: PointsLayer,
  places: readonly PlacedPoint[],
  palette: Palette,
): StampsMark[] {
  const stampOf = stamperOf(layer, places.length, palette);
  const batchSize = layer.colorValues
    ? Math.min(Math.ceil(places.length / BATCHES.leastCount), BATCHES.mostRows)
    : places.length;
  const marks: StampsMark[] = [];
  for (let start = 0; start < places.length; start += batchSize) {
    const alike = new Map<StampsMark, Point[]>();
    for (const place of places.slice(start, start + batchSize)) {
      const stamp = stampOf(place.index);
      if (!stamp) continue;
      const others = alike.get(stamp);
      if (others) others.push(place);
      else alike.set(stamp, [place]);
    }
    for (const [stamp, at] of alike) marks.push({ ...stamp, places: at });
  }
  return marks;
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
  // A line cannot show a point that has no neighbour.
  const marked = markerOf(layer) ? runs : runs.filter((run) => run.length === 1);
  const places = marked.flat().filter((place) => contains(area, place));
  const labelled = layer.labels ? runs.flat().filter((at) => contains(context.frame, at)) : [];
  return [
    ...marks,
    ...drawStamps(layer, places, context),
    ...drawPointLabels(layer, labelled, context.frame, context),
  ];
}

/** A curve that does would run along the frame where it turns, rather than end on it. */
function turnsBack(x: Float64Array): boolean {
  return x.some((value, at) => value > x[at + 1]) && x.some((value, at) => value < x[at + 1]);
}

/** The digits that one pixel tells apart: a curve's samples are no measurements. */
function readCurve(layer: PointsLayer, index: number, viewport: Viewport): string {
  const [x, y] = (['x', 'y'] as const).map((axis) => {
    const [value, ruler] = [layer[axis][index], viewport[axis]];
    return formatToResolution(value, Math.abs(ruler.value(ruler.position(value) + 1) - value));
  });
  return `${y} at ${x}`;
}

export const points: LayerKind<PointsLayer> = {
  showsColors: (layer) => layer.colorValues !== undefined,
  spanColor: spanPointColors,

  spanX(layer, span) {
    const isCurve = !markerOf(layer) && !layer.xErrors && !layer.yErrors && !turnsBack(layer.x);
    layer.x.forEach((x, index) => {
      if (Number.isNaN(layer.y[index])) return;
      if (isCurve) span.addEdge(x);
      else span.addMeasurement(x, layer.xErrors, index);
    });
  },

  spanY({ x, y, yErrors, line }, span, { min, max }) {
    const isInView = (value: number): boolean => value >= min && value <= max;
    const crossesView = (a: number, b: number): boolean =>
      Math.min(a, b) < max && Math.max(a, b) > min;
    x.forEach((value, index) => {
      const isJoined =
        line && (crossesView(value, x[index - 1]) || crossesView(value, x[index + 1]));
      if (isInView(value) || isJoined) span.addMeasurement(y[index], yErrors, index);
    });
  },

  draw,

  swatch: pointsSwatch,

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
    if (layer.isSampled) return readCurve(layer, nearest, viewport);
    const x = formatStored(layer.x[nearest]) + describeError(layer.xErrors, nearest);
    const y = formatStored(layer.y[nearest]) + describeError(layer.yErrors, nearest);
    const value = (layer.colorValues ?? layer.sizeValues)?.[nearest];
    const name = printable(layer.labels?.at(nearest) ?? 'point');
    return `${name} (${x}, ${y})${value === undefined ? '' : `: ${formatStored(value)}`}`;
  },
};
