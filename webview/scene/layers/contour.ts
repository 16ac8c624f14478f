import type { ContourLayer, ContourLevel } from '../../figure/layers';
import type { Span } from '../axes/span';
import { BLACK, brightness, channelsOf, contrast, hexColor, opposite, WHITE } from '../colors';
import {
  clamp,
  contains,
  distance,
  grow,
  heightOf,
  widthOf,
  type Point,
  type Rectangle,
} from '../geometry';
import {
  leavesOf,
  type Mark,
  type RasterMark,
  type Stroke,
  type TextMark,
  type TextRun,
} from '../marks';
import { clipPolyline, polylinePath, walkAlong, type Polyline } from '../paths';
import { DIGIT_HEIGHT } from '../text/measure';
import { formatValue, numberPhrase, rounded } from '../text/numbers';
import { typeset } from '../text/typeset';
import { cutGaps, placeLabels, type LabelPlace } from './contour-labels';
import type { LayerContext, LayerKind, Viewport } from './kind';
import { BLEED, lineSwatch, strokeOf } from './strokes';

const LINE_WIDTH = 1;
const COLORED_LINE_WIDTH = 1.5;
/** The share of the frame that the lines should cover at most. */
const MOST_INK = 0.06;
/** In font sizes. */
const LABEL_SIZE = 0.85;
const LEAST_LABEL_DIGITS = 3;
const MOST_LABEL_DIGITS = 15;
const LABEL_TOLERANCE = 0.02;
const LONGEST_PLAIN_LABEL = 1e6;
const HALO = { width: 2.8, opacity: 0.8 };
const CASING = { widening: 2.2, opacity: 0.3 };
const LEAST_CONTRAST = 0.12;
/** On a picture darker than this, white lines stand out more than black ones. */
const BRIGHTEST_FOR_WHITE = 0.6;
/** The read-out names a line within this many pixels of the pointer. */
const REACH = 5;

function linesOf({ lines }: ContourLevel, { x, y, frame }: Viewport): Polyline[] {
  return lines.flatMap((numbers) => {
    const runs: Point[][] = [[]];
    for (let at = 0; at + 1 < numbers.length; at += 2) {
      const point = { x: x.position(numbers[at]), y: y.position(numbers[at + 1]) };
      if (x.canPlace(numbers[at]) && y.canPlace(numbers[at + 1])) runs[runs.length - 1].push(point);
      else runs.push([]);
    }
    return runs.flatMap((run) => clipPolyline(run, grow(frame, BLEED)));
  });
}

/** With few digits, but enough that each stays close to its level beside the next one. */
function labelValues(levels: readonly ContourLevel[]): number[] {
  const values = levels.map(({ value }) => value);
  return values.map((value) => {
    const gaps = values.filter((other) => other !== value).map((other) => Math.abs(other - value));
    // Rounding 1234 to 1230 would not make it shorter.
    const unit = Math.abs(value) < LONGEST_PLAIN_LABEL ? 0.5 : Infinity;
    const tolerance = Math.min(unit, LABEL_TOLERANCE * Math.min(Math.abs(value), ...gaps));
    let digits = LEAST_LABEL_DIGITS;
    while (digits < MOST_LABEL_DIGITS && Math.abs(rounded(value, digits) - value) > tolerance) {
      digits++;
    }
    return rounded(value, digits);
  });
}

function brightnessAt(
  { area, columns, rows, pixels }: RasterMark,
  point: Point,
): number | undefined {
  if (!contains(area, point)) return undefined;
  const column = Math.min(
    columns - 1,
    Math.floor(((point.x - area.left) / widthOf(area)) * columns),
  );
  const row = Math.min(rows - 1, Math.floor(((point.y - area.top) / heightOf(area)) * rows));
  const at = 4 * (row * columns + column);
  return pixels[at + 3] === 0
    ? undefined
    : brightness([pixels[at], pixels[at + 1], pixels[at + 2]]);
}

function pictureBeneath({ beneath }: LayerContext): RasterMark | undefined {
  return leavesOf(beneath).findLast((mark) => mark.kind === 'raster');
}

/** Over a picture, lines without a colour of their own are white or black, whichever stands out. */
function lineColor(layer: ContourLayer, context: LayerContext): string {
  const picture = pictureBeneath(context);
  if (!picture || (layer.color !== undefined && layer.color !== 'ink')) return context.color;
  const background = brightness(channelsOf(context.style.theme.background));
  const places = layer.levels.flatMap((level) => linesOf(level, context)).flat();
  const sum = places.reduce(
    (total, place) => total + (brightnessAt(picture, place) ?? background),
    0,
  );
  return sum < BRIGHTEST_FOR_WHITE * places.length ? WHITE : BLACK;
}

function labelMark(
  { center, angle }: LabelPlace,
  runs: readonly TextRun[],
  color: string,
  halo?: Stroke,
): TextMark {
  const drop = (runs[0].size * DIGIT_HEIGHT) / 2;
  const [x, y] = [center.x - drop * Math.sin(angle), center.y + drop * Math.cos(angle)];
  return {
    kind: 'text',
    runs,
    x,
    y,
    anchor: 'middle',
    angle: (angle * 180) / Math.PI,
    color,
    halo,
  };
}

/** A faint outline that sets a line off from what is behind it. */
function casingOf(stroke: Stroke): Stroke {
  const width = stroke.width * CASING.widening;
  return { ...stroke, color: opposite(stroke.color), width, opacity: CASING.opacity };
}

/** Where contours are dense, as on a field of stars, thinner lines leave the picture visible. */
function usualWidthOf(layer: ContourLayer, lines: readonly Polyline[], frame: Rectangle): number {
  let length = 0;
  for (const line of lines) {
    for (let at = 1; at < line.length; at++) length += distance(line[at - 1], line[at]);
  }
  const width = layer.colorByLevel ? COLORED_LINE_WIDTH : LINE_WIDTH;
  return clamp((MOST_INK * widthOf(frame) * heightOf(frame)) / length, width / 2, width);
}

function draw(layer: ContourLayer, context: LayerContext): Mark[] {
  const { style, colors } = context;
  const isOnPicture = pictureBeneath(context) !== undefined;
  const common = lineColor(layer, context);
  const shownValues = labelValues(layer.levels);
  const levels = layer.levels.map((level, index) => {
    const color = layer.colorByLevel ? hexColor(colors.shadeOf(level.value)) : common;
    const label = typeset(numberPhrase(shownValues[index]), style.fontSize * LABEL_SIZE);
    return { color, label, lines: linesOf(level, context) };
  });
  const places = layer.labelled ? placeLabels(levels, context.frame) : [];
  const usualWidth = usualWidthOf(
    layer,
    levels.flatMap(({ lines }) => lines),
    context.frame,
  );
  const lines = levels.map(({ color, lines: whole }) => ({
    kind: 'path' as const,
    path: whole.flatMap((line) => cutGaps(line, places)).flatMap(polylinePath),
    stroke: strokeOf(layer.line ?? {}, color, usualWidth),
  }));
  const casings = lines
    .filter(
      ({ stroke }) =>
        isOnPicture || contrast(stroke.color, style.theme.background) < LEAST_CONTRAST,
    )
    .map((line) => ({ ...line, stroke: casingOf(line.stroke) }));
  const labels = places.map((place) => {
    // The pale end of a colour map is too faint for small text.
    const color = layer.colorByLevel ? style.theme.ink : common;
    const halo = isOnPicture ? { ...HALO, color: opposite(color) } : undefined;
    return labelMark(place, levels[place.level].label, color, halo);
  });
  return [...casings, ...lines, ...labels];
}

/** An area that starts at or below zero shows its top two decades on a log scale. */
function addExtent(span: Span, from: number, to: number): void {
  const [low, high] = [Math.min(from, to), Math.max(from, to)];
  span.addEdge(span.isLog && low <= 0 ? high / 100 : low);
  span.addEdge(high);
}

export const contour: LayerKind<ContourLayer> = {
  usesColorAxis: (layer) => layer.colorByLevel === true,
  isArea: true,
  spanX: ({ extent }, span) => addExtent(span, extent[0], extent[1]),
  spanY: ({ extent }, span) => addExtent(span, extent[2], extent[3]),

  spanColor({ levels, colorByLevel }, span) {
    if (colorByLevel) for (const { value } of levels) span.addEdge(value);
  },

  draw,

  swatch: (layer, area, context) => {
    const color = layer.colorByLevel ? context.style.theme.ink : context.color;
    return [lineSwatch(area, strokeOf(layer.line ?? {}, color, LINE_WIDTH))];
  },

  read(layer, pointer, viewport) {
    let nearest: number | undefined;
    let least = REACH;
    for (const level of layer.levels) {
      for (const line of linesOf(level, viewport)) {
        walkAlong(line, REACH / 2, (place) => {
          if (distance(place, pointer) >= least) return;
          nearest = level.value;
          least = distance(place, pointer);
        });
      }
    }
    return nearest === undefined ? undefined : `contour ${formatValue(nearest)}`;
  },
};
