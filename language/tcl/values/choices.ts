import { didYouMean } from '../../suggest';
import { listOf } from './list';
import { TclError } from './tcl-error';
import { toText, type Value } from './value';

/** `a`, `a or b`, `a, b, or c`. */
export function listAlternatives(names: readonly string[]): string {
  if (names.length <= 2) return names.join(' or ');
  return `${names.slice(0, -1).join(', ')}, or ${names[names.length - 1]}`;
}

/** The choice that `text` spells, or that it alone begins. */
export function findChoice<Choice extends string>(
  text: string,
  choices: readonly Choice[],
): Choice | undefined {
  const exact = choices.find((choice) => choice === text);
  if (exact !== undefined || text === '') return exact;
  const begun = choices.filter((choice) => choice.startsWith(text));
  return begun.length === 1 ? begun[0] : undefined;
}

export function badChoice(text: string, choices: readonly string[], what: string): TclError {
  const begun = choices.filter((choice) => choice.startsWith(text));
  const fault = begun.length > 1 ? 'ambiguous' : 'bad';
  return new TclError(
    `${fault} ${what} "${text}": must be ${listAlternatives(choices)}`,
    listOf(['TCL', 'LOOKUP', 'INDEX', what, text]),
  ).advise(() => didYouMean(text, choices));
}

export function choose<const Choice extends string>(
  value: Value,
  choices: readonly Choice[],
  what = 'option',
): Choice {
  const text = toText(value);
  const choice = findChoice(text, choices);
  if (choice === undefined) throw badChoice(text, choices, what);
  return choice;
}
