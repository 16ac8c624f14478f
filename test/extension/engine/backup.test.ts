import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { Backup } from '../../../extension/engine/backup';
import { refreshFile } from '../../../extension/engine/files';
import { LazyColumn } from '../../../extension/objects/lazy-column';
import { pathOf } from '../../../extension/objects/store';
import { Table } from '../../../extension/objects/table';
import { testSession } from '../../support/session';
import { startEngine } from './fixture';

const ROWS = `x;y\n${Array.from({ length: 50_000 }, (_, row) => `${row},5;${row}\n`).join('')}`;

function backedUp(script) {
  const first = testSession({ 'a.csv': ROWS });
  first.pic(script);
  const file = path.join(first.folder, 'storage/backup.tartan');
  const backup = new Backup(first.session);
  backup.write(file);
  function reload() {
    const second = testSession();
    new Backup(second.session).restore(file);
    return second;
  }
  return { first, backup, file, reload, data: path.join(first.folder, 'a.csv') };
}

test('made objects come back, and those of a file are read again with their options', () => {
  const { first, file, reload, data } = backedUp(
    'open a.csv -rows 40000\nopen a.csv b -rows 40000\nmkdir /work\nmv a /work\nnewh1d h 0 10 5\nprojh1d h b y\ncd /work',
  );
  expect(fs.statSync(file).size).toBeLessThan(100_000);
  const { store, pic } = reload();
  expect(store.items().map(pathOf)).toEqual(first.store.items().map(pathOf));
  expect(pic('echo ${a.nrows} ${/home/b.nrows} ${/home/h.ndata}')).toBe('40000 40000 10');
  expect(store.require('a').origin.file).toBe(data);
});

test('the table beside a sky map is read again too', () => {
  const { first, backup, file, reload } = backedUp('');
  const column = (name) =>
    new LazyColumn({ name, type: 'float32' }, 12, (_first, rows) => ({
      rows,
      values: new Float32Array(rows),
    }));
  const table = new Table(['I', 'Q'].map(column));
  table.header = Object.entries({ PIXTYPE: 'HEALPIX', ORDERING: 'RING', NSIDE: 1 }).map(
    ([key, value]) => ({ key, value }),
  );
  first.store.addAt('stored', table);
  first.pic('save stored sky.fits\ndel stored\nopen sky.fits');
  backup.write(file);
  const items = reload().store.items();
  expect(items.map(({ object, origin }) => [object.kind, Boolean(origin)])).toEqual([
    ['table', true],
    ['sky-map', true],
  ]);
});

test('an object that has been changed, or whose file has gone, is copied', () => {
  const { first, backup, file, reload, data } = backedUp('open a.csv\nopen a.csv b\nline2nt b 1 2');
  fs.rmSync(data);
  backup.write(file);
  expect(reload().pic('echo ${a.nrows} ${b.nrows}')).toBe('50000 50001');
  first.pic('del a b');
  backup.write(file);
  expect(fs.existsSync(file)).toBe(false);
});

test('a file that is missing at the reload fills its item when it returns', () => {
  const { file, reload, data } = backedUp('open a.csv\nnewh1d h 0 1 2');
  fs.renameSync(data, `${data}.away`);
  const second = reload();
  expect(second.store.require('a').object.kind).toBe('opaque');
  new Backup(second.session).write(file);
  const third = reload();
  fs.renameSync(`${data}.away`, data);
  refreshFile(third.session, data);
  expect(third.pic('echo ${a.nrows}')).toBe('50000');
});

test('an unchanged store is not written again, and a huge object is left out', () => {
  const { first, backup, file, reload } = backedUp('newh1d h 0 1 2');
  const { ino } = fs.statSync(file);
  backup.write(file);
  expect(fs.statSync(file).ino).toBe(ino);
  const column = new LazyColumn({ name: 'x', type: 'float64' }, 1e9, () => expect.unreachable());
  first.store.addAt('huge', new Table([column]));
  expect(backup.write(file)).toEqual(['/home/huge']);
  expect(reload().store.items().map(pathOf)).toEqual(['/home/h']);
});

test('a damaged backup is refused, and left as it is', () => {
  const { file, reload } = backedUp('newh1d h 0 1 2');
  fs.truncateSync(file, 5000);
  expect(reload).toThrow('backup.tartan');
  expect(fs.statSync(file).size).toBe(5000);
});

test('a file that is asked for during the restoring is not opened twice', async () => {
  const { file, data } = backedUp('newh1d h 0 1 2\nopen a.csv');
  const { client } = startEngine();
  const [count, { itemIds }] = await Promise.all([
    client.request('restore', file),
    client.request('openFile', data),
  ]);
  expect([count, itemIds]).toEqual([2, [2]]);
});

test('a backup gives way to a script', async () => {
  const { client, folder, run } = startEngine();
  await run('pic', 'newvec v 100000');
  const outcomes = await Promise.allSettled([
    client.request('backUp', path.join(folder, 'backup.tartan')),
    run('pic', 'echo'),
  ]);
  expect(outcomes).toMatchObject([
    { reason: { fault: { stopped: true } } },
    { status: 'fulfilled' },
  ]);
});
