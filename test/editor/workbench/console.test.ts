import { expect } from 'vitest';
import { test } from '../support/fixtures';

test('the console completes, shares the tree, and stops at Ctrl+C', async ({
  editor,
  screenshot,
}) => {
  const { keyboard } = editor.page;
  const shows = (text: string) => expect.poll(() => editor.console()).toContain(text);
  await editor.showView('Tartan');
  await editor.command('Tartan: Open Console');
  await shows('pic>');
  await keyboard.type('open eve\t\nexpmeansig events mas\t\n');
  await shows('pic> expmeansig events mass');
  await editor.row('events').waitFor();
  await keyboard.type('.hsx\nputs [expr 6*7]; while 1 {\n}\n');
  await shows('...> }\n42');
  await keyboard.press('Control+c');
  await shows('Stopped.');
  await keyboard.type('hs::num_entreis 1\nhs::num_entries 1\n');
  await shows('5000\nhsx>');
  await screenshot('console');
  await keyboard.type('exit\n');
  await expect.poll(() => editor.console()).not.toContain('5000');
});

test('Shift+Enter runs a block and moves on, and a cell marks the line of its error', async ({
  editor,
}) => {
  const { page } = editor;
  await editor.openScript(
    'cells.hsx',
    ...[
      '# %% First',
      'foreach n {6 7} {',
      '  lappend factors $n',
      '}',
      '',
      'expr [join $factors *]',
    ],
    ...['# %% Second', 'puts "from the cell"', 'error "no such run"'],
  );
  await page.locator('.view-line', { hasText: 'foreach' }).click();
  await page.keyboard.press('Shift+Enter');
  await expect.poll(() => editor.console()).toContain('...> }');
  await page.keyboard.press('Shift+Enter');
  await expect.poll(() => editor.console()).toContain('*]\n42');
  await page.locator('.codelens-decoration').getByText('Run Cell').nth(1).click();
  await expect.poll(() => editor.console()).toMatch(/from the cell\n.*cells\.hsx:9: no such run/);
  await page.locator('.squiggly-error').waitFor();
});

test('a script completes a live column, and underlines a misspelt command', async ({
  editor,
  screenshot,
}) => {
  const { page } = editor;
  await editor.chooseInFileMenu('events.csv', 'Open in Tartan');
  await editor.row('mass').waitFor();
  await editor.openScript('typing.pic', 'newh1b h 0 1 10');
  await page.locator('.squiggly-error').waitFor();
  await page.locator('.view-line', { hasText: 'newh1b' }).click();
  await page.keyboard.press('F8');
  await page.locator('.marker-widget').getByText('did you mean "newh1d"').waitFor();
  await page.keyboard.press('Escape');
  await page.keyboard.press('Control+End');
  await page.keyboard.type('n/plot events.et');
  await page.locator('.suggest-widget .monaco-list-row', { hasText: 'eta2' }).waitFor();
  await screenshot('completion');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Control+s');
});
