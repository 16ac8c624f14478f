/** The words that follow the function in `fit`. */
import { UserError } from '../../../../language/errors';
import { choice, finite, integer } from '../../../../language/parameters';
import { didYouMean } from '../../../../language/suggest';
import { TextWord } from '../../../../language/word';
import { findColor } from '../../../displays/color-names';
import type { Wish } from '../../../fit/automatic/parameters';
import type { Limits } from '../../../fit/automatic/sketch';
import { METHODS, type Method } from '../../../fit/problem';
import { MAX_BINS } from '../../../objects/limits';
import { graphicAttributes } from '../drawing/attributes';

export interface FitOptions {
  ranges: Limits[];
  method?: Method;
  cut?: string;
  errors?: string;
  weight?: string;
  bins?: number;
  skipsEmpty?: boolean;
  minos?: boolean;
  isQuiet?: boolean;
  readonly wishes: Map<string, Wish>;
  /** Graphic attributes. */
  readonly attributes: string[];
}

function readNumber(text: string): number {
  return finite('A value.').read([new TextWord(text)], undefined);
}

/** `low:high`, where an end that is left out is infinite. */
function readLimits(text: string): Limits {
  const ends = text.split(':');
  if (ends.length !== 2) throw new UserError(`expected low:high but got "${text}"`);
  const low = ends[0] === '' ? -Infinity : readNumber(ends[0]);
  const high = ends[1] === '' ? Infinity : readNumber(ends[1]);
  if (low >= high) throw new UserError(`${low} is not below ${high}`);
  return [low, high];
}

/** Also takes `low,high`, the form of the graphic attributes. */
function readRanges(text: string): Limits[] {
  const withColons = text.includes(':') ? text : text.replace(/([^,]*),([^,]*)(,?)/g, '$1:$2$3');
  return withColons.split(',').map(readLimits);
}

function addWish({ wishes }: FitOptions, name: string, wish: Wish): void {
  wishes.set(name, { ...wishes.get(name), ...wish });
}

function readFixed(text: string, options: FitOptions): void {
  for (const each of text.split(',')) {
    const [name, value] = each.split(/[:=](.*)/);
    addWish(options, name, {
      isFixed: true,
      ...(value !== undefined && { value: readNumber(value) }),
    });
  }
}

const READERS: Readonly<Record<string, (value: string, options: FitOptions) => unknown>> = {
  'range=': (value, options) => (options.ranges = readRanges(value)),
  'method=': (value, options) =>
    (options.method = choice('', METHODS).read([new TextWord(value)], undefined)),
  'cut=': (value, options) => (options.cut = value),
  'errors=': (value, options) => (options.errors = value),
  'weight=': (value, options) => (options.weight = value),
  'bins=': (value, options) =>
    (options.bins = integer('', { min: 1, max: MAX_BINS }).read([new TextWord(value)], undefined)),
  'empty=': (value, options) =>
    (options.skipsEmpty =
      choice('', ['use', 'skip']).read([new TextWord(value)], undefined) === 'skip'),
  'fix=': readFixed,
  'att=': (value, options) => options.attributes.push(value),
  minos: (_, options) => (options.minos = true),
  quiet: (_, options) => (options.isQuiet = true),
};

export const OPTION_NAMES = Object.keys(READERS);

function readOption(word: string, options: FitOptions): void {
  const [key] = /^[^=]*=?/.exec(word) ?? [''];
  const value = word.slice(key.length);
  const attributeNames = graphicAttributes.choices ?? [];
  if (Object.hasOwn(READERS, key)) READERS[key](value, options);
  else if (key.endsWith('=')) {
    const wish = value.includes(':') ? { bounds: readLimits(value) } : { value: readNumber(value) };
    addWish(options, key.slice(0, -1), wish);
  } else if (
    word
      .split(/\s+/)
      .every((each) => attributeNames.includes(each.toLowerCase()) || findColor(each))
  ) {
    options.attributes.push(word);
  } else {
    throw new UserError(`unknown option${didYouMean(word, [...OPTION_NAMES, ...attributeNames])}`);
  }
}

export function readOptions(words: readonly string[]): FitOptions {
  const options: FitOptions = { ranges: [], wishes: new Map(), attributes: [] };
  for (const word of words) {
    try {
      readOption(word, options);
    } catch (error) {
      throw error instanceof UserError ? new UserError(`${word}: ${error.message}`) : error;
    }
  }
  return options;
}
