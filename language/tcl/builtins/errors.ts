import { Code, complete, errorWithOptions, Jump, type Outcome } from '../runtime/completion';
import type { Runtime } from '../runtime/runtime';
import { choose } from '../values/choices';
import { asNumeric, attempt, toDict, toItems, toList, toTexts } from '../values/convert';
import { TclDict } from '../values/dict';
import { TclError } from '../values/tcl-error';
import { toText, type Value } from '../values/value';
import type { Declaration } from './builtin';

interface Handler {
  readonly code: number;
  readonly errorCodePrefix: readonly string[];
  readonly variables: readonly string[];
  readonly body: Value;
}

function readCode(value: Value): number {
  const text = toText(value);
  if (Object.hasOwn(Code, text)) return Code[text as keyof typeof Code];
  const number = asNumeric(value);
  if (typeof number === 'number' && Number.isInteger(number)) return number;
  throw new TclError(
    `bad completion code "${text}": must be ok, error, return, break, continue, or an integer`,
    'TCL RESULT ILLEGAL_CODE',
  );
}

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

function badTry(message: string): TclError {
  return new TclError(message, 'TCL OPERATION TRY');
}

function readHandler(kind: 'on' | 'trap', words: readonly Value[]): Handler {
  if (words.length < 3) {
    const subject = kind === 'on' ? 'code' : 'pattern';
    throw badTry(
      `wrong # args to ${kind} clause: must be "... ${kind} ${subject} variableList script"`,
    );
  }
  const [subject, names, body] = words;
  if (kind === 'on') {
    return { code: readCode(subject), errorCodePrefix: [], variables: toTexts(names), body };
  }
  const errorCodePrefix = attempt(toTexts, subject);
  if (!errorCodePrefix) throw badTry(`bad prefix '${toText(subject)}': must be a list`);
  return { code: Code.error, errorCodePrefix, variables: toTexts(names), body };
}

function readClauses(words: readonly Value[]): { handlers: Handler[]; cleanUp?: Value } {
  const handlers: Handler[] = [];
  let cleanUp: Value | undefined;
  for (let position = 0; position < words.length; position += 4) {
    const kind = choose(words[position], ['finally', 'on', 'trap'], 'handler type');
    if (kind !== 'finally') {
      handlers.push(readHandler(kind, words.slice(position + 1, position + 4)));
    } else if (position + 2 < words.length) throw badTry('finally clause must be last');
    else if (position + 2 === words.length) cleanUp = words[position + 1];
    else throw badTry('wrong # args to finally clause: must be "... finally script"');
  }
  if (toText(handlers.at(-1)?.body ?? '') === '-') {
    throw badTry('last non-finally clause must not have a body of "-"');
  }
  return { handlers, cleanUp };
}

function handles({ code, errorCodePrefix }: Handler, outcome: Outcome): boolean {
  if (code !== outcome.code) return false;
  if (!(outcome.thrown instanceof TclError)) return true;
  const errorCode = attempt(toTexts, outcome.thrown.errorCode) ?? [];
  return errorCodePrefix.every((word, index) => word === errorCode[index]);
}

function storeOutcome(tcl: Runtime, outcome: Outcome, names: readonly Value[]): void {
  if (names.length > 0) tcl.frame.set(toText(names[0]), outcome.value);
  if (names.length > 1) tcl.frame.set(toText(names[1]), outcome.options());
}

/** An error in a handler or in `finally` keeps the options of what it replaced, as `-during`. */
function runAfter(tcl: Runtime, script: Value, earlier: Outcome): Outcome {
  const outcome = tcl.capture(script);
  if (outcome.thrown instanceof TclError) {
    const options = outcome.thrown.options?.pairs() ?? [];
    outcome.thrown.options = TclDict.of([...options, '-during', earlier.options()]);
  }
  return outcome;
}

function tryScript(tcl: Runtime, [body, ...clauses]: Value[]): Value {
  const { handlers, cleanUp } = readClauses(clauses);
  const first = tcl.capture(body);
  const found = handlers.findIndex((handler) => handles(handler, first));
  let outcome = first;
  if (found >= 0) {
    storeOutcome(tcl, first, handlers[found].variables);
    const acting = handlers.slice(found).filter((handler) => toText(handler.body) !== '-');
    outcome = runAfter(tcl, acting[0].body, first);
  }
  if (cleanUp !== undefined) runAfter(tcl, cleanUp, outcome).resume();
  return outcome.resume();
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
    run: tryScript,
  },
];
