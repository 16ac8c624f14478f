/** `namespace export`, `import` and `forget`. */
import type { Command } from '../runtime/command';
import { splitName } from '../runtime/namespace';
import type { Runtime } from '../runtime/runtime';
import { globMatch } from '../values/glob-match';
import { listOf } from '../values/list';
import { TclError } from '../values/tcl-error';
import { toText } from '../values/value';
import type { Builtin } from './builtin';
import { takeFlag } from './options';

function badImport(message: string): TclError {
  return new TclError(message, 'TCL IMPORT');
}

function standsFor(command: Command | undefined, other: Command): boolean {
  return command !== undefined && (command === other || standsFor(command.importedFrom, other));
}

function importMatching(tcl: Runtime, pattern: string, force: boolean): void {
  const { namespace } = tcl.frame;
  if (pattern === '') throw badImport('empty import pattern');
  const [qualifier, tail] = splitName(pattern);
  if (qualifier === undefined) {
    throw badImport(`no namespace specified in import pattern "${pattern}"`);
  }
  tcl.invoke(['::auto_import', pattern]);
  const source = namespace.resolve(qualifier);
  if (!source) throw badImport(`unknown namespace in import pattern "${pattern}"`);
  if (source === namespace) {
    throw badImport(
      `import pattern "${pattern}" tries to import from namespace "${source.name}" into itself`,
    );
  }
  for (const [name, command] of [...source.commands]) {
    if (!globMatch(tail, name) || !source.exports.some((each) => globMatch(each, name))) continue;
    const existing = namespace.commands.get(name);
    if (existing?.importedFrom === command) continue;
    if (existing && !force) throw badImport(`can't import command "${name}": already exists`);
    if (existing && standsFor(command, existing)) {
      throw badImport(
        `import pattern "${pattern}" would create a loop containing command "${existing.fullName}"`,
      );
    }
    tcl.commands.import(command, namespace);
  }
}

function forgetMatching(tcl: Runtime, pattern: string): void {
  const { namespace } = tcl.frame;
  const [qualifier, tail] = splitName(pattern);
  const source = namespace.resolve(qualifier);
  if (!source) throw badImport(`unknown namespace in namespace forget pattern "${pattern}"`);
  for (const command of [...namespace.commands.values()]) {
    if (!command.importedFrom) continue;
    const candidates = qualifier === undefined ? [command] : [command.importedFrom, command.origin];
    if (candidates.some((each) => each.namespace === source && globMatch(tail, each.name))) {
      tcl.commands.remove(command);
    }
  }
}

export const IMPORT_SUBCOMMANDS: readonly Builtin[] = [
  {
    usage: 'export ?-clear? ?pattern ...?',
    summary: 'Says which commands of this namespace others may import.',
    example: 'namespace eval fit {namespace export run*}',
    options: { '-clear': 'Forget the earlier patterns first.' },
    run: ({ frame: { namespace }, commands }, args) => {
      if (args.length === 0) return listOf([...namespace.exports]);
      const kept = takeFlag(args, '-clear') ? [] : namespace.exports;
      const patterns = args.map(toText);
      const qualified = patterns.find((pattern) => pattern.includes('::'));
      if (qualified !== undefined) {
        throw new TclError(
          `invalid export pattern "${qualified}": pattern can't specify a namespace`,
          'TCL EXPORT INVALID',
        );
      }
      namespace.exports = [...new Set([...kept, ...patterns])];
      commands.changed();
      return '';
    },
  },
  {
    usage: 'forget ?pattern ...?',
    summary: 'Removes imported commands.',
    example: 'namespace import tcl::mathop::+; namespace forget tcl::mathop::+',
    run: (tcl, args) => {
      for (const pattern of args) forgetMatching(tcl, toText(pattern));
      return '';
    },
  },
  {
    usage: 'import ?-force? ?pattern ...?',
    summary: 'Makes the exported commands of another namespace usable by their short names.',
    example: 'namespace import tcl::mathop::+; + 1 2',
    options: { '-force': 'Replace commands of the same names.' },
    run: (tcl, args) => {
      if (args.length === 0) {
        const commands = [...tcl.frame.namespace.commands.values()];
        return listOf(commands.filter(({ importedFrom }) => importedFrom).map(({ name }) => name));
      }
      const force = takeFlag(args, '-force');
      for (const pattern of args) importMatching(tcl, toText(pattern), force);
      return '';
    },
  },
];
