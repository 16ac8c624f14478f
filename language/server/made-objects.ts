/** The objects that calls make, as far as their words tell. */
import type { Argument, Call } from './analysis';
import type { LiveColumn } from './live-objects';
import { listElements } from './tcl/lists';

export type KnownColumn = Pick<LiveColumn, 'name'> & Partial<LiveColumn>;

export interface MadeObject {
  readonly noun: string;
  /** Absent when it cannot be told. */
  readonly kind?: string;
  readonly columns?: readonly KnownColumn[];
  /** The file that it is read from. */
  readonly file?: string;
}

const HISTOGRAM = { noun: 'histogram', kind: 'histogram' };
const PROFILE = { noun: 'profile', kind: 'profile' };
const TABLE = { noun: 'table', kind: 'table' };
const VECTOR = { noun: 'vector', kind: 'array' };
const MATRIX = { noun: 'matrix', kind: 'array' };

/** The `.pic` commands whose first argument names a new object. */
const PIC_MAKERS = new Map<string, MadeObject>([
  ['newh1d', HISTOGRAM],
  ['newh2d', HISTOGRAM],
  ['newprof', PROFILE],
  ['newvec', VECTOR],
  ['vecfrascii', VECTOR],
  ['newmtx', MATRIX],
  ['mtxfrascii', MATRIX],
  ['newnt', TABLE],
  ['newdt', TABLE],
  ['sql', TABLE],
  ['newcut', { noun: 'cut' }],
  ['display', { noun: 'display' }],
]);
const PIC_READERS = new Set(['open', 'readfits', 'openfits', 'openppf']);
const PIC_COPIERS = new Set(['rename', 'cp', 'mv']);

function columnsNamed(names: readonly (string | undefined)[]): KnownColumn[] | undefined {
  return names.every((name) => name !== undefined) ? names.map((name) => ({ name })) : undefined;
}

function named(word: Argument | undefined, object: MadeObject): NamedObject | undefined {
  return word?.text ? { ...object, name: word.text, word } : undefined;
}

export interface NamedObject extends MadeObject {
  readonly name: string;
  /** The word that gives the name. */
  readonly word: Argument;
}

export function madeByPic(
  { words: [first, ...given] }: Call,
  existing: (path: string) => MadeObject | undefined,
): NamedObject | undefined {
  const command = first.text ?? '';
  const source = given.at(0)?.text;
  if (command === 'newnt') {
    return named(given.at(0), {
      ...TABLE,
      columns: columnsNamed(given.slice(1).map(({ text }) => text)),
    });
  }
  const made = PIC_MAKERS.get(command);
  if (made) return named(given.at(0), made);
  if (PIC_COPIERS.has(command)) {
    return named(given.at(1), existing(source ?? '') ?? { noun: 'object' });
  }
  if (!PIC_READERS.has(command) || !source) return undefined;
  const read = { noun: `contents of ${source}`, file: source };
  if (given.length > 1 && !given[1].text?.startsWith('-')) return named(given[1], read);
  const stem = source.replace(/^.*[/\\]/, '').split('.')[0];
  return /^[\w-]+$/.test(stem) ? { ...read, name: stem, word: given[0] } : undefined;
}

function listTexts({ text, call }: Argument): (string | undefined)[] {
  if (call?.words[0].text === 'list') return call.words.slice(1).map((word) => word.text);
  if (text === undefined || text.includes('\\')) return [undefined];
  return listElements(text, { start: 0, end: text.length }).map(({ parts: [{ start, end }] }) =>
    text.slice(start, end),
  );
}

/** The object whose id the call gives. */
export function madeByTcl({ command, words }: Call): MadeObject | undefined {
  const name = command?.name ?? '';
  const last = words[words.length - 1];
  if (name === 'hs::create_ntuple') return { ...TABLE, columns: columnsNamed(listTexts(last)) };
  if (name === 'tartan::sql') return TABLE;
  if (name === 'tartan::open') {
    const file = words.at(1)?.text;
    return { noun: `contents of ${file ?? 'a file'}`, file };
  }
  if (/^hs::create_.*hist/.test(name)) return HISTOGRAM;
  // Every command that makes an item takes its uid, title and category.
  const makesItem = ['uid', 'title', 'category'].every(
    (each) => each in (command?.parameters ?? {}),
  );
  return makesItem ? { noun: 'item' } : undefined;
}
