/** The room that one side of a frame needs for its ticks, their labels and its name. */
import type { FigureAxis, Side } from '../../figure/figure';
import { greatest, radians } from '../geometry';
import { ASCENT, ascentOf, DESCENT, descentOf, textWidth } from '../text/measure';
import type { Style } from '../theme';
import { categoryTicks, SLANT_DEGREES } from './given-ticks';
import type { Limits } from './ruler';
import type { TickLook } from './tick-look';
import type { Ticks } from './tick-set';
import { chooseTicks } from './ticks';

export interface AxisRequest {
  readonly side: Side;
  readonly limits: Limits;
  readonly settings: FigureAxis;
  readonly look: TickLook;
  readonly length: number;
  /** How long the name may be, which is more than `length` beside a narrow image. */
  readonly room: number;
  /** How long the name of a category may be. */
  readonly breadth: number;
}

export interface Axis extends AxisRequest {
  readonly ticks: Ticks;
  /** Distances from the frame to the tick labels, to the name's baseline, and to the end of it all. */
  readonly labelDepth: number;
  readonly nameDepth: number;
  readonly depth: number;
  /** How far labels reach beyond the left or bottom end, and beyond the other. */
  readonly overhang: readonly [number, number];
}

/** In font sizes. */
const LABEL_GAP = 0.4;
export const NAME_GAP = 0.45;
export const NAME_SIZE = 1.1;

const SLANT = Math.sin(radians(SLANT_DEGREES));

export function isHorizontal(side: Side): boolean {
  return side === 'bottom' || side === 'top';
}

function ticksOf({ side, limits, settings, length, breadth }: AxisRequest, style: Style): Ticks {
  const direction = isHorizontal(side) ? 'horizontal' : 'vertical';
  const ticks = settings.categories
    ? categoryTicks(settings.categories, limits, { length, breadth, direction }, style)
    : chooseTicks(limits, length, direction, style, settings);
  if (settings.tickLabels !== false) return ticks;
  const major = ticks.major.map((tick) => ({ ...tick, label: [], extent: 0 }));
  return { major, minorOffsets: ticks.minorOffsets, note: [] };
}

/** Across the axis. */
function sizeOfLabels({ major, isSlanted }: Ticks, side: Side, fontSize: number): number {
  const widest = greatest(major.map(({ label }) => textWidth(label)));
  if (!isHorizontal(side) || widest === 0) return widest;
  return isSlanted ? (widest + fontSize) * SLANT : fontSize * (ASCENT + DESCENT / 2);
}

function overhangOf({ major, note, isSlanted }: Ticks, length: number): Axis['overhang'] {
  const ofNote = (textWidth(note) - length) / 2;
  const before = major.map(
    ({ offset, extent, label }) => extent / 2 + (isSlanted ? textWidth(label) * SLANT : 0) - offset,
  );
  const after = major.map(({ offset, extent }) => offset + extent / 2 - length);
  return [greatest([ofNote, ...before]), greatest([ofNote, ...after])];
}

export function layOutAxis(request: AxisRequest, style: Style): Axis {
  const { side, look, settings, length } = request;
  const { fontSize, typesetter } = style;
  const ticks = ticksOf(request, style);
  const labelSize = sizeOfLabels(ticks, side, fontSize);
  const labelDepth = look.outward + (labelSize > 0 ? fontSize * LABEL_GAP : 0);
  const nameSize = fontSize * NAME_SIZE;
  const name = [...typesetter.runs(settings.label, nameSize), ...ticks.note];
  const [ascent, descent] = [ascentOf(name, nameSize), descentOf(name, nameSize)];
  const nameStart = labelDepth + labelSize + fontSize * NAME_GAP;
  return {
    ...request,
    ticks,
    labelDepth,
    nameDepth: nameStart + (side === 'left' || side === 'top' ? descent : ascent),
    depth: name.length > 0 ? nameStart + ascent + descent : labelDepth + labelSize,
    overhang: overhangOf(ticks, length),
  };
}
