import { expect, test } from 'vitest';
import { testSession } from '../../../support/session';
import { cellsOf } from '../../formats/in-memory';

function sessionWithFile() {
  const session = testSession({ 'm.txt': '1 2\n3 4\n', 't.csv': 'x\n5\n' });
  session.pic('mtxfrascii a1 m.txt\nopen t.csv a2\nwritefits a? !both.fits');
  return session;
}

test('one object takes the name of the file, and several go in a folder', () => {
  const { pic, store } = sessionWithFile();
  pic('savefits a2 one.fits\nreadfits one.fits\nopenfits both.fits');
  expect(cellsOf(store.require('one').object)).toEqual({ x: [5] });
  expect(store.itemsIn('/both').map(({ name }) => name)).toEqual(['a1', 'a2']);
});

test('an HDU is chosen by kind, number or name', () => {
  const { pic, store } = sessionWithFile();
  pic('rdfitsarr both.fits\nswfitstable both.fits 2 second\nfitsadapt both.fits A2 named');
  expect([...store.require('both').object.values()]).toEqual([1, 2, 3, 4]);
  expect(['second', 'named'].map((name) => store.require(name).object.kind)).toEqual([
    'table',
    'table',
  ]);
});

test.each([
  ['rdfitsarr both.fits 2', 'holds no image (table)'],
  ['swfitstable both.fits 0', 'the primary HDU is 1'],
  ['readfits t.csv', 'not FITS'],
  ['writefits z* z.fits', 'no object matches'],
])('%s is refused', (line, message) => expect(() => sessionWithFile().pic(line)).toThrow(message));
