import type { Runtime } from '../runtime/runtime';
import { asNumeric, toItems, toSmallInteger } from '../values/convert';
import { toIndex } from '../values/indices';
import { listOf } from '../values/list';
import { isInteger } from '../values/numbers';
import { TclError } from '../values/tcl-error';
import type { Value } from '../values/value';
import type { Builtin } from './builtin';
import { follow, isDecreasing, orderOf, ORDERS, readPath } from './list-order';
import { lastOf, optionReader, type GivenOptions } from './options';

const OPTIONS = {
  '-ascii': 'Compare character codes; the default.',
  '-command prefix': 'Compare with a command that gives a negative, zero or positive integer.',
  '-decreasing': 'Put the largest first.',
  '-dictionary': 'Ignore case, and compare runs of digits as numbers.',
  '-increasing': 'Put the smallest first; the default.',
  '-index indexList': 'Compare this element of each sublist or group.',
  '-indices': 'Give positions instead of elements.',
  '-integer': 'Compare as integers.',
  '-nocase': 'Ignore letter case.',
  '-real': 'Compare as floating-point numbers.',
  '-stride length': 'Move groups of this many elements.',
  '-unique': 'Keep only the last of equal elements.',
};
const VALUE_NAMES: Readonly<Record<string, string>> = {
  '-command': 'comparison command',
  '-index': 'list index',
  '-stride': 'stride length',
};
const readOptions = optionReader(OPTIONS, {
  keep: 1,
  all: true,
  missing: (option) => `"${option}" option must be followed by ${VALUE_NAMES[option]}`,
});

type Options = GivenOptions<typeof OPTIONS>;
/** Whether the group at one position sorts strictly after that at another. */
type IsAfter = (left: number, right: number) => boolean;

function badSort(message: string): TclError {
  return new TclError(message, 'TCL OPERATION LSORT');
}

function readStride(options: Options, length: number): number {
  const given = options.get('-stride');
  if (given === undefined) return 1;
  const stride = toSmallInteger(given);
  if (stride < 2) throw badSort('stride length must be at least 2');
  if (length % stride !== 0) throw badSort('list size must be a multiple of the stride length');
  return stride;
}

/** For each group of elements, the value that it is sorted by. */
function sortValues(
  items: readonly Value[],
  stride: number,
  path: readonly Value[],
): readonly Value[] {
  if (stride === 1) return path.length === 0 ? items : items.map((item) => follow(item, path));
  const [first = 0, ...rest] = path;
  const offset = toIndex(first, stride - 1);
  if (offset < 0 || offset >= stride) {
    throw badSort('when used with "-stride", the leading "-index" value must be within the group');
  }
  return items.filter((_, index) => index % stride === offset).map((item) => follow(item, rest));
}

function comparison(tcl: Runtime, options: Options, values: readonly Value[]): IsAfter {
  const kind = lastOf(options, [...ORDERS, '-command']);
  if (kind !== '-command') {
    const { keyOf, compare } = orderOf(kind, options.has('-nocase'));
    const keys = values.map((value) => keyOf(value));
    if (kind === '-dictionary') return (left, right) => compare(keys[left], keys[right]) > 0;
    if (!keys.every((key) => typeof key === 'number')) {
      return (left, right) => keys[left] > keys[right];
    }
    const numbers = new Float64Array(keys);
    return (left, right) => numbers[left] > numbers[right];
  }
  const prefix = [...toItems(options.get('-command') ?? '')];
  return (left, right) => {
    const order = asNumeric(tcl.invoke([...prefix, values[left], values[right]]));
    if (!isInteger(order)) throw badSort('-compare command returned non-integer result');
    return order > 0;
  };
}

/** A stable merge sort of the positions below `count`, which Stop can interrupt. */
function sortPositions(tcl: Runtime, count: number, isAfter: IsAfter): Int32Array {
  let from = new Int32Array(count).map((_, index) => index);
  let to = new Int32Array(count);
  for (let width = 1; width < count; width *= 2) {
    tcl.host.safePoint();
    for (let start = 0; start < count; start += 2 * width) {
      const middle = Math.min(start + width, count);
      const end = Math.min(middle + width, count);
      for (let left = start, right = middle, next = start; next < end; next++) {
        const takesLeft = right === end || (left < middle && !isAfter(from[left], from[right]));
        to[next] = takesLeft ? from[left++] : from[right++];
      }
    }
    [from, to] = [to, from];
  }
  return from;
}

/** Plain numbers are sorted far quicker without a comparison function. */
function sortPlainNumbers(items: readonly Value[], options: Options): Value[] | undefined {
  const isPlain = [...options.keys()].every((name) => /^-(integer|real|..creasing)$/.test(name));
  const kind = lastOf(options, ORDERS);
  const fits = (item: Value): item is number =>
    typeof item === 'number' && (kind === '-real' ? !Number.isNaN(item) : Number.isInteger(item));
  if (!isPlain || kind === undefined || !items.every(fits)) return undefined;
  const sorted = new Float64Array(items).sort();
  if (isDecreasing(options)) sorted.reverse();
  return items.map((_, index) => sorted[index]);
}

function sort(tcl: Runtime, args: Value[]): Value {
  const options = readOptions(args);
  const numbers = sortPlainNumbers(toItems(args[0]), options);
  if (numbers) return listOf(numbers);
  const items = toItems(args[0]).slice();
  const stride = readStride(options, items.length);
  const values = sortValues(items, stride, readPath(options.get('-index')));
  const isGreater = comparison(tcl, options, values);
  const isAfter: IsAfter = isDecreasing(options)
    ? (left, right) => isGreater(right, left)
    : isGreater;
  let positions = sortPositions(tcl, values.length, isAfter);
  if (options.has('-unique')) {
    positions = positions.filter(
      (each, at, all) => at === all.length - 1 || isAfter(all[at + 1], each),
    );
  }
  const givesIndices = options.has('-indices');
  const sorted = new Array<Value>(positions.length * stride);
  for (let at = 0; at < sorted.length; at++) {
    const index =
      stride === 1 ? positions[at] : positions[Math.floor(at / stride)] * stride + (at % stride);
    sorted[at] = givesIndices ? index : items[index];
  }
  return listOf(sorted);
}

export const LSORT: Builtin = {
  usage: 'lsort ?-option value ...? list',
  summary: 'Gives a list in order; equal elements keep their places.',
  example: 'lsort -real -decreasing {0.5 12 3}',
  options: OPTIONS,
  run: sort,
};
