import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { until } from '../support/until';
import { test } from './harness';
import { executeCommand, fileUri, tabs, tartan, treeRows } from './host';

async function openImage() {
  await executeCommand('vscode.open', fileUri('nebula.fits'));
  await until('the image', () => tartan().plots.all.length === 1 && !tartan().activity.isBusy);
}

test("an image is shown in its file's own tab, and selected in the tree", async () => {
  await openImage();
  const [selected] = await until('a selection', () => {
    const { selection } = tartan().tree.view;
    return selection.length > 0 && selection;
  });
  assert.equal(tartan().tree.getTreeItem(selected).label, 'nebula');
  assert.equal(tartan().plots.all[0].content.type, 'figure');
  assert.deepEqual(
    tabs().map(({ label }) => label),
    ['nebula.fits'],
  );
});

test('a file that is closed and opened again is listed once', async () => {
  await openImage();
  await vscode.window.tabGroups.close(tabs());
  await until('the window to close', () => tartan().plots.all.length === 0);
  await openImage();
  assert.deepEqual([...treeRows().keys()], ['home', 'home/nebula']);
});

test('columns are listed with their types and units', async () => {
  await executeCommand('vscode.open', fileUri('catalogue.fits'));
  const [, row] = await until('the column', () =>
    [...treeRows()].find(([path]) => path.endsWith('/SPEED')),
  );
  assert.equal(row.description, 'float32 · km/s');
});

test('Open in Tartan opens every selected file', async () => {
  const selected = [fileUri('events.csv'), fileUri('nebula.fits')];
  await executeCommand('tartan.openInTartan', selected[0], selected);
  await until('both', () => treeRows().has('home/events/mass') && treeRows().has('home/nebula'));
  assert.equal(treeRows().get('home/events')!.description, '5,000 rows, 3 columns');
});
