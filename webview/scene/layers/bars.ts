import type { BarsLayer } from '../../figure/layers';
import type { FillStyle } from '../../figure/styles';
import type { Span } from '../axes/span';
import { drawRectilinearFill } from '../fills';
import {
  boundsOf,
  clampInto,
  cornersOf,
  encloses,
  grow,
  type Point,
  type Rectangle,
} from '../geometry';
import type { Mark, Stroke, TextMark } from '../marks';
import { linePath, rectanglePath } from '../paths';
import { HALO, labelBeside, withoutCollisions } from '../text/labels';
import { textArea } from '../text/measure';
import { formatValue, numberPhrase, rounded } from '../text/numbers';
import { restyled } from '../theme';
import { describeError } from './bins';
import type { LayerContext, LayerKind, Viewport } from './kind';
import { areaSwatch, BLEED, errorBarMark, strokeOf } from './strokes';

const WIDTH = 0.8;
/** Between the outer bars and the frame, in units of the positions. */
const END_GAP = 0.25;
const LABEL = { size: 0.9, gap: 5, digits: 4 };
/** The share of the axis that is kept free for the labels. */
const LABEL_ROOM = { upright: 0.1, lying: 0.16 };

function positionOf({ positions }: BarsLayer, bar: number): number {
  return positions?.[bar] ?? bar;
}

function endOf({ values, base }: BarsLayer, bar: number): number {
  return values[bar] + (base?.[bar] ?? 0);
}

function placeOf({ lying }: BarsLayer, position: number, value: number, view: Viewport): Point {
  const [x, y] = lying ? [value, position] : [position, value];
  return clampInto({ x: view.x.position(x), y: view.y.position(y) }, grow(view.frame, BLEED));
}

/** The bars that have a value and whose middles are near the view. */
function shownBars(layer: BarsLayer, { x, y }: Viewport): number[] {
  const { min, max } = (layer.lying ? y : x).limits;
  const half = (layer.width ?? WIDTH) / 2;
  return Array.from(layer.values.keys()).filter((bar) => {
    const position = positionOf(layer, bar);
    return position > min - half && position < max + half && !Number.isNaN(endOf(layer, bar));
  });
}

function areaOf(layer: BarsLayer, bar: number, viewport: Viewport): Rectangle {
  const [position, half] = [positionOf(layer, bar), (layer.width ?? WIDTH) / 2];
  return boundsOf([
    placeOf(layer, position - half, layer.base?.[bar] ?? 0, viewport),
    placeOf(layer, position + half, endOf(layer, bar), viewport),
  ]);
}

function fillOf({ fill, line }: BarsLayer): FillStyle | undefined {
  return fill || !line ? { opacity: 1, ...fill } : undefined;
}

/** Hatching alone would leave a bar without a shape. */
function outlineOf({ fill, line }: BarsLayer, color: string): Stroke | undefined {
  return (line ?? fill?.hatch) && strokeOf(line ?? {}, color, 1);
}

function drawErrors(layer: BarsLayer, shown: readonly number[], context: LayerContext): Mark[] {
  const { errors } = layer;
  if (!errors) return [];
  const path = shown.flatMap((bar) => {
    const ends = [-errors.below[bar], errors.above[bar]].map((error) => endOf(layer, bar) + error);
    const [from, to] = ends.map((value) => placeOf(layer, positionOf(layer, bar), value, context));
    return Number.isNaN(ends[0] + ends[1]) ? [] : linePath(from.x, from.y, to.x, to.y);
  });
  return [errorBarMark(path, context.style.theme.ink)];
}

/** Beyond the end of each bar, or inside it where the frame is too close. */
function drawLabels(layer: BarsLayer, shown: readonly number[], context: LayerContext): TextMark[] {
  const { labels, values, errors, lying } = layer;
  if (!labels) return [];
  const { typesetter, fontSize, theme } = restyled(context.style, { font: layer.font }, LABEL.size);
  const marks = shown.map((bar) => {
    const value = values[bar];
    const short = Number.isInteger(value) ? value : rounded(value, LABEL.digits);
    const number = Number.isFinite(value) ? numberPhrase(short) : String(value);
    const runs = typesetter.runs(labels === 'values' ? number : (labels.at(bar) ?? ''), fontSize);
    const error = (value < 0 ? -(errors?.below[bar] ?? 0) : errors?.above[bar]) || 0;
    const end = placeOf(layer, positionOf(layer, bar), endOf(layer, bar) + error, context);
    const sign = value < 0 === (lying ? context.x : context.y).limits.reversed ? 1 : -1;
    const beside = (way: number): TextMark =>
      labelBeside(runs, end, lying ? { x: way, y: 0 } : { x: 0, y: -way }, LABEL.gap, theme.ink);
    if (encloses(grow(context.frame, -1), textArea(beside(sign)))) return beside(sign);
    return { ...beside(-sign), halo: { ...HALO, color: theme.background } };
  });
  return withoutCollisions(marks, context.frame);
}

function draw(layer: BarsLayer, context: LayerContext): Mark[] {
  const { color, style } = context;
  const shown = shownBars(layer, context);
  const areas = shown.map((bar) => areaOf(layer, bar, context));
  const [fill, stroke] = [fillOf(layer), outlineOf(layer, color)];
  const marks: Mark[] = [];
  if (fill) marks.push(drawRectilinearFill(areas.map(cornersOf), fill, color, style.theme));
  if (stroke) {
    marks.push({ kind: 'path', path: areas.flatMap(rectanglePath), stroke, rectilinear: true });
  }
  return [...marks, ...drawErrors(layer, shown, context), ...drawLabels(layer, shown, context)];
}

function spanPositions(layer: BarsLayer, span: Span): void {
  const reach = (layer.width ?? WIDTH) / 2 + END_GAP;
  for (const bar of layer.values.keys()) {
    span.addEdge(positionOf(layer, bar) - reach);
    span.addEdge(positionOf(layer, bar) + reach);
  }
}

function spanValues(layer: BarsLayer, span: Span): void {
  span.addBaseline();
  if (layer.labels) span.addPadding(LABEL_ROOM[layer.lying ? 'lying' : 'upright']);
  for (const bar of layer.values.keys()) span.addMeasurement(endOf(layer, bar), layer.errors, bar);
}

export const bars: LayerKind<BarsLayer> = {
  isArea: ({ lying }) => lying === true,
  spanX: (layer, span) => (layer.lying ? spanValues : spanPositions)(layer, span),
  spanY: (layer, span) => (layer.lying ? spanPositions : spanValues)(layer, span),
  draw,
  claims: (layer, view) => shownBars(layer, view).map((bar) => areaOf(layer, bar, view)),
  swatch: (layer, area, palette) =>
    areaSwatch(area, fillOf(layer), outlineOf(layer, palette.color), palette),

  read(layer, pointer, { x, y }) {
    const position = layer.lying ? y.value(pointer.y) : x.value(pointer.x);
    const half = (layer.width ?? WIDTH) / 2;
    const bar = layer.values.findIndex(
      (_, at) => Math.abs(positionOf(layer, at) - position) <= half,
    );
    if (bar < 0) return undefined;
    return `bar: ${formatValue(layer.values[bar])}${describeError(layer.errors, bar)}`;
  },
};
