import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { test } from './harness';
import { extension, tartan } from './host';

test('activation starts neither the engine nor the language server', async () => {
  await extension.activate();
  assert.equal(tartan().engine.isStarted, false);
  assert.equal(tartan().languages.isStarted, false);
});

test('every command of the manifest is registered', async () => {
  const registered = await vscode.commands.getCommands();
  for (const { command } of extension.packageJSON.contributes.commands) {
    assert.ok(registered.includes(command), command);
  }
});

test('every file that the manifest names is there', async () => {
  const files = JSON.stringify(extension.packageJSON).match(/(?<=")(syntaxes|media)\/[^"]+/g)!;
  const missing = files.filter((file) => !fs.existsSync(path.join(extension.extensionPath, file)));
  assert.deepEqual(missing, []);
});
