import { Code, complete, errorWithOptions, Jump } from '../runtime/completion';
import { readCode, readTryClauses, storeOutcome } from '../runtime/try-clauses';
import { asNumeric, attempt, toDict, toItems, toList } from '../values/convert';
import { TclDict } from '../values/dict';
import { TclError } from '../values/tcl-error';
import { toText, type Value } from '../values/value';
import type { Declaration } from './builtin';

function badReturnOption(option: string, expected: string, value: Value): TclError {
  return new TclError(
    `bad ${option} value: expected ${expected} but got "${toText(value)}"`,
    `TCL RESULT ILLEGAL_${option.slice(1).toUpperCase()}`,
  );
}

function flattenOptions(pairs: readonly Value[]): Value[] {
  const flat: Value[] = [];
  for (let index = 0; index + 1 < pairs.length; index += 2) {
    const value = pairs[index + 1];
    if (toText(pairs[index]) !== '-options') {
      flat.push(pairs[index], value);
      continue;
    }
    const inner = attempt(toDict, value);
    if (!inner) throw badReturnOption('-options', 'dictionary', value);
    flat.push(...flattenOptions(inner.pairs()));
  }
  return flat;
}

function returnWithOptions(args: Value[]): Value {
  const value = args.length % 2 === 1 ? args[args.length - 1] : '';
  if (args.length <= 1) throw new Jump(Code.ok, 1, value);
  const options = TclDict.of(flattenOptions(args));
  const code = readCode(options.get('-code') ?? Code.ok);
  const givenLevel = options.get('-level') ?? 1;
  const level = asNumeric(givenLevel);
  if (typeof level !== 'number' || !Number.isInteger(level) || level < 0) {
    throw badReturnOption('-level', 'non-negative integer', givenLevel);
  }
  const errorCode = options.get('-errorcode') ?? '';
  if (!attempt(toList, errorCode)) throw badReturnOption('-errorcode', 'a list', errorCode);
  return complete(code, level, value, options.without('-code').without('-level'));
}

export const ERROR_COMMANDS: readonly Declaration[] = [
  {
    usage: 'return ?-option value ...? ?result?',
    summary: 'Leaves a procedure or a sourced file with a result.',
    example: 'proc half {x} {return [expr {$x / 2.0}]}; half 5',
    options: {
      '-code code':
        'How the caller sees the call end: ok, error, return, break, continue or a number.',
      '-errorcode list': 'With -code error, the value for errorCode.',
      '-errorinfo text': 'With -code error, the start of the trace.',
      '-level count': 'How many procedures to leave.',
      '-options dictionary': 'Options as `catch` gave them.',
    },
    run: (_, args) => returnWithOptions(args),
  },
  {
    usage: 'error message ?errorInfo? ?errorCode?',
    summary: 'Raises an error.',
    example: 'catch {error "no events"} message; puts $message',
    run: (_, [message, info = '', errorCode = 'NONE']) =>
      complete(Code.error, 0, message, TclDict.of(['-errorinfo', info, '-errorcode', errorCode])),
  },
  {
    usage: 'throw type message',
    summary: 'Raises an error with a code that `try ... trap` can match.',
    example: 'try {throw {FIT FAILED} "no minimum"} trap FIT message {puts $message}',
    run: (_, [type, message]) => {
      if (toItems(type).length === 0) {
        throw new TclError('type must be non-empty list', 'TCL OPERATION THROW BADEXCEPTION');
      }
      throw errorWithOptions(message, TclDict.of(['-errorcode', type]));
    },
  },
  {
    usage: 'catch script ?resultVarName? ?optionVarName?',
    summary: 'Runs a script and gives 0 if it ended normally, 1 after an error.',
    example: 'if {[catch {expr {1 / 0}} message]} {puts $message}',
    run: (tcl, [script, ...names]) => {
      const outcome = tcl.capture(script);
      storeOutcome(tcl, outcome, names);
      return outcome.code;
    },
  },
  {
    usage: 'try body ?handler ...? ?finally script?',
    summary:
      'Runs a script with `on` and `trap` handlers, and a `finally` script that always runs.',
    example: 'try {expr {1 / 0}} on error message {puts $message} finally {puts done}',
    roles: { script: 'text' },
    run: (tcl, [body, ...clauses]) => readTryClauses(clauses)(tcl, tcl.capture(body)),
  },
];
