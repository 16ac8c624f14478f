/** Checks the words of a call against the declaration of its command. */
import { matchArguments, UsageError } from '../../bind-arguments';
import type { Language, ParameterInfo } from '../../command';
import { didYouMean } from '../../suggest';
import { isInteger, parseBoolean, parseNumber } from '../../tcl/values/numbers';
import { TextWord, unexpectedWord } from '../../word';
import type { Problem } from '../analysis';
import { isSkipped, unabbreviated, type Binding, type BoundArgument } from '../binding';

function subcommandProblems({ command, nameWords, given }: Binding): Problem[] {
  const names = command.subcommands?.map(({ name }) => name) ?? [];
  const choices = `one of ${names.join(', ')}`;
  const word = given.at(0);
  if (!word) return [{ ...nameWords[0].inside, message: `${command.name} needs ${choices}` }];
  if (word.text === undefined) return [];
  const hint = didYouMean(word.text, names) || `; it must be ${choices}`;
  return [{ ...word.inside, message: `unknown subcommand "${word.text}"${hint}` }];
}

/** The words as the matcher takes them. Tcl lets an option be cut short. */
function spelledOut({ command, given }: Binding): { text(): string }[] {
  const options = Object.keys(command.options ?? {}).map((name) => `-${name}`);
  const mayAbbreviate = command.language === 'hsx' && !command.name.includes('::');
  return given.map(({ text = '' }) => {
    const full = mayAbbreviate && text.startsWith('-') ? unabbreviated(text, options) : undefined;
    return { text: () => full ?? text };
  });
}

function usageProblems(binding: Binding): Problem[] {
  const { command, nameWords, given } = binding;
  try {
    matchArguments(command)(spelledOut(binding));
    return [];
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    const { message } = error;
    const culprit = given.find(
      ({ text }) => text !== undefined && message.includes(`option "${text}"`),
    );
    if (culprit) return [{ ...culprit.inside, message }];
    // A word that is not known yet may turn out to be an option.
    const parameters = Object.values(command.parameters);
    const isTooFew =
      given.length < parameters.filter(({ presence }) => presence === 'required').length;
    if (!isTooFew && command.options && given.some(({ text }) => text === undefined)) return [];
    return [{ start: nameWords[0].start, end: nameWords[nameWords.length - 1].end, message }];
  }
}

function numberKind(text: string, language: Language): 'integer' | 'real' | undefined {
  if (language === 'hsx') {
    const value = parseNumber(text);
    if (value === undefined) return undefined;
    return isInteger(value) ? 'integer' : 'real';
  }
  const value = new TextWord(text).number();
  if (value === undefined) return undefined;
  return Number.isInteger(value) ? 'integer' : 'real';
}

/** What the word should have been, if it is not. */
function expectation(
  text: string,
  parameter: ParameterInfo,
  language: Language,
): string | undefined {
  const { role, choices = [] } = parameter;
  const kind = numberKind(text, language);
  if (role === 'integer' && kind !== 'integer') return 'an integer';
  if (role === 'number' && !kind) return 'a number';
  if (role === 'boolean' && !kind && parseBoolean(text) === undefined) return 'a boolean';
  const isChoice = choices.some((choice) => choice.toLowerCase().startsWith(text.toLowerCase()));
  return role === 'choice' && !isChoice ? `one of ${choices.join(', ')}` : undefined;
}

function typeProblems(bound: BoundArgument, { command }: Binding): Problem[] {
  const { argument, name, parameter, place } = bound;
  if (argument.text === undefined || place === 'option' || isSkipped(bound, command)) return [];
  const expected = expectation(argument.text, parameter, command.language);
  if (!expected) return [];
  const label = place === 'value' ? `-${name}` : name;
  const { message } = unexpectedWord(expected, new TextWord(argument.text));
  const hint = didYouMean(argument.text, parameter.choices ?? []);
  return [{ ...argument.inside, message: `${label}: ${message}${hint}` }];
}

/** The faults that a parameter finds in its own words, such as an unknown graphic attribute. */
function wordProblems({ argument, parameter: { faultOf } }: BoundArgument): Problem[] {
  if (!faultOf || argument.text === undefined) return [];
  return [...argument.text.matchAll(/\S+/g)].flatMap(({ 0: word, index: start }) => {
    const message = faultOf(word);
    const span = { start, end: start + word.length };
    return message ? [{ ...argument.spanOf(span), message, isWarning: true }] : [];
  });
}

/** With options mixed among other words, only a near miss can be told from a value. */
function misspeltInnerOptions({ command, bound }: Binding): Problem[] {
  const options = Object.keys(command.options ?? {}).map((name) => `-${name}`);
  return bound.flatMap(({ argument: { text = '', inside }, place }) => {
    const isSuspect =
      place === 'position' && /^-[a-z]{3}/i.test(text) && !unabbreviated(text, options);
    const hint = isSuspect ? didYouMean(text, options) : '';
    return hint ? [{ ...inside, message: `unknown option "${text}"${hint}`, isWarning: true }] : [];
  });
}

export function argumentProblems(binding: Binding): Problem[] {
  const { command, given, bound } = binding;
  if (command.subcommands) return subcommandProblems(binding);
  if (given.some(({ mayExpand }) => mayExpand)) return [];
  const problems = usageProblems(binding);
  if (problems.length > 0) return problems;
  return [
    ...(command.optionPlace === 'inside' ? misspeltInnerOptions(binding) : []),
    ...bound.flatMap((each) => typeProblems(each, binding)),
    ...bound.filter((each) => !isSkipped(each, command)).flatMap(wordProblems),
  ];
}
