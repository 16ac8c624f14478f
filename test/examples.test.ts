import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { PROJECT_FOLDER } from '../scripts/folders.mjs';
import { tartan } from './support/command-line';
import { temporaryFolder } from './support/folders';

const EXAMPLES = path.join(PROJECT_FOLDER, 'examples');
const scriptsIn = (folder) => fs.readdirSync(folder).filter((name) => /\.(pic|hsx)$/.test(name));

test.each(scriptsIn(EXAMPLES))('%s runs without a warning', (script) => {
  const cwd = temporaryFolder();
  fs.cpSync(EXAMPLES, cwd, { recursive: true });
  expect(tartan(['run', script], { cwd })).toMatchObject({ status: 0, stderr: '' });
});

test.each(scriptsIn(path.join(EXAMPLES, 'generators')))(
  '%s makes the file in examples/',
  (script) => {
    const cwd = temporaryFolder();
    tartan(['run', path.join(EXAMPLES, 'generators', script)], { cwd });
    const [made] = fs.readdirSync(cwd);
    expect(
      fs.readFileSync(path.join(cwd, made)).equals(fs.readFileSync(path.join(EXAMPLES, made))),
    ).toBe(true);
  },
);
