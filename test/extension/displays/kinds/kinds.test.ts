import { describe, expect, it } from 'vitest';
import { singlePad } from '../../../../extension/displays/description';
import { DataArray } from '../../../../extension/objects/data-array';
import { imageOf, plotSession, tableOf } from '../figures';

const doubles = (...values) => Float64Array.from(values);
const total = (values) => values.reduce((sum, value) => sum + value, 0);
const RANKS = Array.from({ length: 400 }, (_, index) => index);

function drawn(script) {
  const test = plotSession({
    t: tableOf({ a: [3, 4, 1, 2], b: [10, 20, 30, 40], c: [1, 1, 2, 2] }),
    many: tableOf({
      u: RANKS.map((rank) => (rank / 400) ** 3),
      v: RANKS.map((rank) => (rank * 0.618) % 1),
    }),
    m: imageOf(3, 2, (x, y) => x + 10 * y),
    wide: imageOf(400, 400, (x) => x),
    cube: new DataArray('uint8', [3, 1, 2], Uint8Array.of(255, 0, 0, 100, 7, 9)),
  });
  test.pic(script);
  return test;
}

const HISTOGRAM = 'newh1d h 1 3 2\nprojh1d h t c a 1 nodisp\n';

describe('the layer of each kind', () => {
  it.each([
    [
      'surf m',
      {
        kind: 'surface',
        x: doubles(0, 1, 2),
        y: doubles(0, 1),
        values: doubles(0, 1, 2, 10, 11, 12),
      },
    ],
    ['disp m exchxy', { kind: 'cells', values: doubles(0, 10, 1, 11, 2, 12) }],
    ['disp m h2disp=var', { kind: 'glyphs', glyph: 'box' }],
    [
      "disp m 'h2disp=pts,0.2 h2frac=0.1,'",
      { glyph: 'cloud', cloudDensity: 0.2, strengths: [0.1, 1] },
    ],
    ['disp cube plane=2', { values: doubles(7, 9) }],
    [
      'disp cube lut=rgb',
      { kind: 'rgb', pixels: Uint8ClampedArray.of(255, 0, 7, 255, 0, 100, 9, 255) },
    ],
    [
      "disp cube 'lut=rgb rgb216cm'",
      { pixels: Uint8ClampedArray.of(255, 0, 0, 255, 0, 102, 0, 255) },
    ],
    [
      `${HISTOGRAM}disp h 'hscale=2 hoffset=1 err'`,
      { values: doubles(15, 7), errors: { above: doubles(10, 2 * Math.sqrt(5)) } },
    ],
    [`${HISTOGRAM}disp h hbinerr`, { values: doubles(5, Math.sqrt(5)) }],
    [`${HISTOGRAM}disp h hbinent`, { values: doubles(49 / 25, 9 / 5) }],
    ['plot2d t c b 1 prof', { kind: 'histogram', values: doubles(NaN, 15, 35, NaN) }],
    ["plot3d t c c b 1 'prof nbins=2,1'", { kind: 'cells', values: doubles(15, 35) }],
    [
      "plot2dw t c c b 1 'nbins=2,1 h2disp=lego'",
      { kind: 'lego', cells: { values: doubles(30, 70) } },
    ],
    ['plot3d t c c c 1 nbins=1,1,2', { kind: 'voxels', values: doubles(2, 2) }],
    ['plot2dc t a b c', { colorValues: doubles(1, 1, 2, 2), sizeValues: undefined }],
    [
      'plot2dw t a b c 1 sizescale=3',
      { colorValues: undefined, sizeValues: doubles(1, 1, 2, 2), sizeSteps: 3 },
    ],
    [
      'nt2d t a b - - c b magma',
      { colorValues: doubles(1, 1, 2, 2), labels: ['10', '20', '30', '40'] },
    ],
    [
      'nt3d t a b c - - a',
      { kind: 'points-3d', z: doubles(1, 1, 2, 2), zErrors: { above: doubles(3, 4, 1, 2) } },
    ],
    [
      'n/plot t.c%b%a a>3 ! red',
      { x: doubles(4), y: doubles(20), z: doubles(1), color: '#ff0000' },
    ],
    ['plot2d t a b 1 strip=3', { x: doubles(2, 3, 4), y: doubles(40, 10, 20), line: {} }],
    ['plot2d t -b a 1 sorted', { y: doubles(2, 1, 4, 3) }],
    [
      'plot3d t a b c a>3 mesh=0.5,c',
      { kind: 'rectangles', xLow: doubles(3.5), yHigh: doubles(21), values: doubles(1) },
    ],
    ['func x*x 0 2 3', { x: doubles(0, 1, 2), y: doubles(0, 1, 4), line: {} }],
    ['func x 1 100 3 logx', { x: { 1: expect.closeTo(10) } }],
    [
      'func2d x-y 0 1 2 0 2 2',
      { kind: 'surface', y: doubles(0, 2), values: doubles(0, 1, -2, -1) },
    ],
    [
      "echo2file f.c 'double f(double x) { return 2 * x; }'\nfuncff f.c f 0 1 2",
      { y: doubles(0, 2) },
    ],
    [
      'set n ( 2 5 )\nset e ( p q )\nbargraph n - e nofill',
      { kind: 'bars', values: doubles(2, 5), labels: ['p', 'q'], line: {} },
    ],
  ])('%j', (script, expected) => {
    expect(drawn(script).layer()).toMatchObject(expected);
  });

  it('stacks each histogram on all before it', () => {
    const { layer } = drawn(
      `${HISTOGRAM}disp h stacked\ndisp h 'same stacked'\ndisp h 'same stacked'`,
    );
    expect([0, 1, 2].map((index) => layer(index).base)).toEqual([
      undefined,
      doubles(7, 3),
      doubles(14, 6),
    ]);
  });

  it('splits adaptive bins until none is too full, and loses no entry', () => {
    const { edges, values } = drawn('n/plot many.u ! ! ! adaptive=50').layer();
    const counts = values.map((density, bin) => density * (edges[bin + 1] - edges[bin]));
    expect([total(counts), Math.max(...counts) < 50.001]).toEqual([expect.closeTo(400), true]);

    const cells = drawn('plot2d many u v 1 adaptive=50').layer();
    const inCells = cells.values.map(
      (density, at) =>
        density * (cells.xHigh[at] - cells.xLow[at]) * (cells.yHigh[at] - cells.yLow[at]),
    );
    expect([total(inCells), Math.max(...inCells) < 50.001]).toEqual([expect.closeTo(400), true]);
  });

  it('gives equal-entry bins equal entries', () => {
    const { edges, values } = drawn("n/plot many.u ! ! ! 'equalentries nbins=8'").layer();
    const counts = [...values].map((density, bin) => density * (edges[bin + 1] - edges[bin]));
    expect(counts).toEqual(Array(8).fill(expect.closeTo(50)));
  });

  it.each(['adaptive', 'equalentries'])('%s takes equal values, and none', (form) => {
    const [equal, none] = ['1', '0'].map((cut) =>
      drawn(`n/plot many.5 ${cut} ! ! ${form}`).layer(),
    );
    expect(equal.values[0] * (equal.edges[1] - equal.edges[0])).toBeCloseTo(400);
    expect([...none.values]).toEqual([0]);
  });

  it('finds the contour of a plane from scattered points', () => {
    const [{ lines }] = drawn('ntcont many u v u+2*v lev=1').layer().levels;
    const points = lines.flatMap((line) => [...line]);
    expect(points.length).toBeGreaterThan(100);
    for (let at = 0; at < points.length; at += 2) {
      expect(points[at] + 2 * points[at + 1]).toBeCloseTo(1, 9);
    }
  });

  it('zooms around a pixel, but not beyond the image', () => {
    const { x, y } = drawn("newwin 1 1 500 500\ndisp wide 'zoomx4 imagecenter=200,0'").pad();
    expect([x.min, x.max, y.min, y.max]).toEqual([150, 250, -0.5, 99.5]);
  });

  it('shows the mean weight of very many coloured points', () => {
    const { kind, values } = drawn('plot2dc wide c r 7').layer();
    expect([kind, ...new Set(values.filter(Number.isFinite))]).toEqual(['cells', 7]);
  });

  it('counts the texts of a column, the commonest first', () => {
    const { pad } = drawn(
      'echo2file k.csv kind,n\necho2file k.csv ant,1\necho2file k.csv bee,2\necho2file k.csv bee,3\necho2file k.csv cat,4\nopen k.csv k\nn/plot k.kind n<4',
    );
    expect(pad()).toMatchObject({
      x: { categories: ['bee', 'ant'] },
      layers: [{ values: doubles(2, 1) }],
    });
  });

  it('shows text in a pad of its own', () => {
    expect(drawn("set s ( 'a b' c )\ntextdrawer s").pad()).toMatchObject({
      layers: [],
      axes: { frame: 'none' },
      annotations: [{ text: 'a b\nc' }],
    });
  });

  it('turns a raster the right way up', () => {
    const { windows, layer } = plotSession();
    const pixels = Uint8Array.of(1, 1, 1, 255, 2, 2, 2, 255);
    windows.open(singlePad([{ kind: 'raster', name: '', style: {}, width: 1, height: 2, pixels }]));
    expect([...layer().pixels]).toEqual([2, 2, 2, 255, 1, 1, 1, 255]);
  });

  it('keeps the angle to which a 3-D pad is turned, until the zoom is reset', () => {
    const { windows, pad } = drawn('surf m view=10,20');
    windows.current.apply({ kind: 'turn', pad: 0, view: { azimuth: 50, elevation: 5 } });
    expect(pad().view.azimuth).toBe(50);
    windows.current.apply({ kind: 'reset-zoom', pad: 0 });
    expect(pad().view.azimuth).toBe(10);
  });
});

it.each([
  ['sqrt', 'lin', 'linear', undefined],
  ['sqrt', 'log', 'log', undefined],
  ['log', 'sqrt', 'linear', 'sqrt'],
])('after lut=%s, lut=%s alone holds', (first, second, scale, stretch) => {
  expect(drawn(`disp m 'lut=${first} lut=${second}'`).pad().color).toMatchObject({
    scale,
    stretch,
  });
});

it('says when points in space are thinned', () => {
  const boxes = (count) => drawn(`newvec v ${count} x nodisp\nplot3d v n n n`).pad().boxes;
  expect(boxes(20_001)).toMatchObject([{ rows: [['Points shown', '20000 of 20001']] }]);
  expect(boxes(20_000)).toEqual([]);
});

it('names the tab of a grid after its pads', () => {
  expect(drawn('zone 2 1\ndisp m\ndisp wide').windows.current.title).toBe('m, wide');
});

it('keeps the current window of a run when an item is clicked', () => {
  const { windows, pic, show } = drawn('');
  windows.beginRun('script.pic');
  pic('disp m');
  show('wide');
  expect(windows.current.title).toBe('m');
});

it('takes logz on a flat plot for its colours', () => {
  expect(drawn('disp m logz').pad().color.scale).toBe('log');
});
