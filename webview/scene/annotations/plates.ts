/** Text and pictures, with the background and the border around them. */
import type { Anchor, PictureAnnotation, Sides, TextAnnotation } from '../../figure/annotations';
import type { Size } from '../../figure/figure';
import {
  boundsOf,
  cornersOf,
  greatest,
  heightOf,
  NO_MARGINS,
  rectangleAt,
  shrink,
  turned,
  widthOf,
  type Point,
  type Rectangle,
} from '../geometry';
import type { Mark, TextMark, TextRun } from '../marks';
import { polygonPath } from '../paths';
import { ANCHOR_SHARES, ascentOf, descentOf, textWidth } from '../text/measure';
import { linesOf } from '../text/typeset';
import { onBackground, restyled, themedColor, type Style, type Theme } from '../theme';
import { decodePng } from './png-pixels';

export interface Plate {
  readonly marks: readonly Mark[];
  readonly area: Rectangle;
}

/** In font sizes. */
const PADDING = 0.35;
const LEADING = 0.15;
const TAB_WIDTH = 8;
const NO_BREAK_SPACE = '\u00a0';
const JUSTIFICATIONS = { left: 'start', center: 'middle', right: 'end' } as const;

function shareOf(anchor: Anchor, low: string, high: string): number {
  if (anchor === 'center') return 0.5;
  if (anchor.includes(low)) return 0;
  return anchor.includes(high) ? 1 : 0.5;
}

function anchored(content: Size, padding: Sides, at: Point, anchor: Anchor = 'sw'): Rectangle {
  const width = Math.max(1, content.width + padding.left + padding.right);
  const height = Math.max(1, content.height + padding.top + padding.bottom);
  const left = at.x - width * shareOf(anchor, 'w', 'e');
  return rectangleAt(left, at.y - height * shareOf(anchor, 'n', 's'), width, height);
}

function framed(
  { background, border }: TextAnnotation | PictureAnnotation,
  corners: readonly Point[],
  content: readonly Mark[],
  theme: Theme,
): Plate {
  const rectilinear = corners[0].x === corners[1].x || corners[0].y === corners[1].y;
  const outline = { kind: 'path', path: polygonPath(corners), rectilinear } as const;
  const behind = background && {
    ...outline,
    fill: { color: onBackground(theme, background).background },
  };
  const around = border && { ...outline, stroke: { color: themedColor(border, theme), width: 1 } };
  return {
    marks: [...(behind ? [behind] : []), ...content, ...(around ? [around] : [])],
    area: boundsOf(corners),
  };
}

/** Spaces that indent or line up text are kept. */
function withFixedSpaces(line: string): string {
  if (line.includes('$')) return line.trim();
  const padded = (cell: string): string =>
    cell.padEnd((Math.floor(cell.length / TAB_WIDTH) + 1) * TAB_WIDTH);
  return line
    .trimEnd()
    .replace(/([^\t]*)\t/g, (_, cell: string) => padded(cell))
    .replace(/^ +| {2,}/g, ({ length }) => NO_BREAK_SPACE.repeat(length));
}

function setLines(
  { text, latex }: TextAnnotation,
  { typesetter }: Style,
  size: number,
): TextRun[][] {
  const whole = latex ? typesetter.formula(text, size) : undefined;
  if (whole) return [[whole]];
  return linesOf(latex ? text.trim() : text).map((line) =>
    typesetter.runs([withFixedSpaces(line)], size),
  );
}

function textPlate(note: TextAnnotation, at: Point, style: Style, size: number): Plate {
  const { ink } = restyled(
    { ...style, theme: onBackground(style.theme, note.background) },
    note,
  ).theme;
  const lines = setLines(note, style, size);
  const heights = lines.map(
    (runs) => ascentOf(runs, size) + descentOf(runs, size) + size * LEADING,
  );
  const height = heights.reduce((sum, one) => sum + one, -size * LEADING);
  const gap = (note.background ?? note.border) ? size * PADDING : 0;
  const padding = { left: gap, right: gap, top: gap, bottom: gap, ...note.padding };
  const area = anchored(
    { width: greatest(lines.map(textWidth)), height },
    padding,
    at,
    note.anchor,
  );
  const inner = shrink(area, padding);
  const anchor = JUSTIFICATIONS[note.justify ?? 'left'];
  const angle = -(note.angle ?? 0);
  const x = inner.left + widthOf(inner) * ANCHOR_SHARES[anchor];
  let top = inner.top;
  const texts = lines.map((runs, line): TextMark => {
    const place = turned({ x, y: top + ascentOf(runs, size) }, at, angle);
    top += heights[line];
    return { kind: 'text', runs, ...place, anchor, angle, color: ink };
  });
  const corners = cornersOf(area).map((corner) => turned(corner, at, angle));
  return framed(
    note,
    corners,
    texts.filter(({ runs }) => runs.length > 0),
    style.theme,
  );
}

/** `room` is the size that the text must not exceed. */
export function drawText(note: TextAnnotation, at: Point, room: Size, padStyle: Style): Plate {
  const style = restyled(padStyle, { font: note.font });
  const plate = textPlate(note, at, style, style.fontSize);
  const fit = Math.min(room.width / widthOf(plate.area), room.height / heightOf(plate.area));
  return fit >= 1 ? plate : textPlate(note, at, style, style.fontSize * fit);
}

export function drawPicture(picture: PictureAnnotation, at: Point, { theme }: Style): Plate {
  const padding = { ...NO_MARGINS, ...picture.padding };
  const area = anchored(picture.size, padding, at, picture.anchor);
  const raster: Mark = {
    kind: 'raster',
    ...decodePng(picture.png),
    area: shrink(area, padding),
    smooth: true,
  };
  const cropped: Mark = { kind: 'group', role: 'picture', clip: area, marks: [raster] };
  return framed(picture, cornersOf(area), [cropped], theme);
}
