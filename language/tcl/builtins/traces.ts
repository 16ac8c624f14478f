import type { Command } from '../runtime/command';
import { tracedHandler } from '../runtime/execution-traces';
import { splitElement } from '../runtime/frame';
import type { Runtime } from '../runtime/runtime';
import type { Variable, VariableOperation } from '../runtime/variable';
import { badChoice, choose, listAlternatives } from '../values/choices';
import { toTexts } from '../values/convert';
import { listOf } from '../values/list';
import { TclError } from '../values/tcl-error';
import { toText, type Value } from '../values/value';
import type { BuiltinEnsemble } from './builtin';

const KINDS = ['execution', 'command', 'variable'] as const;
/** In the order in which `trace info` lists them. */
const VARIABLE_OPERATIONS = ['array', 'read', 'write', 'unset'] as const;
const COMMAND_OPERATIONS = {
  command: ['rename', 'delete'],
  execution: ['enter', 'leave', 'enterstep', 'leavestep'],
};

interface Listed {
  readonly operations: readonly string[];
  readonly script?: string;
}

function readOperations<Operation extends string>(
  value: Value,
  known: readonly Operation[],
): Operation[] {
  const names = toTexts(value);
  const listed: string[] = known.toSorted();
  if (names.length === 0) {
    throw new TclError(
      `bad operation list "": must be one or more of ${listAlternatives(listed)}`,
      'TCL OPERATION TRACE NOOPS',
    );
  }
  const strange = names.find((name) => !listed.includes(name));
  if (strange !== undefined) throw badChoice(strange, listed, 'operation');
  return known.filter((operation) => names.includes(operation));
}

/** The older commands write operations as letters, such as `rw`. */
function readLetters(value: Value): VariableOperation[] {
  const letters = toText(value);
  if (/^[rwua]+$/.test(letters)) {
    return VARIABLE_OPERATIONS.filter(([first]) => letters.includes(first));
  }
  throw new TclError(
    `bad operations "${letters}": should be one or more of rwua`,
    'TCL OPERATION TRACE BADOPS',
  );
}

function without<Trace extends Listed>(
  traces: readonly Trace[],
  operations: readonly string[],
  script: Value,
): Trace[] {
  const found = traces.find(
    (trace) => trace.script === toText(script) && `${trace.operations}` === `${operations}`,
  );
  return traces.filter((trace) => trace !== found);
}

function listTraces(
  traces: readonly Listed[],
  spell = (operations: readonly string[]): Value => listOf([...operations]),
): Value {
  return listOf(
    traces.flatMap(({ operations, script }) =>
      script === undefined ? [] : [listOf([spell(operations), script])],
    ),
  );
}

function findVariable(tcl: Runtime, fullName: Value): Variable | undefined {
  const [name, key] = splitElement(toText(fullName));
  const { target } = tcl.frame.find(name);
  return key === undefined ? target : target.elements?.get(key);
}

function traceVariable(
  tcl: Runtime,
  name: Value,
  operations: VariableOperation[],
  command: Value,
  usesLetters = false,
): Value {
  const variable = tcl.frame.obtainTarget(toText(name), 'trace');
  const script = toText(command);
  const run = (calledAs: string, key: string, operation: VariableOperation): void => {
    if (script !== '') {
      tcl.callBack(script, [calledAs, key, usesLetters ? operation[0] : operation]);
    }
  };
  variable.traces = [{ operations, script, run }, ...variable.traces];
  tcl.hasUnsetTraces ||= operations.includes('unset');
  return '';
}

function untraceVariable(
  tcl: Runtime,
  name: Value,
  operations: VariableOperation[],
  script: Value,
): Value {
  const variable = findVariable(tcl, name);
  if (variable?.traces.length) variable.traces = without(variable.traces, operations, script);
  return '';
}

function commandNamed(tcl: Runtime, name: Value): Command {
  const command = tcl.findCommand(toText(name));
  if (command) return command;
  throw new TclError(
    `unknown command "${toText(name)}"`,
    listOf(['TCL', 'LOOKUP', 'COMMAND', name]),
  );
}

function change(tcl: Runtime, adds: boolean, [type, name, given, script]: Value[]): Value {
  const kind = choose(type, KINDS);
  if (kind === 'variable') {
    return (adds ? traceVariable : untraceVariable)(
      tcl,
      name,
      readOperations(given, VARIABLE_OPERATIONS),
      script,
    );
  }
  const operations = readOperations(given, COMMAND_OPERATIONS[kind]);
  const command = commandNamed(tcl, name);
  const { traces } = command;
  command.traces = adds
    ? [{ kind, operations, script: toText(script) }, ...traces]
    : without(traces, operations, script);
  command.run = tracedHandler(command);
  tcl.commands.changed();
  return '';
}

export const TRACE: BuiltinEnsemble = {
  usage: 'trace option ?arg ...?',
  summary: 'Has a script called whenever a variable or a command is used.',
  example: 'proc report args {puts $args}; trace add variable x write report; set x 1',
  firstWord: 'option',
  subcommands: [
    {
      usage: 'add type name opList prefix',
      summary:
        'Watches a `variable` (read, write, unset, array), a `command` (rename, delete) or its `execution` (enter, leave).',
      example: 'trace add variable x write {apply {args {puts changed}}}; set x 1',
      run: (tcl, args) => change(tcl, true, args),
    },
    {
      usage: 'info type name',
      summary: 'Lists the traces on a variable or a command.',
      example: 'trace info variable x',
      run: (tcl, [type, name]) => {
        const kind = choose(type, KINDS);
        if (kind === 'variable') return listTraces(findVariable(tcl, name)?.traces ?? []);
        return listTraces(commandNamed(tcl, name).traces.filter((trace) => trace.kind === kind));
      },
    },
    {
      usage: 'remove type name opList prefix',
      summary: 'Takes away a trace that `trace add` made.',
      example: 'trace add variable x write list; trace remove variable x write list',
      run: (tcl, args) => change(tcl, false, args),
    },
    {
      usage: 'variable name ops prefix',
      summary: 'The older form of `trace add variable`, with letters from `rwua`.',
      example: 'trace variable x w list',
      run: (tcl, [name, letters, script]) =>
        traceVariable(tcl, name, readLetters(letters), script, true),
    },
    {
      usage: 'vdelete name ops prefix',
      summary: 'The older form of `trace remove variable`.',
      example: 'trace vdelete x w list',
      run: (tcl, [name, letters, script]) =>
        untraceVariable(tcl, name, readLetters(letters), script),
    },
    {
      usage: 'vinfo name',
      summary: 'The older form of `trace info variable`.',
      example: 'trace vinfo x',
      run: (tcl, [name]) =>
        listTraces(findVariable(tcl, name)?.traces ?? [], (operations) =>
          [...'rwua'].filter((letter) => operations.some(([first]) => first === letter)).join(''),
        ),
    },
  ],
};
