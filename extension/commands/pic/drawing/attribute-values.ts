/** Readers of what follows `=` in a graphic attribute. */
import { UserError } from '../../../../language/errors';
import { choice, finite, integer } from '../../../../language/parameters';
import { TextWord } from '../../../../language/word';
import type { Dash, LineStyle, MarkerStyle } from '../../../../webview/figure/layers';
import type { Range } from '../../../../webview/figure/messages';

const DASHES = {
  solid: 'solid',
  dash: 'dashed',
  dashed: 'dashed',
  dotted: 'dotted',
  dashdotted: 'dash-dotted',
} as const satisfies Record<string, Dash>;

export const MARKERS = {
  dot: { shape: 'dot' },
  plus: { shape: 'plus' },
  cross: { shape: 'cross' },
  circle: { shape: 'circle', filled: false },
  fcircle: { shape: 'circle', filled: true },
  box: { shape: 'square', filled: false },
  fbox: { shape: 'square', filled: true },
  triangle: { shape: 'triangle', filled: false },
  ftriangle: { shape: 'triangle', filled: true },
  star: { shape: 'star', filled: false },
  fstar: { shape: 'star', filled: true },
} as const satisfies Record<string, MarkerStyle>;

const MOST_LEVELS = 200;
const LARGEST_SIZE = 100;

export function readNumber(text = ''): number {
  return finite('').read([new TextWord(text)], undefined);
}

/** One of the table's names, and what the table has under it. */
export function readEntry<Value>(table: Readonly<Record<string, Value>>, text = ''): Value {
  return table[choice('', Object.keys(table)).read([new TextWord(text)], undefined)];
}

export function readLevelCount(text = ''): number {
  return integer('', { min: 1, max: MOST_LEVELS }).read([new TextWord(text)], undefined);
}

export function readRange(from?: string, to?: string): Range {
  const [min, max] = [readNumber(from), readNumber(to)];
  if (min >= max) throw new UserError(`the lower limit ${min} must be less than ${max}`);
  return [min, max];
}

/** Either limit may be left out. */
export function readLimits(from?: string, to?: string): { min?: number; max?: number } {
  const [min, max] =
    from && to
      ? readRange(from, to)
      : [from, to].map((limit) => (limit ? readNumber(limit) : undefined));
  return { min, max };
}

function readSize(text: string | undefined): number | undefined {
  if (!text) return undefined;
  const size = readNumber(text);
  if (size > 0 && size <= LARGEST_SIZE) return size;
  throw new UserError(`a size must be above 0 and at most ${LARGEST_SIZE}, not ${size}`);
}

export function readLine([dash, width]: readonly string[]): LineStyle {
  return { dash: readEntry<Dash>(DASHES, dash), width: readSize(width) };
}

export function readMarker([shape, size]: readonly string[]): MarkerStyle {
  return { ...readEntry<MarkerStyle>(MARKERS, shape), size: readSize(size) };
}

export function readLevels(values: readonly string[]): number[] {
  readLevelCount(String(values.length));
  return [...new Set(values.map((value) => readNumber(value)))].sort((one, other) => one - other);
}
