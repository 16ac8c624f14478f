import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { until } from '../support/until';
import { test } from './harness';
import { runScript, tartan, treeRows } from './host';

test('a new engine gets the objects that were backed up in a quiet moment', async () => {
  const { backup, engine } = tartan();
  await runScript('kept.pic', 'newh1d kept 0 1 2');
  await until('the backup', () => fs.existsSync(backup.file));
  engine.restart();
  await until('the object', () => treeRows().has('home/kept'));
  backup.clearSession();
  assert.equal(fs.existsSync(backup.file), false);
});

test('a backup that cannot be read is kept aside', async () => {
  const { backup, engine } = tartan();
  const folder = path.dirname(backup.file);
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(backup.file, 'damaged');
  engine.restart();
  const kept = await until('the copy', () =>
    fs.readdirSync(folder).find((name) => name.startsWith('unread')),
  );
  assert.equal(fs.readFileSync(path.join(folder, kept!), 'utf8'), 'damaged');
});
