/** `namespace ensemble`. */
import { Ensemble } from '../runtime/ensemble';
import { splitName } from '../runtime/namespace';
import type { Runtime } from '../runtime/runtime';
import { choose } from '../values/choices';
import { toBoolean, toDict, toItems, toTexts } from '../values/convert';
import { TclDict } from '../values/dict';
import { listOf } from '../values/list';
import { TclError, WrongArguments } from '../values/tcl-error';
import { fromBoolean, toText, type Value } from '../values/value';
import type { Builtin } from './builtin';

const SETTINGS = [
  '-map',
  '-namespace',
  '-parameters',
  '-prefixes',
  '-subcommands',
  '-unknown',
] as const;
const CREATE_OPTIONS = ['-command', ...SETTINGS.filter((name) => name !== '-namespace')] as const;

type Setting = (typeof SETTINGS)[number];

/** The commands in a map are taken to be in the current namespace. */
function readMap(tcl: Runtime, value: Value): TclDict | undefined {
  const pairs = toDict(value)
    .pairs()
    .map((item, index) => {
      if (index % 2 === 0) return item;
      const [first, ...rest] = toItems(item);
      if (first === undefined) {
        throw new TclError(
          'ensemble subcommand implementations must be non-empty lists',
          'TCL ENSEMBLE EMPTY_TARGET',
        );
      }
      return toText(first).startsWith('::')
        ? item
        : listOf([tcl.frame.namespace.qualify(toText(first)), ...rest]);
    });
  return pairs.length === 0 ? undefined : TclDict.of(pairs);
}

function applySetting(tcl: Runtime, ensemble: Ensemble, setting: Setting, value: Value): void {
  if (setting === '-map') ensemble.map = readMap(tcl, value);
  else if (setting === '-parameters') ensemble.parameters = toTexts(value);
  else if (setting === '-prefixes') ensemble.allowsPrefixes = toBoolean(value);
  else if (setting === '-subcommands') ensemble.subcommands = toTexts(value);
  else if (setting === '-unknown') ensemble.unknownHandler = [...toItems(value)];
  else throw new TclError('option -namespace is read-only', 'TCL ENSEMBLE READ_ONLY');
  tcl.commands.changed();
}

function settingsOf(ensemble: Ensemble): Record<Setting, Value> {
  return {
    '-map': ensemble.map ?? '',
    '-namespace': ensemble.namespace.fullName,
    '-parameters': listOf([...ensemble.parameters]),
    '-prefixes': fromBoolean(ensemble.allowsPrefixes),
    '-subcommands': listOf([...ensemble.subcommands]),
    '-unknown': listOf([...ensemble.unknownHandler]),
  };
}

function create(tcl: Runtime, args: readonly Value[]): Value {
  if (args.length % 2 !== 0) {
    throw new WrongArguments('namespace ensemble create ?option value ...?');
  }
  const { namespace } = tcl.frame;
  const ensemble = new Ensemble(namespace);
  let name = namespace.fullName;
  for (let index = 0; index < args.length; index += 2) {
    const option = choose(args[index], CREATE_OPTIONS);
    if (option === '-command') name = toText(args[index + 1]);
    else applySetting(tcl, ensemble, option, args[index + 1]);
  }
  const [qualifier, tail] = splitName(name);
  return ensemble.define(tcl, namespace.create(qualifier), tail).fullName;
}

function configure(tcl: Runtime, [name, ...args]: readonly Value[]): Value {
  if (name === undefined || (args.length > 1 && args.length % 2 !== 0)) {
    throw new WrongArguments('namespace ensemble configure cmdname ?-option value ...? ?arg ...?');
  }
  const command = tcl.findCommand(toText(name));
  if (!command) throw new TclError(`unknown command "${toText(name)}"`, 'TCL LOOKUP COMMAND');
  const { ensemble } = command.origin.implementation;
  if (!ensemble) {
    throw new TclError(`"${toText(name)}" is not an ensemble command`, 'TCL LOOKUP ENSEMBLE');
  }
  if (args.length === 0) return listOf(Object.entries(settingsOf(ensemble)).flat());
  if (args.length === 1) return settingsOf(ensemble)[choose(args[0], SETTINGS)];
  for (let index = 0; index < args.length; index += 2) {
    applySetting(tcl, ensemble, choose(args[index], SETTINGS), args[index + 1]);
  }
  return '';
}

export const NAMESPACE_ENSEMBLE: Builtin = {
  usage: 'ensemble subcommand ?arg ...?',
  summary:
    'With `create`, `configure` or `exists`: turns a namespace into a command with subcommands.',
  example:
    'namespace eval unit {proc gev {mev} {expr {$mev / 1e3}}; namespace export *; namespace ensemble create}; unit gev 500',
  run: (tcl, [subcommand, ...args]) => {
    const action = choose(subcommand, ['configure', 'create', 'exists'], 'subcommand');
    if (action !== 'exists') return (action === 'create' ? create : configure)(tcl, args);
    if (args.length !== 1) throw new WrongArguments('namespace ensemble exists cmdname');
    return fromBoolean(
      tcl.findCommand(toText(args[0]))?.origin.implementation.ensemble !== undefined,
    );
  },
};
