/** Where the parts of one pad go, and the margins that they need. */
import type { Sides } from '../../figure/annotations';
import type { FigureAxis } from '../../figure/figure';
import { isHorizontal, layOutAxis, type Axis } from '../axes/axis';
import { layOutColorBar, type ColorBar } from '../axes/color-bar';
import { unitsOf } from '../axes/ruler';
import { tickLookOf } from '../axes/tick-look';
import {
  centerOf,
  clamp,
  greatest,
  heightOf,
  NO_MARGINS,
  partOf,
  rectangleAt,
  shrink,
  widthOf,
  type Rectangle,
} from '../geometry';
import { flatLayersOf, kindOf, showsColors } from '../layers';
import type { TextMark } from '../marks';
import { restyled } from '../theme';
import { setHeading } from './heading';
import type { PadPlan } from './plan';

/** The place that the grid offers. */
export interface Offer {
  /** For the frame, with its colour bar and the cards beside it. Its labels go around. */
  readonly slot: Rectangle;
  /** The pad with its margins. The cells of a grid tile it. */
  readonly bounds: Rectangle;
}

export interface PadLayout extends PadPlan, Offer {
  /** What the slot leaves for the frame. With equal scales the frame takes a part of it. */
  readonly room: Rectangle;
  readonly frame: Rectangle;
  /** The pad is too small for any text. */
  readonly isBare: boolean;
  /** Absent in a pad that is bare, 3-D or without axes. */
  readonly axes?: { readonly x: Axis; readonly y: Axis };
  readonly colorBar?: ColorBar;
  readonly title: readonly TextMark[];
  readonly caption: readonly TextMark[];
  /** From the frame to the column of cards. */
  readonly columnOffset: number;
  /** Around the slot. */
  readonly margins: Sides;
}

type Parts = Pick<PadLayout, 'room' | 'frame' | 'axes' | 'colorBar'>;

/** In font sizes. */
const TITLE = { size: 1.2, gap: 0.3 };
const CAPTION = { size: 0.92, gap: 0.3 };
const OUTER_GAP = 0.7;

/** Equal scales give way rather than let a frame become a sliver of fewer pixels than this. */
const THINNEST_FRAME = 40;
/** Of the pad. */
const LONGEST_CATEGORY = 0.3;
const BARE_MARGINS: Sides = { left: 1, top: 1, right: 1, bottom: 1 };
const SIDES = ['left', 'right', 'top', 'bottom'] as const;
/** The colour bar decides the frame, whose size decides the bar's labels. */
const MOST_ROUNDS = 3;

function frameIn(room: Rectangle, { pad, limits: { x, y, z } }: PadPlan): Rectangle {
  if (!pad.equalScales || z || x.scale !== y.scale) return room;
  const aspect = unitsOf(x) / unitsOf(y);
  const fit = (wanted: number, most: number): number =>
    Math.round(clamp(wanted, THINNEST_FRAME, most));
  const width = fit(heightOf(room) * aspect, widthOf(room));
  const height = fit(widthOf(room) / aspect, heightOf(room));
  const { x: across, y: down } = centerOf(room);
  return rectangleAt(Math.round(across - width / 2), Math.round(down - height / 2), width, height);
}

function axesOf(plan: PadPlan, room: Rectangle, frame: Rectangle): PadLayout['axes'] {
  const { pad, limits, axisStyle, size } = plan;
  if (limits.z || pad.axes?.frame === 'none') return undefined;
  const isFull = flatLayersOf(pad).some((layer) => kindOf(layer).fillsFrame);
  const usual = tickLookOf(pad.axes ?? {}, frame, isFull, axisStyle);
  // Ticks inside the frame would cut into the bars that categories name.
  const outside = tickLookOf({ ticks: 'outside', ...pad.axes }, frame, true, axisStyle);
  function axis(name: 'x' | 'y', settings: FigureAxis): Axis {
    const measure = name === 'x' ? widthOf : heightOf;
    const request = {
      side: name === 'x' ? 'bottom' : 'left',
      limits: limits[name],
      // Centred axes have their names inside the frame.
      settings: pad.axes?.frame === 'centered' ? { ...settings, label: '' } : settings,
      look: settings.categories ? outside : usual,
      length: measure(frame),
      room: measure(room),
      breadth: LONGEST_CATEGORY * (name === 'x' ? size.height : size.width),
    } as const;
    return layOutAxis(request, axisStyle);
  }
  return { x: axis('x', pad.x), y: axis('y', pad.y) };
}

function axisDepthsOf(axes: PadLayout['axes']): Sides {
  return { ...NO_MARGINS, left: axes?.y.depth ?? 0, bottom: axes?.x.depth ?? 0 };
}

function partsIn(room: Rectangle, plan: PadPlan): Parts {
  const { pad, limits, axisStyle } = plan;
  const frame = frameIn(room, plan);
  const axes = axesOf(plan, room, frame);
  if (!limits.color || !pad.layers.some(showsColors)) return { room, frame, axes };
  const settings = pad.color ?? { label: '', scale: 'linear' };
  const around = { frame, room, axisDepths: axisDepthsOf(axes) };
  return { room, frame, axes, colorBar: layOutColorBar(settings, limits.color, around, axisStyle) };
}

function barDepthsOf({ colorBar }: Parts): Sides {
  return colorBar ? { ...NO_MARGINS, [colorBar.axis.side]: colorBar.depth } : NO_MARGINS;
}

function columnOffsetOf(parts: Parts, { style }: PadPlan): number {
  const beside = Math.max(barDepthsOf(parts).right, parts.axes?.x.overhang[1] ?? 0);
  return Math.ceil(beside + style.fontSize * OUTER_GAP);
}

/** What only this pad needs comes out of its own slot, so that its neighbours keep their size. */
function extrasOf(parts: Parts, plan: PadPlan): Sides {
  const { pad, columnWidth } = plan;
  const extras = { ...barDepthsOf(parts) };
  if (columnWidth > 0) extras.right = columnOffsetOf(parts, plan) + columnWidth;
  for (const side of SIDES) extras[side] += Math.max(0, Math.round(pad.margins?.[side] ?? 0));
  return extras;
}

function settleParts(plan: PadPlan, { slot, bounds }: Offer): Parts {
  if (plan.pad.frame) return partsIn(partOf(bounds, plan.pad.frame), plan);
  const taken = { ...NO_MARGINS };
  for (let round = 0; ; round++) {
    const parts = partsIn(shrink(slot, taken), plan);
    const extras = extrasOf(parts, plan);
    if (round === MOST_ROUNDS || SIDES.every((side) => extras[side] <= taken[side])) return parts;
    for (const side of SIDES) taken[side] = Math.max(taken[side], extras[side]);
  }
}

/** How far the labels at the ends of the axes reach beyond the frame. */
function overhangsOf({ axes, colorBar }: Parts): Sides {
  const all = [axes?.x, axes?.y, colorBar?.axis].filter((axis) => axis !== undefined);
  const reach = (isLying: boolean, end: 0 | 1): number =>
    greatest(all.filter(({ side }) => isHorizontal(side) === isLying).map((a) => a.overhang[end]));
  return {
    left: reach(true, 0),
    right: reach(true, 1),
    bottom: reach(false, 0),
    top: reach(false, 1),
  };
}

function layOutIn(plan: PadPlan, offer: Offer): PadLayout {
  const { pad, style } = plan;
  const parts = settleParts(plan, offer);
  const { frame, room } = parts;
  const [depths, bar, overhangs] = [
    axisDepthsOf(parts.axes),
    barDepthsOf(parts),
    overhangsOf(parts),
  ];
  const [gap, titleGap, captionGap] = [OUTER_GAP, TITLE.gap, CAPTION.gap].map(
    (share) => share * style.fontSize,
  );
  const title = setHeading(pad.title, widthOf(room), restyled(style, pad.titleStyle, TITLE.size));
  const caption = setHeading(
    pad.caption,
    widthOf(room),
    restyled(style, pad.titleStyle, CAPTION.size),
  );
  const above = title.height > 0 ? title.height + titleGap : 0;
  const below = caption.height > 0 ? caption.height + captionGap : 0;
  const middle = centerOf(frame).x;
  const margins = {
    left: gap + Math.max(depths.left, overhangs.left),
    right: gap + (bar.right > 0 ? 0 : overhangs.right),
    top: gap + Math.max(above, overhangs.top),
    bottom: gap + Math.max(depths.bottom + below, overhangs.bottom),
  };
  return {
    ...plan,
    ...offer,
    ...parts,
    isBare: false,
    title: title.draw(middle, frame.top - bar.top - above),
    caption: caption.draw(middle, frame.bottom + depths.bottom + bar.bottom + captionGap),
    columnOffset: columnOffsetOf(parts, plan),
    margins: pad.frame ? NO_MARGINS : margins,
  };
}

/** A pad without flat axes has nothing to line up with its neighbours', and so needs none of their margins. */
export function layOutPad(plan: PadPlan, offer: Offer): PadLayout {
  const layout = layOutIn(plan, offer);
  if (layout.axes) return layout;
  const own = shrink(offer.bounds, layout.margins);
  const [left, right, bottom] = [
    Math.ceil(own.left),
    Math.floor(own.right),
    Math.floor(own.bottom),
  ];
  if (bottom <= offer.slot.top || right <= left) return layout;
  return layOutIn(plan, { ...offer, slot: { ...offer.slot, left, right, bottom } });
}

/** Only the data and its frame. */
export function layOutBarePad(plan: PadPlan, offer: Offer): PadLayout {
  const parts = { room: offer.slot, frame: frameIn(offer.slot, plan), title: [], caption: [] };
  return { ...plan, ...offer, ...parts, isBare: true, columnOffset: 0, margins: BARE_MARGINS };
}
