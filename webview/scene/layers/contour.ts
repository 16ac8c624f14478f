import type { ContourLayer, ContourLevel } from '../../figure/layers';
import { contrast, opposite } from '../colors';
import { clamp, distance, heightOf, widthOf, type Rectangle } from '../geometry';
import type { Mark, Stroke, TextMark, TextRun } from '../marks';
import { polylinePath, walkAlong, type Polyline } from '../paths';
import { HALO } from '../text/labels';
import { DIGIT_HEIGHT } from '../text/measure';
import { formatValue, numberPhrase, rounded } from '../text/numbers';
import { restyled } from '../theme';
import { cutGaps, placeLabels, type LabelPlace } from './contour-labels';
import type { LayerContext, LayerKind, Viewport } from './kind';
import { colorOver, pictureBeneath, piecesOf } from './over-pictures';
import { lineSwatch, strokeOf } from './strokes';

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
const CASING = { widening: 2.2, opacity: 0.3 };
const LEAST_CONTRAST = 0.25;
/** The read-out names a line within this many pixels of the pointer. */
const REACH = 5;

function linesOf({ lines }: ContourLevel, viewport: Viewport): Polyline[] {
  return lines.flatMap((numbers) => piecesOf(numbers, viewport));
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

/** Over a picture, lines without a colour of their own are white or black, whichever stands out. */
function lineColor(layer: ContourLayer, context: LayerContext): string {
  const picture = pictureBeneath(context);
  if (!picture || (layer.color !== undefined && layer.color !== 'ink')) return context.color;
  return colorOver(
    picture,
    layer.levels.flatMap((level) => linesOf(level, context)),
    context,
  );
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
  const { typesetter, fontSize } = restyled(style, { font: layer.font }, LABEL_SIZE);
  const isOnPicture = pictureBeneath(context) !== undefined;
  const common = lineColor(layer, context);
  const shownValues = labelValues(layer.levels);
  const levels = layer.levels.map((level, index) => {
    const color = layer.colorByLevel ? colors.colorOf(level.value) : common;
    const label = typesetter.runs(numberPhrase(shownValues[index]), fontSize);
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

export const contour: LayerKind<ContourLayer> = {
  showsColors: (layer) => layer.colorByLevel === true,
  isArea: () => true,
  spanX: ({ extent }, span) => span.addExtent(extent[0], extent[1]),
  spanY: ({ extent }, span) => span.addExtent(extent[2], extent[3]),

  spanColor({ levels }, span) {
    for (const { value } of levels) span.addEdge(value);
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
