/** Says which parameter each word of a call is for, however incomplete or wrong the call is. */
import { matchArguments } from '../bind-arguments';
import type { CommandInfo, ParameterInfo } from '../command';
import { subcommandsOf } from '../help';
import type { Argument, Call } from './analysis';

export interface BoundArgument {
  readonly argument: Argument;
  /** The name of the parameter, or of the option without its dash. */
  readonly name: string;
  readonly parameter: ParameterInfo;
  /** A positional argument, the `-name` of an option, or the word that follows it. */
  readonly place: 'position' | 'option' | 'value';
}

export interface Binding {
  /** The command, or the subcommand that was chosen, under its full name. */
  readonly command: CommandInfo;
  /** The words that name it. */
  readonly nameWords: readonly Argument[];
  /** The words after those. */
  readonly given: readonly Argument[];
  /** Those of them that have a parameter. */
  readonly bound: readonly BoundArgument[];
}

/** The name that is spelt out, or else the only one that starts so. */
export function unabbreviated(spelt: string, names: readonly string[]): string | undefined {
  if (names.includes(spelt)) return spelt;
  const longer = names.filter((name) => name.startsWith(spelt));
  return longer.length === 1 ? longer[0] : undefined;
}

function chosenSubcommand(command: CommandInfo, word?: Argument): CommandInfo | undefined {
  const names = command.subcommands?.map(({ name }) => name) ?? [];
  const name = word?.text ? unabbreviated(word.text, names) : undefined;
  return name === undefined ? undefined : subcommandsOf(command)[names.indexOf(name)];
}

function separateOptions(
  { options = {} }: CommandInfo,
  given: readonly Argument[],
): { positional: Argument[]; bound: BoundArgument[] } {
  const positional: Argument[] = [];
  const bound: BoundArgument[] = [];
  for (let index = 0; index < given.length; index++) {
    const argument = given[index];
    const name = argument.text?.startsWith('-') ? argument.text.slice(1) : '';
    if (!Object.hasOwn(options, name)) {
      positional.push(argument);
      continue;
    }
    const parameter = options[name];
    bound.push({ argument, name, parameter, place: 'option' });
    if (parameter.role !== 'flag' && ++index < given.length) {
      bound.push({ argument: given[index], name, parameter, place: 'value' });
    }
  }
  return { positional, bound };
}

/** The usage lines of Tcl's built-ins name options too, and may have several repeated parts. */
function positionalParameters({ parameters, options }: CommandInfo): [string, ParameterInfo][] {
  const entries = Object.entries(parameters).filter(([name]) => !options || !name.startsWith('-'));
  const firstRepeated = entries.findIndex(([, { presence }]) => presence === 'repeated');
  return entries.filter(([, { presence }], at) => presence !== 'repeated' || at === firstRepeated);
}

function bindPositions(command: CommandInfo, positional: readonly Argument[]): BoundArgument[] {
  const parameters = positionalParameters(command);
  const fewest = parameters.filter(([, { presence }]) => presence === 'required').length;
  const isOpenEnded = parameters.some(([, { presence }]) => presence === 'repeated');
  const most = isOpenEnded ? Infinity : parameters.length;
  const length = Math.max(fewest, Math.min(most, positional.length));
  // Blank stand-ins for the words, so that the count is right and none is taken as skipped.
  const standIns = Array.from({ length }, (_, index) => ({ index, text: () => '' }));
  const shares = matchArguments({
    ...command,
    options: undefined,
    parameters: Object.fromEntries(parameters),
  })(standIns).parameters;
  return parameters.flatMap(([name, parameter], place) =>
    shares[place]
      .filter(({ index }) => index < positional.length)
      .map(({ index }) => ({ argument: positional[index], name, parameter, place: 'position' })),
  );
}

export function bind({ command: named, words }: Call): Binding | undefined {
  if (!named) return undefined;
  let command = named;
  let nameLength = 1;
  for (let next; (next = chosenSubcommand(command, words.at(nameLength))); nameLength++) {
    command = next;
  }
  const [nameWords, given] = [words.slice(0, nameLength), words.slice(nameLength)];
  const { positional, bound } = separateOptions(command, given);
  return { command, nameWords, given, bound: [...bindPositions(command, positional), ...bound] };
}

/** In `.pic`, whether the word leaves its parameter at the default. */
export function isSkipped({ argument, parameter }: BoundArgument, command: CommandInfo): boolean {
  const isMark = argument.text === '!' || argument.text === '-';
  return command.language === 'pic' && isMark && parameter.presence === 'optional';
}
