/** The objects that calls make, as far as their words tell. */
import { PIC_BUILTINS } from '../pic';
import type { Argument, Call } from './analysis';
import { bind, isSkipped } from './binding';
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
const ARRAY = { noun: 'array', kind: 'array' };
const SKY_MAP = { noun: 'sky map', kind: 'sky-map' };
const OBJECT = { noun: 'object' };

function each(commands: string, made: MadeObject): [string, MadeObject][] {
  return commands.split(' ').map((command) => [command, made]);
}

/**
 * What `.pic` commands make under their `name` parameter. Any other command of the application
 * that has one is taken to make an object of unknown kind.
 */
const PIC_MAKERS = new Map<string, MadeObject>([
  ...each('newh1d newh2d', HISTOGRAM),
  ...each('newprof', PROFILE),
  ...each('newvec vecfrascii fillvec fftforw fftback map2cl alm2cl', VECTOR),
  ...each('newmtx mtxfrascii fillmtx', MATRIX),
  ...each('newcomplex cl2alm map2alm', ARRAY),
  ...each('newnt newdt sql fillnt ntloop', TABLE),
  ...each('newmap cl2map alm2map', SKY_MAP),
]);
/** These make their first argument unless it exists. */
const PIC_FILLERS = new Map<string, MadeObject>([
  ...each('projh1d projh2d kde1d kde2d', HISTOGRAM),
  ...each('projprof', PROFILE),
  ...each('n/proj', OBJECT),
]);
/** Without a name, these call what they read after its file. */
const PIC_READERS = new Set([
  'open',
  'readfits',
  'openfits',
  'openppf',
  'rdfitsarr',
  'swfitstable',
  'fitsadapt',
]);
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

function newNameIn(call: Call): Argument | undefined {
  const binding = bind(call);
  if (!binding || PIC_BUILTINS.some(({ name }) => name === binding.command.name)) return undefined;
  const found = binding.bound.find(
    ({ name, parameter, place }) =>
      name === 'name' && parameter.role === 'text' && place === 'position',
  );
  return found && !isSkipped(found, binding.command) ? found.argument : undefined;
}

/** Without `existing`, only the calls that surely make an object count. */
export function madeByPic(
  call: Call,
  existing?: (path: string) => MadeObject | undefined,
): NamedObject | undefined {
  const [first, ...given] = call.words;
  const command = first.text ?? '';
  const source = given.at(0)?.text;
  if (command === 'newnt') {
    return named(given.at(0), {
      ...TABLE,
      columns: columnsNamed(given.slice(1).map(({ text }) => text)),
    });
  }
  const filled = existing && PIC_FILLERS.get(command);
  if (filled) return existing(source ?? '') ? undefined : named(given.at(0), filled);
  if (PIC_COPIERS.has(command)) {
    return named(given.at(1), existing?.(source ?? '') ?? OBJECT);
  }
  if (!PIC_READERS.has(command)) return named(newNameIn(call), PIC_MAKERS.get(command) ?? OBJECT);
  if (!source) return undefined;
  const read = { noun: `contents of ${source}`, file: source };
  const name = command === 'openppf' ? given.at(1) : newNameIn(call);
  if (name) return named(name, read);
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
    (parameter) => parameter in (command?.parameters ?? {}),
  );
  return makesItem ? { noun: 'item' } : undefined;
}
