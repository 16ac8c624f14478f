/** The handlers and the `finally` script of `try`. */
import { choose } from '../values/choices';
import { asNumeric, attempt, toTexts } from '../values/convert';
import { TclDict } from '../values/dict';
import { TclError } from '../values/tcl-error';
import { toText, type Value } from '../values/value';
import { Code, type Outcome } from './completion';
import type { Runtime } from './runtime';

interface Handler {
  readonly code: number;
  readonly errorCodePrefix: readonly string[];
  readonly variables: readonly string[];
  readonly body: Value;
}

export function readCode(value: Value): number {
  const text = toText(value);
  if (Object.hasOwn(Code, text)) return Code[text as keyof typeof Code];
  const number = asNumeric(value);
  if (typeof number === 'number' && Number.isInteger(number)) return number;
  throw new TclError(
    `bad completion code "${text}": must be ok, error, return, break, continue, or an integer`,
    'TCL RESULT ILLEGAL_CODE',
  );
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

export function storeOutcome(tcl: Runtime, outcome: Outcome, names: readonly Value[]): void {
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

/** Gives the function that ends a `try`, once its body has run. */
export function readTryClauses(clauses: readonly Value[]): (tcl: Runtime, first: Outcome) => Value {
  const { handlers, cleanUp } = readClauses(clauses);
  return (tcl, first) => {
    const found = handlers.findIndex((handler) => handles(handler, first));
    let outcome = first;
    if (found >= 0) {
      storeOutcome(tcl, first, handlers[found].variables);
      const acting = handlers.slice(found).filter((handler) => toText(handler.body) !== '-');
      outcome = runAfter(tcl, acting[0].body, first);
    }
    if (cleanUp !== undefined) runAfter(tcl, cleanUp, outcome).resume();
    return outcome.resume();
  };
}
