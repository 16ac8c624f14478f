import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { UNMONITORED } from '../../../extension/compute/monitor';
import { openSource, readFile, writeFile } from '../../../extension/formats';
import { writeAtomically } from '../../../extension/formats/byte-sink';
import { FileSource } from '../../../extension/formats/file-source';
import { refreshItems } from '../../../extension/formats/load';
import { temporaryFolder } from '../../support/folders';
import { testSession } from '../../support/session';

function fileWith(name, content) {
  return path.join(temporaryFolder({ [name]: content }), name);
}

describe('writing', () => {
  test('that fails leaves the old file and nothing else', () => {
    const file = fileWith('a.txt', 'old');
    const failing = (sink) => {
      sink.write('new');
      throw new Error('midway');
    };
    expect(() => writeAtomically(file, failing)).toThrow('midway');
    expect(fs.readFileSync(file, 'utf8')).toBe('old');
    expect(fs.readdirSync(path.dirname(file))).toEqual(['a.txt']);
  });

  test('into a missing folder names the file and the cause', () => {
    const file = path.join(temporaryFolder(), 'absent', 'a.txt');
    expect(() => writeAtomically(file, () => undefined)).toThrow(
      `cannot write ${file}: no such file or directory`,
    );
  });

  test('over a file that is still being read keeps its readers whole', () => {
    const file = fileWith('a.txt', 'old bytes');
    const source = FileSource.open(file);
    writeAtomically(file, (sink) => sink.write('new'));
    expect(source.read(0, 9).toString()).toBe('old bytes');
  });
});

describe('reading', () => {
  test('a file that another program has changed is refused rather than misread', () => {
    const file = fileWith('a.txt', 'old bytes');
    const source = FileSource.open(file);
    fs.writeFileSync(file, 'other bytes');
    expect(() => source.read(0, 3)).toThrow('it has changed since it was opened');
  });

  test('past the end is refused before anything is allocated', () => {
    const source = FileSource.open(fileWith('a.txt', 'abc'));
    expect(() => source.read(1, 2 ** 45)).toThrow(/a\.txt, byte 1: .* the file ends at byte 3/);
  });

  test('tells the format by content, through gzip too', () => {
    const [{ object }] = readFile(fileWith('table.fits', gzipSync('x,y\n1,2\n')), {}, UNMONITORED);
    expect(object.columnNames).toEqual(['x', 'y']);
  });

  test('unpacks a large gzipped file to disk', () => {
    const size = 80 * 2 ** 20;
    const source = openSource(
      fileWith('large.gz', gzipSync(Buffer.alloc(size, 7), { level: 1 })),
      UNMONITORED,
    );
    expect([source.size, source.read(size - 1, 1)[0]]).toEqual([size, 7]);
  });

  test('names a cut gzip stream, an empty file and an unknown option', () => {
    const read =
      (name, content, options = {}) =>
      () =>
        readFile(fileWith(name, content), options, UNMONITORED);
    expect(read('a.gz', gzipSync('x\n1\n').subarray(0, 12))).toThrow(
      /a\.gz, gzip stream: unexpected end/,
    );
    expect(read('a.csv', '')).toThrow('a.csv is empty');
    expect(read('a.csv', 'x\n1\n', { seperator: ';' })).toThrow('did you mean "separator"?');
  });
});

test('a name that ends in .gz is written gzipped', () => {
  const file = fileWith('a.csv', 'x,y\n1,2\n');
  writeFile(`${file}.gz`, readFile(file, {}, UNMONITORED), UNMONITORED);
  expect(gunzipSync(fs.readFileSync(`${file}.gz`)).toString()).toMatch(/^x,y\r?\n1,2/);
});

describe('open', () => {
  test('gives one object the name, and several a folder', () => {
    const { pic, store } = testSession({ 'points.csv': 'x\n1\n' });
    pic('open points.csv\nopen points.csv other\nsave * both.fits\nopen both.fits');
    expect(store.require('/home/points').object.rowCount).toBe(1);
    expect(store.require('both/other').object.kind).toBe('table');
  });

  test('sees a lone FITS table through its empty primary HDU', () => {
    const { pic, hsx } = testSession({ 'points.csv': 'x\n1\n2\n' });
    expect(pic('open points.csv\nsave points one.fits\nopen one.fits t\necho ${t.nrows}')).toBe(
      '2',
    );
    expect(hsx('hs::category [tartan::open one.fits A/B]')).toBe('A/B');
  });
});

describe('a rewritten file', () => {
  function rewritten(change) {
    const { pic, hsx, store, folder } = testSession({ 'a.csv': 'x\n1\n' });
    pic('open a.csv');
    const item = store.require('a');
    if (change) hsx(`hs::fill_ntuple ${item.id} 5`);
    const file = path.join(folder, 'a.csv');
    fs.writeFileSync(file, 'x\n1\n2\n3\n');
    fs.utimesSync(file, 1, 1);
    refreshItems(store, file, UNMONITORED);
    return store.byId(item.id).object.rowCount;
  }

  test('refreshes its items under their ids', () => expect(rewritten(false)).toBe(3));
  test('leaves an item that the user has changed', () => expect(rewritten(true)).toBe(2));
});
