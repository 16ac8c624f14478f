// Makes the extension's package from a finished build.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { createVSIX } from '@vscode/vsce';
import { OUTPUT_FOLDER, PROJECT_FOLDER } from '../folders.mjs';

const SHIPPED = ['media', 'syntaxes', 'README.md', 'LICENSE', '.vscodeignore'];

/** vsce refuses `files`, which is for npm, beside a .vscodeignore. The rest serve only the build. */
const FIELDS_LEFT_OUT = ['files', 'scripts', 'devDependencies', 'overrides'];

/**
 * Lays out the extension in a folder, as VS Code loads it.
 * @param {string} folder
 */
export function stageExtension(folder) {
  fs.cpSync(OUTPUT_FOLDER, path.join(folder, 'dist'), { recursive: true });
  for (const name of fs.readdirSync(PROJECT_FOLDER).filter((each) => SHIPPED.includes(each))) {
    fs.cpSync(path.join(PROJECT_FOLDER, name), path.join(folder, name), { recursive: true });
  }
  const manifest = JSON.parse(fs.readFileSync(path.join(PROJECT_FOLDER, 'package.json'), 'utf8'));
  const fields = Object.entries(manifest).filter(([name]) => !FIELDS_LEFT_OUT.includes(name));
  const text = JSON.stringify(Object.fromEntries(fields), undefined, 2);
  fs.writeFileSync(path.join(folder, 'package.json'), text);
}

/**
 * @param {string} file
 * @returns {Promise<void>}
 */
export async function writeVsix(file) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'tartan-package-'));
  try {
    stageExtension(folder);
    await createVSIX({
      cwd: folder,
      packagePath: file,
      dependencies: false,
      allowMissingRepository: true,
      rewriteRelativeLinks: false,
    });
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
