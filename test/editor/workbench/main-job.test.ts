/** Whole analyses, from a data file to exported pictures. */
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import { PROJECT_FOLDER } from '../../../scripts/folders.mjs';
import { tartan } from '../../support/command-line';
import { hasShared, sharedPath } from '../../support/outside';
import { test } from '../support/fixtures';
import { plotIn } from '../support/plot';

const PICTURES = ['z.svg', 'z.png', 'z.pdf'];

test.skipIf(!hasShared)(
  'public data give the Z peak, a tartan and M13, as under tartan run',
  async ({ editor }) => {
    const { file, folder } = editor.workspace;
    fs.copyFileSync(sharedPath('data/csv/Zmumu_Run2011A_masses.csv'), file('pairs.csv'));
    fs.copyFileSync(sharedPath('data/fits/m13.fits'), file('m13.fits'));
    await editor.runScript(
      'z.pic',
      'open pairs.csv',
      'open m13.fits',
      'newh1d mass 60.5 120.5 60',
      'projh1d mass pairs sqrt(pow(E1+E2,2)-pow(px1+px2,2)-pow(py1+py2,2)-pow(pz1+pz2,2))',
      'peak = ${mass.xmin} + ${mass.imax} + 0.5',
      'echo peak at $peak GeV',
      'newh2d etas -2.5 2.5 25 -2.5 2.5 25',
      'projh2d etas pairs eta1 eta2',
      'newwin 1 3',
      'disp mass',
      'disp etas',
      'disp m13',
      'contour m13 same',
      ...PICTURES.map((name) => `export ${name}`),
    );
    const plot = await plotIn(editor);
    await expect.poll(() => plot.layers()).toEqual(['histogram', 'cells', 'cells contour']);
    await expect.poll(() => editor.output()).toMatch(/peak at 91 GeV[^]*Finished/);

    const fromEditor = PICTURES.map((name) => fs.readFileSync(file(name)));
    for (const name of PICTURES) fs.rmSync(file(name));
    expect(tartan(['run', 'z.pic'], { cwd: folder }).status).toBe(0);
    expect(
      PICTURES.filter((name, at) => !fs.readFileSync(file(name)).equals(fromEditor[at])),
    ).toEqual([]);
  },
);

// The README shows the screenshot of this test.
test('the first example fits its peak', async ({ editor }) => {
  const example = (name: string) =>
    fs.readFileSync(path.join(PROJECT_FOLDER, 'examples', name), 'utf8');
  editor.workspace.write('pairs.csv', example('events.csv'));
  await editor.runScript(
    'dimuon.pic',
    example('dimuon.pic').replace('events.csv', 'pairs.csv').trimEnd(),
  );
  await expect.poll(() => editor.output()).toContain('Converged');
  const plot = await plotIn(editor);
  await expect.poll(() => plot.layers()).toEqual([expect.stringContaining('histogram'), 'cells']);
  await editor.command('View: Toggle Panel Visibility');
  await editor.showView('Tartan');
  await editor.row('events').click();
  await editor.row('px1').waitFor();
  await plot.pointAt([0.52, 0.5]);
  await expect.poll(() => plot.readOut()).toMatch(/\b91\b/);
});

test('a surface turns with the mouse, and its export follows', async ({ editor }) => {
  await editor.runScript('turn.pic', 'open nebula.fits', 'surf nebula', 'export first.svg');
  const plot = await plotIn(editor);
  const saved = async (name: string) => {
    await plot.press('export-svg');
    await editor.answerFileDialog(name);
    await expect.poll(() => fs.existsSync(editor.workspace.file(name))).toBe(true);
    return fs.readFileSync(editor.workspace.file(name), 'utf8');
  };
  const unturned = await saved('unturned.svg');
  expect(unturned === fs.readFileSync(editor.workspace.file('first.svg'), 'utf8')).toBe(true);
  await plot.drag([0.3, 0.5], [0.6, 0.6]);
  expect((await saved('turned.svg')) === unturned).toBe(false);
});
