/** How `lsort` and `lsearch` pick out and compare elements. */
import { compareTexts } from '../runtime/operators';
import { toDouble, toInteger, toItems } from '../values/convert';
import { toIndex } from '../values/indices';
import { TclError } from '../values/tcl-error';
import { toText, type Value } from '../values/value';
import { lastOf } from './options';

export const ORDERS = ['-ascii', '-dictionary', '-integer', '-real'] as const;

export type Key = string | number | bigint;

export interface Order {
  keyOf(value: Value): Key;
  compare(left: Key, right: Key): number;
}

const DIGITS = /0*(\d+)/y;

function digitsAt(text: string, position: number): RegExpExecArray | null {
  DIGITS.lastIndex = position;
  return DIGITS.exec(text);
}

/** Runs of digits compare as numbers. Letter case and leading zeros only break ties. */
function compareAsDictionary(left: string, right: string): number {
  let tie = 0;
  let [inLeft, inRight] = [0, 0];
  while (inLeft < left.length && inRight < right.length) {
    const leftRun = digitsAt(left, inLeft);
    const rightRun = leftRun && digitsAt(right, inRight);
    if (leftRun && rightRun) {
      const order = leftRun[1].length - rightRun[1].length || compareTexts(leftRun[1], rightRun[1]);
      if (order !== 0) return order;
      tie ||= leftRun[0].length - rightRun[0].length;
      inLeft += leftRun[0].length;
      inRight += rightRun[0].length;
    } else {
      const order = compareTexts(left[inLeft].toLowerCase(), right[inRight].toLowerCase());
      if (order !== 0) return order;
      tie ||= compareTexts(left[inLeft], right[inRight]);
      inLeft++;
      inRight++;
    }
  }
  return left.length - inLeft - (right.length - inRight) || tie;
}

function compareKeys(left: Key, right: Key): number {
  if (left < right) return -1;
  return left > right ? 1 : 0;
}

export function orderOf(kind: (typeof ORDERS)[number] | undefined, ignoreCase: boolean): Order {
  if (kind === '-integer') return { keyOf: toInteger, compare: compareKeys };
  if (kind === '-real') return { keyOf: toDouble, compare: compareKeys };
  if (kind === '-dictionary') {
    return { keyOf: toText, compare: (left, right) => compareAsDictionary(`${left}`, `${right}`) };
  }
  return {
    keyOf: ignoreCase ? (value) => toText(value).toLowerCase() : toText,
    compare: compareKeys,
  };
}

export function isDecreasing(options: ReadonlyMap<string, Value>): boolean {
  return lastOf(options, ['-increasing', '-decreasing']) === '-decreasing';
}

/** The indices of an `-index` option, checked. */
export function readPath(value: Value | undefined): readonly Value[] {
  const path = [...toItems(value ?? '')];
  for (const index of path) {
    const [inShort, inLong] = [toIndex(index, 0), toIndex(index, 1)];
    if (inShort === inLong ? inShort < 0 : inShort > 0) {
      throw new TclError(
        `index "${toText(index)}" cannot select an element from any list`,
        'TCL VALUE INDEXOUTOFRANGE',
      );
    }
  }
  return path;
}

/** Follows `-index` into one element. The positions passed are added to `trail`. */
export function follow(element: Value, path: readonly Value[], trail?: Value[]): Value {
  let inner = element;
  for (const index of path) {
    const items = toItems(inner);
    const position = toIndex(index, items.length - 1);
    if (position < 0 || position >= items.length) {
      const message = `element ${position} missing from sublist "${toText(inner)}"`;
      throw new TclError(message, 'TCL OPERATION LSORT INDEXFAILED');
    }
    trail?.push(position);
    inner = items[position];
  }
  return inner;
}
