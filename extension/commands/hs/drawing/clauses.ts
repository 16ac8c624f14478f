/** Sorts the words of `hs::overlay` and `hs::multiplot`, which may come in any order. */
import { UserError } from '../../../../language/errors';
import { didYouMean } from '../../../../language/suggest';
import type { Word } from '../../../../language/word';

export interface Grammar {
  /** Each keyword, with what must follow it. */
  readonly keywords: Readonly<Record<string, readonly string[]>>;
  /** The options of the command itself. Any other option belongs to the `add` before it. */
  readonly options: object;
  /** Those of them that also belong to an `add`, if one is before them. */
  readonly sharedOptions?: object;
}

export interface Addition {
  readonly operands: readonly Word[];
  /** The plot type of an ntuple. */
  readonly type?: Word;
  readonly options: Word[];
}

export interface Clauses {
  /** The keywords other than `add`, with their operands. */
  readonly actions: ReadonlyMap<string, readonly Word[]>;
  readonly options: readonly Word[];
  readonly additions: readonly Addition[];
}

function isOption(word: Word): boolean {
  return word.text().startsWith('-');
}

/** Whether the word is an option that the set declares. */
export function isOptionOf(options: object, word: Word): boolean {
  return isOption(word) && Object.hasOwn(options, word.text().slice(1));
}

export function readClauses(words: readonly Word[], grammar: Grammar): Clauses {
  const { keywords, sharedOptions = {} } = grammar;
  const actions = new Map<string, readonly Word[]>();
  const options: Word[] = [];
  const additions: Addition[] = [];
  const rest = [...words];
  const isKeyword = (word: Word): boolean => Object.hasOwn(keywords, word.text());
  let openOptions = options;

  function takeOperands(keyword: Word): Word[] {
    const name = keyword.text();
    if (!isKeyword(keyword)) {
      const names = Object.keys(keywords);
      const hint = didYouMean(name, names) || `; expected an option or one of ${names.join(', ')}`;
      throw new UserError(`unknown word "${name}"${hint}`);
    }
    const wanted = keywords[name];
    if (rest.length < wanted.length) throw new UserError(`"${name}" needs ${wanted.join(' and ')}`);
    return rest.splice(0, wanted.length);
  }

  for (let word = rest.shift(); word; word = rest.shift()) {
    if (isOption(word)) {
      const isOwn = isOptionOf(grammar.options, word) && !isOptionOf(sharedOptions, word);
      if (rest.length === 0) throw new UserError(`option "${word.text()}" needs a value`);
      (isOwn ? options : openOptions).push(word, ...rest.splice(0, 1));
    } else if (word.text() === 'add') {
      const operands = takeOperands(word);
      const hasType = rest.length > 0 && !isOption(rest[0]) && !isKeyword(rest[0]);
      openOptions = [];
      additions.push({ operands, type: hasType ? rest.shift() : undefined, options: openOptions });
    } else {
      actions.set(word.text(), takeOperands(word));
      openOptions = options;
    }
  }
  const [question, another] = [...actions.keys()].filter((name) => name.startsWith('get'));
  if (another) throw new UserError(`"${question}" and "${another}" cannot be asked in one call`);
  return { actions, options, additions };
}
