// Installs the packages of package-lock.json, unless they are all there.
import fs from 'node:fs';
import path from 'node:path';
import { PROJECT_FOLDER } from './folders.mjs';
import { announce, runMain, runNpm } from './processes.mjs';

/**
 * @param {string} lockFile
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesIn(lockFile) {
  const file = path.join(PROJECT_FOLDER, lockFile);
  return fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')).packages : {};
}

/** @returns {boolean} */
function isUpToDate() {
  // npm writes this record last, so an interrupted install does not count.
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json'))
    .filter(([folder, { optional }]) => folder.startsWith('node_modules/') && !optional)
    .every(([folder, { version }]) => folder in installed && installed[folder].version === version);
}

await runMain(async () => {
  if (isUpToDate()) return;
  announce('installing the npm packages');
  await runNpm(['ci', '--include=dev', '--no-audit', '--no-fund']);
});
