/** What is settled about a pad before it has a place. */
import type { Figure, Pad, Size } from '../../figure/figure';
import { clamp } from '../geometry';
import { limitsOf, type PadLimits } from '../pad-limits';
import { onBackground, restyled, type Style } from '../theme';

export interface PadPlan {
  /** The position in `Figure.pads`. */
  readonly index: number;
  readonly pad: Pad;
  readonly limits: PadLimits;
  readonly style: Style;
  /** Of the axes and the colour bar. */
  readonly axisStyle: Style;
  /** The size of the pad's cell, about. */
  readonly size: Size;
  /** Of the column of cards beside the frame, or 0. */
  readonly columnWidth: number;
  /** Below 1 if the cards must be smaller than usual to fit. */
  readonly cardScale: number;
}

/** Text grows with the pad's mean side, within bounds. */
const FONT = { least: 9, most: 15, base: 7.5, growth: 1 / 95 };
const SHARED_FONT = { least: 5, most: 72 };

export function fontSizeFor({ width, height }: Size): number {
  const side = Math.sqrt(width * height);
  return Math.round(clamp(FONT.base + side * FONT.growth, FONT.least, FONT.most));
}

export function cellSizeOf({ columns, rows }: Figure, { width, height }: Size): Size {
  return { width: width / columns, height: height / rows };
}

export function inSameCell(a: Pad, b: Pad): boolean {
  return a.column === b.column && a.row === b.row;
}

/** The position of the pad whose x axis a pad follows: its own, unless it is a strip. */
export function leaderOf({ pads }: Figure, index: number): number {
  const pad = pads[index];
  if (pad.strip === undefined || pad.inset) return index;
  const main = pads.findIndex((other) => inSameCell(pad, other) && !other.inset && !other.strip);
  return main < 0 ? index : main;
}

/** Of pads that share an x axis, only the lowest has its labels, and the caption. */
function withSharedAxis(figure: Figure, index: number): Pad {
  const { pads } = figure;
  const leader = leaderOf(figure, index);
  const last = pads.findLastIndex((_, at) => at !== leader && leaderOf(figure, at) === leader);
  const [pad, main] = [pads[index], pads[leader]];
  if (last < 0) return pad;
  const { min, max } = limitsOf(main).x;
  const x = index === leader ? main.x : { ...main.x, min, max };
  if (index === last) {
    return { ...pad, x: { ...x, label: main.x.label || pad.x.label }, caption: main.caption };
  }
  return { ...pad, x: { ...x, label: '', tickLabels: false }, caption: undefined };
}

function sizeOf({ inset }: Pad, cell: Size): Size {
  if (!inset) return cell;
  const { left, right, top, bottom } = inset;
  return {
    width: cell.width * Math.abs(right - left),
    height: cell.height * Math.abs(top - bottom),
  };
}

function axisStyleOf({ axes = {} }: Pad, { width, height }: Size, style: Style): Style {
  if (axes.fontShare === undefined) return restyled(style, axes);
  const wanted = axes.fontShare * Math.sqrt(width * height);
  return restyled({ ...style, fontSize: clamp(wanted, SHARED_FONT.least, SHARED_FONT.most) }, axes);
}

export function planPads(figure: Figure, whole: Size, figureStyle: Style): PadPlan[] {
  return figure.pads.map((_, index) => {
    const pad = withSharedAxis(figure, index);
    const size = sizeOf(pad, cellSizeOf(figure, whole));
    const theme = onBackground(figureStyle.theme, pad.background);
    const style = restyled(
      { ...figureStyle, theme, fontSize: fontSizeFor(size) },
      { font: pad.font },
    );
    const axisStyle = axisStyleOf(pad, size, style);
    return {
      index,
      pad,
      limits: limitsOf(pad),
      style,
      axisStyle,
      size,
      columnWidth: 0,
      cardScale: 1,
    };
  });
}
