/** Draws one side of a frame: ticks, their labels and the name of the axis. */
import type { Side } from '../../figure/figure';
import type { Point, Rectangle } from '../geometry';
import type { Mark, Path, PathMark, TextMark } from '../marks';
import { linePath } from '../paths';
import { HALO } from '../text/labels';
import { ASCENT, DIGIT_HEIGHT, textWidth } from '../text/measure';
import { faintInk, type Style } from '../theme';
import { isHorizontal, NAME_SIZE, type Axis } from './axis';
import { SLANT_DEGREES } from './given-ticks';

const GRID_STRENGTH = 0.14;
const OPPOSITE = { left: 'right', right: 'left', bottom: 'top', top: 'bottom' } as const;
const LABEL_ANCHORS = { bottom: 'middle', top: 'middle', left: 'end', right: 'start' } as const;
/** From a label's place down to its baseline, in font sizes. */
const LABEL_DROPS = { bottom: ASCENT, top: 0, left: DIGIT_HEIGHT / 2, right: DIGIT_HEIGHT / 2 };

/** The place at `offset` along a side and `depth` outside it. */
export function placeOn(frame: Rectangle, side: Side, offset: number, depth: number): Point {
  switch (side) {
    case 'bottom':
      return { x: frame.left + offset, y: frame.bottom + depth };
    case 'top':
      return { x: frame.left + offset, y: frame.top - depth };
    case 'left':
      return { x: frame.left - depth, y: frame.bottom - offset };
    case 'right':
      return { x: frame.right + depth, y: frame.bottom - offset };
  }
}

function tickPath({ ticks, side, look }: Axis, frame: Rectangle): Path {
  const strokes = [
    ...ticks.major.map(({ offset }) => [offset, 1]),
    ...ticks.minorOffsets.map((offset) => [offset, look.minorShare]),
  ].filter(([, share]) => share * (look.inward + look.outward) > 0);
  return (look.mirrored ? [side, OPPOSITE[side]] : [side]).flatMap((edge) =>
    strokes.flatMap(([offset, share]) => {
      const from = placeOn(frame, edge, offset, edge === side ? look.outward * share : 0);
      const to = placeOn(frame, edge, offset, -look.inward * share);
      return linePath(from.x, from.y, to.x, to.y);
    }),
  );
}

function tickLabels({ ticks, side, labelDepth }: Axis, frame: Rectangle, style: Style): TextMark[] {
  const { fontSize, theme } = style;
  return ticks.major.map(({ offset, label }): TextMark => {
    const { x, y } = placeOn(frame, side, offset, labelDepth);
    const text = { kind: 'text', runs: label, color: theme.ink } as const;
    if (!ticks.isSlanted) {
      return { ...text, x, y: y + fontSize * LABEL_DROPS[side], anchor: LABEL_ANCHORS[side] };
    }
    const shift = (fontSize * DIGIT_HEIGHT) / 2;
    return { ...text, x: x + shift, y: y + 1.5 * shift, anchor: 'end', angle: -SLANT_DEGREES };
  });
}

/** The name in the middle, or as near to it as the note at the far end allows. */
function nameAndNote(axis: Axis, frame: Rectangle, style: Style): TextMark[] {
  const { side, length, settings, ticks, nameDepth } = axis;
  const { fontSize, theme, typesetter } = style;
  const size = fontSize * NAME_SIZE;
  const noteWidth = textWidth(ticks.note);
  const reserved = noteWidth === 0 ? 0 : noteWidth + fontSize;
  const wanted = Math.min(axis.room, textWidth(typesetter.runs(settings.label, size)) + reserved);
  const row = Math.max(length, wanted, noteWidth);
  const end = (length + row) / 2;
  const name = typesetter.fitted(settings.label, size, row - reserved);
  const middle = Math.min(length / 2, end - reserved - textWidth(name) / 2);
  const common = { kind: 'text', color: theme.ink, angle: isHorizontal(side) ? 0 : -90 } as const;
  return [
    { ...common, runs: name, anchor: 'middle', ...placeOn(frame, side, middle, nameDepth) },
    { ...common, runs: ticks.note, anchor: 'end', ...placeOn(frame, side, end, nameDepth) },
  ];
}

export function drawRules(path: Path, width: number, { theme }: Style): PathMark {
  return { kind: 'path', path, stroke: { color: theme.ink, width }, rectilinear: true };
}

function drawTicksWith(
  texts: readonly TextMark[],
  axis: Axis,
  frame: Rectangle,
  style: Style,
): Mark[] {
  const ticks = drawRules(tickPath(axis, frame), axis.look.width, style);
  return [ticks, ...texts.filter(({ runs }) => runs.length > 0)];
}

export function drawAxis(axis: Axis, frame: Rectangle, style: Style): Mark[] {
  const texts = [...tickLabels(axis, frame, style), ...nameAndNote(axis, frame, style)];
  return drawTicksWith(texts, axis, frame, style);
}

/** Without its name, and with labels that stay legible among the data. It is a side of `quadrant`. */
export function drawCenteredAxis(axis: Axis, quadrant: Rectangle, style: Style): Mark[] {
  const halo = { ...HALO, color: style.theme.background };
  const labels = tickLabels(axis, quadrant, style).map((label) => ({ ...label, halo }));
  return drawTicksWith(labels, axis, quadrant, style);
}

export function drawGridLines({ side, ticks }: Axis, frame: Rectangle, { theme }: Style): Mark {
  const path = ticks.major.flatMap(({ offset }) => {
    const from = placeOn(frame, side, offset, 0);
    const to = placeOn(frame, OPPOSITE[side], offset, 0);
    return linePath(from.x, from.y, to.x, to.y);
  });
  const stroke = { color: faintInk(theme, GRID_STRENGTH), width: 1 };
  return { kind: 'path', path, stroke, rectilinear: true };
}
