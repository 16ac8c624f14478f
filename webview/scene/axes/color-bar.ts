import { heightOf, type Rectangle } from '../geometry';
import type { Mark } from '../marks';
import type { Style } from '../theme';
import { drawAxis, drawFrame, type Axis } from './axis';
import type { ColorScale } from './color-scale';

/** In font sizes. */
const GAP = 0.9;
const THICKNESS = 1.1;
const SHORTEST = 10;

/** From the frame to the far side of the bar, where its axis starts. */
export function colorBarReach({ fontSize }: Style): number {
  return Math.round(fontSize * (GAP + THICKNESS));
}

/** As tall as the frame, unless that is too flat for a scale to be read. */
export function colorBarLength(frame: Rectangle, slot: Rectangle, { fontSize }: Style): number {
  return Math.max(heightOf(frame), Math.min(heightOf(slot) - 1, fontSize * SHORTEST));
}

export function drawColorBar(
  colors: ColorScale,
  axis: Axis,
  frame: Rectangle,
  style: Style,
): Mark[] {
  const left = frame.right + Math.round(style.fontSize * GAP);
  const top = frame.top - Math.round((axis.length - heightOf(frame)) / 2);
  const area = { left, right: frame.right + colorBarReach(style), top, bottom: top + axis.length };
  const pixels = new Uint8ClampedArray(
    colors.shades.toReversed().flatMap((shade) => [...shade, 255]),
  );
  return [
    { kind: 'raster', area, columns: 1, rows: colors.shades.length, pixels },
    drawFrame(area, style),
    ...drawAxis(axis, area, style),
  ];
}
