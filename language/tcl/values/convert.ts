/** Reads values as numbers, booleans, lists and dictionaries, with Tcl's messages on failure. */
import { TclDict } from './dict';
import { listOf, TclList } from './list';
import { isListSpace, parseList } from './list-syntax';
import { Literal } from './literal';
import {
  doubleOf,
  isInteger,
  parseBoolean,
  parseNumber,
  WholeDouble,
  type Integer,
  type Numeric,
} from './numbers';
import { RecentCache } from './recent-cache';
import { checkSize, TclError } from './tcl-error';
import { toText, type Value } from './value';

const SHORTEST_CACHED_LIST = 100;
const LONGEST_QUOTE = 50;
const parsedLists = new RecentCache<TclList>(8);

export function asNumeric(value: Value): Numeric | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return value;
  if (typeof value === 'string') return parseNumber(value);
  if (value instanceof WholeDouble) return value;
  return value instanceof TclList && value.length > 1 ? undefined : parseNumber(value.toString());
}

export function looksLikeBadOctal(text: string): boolean {
  return /^\s*[-+]?0o?\d+\s*$/.test(text);
}

export function notA(expected: string, value: Value): TclError {
  const text = toText(value);
  const isOctalSlip = expected !== 'integer' && looksLikeBadOctal(text);
  const note = isOctalSlip ? ' (looks like invalid octal number)' : '';
  const shown = expected === 'integer' ? text : text.slice(0, LONGEST_QUOTE);
  return new TclError(
    `expected ${expected} but got "${shown}"${note}`,
    `TCL VALUE ${expected === 'integer' ? 'INTEGER' : 'NUMBER'}`,
  );
}

export function notANumber(): TclError {
  return new TclError('floating point value is Not a Number', 'TCL VALUE DOUBLE NAN');
}

export function tooLarge(): TclError {
  const message = 'integer value too large to represent';
  return new TclError(message, listOf(['ARITH', 'IOVERFLOW', message]));
}

export function toInteger(value: Value): Integer {
  const number = asNumeric(value);
  if (isInteger(number)) return number;
  throw notA('integer', value);
}

/** An integer used as a count, a size or a code. */
export function toSmallInteger(value: Value): number {
  const integer = toInteger(value);
  if (typeof integer === 'bigint') throw tooLarge();
  return integer;
}

export function toDouble(value: Value): number {
  const number = asNumeric(value);
  if (number === undefined) throw notA('floating-point number', value);
  if (Number.isNaN(number)) throw notANumber();
  return doubleOf(number);
}

export function asBoolean(value: Value): boolean | undefined {
  const number = asNumeric(value);
  if (number === undefined) return parseBoolean(toText(value));
  if (Number.isNaN(number)) throw notANumber();
  return doubleOf(number) !== 0;
}

export function toBoolean(value: Value): boolean {
  if (value === 0 || value === 1) return value === 1;
  const truth = asBoolean(value);
  if (truth === undefined) throw notA('boolean value', value);
  return truth;
}

function convertToList(value: Value, kind: 'list' | 'dict'): TclList {
  if (value instanceof Literal) return (value.list ??= listOf(parseList(value.text, kind, value)));
  if (value instanceof TclDict) return value.asList();
  if (typeof value === 'number' || value instanceof WholeDouble) return listOf([value]);
  const text = toText(value);
  if (text.length < SHORTEST_CACHED_LIST) return listOf(parseList(text, kind));
  return parsedLists.obtain(text, () => listOf(parseList(text, kind)));
}

export function toList(value: Value): TclList {
  return value instanceof TclList ? value : convertToList(value, 'list');
}

/** Valid only until the next script runs, like `TclList.items`. */
export function toItems(value: Value): readonly Value[] {
  return toList(value).items;
}

export function toTexts(value: Value): string[] {
  return toItems(value).map(toText);
}

export function toDict(value: Value): TclDict {
  if (value instanceof TclDict) return value;
  const list = value instanceof TclList ? value : convertToList(value, 'dict');
  if (list.length % 2 !== 0) {
    throw new TclError('missing value to go with key', 'TCL VALUE DICTIONARY');
  }
  return (list.dict ??= TclDict.of(list.items));
}

/** What `read` gives, or undefined if the value does not have the form that it expects. */
export function attempt<Form>(read: (value: Value) => Form, value: Value): Form | undefined {
  try {
    return read(value);
  } catch (error) {
    if (error instanceof TclError) return undefined;
    throw error;
  }
}

function trimWord(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isListSpace(text.charCodeAt(start))) start++;
  while (end > start && isListSpace(text.charCodeAt(end - 1))) end--;
  return text.slice(start, text[end - 1] === '\\' ? end + 1 : end);
}

/** Joins values as `concat` and `eval` do. */
export function concatValues(values: readonly Value[]): Value {
  const filled = values.filter((value) => value !== '');
  if (filled.every((value) => value instanceof TclList)) {
    checkSize(
      'list',
      filled.reduce((total, list) => total + list.length, 0),
    );
    const elements: Value[] = [];
    for (const list of filled) for (const element of list.items) elements.push(element);
    return listOf(elements);
  }
  const words = filled.map((value) => trimWord(toText(value)));
  return words.filter((word) => word !== '').join(' ');
}

/** The script or expression that a command's remaining arguments spell together. */
export function joinArguments(values: readonly Value[]): Value {
  return values.length === 1 ? values[0] : concatValues(values);
}
