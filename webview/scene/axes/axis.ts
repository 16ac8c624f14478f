/** One side of a frame: ticks, their labels and the name of the axis. */
import { greatest, type Point, type Rectangle } from '../geometry';
import type { Mark, Path, TextMark } from '../marks';
import { linePath, rectanglePath } from '../paths';
import { ASCENT, DESCENT, DIGIT_HEIGHT, textWidth } from '../text/measure';
import { fitted, typeset } from '../text/typeset';
import { faintInk, type Style } from '../theme';
import type { Limits } from './ruler';
import { chooseTicks, type Ticks } from './ticks';

type Side = 'left' | 'right' | 'top' | 'bottom';

export interface AxisRequest {
  readonly side: Exclude<Side, 'top'>;
  readonly limits: Limits;
  readonly label: string;
  readonly length: number;
  /** How long the name may be, which is more than `length` beside a narrow image. */
  readonly room: number;
  /** Ticks point inwards from both sides of a frame, unless colours would hide them there. */
  readonly ticksOutside: boolean;
}

export interface Axis extends AxisRequest {
  readonly ticks: Ticks;
  /** Distances from the frame to the tick labels, to the name, and to the end of it all. */
  readonly labelDepth: number;
  readonly nameDepth: number;
  readonly depth: number;
  /** How far labels reach beyond the left or bottom end, and beyond the other. */
  readonly overhang: readonly [number, number];
}

/** In font sizes. */
const INNER_TICK = 0.62;
const OUTER_TICK = 0.4;
const LABEL_GAP = 0.4;
const NAME_GAP = 0.45;
const NAME_SIZE = 1.1;

const GRID_STRENGTH = 0.14;
const OPPOSITE = { left: 'right', right: 'left', bottom: 'top' } as const;

export function layOutAxis(request: AxisRequest, { fontSize }: Style): Axis {
  const { side, limits, length } = request;
  const isHorizontal = side === 'bottom';
  const ticks = chooseTicks(limits, length, isHorizontal ? 'horizontal' : 'vertical', fontSize);
  const labelDepth = fontSize * (LABEL_GAP + (request.ticksOutside ? OUTER_TICK : 0));
  const labelSize = isHorizontal
    ? fontSize * (ASCENT + DESCENT / 2)
    : greatest(ticks.major.map(({ label }) => textWidth(label)));
  const nameDepth = labelDepth + labelSize + fontSize * NAME_GAP;
  const hasName = request.label.trim() !== '' || ticks.note.length > 0;
  const noteOverhang = Math.max(0, (textWidth(ticks.note) - length) / 2);
  return {
    ...request,
    ticks,
    labelDepth,
    nameDepth,
    depth: hasName ? nameDepth + fontSize * NAME_SIZE * (ASCENT + DESCENT) : labelDepth + labelSize,
    overhang: [
      greatest([noteOverhang, ...ticks.major.map(({ offset, extent }) => extent / 2 - offset)]),
      greatest([
        noteOverhang,
        ...ticks.major.map(({ offset, extent }) => offset + extent / 2 - length),
      ]),
    ],
  };
}

/** The place at `offset` along a side and `depth` outside it. */
function placeOn(frame: Rectangle, side: Side, offset: number, depth: number): Point {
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

function tickPath({ ticks, side, ticksOutside }: Axis, frame: Rectangle, fontSize: number): Path {
  const reach = Math.round(fontSize * (ticksOutside ? OUTER_TICK : -INNER_TICK));
  const strokes = [
    ...ticks.major.map(({ offset }) => [offset, reach]),
    ...ticks.minorOffsets.map((offset) => [offset, reach / 2]),
  ];
  return (ticksOutside ? [side] : [side, OPPOSITE[side]]).flatMap((edge) =>
    strokes.flatMap(([offset, depth]) => {
      const [from, to] = [placeOn(frame, edge, offset, 0), placeOn(frame, edge, offset, depth)];
      return linePath(from.x, from.y, to.x, to.y);
    }),
  );
}

function tickLabels(axis: Axis, frame: Rectangle, { fontSize, theme }: Style): TextMark[] {
  const anchor = ({ bottom: 'middle', left: 'end', right: 'start' } as const)[axis.side];
  const drop = fontSize * (axis.side === 'bottom' ? ASCENT : DIGIT_HEIGHT / 2);
  return axis.ticks.major.map(({ offset, label }) => {
    const { x, y } = placeOn(frame, axis.side, offset, axis.labelDepth);
    return { kind: 'text', runs: label, x, y: y + drop, anchor, color: theme.ink };
  });
}

/** The name in the middle, or as near to it as the note at the far end allows. */
function nameAndNote(axis: Axis, frame: Rectangle, { fontSize, theme }: Style): TextMark[] {
  const { side, length, label, ticks } = axis;
  const size = fontSize * NAME_SIZE;
  const noteWidth = textWidth(ticks.note);
  const reserved = noteWidth === 0 ? 0 : noteWidth + fontSize;
  const wanted = Math.min(axis.room, textWidth(typeset(label, size)) + reserved);
  const row = Math.max(length, wanted, noteWidth);
  const end = (length + row) / 2;
  const name = fitted(label, size, row - reserved);
  const middle = Math.min(length / 2, end - reserved - textWidth(name) / 2);
  const depth = axis.nameDepth + size * (side === 'left' ? DESCENT : ASCENT);
  const common = { kind: 'text', color: theme.ink, angle: side === 'bottom' ? 0 : -90 } as const;
  const marks: TextMark[] = [
    { ...common, runs: name, anchor: 'middle', ...placeOn(frame, side, middle, depth) },
    { ...common, runs: ticks.note, anchor: 'end', ...placeOn(frame, side, end, depth) },
  ];
  return marks.filter(({ runs }) => runs.length > 0);
}

export function drawFrame(frame: Rectangle, { theme }: Style): Mark {
  const stroke = { color: theme.ink, width: 1 };
  return { kind: 'path', path: rectanglePath(frame), stroke, rectilinear: true };
}

export function drawAxis(axis: Axis, frame: Rectangle, style: Style): Mark[] {
  const path = tickPath(axis, frame, style.fontSize);
  return [
    { kind: 'path', path, stroke: { color: style.theme.ink, width: 1 }, rectilinear: true },
    ...tickLabels(axis, frame, style),
    ...nameAndNote(axis, frame, style),
  ];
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
