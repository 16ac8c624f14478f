/** The `.pic` language of piapp. */
export { PIC_BUILTINS } from './builtins';
export { formatNumber } from './format-number';
export { createPicInterpreter } from './interpreter';
export { isComplete } from './parser';
