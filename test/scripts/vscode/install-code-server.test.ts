import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { makeFolderOnce } from '../../../scripts/vscode/install-code-server.mjs';
import { temporaryFolder } from '../../support/folders';

function writing(name: string) {
  return async (folder: string) => fs.writeFileSync(path.join(folder, name), '');
}

test('a finished folder is left alone', async () => {
  const fill = vi.fn();
  await makeFolderOnce(path.join(temporaryFolder({ 'tool/file': '' }), 'tool'), fill);
  expect(fill).not.toHaveBeenCalled();
});

test('of two overlapping runs both succeed, and one result is kept whole', async () => {
  const cache = temporaryFolder();
  const tool = path.join(cache, 'tool');
  await Promise.all([makeFolderOnce(tool, writing('a')), makeFolderOnce(tool, writing('b'))]);
  expect(fs.readdirSync(cache, { recursive: true })).toEqual(['tool', path.join('tool', 'a')]);
});

test('a failed run leaves nothing', async () => {
  const cache = temporaryFolder();
  const fill = () => Promise.reject(new Error('no network'));
  await expect(makeFolderOnce(path.join(cache, 'tool'), fill)).rejects.toThrow('no network');
  expect(fs.readdirSync(cache)).toEqual([]);
});

test('what a killed run left is cleared away', async () => {
  const { pid } = spawnSync(process.execPath, ['--version']);
  const cache = temporaryFolder({ [`unfinished-${pid}-x/file`]: '' });
  await makeFolderOnce(path.join(cache, 'tool'), writing('a'));
  expect(fs.readdirSync(cache)).toEqual(['tool']);
});
