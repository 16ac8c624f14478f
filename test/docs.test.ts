import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { catalog } from '../extension/commands';
import { referenceMarkdown } from '../language/help';
import { PROJECT_FOLDER } from '../scripts/folders.mjs';

const DOCS = path.join(PROJECT_FOLDER, 'docs');
const PAGES = [
  'README.md',
  ...fs
    .readdirSync(DOCS)
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

function linkedFiles(page: string) {
  const prose = fs
    .readFileSync(path.join(PROJECT_FOLDER, page), 'utf8')
    .replace(/```[^]*?```|`[^`\n]*`/g, '');
  const targets = [...prose.matchAll(/\]\((?!\w+:)([^)#\s]+)/g)].map(([, target]) => target);
  return targets.map((target) => path.join(PROJECT_FOLDER, path.dirname(page), target));
}

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  expect(linkedFiles(page).filter((file) => !fs.existsSync(file))).toEqual([]);
});

test('every page is linked from another', () => {
  const linked = new Set(PAGES.flatMap(linkedFiles));
  expect(PAGES.slice(1).filter((page) => !linked.has(path.join(PROJECT_FOLDER, page)))).toEqual([]);
});

// `npx vitest run -u test/docs.test.ts` rewrites these pages.
test.each(['pic', 'hsx'])(
  'the reference of .%s is what the declarations give',
  async (language) => {
    const commands = catalog().filter((command) => command.language === language);
    const lead =
      'This page is made from the declarations of the commands. `help NAME` prints the same.';
    const page = `# The commands of \`.${language}\`\n\n${lead}\n\n${referenceMarkdown(commands)}\n`;
    await expect(page).toMatchFileSnapshot(path.join(DOCS, `commands-${language}.md`));
  },
);
