import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { extensionOf, joinNames, normalizeName, takeApart } from '../io/file-names';
import { nativePath, statusOf, systemError, trySystem } from '../io/system';
import type { Runtime } from '../runtime/runtime';
import { choose } from '../values/choices';
import { toText, type Value } from '../values/value';
import { Misuse, type Builtin, type Declaration } from './builtin';
import { CHANNEL_NAMES } from './channels';
import { NAME_SUBCOMMANDS } from './file-names';
import { STATUS_SUBCOMMANDS } from './file-status';
import { openChannel } from './open';
import { optionReader } from './options';

const FORCE_OPTIONS = {
  '-force': 'Replace existing files, or delete folders that are not empty.',
  '--': 'Ends the options.',
};
const readForceOptions = optionReader(FORCE_OPTIONS, { exact: true });
const OWNER_ONLY = 0o600;

function copy(from: string, to: string): void {
  fs.cpSync(from, to, { recursive: true, preserveTimestamps: true, verbatimSymlinks: true });
}

function move(from: string, to: string): void {
  if (fs.lstatSync(from).dev === fs.statSync(path.dirname(to)).dev) return fs.renameSync(from, to);
  copy(from, to);
  fs.rmSync(from, { recursive: true });
}

function transferOne(
  tcl: Runtime,
  verb: string,
  source: string,
  target: string,
  force: boolean,
): void {
  const [from, to] = [nativePath(tcl, source), nativePath(tcl, target)];
  const lead = `error ${verb} "${source}" to "${target}"`;
  const original = trySystem(`error ${verb} "${source}"`, () => fs.lstatSync(from));
  const existing = statusOf(to, true);
  if (existing && (!force || existing.isDirectory())) throw systemError(lead, 'EEXIST');
  if (existing?.ino === original.ino && existing.dev === original.dev) return;
  if (!statusOf(path.dirname(to))) throw systemError(lead, 'ENOENT');
  trySystem(lead, () => (verb === 'copying' ? copy : move)(from, to));
}

function transferCommand(name: string, verb: string, summary: string): Builtin {
  return {
    usage: `${name} ?-option value ...? source ?source ...? target`,
    summary,
    example: `close [open a.txt w]; file ${name} -force a.txt b.txt`,
    options: FORCE_OPTIONS,
    run: (tcl, args) => {
      const force = readForceOptions(args).has('-force');
      if (args.length < 2) throw new Misuse();
      const [sources, target] = [args.slice(0, -1).map(toText), toText(args[args.length - 1])];
      const isFolder = statusOf(nativePath(tcl, target))?.isDirectory();
      if (sources.length > 1 && !isFolder) {
        throw systemError(`error ${verb}`, 'ENOTDIR', `target "${target}" is not a directory`);
      }
      for (const source of sources) {
        const inside = joinNames([target, takeApart(source)[1].at(-1) ?? '']);
        transferOne(tcl, verb, source, isFolder ? inside : target, force);
      }
      return '';
    },
  };
}

function remove(tcl: Runtime, args: Value[]): Value {
  const force = readForceOptions(args).has('-force');
  for (const name of args) {
    const file = nativePath(tcl, name);
    const status = statusOf(file, true);
    if (!status) continue;
    trySystem(`error deleting "${toText(name)}"`, () => {
      if (!status.isDirectory()) fs.unlinkSync(file);
      else if (force) fs.rmSync(file, { recursive: true });
      else fs.rmdirSync(file);
    });
  }
  return '';
}

function readLink(tcl: Runtime, name: Value): Value {
  return trySystem(`could not read link "${toText(name)}"`, () =>
    fs.readlinkSync(nativePath(tcl, name)),
  );
}

function link(tcl: Runtime, args: Value[]): Value {
  if (args.length === 1) return readLink(tcl, args[0]);
  const isHard = args.length === 3 && choose(args[0], ['-symbolic', '-hard']) === '-hard';
  const [name, target] = args.slice(-2).map(toText);
  const file = nativePath(tcl, name);
  const lead = `could not create new link "${name}"`;
  if (statusOf(file, true)) throw systemError(lead, 'EEXIST', 'that path already exists');
  const original = isHard ? nativePath(tcl, target) : path.resolve(path.dirname(file), target);
  if (!statusOf(original)) throw systemError(lead, 'ENOENT', `target "${target}" doesn't exist`);
  trySystem(lead, () => (isHard ? fs.linkSync(original, file) : fs.symlinkSync(target, file)));
  return target;
}

function temporaryFile(tcl: Runtime, [variable, given = 'tcl']: Value[]): Value {
  const template = toText(given);
  const extension = extensionOf(template);
  const stem = template.slice(0, template.length - extension.length);
  const start = template.includes('/') ? stem : joinNames([os.tmpdir(), stem]);
  const name = normalizeName(
    tcl,
    `${start}_${Math.random().toString(36).slice(2, 10)}${extension}`,
  );
  if (variable !== undefined) tcl.frame.set(toText(variable), name);
  return openChannel(tcl, name, 'RDWR CREAT EXCL', OWNER_ONLY).name;
}

const CHANGING_SUBCOMMANDS: readonly Builtin[] = [
  transferCommand('copy', 'copying', 'Copies files or folders.'),
  transferCommand('rename', 'renaming', 'Renames or moves files or folders.'),
  {
    usage: 'delete ?-option value ...? ?path ...?',
    summary: 'Deletes files and empty folders; a missing one is no error.',
    example: 'file delete old.txt',
    options: FORCE_OPTIONS,
    run: remove,
  },
  {
    usage: 'link ?-linktype? linkname ?target?',
    summary: 'Makes a link to a file, or gives the file that a link leads to.',
    example: 'close [open a.txt w]; file link -hard b.txt a.txt',
    options: { '-symbolic': 'Make a symbolic link; the default.', '-hard': 'Make a hard link.' },
    run: link,
  },
  {
    usage: 'mkdir ?directory ...?',
    summary: 'Makes folders, with any that lead to them.',
    example: 'file mkdir plots/run7',
    run: (tcl, args) => {
      for (const name of args) {
        trySystem(`can't create directory "${toText(name)}"`, () =>
          fs.mkdirSync(nativePath(tcl, name), { recursive: true }),
        );
      }
      return '';
    },
  },
  {
    usage: 'readlink name',
    summary: 'Gives the name that a symbolic link leads to.',
    example: 'catch {file readlink latest} target',
    run: (tcl, [name]) => readLink(tcl, name),
  },
  {
    usage: 'tempfile ?nameVar? ?template?',
    summary: 'Makes and opens a temporary file, and gives its channel.',
    example: 'close [file tempfile name]; file delete $name',
    run: temporaryFile,
  },
  { ...CHANNEL_NAMES, usage: 'channels ?pattern?', example: 'file channels' },
];

export const FILE_COMMANDS: readonly Declaration[] = [
  {
    usage: 'file subcommand ?arg ...?',
    summary: 'Takes file names apart, tells about files, and copies, moves or deletes them.',
    example: 'file rootname [file tail data/run7.fits]',
    subcommands: [...NAME_SUBCOMMANDS, ...STATUS_SUBCOMMANDS, ...CHANGING_SUBCOMMANDS],
  },
  {
    usage: 'cd ?dirName?',
    summary: 'Changes the folder in which relative file names start.',
    example: 'file mkdir plots; cd plots; cd ..',
    run: (tcl, [name = '~']) => {
      const lead = `couldn't change working directory to "${toText(name)}"`;
      const folder = nativePath(tcl, toText(name) || '.');
      if (!trySystem(lead, () => fs.statSync(folder)).isDirectory()) {
        throw systemError(lead, 'ENOTDIR');
      }
      tcl.host.workingDirectory = fs.realpathSync.native(folder);
      return '';
    },
  },
  {
    usage: 'pwd',
    summary: 'Gives the folder in which relative file names start.',
    example: 'pwd',
    run: (tcl) => normalizeName(tcl, '.'),
  },
];
