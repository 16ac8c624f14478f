import os from 'node:os';
import { normalizeName } from '../io/file-names';
import { isComplete } from '../parser/script-parser';
import type { Frame } from '../runtime/frame';
import { splitName, type Namespace } from '../runtime/namespace';
import { Procedure } from '../runtime/procedure';
import type { Runtime } from '../runtime/runtime';
import { toSmallInteger } from '../values/convert';
import { filterByGlob } from '../values/glob-match';
import { listOf } from '../values/list';
import { TclError } from '../values/tcl-error';
import { fromBoolean, toText, type Value } from '../values/value';
import { absentSubcommand } from './absent';
import { direct, optionalText, type Builtin, type BuiltinEnsemble } from './builtin';

const LIBRARY_ENDINGS: Readonly<Record<string, string>> = { win32: '.dll', darwin: '.dylib' };

function procedureNamed(tcl: Runtime, name: Value): Procedure {
  const { procedure, builtin } = tcl.findCommand(toText(name))?.origin.implementation ?? {};
  if (procedure) return procedure;
  const source = builtin?.declaration.source;
  if (source) return new Procedure(tcl.global, source.parameters, source.body);
  throw new TclError(
    `"${toText(name)}" isn't a procedure`,
    listOf(['TCL', 'LOOKUP', 'PROCEDURE', name]),
  );
}

/** A qualified pattern gives full names from one namespace; a plain one gives `visible` names. */
function listNames(
  tcl: Runtime,
  pattern: Value | undefined,
  namesIn: (namespace: Namespace) => string[],
  visible: () => string[],
): Value {
  const [qualifier, tail] = splitName(optionalText(pattern) ?? '*');
  if (qualifier === undefined) return listOf(filterByGlob(new Set(visible()), tail));
  const namespace = tcl.frame.namespace.resolve(qualifier);
  if (!namespace) return '';
  return listOf(filterByGlob(namesIn(namespace), tail).map((name) => namespace.qualify(name)));
}

function commandNames({ commands }: Namespace): string[] {
  return [...commands.keys()];
}

function procedureNames({ commands }: Namespace): string[] {
  const procedures = [...commands.values()].filter(({ origin }) => origin.implementation.procedure);
  return procedures.map(({ name }) => name);
}

function variableNames({ variables }: Namespace): string[] {
  return variables.names();
}

function frameAtLevel(tcl: Runtime, given: Value): Frame {
  const number = toSmallInteger(given);
  const level = number > 0 ? number : tcl.frame.level + number;
  let frame: Frame | undefined = tcl.frame;
  while (frame && frame.level !== level) frame = frame.caller;
  if (frame && level > 0) return frame;
  throw new TclError(`bad level "${number}"`, `TCL LOOKUP STACK_LEVEL ${number}`);
}

function describeFrame(tcl: Runtime, given: Value): Value {
  const number = toSmallInteger(given);
  const level = number > 0 ? number - 1 : tcl.frame.level + number;
  if (level < 0 || level > tcl.frame.level) {
    throw new TclError(`bad level "${number}"`, 'TCL LOOKUP LEVEL');
  }
  const frame = level === 0 ? tcl.globalFrame : frameAtLevel(tcl, level);
  const callee = level < tcl.frame.level ? frameAtLevel(tcl, level + 1) : undefined;
  const words = callee ? [callee.name, ...callee.args] : ['info', 'frame', number];
  const procedure =
    frame.hasLocals && frame.namespace.findCommand(splitName(toText(frame.name))[1]);
  const file = frame.bodyStart?.source.file ?? tcl.scriptFile;
  const details = [
    'file',
    normalizeName(tcl, file),
    'cmd',
    listOf(words),
    ...(procedure ? ['proc', procedure.fullName] : []),
  ];
  return listOf(['type', 'source', ...details, 'level', tcl.frame.level - level]);
}

function fact(name: string, summary: string, value: (tcl: Runtime) => Value): Builtin {
  return { usage: name, summary, example: `info ${name}`, run: value };
}

const SUBCOMMANDS: readonly Builtin[] = [
  {
    usage: 'args procname',
    summary: 'Lists the parameters of a procedure.',
    example: 'proc f {x y} {}; info args f',
    run: (tcl, [name]) => listOf(procedureNamed(tcl, name).parameters.map((each) => each.name)),
  },
  {
    usage: 'body procname',
    summary: 'Gives the body of a procedure.',
    example: 'proc f {} {return 1}; info body f',
    run: (tcl, [name]) => toText(procedureNamed(tcl, name).body),
  },
  {
    usage: 'commands ?pattern?',
    summary: 'Lists commands.',
    example: 'info commands l*',
    run: (tcl, [pattern]) => {
      const { namespace } = tcl.frame;
      const searched = [namespace, ...namespace.path, tcl.global];
      return listNames(tcl, pattern, commandNames, () => searched.flatMap(commandNames));
    },
  },
  direct({
    usage: 'complete command',
    summary: 'Tells whether a text has no brace, bracket or quote left open.',
    example: 'info complete "if 1 \\{"',
    roles: { command: 'text' },
    pure: (text) => fromBoolean(isComplete(toText(text))),
  }),
  {
    usage: 'default procname arg varname',
    summary: 'Tells whether a parameter has a default, and stores it in a variable.',
    example: 'proc f {{x 2}} {}; info default f x value',
    run: (tcl, [name, argument, variable]) => {
      const parameter = procedureNamed(tcl, name).parameters.find(
        (each) => each.name === toText(argument),
      );
      if (!parameter) {
        const message = `procedure "${toText(name)}" doesn't have an argument "${toText(argument)}"`;
        throw new TclError(message, listOf(['TCL', 'LOOKUP', 'ARGUMENT', argument]));
      }
      tcl.frame.set(toText(variable), parameter.fallback ?? '');
      return fromBoolean(parameter.fallback !== undefined);
    },
  },
  {
    usage: 'exists varName',
    summary: 'Tells whether a variable is set.',
    example: 'info exists env(HOME)',
    run: ({ frame }, [name]) => fromBoolean(frame.exists(toText(name))),
  },
  {
    usage: 'frame ?number?',
    summary:
      'Counts the calls under way, or describes one by its `file`, `cmd`, `proc` and `level`.',
    example: 'proc f {} {dict get [info frame 0] proc}; f',
    run: (tcl, [number]) =>
      number === undefined ? tcl.frame.level + 1 : describeFrame(tcl, number),
  },
  {
    usage: 'functions ?pattern?',
    summary: 'Lists the functions of `expr`.',
    example: 'info functions a*',
    run: (tcl, [pattern]) => {
      const names = tcl.global.descend('tcl::mathfunc')?.commands.keys() ?? [];
      return listOf(filterByGlob(names, optionalText(pattern)));
    },
  },
  {
    usage: 'globals ?pattern?',
    summary: 'Lists global variables.',
    example: 'info globals tcl_*',
    run: (tcl, [pattern]) =>
      listOf(filterByGlob(variableNames(tcl.global), optionalText(pattern)?.replace(/^:+/, ''))),
  },
  {
    usage: 'level ?number?',
    summary: 'Gives the depth of the current call, or the words of the call at some depth.',
    example: 'proc f {x} {info level 0}; f 1',
    run: (tcl, [number]) => {
      if (number === undefined) return tcl.frame.level;
      const { name, args } = frameAtLevel(tcl, number);
      return listOf([name, ...args]);
    },
  },
  {
    usage: 'loaded ?interp?',
    summary: 'Lists the compiled Tcl extensions in use, of which there are none.',
    example: 'info loaded',
    run: () => '',
  },
  {
    usage: 'locals ?pattern?',
    summary: 'Lists the variables that belong to the current procedure call.',
    example: 'proc f {x} {info locals}; f 1',
    run: ({ frame }, [pattern]) => {
      const own = frame.hasLocals ? frame.table.entries().filter(([, { isSet }]) => isSet) : [];
      return listOf(
        filterByGlob(
          own.map(([name]) => name),
          optionalText(pattern),
        ),
      );
    },
  },
  {
    usage: 'procs ?pattern?',
    summary: 'Lists procedures.',
    example: 'proc f {} {}; info procs',
    run: (tcl, [pattern]) =>
      listNames(tcl, pattern, procedureNames, () => procedureNames(tcl.frame.namespace)),
  },
  {
    usage: 'script ?filename?',
    summary: 'Gives the name of the script file that is running.',
    example: 'file dirname [info script]',
    run: (tcl, [name]) => (tcl.scriptFile = optionalText(name) ?? tcl.scriptFile),
  },
  {
    usage: 'vars ?pattern?',
    summary: 'Lists the variables that can be seen from here.',
    example: 'info vars arg*',
    run: (tcl, [pattern]) => {
      const { table, hasLocals } = tcl.frame;
      return listNames(tcl, pattern, variableNames, () => [
        ...table.names(),
        ...(hasLocals ? [] : variableNames(tcl.global)),
      ]);
    },
  },
  fact('coroutine', 'Gives the name of the running coroutine, which is always empty.', () => ''),
  fact('hostname', 'Gives the name of this computer.', () => os.hostname()),
  fact('library', 'Gives the value of `tcl_library`.', (tcl) => tcl.globalFrame.get('tcl_library')),
  fact(
    'nameofexecutable',
    'Gives the path of the running program.',
    () => process.argv.at(1) ?? process.execPath,
  ),
  fact('patchlevel', 'Gives the full version of Tcl that is followed.', (tcl) =>
    tcl.globalFrame.get('tcl_patchLevel'),
  ),
  fact(
    'sharedlibextension',
    'Gives the ending of shared libraries on this system.',
    () => LIBRARY_ENDINGS[process.platform] ?? '.so',
  ),
  fact('tclversion', 'Gives the version of Tcl that is followed.', (tcl) =>
    tcl.globalFrame.get('tcl_version'),
  ),
  absentSubcommand('info', 'class', 'TclOO'),
  absentSubcommand('info', 'object', 'TclOO'),
  fact('cmdcount', 'Gives a count that grows as commands are run.', (tcl) => ++tcl.commandCount),
  {
    usage: 'errorstack ?interp?',
    summary: 'Lists the calls, with their arguments, that the last caught error came out of.',
    example: 'proc f {x} {error bad}; catch {f 1}; info errorstack',
    run: (tcl) => listOf([...tcl.errorStack]),
  },
];

export const INFO: BuiltinEnsemble = {
  usage: 'info subcommand ?arg ...?',
  summary: 'Tells about variables, commands, procedures and the interpreter.',
  example: 'info exists argv',
  subcommands: SUBCOMMANDS,
};
