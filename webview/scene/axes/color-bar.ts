import type { Rectangle } from '../geometry';
import type { Mark } from '../marks';
import type { Style } from '../theme';
import { drawAxis, drawFrame, type Axis } from './axis';
import type { ColorScale } from './color-scale';

/** In font sizes. */
const GAP = 0.9;
const THICKNESS = 1.1;

/** From the frame to the far side of the bar, where its axis starts. */
export function colorBarReach({ fontSize }: Style): number {
  return Math.round(fontSize * (GAP + THICKNESS));
}

export function drawColorBar(
  colors: ColorScale,
  axis: Axis,
  frame: Rectangle,
  style: Style,
): Mark[] {
  const left = frame.right + Math.round(style.fontSize * GAP);
  const area = { ...frame, left, right: frame.right + colorBarReach(style) };
  const pixels = new Uint8ClampedArray(
    colors.shades.toReversed().flatMap((shade) => [...shade, 255]),
  );
  return [
    { kind: 'raster', area, columns: 1, rows: colors.shades.length, pixels },
    drawFrame(area, style),
    ...drawAxis(axis, area, style),
  ];
}
