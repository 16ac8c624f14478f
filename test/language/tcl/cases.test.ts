// Each file in cases/ has one-line scripts, each followed by what tclsh 8.6.13 made of it.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { temporaryFolder } from '../../support/folders';
import { testInterpreter, TIERS } from './support';

const FOLDER = path.join(import.meta.dirname, 'cases');
const NEEDS_UNIX = ['files.txt', 'programs.txt'];

function onOneLine(text) {
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return text
    .replaceAll('\n', '\\n')
    .replace(/[^ -~]/g, escape)
    .trimEnd();
}

for (const file of fs.readdirSync(FOLDER)) {
  const lines = fs.readFileSync(path.join(FOLDER, file), 'utf8').trimEnd().split('\n');
  const cases = lines.flatMap((line, at) => (at % 2 === 0 ? [[line, lines[at + 1].trim()]] : []));
  const usesFiles = NEEDS_UNIX.includes(file);

  describe.skipIf(usesFiles && process.platform === 'win32')(file, () => {
    it.each(cases)('%s', (script, expected) => {
      for (const [tier, hotRuns] of TIERS) {
        const { outcome } = testInterpreter({
          hotRuns,
          folder: usesFiles ? temporaryFolder() : '.',
        });
        expect(onOneLine(outcome(script)), tier).toBe(expected);
      }
    });
  });
}
