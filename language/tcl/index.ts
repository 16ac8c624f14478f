export { TCL_BUILTINS } from './catalog';
export { createTclInterpreter } from './interpreter';
export { isComplete } from './parser';
