/** Ticks at places that the figure names: categories, or values such as bin edges. */
import { greatest } from '../geometry';
import { LINE_HEIGHT, textWidth } from '../text/measure';
import { numberPhrase, rounded } from '../text/numbers';
import type { Style } from '../theme';
import { Ruler, type Limits } from './ruler';
import type { Direction, TickSet, Ticks } from './tick-set';

export const SLANT_DEGREES = 45;
/** In font sizes. */
const GAP = 0.5;
const LABEL_DIGITS = 5;
const MOST_DIGITS = 15;
const MOST_MINOR_TICKS = 500;

function everyNth<Item>(items: readonly Item[], stride: number): Item[] {
  return items.filter((_, index) => index % stride === 0);
}

/** All the values in view, then ever fewer. */
export function givenTickSets({ min, max }: Limits, all: readonly number[]): TickSet[] {
  const values = all.filter((value) => value >= min && value <= max).sort((a, b) => a - b);
  const sets: TickSet[] = [];
  for (let stride = 1; stride <= values.length; stride = Math.ceil(stride * 1.2)) {
    const kept = everyNth(values, stride);
    if (kept.length > MOST_MINOR_TICKS) continue;
    let digits = LABEL_DIGITS;
    const areDistinct = (): boolean =>
      new Set(kept.map((value) => rounded(value, digits))).size === kept.length;
    while (digits < MOST_DIGITS && !areDistinct()) digits++;
    sets.push({
      major: kept.map((value) => ({ value, label: numberPhrase(rounded(value, digits)) })),
      minorChoices: stride > 1 && values.length <= MOST_MINOR_TICKS ? [values] : [],
      note: [],
    });
  }
  return sets;
}

/** Names that do not fit side by side slant, and if they must, only some are shown. */
export function categoryTicks(
  names: readonly string[],
  limits: Limits,
  room: { readonly length: number; readonly breadth: number; readonly direction: Direction },
  { typesetter, fontSize }: Style,
): Ticks {
  const ruler = new Ruler(limits, 0, room.length);
  const inView = names
    .map((name, value) => ({ name, value }))
    .filter(({ value }) => value >= limits.min && value <= limits.max);
  const pitch = room.length / (limits.max - limits.min);
  const isHorizontal = room.direction === 'horizontal';
  const fitsLevel = ({ name }: { name: string }): boolean =>
    textWidth(typesetter.runs(name, fontSize)) <= pitch - fontSize * GAP;
  const isSlanted = isHorizontal && !inView.every(fitsLevel);
  const isLevel = isHorizontal && !isSlanted;
  const leastPitch = fontSize * (isSlanted ? Math.SQRT2 * 1.1 : LINE_HEIGHT * 0.9);
  const shown = everyNth(inView, isLevel ? 1 : greatest([1, Math.ceil(leastPitch / pitch)]));
  const major = shown.map(({ name, value }) => {
    const label = typesetter.truncated(name, fontSize, isLevel ? pitch : room.breadth);
    const extent = isLevel ? textWidth(label) : fontSize;
    return { value, offset: ruler.position(value), label, extent };
  });
  return { major, minorOffsets: [], note: [], isSlanted };
}
