import { compileRegexp, type MatchSpan, type Regexp } from '../regexp/regexp';
import type { Runtime } from '../runtime/runtime';
import { toIndex } from '../values/indices';
import { listOf } from '../values/list';
import { TclError } from '../values/tcl-error';
import { fromBoolean, toText, type Value } from '../values/value';
import { Misuse, type Declaration } from './builtin';
import { optionReader } from './options';

const SHARED_OPTIONS = {
  '-expanded': 'Allow white space and comments in the pattern.',
  '-line': 'Both -linestop and -lineanchor.',
  '-linestop': 'Keep `.` and `[^x]` from matching a line end.',
  '-lineanchor': 'Let `^` and `$` match at every line.',
};
const ALL = { '-all': 'Go on through every match.' };
const NO_CASE = { '-nocase': 'Ignore letter case.' };
const LAST_OPTIONS = { '-start index': 'Begin at this character.', '--': 'Ends the options.' };
const REGEXP_OPTIONS = {
  ...ALL,
  '-about': 'Give the number of groups instead of matching.',
  '-indices': 'Give first and last positions instead of text.',
  '-inline': 'Give the match and its groups as a list.',
  ...SHARED_OPTIONS,
  ...NO_CASE,
  ...LAST_OPTIONS,
};
const REGSUB_OPTIONS = { ...ALL, ...NO_CASE, ...SHARED_OPTIONS, ...LAST_OPTIONS };
const readRegexpOptions = optionReader(REGEXP_OPTIONS, { exact: true });
const readRegsubOptions = optionReader(REGSUB_OPTIONS, { exact: true });

type Options = ReadonlyMap<string, Value>;

function compile(pattern: Value, options: Options): Regexp {
  return compileRegexp(toText(pattern), {
    ignoreCase: options.has('-nocase'),
    expanded: options.has('-expanded'),
    lineStop: options.has('-line') || options.has('-linestop'),
    lineAnchor: options.has('-line') || options.has('-lineanchor'),
  });
}

/** Calls `visit` for the first match, or with -all for each, and counts them. */
function forEachMatch(
  tcl: Runtime,
  [regexp, text, options]: readonly [Regexp, string, Options],
  lastStart: number,
  visit: (spans: MatchSpan[]) => void,
): number {
  let from = Math.min(text.length, Math.max(0, toIndex(options.get('-start') ?? 0, text.length)));
  let count = 0;
  do {
    const spans = regexp.match(text, from);
    if (!spans) break;
    tcl.host.safePoint();
    visit(spans);
    count++;
    const [[start, end]] = spans;
    from = end > start ? end : end + ((text.codePointAt(end) ?? 0) > 0xffff ? 2 : 1);
  } while (options.has('-all') && from <= lastStart);
  return count;
}

function matchRegexp(tcl: Runtime, args: Value[]): Value {
  const options = readRegexpOptions(args);
  if (args.length < (options.has('-about') ? 1 : 2)) throw new Misuse();
  const [pattern, subject, ...names] = args;
  const regexp = compile(pattern, options);
  if (options.has('-about')) return listOf([regexp.groupCount, '']);
  const text = toText(subject);
  if (options.size === 0 && names.length === 0) return fromBoolean(regexp.test(text));
  const isInline = options.has('-inline');
  if (isInline && names.length > 0) {
    throw new TclError('regexp match variables not allowed when using -inline');
  }
  const show = ([start, end]: MatchSpan = [-1, -1]): Value =>
    options.has('-indices') ? listOf([start, Math.max(-1, end - 1)]) : text.slice(start, end);
  const found: Value[] = [];
  const count = forEachMatch(tcl, [regexp, text, options], text.length - 1, (spans) => {
    if (isInline) for (const span of spans) found.push(show(span));
    names.forEach((name, group) => tcl.frame.set(toText(name), show(spans.at(group))));
  });
  return isInline ? listOf(found) : count;
}

/** A replacement as plain text and the numbers of groups. */
function readTemplate(template: string): (string | number)[] {
  return template.split(/(&|\\[\d&\\])/).map((piece, index) => {
    if (index % 2 === 0) return piece;
    if (piece === '&') return 0;
    return /\d/.test(piece) ? Number(piece[1]) : piece[1];
  });
}

function replaceMatches(tcl: Runtime, args: Value[]): Value {
  const options = readRegsubOptions(args);
  if (args.length < 3 || args.length > 4) throw new Misuse();
  const text = toText(args[1]);
  const template = readTemplate(toText(args[2]));
  // Tcl puts nothing at the very end for an empty pattern with a plain replacement.
  const isPlain = toText(args[0]) === '' && !/[&\\]/.test(toText(args[2]));
  let result = '';
  let copied = 0;
  const search = [compile(args[0], options), text, options] as const;
  const count = forEachMatch(tcl, search, text.length - (isPlain ? 1 : 0), (spans) => {
    result += text.slice(copied, spans[0][0]);
    for (const piece of template) {
      result += typeof piece === 'string' ? piece : text.slice(...(spans.at(piece) ?? [0, 0]));
    }
    copied = spans[0][1];
  });
  result += text.slice(copied);
  if (args.length === 3) return result;
  tcl.frame.set(toText(args[3]), result);
  return count;
}

export const REGEXP_COMMANDS: readonly Declaration[] = [
  {
    usage: 'regexp ?-option ...? exp string ?matchVar? ?subMatchVar ...?',
    summary: 'Tells whether a regular expression matches, and stores the match and its groups.',
    example: 'regexp {run(\\d+)} run42.dat whole number; puts $number',
    options: REGEXP_OPTIONS,
    run: matchRegexp,
  },
  {
    usage: 'regsub ?-option ...? exp string subSpec ?varName?',
    summary:
      'Replaces what a regular expression matches; `&` and `\\1` stand for the match and its groups.',
    example: 'regsub -all {\\s+} "a   b  c" ,',
    options: REGSUB_OPTIONS,
    run: replaceMatches,
  },
];
