/** The parts of Tcl that Tartan leaves out. Asking for one gives a message that says so. */
import { splitName } from '../runtime/namespace';
import { unsupported } from '../values/tcl-error';
import type { Builtin } from './builtin';

const TK = 'Tk';
const TCL_OO = 'TclOO';

/** By feature, the commands that belong to it. */
const ABSENT_COMMANDS: Readonly<Record<string, string>> = {
  [TK]:
    'bind button canvas checkbutton destroy entry frame grid label labelframe listbox menu ' +
    'menubutton pack place radiobutton scale scrollbar spinbox text tk tkwait toplevel winfo wm',
  coroutines: 'coroutine yield yieldto',
  sockets: 'socket',
  'compiled extensions': 'load unload',
};

const ABSENT_PACKAGES: Readonly<Record<string, string>> = {
  Tk: TK,
  Ttk: TK,
  TclOO: TCL_OO,
  http: 'sockets',
  Thread: 'child interpreters',
};

/** The feature that a missing command belongs to, if it is one that is left out. */
export function featureOfCommand(name: string): string | undefined {
  const [qualifier, tail] = splitName(name.replace(/^::/, ''));
  if (qualifier?.split('::')[0] === 'oo') return TCL_OO;
  if (qualifier === 'ttk' || tail.startsWith('tk_')) return TK;
  if (qualifier !== undefined) return undefined;
  return Object.keys(ABSENT_COMMANDS).find((feature) =>
    ABSENT_COMMANDS[feature].split(' ').includes(tail),
  );
}

export function featureOfPackage(name: string): string | undefined {
  return Object.hasOwn(ABSENT_PACKAGES, name) ? ABSENT_PACKAGES[name] : undefined;
}

/** A subcommand that only says that it is left out. */
export function absentSubcommand(parent: string, name: string, feature: string): Builtin {
  return {
    usage: `${name} ?arg ...?`,
    summary: `Not available: Tartan's Tcl has no ${feature}.`,
    example: `catch {${parent} ${name}} message; puts $message`,
    run: () => {
      throw unsupported(`${parent} ${name}`, feature);
    },
  };
}
