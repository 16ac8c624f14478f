import fs from 'node:fs';
import { expect } from 'vitest';
import { tartan } from '../../support/command-line';
import { test } from '../support/fixtures';
import { plotIn } from '../support/plot';
import type { Workbench } from '../support/workbench';

const DRAW = ['open nebula.fits', 'disp nebula', "contour nebula 'same white'"];

async function written(editor: Workbench, name: string) {
  const file = editor.workspace.file(name);
  await expect.poll(() => fs.existsSync(file)).toBe(true);
  return fs.readFileSync(file);
}

test('a script exports the same pictures in the editor as under tartan run', async ({ editor }) => {
  const names = ['script.svg', 'script.png'];
  await editor.runScript('export.pic', ...DRAW, ...names.map((name) => `export ${name}`));
  const fromEditor = await Promise.all(names.map((name) => written(editor, name)));
  expect(String(fromEditor[0])).toContain('<svg');
  expect(fromEditor[1].toString('latin1', 1, 4)).toBe('PNG');

  for (const name of names) fs.rmSync(editor.workspace.file(name));
  expect(tartan(['run', 'export.pic'], { cwd: editor.workspace.folder }).status).toBe(0);
  for (const [index, name] of names.entries()) {
    expect((await written(editor, name)).equals(fromEditor[index]), name).toBe(true);
  }
});

test('the panel and the palette export through a save dialog, with the zoom', async ({
  editor,
}) => {
  await editor.runScript(
    'panel.pic',
    'open events.csv',
    'newh1d peak 80 100 40',
    'projh1d peak events mass 1 1 nodisp',
    'disp peak',
  );
  const plot = await plotIn(editor);

  await plot.press('export-png');
  await editor.answerFileDialog('panel.png');
  expect((await written(editor, 'panel.png')).toString('latin1', 1, 4)).toBe('PNG');

  await plot.press('export-svg');
  await editor.answerFileDialog('whole.svg');
  await plot.drag([0.05, 0.5], [0.5, 0.5]);
  await editor.command('Tartan: Export Plot as SVG...');
  await editor.answerFileDialog('zoomed.svg');

  const [whole, zoomed] = [await written(editor, 'whole.svg'), await written(editor, 'zoomed.svg')];
  expect(String(whole)).toContain('>95<');
  expect(String(zoomed)).toContain('>84<');
  expect(String(zoomed)).not.toContain('>95<');
});

test('Copy puts a picture on the clipboard, and the menu exports EPS', async ({ editor }) => {
  await editor.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await editor.runScript('copy.pic', ...DRAW);
  const plot = await plotIn(editor);
  await plot.press('copy');
  const copiedTypes = async () => (await navigator.clipboard.read()).flatMap(({ types }) => types);
  await expect.poll(() => editor.page.evaluate(copiedTypes)).toContain('image/png');

  await plot.press('export-more');
  await plot.press('export-eps');
  await editor.answerFileDialog('menu.eps');
  expect(String(await written(editor, 'menu.eps'))).toMatch(/^%!PS-Adobe-3\.0 EPSF/);
});
