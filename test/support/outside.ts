/** Things outside the project. Tests that need them are skipped where they are absent. */
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { PROJECT_FOLDER } from '../../scripts/folders.mjs';

/** A path in the folder of public data and recorded cases that may lie beside the checkout. */
export function sharedPath(...parts: string[]) {
  return path.join(PROJECT_FOLDER, '..', 'shared', ...parts);
}

export const hasShared = fs.existsSync(sharedPath('data'));

export function hasProgram(name: string) {
  return (process.env.PATH ?? '')
    .split(path.delimiter)
    .some((folder) => fs.existsSync(path.join(folder, name)));
}

/** Debian's Python, which sees the python3-* packages. */
export const SYSTEM_PYTHON = '/usr/bin/python3';

export function hasPythonModule(name: string) {
  const check = `import importlib.util, sys; sys.exit(not importlib.util.find_spec("${name}"))`;
  return spawnSync(SYSTEM_PYTHON, ['-c', check]).status === 0;
}
