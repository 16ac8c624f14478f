/** `interp`, as far as it concerns the one interpreter there is. */
import { EventLoop } from '../runtime/event-loop';
import { splitName } from '../runtime/namespace';
import type { Runtime } from '../runtime/runtime';
import { joinArguments, toList, toSmallInteger } from '../values/convert';
import { listOf } from '../values/list';
import { TclError, unsupported } from '../values/tcl-error';
import { fromBoolean, toText, type Value } from '../values/value';
import { absentSubcommand } from './absent';
import { Misuse, type Builtin, type BuiltinEnsemble } from './builtin';

const FEATURE = 'child interpreters';

function checkPath(path: Value | undefined): void {
  if (toList(path ?? '').length > 0) {
    throw unsupported(`could not find interpreter "${toText(path ?? '')}"`, FEATURE);
  }
}

function defineAlias(tcl: Runtime, name: string, words: readonly Value[]): Value {
  const [qualifier, tail] = splitName(name);
  const namespace = tcl.global.create(qualifier);
  const target = toText(words[0]);
  if (target.replace(/^(::)?/, '::') === namespace.qualify(tail)) {
    throw new TclError(
      `cannot define or rename alias "${tail}": would create a loop`,
      'TCL OPERATION INTERP ALIASLOOP',
    );
  }
  const prefix = words.slice(1);
  tcl.commands.define(namespace, tail, {
    alias: words,
    run: (_, args) =>
      (tcl.global.findCommand(target) ?? tcl.unknown).run(tcl, [...prefix, ...args], target),
  });
  return name;
}

function alias(tcl: Runtime, [path, name, targetPath, ...words]: Value[]): Value {
  checkPath(path);
  checkPath(targetPath);
  const command = tcl.global.findCommand(toText(name));
  const existing = command?.implementation.alias;
  if (targetPath === undefined) return listOf([...(existing ?? [])]);
  if (words.length > 0 && toText(words[0]) !== '') return defineAlias(tcl, toText(name), words);
  if (words.length > 1) throw new Misuse();
  if (!command || !existing) {
    throw new TclError(
      `alias "${toText(name)}" not found`,
      listOf(['TCL', 'LOOKUP', 'ALIAS', name]),
    );
  }
  tcl.commands.remove(command);
  return '';
}

/** Declares a subcommand whose first argument is the path of an interpreter, which must be empty. */
function onSelf(
  usage: string,
  summary: string,
  sample: string,
  run: (tcl: Runtime, args: Value[]) => Value,
): Builtin {
  return {
    usage,
    summary,
    example: `interp ${usage.split(' ')[0]} {} ${sample}`.trim(),
    run: (tcl, [path, ...args]) => {
      checkPath(path);
      return run(tcl, args);
    },
  };
}

function listAliases(tcl: Runtime): Value {
  const commands = tcl.global.family().flatMap((namespace) => [...namespace.commands.values()]);
  const aliases = commands.filter(({ implementation }) => implementation.alias);
  return listOf(
    aliases.map(({ namespace, name, fullName }) => (namespace.parent ? fullName : name)),
  );
}

function recursionLimit(tcl: Runtime, [given]: Value[]): Value {
  const limit = toSmallInteger(given ?? tcl.depthLimit);
  if (limit <= 0) {
    throw new TclError('recursion limit must be > 0', 'TCL OPERATION INTERP BADLIMIT');
  }
  return (tcl.depthLimit = limit);
}

export const INTERP: BuiltinEnsemble = {
  usage: 'interp cmd ?arg ...?',
  summary: 'Makes aliases and sets limits. The path of the interpreter is always `{}`.',
  example: 'interp alias {} say {} puts stdout; say hello',
  firstWord: 'option',
  subcommands: [
    {
      usage: 'alias srcPath srcCmd ?targetPath? ?targetCmd? ?arg ...?',
      summary:
        'Makes, shows or removes a command that stands for another with some first arguments.',
      example: 'interp alias {} say {} puts stdout; say hello',
      run: alias,
    },
    onSelf('aliases ?path?', 'Lists the aliases.', '', listAliases),
    onSelf(
      'bgerror path ?cmdPrefix?',
      'Gives or sets the handler of errors in `after` scripts.',
      '',
      (tcl, [handler]) => {
        const loop = tcl.state(EventLoop);
        loop.errorHandler = handler ?? loop.errorHandler;
        return loop.errorHandler ?? 'bgerror';
      },
    ),
    onSelf(
      'children ?path?',
      'Lists the child interpreters, of which there are none.',
      '',
      () => '',
    ),
    onSelf('eval path arg ?arg ...?', 'Runs a script.', '{set x 1}', (tcl, args) =>
      tcl.evaluate(joinArguments(args)),
    ),
    {
      usage: 'exists ?path?',
      summary: 'Tells whether an interpreter exists; only `{}` does.',
      example: 'interp exists {}',
      run: (_, [path = '']) => fromBoolean(toList(path).length === 0),
    },
    onSelf('hidden ?path?', 'Lists the hidden commands, of which there are none.', '', () => ''),
    onSelf(
      'issafe ?path?',
      'Tells whether the interpreter is a restricted one; it is not.',
      '',
      () => 0,
    ),
    onSelf(
      'recursionlimit path ?newlimit?',
      'Gives or sets how deep procedure calls may nest.',
      '',
      recursionLimit,
    ),
    onSelf('slaves ?path?', 'The older name of `interp children`.', '', () => ''),
    ...'cancel create debug delete expose hide invokehidden limit marktrusted share target transfer'
      .split(' ')
      .map((name) => absentSubcommand('interp', name, FEATURE)),
  ],
};
