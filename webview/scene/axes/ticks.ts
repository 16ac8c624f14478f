/** Chooses ticks whose labels do not collide. */
import type { TextRun } from '../marks';
import { textWidth } from '../text/measure';
import { typeset } from '../text/typeset';
import { linearTickSets } from './linear-ticks';
import { logTickSets } from './log-ticks';
import { Ruler, type Limits } from './ruler';
import type { TickSet } from './tick-set';

export type Direction = 'horizontal' | 'vertical';

export interface PlacedTick {
  readonly value: number;
  /** From the left or the bottom end of the axis. */
  readonly offset: number;
  readonly label: readonly TextRun[];
  /** The label's size along the axis. */
  readonly extent: number;
}

export interface Ticks {
  readonly major: readonly PlacedTick[];
  readonly minorOffsets: readonly number[];
  readonly note: readonly TextRun[];
}

/** Between neighbouring labels, in font sizes: what looks right, and the least that is legible. */
const EASY_GAP = { horizontal: 1.8, vertical: 1.1 };
const TIGHT_GAP = { horizontal: 0.6, vertical: 0.3 };
const MOST_STEPS = 9;
const MOST_TICKS = 12;
const LEAST_MINOR_SPACING = 4;
const LEAST_MEAN_MINOR_SPACING = 3;
/** Only the last of a decade's minor ticks are this close. */
const LEAST_LOG_MINOR_SPACING = 1.4;

function leastGap(ticks: readonly PlacedTick[]): number {
  const gaps = ticks.slice(1).map((tick, index) => {
    const previous = ticks[index];
    return Math.abs(tick.offset - previous.offset) - (tick.extent + previous.extent) / 2;
  });
  return Math.min(...gaps);
}

function minorOffsetsOf(set: TickSet, ruler: Ruler): number[] {
  const least = ruler.limits.scale === 'log' ? LEAST_LOG_MINOR_SPACING : LEAST_MINOR_SPACING;
  const choices = set.minorChoices.map((values) => values.map((value) => ruler.position(value)));
  const majorOffsets = set.major.map(({ value }) => ruler.position(value));
  function isSpacious(offsets: number[]): boolean {
    const all = [...offsets, ...majorOffsets].sort((a, b) => a - b);
    const isSparse =
      all.length < 2 ||
      (all[all.length - 1] - all[0]) / (all.length - 1) >= LEAST_MEAN_MINOR_SPACING;
    return isSparse && all.every((offset, at) => at === 0 || offset - all[at - 1] >= least);
  }
  return choices.find(isSpacious) ?? [];
}

export function chooseTicks(
  limits: Limits,
  length: number,
  direction: Direction,
  fontSize: number,
): Ticks {
  const ruler = new Ruler(limits, 0, length);
  const sets = (limits.scale === 'log' ? logTickSets : linearTickSets)(limits, MOST_STEPS)
    .filter(({ major }) => major.length > 0 && major.length <= MOST_TICKS)
    .map((set) => {
      const major = set.major.map(({ value, label: phrase }) => {
        const label = typeset(phrase, fontSize);
        const extent = direction === 'horizontal' ? textWidth(label) : fontSize;
        return { value, offset: ruler.position(value), label, extent };
      });
      return { set, major, gap: leastGap(major) / fontSize };
    });
  const legible = sets.filter(({ gap }) => gap >= TIGHT_GAP[direction]);
  // A scale cannot be read from one label and hardly from two, so crowding is the lesser evil.
  const chosen =
    legible.find(({ major, gap }) => major.length >= 3 && gap >= EASY_GAP[direction]) ??
    legible.findLast(({ major }) => major.length >= 3) ??
    legible.at(0);
  if (!chosen) return { major: [], minorOffsets: [], note: [] };
  return {
    major: chosen.major,
    minorOffsets: minorOffsetsOf(chosen.set, ruler),
    note: typeset(chosen.set.note, fontSize),
  };
}
