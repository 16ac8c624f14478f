/** Indices such as `3`, `end-1` and `2+1`, and the nested reads and writes that use them. */
import { asNumeric, attempt, looksLikeBadOctal, toDict, toItems, toList } from './convert';
import { listOf, TclList } from './list';
import { isInteger, parseNumber } from './numbers';
import { TclError } from './tcl-error';
import { toText, type Value } from './value';

const SUM = /^\s*([-+]?\w+)([-+])([-+]?\w+)\s*$/;

function parseTerm(text: string): number | undefined {
  const number = parseNumber(text);
  return isInteger(number) ? Number(number) : undefined;
}

function asIndex(value: Value, last: number): number | undefined {
  if (value === 'end') return last;
  if (value === 'end-1') return last - 1;
  const number = asNumeric(value);
  if (isInteger(number)) return Number(number);
  const text = toText(value);
  if (text !== '' && 'end'.startsWith(text)) return last;
  const sum = SUM.exec(text);
  if (!sum) return undefined;
  const base = sum[1] === 'end' ? last : parseTerm(sum[1]);
  const offset = parseTerm(sum[3]);
  if (base === undefined || offset === undefined) return undefined;
  return sum[2] === '+' ? base + offset : base - offset;
}

/** `last` is what `end` stands for. The result may lie outside the list or string. */
export function toIndex(value: Value, last: number): number {
  if (typeof value === 'number' && Number.isInteger(value)) return value;
  const index = asIndex(value, last);
  if (index !== undefined) return index;
  const text = toText(value);
  const isOctalSlip = looksLikeBadOctal(text.replace(/^end-/, ''));
  throw new TclError(
    `bad index "${text}": must be integer?[+-]integer? or end?[+-]integer?` +
      (isOctalSlip ? ' (looks like invalid octal number)' : ''),
    'TCL VALUE INDEX',
  );
}

/** The part of `length` items from `first` to `last`, as arguments for `slice`. */
export function toRange(first: Value, last: Value, length: number): [start: number, end: number] {
  const start = Math.min(Math.max(0, toIndex(first, length - 1)), length);
  return [start, Math.max(start, Math.min(length, toIndex(last, length - 1) + 1))];
}

/** One argument may hold a whole path of indices. */
function toPath(indices: readonly Value[]): readonly Value[] {
  if (indices.length !== 1) return indices;
  const [only] = indices;
  if (!(only instanceof TclList) && asIndex(only, 0) !== undefined) return indices;
  return attempt(toItems, only) ?? indices;
}

export function elementAt(list: Value, index: Value): Value {
  if (typeof index === 'number' && (index | 0) === index) {
    const { items } = toList(list);
    return index >= 0 && index < items.length ? items[index] : '';
  }
  return nestedElement(list, [index]);
}

export function nestedElement(list: Value, indices: readonly Value[]): Value {
  let element = list;
  for (const index of toPath(indices)) {
    const items = toItems(element);
    element = items[toIndex(index, items.length - 1)] ?? '';
  }
  return element;
}

function replaceAlong(outer: Value, path: readonly Value[], depth: number, element: Value): Value {
  if (depth === path.length) return element;
  const list = toList(outer);
  const index = toIndex(path[depth], list.length - 1);
  if (index < 0 || index > list.length) {
    throw new TclError('list index out of range', 'TCL OPERATION LSET BADINDEX');
  }
  return list.with(index, replaceAlong(list.items[index] ?? '', path, depth + 1, element));
}

export function withNestedElement(list: Value, indices: readonly Value[], element: Value): Value {
  return replaceAlong(list, toPath(indices), 0, element);
}

export function dictEntry(dict: Value, key: Value): Value {
  const text = toText(key);
  const entry = toDict(dict).get(text);
  if (entry !== undefined) return entry;
  const code = listOf(['TCL', 'LOOKUP', 'DICT', text]);
  throw new TclError(`key "${text}" not known in dictionary`, code);
}

export function withNestedEntry(outer: Value, keys: readonly Value[], entry: Value): Value {
  if (keys.length === 0) return entry;
  const dict = toDict(outer);
  const [key] = keys;
  if (keys.length === 1) return dict.with(key, entry);
  return dict.with(key, withNestedEntry(dict.get(toText(key)) ?? '', keys.slice(1), entry));
}
