import { Code, isJump, Jump } from '../runtime/completion';
import { increment } from '../runtime/operators';
import type { Runtime } from '../runtime/runtime';
import { choose } from '../values/choices';
import { attempt, toBoolean, toDict, toList, toTexts } from '../values/convert';
import { TclDict } from '../values/dict';
import { globMatch } from '../values/glob-match';
import { dictEntry, withNestedEntry } from '../values/indices';
import { listOf } from '../values/list';
import { TclError, WrongArguments } from '../values/tcl-error';
import { concatenate, fromBoolean, toText, type Value } from '../values/value';
import { checkPairs, direct, type Builtin, type BuiltinEnsemble } from './builtin';
import { update } from './variables';

function findEntry(dict: Value | undefined, keys: readonly Value[]): Value | undefined {
  let entry = dict;
  for (const key of keys) {
    if (entry === undefined) break;
    entry = attempt(toDict, entry)?.get(toText(key));
  }
  return entry;
}

function withoutEntry(outer: Value, [key, ...rest]: readonly Value[]): Value {
  const dict = toDict(outer);
  if (rest.length === 0) return dict.without(toText(key));
  return dict.with(key, withoutEntry(dictEntry(dict, key), rest));
}

function updateEntry(
  tcl: Runtime,
  name: Value,
  key: Value,
  change: (entry: Value | undefined) => Value,
): Value {
  return update(tcl, name, (value = '') => {
    const dict = toDict(value);
    return dict.with(key, change(dict.get(toText(key))));
  });
}

function column(dict: Value, side: number, pattern: Value | undefined): Value {
  const items = toDict(dict)
    .pairs()
    .filter((_, index) => index % 2 === side);
  if (pattern === undefined) return listOf(items);
  return listOf(items.filter((item) => globMatch(toText(pattern), toText(item))));
}

/** Runs a body for each entry. `collect` gets the body's value, unless the turn was cut short. */
function walk(
  tcl: Runtime,
  [variables, dict, body]: readonly Value[],
  collect?: (result: Value, key: Value, value: Value) => void,
): void {
  const names = toTexts(variables);
  if (names.length !== 2) {
    throw new TclError('must have exactly two variable names', 'TCL SYNTAX dict for');
  }
  const pairs = toDict(dict).pairs();
  const script = tcl.script(body);
  for (let index = 0; index < pairs.length; index += 2) {
    tcl.frame.set(names[0], pairs[index]);
    tcl.frame.set(names[1], pairs[index + 1]);
    const result = tcl.runTurn(script);
    if (isJump(result, Code.break)) return;
    if (!(result instanceof Jump)) collect?.(result, pairs[index], pairs[index + 1]);
  }
}

function filter(tcl: Runtime, [dict, type, ...rest]: Value[]): Value {
  const kind = choose(type, ['key', 'script', 'value'], 'filterType');
  if (kind !== 'script') {
    const matches = (item: Value): boolean =>
      rest.some((pattern) => globMatch(toText(pattern), toText(item)));
    const entries = toDict(dict).entries();
    return TclDict.of(
      entries.filter(([key, value]) => matches(kind === 'key' ? key : value)).flat(),
    );
  }
  if (rest.length !== 2) {
    throw new WrongArguments(
      'dict filter dictionary script {keyVarName valueVarName} filterScript',
    );
  }
  const kept: Value[] = [];
  walk(tcl, [rest[0], dict, rest[1]], (result, key, value) => {
    if (toBoolean(result)) kept.push(key, value);
  });
  return TclDict.of(kept);
}

/** Runs a body with some entries in variables, and then writes those variables back. */
function withEntries(
  tcl: Runtime,
  name: string,
  path: readonly Value[],
  links: readonly (readonly [key: Value, variable: Value])[],
  body: Value,
): Value {
  const { frame } = tcl;
  const before = toDict(path.reduce(dictEntry, frame.get(name)));
  for (const [key, variable] of links) {
    const entry = before.get(toText(key));
    if (entry === undefined) frame.unset(toText(variable));
    else frame.set(toText(variable), entry);
  }
  try {
    return tcl.evaluate(body);
  } finally {
    const outer = frame.peek(name);
    const inner = findEntry(outer, path);
    if (outer !== undefined && inner !== undefined) {
      const after = links.reduce((dict, [key, variable]) => {
        const value = frame.peek(toText(variable));
        return value === undefined ? dict.without(toText(key)) : dict.with(key, value);
      }, toDict(inner));
      frame.set(name, withNestedEntry(outer, path, after));
    }
  }
}

const READING: readonly Builtin[] = [
  {
    usage: 'create ?key value ...?',
    summary: 'Makes a dictionary.',
    example: 'dict create e 0.511 mu 105.7',
    run: (_, args) => TclDict.of(checkPairs(args)),
  },
  direct({
    usage: 'exists dictionary key ?key ...?',
    summary: 'Tells whether a key, or a path of keys, is there.',
    example: 'dict exists {e 0.511} mu',
    pure: (dict, ...keys) => fromBoolean(findEntry(dict, keys) !== undefined),
  }),
  {
    usage: 'filter dictionary filterType ?arg ...?',
    summary: 'Keeps the entries whose `key` or `value` fits a pattern, or that a `script` accepts.',
    example: 'dict filter {px 1 py 2 eta 3} key p*',
    run: filter,
  },
  {
    usage: 'for {keyVarName valueVarName} dictionary script',
    summary: 'Runs a script for each key and value.',
    example: 'dict for {name mass} {e 0.511 mu 105.7} {puts "$name $mass"}',
    run: (tcl, args) => {
      walk(tcl, args);
      return '';
    },
  },
  direct({
    usage: 'get dictionary ?key ...?',
    summary: 'Gives the value of a key, or of a path of keys.',
    example: 'dict get {e {mass 0.511}} e mass',
    pure: (dict, ...keys) => (keys.length === 0 ? toDict(dict) : keys.reduce(dictEntry, dict)),
  }),
  direct({
    usage: 'info dictionary',
    summary: 'Describes how a dictionary is stored.',
    example: 'dict info {e 0.511}',
    pure: (dict) => `${toDict(dict).size} entries in table`,
  }),
  direct({
    usage: 'keys dictionary ?pattern?',
    summary: 'Lists the keys.',
    example: 'dict keys {px 1 py 2}',
    pure: (dict, pattern?: Value) => column(dict, 0, pattern),
  }),
  {
    usage: 'map {keyVarName valueVarName} dictionary script',
    summary: 'Gives a dictionary of the values that a script makes of the entries.',
    example: 'dict map {name mass} {e 0.511 mu 105.7} {expr {$mass / 1000}}',
    run: (tcl, args) => {
      const pairs: Value[] = [];
      walk(tcl, args, (result) => pairs.push(tcl.frame.get(toTexts(args[0])[0]), result));
      return TclDict.of(pairs);
    },
  },
  {
    usage: 'merge ?dictionary ...?',
    summary: 'Joins dictionaries; a later value wins.',
    example: 'dict merge {bins 100 log 0} {log 1}',
    run: (_, args) => {
      const pairs = args.flatMap((dict) => toDict(dict).pairs());
      return args.length === 1 ? args[0] : TclDict.of(pairs);
    },
  },
  {
    usage: 'remove dictionary ?key ...?',
    summary: 'Gives a dictionary without some keys.',
    example: 'dict remove {a 1 b 2} a',
    run: (_, [dict, ...keys]) =>
      keys.reduce<TclDict>((rest, key) => rest.without(toText(key)), toDict(dict)),
  },
  {
    usage: 'replace dictionary ?key value ...?',
    summary: 'Gives a dictionary with some keys added or changed.',
    example: 'dict replace {a 1 b 2} b 3',
    run: (_, [dict, ...pairs]) => TclDict.of(toDict(dict).pairs().concat(checkPairs(pairs))),
  },
  direct({
    usage: 'size dictionary',
    summary: 'Counts the keys.',
    example: 'dict size {a 1 b 2}',
    pure: (dict) => toDict(dict).size,
  }),
  direct({
    usage: 'values dictionary ?pattern?',
    summary: 'Lists the values.',
    example: 'dict values {a 1 b 2}',
    pure: (dict, pattern?: Value) => column(dict, 1, pattern),
  }),
];

const CHANGING: readonly Builtin[] = [
  {
    usage: 'append dictVarName key ?value ...?',
    summary: 'Adds text to the value of a key, in a variable.',
    example: 'dict append notes run7 "beam lost"',
    run: (tcl, [name, key, ...tails]) =>
      updateEntry(tcl, name, key, (entry = '') => tails.reduce(concatenate, entry)),
  },
  {
    usage: 'incr dictVarName key ?increment?',
    summary: 'Adds an integer to the value of a key, in a variable.',
    example: 'dict incr counts muon',
    run: (tcl, [name, key, step = 1]) =>
      updateEntry(tcl, name, key, (entry) => increment(entry, step)),
  },
  {
    usage: 'lappend dictVarName key ?value ...?',
    summary: 'Adds elements to the list under a key, in a variable.',
    example: 'dict lappend runs 2011 7 8',
    run: (tcl, [name, key, ...elements]) =>
      updateEntry(tcl, name, key, (entry = '') =>
        elements.reduce((list, element) => toList(list).appended(element), entry),
      ),
  },
  {
    usage: 'set dictVarName key ?key ...? value',
    summary: 'Stores a value under a key, or a path of keys, in a variable.',
    example: 'dict set particles mu mass 105.7',
    run: (tcl, args) =>
      update(tcl, args[0], (dict = '') =>
        withNestedEntry(dict, args.slice(1, -1), args[args.length - 1]),
      ),
  },
  {
    usage: 'unset dictVarName key ?key ...?',
    summary: 'Removes a key from the dictionary in a variable.',
    example: 'set d {a 1 b 2}; dict unset d a',
    run: (tcl, [name, ...keys]) => update(tcl, name, (dict = '') => withoutEntry(dict, keys)),
  },
  {
    usage: 'update dictVarName key varName ?key varName ...? script',
    summary: 'Runs a script with some entries in variables, and stores them back.',
    example: 'set d {n 1}; dict update d n count {incr count}',
    run: (tcl, args) => {
      const words = checkPairs(args).slice(1, -1);
      const links = words.flatMap((key, at) =>
        at % 2 === 0 ? [[key, words[at + 1]] as const] : [],
      );
      return withEntries(tcl, toText(args[0]), [], links, args[args.length - 1]);
    },
  },
  {
    usage: 'with dictVarName ?key ...? script',
    summary: 'Runs a script with every entry in a variable of its name, and stores them back.',
    example: 'set p {x 3 y 4}; dict with p {puts [expr {hypot($x, $y)}]}',
    run: (tcl, args) => {
      const [name, path] = [toText(args[0]), args.slice(1, -1)];
      const entries = toDict(path.reduce(dictEntry, tcl.frame.get(name))).entries();
      return withEntries(
        tcl,
        name,
        path,
        entries.map(([key]) => [key, key]),
        args[args.length - 1],
      );
    },
  },
];

export const DICT: BuiltinEnsemble = {
  usage: 'dict subcommand ?arg ...?',
  summary: 'Works with dictionaries: values that map keys to values, and keep their order.',
  example: 'dict get [dict create e 0.511] e',
  subcommands: [...READING, ...CHANGING],
};
