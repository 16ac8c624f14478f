/** Chooses ticks whose labels do not collide. */
import type { FigureAxis } from '../../figure/figure';
import { clamp } from '../geometry';
import { textWidth } from '../text/measure';
import type { Style } from '../theme';
import { givenTickSets } from './given-ticks';
import { linearTickSets } from './linear-ticks';
import { logTickSets } from './log-ticks';
import { Ruler, type Limits } from './ruler';
import type { Direction, PlacedTick, TickSet, Ticks } from './tick-set';
import { timeTickSets } from './time-ticks';

type Hints = Pick<FigureAxis, 'time' | 'tickValues' | 'tickCount'>;

/** Between neighbouring labels, in font sizes: what looks right, and the least that is legible. */
const EASY_GAP = { horizontal: 1.8, vertical: 1.1 };
const TIGHT_GAP = { horizontal: 0.6, vertical: 0.3 };
const MOST_STEPS = 9;
const MOST_TICKS = 12;
const MOST_WANTED_TICKS = 60;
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

function tickSetsOf(limits: Limits, { time, tickValues, tickCount }: Hints): TickSet[] {
  if (tickValues) return givenTickSets(limits, tickValues);
  const wanted = tickCount === undefined ? undefined : 2 * clamp(tickCount, 1, MOST_WANTED_TICKS);
  const ofEvenScale = time ? timeTickSets : linearTickSets;
  const sets = (limits.scale === 'log' ? logTickSets : ofEvenScale)(limits, wanted ?? MOST_STEPS);
  return sets.filter(({ major }) => major.length > 0 && major.length <= (wanted ?? MOST_TICKS));
}

export function chooseTicks(
  limits: Limits,
  length: number,
  direction: Direction,
  { fontSize, typesetter }: Style,
  hints: Hints = {},
): Ticks {
  const ruler = new Ruler(limits, 0, length);
  const sets = tickSetsOf(limits, hints).map((set) => {
    const major = set.major.map(({ value, label: phrase }) => {
      const label = typesetter.runs(phrase, fontSize);
      const extent = direction === 'horizontal' ? textWidth(label) : fontSize;
      return { value, offset: ruler.position(value), label, extent };
    });
    return { set, major, gap: leastGap(major) / fontSize };
  });
  const legible = sets.filter(({ gap }) => gap >= TIGHT_GAP[direction]);
  const { tickCount } = hints;
  const miss = ({ major }: { major: PlacedTick[] }): number =>
    Math.abs(major.length - (tickCount ?? 0));
  // A scale cannot be read from one label and hardly from two, so crowding is the lesser evil.
  const chosen =
    (tickCount === undefined ? undefined : legible.toSorted((a, b) => miss(a) - miss(b)).at(0)) ??
    legible.find(({ major, gap }) => major.length >= 3 && gap >= EASY_GAP[direction]) ??
    legible.findLast(({ major }) => major.length >= 3) ??
    legible.at(0);
  if (!chosen) return { major: [], minorOffsets: [], note: [] };
  return {
    major: chosen.major,
    minorOffsets: minorOffsetsOf(chosen.set, ruler),
    note: typesetter.runs(chosen.set.note, fontSize),
  };
}
