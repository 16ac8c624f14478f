/** Runs one line: alias, `$` substitution, splitting into words, then whatever the first word names. */
import type { Command } from '../command';
import type { BoundCommand } from '../interpreter';
import { didYouMean } from '../suggest';
import { IntegerResult, TextWord, type Result } from '../word';
import { evaluateArithmetic } from './arithmetic';
import { BUILTIN_COMMANDS } from './builtins';
import { locate, PicError, Status } from './faults';
import { formatNumber, leadingNumber } from './format-number';
import type { ParsedLine } from './parser';
import type { Session } from './session';
import { parseTemplate } from './template';
import {
  isAssignment,
  restAsWord,
  restOfLineOf,
  splitWords,
  withoutAmpersand,
  type LineWord,
} from './words';

const BUILTINS: ReadonlyMap<string, Command<Session>> = new Map(
  BUILTIN_COMMANDS.map((command) => [command.name, command]),
);

export function withAlias(parsed: ParsedLine, { aliases }: Session): ParsedLine {
  const first = parsed.words.at(0);
  const alias = first && aliases.get(first.text);
  if (!first || alias === undefined || isAssignment(parsed.words)) return parsed;
  const text = alias + parsed.line.text.slice(first.end);
  return { line: { ...parsed.line, text }, words: splitWords(text), template: parseTemplate(text) };
}

export function closedWords(text: string, session: Session): LineWord[] {
  const words = splitWords(text);
  if (words.at(-1)?.unclosed) {
    session.warn(`a quote is never closed, so ${text.slice(words.pop()?.start)} is left out`);
  }
  return words;
}

function wordsOf(result: Result): string[] {
  if (result === undefined || result === '') return [];
  if (typeof result === 'number') return [formatNumber(result)];
  if (typeof result === 'boolean') return [result ? '1' : '0'];
  if (typeof result !== 'object') return [String(result)];
  if (result instanceof IntegerResult) return [String(result.value)];
  return [...result].map((element) => wordsOf(element).join(' '));
}

function assign(text: string, words: readonly LineWord[], session: Session): void {
  const { variables, host, allowsBareNames } = session;
  const first = words.at(2);
  if (first?.quote) return variables.assign(words[0].text, first.text);
  const value = evaluateArithmetic(text.slice(words[1].end), {
    variable(name) {
      const found = allowsBareNames ? variables.get(name) : undefined;
      return found && leadingNumber(found[0] ?? '');
    },
    hint: (name) =>
      allowsBareNames ? didYouMean(name, variables.names()) : `; after varcexpoff, write $${name}`,
    random: () => host.random(),
  });
  variables.assign(words[0].text, formatNumber(value));
}

function callApplication(
  command: BoundCommand,
  words: readonly string[],
  session: Session,
): string {
  const { location, backgroundText, tasks, variables } = session;
  const work = (): string => {
    try {
      const result = wordsOf(command.invoke(words.map((word) => new TextWord(word))));
      if (result.length > 0) variables.setReturned(result);
      return result.join(' ');
    } catch (error) {
      throw locate(error, location, command.info.name);
    }
  };
  if (backgroundText !== undefined) {
    tasks.enqueue(backgroundText, location, work);
    return '';
  }
  tasks.catchUp();
  return work();
}

/** Undefined unless the line calls a command that takes the rest of the line as code. */
function runWithCode({ line, words }: ParsedLine, session: Session): string | undefined {
  const name = words.at(0)?.text ?? '';
  const command = session.applicationCommands.get(name);
  const rest = command && restOfLineOf(command.info);
  if (!rest || isAssignment(words) || session.scripts.has(name)) return undefined;
  const expand = (text: string): string => session.variables.expand(parseTemplate(text));
  session.backgroundText = withoutAmpersand(line.text)?.trim();
  const text = session.backgroundText ?? line.text;
  const codeStart = splitWords(text, rest.wordsBefore).at(-1)?.end ?? 0;
  const before = closedWords(expand(text.slice(0, codeStart)), session).slice(1);
  const code = restAsWord(
    rest.isSubstituted ? expand(text.slice(codeStart)) : text.slice(codeStart),
    0,
  );
  session.variables.status = Status.success;
  const given = (code ? [...before, code] : before).map((word) => word.text);
  return callApplication(command, given, session);
}

function unknownCommand(name: string, session: Session): PicError {
  const known = [
    ...session.scripts.keys(),
    ...session.aliases.keys(),
    ...session.commands().map((command) => command.name),
  ];
  const hint = name.includes('=')
    ? '; an assignment needs spaces around "="'
    : didYouMean(name, known);
  return new PicError(`unknown command "${name}"${hint}`, Status.unknownCommand);
}

function callCommand(words: readonly string[], session: Session): string {
  const name = words[0];
  const script = session.scripts.get(name);
  if (script) {
    session.runner.call(script, words);
    return '';
  }
  const command = session.applicationCommands.get(name);
  if (command) return callApplication(command, words.slice(1), session);
  const builtin = BUILTINS.get(name);
  if (!builtin) throw unknownCommand(name, session);
  const { location } = session;
  try {
    const given = words.slice(1).map((word) => new TextWord(word));
    return wordsOf(builtin.invoke(given, session)).join(' ');
  } catch (error) {
    throw locate(error, location, name);
  }
}

/** Gives the command's result. */
export function runLine(written: ParsedLine, session: Session): string {
  const parsed = withAlias(written, session);
  const resultOfCode = runWithCode(parsed, session);
  if (resultOfCode !== undefined) return resultOfCode;
  const text = session.variables.expand(parsed.template);
  session.backgroundText = withoutAmpersand(text)?.trim();
  const foreground = session.backgroundText ?? text;
  const words = closedWords(foreground, session);
  if (words.length === 0) return '';
  if (isAssignment(words)) {
    assign(foreground, words, session);
    session.variables.status = Status.success;
    return '';
  }
  session.variables.status = Status.success;
  return callCommand(
    words.map((word) => word.text),
    session,
  );
}
