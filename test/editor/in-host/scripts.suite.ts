import assert from 'node:assert/strict';
import fs from 'node:fs';
import * as vscode from 'vscode';
import { until } from '../support/until';
import { test } from './harness';
import {
  executeCommand,
  fileUri,
  openScript,
  plotTabs,
  runActiveScript,
  runScript,
  tartan,
  treeRows,
  writeFile,
} from './host';

function errorsIn(name: string) {
  return vscode.languages.getDiagnostics(fileUri(name)).filter(({ source }) => source === 'Tartan');
}

function type(editor: vscode.TextEditor, text: string) {
  return editor.edit((edit) => edit.insert(new vscode.Position(0, 0), text));
}

test('unsaved text is what runs', async () => {
  await type(await openScript('unsaved.pic', ''), 'newh1d typed 0 1 10\n');
  assert.equal(await runActiveScript(), 'finished');
  assert.ok(treeRows().has('home/typed'));
});

test("an untitled script runs in the workspace's folder", async () => {
  const content = 'open events.csv';
  await vscode.window.showTextDocument(
    await vscode.workspace.openTextDocument({ language: 'pic', content }),
  );
  assert.equal(await runActiveScript(), 'finished');
  assert.ok(treeRows().has('home/events'));
});

test("relative paths start at the script's folder", async () => {
  await runScript('inner/write.pic', 'echo2file note.txt here');
  assert.match(fs.readFileSync(fileUri('inner/note.txt').fsPath, 'utf8'), /^here/);
});

test('an error is marked on its line until the script is edited', async () => {
  assert.equal(await runScript('slip.hsx', 'set a 1', '  putz $a'), 'failed');
  const [{ range, message }] = errorsIn('slip.hsx');
  assert.deepEqual([range.start.line, range.start.character, range.end.character], [1, 2, 9]);
  assert.match(message, /putz/);

  await type(vscode.window.activeTextEditor!, '\n');
  await until('the mark to go', () => errorsIn('slip.hsx').length === 0);
});

test('an error in a sourced file is marked there, until the next run', async () => {
  writeFile('library.hsx', '\n\nerror broken\n');
  assert.equal(await runScript('caller.hsx', 'source library.hsx'), 'failed');
  assert.equal(errorsIn('library.hsx')[0].range.start.line, 2);

  assert.equal(await runScript('sound.hsx', 'set a 1'), 'finished');
  assert.deepEqual(errorsIn('library.hsx'), []);
});

test('exit ends the script and not the engine', async () => {
  assert.equal(await runScript('exit.hsx', 'set kept 7', 'exit 3'), 'failed');
  assert.equal(await runScript('after.hsx', 'if {$kept != 7} {error lost}'), 'finished');
});

test('a loop that prints without end can be stopped', async () => {
  let printed = 0;
  const subscription = tartan().engine.onEvent((event) => {
    if (event.type === 'output') printed += event.text.length;
  });
  const outcome = runScript('flood.hsx', 'while 1 {puts [string repeat x 99]}');
  await until('much output', () => printed > 5_000_000);
  subscription.dispose();
  await executeCommand('tartan.stop');
  assert.equal(await outcome, 'stopped');
});

test('a restart ends the running script and empties the tree', async () => {
  const outcome = runScript('endless.hsx', 'tartan::open events.csv', 'while 1 {}');
  await until('the table', () => treeRows().size > 0);
  tartan().engine.restart();
  assert.equal(await outcome, 'stopped');
  assert.equal(treeRows().size, 0);
  assert.equal(await runScript('next.hsx', 'set a 1'), 'finished');
});

test('after the engine dies, its plots close and the next script starts another', async () => {
  await runScript('drawn.pic', 'open events.csv', 'n/plot events.mass');
  await until('the plot', () => plotTabs().length === 1);
  await tartan().engine['client']!['worker'].terminate();
  await until('the plot to close', () => plotTabs().length === 0);
  assert.equal(treeRows().size, 0);
  assert.equal(await runScript('next.hsx', 'set a 1'), 'finished');
});
