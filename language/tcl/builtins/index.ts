import type { ScriptHost } from '../../interpreter';
import { Runtime } from '../runtime/runtime';
import { ARRAY_COMMANDS } from './arrays';
import { AUTO_LOAD_COMMANDS } from './auto-load';
import { BINARY } from './binary';
import { install, type Declaration } from './builtin';
import { CHANNEL_COMMANDS } from './channels';
import { CLOCK } from './clock';
import { CONTROL_COMMANDS } from './control';
import { DICT } from './dicts';
import { ENCODING } from './encoding';
import { ERROR_COMMANDS } from './errors';
import { EVENT_COMMANDS } from './events';
import { FILE_COMMANDS } from './files';
import { FORMAT } from './format';
import { GLOB } from './glob';
import { HISTORY_COMMANDS } from './history';
import { indexMakers } from './index-makers';
import { INFO } from './info';
import { INTERP } from './interp';
import { LIST_COMMANDS } from './lists';
import { LSEARCH } from './lsearch';
import { LSORT } from './lsort';
import { MATH_FUNCTIONS } from './math-functions';
import { MATH_OPERATORS } from './math-operators';
import { NAMESPACE } from './namespaces';
import { OPEN } from './open';
import { PACKAGE_SEARCH_COMMANDS } from './package-search';
import { PACKAGE } from './packages';
import { definePredefinedVariables } from './predefined-variables';
import { PREFIX } from './prefix';
import { PROCEDURE_COMMANDS } from './procedures';
import { PROGRAM_COMMANDS } from './programs';
import { REGEXP_COMMANDS } from './regexps';
import { SCAN } from './scan';
import { SOURCE } from './source';
import { STRING } from './strings';
import { TRACE } from './traces';
import { VARIABLE_COMMANDS } from './variables';
import { WORD_BREAK_COMMANDS } from './word-breaks';
import { ZLIB } from './zlib';

/** The commands that every interpreter starts with, by the heading under which help lists them. */
export const BUILTINS_BY_TOPIC: Readonly<Record<string, readonly Declaration[]>> = {
  'Tcl: variables': [...VARIABLE_COMMANDS, ...ARRAY_COMMANDS],
  'Tcl: control': [...CONTROL_COMMANDS, ...ERROR_COMMANDS, ...PROCEDURE_COMMANDS],
  'Tcl: lists and dictionaries': [...LIST_COMMANDS, LSEARCH, LSORT, DICT],
  'Tcl: strings': [STRING, FORMAT, SCAN, ...REGEXP_COMMANDS, PREFIX, ...WORD_BREAK_COMMANDS],
  'Tcl: binary data': [BINARY, ENCODING, ZLIB],
  'Tcl: mathematics': [...MATH_FUNCTIONS, ...MATH_OPERATORS],
  'Tcl: files and programs': [
    OPEN,
    ...CHANNEL_COMMANDS,
    ...FILE_COMMANDS,
    GLOB,
    ...PROGRAM_COMMANDS,
  ],
  'Tcl: time and events': [CLOCK, ...EVENT_COMMANDS],
  'Tcl: namespaces and packages': [
    NAMESPACE,
    SOURCE,
    PACKAGE,
    ...PACKAGE_SEARCH_COMMANDS,
    ...AUTO_LOAD_COMMANDS,
    ...indexMakers(createRuntime),
  ],
  'Tcl: the interpreter': [INFO, INTERP, TRACE, ...HISTORY_COMMANDS],
};

/** A runtime with all the built-in commands and variables. */
export function createRuntime(host: ScriptHost, hotRuns?: number): Runtime {
  const tcl = new Runtime(host, hotRuns);
  install(tcl, Object.values(BUILTINS_BY_TOPIC).flat());
  for (const name of ['tcl::mathop', 'tcl::mathfunc']) tcl.global.create(name).exports = ['*'];
  definePredefinedVariables(tcl);
  return tcl;
}
