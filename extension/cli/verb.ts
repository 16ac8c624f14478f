import { parseArgs } from 'node:util';
import { UserError } from '../../language/errors';
import { didYouMean } from '../../language/suggest';
import type { Terminal } from './terminal';

/** A flag of a verb. It takes a value if `value` names one. */
export interface Flag {
  readonly description: string;
  readonly value?: string;
}

/** One of the things that `tartan` does, such as `run`. */
export interface Verb {
  readonly name: string;
  /** What follows the flags, such as `SCRIPT [ARG...]`. */
  readonly operands: string;
  readonly summary: string;
  readonly flags: Readonly<Record<string, Flag>>;
  run(words: readonly string[], terminal: Terminal): void | Promise<void>;
}

export interface Call {
  readonly operands: readonly string[];
  /** A flag that takes no value has the empty string. */
  readonly flags: Readonly<Record<string, string | undefined>>;
}

export function verbUsage({ name, flags, operands }: Omit<Verb, 'run'>): string {
  return ['tartan', name, Object.keys(flags).length > 0 ? '[FLAG...]' : '', operands]
    .filter(Boolean)
    .join(' ');
}

/** With `passesOn`, all that follows the first operand belongs to a script, flags too. */
function readCall(verb: Omit<Verb, 'run'>, words: readonly string[], passesOn: boolean): Call {
  const options = Object.fromEntries(
    Object.entries(verb.flags).map(([name, { value }]) => [
      name,
      { type: value ? 'string' : 'boolean' } as const,
    ]),
  );
  // Scripts spell options with one dash, and messages quote them so.
  const args = words.map((word) =>
    Object.hasOwn(options, word.slice(1)) && word[0] === '-' ? `-${word}` : word,
  );
  const { tokens } = parseArgs({ args, options, strict: false, tokens: true });
  const operands: string[] = [];
  const flags: Record<string, string> = {};
  for (const token of tokens) {
    if (token.kind === 'positional' && passesOn) {
      return { operands: words.slice(token.index), flags };
    }
    if (token.kind === 'positional') operands.push(token.value);
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(options, token.name)) {
      const hint = didYouMean(
        token.rawName,
        Object.keys(options).map((name) => `--${name}`),
      );
      throw new UserError(`${verb.name} has no flag ${token.rawName}${hint}`);
    }
    if (verb.flags[token.name].value && token.value === undefined) {
      throw new UserError(`${token.rawName} needs a value`);
    }
    flags[token.name] = token.value ?? '';
  }
  return { operands, flags };
}

/** Declares a verb. Its flags, and the number of its operands, are checked before `run` is called. */
export function declareVerb(
  verb: Omit<Verb, 'run'>,
  run: (call: Call, terminal: Terminal) => void | Promise<void>,
): Verb {
  const names = verb.operands.split(' ').filter(Boolean);
  const fewest = names.filter((name) => !name.startsWith('[')).length;
  const most = verb.operands.includes('...') ? Infinity : names.length;
  return {
    ...verb,
    run(words, terminal) {
      const call = readCall(verb, words, verb.operands.endsWith('[ARG...]'));
      if (call.operands.length < fewest || call.operands.length > most) {
        throw new UserError(`usage: ${verbUsage(verb)}`);
      }
      return run(call, terminal);
    },
  };
}
