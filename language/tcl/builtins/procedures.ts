import { ExitRequest } from '../../errors';
import { ScriptParser } from '../parser/script-parser';
import { Code, Jump } from '../runtime/completion';
import { evaluateOperand } from '../runtime/evaluate';
import { splitName } from '../runtime/namespace';
import { Procedure } from '../runtime/procedure';
import { lowerPart, type Operand } from '../runtime/program';
import type { Runtime } from '../runtime/runtime';
import { attempt, joinArguments, toItems, toSmallInteger } from '../values/convert';
import { listOf } from '../values/list';
import { Literal } from '../values/literal';
import { fromDouble } from '../values/numbers';
import { TclError, unsupported } from '../values/tcl-error';
import { toText, type Value } from '../values/value';
import { featureOfCommand } from './absent';
import type { Declaration } from './builtin';
import { optionReader } from './options';
import { takeLevel } from './variables';

/** The procedures made from the lambdas that are still in use. */
class Lambdas {
  readonly procedures = new WeakMap<object, Procedure>();
}

function lambdaOf(tcl: Runtime, value: Value): Procedure {
  const term = typeof value === 'object' ? value : tcl.literal(value);
  const parts = attempt(toItems, term) ?? [];
  if (parts.length !== 2 && parts.length !== 3) {
    throw new TclError(
      `can't interpret "${toText(term)}" as a lambda expression`,
      'TCL VALUE LAMBDA',
    );
  }
  const path = toText(parts[2] ?? '').replace(/^(::)?/, '::');
  const namespace = tcl.global.descend(path);
  if (!namespace) {
    throw new TclError(
      `namespace "${path}" not found`,
      listOf(['TCL', 'LOOKUP', 'NAMESPACE', path]),
    );
  }
  const { procedures } = tcl.state(Lambdas);
  const known = procedures.get(term);
  if (known?.namespace === namespace) return known;
  const procedure = new Procedure(namespace, parts[0], parts[1], term);
  procedures.set(term, procedure);
  return procedure;
}

function renameCommand(tcl: Runtime, oldName: string, newName: string): void {
  const command = tcl.findCommand(oldName);
  if (!command) {
    throw new TclError(
      `can't ${newName === '' ? 'delete' : 'rename'} "${oldName}": command doesn't exist`,
      listOf(['TCL', 'LOOKUP', 'COMMAND', oldName]),
    );
  }
  if (newName === '') return tcl.commands.remove(command);
  const [qualifier, tail] = splitName(newName);
  const namespace = tcl.frame.namespace.create(qualifier);
  if (namespace.commands.has(tail)) {
    const message = `can't rename to "${newName}": command already exists`;
    throw new TclError(message, 'TCL OPERATION RENAME TARGET_EXISTS');
  }
  tcl.commands.rename(command, namespace, tail);
}

const SUBST_OPTIONS = {
  '-nobackslashes': 'Leave backslashes as they are.',
  '-nocommands': 'Leave brackets as they are.',
  '-novariables': 'Leave dollar signs as they are.',
};
const readSubstOptions = optionReader(SUBST_OPTIONS, { keep: 1, all: true });

/** Undefined after a `break`, which ends the substitution. */
function substitutePart(tcl: Runtime, part: Operand): Value | undefined {
  tcl.stackGuard.enter();
  try {
    return evaluateOperand(tcl, part);
  } catch (thrown) {
    if (!(thrown instanceof Jump)) throw thrown;
    return thrown.level === 0 && thrown.code === Code.break ? undefined : thrown.value;
  } finally {
    tcl.stackGuard.leave();
  }
}

function substitute(tcl: Runtime, args: Value[]): Value {
  const options = readSubstOptions(args);
  const source = args[0] instanceof Literal ? args[0] : new Literal(toText(args[0]));
  const parser = new ScriptParser(source.text, 0, source.text.length);
  const parts = parser.parts('none', {
    backslashes: !options.has('-nobackslashes'),
    commands: !options.has('-nocommands'),
    variables: !options.has('-novariables'),
  });
  const problem = parser.errors.at(0);
  let result = '';
  for (const part of parts) {
    if (problem && part.end > problem.start) break;
    const value = substitutePart(tcl, lowerPart(part, source));
    if (value === undefined) return result;
    result += toText(value);
  }
  if (problem) throw new TclError(problem.message);
  return result;
}

export const PROCEDURE_COMMANDS: readonly Declaration[] = [
  {
    usage: 'proc name args body',
    summary:
      'Defines a command; a parameter may have a default, and a last one called `args` takes the rest.',
    example: 'proc scale {x {by 2}} {expr {$x * $by}}; scale 4',
    run: (tcl, [fullName, parameters, body]) => {
      const [qualifier, name] = splitName(toText(fullName));
      const namespace = tcl.frame.namespace.descend(qualifier);
      if (!namespace) {
        const feature = featureOfCommand(toText(fullName));
        if (feature !== undefined) throw unsupported(toText(fullName), feature);
        const message = `can't create procedure "${toText(fullName)}": unknown namespace`;
        throw new TclError(message, 'TCL VALUE COMMAND');
      }
      const procedure = new Procedure(namespace, parameters, body);
      tcl.commands.define(namespace, name, { procedure, run: procedure.call.bind(procedure) });
      return '';
    },
  },
  {
    usage: 'apply lambdaExpr ?arg ...?',
    summary: 'Calls a nameless procedure, given as a list of its parameters and its body.',
    example: 'apply {{x y} {expr {hypot($x, $y)}}} 3 4',
    run: (tcl, args, name) => lambdaOf(tcl, args[0]).call(tcl, args.slice(1), name),
  },
  {
    usage: 'tailcall ?commandName? ?arg ...?',
    summary: 'Ends a procedure and runs a command in its place.',
    example: 'proc down {n} {if {$n > 0} {tailcall down [incr n -1]}}; down 5000',
    run: ({ frame }, args) => {
      if (!frame.hasLocals) {
        const message = 'tailcall can only be called from a proc, lambda or method';
        throw new TclError(message, 'TCL TAILCALL ILLEGAL');
      }
      frame.tailCall = args.length > 0 ? args : undefined;
      throw new Jump(Code.ok, 1);
    },
  },
  {
    usage: 'rename oldName newName',
    summary: 'Gives a command another name, or deletes it if the new name is empty.',
    example: 'proc old {} {return 1}; rename old new; new',
    run: (tcl, [oldName, newName]) => {
      renameCommand(tcl, toText(oldName), toText(newName));
      return '';
    },
  },
  {
    usage: 'eval arg ?arg ...?',
    summary: 'Joins its arguments and runs them as a script.',
    example: 'set command {puts hello}; eval $command',
    run: (tcl, args) => tcl.evaluateIn(tcl.frame, joinArguments(args), '"eval" body'),
  },
  {
    usage: 'uplevel ?level? command ?arg ...?',
    summary: 'Runs a script with the variables of a calling procedure.',
    example: 'proc twice {body} {uplevel 1 $body; uplevel 1 $body}; twice {incr n}',
    roles: { command: 'text' },
    run: (tcl, args) => tcl.evaluateIn(takeLevel(tcl, args), joinArguments(args), '"uplevel" body'),
  },
  {
    usage: 'expr arg ?arg ...?',
    summary: 'Works out an arithmetic, logical or string expression.',
    example: 'expr {sqrt(2) * 10 ** 3}',
    roles: { arg: 'tcl-expression' },
    run: (tcl, args) => tcl.calculate(tcl.expression(joinArguments(args))),
  },
  {
    usage: 'subst ?-nobackslashes? ?-nocommands? ?-novariables? string',
    summary: 'Replaces the variables, commands and backslash sequences in a text.',
    example: 'set n 3; subst {$n squared is [expr {$n * $n}]}',
    options: SUBST_OPTIONS,
    run: substitute,
  },
  {
    usage: 'time command ?count?',
    summary: 'Runs a script a number of times, and gives the mean time in microseconds.',
    example: 'time {lsort {c a b}} 100',
    run: (tcl, [script, given = 1]) => {
      const count = toSmallInteger(given);
      const start = performance.now();
      for (let turn = 0; turn < count; turn++) {
        tcl.host.safePoint();
        tcl.evaluate(script);
      }
      const total = count > 0 ? Math.round((performance.now() - start) * 1000) : 0;
      return listOf([
        count > 1 ? fromDouble(total / count) : total,
        'microseconds',
        'per',
        'iteration',
      ]);
    },
  },
  {
    usage: 'exit ?returnCode?',
    summary: 'Ends the program with an exit status, 0 by default.',
    example: 'if {[llength $argv] > 99} {exit 1}',
    run: (_, [status = 0]) => {
      throw new ExitRequest(toSmallInteger(status));
    },
  },
];
