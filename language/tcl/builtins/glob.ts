import fs from 'node:fs';
import { putTogether, takeApart } from '../io/file-names';
import { expandHome, isAllowed, nativePath, orIfRefused, statusOf } from '../io/system';
import type { Runtime } from '../runtime/runtime';
import { toTexts } from '../values/convert';
import { globMatch } from '../values/glob-match';
import { listOf } from '../values/list';
import { TclError } from '../values/tcl-error';
import { toText, type Value } from '../values/value';
import { optionalText, type Builtin } from './builtin';
import { typeOf } from './file-status';
import { optionReader } from './options';

const OPTIONS = {
  '-directory directory': 'Search in this folder, whatever characters its name has.',
  '-join': 'Join the patterns into one, as `file join` would.',
  '-nocomplain': 'Finding nothing is no error.',
  '-path prefix': 'Search for names that start with this text.',
  '-tails': 'Leave out the folder given by -directory or -path.',
  '-types list': 'Keep only some kinds: f, d, l; r, w, x; hidden.',
  '--': 'Ends the options.',
};
const readOptions = optionReader(OPTIONS, {
  missing: (option) => `missing argument to "${option}"`,
});

const KINDS: Readonly<Record<string, string>> = {
  b: 'blockSpecial',
  c: 'characterSpecial',
  d: 'directory',
  f: 'file',
  l: 'link',
  p: 'fifo',
  s: 'socket',
};
const RIGHTS: Readonly<Record<string, number>> = {
  r: fs.constants.R_OK,
  w: fs.constants.W_OK,
  x: fs.constants.X_OK,
};

function badGlob(message: string): TclError {
  return new TclError(message, 'TCL OPERATION GLOB');
}

/** `a{b,c}` gives `ab` and `ac`. */
function expandBraces(pattern: string): string[] {
  const marks: number[] = [];
  let depth = 0;
  for (let position = 0; position < pattern.length; position++) {
    const character = pattern[position];
    if (character === '\\') position++;
    else if ((character === '{' && depth++ === 0) || (character === ',' && depth === 1)) {
      marks.push(position);
    } else if (character === '}' && --depth < 0) {
      throw badGlob('unmatched close-brace in file name');
    } else if (character === '}' && depth === 0) {
      const choices = marks.map((mark, index) =>
        pattern.slice(mark + 1, marks.at(index + 1) ?? position),
      );
      return choices.flatMap((choice) =>
        expandBraces(pattern.slice(0, marks[0]) + choice + pattern.slice(position + 1)),
      );
    }
  }
  if (depth > 0) throw badGlob('unmatched open-brace in file name');
  return [pattern];
}

/** The names that fit `parts` below `folder`, which is empty or ends in a slash. */
function search(
  tcl: Runtime,
  folder: string,
  parts: readonly string[],
  wantsHidden: boolean,
): string[] {
  tcl.host.safePoint();
  const [part, ...rest] = parts;
  let names = [part.replace(/\\([^])/g, '$1')];
  if (/[*?[]/.test(part)) {
    const isHidden = part.startsWith('.') || (wantsHidden && rest.length === 0);
    const entries = orIfRefused(
      () => ['.', '..', ...fs.readdirSync(nativePath(tcl, folder || '.')).sort()],
      [],
    );
    names = entries.filter((name) => name.startsWith('.') === isHidden && globMatch(part, name));
  }
  const paths = names.map((name) => folder + name);
  if (rest.length > 0) return paths.flatMap((inner) => search(tcl, `${inner}/`, rest, wantsHidden));
  return paths.filter((name) => statusOf(nativePath(tcl, name), true));
}

function hasTypes(file: string, types: readonly string[]): boolean {
  const kinds = types.filter((type) => type in KINDS);
  const isKind = (kind: string): boolean => {
    const status = statusOf(file, kind === 'l');
    return status !== undefined && typeOf(status) === KINDS[kind];
  };
  if (kinds.length > 0 && !kinds.some(isKind)) return false;
  if (types.includes('readonly') && isAllowed(file, RIGHTS.w)) return false;
  return types.every((type) => !(type in RIGHTS) || isAllowed(file, RIGHTS[type]));
}

/** The folder that the search starts in, and the pattern text that every name starts with. */
function startOf(
  directory: string | undefined,
  prefix: string | undefined,
): [folder: string, lead: string] {
  if (directory !== undefined && prefix !== undefined) {
    throw badGlob('"-path" cannot be used with "-directory"');
  }
  if (directory !== undefined) return [directory.replace(/(?<=[^/])$/, '/'), ''];
  const cut = (prefix ?? '').lastIndexOf('/') + 1;
  return [prefix?.slice(0, cut) ?? '', prefix?.slice(cut).replace(/[\\*?[\]{}]/g, '\\$&') ?? ''];
}

function glob(tcl: Runtime, args: Value[]): Value {
  const options = readOptions(args);
  const types = toTexts(options.get('-types') ?? '');
  const strange = types.find((type) => !/^([bcdflpsrwx]|hidden|readonly)$/.test(type));
  if (strange !== undefined) throw badGlob(`bad argument to "-types": ${strange}`);
  if (options.has('-tails') && !options.has('-directory') && !options.has('-path')) {
    throw badGlob('"-tails" must be used with either "-directory" or "-path"');
  }
  const [folder, lead] = startOf(
    optionalText(options.get('-directory')),
    optionalText(options.get('-path')),
  );
  const patterns = options.has('-join') ? [args.map(toText).join('/')] : args.map(toText);
  const found = patterns
    .flatMap((pattern) => expandBraces(lead + pattern))
    .flatMap((pattern) => {
      const [root, parts] = takeApart(folder === '' ? expandHome(tcl, pattern) : pattern);
      const start = folder === '' && root !== undefined ? putTogether(root, ['']) : folder;
      const last = pattern.endsWith('/') || parts.length === 0 ? [''] : [];
      return search(tcl, start, [...parts, ...last], types.includes('hidden'));
    });
  const kept = found.filter((name) => hasTypes(nativePath(tcl, name), types));
  if (kept.length === 0 && !options.has('-nocomplain')) {
    const subject = `pattern${patterns.length === 1 ? '' : 's'} "${patterns.join(' ')}"`;
    throw new TclError(`no files matched glob ${subject}`, 'TCL OPERATION GLOB NOMATCH');
  }
  return listOf(options.has('-tails') ? kept.map((name) => name.slice(folder.length)) : kept);
}

export const GLOB: Builtin = {
  usage: 'glob ?-option ...? ?pattern ...?',
  summary:
    'Lists, in order, the files whose names fit patterns with `*`, `?`, `[a-z]` and `{a,b}`.',
  example: 'glob -nocomplain *.fits',
  options: OPTIONS,
  run: glob,
};
