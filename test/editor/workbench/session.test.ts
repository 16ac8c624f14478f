import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import { tartan } from '../../support/command-line';
import { hasShared, sharedPath } from '../../support/outside';
import { test } from '../support/fixtures';
import { plotIn } from '../support/plot';

const ENDINGS = ['hs', 'hs.gz', 'ppf', 'parquet', 'tartan', 'db'];

test('a click opens a file of each format, but leaves Haskell to the text editor', async ({
  editor,
}) => {
  editor.workspace.write('a-program.hs', 'main = putStrLn "tartan"\n');
  editor.makeFiles(
    ...ENDINGS.flatMap((ending, index) => [
      `newnt t${index} from${index}`,
      `line2nt t${index} 1`,
      `save t${index} a${index}.${ending}`,
    ]),
  );
  for (const [index, ending] of ENDINGS.entries()) {
    await editor.clickFile(`a${index}.${ending}`);
    await editor.row(`from${index}`).waitFor();
  }
  await editor.clickFile('a-program.hs');
  await editor.page.locator('.view-line', { hasText: 'putStrLn' }).waitFor();
});

test('a refused text file opens with options, and is saved in another format', async ({
  editor,
  screenshot,
}) => {
  const { page, workspace } = editor;
  workspace.write('doubtful.csv', 'x,y\n1,2\n3\n5,6\n7,8\n');
  await editor.chooseInFileMenu('doubtful.csv', 'Open in Tartan');
  const refusal = await editor.webview('[role=alert]');
  await screenshot('refused');
  await refusal.getByRole('link', { name: 'Read with -badrows skip' }).click();
  const overview = await editor.webview('.notice');
  await overview.getByRole('link', { name: 'Reader options' }).click();
  const input = page.locator('.quick-input-box input');
  for (const [placeholder, text] of [
    ['Choose an option', 'names'],
    ['Leave it empty', 'left,right'],
    ['Choose an option', ''],
  ]) {
    await input.and(page.getByPlaceholder(placeholder)).fill(text);
    if (text === 'names') await screenshot('reader-options');
    await page.keyboard.press('Enter');
  }
  await editor.webview('a[title=right]');
  await editor.command('Tartan: Save Objects...');
  await page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
  await editor.answerFileDialog('saved.fits');
  await editor.statusBar().getByText('Saved saved.fits').waitFor();
  const saved = JSON.parse(tartan(['info', '--json', workspace.file('saved.fits')]).stdout);
  expect(saved.at(-1)).toMatchObject({ rows: 3, columns: { right: { sum: 16 } } });
});

test('a plot follows its file, and keeps its data when the file goes', async ({ editor }) => {
  editor.workspace.write('changing.csv', 'level\n1\n2\n3\n');
  await editor.chooseInFileMenu('changing.csv', 'Open in Tartan');
  await editor.row('level').click();
  const plot = await plotIn(editor, 'level');
  editor.workspace.write('changing.csv', 'level\n101\n102\n103\n');
  await expect.poll(async () => (await plot.axis('x')).min).toBeGreaterThan(90);
  fs.rmSync(editor.workspace.file('changing.csv'));
  await editor.notification('changing.csv is no longer there').waitFor();
  expect(await plot.layers()).toEqual(['histogram']);
});

test('objects survive a reload, even in the middle of a script', async ({ editor }) => {
  await editor.runScript(
    'making.pic',
    'open events.csv',
    'newh1d peak 80 100 20',
    'projh1d peak events 90 1 1 nodisp',
    'sleep 1000',
  );
  await editor.showView('Tartan');
  await expect.poll(() => editor.row('peak').innerText()).toContain('5,000 entries');
  const reloaded = editor.page.waitForEvent('load');
  await editor.command('Developer: Reload Window');
  await reloaded;
  await editor.ready();
  await expect.poll(() => editor.row('peak').innerText()).toContain('5,000 entries');
  expect(await editor.row('events').innerText()).toContain('5,000 rows');
});

test.skipIf(!hasShared)(
  'a ROOT tree outside the workspace shows its branches',
  async ({ editor, screenshot }) => {
    await editor.command('Tartan: Open Data File...');
    await editor.answerFileDialog(
      path.relative(editor.workspace.folder, sharedPath('data/root/uproot-HZZ.root')),
    );
    await editor.row('NJet').click();
    expect(await (await plotIn(editor, 'NJet')).layers()).toEqual(['histogram']);
    await editor.command('Tartan: Show Table');
    const view = await editor.webview('#active-cell');
    await view
      .getByRole('gridcell', { name: /^\[-?\d.*, / })
      .first()
      .click();
    await screenshot('table-jagged');
    await editor.page.keyboard.press('End');
    await expect
      .poll(() => view.locator('#read-out').innerText())
      .toMatch(/^EventWeight, row \d+: 0\.\d{1,11}$/);
    await view.locator('#active-cell').waitFor();
  },
);
