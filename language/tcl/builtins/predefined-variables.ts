import os from 'node:os';
import path from 'node:path';
import type { Runtime } from '../runtime/runtime';
import { attempt, toSmallInteger, toTexts } from '../values/convert';
import { listOf } from '../values/list';
import { doublePrecision } from '../values/numbers';
import { TclError } from '../values/tcl-error';
import type { Value } from '../values/value';

export const TCL_PATCH_LEVEL = '8.6.13';

const MOST_DIGITS = 17;

/** Where systems install Tcl packages such as tcllib. */
const PACKAGE_FOLDERS = [
  '/usr/local/share/tcltk',
  '/usr/local/lib/tcltk',
  '/usr/share/tcltk',
  '/usr/lib/tcltk',
  '/usr/share/tcl8.6',
  '/usr/local/lib',
  '/usr/lib',
  '/opt/homebrew/lib',
  '/Library/Tcl',
];

function platformFacts(): Record<string, Value> {
  const isWindows = process.platform === 'win32';
  return {
    byteOrder: os.endianness() === 'LE' ? 'littleEndian' : 'bigEndian',
    engine: 'Tartan',
    machine: os.machine(),
    os: isWindows ? 'Windows NT' : os.type(),
    osVersion: os.release(),
    pathSeparator: path.delimiter,
    platform: isWindows ? 'windows' : 'unix',
    pointerSize: 8,
    user: process.env.USER ?? process.env.USERNAME ?? '',
    wordSize: 8,
  };
}

/** Older scripts set `tcl_precision` to choose how many digits a double shows. */
function watchPrecision({ globalFrame }: Runtime): void {
  const variable = globalFrame.obtain('tcl_precision');
  variable.stored = doublePrecision.digits = 0;
  const run = (): void => {
    const digits = attempt(toSmallInteger, variable.stored ?? 0) ?? -1;
    if (digits >= 0 && digits <= MOST_DIGITS) doublePrecision.digits = digits;
    else {
      variable.stored = doublePrecision.digits;
      throw new TclError('improper value for precision');
    }
  };
  variable.traces = [{ operations: ['write'], run }];
}

export function setArguments(
  { globalFrame }: Runtime,
  file: string,
  args: readonly string[],
): void {
  const values = { argv0: file, argv: listOf([...args]), argc: args.length };
  for (const [name, value] of Object.entries(values)) {
    if (globalFrame.find(name).elements) globalFrame.unset(name);
    globalFrame.set(name, value);
  }
}

export function definePredefinedVariables(tcl: Runtime): void {
  const { globalFrame } = tcl;
  for (const [name, entries] of Object.entries({
    env: process.env,
    tcl_platform: platformFacts(),
  })) {
    const array = globalFrame.obtain(name);
    array.elements = new Map();
    for (const [key, value = ''] of Object.entries(entries)) array.write(name, key, value);
  }
  const ownFolders = attempt(toTexts, process.env.TCLLIBPATH ?? '') ?? [];
  const scalars = {
    auto_path: listOf([...ownFolders, ...PACKAGE_FOLDERS]),
    errorCode: 'NONE',
    errorInfo: '',
    tcl_interactive: 0,
    tcl_library: '',
    tcl_patchLevel: TCL_PATCH_LEVEL,
    tcl_pkgPath: listOf([...PACKAGE_FOLDERS]),
    tcl_version: '8.6',
  };
  for (const [name, value] of Object.entries(scalars)) globalFrame.set(name, value);
  setArguments(tcl, 'tartan', []);
  watchPrecision(tcl);
}
