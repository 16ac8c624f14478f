/** What the variables of a `.pic` script can hold. It decides how many words `$name` may become. */
import type { ParsedLine } from '../../pic/parser';
import type { Reference } from '../../pic/template';
import { enclosedWords } from '../../pic/headers';
import { TextWord } from '../../word';
import { arithmeticOf, nameOf, targetPlace } from './lines';

/** From the most that can be known to the least. */
const CONTENTS = ['number', 'word', 'anything'] as const;
export type Content = (typeof CONTENTS)[number];

function loosest(contents: readonly Content[]): Content {
  return CONTENTS.findLast((content) => contents.includes(content)) ?? 'word';
}

function contentOfText(text: string): Content {
  if (new TextWord(text).number() !== undefined) return 'number';
  return /^[^\s$'"]+$/.test(text) ? 'word' : 'anything';
}

function contentAssigned(parsed: ParsedLine): Content {
  const [command, target, ...values] = parsed.words.map(({ text }) => text);
  if (command.includes('[') || target.includes('[')) return 'anything';
  if (arithmeticOf(parsed) || command === 'for' || command === 'rpneval') return 'number';
  if (command === 'foreach') {
    return loosest(enclosedWords(values)?.map(contentOfText) ?? ['anything']);
  }
  const isOneWord = (command === 'set' || target === '=') && values.length === 1;
  return isOneWord ? contentOfText(values[0]) : 'anything';
}

export class VariableContents {
  private readonly contents = new Map<string, Content>();
  /** Some line sets a variable whose name is computed. */
  hasComputedNames = false;

  constructor(lines: readonly ParsedLine[]) {
    for (const parsed of lines) {
      const place = targetPlace(parsed);
      const name = place === undefined ? undefined : parsed.words.at(place)?.text.split('[')[0];
      if (name === undefined) continue;
      this.hasComputedNames ||= name.includes('$');
      this.contents.set(
        name,
        loosest([this.contents.get(name) ?? 'number', contentAssigned(parsed)]),
      );
    }
  }

  isAssigned(name: string): boolean {
    return this.contents.has(name);
  }

  of(reference: Reference): Content {
    if (reference.form === 'size') return 'number';
    if (reference.form === 'indirect') return 'anything';
    return this.contents.get(nameOf(reference) ?? '') ?? 'anything';
  }
}
