import { Frame } from '../runtime/frame';
import { splitName, type Namespace } from '../runtime/namespace';
import type { Runtime } from '../runtime/runtime';
import { findChoice } from '../values/choices';
import { concatValues, joinArguments, toItems, toList } from '../values/convert';
import { filterByGlob } from '../values/glob-match';
import { listOf } from '../values/list';
import { TclError } from '../values/tcl-error';
import { fromBoolean, toText, type Value } from '../values/value';
import { direct, Misuse, optionalText, type Builtin, type BuiltinEnsemble } from './builtin';
import { NAMESPACE_ENSEMBLE } from './ensembles';
import { IMPORT_SUBCOMMANDS } from './imports';

function findNamespace({ frame: { namespace } }: Runtime, name: Value): Namespace | undefined {
  const path = toText(name);
  return path === '' && namespace.parent ? undefined : namespace.descend(path);
}

function requireNamespace(tcl: Runtime, name: Value | undefined): Namespace {
  const namespace = name === undefined ? tcl.frame.namespace : findNamespace(tcl, name);
  if (namespace) return namespace;
  const path = toText(name ?? '');
  const where = path.startsWith('::') ? '' : ` in "${tcl.frame.namespace.fullName}"`;
  throw new TclError(
    `namespace "${path}" not found${where}`,
    listOf(['TCL', 'LOOKUP', 'NAMESPACE', path]),
  );
}

function evaluateInside(tcl: Runtime, namespace: Namespace, script: Value, words: Value[]): Value {
  const frame = new Frame(namespace, namespace.variables, tcl.frame, 'namespace', words);
  return tcl.evaluateIn(
    frame,
    script,
    `in namespace ${toText(words[0])} "${namespace.fullName}" script`,
  );
}

function fullVariableName(namespace: Namespace, name: string): string {
  const [qualifier, tail] = splitName(name);
  const homes = [namespace.descend(qualifier), namespace.root.descend(qualifier)];
  return homes.find((home) => home?.variables.find(tail)?.isPresent)?.qualify(tail) ?? '';
}

const SUBCOMMANDS: readonly Builtin[] = [
  {
    usage: 'children ?name? ?pattern?',
    summary: 'Lists the namespaces inside one.',
    example: 'namespace children ::',
    run: (tcl, [name, given]) => {
      const namespace = requireNamespace(tcl, name);
      const pattern = optionalText(given) ?? '*';
      const names = [...namespace.children.values()].map(({ fullName }) => fullName);
      return listOf(
        filterByGlob(names, pattern.startsWith('::') ? pattern : namespace.qualify(pattern)),
      );
    },
  },
  {
    usage: 'code arg',
    summary: 'Wraps a script so that it runs in this namespace wherever it is called from.',
    example: 'namespace eval run {after idle [namespace code {variable done 1}]}',
    run: ({ frame }, [script]) =>
      toText(script).startsWith('::namespace inscope ')
        ? script
        : listOf(['::namespace', 'inscope', frame.namespace.fullName, script]),
  },
  {
    usage: 'current',
    summary: 'Gives the full name of the current namespace.',
    example: 'namespace current',
    run: ({ frame }) => frame.namespace.fullName,
  },
  {
    usage: 'delete ?name name ...?',
    summary: 'Removes namespaces with all that they hold.',
    example: 'namespace eval scratch {}; namespace delete scratch',
    run: (tcl, args) => {
      const doomed = args.map((name) => {
        const namespace = findNamespace(tcl, name);
        if (namespace === tcl.global) throw new TclError('the global namespace cannot be deleted');
        if (namespace) return namespace;
        const message = `unknown namespace "${toText(name)}" in namespace delete command`;
        throw new TclError(message, listOf(['TCL', 'LOOKUP', 'NAMESPACE', name]));
      });
      for (const namespace of doomed) tcl.commands.removeNamespace(namespace);
      return '';
    },
  },
  {
    usage: 'eval name arg ?arg...?',
    summary: 'Runs a script inside a namespace, which is made if need be.',
    example: 'namespace eval run {variable count 0}',
    roles: { arg: 'script' },
    run: (tcl, args) => {
      const namespace = tcl.frame.namespace.create(toText(args[0]));
      return evaluateInside(tcl, namespace, joinArguments(args.slice(1)), ['eval', ...args]);
    },
  },
  {
    usage: 'exists name',
    summary: 'Tells whether a namespace exists.',
    example: 'namespace exists ::tcl',
    run: (tcl, [name]) => fromBoolean(findNamespace(tcl, name) !== undefined),
  },
  {
    usage: 'inscope name arg ?arg...?',
    summary: 'Runs a script in an existing namespace, with further words added to it.',
    example: 'namespace inscope ::tcl::mathop + 1 2',
    run: (tcl, args) => {
      const script = args.length === 2 ? args[1] : concatValues([args[1], listOf(args.slice(2))]);
      return evaluateInside(tcl, requireNamespace(tcl, args[0]), script, ['inscope', ...args]);
    },
  },
  {
    usage: 'origin name',
    summary: 'Gives the full name of the command that an imported one stands for.',
    example: 'namespace origin set',
    run: (tcl, [name]) => {
      const command = tcl.findCommand(toText(name));
      if (!command) throw tcl.invalidCommand(toText(name));
      return command.origin.fullName;
    },
  },
  {
    usage: 'parent ?name?',
    summary: 'Gives the namespace that holds another.',
    example: 'namespace parent ::tcl::mathop',
    run: (tcl, [name]) => requireNamespace(tcl, name).parent?.fullName ?? '',
  },
  {
    usage: 'path ?pathList?',
    summary: 'Gives or sets the other namespaces in which this one looks for commands.',
    example: 'namespace path ::tcl::mathop; + 1 2',
    run: (tcl, [path]) => {
      const { namespace } = tcl.frame;
      if (path === undefined) return listOf(namespace.path.map(({ fullName }) => fullName));
      namespace.path = toItems(path).map((name) => requireNamespace(tcl, name));
      tcl.commands.changed();
      return '';
    },
  },
  direct({
    usage: 'qualifiers string',
    summary: 'Gives the part of a name before its last `::`.',
    example: 'namespace qualifiers ::a::b::c',
    pure: (name) => splitName(toText(name))[0]?.replace(/^::$/, '') ?? '',
  }),
  direct({
    usage: 'tail string',
    summary: 'Gives the part of a name after its last `::`.',
    example: 'namespace tail ::a::b::c',
    pure: (name) => splitName(toText(name))[1],
  }),
  {
    usage: 'unknown ?script?',
    summary: 'Gives or sets the command that handles unknown commands in this namespace.',
    example: 'namespace unknown',
    run: ({ frame: { namespace } }, [handler]) => {
      if (handler === undefined) {
        return namespace.unknownHandler ?? (namespace.parent ? '' : '::unknown');
      }
      namespace.unknownHandler = toList(handler).length > 0 ? handler : undefined;
      return handler;
    },
  },
  {
    usage: 'upvar ns ?otherVar myVar ...?',
    summary: 'Gives local names to variables of a namespace.',
    example: 'proc version {} {namespace upvar :: tcl_version v; return $v}; version',
    run: (tcl, [name, ...pairs]) => {
      if (pairs.length % 2 !== 0) throw new Misuse();
      const namespace = requireNamespace(tcl, name);
      for (let index = 0; index < pairs.length; index += 2) {
        const other = toText(pairs[index]);
        const fullName = other.startsWith('::') ? other : namespace.qualify(other);
        tcl.frame.link(toText(pairs[index + 1]), tcl.frame.obtainTarget(fullName, 'access'));
      }
      return '';
    },
  },
  {
    usage: 'which ?-command? ?-variable? name',
    summary: 'Gives the full name of a command or a variable, or nothing if there is none.',
    example: 'namespace which -variable env',
    options: {
      '-command': 'Look for a command; the default.',
      '-variable': 'Look for a variable.',
    },
    run: (tcl, args) => {
      const name = toText(args[args.length - 1]);
      const kind =
        args.length === 1 ? '-command' : findChoice(toText(args[0]), ['-command', '-variable']);
      if (kind === undefined || args.length > 2) throw new Misuse();
      if (kind === '-variable') return fullVariableName(tcl.frame.namespace, name);
      return tcl.findCommand(name)?.fullName ?? '';
    },
  },
];

export const NAMESPACE: BuiltinEnsemble = {
  usage: 'namespace subcommand ?arg ...?',
  summary: 'Makes and queries namespaces, which keep groups of commands and variables apart.',
  example: 'namespace eval fit {proc version {} {return 2}}; fit::version',
  subcommands: [...SUBCOMMANDS, ...IMPORT_SUBCOMMANDS, NAMESPACE_ENSEMBLE],
};
