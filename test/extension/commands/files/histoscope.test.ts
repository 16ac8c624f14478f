import fs from 'node:fs';
import { expect, test } from 'vitest';
import { testSession } from '../../../support/session';

function withSavedItems() {
  const session = testSession();
  session.hsx(`
    foreach {uid title category} {1 Mass A 2 Width A 2 mass A/B 1 Noise C} {
      lappend ids [hs::create_1d_hist $uid $title $category x y 2 0 2]
      hs::fill_1d_hist [lindex $ids end] 0.5 $uid
    }
    hs::save_file all.hs
    proc titles {top} { lmap id [hs::list_items "" $top/... 1] { hs::title $id } }`);
  return session;
}

test.each([
  ['hs::save_file_items part.hs A {}', '{1 A Mass HS_1D_HISTOGRAM} {2 A Width HS_1D_HISTOGRAM}'],
  ['hs::save_file_items part.hs A 2', '{2 A Width HS_1D_HISTOGRAM}'],
  ['hs::save_file_byids part.hs [lindex $ids end]', '{1 C Noise HS_1D_HISTOGRAM}'],
])('%s', (script, listing) => {
  expect(withSavedItems().hsx(`${script}; hs::dir part.hs`)).toBe(listing);
});

test.each([
  ['hs::read_file all.hs New', 'Mass Width mass Noise'],
  ['hs::read_file_items all.hs New A 2', 'Width mass'],
  ['hs::read_items_bytitle all.hs New M*', 'Mass'],
  ['hs::read_items_bytitle -nocase all.hs New M* */b', 'mass'],
])('%s', (script, titles) => {
  expect(withSavedItems().hsx(`${script}; titles New`)).toBe(titles);
});

test('an item whose uid is taken is left out with a warning', () => {
  const { hsx, output } = withSavedItems();
  expect(hsx('hs::delete [lindex $ids 0]; hs::read_file all.hs')).toBe('1');
  expect(output.stderr).toContain('"Width" is not read: uid 2 is taken in category "A"');
});

test('a fault gives -1 and its cause, and nothing to save leaves no file', () => {
  const { hsx, output, folder } = testSession();
  expect(hsx('list [hs::read_file absent.hs] [hs::save_file none.hs]')).toBe('-1 0');
  expect([output.stderr, fs.readdirSync(folder)]).toEqual([
    expect.stringContaining('absent.hs: no such file'),
    [],
  ]);
});

test('sum_file adds a file to a tree and keeps nothing else', () => {
  const { hsx, store } = withSavedItems();
  hsx('hs::read_file all.hs Sum; hs::sum_file all.hs Sum Sum; hs::sum_file all.hs Sum Sum');
  expect(hsx('hs::1d_hist_bin_value [hs::id 2 Sum/A/B] 0')).toBe('6.0');
  expect([store.items().length, store.hasFolder('/tmp/sum_file')]).toEqual([8, false]);
});

test('items and rows survive packing', () => {
  const { hsx, numbers } = testSession();
  hsx('set n [hs::create_ntuple 1 Rows A {x y}]; hs::fill_ntuple $n {1 2 3 4.5}');
  hsx(
    'set m [hs::unpack_item Far [hs::pack_item $n]]; hs::unpack_ntuple_row $m [hs::pack_ntuple_row $n 1]',
  );
  expect(hsx('hs::category $m')).toBe('Far/A');
  expect(numbers('hs::data_to_list [hs::ntuple_contents $m]')).toEqual([1, 2, 3, 4.5, 3, 4.5]);
  expect(() => hsx('hs::unpack_item {} nonsense')).toThrow(
    'the packed item, byte 4: a record has the unknown tag',
  );
});
