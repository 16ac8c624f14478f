import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { until } from '../support/until';
import { test } from './harness';
import { clickRow, plotTabs, runActiveScript, runScript, tartan } from './host';

function untilInFront(column: string) {
  return until(`${column} in front`, () =>
    plotTabs().find((tab) => tab.isActive && tab.label.includes(column)),
  );
}

test('plots open beside the script, in one group, and leave it the focus', async () => {
  await runScript(
    'two.pic',
    'open events.csv',
    'n/plot events.mass',
    'newwin',
    'n/plot events.eta1',
  );
  await until('two plots', () => plotTabs().length === 2);
  assert.deepEqual(
    plotTabs().map((tab) => tab.group.viewColumn),
    [vscode.ViewColumn.Two, vscode.ViewColumn.Two],
  );
  assert.equal(vscode.window.tabGroups.activeTabGroup.activeTab?.label, 'two.pic');
});

test('a second run draws in the same panel', async () => {
  await runScript('again.pic', 'open events.csv', 'n/plot events.mass');
  const [first] = await until('the plot', () => plotTabs().length > 0 && plotTabs());
  const [{ id }] = tartan().plots.all;
  assert.equal(await runActiveScript(), 'finished');
  assert.deepEqual(
    tartan().plots.all.map((window) => window.id),
    [id],
  );
  assert.deepEqual(plotTabs(), [first]);
});

test('a click raises a plot that is open, and reopens one that was closed', async () => {
  await runScript('open.pic', 'open events.csv');
  await clickRow('home/events/mass');
  await untilInFront('mass');
  await clickRow('home/events/eta1');
  await untilInFront('eta1');
  await clickRow('home/events/mass');
  const raised = await untilInFront('mass');
  assert.equal(plotTabs().length, 2);

  await vscode.window.tabGroups.close(raised);
  await until('the window to close', () => tartan().plots.all.length === 1);
  await clickRow('home/events/mass');
  await untilInFront('mass');
});
