/** Cuts the text of a Histo-Scope configuration into blocks, and writes blocks as text. */
import { readArgument } from '../../../../../language/bind-arguments';
import type { Parameter } from '../../../../../language/command';
import { UserError } from '../../../../../language/errors';
import { didYouMean } from '../../../../../language/suggest';
import { TextWord } from '../../../../../language/word';
import type { CommandContext } from '../../../context';
import { HEADINGS, KEYS, NUMBERED_KEYS, type Heading, type Key, type NumberedKey } from './words';

const ONE_SPACE = '<Space>';
/** The one key that may come many times in a block. */
const REPEATED_KEY = 'PixelColor';

type Name = Key | `${NumberedKey}${number}`;

/** A key with its value. `true` is a switch that is on; `false` and `undefined` leave the key out. */
export type Entry = readonly [name: Name, value: string | number | boolean | undefined];

interface Line {
  readonly number: number;
  readonly text: string;
}

/** A heading with its keys. */
export class Block {
  private readonly values = new Map<string, string[]>();

  constructor(
    readonly heading: Heading,
    readonly line: number,
    readonly context: CommandContext,
  ) {}

  add(name: string, value: string): void {
    const earlier = (name === REPEATED_KEY && this.values.get(name)) || [];
    earlier.push(value);
    this.values.set(name, earlier);
  }

  has(name: Name): boolean {
    return this.values.has(name);
  }

  all(name: Name): readonly string[] {
    return this.values.get(name) ?? [];
  }

  text(name: Name): string | undefined {
    return this.all(name).at(0);
  }

  get<Value>(name: Name, parameter: Parameter<Value, CommandContext>): Value | undefined {
    return this.has(name) ? this.require(name, parameter) : undefined;
  }

  require<Value>(name: Name, parameter: Parameter<Value, CommandContext>): Value {
    const text = this.text(name);
    if (text === undefined) throw new UserError(`the key ${name} is missing`);
    return readArgument(name, parameter, [new TextWord(text)], this.context);
  }

  /** The numbers that a key such as `V` is given with, in ascending order. */
  numbersOf(key: NumberedKey): number[] {
    return [...this.values.keys()]
      .filter((name) => name.replace(/\d+$/, '') === key)
      .map((name) => Number(name.slice(key.length)))
      .sort((one, other) => one - other);
  }
}

/** Joins continued lines, and leaves out blank ones and comments. */
function linesOf(source: string): Line[] {
  const lines: Line[] = [];
  let unfinished: Line | undefined;
  for (const [index, physical] of source.split(/\r?\n/).entries()) {
    if (!unfinished && physical.startsWith('#')) continue;
    const line = {
      number: unfinished?.number ?? index + 1,
      text: (unfinished?.text ?? '') + physical,
    };
    const goesOn = physical.replaceAll('\\\\', '').endsWith('\\');
    unfinished = goesOn ? { ...line, text: line.text.slice(0, -1) } : undefined;
    if (!goesOn) lines.push(line);
  }
  return [...lines, ...(unfinished ? [unfinished] : [])].filter(({ text }) => text.trim() !== '');
}

function spelt<Known extends string>(word: string, known: readonly Known[]): Known | undefined {
  return known.find((each) => each.toLowerCase() === word.toLowerCase());
}

function nameOfKey(word: string): string | undefined {
  const [, stem, digits] = /^(\D+)(\d\d?)$/.exec(word) ?? [];
  if (!stem) return spelt(word, KEYS);
  const key = spelt(stem, NUMBERED_KEYS);
  return key && Number(digits) > 0 ? `${key}${Number(digits)}` : undefined;
}

function unescaped(value: string): string {
  if (value === ONE_SPACE) return ' ';
  return value.replace(/\\([n\\])/g, (_, sign) => (sign === 'n' ? '\n' : '\\'));
}

function escaped(value: string): string {
  return value === ' ' ? ONE_SPACE : value.replaceAll('\\', '\\\\').replace(/\r?\n/g, '\\n');
}

export function readBlocks(source: string, place: string, context: CommandContext): Block[] {
  const blocks: Block[] = [];
  for (const { number, text } of linesOf(source)) {
    const fault = (cause: string): UserError => new UserError(`${place}, line ${number}: ${cause}`);
    const content = text.trim();
    if (/^\S/.test(text)) {
      const heading = spelt(content, HEADINGS);
      if (!heading) throw fault(`unknown heading "${content}"${didYouMean(content, HEADINGS)}`);
      blocks.push(new Block(heading, number, context));
      continue;
    }
    const [word] = content.split(/\s/, 1);
    const name = nameOfKey(word);
    const block = blocks.at(-1);
    if (!block) throw fault(`"${word}" is indented like a key, but no heading is above it`);
    if (!name) {
      const known = [...KEYS, ...NUMBERED_KEYS.map((key) => `${key}1`)];
      throw fault(`unknown key "${word}"${didYouMean(word, known)}`);
    }
    block.add(name, unescaped(content.slice(word.length).trimStart()));
  }
  return blocks;
}

export function writeBlock(heading: Heading, entries: readonly Entry[]): string {
  const lines = entries.flatMap(([name, value]) => {
    if (value === undefined || value === false) return [];
    return [value === true ? ` ${name}` : ` ${name} ${escaped(String(value))}`.trimEnd()];
  });
  return `${[heading, ...lines].join('\n')}\n`;
}
