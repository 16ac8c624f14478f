/** Turns a figure into a scene: marks at their places, ready for any painter. */
import type { Figure, Pad, Size } from '../figure/figure';
import { withHeadroom } from './axes/span';
import { NO_CARD_SPACE, spaceFor } from './cards/placement';
import { describePad } from './describe';
import { clamp, rectangleAt, type Rectangle } from './geometry';
import { layOutGrid, type GridCell } from './grid-layout';
import { kindOf } from './layers';
import type { Viewport } from './layers/kind';
import type { Mark, Scene } from './marks';
import { drawPad } from './pad';
import { drawContent, type PadContent } from './pad-content';
import type { PadPlan } from './pad-layout';
import { limitsOf, type PadLimits } from './pad-limits';
import { fitted, printable } from './text/typeset';
import type { Style, Theme } from './theme';

export interface PadScene {
  readonly pad: Pad;
  readonly limits: PadLimits;
  readonly viewport: Viewport;
  /** All of the pad's marks lie inside. */
  readonly bounds: Rectangle;
  readonly mark: Mark;
}

export interface FigureScene extends Scene {
  /** The band above the pads. */
  readonly heading: { readonly marks: readonly Mark[]; readonly height: number };
  /** In the order of `Figure.pads`. */
  readonly pads: readonly PadScene[];
}

interface FilledCell extends GridCell {
  readonly content: PadContent;
}

/** Text grows with the pad's mean side, within bounds. */
const FONT = { least: 9, most: 15, base: 7.5, growth: 1 / 95 };
/** In font sizes. */
const HEADING = { size: 1.4, baseline: 1.9, height: 2.3 };
/** A figure of less height than this many headings has no room for one. */
const LEAST_HEIGHT_FOR_HEADING = 4;

function fontSizeFor({ columns, rows }: Figure, { width, height }: Size): number {
  const side = Math.sqrt((width / columns) * (height / rows));
  return Math.round(clamp(FONT.base + side * FONT.growth, FONT.least, FONT.most));
}

function drawHeading(title: string, { width, height }: Size, { fontSize, theme }: Style): Mark[] {
  const runs = fitted(title, fontSize * HEADING.size, width - 2 * fontSize);
  if (runs.length === 0 || height < fontSize * HEADING.height * LEAST_HEIGHT_FOR_HEADING) return [];
  const y = fontSize * HEADING.baseline;
  return [{ kind: 'text', runs, x: width / 2, y, anchor: 'middle', color: theme.ink }];
}

function canSqueeze({ pad, limits }: PadPlan): boolean {
  const endsAtEdge = pad.layers.some((layer) => kindOf(layer).isArea);
  return pad.y.max === undefined && !limits.y.reversed && !pad.equalScales && !endsAtEdge;
}

/** A new plan, if the pad's cards would otherwise hide data. */
function makeRoomForCards({ layout, content }: FilledCell): PadPlan | undefined {
  const { dataShare, columnWidth } =
    content.cards.length === 0
      ? NO_CARD_SPACE
      : spaceFor(content.cards, content.coverage(), canSqueeze(layout), layout.slot);
  if (dataShare === 1 && columnWidth === 0) return undefined;
  const { pad, limits } = layout;
  return { pad, limits: { ...limits, y: withHeadroom(limits.y, dataShare) }, columnWidth };
}

function fillGrid(figure: Figure, area: Rectangle, style: Style): FilledCell[] {
  function fill(plans: readonly PadPlan[]): FilledCell[] {
    const cells = layOutGrid(plans, figure, area, style);
    return cells.map((cell) => ({ ...cell, content: drawContent(cell.layout, style) }));
  }
  const plans = figure.pads.map((pad) => ({ pad, limits: limitsOf(pad), columnWidth: 0 }));
  const cells = fill(plans);
  const revised = cells.map(makeRoomForCards);
  if (revised.every((plan) => plan === undefined)) return cells;
  return fill(revised.map((plan, index) => plan ?? plans[index]));
}

export function buildScene(
  figure: Figure,
  size: Size,
  theme: Theme,
  pixelRatio: number,
): FigureScene {
  const style = { theme, pixelRatio, fontSize: fontSizeFor(figure, size) };
  const heading = drawHeading(figure.title ?? '', size, style);
  const top = heading.length > 0 ? Math.round(style.fontSize * HEADING.height) : 0;
  const cells = fillGrid(figure, rectangleAt(0, top, size.width, size.height - top), style);
  const pads = cells.map(({ layout, bounds, content }) => ({
    pad: layout.pad,
    limits: layout.limits,
    viewport: content.viewport,
    bounds,
    mark: drawPad(layout, content, style),
  }));
  return {
    size,
    background: theme.background,
    description: figure.title ? printable(figure.title) : figure.pads.map(describePad).join('; '),
    marks: [...heading, ...pads.map(({ mark }) => mark)],
    heading: { marks: heading, height: top },
    pads,
  };
}
