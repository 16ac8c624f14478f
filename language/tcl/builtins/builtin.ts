/** How a built-in is declared. Its usage line gives its argument check, message and editor help. */
import type { Role } from '../../command';
import type { Handler } from '../runtime/command';
import { Ensemble } from '../runtime/ensemble';
import { splitName, type Namespace } from '../runtime/namespace';
import type { Runtime } from '../runtime/runtime';
import { TclDict } from '../values/dict';
import { TclError, WrongArguments } from '../values/tcl-error';
import { toText, type Value } from '../values/value';

interface Described {
  /** The name, then the arguments as Tcl words them: `lindex list ?index ...?`. */
  readonly usage: string;
  readonly summary: string;
  readonly example: string;
  /** By name with the dash, followed by a placeholder if it takes a value: `-start index`. */
  readonly options?: Readonly<Record<string, string>>;
  /** For the arguments whose role does not follow from their name. */
  readonly roles?: Readonly<Record<string, Role>>;
}

export interface Builtin extends Described {
  /** The fewest and the most arguments, where the usage line does not tell. */
  readonly arity?: readonly [fewest: number, most: number];
  /** Words the error for a wrong number of arguments, where Tcl does not show the usage line. */
  readonly miscounted?: (isTooFew: boolean) => string;
  /** The same command as a plain function, for compiled code that has counted the arguments. */
  readonly pure?: (...args: Value[]) => Value;
  /** Likewise, for a function of doubles. It gives NaN outside its domain. */
  readonly onDoubles?: (...args: number[]) => number;
  /** For a command that is a procedure in `tclsh`: what `info args` and `info body` see. */
  readonly source?: { readonly parameters: string; readonly body: string };
  /** Called with a number of arguments that the usage line allows. */
  readonly run: Handler;
}

/** A command with subcommands. These live in a namespace, such as `::tcl::string`. */
export interface BuiltinEnsemble extends Described {
  readonly subcommands: readonly Declaration[];
  /** What messages call the subcommand, for the older commands that speak of a `bad option`. */
  readonly firstWord?: string;
}

export type Declaration = Builtin | BuiltinEnsemble;

interface UsageWord {
  readonly name: string;
  readonly presence: 'required' | 'optional' | 'repeated';
}

/** Thrown by a built-in whose arguments do not fit its usage line in a way that no count shows. */
export class Misuse extends Error {}

export function nameOf({ usage }: Declaration): string {
  const space = usage.indexOf(' ');
  return space < 0 ? usage : usage.slice(0, space);
}

/** The arguments in a usage line. In `?key value ...?` the first name stands for the whole run. */
export function usageWords(usage: string): UsageWord[] {
  const words: UsageWord[] = [];
  let depth = 0;
  let groupStart = 0;
  for (const token of (usage.replace(/(?<=\w)\.\.\./g, ' ...').match(/\{.*?\}|\S+/g) ?? []).slice(
    1,
  )) {
    const [, opening, name, closing] = /^(\?*)(.*?)(\?*)$/.exec(token) ?? ['', '', '', ''];
    if (opening !== '') groupStart = words.length;
    depth += opening.length;
    if (name !== '...') words.push({ name, presence: depth > 0 ? 'optional' : 'required' });
    else words.push({ name: words.splice(groupStart).at(0)?.name ?? 'arg', presence: 'repeated' });
    depth -= closing.length;
    if (depth === 0) groupStart = words.length;
  }
  return words;
}

export function arityOf({ usage, arity }: Builtin): readonly [fewest: number, most: number] {
  if (arity) return arity;
  const words = usageWords(usage);
  const fewest = words.filter(({ presence }) => presence === 'required').length;
  return [fewest, words.some(({ presence }) => presence === 'repeated') ? Infinity : words.length];
}

function checkedHandler(builtin: Builtin): Handler {
  const { usage, run } = builtin;
  const wrongArguments = (name: Value): WrongArguments =>
    new WrongArguments(toText(name) + usage.slice(nameOf(builtin).length));
  let arity: readonly [number, number] | undefined;
  return (tcl, args, name) => {
    arity ??= arityOf(builtin);
    if (args.length < arity[0] || args.length > arity[1]) {
      const message = builtin.miscounted?.(args.length < arity[0]);
      throw message ? new TclError(message, 'TCL WRONGARGS') : wrongArguments(name);
    }
    try {
      return run(tcl, args, name);
    } catch (error) {
      throw error instanceof Misuse ? wrongArguments(name) : error;
    }
  };
}

function installIn(tcl: Runtime, home: Namespace, declaration: Declaration, prefix: string): void {
  const builtinName = prefix + nameOf(declaration);
  const [qualifier, name] = splitName(nameOf(declaration));
  const namespace = home.create(qualifier);
  if ('run' in declaration) {
    const run = checkedHandler(declaration);
    tcl.commands.define(namespace, name, { run, builtin: { name: builtinName, declaration } });
    return;
  }
  const inner = (namespace === tcl.global ? namespace.create('tcl') : namespace).create(name);
  const ensemble = new Ensemble(inner, declaration.firstWord);
  const map: Value[] = [];
  for (const subcommand of declaration.subcommands) {
    installIn(tcl, inner, subcommand, `${builtinName} `);
    map.push(nameOf(subcommand), inner.qualify(nameOf(subcommand)));
  }
  ensemble.map = TclDict.of(map);
  ensemble.define(tcl, namespace, name);
}

export function install(tcl: Runtime, declarations: readonly Declaration[]): void {
  for (const declaration of declarations) installIn(tcl, tcl.global, declaration, '');
}

/** The text of an argument that may have been left out. */
export function optionalText(value: Value | undefined): string | undefined {
  return value === undefined ? undefined : toText(value);
}

/** Declares a built-in that takes a few arguments and needs nothing else. */
export function direct(builtin: Omit<Builtin, 'run'> & Required<Pick<Builtin, 'pure'>>): Builtin {
  return { ...builtin, run: (_, args) => builtin.pure(...args) };
}

/** For arguments that must come in pairs. */
export function checkPairs(args: Value[]): Value[] {
  if (args.length % 2 !== 0) throw new Misuse();
  return args;
}
