// Running other programs from the set-up scripts. Nothing here needs an installed package.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { PROJECT_FOLDER } from './folders.mjs';

/** @typedef {import('node:child_process').SpawnOptions} SpawnOptions */

/** A step of the set-up failed. The message says what to do, so no stack trace is shown. */
export class SetupError extends Error {}

/** @param {string} text */
export function announce(text) {
  console.log(`tartan: ${text}`);
}

/**
 * The first of these programs that is on the PATH.
 * @param {readonly string[]} names
 * @returns {string | undefined}
 */
export function findProgram(names) {
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  const suffixes = process.platform === 'win32' ? ['.exe', '.cmd'] : [''];
  return names
    .flatMap((name) => suffixes.map((suffix) => name + suffix))
    .flatMap((name) => folders.map((folder) => path.join(folder, name)))
    .find((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile());
}

/**
 * Runs a program to its end, by default in the project's folder and on this terminal.
 * @param {string} program
 * @param {readonly string[]} words
 * @param {SpawnOptions} [options]
 * @returns {Promise<void>}
 */
export async function run(program, words, options = {}) {
  const settings = /** @type {SpawnOptions} */ ({
    cwd: PROJECT_FOLDER,
    stdio: 'inherit',
    ...options,
  });
  // Windows runs a batch file only through its shell.
  const child = program.endsWith('.cmd')
    ? spawn([program, ...words].map((word) => `"${word}"`).join(' '), { ...settings, shell: true })
    : spawn(program, words, settings);
  const commandLine = [path.basename(program), ...words].join(' ');
  const [status, signal] = await once(child, 'close').catch((/** @type {Error} */ error) => {
    throw new SetupError(`cannot run "${commandLine}": ${error.message}`);
  });
  if (status !== 0) throw new SetupError(`"${commandLine}" ended with ${signal ?? status}`);
}

/**
 * @param {readonly string[]} words
 * @param {SpawnOptions} [options]
 * @returns {Promise<void>}
 */
export function runNpm(words, options) {
  return run(findProgram(['npm']) ?? 'npm', words, options);
}

/**
 * Runs a script's work, and reports a failed step in one line.
 * @param {() => Promise<void>} work
 * @returns {Promise<void>}
 */
export async function runMain(work) {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    console.error(`tartan: ${error.message}`);
    process.exitCode = 1;
  }
}
