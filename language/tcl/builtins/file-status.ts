/** The subcommands of `file` that tell about a file. */
import fs from 'node:fs';
import { isAllowed, nativePath, statusOf, trySystem } from '../io/system';
import type { Runtime } from '../runtime/runtime';
import { choose } from '../values/choices';
import { asNumeric, toSmallInteger } from '../values/convert';
import { listOf } from '../values/list';
import { TclError } from '../values/tcl-error';
import { fromBoolean, toText, type Value } from '../values/value';
import type { Builtin } from './builtin';

const ROLES = { name: 'path' } as const;
const PERMISSION_BITS = 0o7777;
const ATTRIBUTES = ['-group', '-owner', '-permissions'] as const;

function readStatus(tcl: Runtime, name: Value, ofLink = false): fs.Stats {
  const read = ofLink ? fs.lstatSync : fs.statSync;
  return trySystem(`could not read "${toText(name)}"`, () => read(nativePath(tcl, name)));
}

export function typeOf(status: fs.Stats): string {
  if (status.isDirectory()) return 'directory';
  if (status.isSymbolicLink()) return 'link';
  if (status.isFIFO()) return 'fifo';
  if (status.isSocket()) return 'socket';
  if (status.isBlockDevice()) return 'blockSpecial';
  return status.isCharacterDevice() ? 'characterSpecial' : 'file';
}

function seconds(time: Date): number {
  return Math.floor(time.getTime() / 1000);
}

function query(name: string, summary: string, run: (tcl: Runtime, name: Value) => Value): Builtin {
  return {
    usage: `${name} name`,
    summary,
    example: `file ${name} .`,
    roles: ROLES,
    run: (tcl, [given]) => run(tcl, given),
  };
}

function question(
  name: string,
  subject: string,
  holds: (file: string) => boolean | undefined,
): Builtin {
  return query(name, `Tells whether ${subject}.`, (tcl, given) =>
    fromBoolean(holds(nativePath(tcl, given)) === true),
  );
}

function timeCommand(kind: 'atime' | 'mtime', event: string): Builtin {
  return {
    usage: `${kind} name ?time?`,
    summary: `Gives or sets when a file was last ${event}, in seconds since 1970.`,
    example: `file ${kind} .`,
    roles: ROLES,
    run: (tcl, [name, time]) => {
      const status = readStatus(tcl, name);
      if (time === undefined) return seconds(status[kind]);
      const times = {
        atime: status.atime,
        mtime: status.mtime,
        [kind]: new Date(toSmallInteger(time) * 1000),
      };
      trySystem(`could not set the time of "${toText(name)}"`, () =>
        fs.utimesSync(nativePath(tcl, name), times.atime, times.mtime),
      );
      return time;
    },
  };
}

function statusCommand(name: 'stat' | 'lstat', subject: string): Builtin {
  return {
    usage: `${name} name varName`,
    summary: `Fills an array with the size, times, mode and owner of ${subject}.`,
    example: `file ${name} . facts; puts $facts(type)`,
    roles: ROLES,
    run: (tcl, [file, array]) => {
      const status = readStatus(tcl, file, name === 'lstat');
      const store = (key: string, value: Value): Value =>
        tcl.frame.set(`${toText(array)}(${key})`, value);
      for (const key of ['atime', 'ctime', 'mtime'] as const) store(key, seconds(status[key]));
      for (const key of [
        'blksize',
        'blocks',
        'dev',
        'gid',
        'ino',
        'mode',
        'nlink',
        'size',
        'uid',
      ] as const) {
        store(key, `${status[key]}`);
      }
      store('type', typeOf(status));
      return '';
    },
  };
}

/** Reads a number, `rwxr-x---`, or changes such as `u+x,go-w`. */
function readPermissions(value: Value, current: number): number {
  const number = asNumeric(value);
  if (typeof number === 'number' && Number.isInteger(number)) return number;
  const text = toText(value);
  if (/^([r-][w-][x-]){3}$/.test(text)) {
    return parseInt(text.replace(/\w/g, '1').replaceAll('-', '0'), 2);
  }
  return text.split(',').reduce((mode, clause) => {
    const found = /^([ugoa]*)([-+=])([rwx]*)$/.exec(clause);
    if (!found) {
      throw new TclError(`unknown permission string format "${text}"`, 'TCL VALUE PERMISSION');
    }
    const union = (letters: string, bits: Record<string, number>): number =>
      [...letters].reduce((all, each) => all | bits[each], 0);
    const people = union(found[1] || 'a', { u: 0o700, g: 0o070, o: 0o007, a: 0o777 });
    const rights = people & union(found[3], { r: 0o444, w: 0o222, x: 0o111 });
    if (found[2] === '=') return (mode & ~people) | rights;
    return found[2] === '+' ? mode | rights : mode & ~rights;
  }, current);
}

function attributes(tcl: Runtime, [name, ...args]: Value[]): Value {
  const { gid, uid, mode } = readStatus(tcl, name);
  const values = {
    '-group': gid,
    '-owner': uid,
    '-permissions': (mode & PERMISSION_BITS).toString(8).padStart(5, '0'),
  };
  if (args.length === 0) return listOf(Object.entries(values).flat());
  if (args.length === 1) return values[choose(args[0], ATTRIBUTES)];
  const file = nativePath(tcl, name);
  for (let index = 0; index < args.length; index += 2) {
    const [option, value] = [choose(args[index], ATTRIBUTES), args.at(index + 1)];
    if (value === undefined) {
      throw new TclError(`value for "${option}" missing`, 'TCL OPERATION FATTR NOVALUE');
    }
    trySystem(`could not set ${option.slice(1)} for file "${toText(name)}"`, () => {
      if (option === '-permissions') {
        fs.chmodSync(file, readPermissions(value, mode & PERMISSION_BITS));
      } else if (option === '-owner') fs.chownSync(file, toSmallInteger(value), -1);
      else fs.chownSync(file, -1, toSmallInteger(value));
    });
  }
  return '';
}

export const STATUS_SUBCOMMANDS: readonly Builtin[] = [
  question('executable', 'a file may be run', (file) => isAllowed(file, fs.constants.X_OK)),
  question(
    'exists',
    'there is a file or folder of that name',
    (file) => statusOf(file) !== undefined,
  ),
  question('isdirectory', 'a name is that of a folder', (file) => statusOf(file)?.isDirectory()),
  question('isfile', 'a name is that of an ordinary file', (file) => statusOf(file)?.isFile()),
  question(
    'owned',
    'a file belongs to the user',
    (file) => (statusOf(file)?.uid ?? -1) === (process.getuid?.() ?? 0),
  ),
  question('readable', 'a file may be read', (file) => isAllowed(file, fs.constants.R_OK)),
  question('writable', 'a file may be written', (file) => isAllowed(file, fs.constants.W_OK)),
  query('size', 'Gives the size of a file in bytes.', (tcl, name) => readStatus(tcl, name).size),
  query(
    'type',
    'Tells whether a name is that of a `file`, `directory`, `link` or device.',
    (tcl, name) => typeOf(readStatus(tcl, name, true)),
  ),
  timeCommand('atime', 'read'),
  timeCommand('mtime', 'changed'),
  statusCommand('stat', 'a file'),
  statusCommand('lstat', 'a file or a link itself'),
  {
    usage: 'attributes name ?-option value ...?',
    summary: 'Gives or sets the permissions, owner and group of a file.',
    example: 'file attributes . -permissions',
    options: {
      '-group id': 'The number of the group.',
      '-owner id': 'The number of the user.',
      '-permissions mode': 'An octal number, `rwxr-x---` or `u+x`.',
    },
    roles: ROLES,
    run: attributes,
  },
];
