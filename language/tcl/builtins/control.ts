import { compileRegexp } from '../regexp/regexp';
import { readArms, readBranches, readWalks } from '../runtime/clauses';
import { Code, Jump } from '../runtime/completion';
import type { Runtime } from '../runtime/runtime';
import { toItems, toTexts } from '../values/convert';
import { globMatch } from '../values/glob-match';
import { listOf } from '../values/list';
import { TclError } from '../values/tcl-error';
import { toText, type Value } from '../values/value';
import { Misuse, type Declaration } from './builtin';
import { optionReader, takeFlag, type GivenOptions } from './options';

function loop(tcl: Runtime, condition: Value, ...scripts: Value[]): Value {
  tcl.runLoop(
    tcl.expression(condition),
    scripts.map((script) => tcl.script(script)),
  );
  return '';
}

/** Runs `foreach` or `lmap`; the body's values go into `results`. */
function walkLists(tcl: Runtime, args: Value[], command: string, results?: Value[]): void {
  if (args.length % 2 === 0) throw new Misuse();
  const walks = readWalks(args, command);
  const body = tcl.script(args[args.length - 1]);
  const turns = Math.max(...walks.map(({ names, list }) => Math.ceil(list.length / names.length)));
  for (let turn = 0; turn < turns; turn++) {
    for (const { names, list } of walks) {
      for (let at = 0; at < names.length; at++) {
        tcl.frame.set(names[at], list.items[turn * names.length + at] ?? '');
      }
    }
    const result = tcl.runTurn(body);
    if (!(result instanceof Jump)) results?.push(result);
    else if (result.code === Code.break) return;
  }
}

/** The arms are pairs of a list of patterns and a body, either as words or in one list. */
function runCase(tcl: Runtime, [subject, ...words]: Value[]): Value {
  takeFlag(words, 'in');
  const arms = words.length === 1 ? toItems(words[0]) : words;
  if (arms.length % 2 !== 0) throw new TclError('extra case pattern with no body');
  let fallback: Value = '';
  for (let index = 0; index < arms.length; index += 2) {
    if (toText(arms[index]) === 'default') fallback = arms[index + 1];
    if (toTexts(arms[index]).some((pattern) => globMatch(pattern, toText(subject)))) {
      return tcl.evaluate(arms[index + 1]);
    }
  }
  return tcl.evaluate(fallback);
}

const SWITCH_OPTIONS = {
  '-exact': 'Compare the patterns as plain text; the default.',
  '-glob': 'Compare as `string match` does.',
  '-indexvar varName': 'With -regexp, where the ranges of the match and its groups go.',
  '-matchvar varName': 'With -regexp, where the match and its groups go.',
  '-nocase': 'Ignore letter case.',
  '-regexp': 'The patterns are regular expressions.',
  '--': 'Ends the options.',
};
const readSwitchOptions = optionReader(SWITCH_OPTIONS, {
  keep: 2,
  missing: (option) => `missing variable name argument to ${option} option`,
});

type SwitchOptions = GivenOptions<typeof SWITCH_OPTIONS>;

function checkSwitchOptions(options: SwitchOptions): void {
  const modes = [...options.keys()].filter((name) => /^-(exact|glob|regexp)$/.test(name));
  if (modes.length > 1) {
    throw new TclError(`bad option "${modes[1]}": ${modes[0]} option already found`);
  }
  for (const option of ['-indexvar', '-matchvar'] as const) {
    if (options.has(option) && !options.has('-regexp')) {
      throw new TclError(`${option} option requires -regexp option`);
    }
  }
}

function storeMatch(
  tcl: Runtime,
  options: SwitchOptions,
  text: string,
  spans: [number, number][],
): void {
  const [indexName, matchName] = [options.get('-indexvar'), options.get('-matchvar')];
  const ranges = spans.map(([start, end]) => listOf(end > 0 ? [start, end - 1] : [-1, -1]));
  if (indexName !== undefined) tcl.frame.set(toText(indexName), listOf(ranges));
  const texts = spans.map(([start, end]) => text.slice(start, end));
  if (matchName !== undefined) tcl.frame.set(toText(matchName), listOf(texts));
}

function armMatches(tcl: Runtime, options: SwitchOptions, pattern: string, text: string): boolean {
  const ignoreCase = options.has('-nocase');
  if (options.has('-glob')) return globMatch(pattern, text, ignoreCase);
  if (!options.has('-regexp')) {
    return ignoreCase ? pattern.toLowerCase() === text.toLowerCase() : pattern === text;
  }
  const spans = compileRegexp(pattern, { ignoreCase }).match(text);
  if (spans) storeMatch(tcl, options, text, spans);
  return spans !== undefined;
}

export const CONTROL_COMMANDS: readonly Declaration[] = [
  {
    usage: 'if test ?then? body ?clause ...?',
    summary: 'Runs the first body whose condition holds; `elseif` and `else` clauses may follow.',
    example: 'if {2 > 3} {puts odd} elseif {2 > 1} {puts fine} else {puts never}',
    arity: [0, Infinity],
    run: (tcl, args) => {
      for (const { condition, body } of readBranches(args)) {
        if (condition === undefined || tcl.test(tcl.expression(condition))) {
          return tcl.evaluate(body);
        }
      }
      return '';
    },
  },
  {
    usage: 'while test command',
    summary: 'Repeats a script for as long as a condition holds.',
    example: 'set n 3; while {$n > 0} {puts $n; incr n -1}',
    run: (tcl, [test, body]) => loop(tcl, test, body),
  },
  {
    usage: 'for start test next command',
    summary: 'Runs `start`, then the body and `next` for as long as a condition holds.',
    example: 'for {set i 0} {$i < 3} {incr i} {puts $i}',
    roles: { start: 'script', next: 'script' },
    run: (tcl, [start, test, next, body]) => {
      tcl.evaluate(start);
      return loop(tcl, test, body, next);
    },
  },
  {
    usage: 'foreach varList list ?varList list ...? command',
    summary: 'Runs a script for each element, or group of elements, of one or more lists.',
    example: 'foreach {name mass} {e 0.511 mu 105.7} {puts "$name $mass"}',
    run: (tcl, args) => {
      walkLists(tcl, args, 'foreach');
      return '';
    },
  },
  {
    usage: 'lmap varList list ?varList list ...? command',
    summary: 'Like `foreach`, but gives the list of the values of the script.',
    example: 'lmap x {1 2 3} {expr {$x * $x}}',
    run: (tcl, args) => {
      const results: Value[] = [];
      walkLists(tcl, args, 'lmap', results);
      return listOf(results);
    },
  },
  {
    usage: 'break',
    summary: 'Leaves the innermost loop.',
    example: 'while 1 {break}',
    run: () => {
      throw new Jump(Code.break);
    },
  },
  {
    usage: 'continue',
    summary: 'Goes on to the next turn of the innermost loop.',
    example: 'foreach x {1 2} {if {$x == 1} continue; puts $x}',
    run: () => {
      throw new Jump(Code.continue);
    },
  },
  {
    usage: 'case string ?in? ?pattern body ...? ?default body?',
    summary: 'The forerunner of `switch`: each body has a list of glob patterns.',
    example: 'case mu+ in {{e* mu*} {puts lepton} default {puts other}}',
    roles: { default: 'text', body: 'text' },
    arity: [2, Infinity],
    run: runCase,
  },
  {
    usage: 'switch ?-option ...? string ?pattern body ...? ?default body?',
    summary: 'Runs the body of the first pattern that matches a string.',
    example: 'switch -glob mu+ {e* {puts electron} mu* {puts muon} default {puts other}}',
    options: SWITCH_OPTIONS,
    roles: { default: 'text', body: 'text' },
    run: (tcl, args) => {
      const options = readSwitchOptions(args);
      if (args.length < 2) throw new Misuse();
      checkSwitchOptions(options);
      const text = toText(args[0]);
      for (const { patterns, body, isDefault } of readArms(args.slice(1))) {
        const tried = isDefault ? patterns.slice(0, -1) : patterns;
        const matches = tried.some((pattern) => armMatches(tcl, options, pattern, text));
        if (!matches && isDefault) storeMatch(tcl, options, text, []);
        if (matches || isDefault) return tcl.evaluate(body);
      }
      return '';
    },
  },
];
