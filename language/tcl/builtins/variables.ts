import { splitElement, type Frame } from '../runtime/frame';
import { splitName } from '../runtime/namespace';
import { increment } from '../runtime/operators';
import type { Runtime } from '../runtime/runtime';
import { variableError } from '../runtime/variable';
import { toInteger } from '../values/convert';
import { TclList } from '../values/list';
import { TclError } from '../values/tcl-error';
import { appendTo, toText, type Value } from '../values/value';
import { Misuse, type Declaration } from './builtin';
import { takeFlag } from './options';

/** Sets a variable to what `change` makes of its value, which is undefined if it has none. */
export function update(
  tcl: Runtime,
  variable: Value,
  change: (value: Value | undefined) => Value,
): Value {
  const { frame } = tcl;
  const name = toText(variable);
  return frame.set(name, change(frame.peek(name)));
}

function declareVariable(frame: Frame, name: string, value: Value | undefined): void {
  if (splitElement(name)[1] !== undefined) {
    throw variableError('define', name, undefined, 'name refers to an element in an array');
  }
  const [qualifier, tail] = splitName(name);
  const namespace = frame.namespace.descend(qualifier);
  if (!namespace) {
    const verb = frame.hasLocals ? 'access' : 'define';
    throw variableError(verb, name, undefined, "parent namespace doesn't exist");
  }
  const variable = namespace.variables.obtain(tail).target;
  variable.declared = true;
  if (frame.hasLocals) frame.link(tail, variable);
  if (value !== undefined) variable.write(name, undefined, value);
}

export const VARIABLE_COMMANDS: readonly Declaration[] = [
  {
    usage: 'set varName ?newValue?',
    summary: 'Gives the value of a variable, after storing a new one if there is one.',
    example: 'set mass 91.2; puts [set mass]',
    run: ({ frame }, args) =>
      args.length === 1 ? frame.get(toText(args[0])) : frame.set(toText(args[0]), args[1]),
  },
  {
    usage: 'unset ?-nocomplain? ?--? ?varName ...?',
    summary: 'Removes variables, arrays or array elements.',
    example: 'set x 1; unset x',
    options: { '-nocomplain': 'Pass over names that do not exist.' },
    run: ({ frame }, args) => {
      const complain = !takeFlag(args, '-nocomplain');
      takeFlag(args, '--');
      for (const name of args) frame.unset(toText(name), complain);
      return '';
    },
  },
  {
    usage: 'incr varName ?increment?',
    summary: 'Adds an integer, 1 by default, to a variable.',
    example: 'set n 1; incr n 2',
    run: (tcl, [name, step = 1]) => update(tcl, name, (value) => increment(value, step)),
  },
  {
    usage: 'append varName ?value ...?',
    summary: 'Adds text to the end of a variable.',
    example: 'set title Run; append title " " 7',
    run: ({ frame }, [variable, ...tails]) => {
      const name = toText(variable);
      if (tails.length === 0) return frame.get(name);
      let result = frame.peek(name) ?? '';
      for (const tail of tails) result = frame.set(name, appendTo(result, tail));
      return result;
    },
  },
  {
    usage: 'global ?varName ...?',
    summary: 'Makes global variables visible inside a procedure.',
    example: 'set n 3; proc show {} {global n; puts $n}; show',
    run: ({ frame, globalFrame }, args) => {
      if (!frame.hasLocals) return '';
      for (const name of args.map(toText)) {
        frame.link(splitName(name)[1], globalFrame.obtainTarget(name, 'access'));
      }
      return '';
    },
  },
  {
    usage: 'variable ?name value ...?',
    summary: 'Declares variables of the current namespace, and makes them visible in a procedure.',
    example: 'namespace eval run {variable count 0}',
    run: ({ frame }, args) => {
      for (let index = 0; index < args.length; index += 2) {
        declareVariable(frame, toText(args[index]), args.at(index + 1));
      }
      return '';
    },
  },
  {
    usage: 'upvar ?level? otherVar localVar ?otherVar localVar ...?',
    summary: 'Gives local names to the variables of a calling procedure.',
    example: 'proc double {name} {upvar 1 $name v; set v [expr {2*$v}]}; set x 4; double x',
    run: (tcl, args) => {
      const hasLevel = args.length % 2 === 1;
      const other = frameAt(tcl, hasLevel ? args[0] : 1);
      for (let index = hasLevel ? 1 : 0; index < args.length; index += 2) {
        tcl.frame.link(toText(args[index + 1]), other.obtainTarget(toText(args[index]), 'access'));
      }
      return '';
    },
  },
];

/** The frame that a level such as `1` or `#0` names. */
function frameAt(tcl: Runtime, level: Value): Frame {
  const text = toText(level);
  const distance = /^#?\d+$/.test(text) ? Number(toInteger(text.replace('#', ''))) : NaN;
  const wanted = text.startsWith('#') ? distance : tcl.frame.level - distance;
  let frame: Frame | undefined = tcl.frame;
  while (frame && frame.level !== wanted) frame = frame.caller;
  if (!frame) throw new TclError(`bad level "${text}"`, `TCL LOOKUP LEVEL ${text}`);
  return frame;
}

/** The frame that an optional first argument names; that argument is taken off. */
export function takeLevel(tcl: Runtime, args: Value[]): Frame {
  const first = args[0];
  const isLevel = !(first instanceof TclList && first.length > 1) && /^[#\d]/.test(toText(first));
  const frame = frameAt(tcl, isLevel ? first : 1);
  if (isLevel) args.shift();
  if (args.length === 0) throw new Misuse();
  return frame;
}
