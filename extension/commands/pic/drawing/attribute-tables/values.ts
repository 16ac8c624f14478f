/** Readers of what follows `=` in a graphic attribute. */
import { UserError } from '../../../../../language/errors';
import { choice, finite, integer } from '../../../../../language/parameters';
import { TextWord } from '../../../../../language/word';
import type { Region } from '../../../../../webview/figure/figure';
import type { Dash, LineStyle, MarkerStyle } from '../../../../../webview/figure/layers';
import type { Range } from '../../../../../webview/figure/messages';
import { requireColor } from '../../../../displays/color-names';
import type { Pair } from '../../../../displays/description';

const DASHES = {
  solid: 'solid',
  dash: 'dashed',
  dashed: 'dashed',
  dotted: 'dotted',
  dashdotted: 'dash-dotted',
  dashdotdotted: [5, 2, 1, 2, 1, 2],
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
  diamond: { shape: 'diamond', filled: false },
  fdiamond: { shape: 'diamond', filled: true },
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
  return table[choice('', Object.keys(table)).read([new TextWord(text.toLowerCase())], undefined)];
}

export function readInteger(text: string | undefined, min: number, max?: number): number {
  return integer('', { min, max }).read([new TextWord(text ?? '')], undefined);
}

export function readLevelCount(text?: string): number {
  return readInteger(text, 1, MOST_LEVELS);
}

export function readPositive(text?: string): number {
  const value = readNumber(text);
  if (value > 0) return value;
  throw new UserError(`expected a number above 0, not ${value}`);
}

export function readFraction(text?: string): number {
  const value = readNumber(text);
  if (value >= 0 && value <= 1) return value;
  throw new UserError(`expected a fraction from 0 to 1, not ${value}`);
}

export function readPair([first, second]: readonly string[]): Pair {
  return [readNumber(first), readNumber(second)];
}

/** Left, right, bottom and top, as fractions. */
export function readRegion(values: readonly string[]): Region {
  const [left, right] = readRange(values[0], values[1]);
  const [bottom, top] = readRange(values[2], values[3]);
  values.forEach(readFraction);
  return { left, right, bottom, top };
}

export function readName(values: readonly string[]): string {
  if (values[0] === '') throw new UserError('expected a name');
  return values.join();
}

/** Behind text, black must stay black, and not follow the theme as the text does. */
export function readBackground(name: string): string {
  const color = requireColor(name);
  return color === 'ink' ? '#000000' : color;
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

export function readSize(text: string | undefined): number | undefined {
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
