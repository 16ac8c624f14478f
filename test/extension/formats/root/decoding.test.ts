import fs from 'node:fs';
import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { bundlePath } from '../../../../extension/compute/bundles';
import { MemorySource } from '../../../../extension/formats/byte-source';
import { tableOfGraph } from '../../../../extension/formats/root/graphs';
import { histogramOf, profileOf } from '../../../../extension/formats/root/histograms';
import { branchColumns } from '../../../../extension/formats/root/tree/columns';
import { planTree } from '../../../../extension/formats/root/tree/plan';
import { tupleColumns } from '../../../../extension/formats/root/tuple/columns';
import { decodePage } from '../../../../extension/formats/root/tuple/pages';
import { planTuple } from '../../../../extension/formats/root/tuple/plan';
import { inflateRecord } from '../../../../extension/formats/root/unzip';
import { Table } from '../../../../extension/objects/table';
import { cellsOf } from '../in-memory';

const hex = (text: string) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const leaf = (_typename, fName, more = {}) => ({
  _typename,
  fName,
  fTitle: '',
  fLen: 1,
  fLeafCount: null,
  ...more,
});

/** A branch whose entries, given in hexadecimal, lie in a basket inside the tree. */
function branch(fName, entries, leaves, more = {}) {
  const parts = entries.map(hex);
  const bytes = Uint8Array.from(Buffer.concat(parts));
  const fEntryOffset = Int32Array.from(
    parts,
    (_, row) => 70 + Buffer.concat(parts.slice(0, row)).length,
  );
  const basket = {
    fNevBuf: parts.length,
    fKeylen: 70,
    fEntryOffset,
    fBufferRef: { arr: new DataView(bytes.buffer) },
  };
  return {
    _typename: 'TBranch',
    fName,
    fWriteBasket: 0,
    fBasketEntry: [0],
    fBasketSeek: [],
    fBasketBytes: new Int32Array(0),
    fBaskets: { arr: [basket] },
    fBranches: { arr: [] },
    fLeaves: { arr: leaves },
    ...more,
  };
}

const element = (name, entries, more) =>
  branch(name, entries, [], { _typename: 'TBranchElement', fType: 0, fID: -1, ...more });

function readTree(...branches) {
  const plan = planTree(
    { fEntries: 2, fBranches: { arr: branches } },
    { findStreamerInfo: () => null },
  );
  const columns = plan.branches.flatMap((each) =>
    branchColumns(new MemorySource('a.root', hex('')), each),
  );
  return { cells: cellsOf(new Table(columns)), skipped: plan.skipped };
}

test('a leaf list with two counted arrays and an exact 64-bit integer', () => {
  const count = leaf('TLeafB', 'n');
  const leaves = [
    count,
    leaf('TLeafS', 'x', { fLeafCount: count }),
    leaf('TLeafB', 'y', { fLeafCount: count }),
    leaf('TLeafL', 'id', { fIsUnsigned: true }),
  ];
  expect(
    readTree(branch('hit', ['02 0001 fffe 05 06 ffffffffffffffff', '00 0020000000000001'], leaves))
      .cells,
  ).toEqual({
    'hit.n': [2, 0],
    'hit.x': [[1, -2], []],
    'hit.y': [[5, 6], []],
    'hit.id': [2n ** 64n - 1n, 2n ** 53n + 1n],
  });
});

test('vectors, split collections and packed reals; nested vectors are skipped', () => {
  const members = {
    arr: [element('pt', ['3fc00000 40000000', ''], { fType: 41, fID: 0, fStreamerType: 5 })],
  };
  const { cells, skipped } = readTree(
    element('v', ['4000000a 0009 00000001 00000007', '40000006 0009 00000000'], {
      fClassName: 'vector<int>',
    }),
    element('vv', ['', ''], { fClassName: 'vector<vector<int> >' }),
    element('jets', ['00000002', '00000000'], { fType: 4, fBranches: members }),
    branch('half', ['7f 0800', '80 2000'], [leaf('TLeafF16', 'half')]),
    branch(
      'angle',
      ['00000080', '00000000'],
      [leaf('TLeafD32', 'angle', { fTitle: 'd[0,2*pi,8]' })],
    ),
  );
  expect(cells).toEqual({
    v: [[7], []],
    jets: [2, 0],
    'jets.pt': [[1.5, 2], []],
    half: [1.5, -2],
    angle: [Math.PI, 0],
  });
  expect(skipped).toEqual(['vv']);
});

test('an entry of the wrong size names the file and the branch', () => {
  expect(() => readTree(branch('x', ['00000001', '0001'], [leaf('TLeafI', 'x')]))).toThrow(
    'a.root, branch x, basket 0: an entry of 2 bytes',
  );
});

test('a record of several blocks is joined, and a false size is refused', () => {
  const block = (text) => {
    const payload = deflateSync(text);
    return Buffer.concat([
      Buffer.from([90, 76, 8, payload.length, 0, 0, text.length, 0, 0]),
      payload,
    ]);
  };
  const record = Buffer.concat([block('abc'), block('de')]);
  expect(String(inflateRecord(record, 5))).toBe('abcde');
  expect(() => inflateRecord(record, 2 ** 31)).toThrow('do not hold');
});

test.each([
  ['bits', 0x00, 1, '05', [1, 0, 1]],
  ['split 16-bit integers', 0x11, 16, '03ff 00ff', [-2, -32768]],
  ['split 64-bit integers', 0x15, 64, '02 00 00 00 00 00 40 00', [2n ** 53n + 1n]],
  ['split indices', 0x1a, 32, '0203 0000 0000 0000', [2, 5]],
  ['half floats', 0x0b, 16, '003e 00c0', [1.5, -2]],
  ['truncated floats', 0x1c, 12, 'fc 03 c0', [1.5, -2]],
  ['quantized floats', 0x1d, 2, '2c', [1, 7, 5]],
])('RNTuple pages of %s', (_what, coltype, bitsOnStorage, page, values) => {
  expect([
    ...decodePage(hex(page), values.length, { coltype, bitsOnStorage, minValue: 1, maxValue: 7 }),
  ]).toEqual(values);
});

test('an RNTuple collection of records, over two clusters', () => {
  const field = (fieldName, parentFieldId, structRole) => ({
    fieldName,
    parentFieldId,
    structRole,
    arraySize: null,
  });
  const pages = (numElements, offset, size) => ({
    isSuppressed: false,
    pages: [{ numElements, locator: { offset, size } }],
  });
  const descriptor = {
    fieldDescriptors: [
      field('muons', 0, 1),
      field('_0', 0, 2),
      field('charge', 1, 0),
      field('n', 3, 0),
    ],
    columnDescriptors: [
      { coltype: 0x0f, bitsOnStorage: 64, fieldId: 0 },
      { coltype: 0x03, bitsOnStorage: 8, fieldId: 2 },
    ],
    aliasColumns: [{ physicalColumnId: 0, fieldId: 3 }],
  };
  const cluster = { rows: 2, columns: [pages(2n, 0n, 16), pages(3n, 16n, 3)] };
  const source = new MemorySource('a.root', hex('0100000000000000 0300000000000000 01 ff 01'));
  expect(
    cellsOf(new Table(tupleColumns(source, planTuple(descriptor, [cluster, cluster])))),
  ).toEqual({
    'muons.charge': [[1], [-1, 1], [1], [-1, 1]],
    n: [1, 2, 1, 2],
  });
});

const axis = (fNbins, more = {}) => ({
  fNbins,
  fXmin: 0,
  fXmax: 1,
  fXbins: [],
  fTitle: '',
  ...more,
});

test('a TH3 keeps its bins, overflows, squared weights and labels', () => {
  const fArray = Array.from({ length: 36 }, (_, cell) => cell);
  const fXaxis = axis(2, {
    fXbins: [0, 1, 5],
    fLabels: { arr: [{ fUniqueID: 2, fString: 'passed' }] },
  });
  const root = {
    fXaxis,
    fYaxis: axis(1),
    fZaxis: axis(1),
    fArray,
    fSumw2: fArray.map((value) => 2 * value),
    fEntries: 9,
  };
  const { contents, squaredWeights, outside, header, axes } = histogramOf(root, 3);
  expect([[...contents], [...squaredWeights], [...axes[0].edges]]).toEqual([
    [17, 18],
    [34, 36],
    [0, 1, 5],
  ]);
  expect([outside[1], outside[12], outside[13], outside[14], outside[26]]).toEqual([
    1 + 2,
    16,
    0,
    19,
    35,
  ]);
  expect(header).toEqual([{ key: 'XLABEL2', value: 'passed' }]);
});

test('a TProfile2D of the values 1 and 3', () => {
  const middle = (value) => [0, 0, 0, 0, value, 0, 0, 0, 0];
  const root = {
    fXaxis: axis(1),
    fYaxis: axis(1),
    fZaxis: axis(1),
    fArray: middle(4),
    fSumw2: middle(10),
    fBinEntries: middle(2),
    fErrorMode: 0,
  };
  const profile = profileOf(root, 2);
  expect([profile.means[0], profile.spreadAt(0), profile.errorAt(0)]).toEqual([
    2,
    1,
    Math.SQRT2 / 2,
  ]);
});

test('a graph becomes a table of the members that it has', () => {
  const table = tableOfGraph({ fNpoints: 1, fX: [1], fY: [2], fEYlow: [0.5], fEYhigh: [0.25] });
  expect(cellsOf(table)).toEqual({ x: [1], y: [2], ey_low: [0.5], ey_high: [0.25] });
});

test('the only code that JSROOT could make in the worker is that of its unused expressions', () => {
  const bundle = fs.readFileSync(bundlePath('root.worker.js'), 'utf8');
  expect(bundle.match(/\b(new Function|eval)\(.{0,5}/g)).toEqual(['new Function("arg"']);
});
