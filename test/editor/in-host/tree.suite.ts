import assert from 'node:assert/strict';
import { until } from '../support/until';
import { test } from './harness';
import { executeCommand, runScript, tartan, treeRows } from './host';

test('categories are folders, and empty permanent folders are hidden', async () => {
  await runScript('book.hsx', 'hs::create_1d_hist 1 {Muon energy} Run/Muons E n 10 0 1');
  assert.deepEqual([...treeRows().keys()], ['Run', 'Run/Muons', 'Run/Muons/Muon_energy']);
});

test('counts follow a running script, and stay after Stop', async () => {
  const outcome = runScript(
    'live.hsx',
    'set id [hs::create_1d_hist 1 live Run x n 10 0 1]',
    'while 1 {hs::fill_1d_hist $id 0.5 1}',
  );
  const size = () => treeRows().get('Run/live')?.description;
  const first = await until('the histogram', size);
  await until('another count', () => size() !== first);
  await executeCommand('tartan.stop');
  assert.equal(await outcome, 'stopped');
  assert.match(String(size()), /^10 bins, [1-9][\d,]+ entries$/);
});

test('the last of 10,000 items can be revealed', async () => {
  await runScript(
    'many.hsx',
    'for {set i 1} {$i <= 10000} {incr i} {hs::create_1d_hist $i h$i Many x n 2 0 1}',
  );
  const { tree } = tartan();
  const ids = tree.catalogue.itemIdsIn('/Many');
  assert.equal(ids.length, 10_000);
  await tree.reveal(tree.catalogue.item(ids.at(-1)!)!);
  await until('the selection', () => tree.view.selection.length > 0);
  assert.equal(tree.getTreeItem(tree.view.selection[0]).label, 'h10000');
});
