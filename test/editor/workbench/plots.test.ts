import { expect } from 'vitest';
import { test } from '../support/fixtures';
import { plotIn } from '../support/plot';

const MASS = [
  'open events.csv',
  'newh1d peak 80 100 40',
  'projh1d peak events mass 1 1 nodisp',
  'disp peak',
];

const EVERY_KIND = [
  'open events.csv',
  'open nebula.fits',
  'newh1d all 80 102 22',
  'newh1d central 80 102 22',
  'newh2d angles -3 3 24 -3 3 24',
  'projh1d all events mass 1 1 nodisp',
  'projh1d central events mass 1 fabs(eta1)<1 nodisp',
  'projh2d angles events eta1 eta2 1 1 nodisp',
  'newwin 2 3',
  'disp all',
  "disp central 'same err'",
  'disp angles',
  'contour nebula',
  'disp nebula',
  'plot2d events eta1 mass _nl<200',
];

test('every kind of plot is drawn in a grid, in the dark and the light theme', async ({
  editor,
  screenshot,
}) => {
  await editor.runScript('kinds.pic', ...EVERY_KIND);
  const plot = await plotIn(editor);
  await expect
    .poll(() => plot.layers())
    .toEqual(['histogram histogram', 'cells', 'contour', 'cells', 'points']);
  for (const pad of (await plot.layers()).keys()) {
    await expect.poll(() => plot.colouredShare(pad)).toBeGreaterThan(0.002);
  }
  expect(await plot.theme()).toBe('dark');

  await editor.chooseTheme('Light Modern');
  await expect.poll(() => plot.theme()).toBe('light');
  await screenshot('light theme');
  await editor.chooseTheme('Dark Modern');
  await expect.poll(() => plot.theme()).toBe('dark');
});

test('a drag zooms, and a double-click resets', async ({ editor }) => {
  await editor.runScript('zoom.pic', ...MASS);
  const plot = await plotIn(editor);
  await plot.drag([0.25, 0.5], [0.75, 0.5]);
  await expect
    .poll(() => plot.axis('x'))
    .toMatchObject({ min: expect.closeTo(85, 0), max: expect.closeTo(95, 0) });
  await plot.doubleClick();
  await expect.poll(() => plot.axis('x')).toMatchObject({ min: 80, max: 100 });
});

test('the bin under the cursor is read out', async ({ editor }) => {
  await editor.runScript(
    'read.hsx',
    'set id [hs::create_1d_hist 1 steps Run x n 4 0 4]',
    'hs::fill_1d_hist $id 0.5 17',
    'hs::fill_1d_hist $id 2.5 43',
    'hs::show_histogram $id',
  );
  const plot = await plotIn(editor);
  await plot.pointAt([0.62, 0.8]);
  await expect.poll(() => plot.readOut()).toMatch(/\b43\b/);
  await plot.pointAt([0.12, 0.8]);
  await expect.poll(() => plot.readOut()).toMatch(/\b17\b/);
});

test('the last of hundreds of contour lines reaches the panel', async ({ editor }) => {
  await editor.runScript(
    'rings.pic',
    'newmtx m 200 200 sin(x/2)*sin(y/2) nodisp',
    'contour m lev=0.5',
  );
  const plot = await plotIn(editor);
  // A ring passes through x = y = 60.5π, in the top right corner.
  const across = (60.5 * Math.PI + 0.5) / 200;
  await expect
    .poll(async () => {
      await plot.pointAt([across, 1 - across]);
      return plot.readOut();
    })
    .toContain('contour 0.5');
});

test('a log scale is kept while the plot is hidden behind another', async ({ editor }) => {
  await editor.chooseInFileMenu('events.csv', 'Open in Tartan');
  await editor.row('mass').click();
  const plot = await plotIn(editor, 'mass');
  await plot.press('log-y');
  await expect.poll(() => plot.axis('y')).toMatchObject({ scale: 'log' });

  await editor.row('eta1').click();
  expect(await (await plotIn(editor, 'eta1')).axis('y')).toMatchObject({ scale: 'linear' });
  await editor.row('mass').click();
  expect(await (await plotIn(editor, 'mass')).axis('y')).toMatchObject({ scale: 'log' });
});

test('a plot can be zoomed while a script keeps filling it', async ({ editor }) => {
  await editor.runScript(
    'filling.hsx',
    'set id [hs::create_2d_hist 1 cloth Run x y n 20 20 0 10 0 10]',
    'hs::show_histogram $id -mode tartan',
    'while 1 {hs::uniform_random_fill $id 100; after 50}',
  );
  const plot = await plotIn(editor);
  const { max } = await plot.axis('color');
  await plot.drag([0.2, 0.2], [0.6, 0.6]);
  await expect.poll(async () => (await plot.axis('y')).min).toBeGreaterThan(3);
  await expect.poll(async () => (await plot.axis('color')).max).toBeGreaterThan(max + 10);
  expect(await plot.axis('y')).toMatchObject({
    min: expect.closeTo(4, 0),
    max: expect.closeTo(8, 0),
  });
  await editor.command('Tartan: Stop');
});
