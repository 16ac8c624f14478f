/** Puts the marks of one pad together. */
import { drawGridLines } from './axes/axis-marks';
import { drawColorBar } from './axes/color-bar';
import { drawAxes, drawFrame } from './axes/frame';
import type { PlacedCard } from './cards/placement';
import type { PadLayout } from './layout/pad';
import { group, type GroupMark, type Mark } from './marks';
import type { PadContent } from './pad-content';
import { rectanglePath } from './paths';

/** An inset hides what lies beneath it. */
function drawBackground({ pad, bounds, style }: PadLayout): Mark[] {
  if (pad.background === undefined && !pad.inset) return [];
  const fill = { color: style.theme.background };
  return [{ kind: 'path', path: rectanglePath(bounds), fill, rectilinear: true }];
}

function drawFlatPad({ pad, frame, axes, axisStyle }: PadLayout, content: PadContent): Mark[] {
  const framed = [
    { ...group('data', content.marks), clip: frame },
    drawFrame(pad.axes ?? {}, content.viewport, axisStyle),
  ];
  if (!axes) return framed;
  const lines = [axes.x, axes.y].map((axis) => drawGridLines(axis, frame, axisStyle));
  return [
    ...(pad.grid ? [group('grid', lines)] : []),
    ...framed,
    ...drawAxes(pad, axes.x, axes.y, content.viewport, axisStyle),
  ];
}

export function drawPad(
  layout: PadLayout,
  content: PadContent,
  cards: readonly PlacedCard[],
): GroupMark {
  const { colorBar, axisStyle } = layout;
  const extras = [
    group('color-bar', colorBar ? drawColorBar(colorBar, content.colors, axisStyle) : []),
    group('title', layout.title),
    group('caption', layout.caption),
    ...cards.map(({ card, area }) => group(card.role, card.draw(area))),
  ];
  return group('pad', [
    ...drawBackground(layout),
    ...(layout.limits.z ? content.marks : drawFlatPad(layout, content)),
    ...extras.filter(({ marks }) => marks.length > 0),
  ]);
}
