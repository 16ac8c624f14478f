/** Puts the marks of one pad together. */
import { drawAxis, drawFrame, drawGridLines } from './axes/axis';
import { drawColorBar } from './axes/color-bar';
import { placeInColumn, placeInside, type PlacedCard } from './cards/placement';
import { centerOf, heightOf, rectangleAt, widthOf } from './geometry';
import type { GroupMark, Mark, TextMark } from './marks';
import type { PadContent } from './pad-content';
import { CAPTION, TITLE, type PadLayout } from './pad-layout';
import { ASCENT } from './text/measure';
import { fitted } from './text/typeset';
import type { Style } from './theme';

function group(role: string, marks: readonly Mark[]): GroupMark {
  return { kind: 'group', role, marks };
}

function placeCards(layout: PadLayout, content: PadContent): PlacedCard[] {
  const { frame, slot, columnOffset, columnWidth } = layout;
  if (content.cards.length === 0) return [];
  if (columnWidth === 0) return placeInside(content.cards, content.coverage());
  const column = rectangleAt(frame.right + columnOffset, slot.top, columnWidth, heightOf(slot));
  return placeInColumn(content.cards, column);
}

/** The title and the caption, centred on the frame. */
function headings(
  { pad, frame, slot }: PadLayout,
  axisDepth: number,
  { fontSize, theme }: Style,
): Mark[] {
  function line(role: string, text: string | undefined, size: number, y: number): Mark[] {
    const runs = fitted(text ?? '', fontSize * size, widthOf(slot));
    const mark: TextMark = {
      kind: 'text',
      runs,
      x: centerOf(frame).x,
      y,
      anchor: 'middle',
      color: theme.ink,
    };
    return runs.length > 0 ? [group(role, [mark])] : [];
  }
  const captionDrop = axisDepth + fontSize * (CAPTION.gap + CAPTION.size * ASCENT);
  return [
    ...line('title', pad.title, TITLE.size, frame.top - fontSize * TITLE.gap),
    ...line('caption', pad.caption, CAPTION.size, frame.bottom + captionDrop),
  ];
}

export function drawPad(layout: PadLayout, content: PadContent, style: Style): GroupMark {
  const { pad, frame, axes } = layout;
  const data = { ...group('data', content.marks), clip: frame };
  if (!axes) return group('pad', [data, drawFrame(frame, style)]);
  const { x, y, color } = axes;
  return group('pad', [
    ...(pad.grid
      ? [
          group(
            'grid',
            [x, y].map((axis) => drawGridLines(axis, frame, style)),
          ),
        ]
      : []),
    data,
    drawFrame(frame, style),
    group('x-axis', drawAxis(x, frame, style)),
    group('y-axis', drawAxis(y, frame, style)),
    ...(color ? [group('color-bar', drawColorBar(content.colors, color, frame, style))] : []),
    ...headings(layout, x.depth, style),
    ...placeCards(layout, content).map(({ card, area }) => group(card.role, card.draw(area))),
  ]);
}
