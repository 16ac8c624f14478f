import { didYouMean } from '../../suggest';
import { badChoice, findChoice } from '../values/choices';
import { toItems } from '../values/convert';
import type { TclDict } from '../values/dict';
import { globMatch } from '../values/glob-match';
import { listOf } from '../values/list';
import { formatList } from '../values/list-syntax';
import { TclError, WrongArguments } from '../values/tcl-error';
import { toText, type Value } from '../values/value';
import type { Command } from './command';
import type { Namespace } from './namespace';
import type { Runtime } from './runtime';

/** What a subcommand stands for. */
interface Target {
  readonly subcommand: string;
  readonly words: readonly Value[];
  readonly command: Command | undefined;
}

/** A command whose first argument chooses among other commands, such as `string`. */
export class Ensemble {
  map: TclDict | undefined = undefined;
  subcommands: readonly string[] = [];
  /** The names of the arguments that come before the subcommand. */
  parameters: readonly string[] = [];
  allowsPrefixes = true;
  unknownHandler: readonly Value[] = [];
  private readonly targets = new Map<string, Target>();
  private epoch = -1;

  constructor(
    readonly namespace: Namespace,
    /** If given, messages use this word as `bad option` does. */
    private readonly firstWord?: string,
  ) {}

  define(tcl: Runtime, home: Namespace, name: string): Command {
    const command: Command = tcl.commands.define(home, name, {
      ensemble: this,
      run: (_, args, calledAs) => this.run(tcl, command, args, calledAs),
    });
    this.namespace.ensembles.add(command);
    return command;
  }

  target(tcl: Runtime, given: string): Target | undefined {
    if (this.epoch !== tcl.commands.epoch) this.targets.clear();
    this.epoch = tcl.commands.epoch;
    let target = this.targets.get(given);
    if (target) return target;
    const names = this.names();
    const subcommand =
      names.includes(given) || !this.allowsPrefixes ? given : findChoice(given, names);
    if (subcommand === undefined || !names.includes(subcommand)) return undefined;
    const mapped = this.map?.get(subcommand);
    const words =
      mapped === undefined ? [this.namespace.qualify(subcommand)] : [...toItems(mapped)];
    target = { subcommand, words, command: this.namespace.findCommand(toText(words[0])) };
    this.targets.set(given, target);
    return target;
  }

  private names(): readonly string[] {
    if (this.subcommands.length > 0) return this.subcommands;
    if (this.map) return this.map.entries().map(([name]) => toText(name));
    const { commands, exports } = this.namespace;
    return [...commands.keys()].filter((name) => exports.some((each) => globMatch(each, name)));
  }

  private run(tcl: Runtime, self: Command, args: Value[], name: Value): Value {
    const position = this.parameters.length;
    if (args.length <= position) {
      throw new WrongArguments(
        `${formatList([name, ...this.parameters])} ${this.firstWord ?? 'subcommand'} ?arg ...?`,
      );
    }
    const given = toText(args[position]);
    const { subcommand, words, command } =
      this.target(tcl, given) ?? this.askHandler(tcl, self, args, given);
    const rest = args.toSpliced(position, 1);
    try {
      const all = words.length === 1 ? rest : [...words.slice(1), ...rest];
      return (command ?? tcl.unknown).run(tcl, all, words[0]);
    } catch (error) {
      if (!(error instanceof WrongArguments) || error.info !== undefined) throw error;
      throw this.reword(error, words, [name, ...args.slice(0, position), subcommand]);
    }
  }

  /** A usage message shows the words that the script wrote, not those that they stand for. */
  private reword(error: WrongArguments, words: readonly Value[], written: Value[]): TclError {
    const usage = error.usage.split(' ');
    const hidden = words.length + this.parameters.length;
    if (usage[0] !== toText(words[0]) || usage.length < hidden) return error;
    return new WrongArguments([formatList(written), ...usage.slice(hidden)].join(' '));
  }

  private askHandler(tcl: Runtime, self: Command, args: Value[], given: string): Target {
    if (this.unknownHandler.length > 0) {
      const words = [...toItems(tcl.invoke([...this.unknownHandler, self.fullName, ...args]))];
      if (words.length > 0) {
        return { subcommand: given, words, command: tcl.findCommand(toText(words[0])) };
      }
      const target = this.target(tcl, given);
      if (target) return target;
    }
    throw this.unknownSubcommand(given);
  }

  private unknownSubcommand(given: string): TclError {
    const names = this.names().toSorted();
    if (this.firstWord) return badChoice(given, names, this.firstWord);
    const code = listOf(['TCL', 'LOOKUP', 'SUBCOMMAND', given]);
    if (names.length === 0) {
      const cause = `namespace ${this.namespace.fullName} does not export any commands`;
      return new TclError(`unknown subcommand "${given}": ${cause}`, code);
    }
    const choices =
      names.length === 1 ? names[0] : `${names.slice(0, -1).join(', ')}, or ${names.at(-1)}`;
    const fault = this.allowsPrefixes ? 'unknown or ambiguous' : 'unknown';
    const error = new TclError(`${fault} subcommand "${given}": must be ${choices}`, code);
    return error.advise(() => didYouMean(given, names));
  }
}
