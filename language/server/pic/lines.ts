/** The lines of a `.pic` tree, and the variables that each one sets and reads. */
import { CONSTANTS } from '../../pic/math-functions';
import type { ParsedLine, Statement } from '../../pic/parser';
import { isVariableName, type Reference, type Template } from '../../pic/template';
import { isAssignment } from '../../pic/words';
import type { Span } from '../analysis';

/** Every statement, in the order of the text. */
export function flatten(statements: readonly Statement[]): Statement[] {
  return statements.flatMap((statement) =>
    statement.kind === 'simple'
      ? [statement]
      : [statement, ...flatten(statement.body), ...flatten(statement.otherwise?.body ?? [])],
  );
}

/** The `$` forms that lie in a stretch of the line, those inside others included. */
export function referencesIn(template: Template, within?: Span): Reference[] {
  return template
    .filter((part) => typeof part !== 'string' && part.form !== 'malformed')
    .filter(({ start }) => !within || (within.start <= start && start < within.end))
    .flatMap((reference) => [reference, ...referencesIn(reference.name)]);
}

/** The name of a `$` form, unless it is computed. */
export function nameOf({ name }: Reference): string | undefined {
  return name.length === 1 && typeof name[0] === 'string' ? name[0] : undefined;
}

/** A variable's name, at its place in the line's text. */
export interface Mention extends Span {
  readonly name: string;
  readonly isDefinition: boolean;
}

/** For each command, the words that name a variable: those that it sets, and those that it reads. */
const VARIABLE_WORDS = new Map<string, { readonly sets?: number; readonly reads?: number }>([
  ['set', { sets: 1 }],
  ['for', { sets: 1 }],
  ['foreach', { sets: 1, reads: 2 }],
  ['forinfile', { sets: 1 }],
  ['rpneval', { sets: 1 }],
  ['readstdin', { sets: 1 }],
  ['var2words', { reads: 1, sets: 2 }],
  ['unset', { reads: 1 }],
  ['clearvar', { reads: 1 }],
]);

/** The place among the words of the variable that the line sets, if it sets one. */
export function targetPlace({ words }: ParsedLine): number | undefined {
  return isAssignment(words) ? 0 : VARIABLE_WORDS.get(words[0].text)?.sets;
}

function mention(name: string, start: number, isDefinition = false): Mention[] {
  return isVariableName(name) ? [{ name, start, end: start + name.length, isDefinition }] : [];
}

/** In `name` or `name[index]`. */
function inWord(parsed: ParsedLine, place: number | undefined, isDefinition: boolean): Mention[] {
  const word = place === undefined ? undefined : parsed.words.at(place);
  const [, name, index = ''] = /^(\w+)(?:\[(.*)\])?$/.exec(word?.text ?? '') ?? [];
  if (!word || !name) return [];
  const start = word.start + (word.quote?.length ?? 0);
  return [...mention(name, start, isDefinition), ...mention(index, start + name.length + 1)];
}

function inReference(reference: Reference): Mention[] {
  const { nameSpan, index } = reference;
  const indexName = index?.text.replace(/^\$/, '') ?? '';
  return [
    ...mention(nameOf(reference) ?? '', nameSpan.start),
    ...(index ? mention(indexName, index.end - indexName.length) : []),
  ];
}

/** The stretch after `=`, unless it is quoted text. */
export function arithmeticOf({ line, words }: ParsedLine): Span | undefined {
  if (!isAssignment(words) || words.at(2)?.quote) return undefined;
  return { start: words[1].end, end: line.text.length };
}

/** The line's text with each `$` form overwritten by digits. */
export function withDigitsForReferences({ line, template }: ParsedLine): string {
  return referencesIn(template).reduce(
    (text, { start, end }) => text.slice(0, start) + '1'.repeat(end - start) + text.slice(end),
    line.text,
  );
}

function bareNames(parsed: ParsedLine, isAssigned: (name: string) => boolean): Mention[] {
  const span = arithmeticOf(parsed);
  if (!span) return [];
  return [...withDigitsForReferences(parsed).matchAll(/(?<![\w.])[A-Za-z_]\w*\b(?!\s*\()/g)]
    .filter(({ 0: name, index }) => index >= span.start && parsed.line.text.startsWith(name, index))
    .filter(([name]) => isAssigned(name) || !CONSTANTS.has(name))
    .flatMap(({ 0: name, index }) => mention(name, index));
}

export function mentionsIn(parsed: ParsedLine, isAssigned: (name: string) => boolean): Mention[] {
  const { words, template } = parsed;
  const reads = isAssignment(words) ? undefined : VARIABLE_WORDS.get(words[0].text)?.reads;
  return [
    ...inWord(parsed, targetPlace(parsed), true),
    ...inWord(parsed, reads, false),
    ...referencesIn(template).flatMap(inReference),
    ...bareNames(parsed, isAssigned),
  ];
}
