import fs from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { PATIENCE, startEngine } from './fixture';

test('output and new items arrive before the answer', async () => {
  const { run, printed, item } = startEngine();
  await run('pic', 'newh1d mass 0 1 10\necho made');
  expect(printed().trim()).toBe('made');
  expect(item('mass')).toMatchObject({
    folder: '/home',
    noun: '1-D histogram',
    size: '10 bins, 0 entries',
  });
});

test('a fault has its line, and exit its status', async () => {
  const { run } = startEngine();
  await expect(run('hsx', 'set a 1\nerror oops')).rejects.toMatchObject({
    fault: { message: 'oops', location: { file: 'test.hsx', line: 2 } },
  });
  expect(await run('hsx', 'exit 3')).toMatchObject({ exitStatus: 3 });
  expect(await run('hsx', 'set a')).toEqual({ result: '1' });
});

test('an endless loop shows its objects, answers requests, and stops with them intact', async () => {
  const { client, run, item, ofType } = startEngine();
  const loop = run(
    'hsx',
    'set h [hs::create_1d_hist 1 busy A x y 4 0 1]\nwhile 1 { catch { hs::fill_1d_hist $h 0.5 1 } }',
  );
  const waiting = run('hsx', 'set never 1');
  const { id } = await vi.waitUntil(() => item('busy'), PATIENCE);
  const windowId = await client.request('showItem', id);
  await vi.waitUntil(() => ofType('window').length > 2, PATIENCE);
  client.stop();
  const outcomes = await Promise.allSettled([loop, waiting]);
  expect(outcomes.map(({ reason }) => reason.fault.stopped)).toEqual([true, true]);
  expect(ofType('window').at(-1)).toMatchObject({ id: windowId, content: { type: 'figure' } });
  expect(await run('hsx', 'list [info exists never] [expr {[hs::num_entries $h] > 0}]')).toEqual({
    result: '0 1',
  });
});

test('a file opens once, and a column gives a figure that can be exported', async () => {
  const { client, folder, ofType } = startEngine({ 'a.csv': 'x\n1\n2\n2\n' });
  const opened = await client.request('openFile', path.join(folder, 'a.csv'));
  const [id] = opened.itemIds;
  expect(await client.request('openFile', path.join(folder, 'a.csv'))).toEqual(opened);
  const windowId = await client.request('showColumn', id, 'x');
  const [layer] = ofType('window').at(-1).content.figure.pads[0].layers;
  expect([...layer.values].filter(Boolean)).toEqual([1, 2]);
  await client.request('exportWindow', windowId, path.join(folder, 'x.svg'));
  expect(fs.readFileSync(path.join(folder, 'x.svg'), 'utf8')).toContain('<svg');
});

test('two files of one name do not replace each other', async () => {
  const { client, folder, item } = startEngine({ 'one/a.csv': 'x\n1\n', 'two/a.csv': 'y\n1\n' });
  for (const part of ['one', 'two']) {
    await client.request('openFile', path.join(folder, part, 'a.csv'));
  }
  expect([item('a').folder, item('a_2').folder]).toEqual(['/home', '/home']);
});

test('requests to an engine that has been shut down fail at once', async () => {
  const { client, run } = startEngine();
  const loop = run('hsx', 'while 1 {}');
  client.dispose();
  await expect(loop).rejects.toThrow('shut down');
  await expect(run('pic', 'echo')).rejects.toThrow('shut down');
});

test('a cell keeps the directory that the last cell of its file chose', async () => {
  const { client, folder } = startEngine({ 'inner/a.txt': '' });
  const cell = (source, file = 'cells.hsx') =>
    client.request('runScript', {
      language: 'hsx',
      script: { source, file },
      workingDirectory: folder,
    });
  await cell('cd inner');
  expect(await cell('file exists a.txt')).toEqual({ result: '1' });
  expect(await cell('file exists a.txt', 'other.hsx')).toEqual({ result: '0' });
});

test('live objects have their columns, attributes and the current folder', async () => {
  const { client, run } = startEngine();
  await run('pic', 'newh1d mass 0 1 10\nmkdir /fits\ncd /fits');
  const { objects, folder } = await client.request('liveObjects');
  expect(folder).toBe('/fits');
  expect(objects[0].columns.map(({ name }) => name)).toContain('val');
  expect(objects[0].attributes).toContain('nentries');
});
