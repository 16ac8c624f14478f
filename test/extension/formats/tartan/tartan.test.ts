import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bundlePath } from '../../../../extension/compute/bundles';
import { UNMONITORED } from '../../../../extension/compute/monitor';
import { restoreStore, saveStore } from '../../../../extension/formats/tartan/whole-store';
import { CHUNK_ROWS } from '../../../../extension/objects/column';
import { DataArray } from '../../../../extension/objects/data-array';
import { Store } from '../../../../extension/objects/store';
import { temporaryFolder } from '../../../support/folders';
import { testSession } from '../../../support/session';
import { cellsOf } from '../in-memory';
import { expectDamageIsReported, open, roundTrip, tables, temporaryFile, VALUES } from '../on-disk';
import { storeOfEveryKind } from './every-kind';

const VERSION_1 = path.join(import.meta.dirname, 'fixtures', 'version-1.tartan');

/** Every field, so that one which is added to a class but not saved fails here. */
function plain(object) {
  const { kind, header } = object;
  if (kind === 'table') {
    return { header, infos: object.columns.map(({ info }) => info), cells: cellsOf(object) };
  }
  if (kind === 'array') object.values();
  const members = object.members?.map((member) => ({ ...member, object: plain(member.object) }));
  return { ...object, revision: 0, members, pixels: object.pixels && plain(object.pixels) };
}

function expectEveryKind(file: string) {
  const [original, store] = [storeOfEveryKind(), new Store()];
  restoreStore(store, file, UNMONITORED);
  const contents = (each) => [
    each.folders(),
    each.currentFolder,
    each.items().map((item) => ({ ...item, object: plain(item.object) })),
  ];
  expect(contents(store)).toEqual(contents(original));
  expect(store.require('/group').object.members[0].object).toBe(
    store.require('/home/histogram').object,
  );
}

test('a store of every kind of object comes back whole', () => {
  const file = temporaryFile('all.tartan');
  saveStore(storeOfEveryKind(), file, UNMONITORED);
  expectEveryKind(file);
});

test('a file of version 1 still gives every value', () => expectEveryKind(VERSION_1));

test('tables come back as they were written', () => {
  const file = temporaryFile('a.tartan');
  const complex128 = fc.record({ real: fc.double(), imaginary: fc.double() });
  const property = fc.property(
    tables({ ...VALUES, complex128 }, [undefined, 'variable']),
    (table) => {
      expect(plain(roundTrip(file, table))).toEqual(plain(table));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test('a large array is read in parts, even after it has been saved over its own file', () => {
  const file = temporaryFile('a.tartan');
  const size = 20 * CHUNK_ROWS + 1;
  const array = roundTrip(
    file,
    new DataArray(
      'float64',
      [size],
      new Float64Array(size).map((_, index) => index),
    ),
  );
  roundTrip(file, storeOfEveryKind().require('/home/histogram').object);
  expect([...array.read(20 * CHUNK_ROWS - 1, 2)]).toEqual([size - 2, size - 1]);
});

test('a group saved alone brings its members', () => {
  const file = temporaryFile('a.tartan');
  roundTrip(file, storeOfEveryKind().require('/group').object);
  expect(open(file).entries.map(({ object }) => object.kind)).toEqual([
    'group',
    'histogram',
    'profile',
  ]);
});

test('saving everything and opening it gives the objects under their paths', () => {
  const { pic, store } = testSession();
  pic('newh1d mass 0 1 5\nmkdir /cuts\nnewh1d /cuts/pt 0 1 7\nsave /*/* a.tartan\nopen a.tartan');
  expect(['a/home/mass', 'a/cuts/pt'].map((name) => store.require(name).object.binCount)).toEqual([
    5, 7,
  ]);
});

test('a newer version is refused', () => {
  const bytes = fs.readFileSync(VERSION_1);
  bytes.writeUInt32BE(2, 60);
  const file = path.join(temporaryFolder({ 'new.tartan': bytes }), 'new.tartan');
  expect(() => open(file)).toThrow(
    'new.tartan has format version 2, but this Tartan reads up to version 1',
  );
});

test('a kill in mid-save leaves the old file whole', async () => {
  const script = 'newh1d big 0 1 8000000\nsave big a.tartan\n';
  const folder = temporaryFolder({ 'a.tartan': fs.readFileSync(VERSION_1), 'save.pic': script });
  const env = { ...process.env, TMPDIR: temporaryFolder() };
  const child = spawn(process.execPath, [bundlePath('tartan.js'), 'run', 'save.pic'], {
    cwd: folder,
    env,
  });
  const watcher = fs.watch(folder, (event, name) => {
    if (event === 'change' && name?.endsWith('.tmp')) child.kill('SIGKILL');
  });
  const [, signal] = await once(child, 'exit');
  watcher.close();
  expect(signal).toBe('SIGKILL');
  expectEveryKind(path.join(folder, 'a.tartan'));
  expect(fs.readdirSync(folder).filter((name) => !name.endsWith('.tmp'))).toEqual([
    'a.tartan',
    'save.pic',
  ]);
});

test('damage', () =>
  expectDamageIsReported(VERSION_1, Number(process.env.TARTAN_DAMAGE_RUNS ?? 100)));
