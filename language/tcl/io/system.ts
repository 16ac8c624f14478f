import fs from 'node:fs';
import path from 'node:path';
import os from 'node:os';
import type { Runtime } from '../runtime/runtime';
import { listOf } from '../values/list';
import { TclError } from '../values/tcl-error';
import { toText, type Value } from '../values/value';

/** Tcl's words for the system's error codes. */
const CAUSES: Readonly<Record<string, string>> = {
  EACCES: 'permission denied',
  EBUSY: 'file busy',
  EEXIST: 'file already exists',
  EFBIG: 'file too large',
  EINVAL: 'invalid argument',
  EISDIR: 'illegal operation on a directory',
  ELOOP: 'too many levels of symbolic links',
  EMFILE: 'too many open files',
  ENAMETOOLONG: 'file name too long',
  ENOENT: 'no such file or directory',
  ENOSPC: 'no space left on device',
  ENOTDIR: 'not a directory',
  ENOTEMPTY: 'directory not empty',
  EPERM: 'not owner',
  EPIPE: 'broken pipe',
  EROFS: 'read-only file system',
  ESPIPE: 'invalid seek',
};

function systemCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

/** `lead` says what failed, as in `couldn't open "x"`. */
export function systemError(lead: string, code: string, cause = CAUSES[code] ?? code): TclError {
  return new TclError(`${lead}: ${cause}`, listOf(['POSIX', code, CAUSES[code] ?? cause]));
}

/** Runs a call to the system, and reports its failure as Tcl would. */
export function trySystem<Result>(lead: string, call: () => Result): Result {
  try {
    return call();
  } catch (error) {
    const code = systemCode(error);
    if (code === undefined) throw error;
    throw systemError(lead, code.startsWith('ERR_') ? 'EINVAL' : code);
  }
}

/** Replaces a leading `~` with the home folder. */
export function expandHome(tcl: Runtime, name: string): string {
  if (name !== '~' && !name.startsWith('~/')) return name;
  return toText(tcl.globalFrame.peek('env(HOME)') ?? os.homedir()) + name.slice(1);
}

/** The path to hand to the system. The empty name stays empty, since it names no file. */
export function nativePath(tcl: Runtime, value: Value): string {
  const name = expandHome(tcl, toText(value));
  return name === '' || path.isAbsolute(name) ? name : `${tcl.host.workingDirectory}/${name}`;
}

/** What a call to the system gives, or `fallback` if the system refuses it. */
export function orIfRefused<Result>(call: () => Result, fallback: Result): Result {
  try {
    return call();
  } catch (error) {
    if (systemCode(error) === undefined) throw error;
    return fallback;
  }
}

/** Whether the user may use a file in the way that `mode` says, such as `fs.constants.R_OK`. */
export function isAllowed(file: string, mode: number): boolean {
  return orIfRefused(() => {
    fs.accessSync(file, mode);
    return true;
  }, false);
}

/** Undefined if there is no such file. `ofLink` asks about a link itself, not what it leads to. */
export function statusOf(file: string, ofLink = false): fs.Stats | undefined {
  return orIfRefused(
    () => (ofLink ? fs.lstatSync : fs.statSync)(file, { throwIfNoEntry: false }),
    undefined,
  );
}
