import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { testSession } from '../../../support/session';
import { cellsOf, tableOf } from '../../formats/in-memory';

function sessionWithTable(content: string, columns = { n: ['int16', [1]], x: ['float32', [0.5]] }) {
  const session = testSession({ 'rows.txt': content });
  const { id, object } = session.store.addAt('t', tableOf(columns));
  return { ...session, id, cells: () => cellsOf(object) };
}

describe('ntfrascii', () => {
  test.each([
    ['0;2.5\n3;4\n', '0 ;'],
    ['x,extra,n\n2.5,a,0\n4,b,3\n', ''],
    ['* note\n0 2.5\n3 4\n', '*'],
    ['7\n0 2.5\n3 4\n', '1'],
  ])('appends %j', (content, words) => {
    const { pic, cells } = sessionWithTable(content);
    pic(`ntfrascii t rows.txt ${words}`);
    expect(cells()).toEqual({ n: [1, 0, 3], x: [0.5, 2.5, 4] });
  });

  test('keeps digits as text in a text column', () => {
    const { pic, cells } = sessionWithTable('007\n008\n', { id: ['string', []] });
    pic('ntfrascii t rows.txt');
    expect(cells()).toEqual({ id: ['007', '008'] });
  });

  test.each([
    ['1 2 3\n', 'has 3 columns, but the table has 2'],
    ['1 2\n3 x\n5 6\n', 'line 2: "x" is no number'],
    ['1 2\n70000 3\n', 'row 2: 70000 does not fit column "n"'],
  ])('refuses %j and changes nothing', (content, message) => {
    const { pic, cells } = sessionWithTable(content);
    expect(() => pic('ntfrascii t rows.txt')).toThrow(message);
    expect(cells()).toEqual({ n: [1], x: [0.5] });
  });
});

test('a matrix goes to text and comes back as a vector', () => {
  const { pic, store, folder } = testSession({ 'm.csv': '1,2.5\n3,4\n' });
  pic('mtxfrascii m m.csv\narrtoascii m m.out\nvecfrascii v m.out');
  expect(fs.readFileSync(path.join(folder, 'm.out'), 'utf8')).toBe('1 2.5\n3 4\n');
  expect([...store.require('v').object.values()]).toEqual([1, 2.5, 3, 4]);
});

test('hs::import_ntuple_data pads and cuts lines only when asked to', () => {
  const { hsx, id, cells } = sessionWithTable('2 3\n# note\n4\n5 6 seven\n');
  expect(() => hsx(`hs::import_ntuple_data rows.txt ${id}`)).toThrow(
    'line 3: "4" has 1 cell, not 2',
  );
  expect(hsx(`hs::import_ntuple_data rows.txt ${id} 0`)).toBe('3');
  expect(cells()).toEqual({ n: [1, 2, 4, 5], x: [0.5, 3, 0, 6] });
});

test('hs::ascii_dump lists bins with y fastest, and keeps small contents', () => {
  const { hsx, output } = testSession();
  hsx(
    'set h [hs::create_2d_hist 1 Hits Demo x y z 2 2 0 2 0 4]; hs::2d_hist_block_fill $h {1 2 3 5e-9}',
  );
  expect(hsx('hs::ascii_dump stdout $h')).toBe('1');
  expect(output.stdout).toContain('# 2-D histogram: Hits\n# uid: 1\n# category: Demo\n');
  expect(output.stdout.match(/^\d.*/gm)).toEqual([
    '0.000000 0.000000 1.000000',
    '0.000000 2.000000 2.000000',
    '1.000000 0.000000 3.000000',
    '1.000000 2.000000 5.000000e-9',
  ]);
});
