import { ARRAY_COMMANDS } from './arrays';
import { AUTO_LOAD_COMMANDS } from './auto-load';
import type { Declaration } from './builtin';
import { CHANNEL_COMMANDS } from './channels';
import { CONTROL_COMMANDS } from './control';
import { DICT } from './dicts';
import { ERROR_COMMANDS } from './errors';
import { FORMAT } from './format';
import { INFO } from './info';
import { LIST_COMMANDS } from './lists';
import { LSEARCH } from './lsearch';
import { LSORT } from './lsort';
import { MATH_FUNCTIONS } from './math-functions';
import { MATH_OPERATORS } from './math-operators';
import { NAMESPACE } from './namespaces';
import { PACKAGE_SEARCH_COMMANDS } from './package-search';
import { PACKAGE } from './packages';
import { PROCEDURE_COMMANDS } from './procedures';
import { REGEXP_COMMANDS } from './regexps';
import { SCAN } from './scan';
import { SOURCE } from './source';
import { STRING } from './strings';
import { VARIABLE_COMMANDS } from './variables';

/** The commands that every interpreter starts with, by the heading under which help lists them. */
export const BUILTINS_BY_TOPIC: Readonly<Record<string, readonly Declaration[]>> = {
  'Tcl: variables': [...VARIABLE_COMMANDS, ...ARRAY_COMMANDS],
  'Tcl: control': [...CONTROL_COMMANDS, ...ERROR_COMMANDS, ...PROCEDURE_COMMANDS],
  'Tcl: lists and dictionaries': [...LIST_COMMANDS, LSEARCH, LSORT, DICT],
  'Tcl: strings': [STRING, FORMAT, SCAN, ...REGEXP_COMMANDS],
  'Tcl: mathematics': [...MATH_FUNCTIONS, ...MATH_OPERATORS],
  'Tcl: files and programs': [...CHANNEL_COMMANDS],
  'Tcl: namespaces and packages': [
    NAMESPACE,
    SOURCE,
    PACKAGE,
    ...PACKAGE_SEARCH_COMMANDS,
    ...AUTO_LOAD_COMMANDS,
  ],
  'Tcl: the interpreter': [INFO],
};
