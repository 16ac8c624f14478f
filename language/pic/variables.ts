/** The variables of an interpreter, all global, and the values of the `$` forms. */
import { UserError } from '../errors';
import { didYouMean } from '../suggest';
import { TextWord } from '../word';
import { PicError, Status } from './faults';
import { isVariableName, type Reference, type Template } from './template';

const LONGEST_LINE = 2 ** 24;
const LONGEST_VECTOR = 10_000_000;

function substitutionError(message: string): PicError {
  return new PicError(message, Status.failedSubstitution);
}

export function requireVariableName(name: string): string {
  if (isVariableName(name)) return name;
  throw new UserError(`"${name}" cannot name a variable: use a letter, then letters, digits or _`);
}

export class Variables {
  /** `$0`, `$1` and so on, of the script that is running. */
  arguments: readonly string[] = [''];
  status: number = Status.success;
  private readonly values = new Map<string, string[]>();

  constructor(private readonly applicationVariable: (name: string) => string | undefined) {}

  names(): string[] {
    return [...this.values.keys()];
  }

  get(name: string): readonly string[] | undefined {
    return this.values.get(name) ?? this.special(name);
  }

  require(name: string): readonly string[] {
    const words = this.get(name);
    if (words) return words;
    const text =
      this.applicationVariable(name) ??
      (Object.hasOwn(process.env, name) ? process.env[name] : undefined);
    if (text !== undefined) return [text];
    if (/^\d+$/.test(name)) {
      const count = this.arguments.length - 1;
      throw substitutionError(`there is no argument $${name}: the script was given ${count}`);
    }
    const what = name.includes('.') ? 'object attribute' : 'variable';
    throw substitutionError(`unknown ${what} "${name}"${didYouMean(name, this.values.keys())}`);
  }

  set(name: string, words: readonly string[]): void {
    this.values.set(requireVariableName(name), [...words]);
  }

  setReturned(words: readonly string[]): void {
    this.set('retval', words);
    this.set('retstr', words);
  }

  /** `target` is `name` or `name[index]`. A gap before the element fills with empty words. */
  assign(target: string, value: string): void {
    const element = /^(\w+)\[(.*)\]$/.exec(target);
    if (!element) return this.set(target, [value]);
    const name = requireVariableName(element[1]);
    const index = this.indexFrom(element[2]);
    if (index >= LONGEST_VECTOR) {
      throw new UserError(`a vector holds at most ${LONGEST_VECTOR} elements`);
    }
    const words = this.values.get(name) ?? [];
    while (words.length < index) words.push('');
    words[index] = value;
    this.values.set(name, words);
  }

  unset(name: string): boolean {
    return this.values.delete(name);
  }

  expand(template: Template): string {
    let text = '';
    for (const part of template) {
      if (typeof part === 'string') text += part;
      else if (part.form === 'malformed') throw substitutionError(part.message);
      else text += this.valueOf(part);
      if (text.length > LONGEST_LINE) {
        throw substitutionError(`the line grows beyond ${LONGEST_LINE} characters`);
      }
    }
    return text;
  }

  private valueOf({ form, name: spelt, index }: Reference): string {
    const name = this.expand(spelt);
    if (form === 'application' && name === '*') return this.arguments.join('');
    const fromApplication = form === 'application' ? this.applicationVariable(name) : undefined;
    if (fromApplication !== undefined) return fromApplication;
    const words = this.require(name);
    if (form === 'size') return String(words.length);
    if (form === 'indirect') return this.require(words.join(' ')).join(' ');
    if (!index) return words.join(' ');
    const position = this.indexFrom(index.text);
    if (position < words.length) return words[position];
    throw substitutionError(`"${name}" has no element ${position}: its size is ${words.length}`);
  }

  /** An index is a number or the name of a variable, with or without `$`. */
  private indexFrom(spelt: string): number {
    const isName = spelt.startsWith('$') || isVariableName(spelt);
    const text = isName ? this.require(spelt.replace('$', '')).join(' ') : spelt;
    const index = Math.trunc(new TextWord(text).number() ?? NaN);
    if (index >= 0) return index;
    throw substitutionError(`an index is a whole number from 0, not "${text}"`);
  }

  private special(name: string): readonly string[] | undefined {
    if (name === 'status') return [String(this.status)];
    if (name === '#') return [String(this.arguments.length - 1)];
    if (name === '*') return this.arguments.slice(1);
    const argument = /^\d+$/.test(name) ? this.arguments.at(Number(name)) : undefined;
    return argument === undefined ? undefined : [argument];
  }
}
