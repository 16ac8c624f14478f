/** What flat and 3-D points share: markers that differ by value, and labels. */
import type { PointSeries } from '../../figure/series';
import type { MarkerStyle } from '../../figure/styles';
import type { Span } from '../axes/span';
import { centerOf, type Point, type Rectangle } from '../geometry';
import type { Mark, StampsMark, TextMark } from '../marks';
import { labelBeside, withoutCollisions } from '../text/labels';
import { restyled } from '../theme';
import type { Palette } from './kind';
import { drawMarkers, markerSize } from './markers';
import { errorBarSwatch, lineSwatch, strokeOf } from './strokes';

export interface PlacedPoint extends Point {
  /** The position in the layer's arrays. */
  readonly index: number;
}

const DOT: MarkerStyle = { shape: 'dot' };

/** Of markers that are sized by a value, in pixels. */
const SIZES = { least: 2, usual: 16, step: 0.5 };
/** Colours are hard to tell on the smallest dots. */
const COLORED_DOT_GAIN = 1.4;
const LABEL = { size: 0.85, gap: 3, mostTried: 3000 };
const SIDES: readonly Point[] = [
  { x: 1, y: 0 },
  { x: -1, y: 0 },
];

export function markerOf({
  marker,
  line,
  colorValues,
  sizeValues,
}: PointSeries): MarkerStyle | undefined {
  return marker ?? (line && !colorValues && !sizeValues ? undefined : DOT);
}

export function spanPointColors({ colorValues }: PointSeries, span: Span): void {
  colorValues?.forEach((value) => span.addEdge(value));
}

function sizerOf(
  layer: PointSeries,
  marker: MarkerStyle,
  count: number,
): (index: number) => number {
  const { sizeValues, sizeSteps } = layer;
  if (!sizeValues) {
    const gain = layer.colorValues && marker.shape === 'dot' && !marker.size ? COLORED_DOT_GAIN : 1;
    const size = markerSize(marker, count) * gain;
    return () => size;
  }
  let [min, max] = [Infinity, -Infinity];
  for (const value of sizeValues.filter(Number.isFinite)) {
    [min, max] = [Math.min(min, value), Math.max(max, value)];
  }
  const largest = Math.max(marker.size ?? SIZES.usual, SIZES.least);
  return (index) => {
    const exact = max > min ? Math.min(1, (sizeValues[index] - min) / (max - min)) : 1;
    const share = sizeSteps ? Math.max(1, Math.ceil(exact * sizeSteps)) / sizeSteps : exact;
    const size = Math.sqrt(SIZES.least ** 2 + share * (largest ** 2 - SIZES.least ** 2));
    return Math.round(size / SIZES.step) * SIZES.step;
  };
}

/**
 * Gives the marker of each point, without a place; none if its value is NaN. Points that look
 * alike get the very same mark. `count` is the number of points in view.
 */
export function stamperOf(
  layer: PointSeries,
  count: number,
  { colors, color, style }: Palette,
): (index: number) => StampsMark | undefined {
  const { colorValues } = layer;
  const marker = markerOf(layer) ?? DOT;
  const sizeOf = sizerOf(layer, marker, count);
  const bySize = new Map<number, { shape: StampsMark; byColor: Map<string, StampsMark> }>();
  return (index) => {
    const size = sizeOf(index);
    if (Number.isNaN(size) || Number.isNaN(colorValues?.[index])) return undefined;
    let known = bySize.get(size);
    if (!known) {
      known = {
        shape: drawMarkers({ ...marker, size }, [], color, style.theme),
        byColor: new Map(),
      };
      bySize.set(size, known);
    }
    if (!colorValues) return known.shape;
    const shade = colors.colorOf(colorValues[index]);
    const stamp = known.byColor.get(shade) ?? recolored(known.shape, shade);
    known.byColor.set(shade, stamp);
    return stamp;
  };
}

export function recolored(mark: StampsMark, color: string): StampsMark {
  return {
    ...mark,
    fill: mark.fill && { color },
    stroke: mark.stroke && { ...mark.stroke, color },
  };
}

/** To the right of each point, or to its left at the edge of the area. */
export function drawPointLabels(
  layer: PointSeries,
  places: readonly PlacedPoint[],
  area: Rectangle,
  { style }: Palette,
): TextMark[] {
  const { labels } = layer;
  if (!labels) return [];
  const { typesetter, fontSize, theme } = restyled(style, { font: layer.font }, LABEL.size);
  const sizeOf = sizerOf(layer, markerOf(layer) ?? DOT, places.length);
  const marks = places.slice(0, LABEL.mostTried).flatMap((place) => {
    const runs = typesetter.runs(labels.at(place.index) ?? '', fontSize);
    const gap = (sizeOf(place.index) || 0) / 2 + LABEL.gap;
    const sides = SIDES.map((side) => labelBeside(runs, place, side, gap, theme.ink));
    return sides.find((label) => withoutCollisions([label], area).length > 0) ?? [];
  });
  return withoutCollisions(marks);
}

export function pointsSwatch(
  layer: PointSeries,
  area: Rectangle,
  { color, style }: Palette,
): Mark[] {
  const marker = markerOf(layer);
  const sample = marker && layer.sizeValues ? { ...marker, size: undefined } : marker;
  return [
    ...(layer.line ? [lineSwatch(area, strokeOf(layer.line, color))] : []),
    ...(layer.yErrors ? [errorBarSwatch(area, color)] : []),
    ...(sample ? [drawMarkers(sample, [centerOf(area)], color, style.theme)] : []),
  ];
}
