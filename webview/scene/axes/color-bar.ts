import type { ColorAxis, Side } from '../../figure/figure';
import { hexColor, type Channels } from '../colors';
import { boundsOf, heightOf, widthOf, type Rectangle } from '../geometry';
import type { Mark, RasterMark } from '../marks';
import { polygonPath, rectanglePath } from '../paths';
import type { Style } from '../theme';
import { isHorizontal, layOutAxis, type Axis } from './axis';
import { drawAxis, drawRules, placeOn } from './axis-marks';
import type { ColorScale } from './color-scale';
import type { Limits } from './ruler';
import { tickLookOf } from './tick-look';

export interface ColorBar {
  readonly axis: Axis;
  readonly area: Rectangle;
  /** How much the bar and its labels add to the side that they are on. */
  readonly depth: number;
}

/** The frame, the room that it has, and how far its own axes reach out from it. */
interface BarSurroundings {
  readonly frame: Rectangle;
  readonly room: Rectangle;
  readonly axisDepths: Rectangle;
}

/** In font sizes. */
const GAP = 0.9;
const THICKNESS = 1.1;
const SHORTEST = 10;
const LONGEST_LYING = 36;
const CAP = 0.9;

const SAMPLES_PER_PIXEL = 2;

function lengthOf(side: Side, { frame, room }: BarSurroundings, fontSize: number): number {
  const measure = isHorizontal(side) ? widthOf : heightOf;
  const length = Math.max(measure(frame), Math.min(measure(room) - 1, fontSize * SHORTEST));
  return isHorizontal(side) ? Math.min(length, fontSize * LONGEST_LYING) : length;
}

/** As long as the frame, unless that is too short for a scale to be read. */
export function layOutColorBar(
  settings: ColorAxis,
  limits: Limits,
  around: BarSurroundings,
  style: Style,
): ColorBar | undefined {
  const { bar: side = 'right' } = settings;
  if (side === 'none') return undefined;
  const { frame, room, axisDepths } = around;
  const { fontSize } = style;
  const measure = isHorizontal(side) ? widthOf : heightOf;
  const whole = lengthOf(side, around, fontSize);
  const [lowCap, highCap] = [settings.under, settings.over].map((color) =>
    color === undefined ? 0 : Math.round(fontSize * CAP),
  );
  const length = Math.max(1, whole - lowCap - highCap);
  const start = Math.round((measure(frame) - whole) / 2) + lowCap;
  const [near, far] = [GAP, GAP + THICKNESS].map((depth) =>
    Math.round(axisDepths[side] + fontSize * depth),
  );
  const area = boundsOf([
    placeOn(frame, side, start, near),
    placeOn(frame, side, start + length, far),
  ]);
  const look = tickLookOf({ ticks: 'outside' }, frame, true, style);
  const sizes = { length, room: measure(room) - lowCap - highCap, breadth: fontSize * SHORTEST };
  const upwards = { ...limits, reversed: false };
  const axis = layOutAxis({ side, limits: upwards, settings, look, ...sizes }, style);
  return { axis, area, depth: Math.ceil(far - axisDepths[side] + axis.depth) };
}

function drawGradient({ axis, area }: ColorBar, colors: ColorScale): RasterMark {
  const count = Math.ceil(axis.length * SAMPLES_PER_PIXEL);
  const isLying = isHorizontal(axis.side);
  const pixels = new Uint8ClampedArray(4 * count).fill(255);
  for (let at = 0; at < count; at++) {
    pixels.set(colors.shadeAlong((at + 0.5) / count), 4 * (isLying ? at : count - 1 - at));
  }
  return { kind: 'raster', area, columns: isLying ? count : 1, rows: isLying ? 1 : count, pixels };
}

/** A triangle with the colour of what lies beyond one end. */
function drawCap({ axis, area }: ColorBar, end: 0 | 1, shade: Channels, style: Style): Mark {
  const thickness = isHorizontal(axis.side) ? heightOf(area) : widthOf(area);
  const base = end * axis.length;
  const tip = base + Math.round(style.fontSize * CAP) * (end === 0 ? -1 : 1);
  const path = polygonPath([
    placeOn(area, axis.side, base, 0),
    placeOn(area, axis.side, tip, -thickness / 2),
    placeOn(area, axis.side, base, -thickness),
  ]);
  const stroke = { color: style.theme.ink, width: 1 };
  return { kind: 'path', path, fill: { color: hexColor(shade) }, stroke };
}

export function drawColorBar(bar: ColorBar, colors: ColorScale, style: Style): Mark[] {
  return [
    drawGradient(bar, colors),
    ...(colors.under ? [drawCap(bar, 0, colors.under, style)] : []),
    ...(colors.over ? [drawCap(bar, 1, colors.over, style)] : []),
    drawRules(rectanglePath(bar.area), 1, style),
    ...drawAxis(bar.axis, bar.area, style),
  ];
}
