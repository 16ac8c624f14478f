import type { HistogramLayer } from '../../figure/layers';
import type { Limits } from '../axes/ruler';
import { drawRectilinearFill } from '../fills';
import { centerOf, widthOf, type Point, type Rectangle } from '../geometry';
import type { Mark, Path } from '../marks';
import { FINEST_DETAIL, linePath, polylinePath, thinPolyline, type Polyline } from '../paths';
import { formatValue } from '../text/numbers';
import { binAt, binsWithin, describeBin, describeError } from './bins';
import { barsOf, levelOf, type Bar } from './histogram-bars';
import type { LayerContext, LayerKind, Palette, Viewport } from './kind';
import { drawMarkers } from './markers';
import { areaSwatch, errorBarMark, errorBarSwatch, lineSwatch, strokeOf } from './strokes';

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

/** One stepped line for each run of neighbouring bins. At its ends it drops to the baseline where `drops` says so. */
function outlines(
  bars: readonly Bar[],
  baseline: number,
  drops: (edge: number) => boolean,
): Polyline[] {
  const lines: Point[][] = [];
  bars.forEach(({ bin, from, to, level, startsRun }, index) => {
    if (startsRun) lines.push(drops(bin) ? [{ x: from, y: baseline }] : []);
    const line = lines[lines.length - 1];
    line.push({ x: from, y: level }, { x: to, y: level });
    const endsRun = bars.at(index + 1)?.startsRun ?? true;
    if (endsRun && drops(bin + 1)) line.push({ x: to, y: baseline });
  });
  return lines.map(thinPolyline);
}

/** The outline drops neither along the frame, nor beside a NaN bin, which must not look like an empty one. */
function isOpenEnd({ edges }: HistogramLayer, edge: number, { min, max }: Limits): boolean {
  return (edge === 0 || edge === edges.length - 1) && edges[edge] > min && edges[edge] < max;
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

/** Down to the baseline, or in a stack to the layer below. */
function insideOf(layer: HistogramLayer, bars: readonly Bar[], viewport: Viewport): Polyline[] {
  const { base } = layer;
  const baseline = levelOf(0, viewport);
  if (!base) return outlines(bars, baseline, () => true);
  const floor = bars.map((bar) => ({ ...bar, level: levelOf(base[bar.bin], viewport) }));
  const [tops, bottoms] = [bars, floor].map((steps) => outlines(steps, baseline, () => false));
  return tops.map((top, run) => [...top, ...bottoms[run].toReversed()]);
}

/** With the heights of the bins' tops as its values. */
function raised(layer: HistogramLayer): HistogramLayer {
  const { base, values } = layer;
  return base ? { ...layer, values: values.map((value, bin) => value + base[bin]) } : layer;
}

function draw(layer: HistogramLayer, context: LayerContext): Mark[] {
  const { color, style } = context;
  const bars = barsOf(layer, context);
  const baseline = levelOf(0, context);
  const marks: Mark[] = [];
  if (layer.fill) {
    marks.push(drawRectilinearFill(insideOf(layer, bars, context), layer.fill, color, style.theme));
  }
  const isCrowded = widthOf(context.frame) / bars.length < CROWDED_WIDTH;
  if (layer.errors) {
    const path = errorBarPath(layer, bars, context);
    marks.push(errorBarMark(path, color, isCrowded ? CROWDED_OPACITY : undefined));
  }
  if (layer.line) {
    const drops = (edge: number): boolean => isOpenEnd(layer, edge, context.x.limits);
    const path = outlines(bars, baseline, drops).flatMap(polylinePath);
    const stroke = strokeOf(layer.line, color, isCrowded ? 1 : undefined);
    marks.push({ kind: 'path', path, stroke, rectilinear: true });
  }
  const measured = bars.filter(
    ({ bin }) => !isEmpty(layer, bin) && context.y.canPlace(layer.values[bin]),
  );
  if (layer.marker) {
    const places = measured.map((bar) => ({ x: middleOf(layer, bar, context), y: bar.level }));
    marks.push(drawMarkers(layer.marker, places, color, style.theme));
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

function swatch(layer: HistogramLayer, area: Rectangle, palette: Palette): Mark[] {
  const { color, style } = palette;
  const stroke = layer.line && strokeOf(layer.line, color);
  const marks: Mark[] = [];
  if (layer.fill) marks.push(...areaSwatch(area, layer.fill, stroke, palette));
  else {
    if (stroke || !layer.marker) marks.push(lineSwatch(area, stroke ?? { color, width: 1 }));
    if (layer.errors) marks.push(errorBarSwatch(area, color));
  }
  if (layer.marker) marks.push(drawMarkers(layer.marker, [centerOf(area)], color, style.theme));
  return marks;
}

export const histogram: LayerKind<HistogramLayer> = {
  spanX: ({ edges }, span) => span.addBins(edges),

  spanY(own, span, x) {
    const layer = raised(own);
    const { values, errors } = layer;
    if (hasBars(layer)) span.addBaseline();
    const { first, end } = binsWithin(layer.edges, x);
    for (let bin = first; bin < end; bin++) {
      if (!isEmpty(layer, bin)) span.addMeasurement(values[bin], errors, bin);
    }
  },

  draw: (layer, context) => draw(raised(layer), context),
  swatch,

  claims(layer, viewport) {
    if (!hasBars(layer)) return [];
    const baseline = levelOf(0, viewport);
    return barsOf(raised(layer), viewport)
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
