import fs from 'node:fs';
import path from 'node:path';
import type { Runtime } from '../runtime/runtime';
import { toText } from '../values/value';
import { isAllowed, nativePath, statusOf } from './system';

function isProgram(file: string): boolean {
  return statusOf(file)?.isFile() === true && isAllowed(file, fs.constants.X_OK);
}

/** The file that running `name` would start. */
export function findProgram(tcl: Runtime, name: string): string | undefined {
  const folders = toText(
    tcl.globalFrame.peek('env(PATH)') ?? tcl.globalFrame.peek('env(Path)') ?? '',
  );
  const places = /[\\/]/.test(name)
    ? [name]
    : folders.split(path.delimiter).map((folder) => `${folder || '.'}/${name}`);
  const endings = process.platform === 'win32' ? ['', '.exe', '.com'] : [''];
  return places
    .flatMap((place) => endings.map((ending) => place + ending))
    .find((file) => isProgram(nativePath(tcl, file)));
}
