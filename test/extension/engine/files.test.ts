import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { FileWatcher } from '../../../extension/engine/file-watcher';
import { temporaryFolder } from '../../support/folders';
import { PATIENCE, startEngine } from './fixture';

let clock = 1e9;

/** Each writing gets a later time, however coarse the file system's clock is. */
function rewrite(file, content) {
  fs.writeFileSync(`${file}.new`, content);
  fs.utimesSync(`${file}.new`, ++clock, clock);
  fs.renameSync(`${file}.new`, file);
}

test('a refused text file opens with options, and opens again with others', async () => {
  const { client, folder, pic } = startEngine({
    'a.csv': 'x,y\n1,2\n3\n5,6\n',
    'b.gz': zlib.gzipSync('x\n1\n'),
  });
  const file = path.join(folder, 'a.csv');
  await expect(client.request('openFile', file)).rejects.toThrow('-badrows skip');
  const { notices, options } = await client.request('openFile', file, { badrows: 'skip' });
  expect([notices.length, options, await pic('echo ${a.nrows}')]).toEqual([
    1,
    { badrows: 'skip' },
    '2',
  ]);
  await client.request('openFile', file, { rows: '1' });
  expect(await pic('echo ${a.nrows}')).toBe('1');
  expect(await client.request('readOptionsOf', path.join(folder, 'b.gz'))).toHaveProperty(
    'decimal',
  );
  expect(await client.request('readOptionsOf', path.join(folder, 'absent'))).toEqual({});
});

test('a path that leads through a file is refused in plain words', async () => {
  const { pic } = startEngine({ 'a.csv': 'x\n1\n' });
  await expect(pic('open a.csv/x')).rejects.toThrow(/cannot open .*not a directory/);
});

test('a refresh redraws the plots of a file that a script opened', async () => {
  const { client, folder, pic, ofType } = startEngine({ 'a.csv': 'x\n1\n2\n' });
  await pic('open a.csv');
  await client.request('showColumn', 1, 'x');
  rewrite(path.join(folder, 'a.csv'), 'x\n7\n7\n7\n');
  await client.request('refreshFile', path.join(folder, 'a.csv'));
  const [layer] = ofType('window').at(-1).content.figure.pads[0].layers;
  expect([...layer.values].filter(Boolean)).toEqual([3]);
});

test('a half-written or vanished file keeps its data, and says so', async () => {
  const { client, folder, pic, item } = startEngine();
  const file = path.join(folder, 'v.fits');
  await pic('newvec v 2000 x nodisp');
  await client.request('saveItems', file, [item('v').id]);
  await pic('open v.fits copy');
  const whole = fs.readFileSync(file);
  for (const length of [0, 1000, 4000]) {
    rewrite(file, whole.subarray(0, length));
    await expect(client.request('refreshFile', file)).rejects.toThrow('v.fits');
  }
  fs.rmSync(file);
  await expect(client.request('refreshFile', file)).rejects.toThrow('no longer there');
  expect(await pic('echo ${copy.max}')).toBe('1999');
});

test('the watcher reports a replacement, a removal and a return, once each', async () => {
  const folder = temporaryFolder({ 'a.csv': '1', 'still.csv': '1' });
  const [file, still, brief] = ['a.csv', 'still.csv', 'brief.csv'].map((name) =>
    path.join(folder, name),
  );
  const reports = [];
  const watcher = new FileWatcher((changed) => reports.push(changed), 5);
  onTestFinished(() => watcher.dispose());
  watcher.watch(
    new Map([[brief, 1], ...[still, file].map((each) => [each, fs.statSync(each).mtimeMs])]),
  );
  for (const change of [
    () => rewrite(file, '2'),
    () => fs.rmSync(file),
    () => rewrite(file, '3'),
  ]) {
    const count = reports.length;
    change();
    await vi.waitUntil(() => reports.length > count, PATIENCE);
  }
  expect(reports).toEqual([file, file, file]);
});
