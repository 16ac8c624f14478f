import { execFileSync } from 'node:child_process';
import fs from 'node:fs/promises';
import { expect } from 'vitest';
import { test } from '../support/fixtures';

const ENDLESS = [
  'set id [hs::create_1d_hist 1 growing Run x n 10 0 1]',
  'while 1 {hs::fill_1d_hist $id 0.5 1}',
];

test.for([
  ['colours.pic', '# remark', 'set count 12', 'echo "text" $count'],
  ['colours.hsx', '# remark', 'set count 12', 'puts "text $count"'],
])('%s is highlighted', async ([name, ...lines], { editor }) => {
  await editor.openScript(name, ...lines);
  const colours = () =>
    editor.page
      .locator('.part.editor .view-line span span')
      .evaluateAll((spans) => new Set(spans.map((span) => getComputedStyle(span).color)).size);
  await expect.poll(colours).toBeGreaterThanOrEqual(4);
});

test('the run button gives output, and the tree follows', async ({ editor }) => {
  await editor.showView('Tartan');
  await editor.runScript(
    'hello.pic',
    'newh1d booked 0 1 20',
    'answer = 6*7',
    'echo answer $answer',
  );
  await expect.poll(() => editor.output()).toMatch(/answer 42/);
  await expect.poll(() => editor.row('booked').innerText()).toContain('20 bins, 0 entries');
});

test('an error is underlined, and its message leads to the line', async ({ editor }) => {
  await editor.openScript('slip.hsx', 'set a 1', '', 'hs::create_1d_hst 1', 'set b 2');
  await editor.command('Tartan: Run Script');
  await editor.page.locator('.part.editor .squiggly-error').waitFor();
  const message = editor.notification(/slip\.hsx:3: .*create_1d_hst/);
  await message.getByRole('button', { name: 'Go to Line 3' }).click();
  await editor.statusBar().getByText('Ln 3, Col 1').waitFor();
});

test('a message that quotes a link shows it as text', async ({ editor }) => {
  await editor.runScript('link.hsx', 'error {see [this](command:tartan.showOutput)}');
  const message = editor.notification('command:tartan.showOutput');
  await message.waitFor();
  expect(await message.locator('.notification-list-item-message a').count()).toBe(0);
});

test('the Stop button ends an endless loop and keeps its objects', async ({ editor }) => {
  await editor.showView('Tartan');
  await editor.runScript('endless.hsx', 'puts started', ...ENDLESS);
  await editor.row('growing').waitFor();
  await editor.titleButton('Stop').click();
  await expect.poll(() => editor.output()).toContain('[Stopped]');
  await editor.titleButton('Stop').waitFor({ state: 'hidden' });
  await editor.runScript('after.hsx', 'puts "filled: [expr {[hs::hist_integral $id] > 0}]"');
  await expect.poll(() => editor.output()).toContain('filled: 1');
});

test('long work shows progress, and a click on that stops it', async ({ editor }) => {
  await editor.runScript('long.hsx', 'puts started', ...ENDLESS);
  await editor.statusBar().getByText('Running long.hsx').click();
  await expect.poll(() => editor.output()).toMatch(/started\n\[Stopped]\s*$/);
});

test('an engine that does not answer can be restarted', async ({ editor }) => {
  // Reading a pipe that nobody writes to waits in the system, where there is no safe point.
  const pipe = editor.workspace.file('pipe');
  execFileSync('mkfifo', [pipe]);
  await editor.runScript('stuck.hsx', 'source pipe');
  const writingEnd = await fs.open(pipe, 'w');
  const offer = editor.notification('does not answer');
  await editor.titleButton('Stop').click();
  await offer.getByRole('button', { name: 'Restart Engine' }).click();
  await editor.runScript('fresh.hsx', 'puts "alive again"');
  await expect.poll(() => editor.output()).toContain('alive again');
  await writingEnd.close();
});
