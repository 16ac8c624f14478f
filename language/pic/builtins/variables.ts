import type { Command } from '../../command';
import { UserError } from '../../errors';
import { optional, repeated, text } from '../../parameters';
import { TextWord } from '../../word';
import { formatNumber } from '../format-number';
import { enclosedWords } from '../headers';
import { evaluateReversePolish, REVERSE_POLISH_WORDS } from '../reverse-polish';
import type { Session } from '../session';
import { builtinsOf, synonym, Topic } from './topics';

const builtin = builtinsOf(Topic.variables);

const set = builtin({
  name: 'set',
  summary: 'Stores one word, or a vector of words, in a variable.',
  parameters: {
    name: text('The variable.', 'variable'),
    value: text('One word, or `(` to start a vector.'),
    elements: repeated(text('The words of the vector, then `)`.')),
  },
  example: 'set target M13\nset bands ( g r i )\necho $target has $#bands bands, first $bands[0]',
  run({ name, value, elements }, { variables }) {
    if (elements.length === 0) return variables.assign(name, value);
    const vector = enclosedWords([value, ...elements]);
    if (!vector) {
      throw new UserError('several words need quotes, or "( ... )" with spaces to make a vector');
    }
    variables.set(name, vector);
  },
});

const unset = builtin({
  name: 'unset',
  summary: 'Removes a variable.',
  parameters: { name: text('The variable.', 'variable') },
  example: 'set scratch 1\nunset scratch',
  run({ name }, session) {
    if (!session.variables.unset(name)) session.warn(`there is no variable "${name}" to remove`);
  },
});

function splitAt(separator: string, whole: string): string[] {
  const pieces = [''];
  for (const [token] of whole.matchAll(/\\?./gsu)) {
    if (token === separator) pieces.push('');
    else pieces[pieces.length - 1] += token === `\\${separator}` ? separator : token;
  }
  return pieces.filter((piece) => piece !== '');
}

const splitVariable = builtin({
  name: 'var2words',
  summary: 'Splits the text of a variable into a vector.',
  details: 'Empty pieces are dropped. A backslash before a separator keeps it in the piece.',
  parameters: {
    name: text('The variable to split.', 'variable'),
    result: text('The variable that gets the pieces.', 'variable'),
    separator: optional(text('Its first character separates; a space by default.'), ' '),
  },
  example: 'set date 2011-03-14\nvar2words date parts -\necho year $parts[0]',
  run({ name, result, separator }, { variables }) {
    const [character = ' '] = separator;
    variables.set(result, splitAt(character, variables.require(name).join(' ')));
  },
});

/** A lone `-` or `!` is a separator here, not a skipped argument; doubled, it is taken as one. */
const var2words: Command<Session> = {
  ...splitVariable,
  invoke: (words, session) =>
    splitVariable.invoke(
      words.map((word, index) => (index === 2 ? new TextWord(word.text().repeat(2)) : word)),
      session,
    ),
};

const rpneval = builtin({
  name: 'rpneval',
  summary: 'Computes in reverse Polish notation, and stores the top of the stack.',
  details:
    '`sum`, `product`, `mean`, `sigma`, `sigma2` and `sigmean` take the whole stack. ' +
    '`atan2` has the top of the stack as its first argument.',
  parameters: {
    name: text('The variable that gets the result.', 'variable'),
    words: { ...repeated(text('Numbers and operations.')), choices: REVERSE_POLISH_WORDS },
  },
  example: 'set fluxes ( 1.5 2 4 )\nrpneval average $fluxes mean\necho $average',
  run({ name, words }, { variables, host }) {
    const value = evaluateReversePolish(words, {
      random: () => host.random(),
      print: (line) => host.write('stdout', line),
    });
    variables.assign(name, formatNumber(value));
  },
});

export const VARIABLE_COMMANDS = [set, unset, synonym('clearvar', unset), var2words, rpneval];
