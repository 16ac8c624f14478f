/** Where the parts of one pad go, and the margins that they need. */
import type { Pad } from '../figure/figure';
import { layOutAxis, type Axis } from './axes/axis';
import { colorBarLength, colorBarReach } from './axes/color-bar';
import { straighten, type Limits } from './axes/ruler';
import {
  centerOf,
  clamp,
  greatest,
  heightOf,
  rectangleAt,
  widthOf,
  type Rectangle,
} from './geometry';
import { kindOf } from './layers';
import type { PadLimits } from './pad-limits';
import { LINE_HEIGHT } from './text/measure';
import type { Style } from './theme';

export type Margins = Readonly<Record<keyof Rectangle, number>>;

export interface PadPlan {
  readonly pad: Pad;
  readonly limits: PadLimits;
  /** Of the column of cards beside the frame, or 0. */
  readonly columnWidth: number;
}

export interface PadLayout extends PadPlan {
  /** The place that the grid offers to the frame. With equal scales the frame takes a part of it. */
  readonly slot: Rectangle;
  readonly frame: Rectangle;
  /** Absent in a pad that is too small for any text. */
  readonly axes?: { readonly x: Axis; readonly y: Axis; readonly color?: Axis };
  /** From the frame to the column of cards. */
  readonly columnOffset: number;
  readonly margins: Margins;
}

/** In font sizes. */
export const TITLE = { size: 1.2, gap: 0.65 };
export const CAPTION = { size: 0.92, gap: 0.3 };
const OUTER_GAP = 0.7;

/** Equal scales give way rather than let a frame become a sliver of fewer pixels than this. */
const THINNEST_FRAME = 40;
const BARE_MARGINS: Margins = { left: 1, top: 1, right: 1, bottom: 1 };

function unitsOf({ min, max, scale }: Limits): number {
  return straighten(max, scale) - straighten(min, scale);
}

function frameIn(slot: Rectangle, { pad, limits: { x, y } }: PadPlan): Rectangle {
  if (!pad.equalScales || x.scale !== y.scale) return slot;
  const aspect = unitsOf(x) / unitsOf(y);
  const fit = (wanted: number, room: number): number =>
    Math.round(clamp(wanted, THINNEST_FRAME, room));
  const width = fit(heightOf(slot) * aspect, widthOf(slot));
  const height = fit(widthOf(slot) / aspect, heightOf(slot));
  const center = centerOf(slot);
  return rectangleAt(
    Math.round(center.x - width / 2),
    Math.round(center.y - height / 2),
    width,
    height,
  );
}

function axesOf(
  { pad, limits }: PadPlan,
  slot: Rectangle,
  frame: Rectangle,
  style: Style,
): NonNullable<PadLayout['axes']> {
  const ticksOutside = pad.layers.some((layer) => kindOf(layer).fillsFrame);
  const horizontal = { length: widthOf(frame), room: widthOf(slot), ticksOutside };
  const vertical = { length: heightOf(frame), room: heightOf(slot), ticksOutside };
  const colorBar = {
    ...vertical,
    length: colorBarLength(frame, slot, style),
    side: 'right',
    label: pad.color?.label ?? '',
    ticksOutside: true,
  } as const;
  return {
    x: layOutAxis({ ...horizontal, side: 'bottom', limits: limits.x, label: pad.x.label }, style),
    y: layOutAxis({ ...vertical, side: 'left', limits: limits.y, label: pad.y.label }, style),
    color:
      limits.color &&
      layOutAxis({ ...colorBar, limits: { ...limits.color, reversed: false } }, style),
  };
}

export function layOutPad(plan: PadPlan, slot: Rectangle, style: Style): PadLayout {
  const { pad, columnWidth } = plan;
  const { fontSize } = style;
  const frame = frameIn(slot, plan);
  const axes = axesOf(plan, slot, frame, style);
  const { x, y, color } = axes;
  const gap = fontSize * OUTER_GAP;
  const beside = Math.max(x.overhang[1], color ? colorBarReach(style) + color.depth : 0);
  const columnOffset = Math.ceil(beside + gap);
  const title = pad.title ? fontSize * (TITLE.size + TITLE.gap) : 0;
  const caption = pad.caption ? fontSize * (CAPTION.size * LINE_HEIGHT + CAPTION.gap) : 0;
  const margins = {
    left: gap + Math.max(y.depth, x.overhang[0]),
    right: gap + (columnWidth > 0 ? columnOffset + columnWidth : beside),
    top: gap + greatest([title, y.overhang[1], color?.overhang[1] ?? 0]),
    bottom: gap + greatest([x.depth + caption, y.overhang[0], color?.overhang[0] ?? 0]),
  };
  return { ...plan, slot, frame, axes, columnOffset, margins };
}

/** Only the data and its frame. */
export function layOutBarePad(plan: PadPlan, slot: Rectangle): PadLayout {
  return { ...plan, slot, frame: frameIn(slot, plan), columnOffset: 0, margins: BARE_MARGINS };
}
