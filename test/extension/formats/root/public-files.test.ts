import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { cellAt, chunksOf } from '../../../../extension/objects/column';
import { hasShared, sharedPath } from '../../../support/outside';
import { expectDamageIsReported, open, temporaryFile } from '../on-disk';

const pathOf = (name: string) => sharedPath('data', 'root', name);
const EXPECTED = hasShared ? JSON.parse(fs.readFileSync(pathOf('expected.json'), 'utf8')) : {};
const RUNS = Number(process.env.TARTAN_DAMAGE_RUNS ?? 12);
const sum = (values) => values.reduce((total, value) => total + value, 0);

function expectOrder(values, want) {
  const orderedSum = sum(values.map((value, index) => Number(value) * ((index % 97) + 1)));
  expect(Math.abs(orderedSum - want.ordered_sum)).toBeLessThanOrEqual(1e-10 * want.abs_sum);
}

function expectTable(table, want) {
  const column = (name) => table.column(name.replaceAll('/', '.'));
  for (const [name, figures] of Object.entries(want.columns)) {
    expectOrder(
      [...chunksOf(column(name))].flatMap(({ values }) => [...values]),
      figures,
    );
  }
  for (const [name, { first, last }] of Object.entries(want.other_columns)) {
    expect(column(name).info.type).toBe('string');
    if (first) {
      expect([0, want.rows - 1].map((row) => cellAt(column(name), row))).toEqual([first, last]);
    }
  }
}

function expectBins(binned, want) {
  const values = [...(binned.contents ?? binned.means)];
  expectOrder(values, want);
  expect(sum(values.map((_, bin) => binned.errorAt(bin)))).toBeCloseTo(want.error_sum, 5);
  expect(
    binned.axes.map(({ bins, low, high, spacing }) => [bins, low, high, spacing === 'variable']),
  ).toEqual(want.axes.map(Object.values));
  if (binned.kind === 'profile') return;
  expect(binned.entries).toBe(want.entries);
  expect(sum(values) + sum(binned.outside)).toBeCloseTo(want.sum_with_flow, 6);
}

function patched(name: string, from: string, to: string) {
  const file = temporaryFile(name);
  fs.writeFileSync(file, fs.readFileSync(pathOf(name), 'latin1').replaceAll(from, to), 'latin1');
  return file;
}

describe.skipIf(!hasShared)('public ROOT files', () => {
  test.each(Object.keys(EXPECTED))('%s', (file) => {
    const { entries, notices } = open(pathOf(file));
    expect([entries.length, notices]).toEqual([EXPECTED[file].length, []]);
    for (const want of EXPECTED[file]) {
      const { object } = entries.find(
        ({ folder, name }) => (folder ? `${folder}/${name}` : name) === want.path,
      );
      (want.kind === 'table' ? expectTable : expectBins)(object, want);
    }
  });

  test('members of a split object keep their types', () => {
    const { object } = open(pathOf('uproot-nesteddirs.root')).entries.at(-1);
    expect(cellAt(object.column('evt.StlVecStr'), 2)).toEqual(['vec-002', 'vec-002']);
    expect(cellAt(object.column('evt.SliceU64'), 3)).toEqual([3n, 3n, 3n]);
  });

  test('a class whose name is code is skipped with a notice', () => {
    const { entries, notices } = open(
      patched('uproot-hepdata-example.root', 'TProfile', '};x=1;({'),
    );
    expect(entries.map(({ name }) => name)).toEqual(['hpx', 'hpxpy', 'ntuple']);
    expect(notices).toEqual([expect.stringContaining('hprof (};x=1;({)')]);
    expect(globalThis.x).toBeUndefined();
  });

  test('of two keys of one name, the higher cycle is read', () => {
    const file = patched('gauss-h1.root', '\x03h1f', '\x03h1d');
    const bytes = fs.readFileSync(file);
    bytes.writeInt16BE(2, bytes.lastIndexOf('\x04TH1F\x03h1d') - 10);
    fs.writeFileSync(file, bytes);
    const { entries, object } = open(file);
    expect(entries).toHaveLength(3);
    expect(Math.min(...object.contents)).toBe(Math.fround(6.6));
  });

  test.each(Object.keys(EXPECTED).filter((name) => !/hepdata|HZZ/.test(name)))(
    'damage to %s',
    (file) => expectDamageIsReported(pathOf(file), RUNS),
  );
});
