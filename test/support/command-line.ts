import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { OUTPUT_FOLDER } from '../../scripts/folders.mjs';

export const TARTAN = path.join(OUTPUT_FOLDER, 'tartan.js');

/** Runs the built `tartan` command. */
export function tartan(words: string[], { cwd, input }: { cwd?: string; input?: string } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [TARTAN, ...words], {
    cwd,
    input,
    encoding: 'utf8',
    timeout: 50_000,
    maxBuffer: 2 ** 28,
  });
  return { status, stdout, stderr };
}
