import type { HistogramLayer } from '../../figure/layers';
import { centerOf, clamp, grow, widthOf, type Point, type Rectangle } from '../geometry';
import type { Fill, Mark, Path } from '../marks';
import {
  FINEST_DETAIL,
  linePath,
  polygonPath,
  polylinePath,
  rectanglePath,
  thinPolyline,
  type Polyline,
} from '../paths';
import { formatValue } from '../text/numbers';
import { themedColor } from '../theme';
import { binAt, binsWithin, describeBin, describeError } from './bins';
import type { LayerContext, LayerKind, Viewport } from './kind';
import { drawMarkers } from './markers';
import { BLEED, errorBarMark, errorBarSwatch, lineSwatch, strokeOf } from './strokes';

/** A bin in pixels, kept close to the frame. */
interface Bar {
  readonly bin: number;
  readonly from: number;
  readonly to: number;
  readonly level: number;
}

const FILL_OPACITY = 0.25;
/** On bins narrower than this many pixels, error bars merge into a band and are drawn paler. */
const CROWDED_WIDTH = 3;
const CROWDED_OPACITY = 0.45;

function hasBars(layer: HistogramLayer): boolean {
  return layer.line !== undefined || layer.fill !== undefined;
}

/** An empty bin has no marker, as it is no measurement. */
function isEmpty({ values, errors }: HistogramLayer, bin: number): boolean {
  return values[bin] === 0 && !(errors && errors.above[bin] > 0);
}

/** On a log scale, what is not positive falls below the frame. */
function levelOf(value: number, { y, frame }: Viewport): number {
  return clamp(y.position(value), frame.top - BLEED, frame.bottom + BLEED);
}

/** The visible bins, without those that are NaN. */
function barsOf({ edges, values }: HistogramLayer, viewport: Viewport): Bar[] {
  const { left, right } = grow(viewport.frame, BLEED);
  const { first, end } = binsWithin(edges, viewport.x.limits);
  const bars: Bar[] = [];
  for (let bin = first; bin < end; bin++) {
    if (Number.isNaN(values[bin])) continue;
    const from = clamp(viewport.x.position(edges[bin]), left, right);
    const to = clamp(viewport.x.position(edges[bin + 1]), left, right);
    bars.push({ bin, from, to, level: levelOf(values[bin], viewport) });
  }
  return bars;
}

/**
 * One stepped line for each run of neighbouring bins, from the baseline back to it.
 * Unless `closed`, it stops short beside a NaN bin, which must not look like an empty one.
 */
function outlines(
  layer: HistogramLayer,
  bars: readonly Bar[],
  baseline: number,
  closed: boolean,
): Polyline[] {
  const lines: Point[][] = [];
  bars.forEach(({ bin, from, to, level }, index) => {
    if (bars[index - 1]?.bin !== bin - 1) {
      lines.push(closed || bin === 0 ? [{ x: from, y: baseline }] : []);
    }
    const line = lines[lines.length - 1];
    line.push({ x: from, y: level }, { x: to, y: level });
    const endsRun = bars[index + 1]?.bin !== bin + 1;
    if (endsRun && (closed || bin === layer.values.length - 1)) line.push({ x: to, y: baseline });
  });
  return lines.map(thinPolyline);
}

function middleOf({ edges }: HistogramLayer, { bin, from, to }: Bar, { x }: Viewport): number {
  if (!x.canPlace(edges[bin])) return (from + to) / 2;
  return (x.position(edges[bin]) + x.position(edges[bin + 1])) / 2;
}

function errorBarPath(layer: HistogramLayer, bars: readonly Bar[], viewport: Viewport): Path {
  const { values, errors } = layer;
  if (!errors) return [];
  const strokes: { x: number; top: number; bottom: number }[] = [];
  for (const bar of bars) {
    const low = levelOf(values[bar.bin] - errors.below[bar.bin], viewport);
    const high = levelOf(values[bar.bin] + errors.above[bar.bin], viewport);
    const x = middleOf(layer, bar, viewport);
    if (!(Math.abs(high - low) > 0) || x < viewport.frame.left || x > viewport.frame.right) {
      continue;
    }
    const stroke = { x, top: Math.min(low, high), bottom: Math.max(low, high) };
    const last = strokes.at(-1);
    if (last && Math.abs(last.x - x) < FINEST_DETAIL) {
      last.top = Math.min(last.top, stroke.top);
      last.bottom = Math.max(last.bottom, stroke.bottom);
    } else strokes.push(stroke);
  }
  return strokes.flatMap(({ x, top, bottom }) => linePath(x, top, x, bottom));
}

function fillOf({ fill }: HistogramLayer, { color, style }: LayerContext): Fill | undefined {
  if (!fill) return undefined;
  return fill.color === undefined
    ? { color, opacity: fill.opacity ?? FILL_OPACITY }
    : { color: themedColor(fill.color, style.theme), opacity: fill.opacity };
}

function draw(layer: HistogramLayer, context: LayerContext): Mark[] {
  const { color } = context;
  const bars = barsOf(layer, context);
  const baseline = levelOf(0, context);
  const marks: Mark[] = [];
  if (layer.fill) {
    const path = outlines(layer, bars, baseline, true).flatMap(polygonPath);
    marks.push({ kind: 'path', path, fill: fillOf(layer, context), rectilinear: true });
  }
  const isCrowded = widthOf(context.frame) / bars.length < CROWDED_WIDTH;
  if (layer.errors) {
    const path = errorBarPath(layer, bars, context);
    marks.push(errorBarMark(path, color, isCrowded ? CROWDED_OPACITY : undefined));
  }
  if (layer.line) {
    const path = outlines(layer, bars, baseline, false).flatMap(polylinePath);
    const stroke = strokeOf(layer.line, color, isCrowded ? 1 : undefined);
    marks.push({ kind: 'path', path, stroke, rectilinear: true });
  }
  const measured = bars.filter(
    ({ bin }) => !isEmpty(layer, bin) && context.y.canPlace(layer.values[bin]),
  );
  if (layer.marker) {
    const places = measured.map((bar) => ({ x: middleOf(layer, bar, context), y: bar.level }));
    marks.push(drawMarkers(layer.marker, places, color));
  } else if (!hasBars(layer)) {
    marks.push(
      errorBarMark(
        measured.flatMap(({ from, to, level }) => linePath(from, level, to, level)),
        color,
      ),
    );
  }
  return marks;
}

function swatch(layer: HistogramLayer, area: Rectangle, context: LayerContext): Mark[] {
  const { color } = context;
  const stroke = layer.line && strokeOf(layer.line, color);
  const marks: Mark[] = [];
  if (layer.fill) {
    const fill = fillOf(layer, context);
    marks.push({ kind: 'path', path: rectanglePath(area), fill, stroke, rectilinear: true });
  } else {
    if (stroke || !layer.marker) marks.push(lineSwatch(area, stroke ?? { color, width: 1 }));
    if (layer.errors) marks.push(errorBarSwatch(area, color));
  }
  if (layer.marker) marks.push(drawMarkers(layer.marker, [centerOf(area)], color));
  return marks;
}

export const histogram: LayerKind<HistogramLayer> = {
  spanX: ({ edges }, span) => span.addBins(edges),

  spanY(layer, span, x) {
    const { values, errors } = layer;
    if (hasBars(layer)) span.addBaseline();
    const { first, end } = binsWithin(layer.edges, x);
    for (let bin = first; bin < end; bin++) {
      if (isEmpty(layer, bin)) continue;
      span.addValue(values[bin]);
      if (!errors) continue;
      span.addValue(values[bin] + errors.above[bin]);
      // A bar that ends just above zero would stretch a log scale over many empty decades.
      if (!span.isLog) span.addValue(values[bin] - errors.below[bin]);
    }
  },

  draw,
  swatch,

  claims(layer, viewport) {
    if (!hasBars(layer)) return [];
    const baseline = levelOf(0, viewport);
    return barsOf(layer, viewport)
      .filter(({ level }) => level !== baseline)
      .map(({ from, to, level }) => ({
        left: Math.min(from, to),
        right: Math.max(from, to),
        top: Math.min(level, baseline),
        bottom: Math.max(level, baseline),
      }));
  },

  read({ edges, values, errors }, pointer, { x }) {
    const bin = binAt(edges, x.value(pointer.x));
    if (bin === undefined) return undefined;
    return `bin ${describeBin(edges, bin)}: ${formatValue(values[bin])}${describeError(errors, bin)}`;
  },
};
