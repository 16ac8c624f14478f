import { compileRegexp } from '../regexp/regexp';
import { splitElement } from '../runtime/frame';
import { Procedure } from '../runtime/procedure';
import type { Runtime } from '../runtime/runtime';
import { variableError, type Variable } from '../runtime/variable';
import { choose } from '../values/choices';
import { toList } from '../values/convert';
import { filterByGlob } from '../values/glob-match';
import { inHashOrder } from '../values/hash-order';
import { listOf } from '../values/list';
import { TclError } from '../values/tcl-error';
import { fromBoolean, toText, type Value } from '../values/value';
import { optionalText, type BuiltinEnsemble, type Declaration } from './builtin';

/** For each array, the keys that each of its searches has still to give, the next one last. */
class Searches {
  readonly byArray = new WeakMap<Variable, Map<string, string[]>>();
}

function findArray(tcl: Runtime, name: Value): Variable | undefined {
  const { target } = tcl.frame.find(toText(name));
  if (target.stored === undefined) target.fire('array', toText(name), undefined);
  return target.elements ? target : undefined;
}

function requireArray(tcl: Runtime, name: Value): Variable {
  const array = findArray(tcl, name);
  if (array) return array;
  throw new TclError(`"${toText(name)}" isn't an array`, listOf(['TCL', 'LOOKUP', 'ARRAY', name]));
}

function keysOf(array: Variable | undefined, pattern?: string): string[] {
  const elements = array?.elements;
  if (!elements) return [];
  const isPlain = pattern !== undefined && !/[*?[\\]/.test(pattern);
  const keys = isPlain ? [pattern] : filterByGlob(inHashOrder([...elements.keys()]), pattern);
  return keys.filter((key) => elements.get(key)?.isSet);
}

function names(tcl: Runtime, [name, ...rest]: Value[]): Value {
  const mode = rest.length === 2 ? choose(rest[0], ['-exact', '-glob', '-regexp']) : '-glob';
  const pattern = optionalText(rest.at(-1));
  const array = findArray(tcl, name);
  if (mode === '-glob' || pattern === undefined) return listOf(keysOf(array, pattern));
  if (mode === '-exact') return listOf(array?.elements?.get(pattern)?.isSet ? [pattern] : []);
  const regexp = compileRegexp(pattern);
  return listOf(keysOf(array).filter((key) => regexp.test(key)));
}

function setAll(tcl: Runtime, [arrayName, value]: Value[]): Value {
  const name = toText(arrayName);
  if (splitElement(name)[1] !== undefined) {
    throw variableError('set', name, undefined, "variable isn't array");
  }
  findArray(tcl, name);
  const list = toList(value);
  if (list.length % 2 !== 0) {
    throw new TclError('list must have an even number of elements', 'TCL ARGUMENT FORMAT');
  }
  const { target } = tcl.frame.obtain(name);
  if (target.stored === undefined) target.elements ??= new Map();
  else if (list.length === 0) {
    throw variableError('array set', name, undefined, "variable isn't array");
  }
  for (let index = 0; index < list.length; index += 2) {
    target.write(name, toText(list.items[index]), list.items[index + 1]);
  }
  return '';
}

function searchesOf(tcl: Runtime, name: Value): Map<string, string[]> {
  const array = requireArray(tcl, name);
  const { byArray } = tcl.state(Searches);
  const searches = byArray.get(array) ?? new Map<string, string[]>();
  byArray.set(array, searches);
  return searches;
}

function remainingKeys(tcl: Runtime, [name, id]: readonly Value[]): string[] {
  const keys = searchesOf(tcl, name).get(toText(id));
  if (keys) return keys;
  throw new TclError(
    `couldn't find search "${toText(id)}"`,
    listOf(['TCL', 'LOOKUP', 'ARRAYSEARCH', id]),
  );
}

const SEARCH_EXAMPLE = 'set a(x) 1; set search [array startsearch a]';

const ARRAY: BuiltinEnsemble = {
  usage: 'array subcommand ?arg ...?',
  summary: 'Works with array variables as a whole.',
  example: 'array set mass {e 0.511 mu 105.7}; array names mass',
  subcommands: [
    {
      usage: 'anymore arrayName searchId',
      summary: 'Tells whether a search has keys left.',
      example: `${SEARCH_EXAMPLE}; array anymore a $search`,
      run: (tcl, args) => fromBoolean(remainingKeys(tcl, args).length > 0),
    },
    {
      usage: 'donesearch arrayName searchId',
      summary: 'Ends a search.',
      example: `${SEARCH_EXAMPLE}; array donesearch a $search`,
      run: (tcl, args) => {
        remainingKeys(tcl, args);
        searchesOf(tcl, args[0]).delete(toText(args[1]));
        return '';
      },
    },
    {
      usage: 'exists arrayName',
      summary: 'Tells whether a variable is an array.',
      example: 'array exists env',
      run: (tcl, [name]) => fromBoolean(findArray(tcl, name) !== undefined),
    },
    {
      usage: 'get arrayName ?pattern?',
      summary: 'Lists keys and values in turn.',
      example: 'set mass(e) 0.511; array get mass',
      run: (tcl, [name, pattern]) => {
        const array = findArray(tcl, name);
        const pairs: Value[] = [];
        for (const key of keysOf(array, optionalText(pattern))) {
          const value = array?.peek(toText(name), key);
          if (value !== undefined) pairs.push(key, value);
        }
        return listOf(pairs);
      },
    },
    {
      usage: 'names arrayName ?mode? ?pattern?',
      summary: 'Lists the keys, or those that match a pattern in mode -glob, -exact or -regexp.',
      example: 'array names tcl_platform os*',
      run: names,
    },
    {
      usage: 'nextelement arrayName searchId',
      summary: 'Gives the next key of a search.',
      example: `${SEARCH_EXAMPLE}; array nextelement a $search`,
      run: (tcl, args) => remainingKeys(tcl, args).pop() ?? '',
    },
    {
      usage: 'set arrayName list',
      summary: 'Stores the keys and values of a list.',
      example: 'array set mass {e 0.511 mu 105.7}',
      run: setAll,
    },
    {
      usage: 'size arrayName',
      summary: 'Counts the elements.',
      example: 'array size env',
      run: (tcl, [name]) => {
        let count = 0;
        for (const element of findArray(tcl, name)?.elements?.values() ?? []) {
          if (element.isSet) count++;
        }
        return count;
      },
    },
    {
      usage: 'startsearch arrayName',
      summary: 'Starts going through the keys one at a time.',
      example: SEARCH_EXAMPLE,
      run: (tcl, [name]) => {
        const searches = searchesOf(tcl, name);
        const latest = Number([...searches.keys()].at(-1)?.split('-')[1] ?? 0);
        const id = `s-${latest + 1}-${toText(name)}`;
        searches.set(id, keysOf(findArray(tcl, name)).reverse());
        return id;
      },
    },
    {
      usage: 'statistics arrayName',
      summary: 'Describes how an array is stored.',
      example: 'array statistics tcl_platform',
      run: (tcl, [name]) => `${keysOf(requireArray(tcl, name)).length} entries in table`,
    },
    {
      usage: 'unset arrayName ?pattern?',
      summary: 'Removes an array, or the elements whose keys match a pattern.',
      example: 'array set a {px 1 py 2 e 3}; array unset a p*',
      run: (tcl, [name, pattern]) => {
        const array = findArray(tcl, name);
        if (array && pattern === undefined) tcl.frame.unset(toText(name));
        else {
          for (const key of keysOf(array, optionalText(pattern))) array?.unset(toText(name), key);
        }
        return '';
      },
    },
  ],
};

/** Written in Tcl because `tcltest` makes its own copy from `info body`, with these very names. */
const PARRAY_PARAMETERS = 'a {pattern *}';
const PARRAY_BODY = `
    upvar 1 $a shown
    if {![array exists shown]} {return -code error "\\"$a\\" isn't an array"}
    set keys [lsort [array names shown $pattern]]
    set widest 0
    foreach key $keys {set widest [expr {max($widest, [string length $key])}]}
    foreach key $keys {
        set gap [string repeat " " [expr {$widest - [string length $key]}]]
        puts stdout "[set a]($key)$gap = $shown($key)"
    }
`;

export const ARRAY_COMMANDS: readonly Declaration[] = [
  ARRAY,
  {
    usage: 'parray arrayName ?pattern?',
    summary: 'Prints the elements of an array, one on each line, in the order of their keys.',
    example: 'array set mass {e 0.511 mu 105.7}; parray mass',
    source: { parameters: PARRAY_PARAMETERS, body: PARRAY_BODY },
    run: (tcl, args, name) =>
      new Procedure(tcl.global, PARRAY_PARAMETERS, PARRAY_BODY).call(tcl, args, name),
  },
];
