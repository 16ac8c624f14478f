/** Matches the words of a call to the parameters and options that its command declares. */
import type { CommandInfo, Parameter, ParameterInfo, ParameterSet, ValuesOf } from './command';
import { ScriptError, UserError } from './errors';
import { didYouMean } from './suggest';
import { usage } from './usage';
import type { Word } from './word';

type Infos = Readonly<Record<string, ParameterInfo>>;

/** The words that each parameter and option of a call received, by name. */
export interface Matching<W> {
  readonly parameters: readonly (readonly W[])[];
  readonly options: ReadonlyMap<string, readonly W[]>;
}

/** The wrong number of arguments, or an option that the command does not have. */
export class UsageError extends UserError {}

const NO_OPTIONS: ReadonlyMap<string, readonly never[]> = new Map();

/** In `.pic`, these stand for an optional argument that is left at its default. */
function isSkipMark(word: Pick<Word, 'text'>): boolean {
  return word.text() === '!' || word.text() === '-';
}

function looksLikeOption(word: Pick<Word, 'text'>): boolean {
  return /^-[a-z]/i.test(word.text());
}

/** Takes options from the start of `words`, for as long as `goOn` says, and counts the words used. */
function takeOptions<W extends Pick<Word, 'text'>>(
  declared: Infos,
  words: readonly W[],
  goOn: (position: number) => boolean,
): { options: Map<string, W[]>; used: number } {
  const options = new Map<string, W[]>();
  let position = 0;
  while (position < words.length && goOn(position)) {
    const text = words[position].text();
    const name = text.slice(1);
    if (!text.startsWith('-') || !Object.hasOwn(declared, name)) {
      const names = Object.keys(declared).map((option) => `-${option}`);
      const hint = didYouMean(text, names) || `; the options are ${names.join(', ')}`;
      throw new UsageError(`unknown option "${text}"${hint}`);
    }
    if (declared[name].role !== 'flag' && ++position === words.length) {
      throw new UsageError(`option "${text}" needs a value`);
    }
    const earlier = declared[name].presence === 'repeated' ? (options.get(name) ?? []) : [];
    options.set(name, [...earlier, words[position++]]);
  }
  return { options, used: position };
}

/**
 * A value may start with a dash too. So a word counts as an unknown option only before the first
 * parameter, or when all `most` parameters have their words.
 */
function takeScatteredOptions<W extends Pick<Word, 'text'>>(
  declared: Infos,
  words: readonly W[],
  most: number,
): [readonly W[], Matching<W>['options']] {
  const [positional, optionWords]: W[][] = [[], []];
  for (let at = 0; at < words.length; at++) {
    const name = looksLikeOption(words[at]) ? words[at].text().slice(1) : undefined;
    const mayBeValue = positional.length > 0 && positional.length < most;
    if (name === undefined || (mayBeValue && !Object.hasOwn(declared, name))) {
      positional.push(words[at]);
      continue;
    }
    optionWords.push(words[at]);
    if (declared[name]?.role !== 'flag' && ++at < words.length) optionWords.push(words[at]);
  }
  return [positional, takeOptions(declared, optionWords, () => true).options];
}

/** Gives the function that shares out a call's words. It reads no value, so an editor can use it. */
export function matchArguments(
  command: CommandInfo,
): <W extends Pick<Word, 'text'>>(words: readonly W[]) => Matching<W> {
  const parameters = Object.values(command.parameters);
  const fewest = parameters.filter(({ presence }) => presence === 'required').length;
  const optionals = parameters.filter(({ presence }) => presence === 'optional').length;
  const most = fewest + optionals < parameters.length ? Infinity : fewest + optionals;

  function separateOptions<W extends Pick<Word, 'text'>>(
    words: readonly W[],
  ): [readonly W[], Matching<W>['options']] {
    if (!command.options || command.optionPlace === 'inside') return [words, NO_OPTIONS];
    if (command.optionPlace === 'anywhere') {
      return takeScatteredOptions(command.options, words, most);
    }
    if (command.optionPlace === 'before') {
      const isOption = (at: number): boolean =>
        words.length - at > fewest && looksLikeOption(words[at]);
      const { options, used } = takeOptions(command.options, words, isOption);
      return [words.slice(used), options];
    }
    let end = Math.min(fewest, words.length);
    while (end < Math.min(most, words.length) && !looksLikeOption(words[end])) end++;
    const { options } = takeOptions(command.options, words.slice(end), () => true);
    return [words.slice(0, end), options];
  }

  return (words) => {
    const [positional, options] = separateOptions(words);
    if (positional.length < fewest || positional.length > most) {
      const lead = command.language === 'hsx' ? 'wrong # args' : 'wrong number of arguments';
      throw new UsageError(`${lead}: should be "${usage(command)}"`);
    }
    let spareForOptionals = Math.min(optionals, positional.length - fewest);
    const repeats = positional.length - fewest - spareForOptionals;
    let position = 0;
    const shares = parameters.map(({ presence }) => {
      if (presence === 'required') return [positional[position++]];
      if (presence === 'repeated') return positional.slice(position, (position += repeats));
      if (spareForOptionals === 0) return [];
      spareForOptionals--;
      const word = positional[position++];
      return command.language === 'pic' && isSkipMark(word) ? [] : [word];
    });
    return { parameters: shares, options };
  };
}

/** Reads one argument; a fault is reported under the argument's name. */
export function readArgument<Value, Context>(
  name: string,
  parameter: Parameter<Value, Context>,
  words: readonly Word[],
  context: Context,
): Value {
  try {
    return parameter.read(words, context);
  } catch (error) {
    if (error instanceof UserError && !(error instanceof ScriptError)) {
      error.message = `${name}: ${error.message}`;
    }
    throw error;
  }
}

function readMatchedOptions<Context>(
  declared: ParameterSet<Context>,
  matched: Matching<Word>['options'],
  context: Context,
): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  for (const [name, option] of Object.entries(declared)) {
    const words = matched.get(name) ?? [];
    if (words.length === 0 && option.presence === 'required') {
      throw new UsageError(`option "-${name}" is required`);
    }
    values[name] = readArgument(`-${name}`, option, words, context);
  }
  return values;
}

/** Reads a run of `-option value` words, for commands whose options stand inside other words. */
export function readOptions<Context, Options extends ParameterSet<Context>>(
  declared: Options,
  words: readonly Word[],
  context: Context,
): ValuesOf<Options> {
  const { options } = takeOptions(declared, words, () => true);
  return readMatchedOptions(declared, options, context) as ValuesOf<Options>;
}

/** Gives the function that turns a call's words into the values that its command receives. */
export function bindArguments<Context>(
  command: CommandInfo & { parameters: ParameterSet<Context>; options?: ParameterSet<Context> },
): (words: readonly Word[], context: Context) => Record<string, unknown> {
  const match = matchArguments(command);
  const parameters = Object.entries<Parameter<unknown, Context>>(command.parameters);
  const options = command.optionPlace === 'inside' ? undefined : command.options;
  return (words, context) => {
    const matched = match(words);
    const values = options ? readMatchedOptions(options, matched.options, context) : {};
    for (let index = 0; index < parameters.length; index++) {
      const [name, parameter] = parameters[index];
      values[name] = readArgument(name, parameter, matched.parameters[index], context);
    }
    return values;
  };
}
