/** A DVList, SOPHYA's list of named values, as a header. */
import type { HeaderEntry } from '../../../objects/data-object';
import { COMMENT_KEY } from '../layout';
import type { ItemReader } from './item-reader';

const VARIABLE = /^(\w) (\S+) ?(.*?)\n?$/s;

function realOf(text: string): number {
  return Number(text.replace(/inf(inity)?/i, 'Infinity'));
}

function valueOf(letter: string, text: string): HeaderEntry['value'] {
  if (letter === 'B') return text === 'true';
  if (letter === 'F') return realOf(text);
  if (letter === 'I' && /^-?\d{1,20}$/.test(text)) {
    return Number.isSafeInteger(Number(text)) ? Number(text) : BigInt(text);
  }
  // Before version 4, a time is a number of days.
  return letter === 'T' && Number.isFinite(Number(text)) ? Number(text) : text;
}

export function readVariables(reader: ItemReader): HeaderEntry[] {
  const [, count, commentLength] = reader.fields('uint32', 4);
  const remarks = commentLength > 0 ? reader.string().trimEnd().split('\n') : [];
  if (!reader.string().includes('Variable-List')) {
    throw reader.damaged('a list of variables lacks its heading');
  }
  const variables: HeaderEntry[] = [];
  for (let line = reader.string(); !line.startsWith('ZZZZZ'); line = reader.string()) {
    const [, letter, key, text] = VARIABLE.exec(line) ?? [];
    const commented = line.startsWith('#') ? variables.pop() : undefined;
    if (commented) variables.push({ ...commented, comment: line.slice('# '.length) });
    else if (key) variables.push({ key, value: valueOf(letter, text) });
    else throw reader.damaged('a variable lacks its type or its name');
  }
  if (variables.length !== count) {
    throw reader.damaged(`a list has ${variables.length} variables, not ${count}`);
  }
  return [...variables, ...remarks.map((comment) => ({ key: COMMENT_KEY, comment }))];
}

/** The list that is nested in an object, if its flags say that there is one. */
export function readInfo(reader: ItemReader, flag: number | boolean): HeaderEntry[] {
  return flag ? reader.object(() => readVariables(reader)) : [];
}
