import { expect } from 'vitest';
import { test } from '../support/fixtures';
import { plotIn } from '../support/plot';
import { writeLargeTable } from '../support/workspace';

test('a click on a FITS image shows it in one tab, and reveals it', async ({ editor }) => {
  await editor.clickFile('nebula.fits');
  const plot = await plotIn(editor);
  await expect.poll(() => plot.colouredShare()).toBeGreaterThan(0.2);
  await expect.poll(() => editor.row('nebula').innerText()).toContain('64 × 48');
  expect(await editor.tab('').allTextContents()).toEqual(['nebula.fits']);
});

test('a FITS table gets an overview whose columns can be clicked', async ({ editor }) => {
  await editor.clickFile('catalogue.fits');
  await expect.poll(() => editor.row('FLUX').innerText()).toContain('mJy');
  const overview = await editor.webview('section');
  await overview.getByRole('link', { name: 'SPEED' }).click();
  expect(await (await plotIn(editor, 'km/s')).layers()).toEqual(['histogram']);
});

test('a CSV file opens from its menu, and a column gives its histogram', async ({ editor }) => {
  await editor.chooseInFileMenu('events.csv', 'Open in Tartan');
  await editor.row('mass').click();
  const plot = await plotIn(editor, 'mass');
  const { min, max } = await plot.axis('x');
  expect((min + max) / 2).toBeCloseTo(91, -1);
  expect(await plot.layers()).toEqual(['histogram']);
});

test('Open Data File asks for a file, and its names stay text', async ({ editor }) => {
  editor.workspace.write('marked.csv', '<b>bold</b>,plain\n1,2\n3,4\n');
  await editor.command('Tartan: Open Data File...');
  await editor.answerFileDialog('marked.csv');
  const overview = await editor.webview('section');
  expect(await overview.locator('.name').allInnerTexts()).toEqual(['<b>bold</b>', 'plain']);
});

test('the tab of a damaged file says what is wrong', async ({ editor }) => {
  await editor.clickFile('damaged.fits');
  const page = await editor.webview('[role=alert]');
  expect(await page.getByRole('alert').innerText()).toMatch(/cannot open.*damaged\.fits/);
});

test('a column of a 1.5 GB table is histogrammed in a remote window', async ({ editor }) => {
  writeLargeTable(editor.workspace.file('large.fits'));
  await editor.clickFile('large.fits');
  await editor.row('FLUX').click();
  const plot = await plotIn(editor, 'FLUX');
  await plot.pointAt([0.85, 0.5]);
  await expect.poll(() => plot.readOut()).toContain('[6.5, 7.5): 1');
});
