import { compileRegexp } from '../regexp/regexp';
import { toItems } from '../values/convert';
import { globMatch } from '../values/glob-match';
import { toIndex } from '../values/indices';
import { listOf } from '../values/list';
import { TclError } from '../values/tcl-error';
import { toText, type Value } from '../values/value';
import type { Builtin } from './builtin';
import { follow, isDecreasing, orderOf, ORDERS, readPath } from './list-order';
import { lastOf, optionReader, type GivenOptions } from './options';

const OPTIONS = {
  '-all': 'Find every match.',
  '-ascii': 'Compare character codes.',
  '-bisect': 'In a sorted list, find the last element that does not come after the pattern.',
  '-decreasing': 'The sorted list has its largest element first.',
  '-dictionary': 'The list is sorted as by `lsort -dictionary`.',
  '-exact': 'The pattern is plain text.',
  '-glob': 'Match as `string match` does; the default.',
  '-increasing': 'The sorted list has its smallest element first.',
  '-index indexList': 'Look at this element of each sublist.',
  '-inline': 'Give elements instead of positions.',
  '-integer': 'Compare as integers.',
  '-nocase': 'Ignore letter case.',
  '-not': 'Find what does not match.',
  '-real': 'Compare as floating-point numbers.',
  '-regexp': 'The pattern is a regular expression.',
  '-sorted': 'The list is sorted, so search it by halves.',
  '-start index': 'Begin at this position.',
  '-subindices': 'With -index, give the whole path to the match.',
};
const readOptions = optionReader(OPTIONS, {
  keep: 2,
  all: true,
  missing: (option) =>
    option === '-start'
      ? 'missing starting index'
      : '"-index" option must be followed by list index',
});

type Options = GivenOptions<typeof OPTIONS>;

function modeOf(options: Options): string {
  return lastOf(options, ['-bisect', '-exact', '-glob', '-regexp', '-sorted']) ?? '-glob';
}

/** Tells whether a value comes before (negative) or after the pattern in a sorted list. */
function comparer(options: Options, pattern: Value): (value: Value) => number {
  const { keyOf, compare } = orderOf(lastOf(options, ORDERS), options.has('-nocase'));
  const sign = isDecreasing(options) ? -1 : 1;
  const wanted = keyOf(pattern);
  return (value) => sign * compare(keyOf(value), wanted);
}

function matcher(options: Options, pattern: Value): (value: Value) => boolean {
  const ignoreCase = options.has('-nocase');
  const text = toText(pattern);
  if (modeOf(options) === '-glob') return (value) => globMatch(text, toText(value), ignoreCase);
  if (modeOf(options) === '-regexp') {
    const regexp = compileRegexp(text, { ignoreCase });
    return (value) => regexp.test(toText(value));
  }
  const compare = comparer(options, pattern);
  return (value) => compare(value) === 0;
}

function findPositions(
  options: Options,
  pattern: Value,
  length: number,
  valueAt: (position: number) => Value,
): number[] {
  const start = Math.max(0, toIndex(options.get('-start') ?? 0, length - 1));
  const [findsAll, isNegated, bisects] = [
    options.has('-all'),
    options.has('-not'),
    options.has('-bisect'),
  ];
  if (bisects && (findsAll || isNegated)) {
    throw new TclError('-bisect is not compatible with -all or -not');
  }
  if (/-sorted|-bisect/.test(modeOf(options)) && !findsAll && !isNegated) {
    const compare = comparer(options, pattern);
    let low = start;
    for (let high = length; low < high;) {
      const middle = (low + high) >>> 1;
      const order = compare(valueAt(middle));
      if (order < 0 || (bisects && order === 0)) low = middle + 1;
      else high = middle;
    }
    if (bisects) return low > 0 && start < length ? [low - 1] : [];
    return low < length && compare(valueAt(low)) === 0 ? [low] : [];
  }
  const matches = matcher(options, pattern);
  const found: number[] = [];
  for (let position = start; position < length && (findsAll || found.length === 0); position++) {
    if (matches(valueAt(position)) !== isNegated) found.push(position);
  }
  return found;
}

function search(args: Value[]): Value {
  const options = readOptions(args);
  const items = toItems(args[0]);
  const path = readPath(options.get('-index'));
  const [isInline, givesPaths] = [options.has('-inline'), options.has('-subindices')];
  if (givesPaths && path.length === 0) {
    throw new TclError('-subindices cannot be used without -index option');
  }
  const positions = findPositions(options, args[1], items.length, (at) => follow(items[at], path));
  const results = positions.map((position) => {
    const trail = [position];
    const inner = follow(items[position], path, trail);
    if (isInline) return givesPaths && options.has('-all') ? inner : items[position];
    return givesPaths ? listOf(trail) : position;
  });
  if (options.has('-all')) return listOf(results);
  return results.at(0) ?? (isInline ? '' : -1);
}

export const LSEARCH: Builtin = {
  usage: 'lsearch ?-option value ...? list pattern',
  summary: 'Gives the position of the first element that matches a pattern, or -1.',
  example: 'lsearch -all -inline {px py eta} p*',
  options: OPTIONS,
  run: (_, args) => search(args),
};
