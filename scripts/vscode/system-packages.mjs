// The programs outside npm that code-server and the editor tests need.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { announce, findProgram, run, SetupError } from '../processes.mjs';

const CHROMIUM_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const CHROME_ON_MACOS = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
const BUILD_TOOLS = ['g++', 'make', 'python3'];

/**
 * The words that run a command as root without asking for a password, if there are any.
 * @returns {string[] | undefined}
 */
function rootPrefix() {
  if (process.getuid?.() === 0) return [];
  return spawnSync('sudo', ['-n', 'true']).status === 0 ? ['sudo', '-n'] : undefined;
}

/**
 * @param {readonly string[]} packages Their names in Debian.
 * @param {string} purpose
 * @returns {Promise<void>}
 */
async function installPackages(packages, purpose) {
  const names = packages.join(' ');
  const prefix = findProgram(['apt-get']) && rootPrefix();
  if (!prefix) {
    throw new SetupError(
      `these system packages are needed ${purpose}: ${names}\n` +
        `Install them (on Debian: sudo apt-get install ${names}), then run this again.`,
    );
  }
  announce(`installing ${names}, ${purpose}`);
  const [program, ...aptGet] = [...prefix, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get'];
  const options = ['-qq', '--yes', '--no-install-recommends', '-o', 'DPkg::Lock::Timeout=600'];
  await run(program, [...aptGet, '-qq', 'update']);
  await run(program, [...aptGet, ...options, 'install', ...packages]);
}

/** @returns {Promise<void>} */
export async function ensureBuildTools() {
  const missing = BUILD_TOOLS.filter((tool) => !findProgram([tool]));
  if (missing.length > 0) await installPackages(missing, 'to build two modules of code-server');
}

/** @returns {string | undefined} */
function findChromium() {
  if (process.env.TARTAN_CHROMIUM) return process.env.TARTAN_CHROMIUM;
  return fs.existsSync(CHROME_ON_MACOS) ? CHROME_ON_MACOS : findProgram(CHROMIUM_NAMES);
}

/** @returns {Promise<string>} The path of Chromium or Chrome. */
export async function ensureChromium() {
  if (!findChromium()) {
    await installPackages(['chromium', 'fonts-dejavu-core'], 'for the editor tests');
  }
  const chromium = findChromium();
  if (!chromium) throw new SetupError('cannot find Chromium; set TARTAN_CHROMIUM to its path');
  return chromium;
}
