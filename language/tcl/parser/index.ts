/** Tcl's syntax, apart from the interpreter: for editors and consoles. */
export { parseExpression } from './expression-parser';
export { isComplete, parseScript } from './script-parser';
export * from './syntax';
