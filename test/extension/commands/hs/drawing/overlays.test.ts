import { describe, expect, it } from 'vitest';
import { drawn, values } from './fixture';

describe('hs::show_histogram', () => {
  it('takes styles, limits and a geometry', () => {
    const { figure } = drawn(
      'hs::show_histogram 1 -color {navy blue} -fill 1 -fillcolor gray50 -line 3 -errors on' +
        ' -xmin 1 -xmax {} -yscale log -geometry 500x300+1-1 -title T',
    );
    const layer = {
      color: '#000080',
      fill: { color: '#7f7f7f' },
      line: { dash: [2.5, 2.5] },
      errors: {},
    };
    expect(figure()).toMatchObject({
      size: { width: 500, height: 300 },
      pads: [{ title: 'T', x: { min: 1, max: undefined }, y: { scale: 'log' }, layers: [layer] }],
    });
  });

  it.each([
    ['', { z: { max: 5 }, layers: [{ kind: 'lego' }] }],
    ['-mode cell', { layers: [{ kind: 'glyphs' }] }],
    [
      '-mode tartan -colorscale magma',
      { color: { max: 5, map: 'magma' }, layers: [{ kind: 'cells' }] },
    ],
  ])('draws two dimensions with "%s"', (options, expected) => {
    expect(drawn(`hs::show_histogram 3 -zmax 5 ${options}`).pad()).toMatchObject(expected);
  });

  it('draws three dimensions', () => {
    const script = 'hs::show_histogram [hs::create_3d_hist 1 c C x y z v 2 2 2 0 1 0 1 0 1]';
    expect(drawn(script).layer().kind).toBe('voxels');
  });

  it('keeps a // title out of the picture', () => {
    const { pad, windows } = drawn('hs::show_histogram 1 -title //tab');
    expect([pad().title, windows.current!.title]).toEqual(['', 'tab']);
  });

  it('leaves out the statistics if asked', () => {
    const boxes = (options) => drawn(`hs::show_histogram 1 ${options}`).pad().boxes.length;
    expect([boxes(''), boxes('-statistics 0')]).toEqual([1, 0]);
  });

  it('adds margins, but takes none away', () => {
    expect(drawn('hs::show_histogram 1 -ipadx {20 -5} -ipady {0 7}').pad().margins).toEqual({
      left: 20,
      bottom: 7,
    });
  });

  it.each([
    ['-line', 18],
    ['-fill', 39],
  ])('has a look of its own for each %s', (option, count) => {
    const { hsx, layer } = drawn('');
    const looks = Array.from({ length: count }, (_, number) => {
      hsx(`hs::show_histogram 1 ${option} ${number}`);
      return JSON.stringify(layer());
    });
    expect(new Set(looks).size).toBe(count);
  });

  it.each([
    ['OVERLAY', 1, [2]],
    ['MULTIPLOT', 1, [1, 1]],
    ['INDIVIDUAL', 2, [1]],
  ])('shows a group of type %s', (type, windowCount, layerCounts) => {
    const { figure, windows } = drawn(`hs::set_1d_errors 1 {1 1} {1 1}
      hs::show_histogram [hs::create_group 1 G C ${type} {2 1} {NO_ERROR_BARS GAUSSIAN_ERROR_BARS}]`);
    expect(windows.all()).toHaveLength(windowCount);
    expect(figure().pads.map(({ layers }) => layers.length)).toEqual(layerCounts);
    expect(figure().pads.at(-1).layers.at(-1).errors.above).toEqual(values(2, 3));
  });

  it('draws errors only when asked', () => {
    expect(drawn('hs::show_histogram 1 -line 17').layer()).toMatchObject({
      marker: { shape: 'circle' },
      errors: undefined,
    });
  });
});

describe('hs::overlay', () => {
  it('builds up over calls, and restyles what is added again', () => {
    const { pad, result } = drawn(`hs::overlay a add {1 2} -color red -xmin 1 -ymax 5
      hs::overlay b add 1 -color blue
      hs::overlay a show getids -xmin {} add b`);
    expect(result).toBe('1 2');
    expect(pad()).toMatchObject({
      legend: true,
      x: { min: undefined, label: 'mass' },
      y: { max: 5 },
      layers: [{ color: '#0000ff' }, { color: '#ff0000' }],
    });
  });

  it.each([
    ['ts -y q', { x: values(0, 1, 2), y: values(30, 10, 20), line: {} }],
    [
      'xy -x p -y q -line 0 -marker 7',
      { x: values(3, 1, 2), line: undefined, marker: { filled: true } },
    ],
    [
      'xyse -x p -y q -ey+ p -ey- {}',
      { x: values(1, 2, 3), yErrors: { above: values(1, 2, 3), below: values(0, 0, 0) } },
    ],
    ['scat2 -x p*2 -y q -lang C -filter {p > 1}', { x: values(6, 4), line: undefined }],
    [
      'xy -x {$p*2} -y {expr {$q+1}} -lang tcl -filter {$p > 1}',
      { x: values(6, 4), y: values(31, 21) },
    ],
    ['h1 -x q -nbins 2', { kind: 'histogram', values: values(2, 1) }],
    ['tartan -x p -y q -nxbins 2 -nybins 2', { kind: 'cells', values: values(2, 0, 0, 1) }],
    ['tse -y q -ey p', { yErrors: { above: values(3, 1, 2), below: values(3, 1, 2) } }],
    [
      'xye -x p -y q -ex q -ex+ p',
      { xErrors: { above: values(3, 1, 2), below: values(30, 10, 20) } },
    ],
    ['xys -x p -y q', { y: values(10, 20, 30) }],
    ['scat3 -x p -y p -z q', { kind: 'points-3d', z: values(30, 10, 20) }],
    ['cscat2 -x p -y p -z q', { kind: 'points', colorValues: values(30, 10, 20) }],
    ['h1a -x p -binlimit 2', { kind: 'histogram', edges: { length: 3 } }],
    ['h2 -x p -y q -nxbins 2 -nybins 2', { kind: 'lego', cells: { values: values(2, 0, 0, 1) } }],
    ['h2a -x p -y q -binlimit 2', { kind: 'lego', cells: { xLow: { length: 2 } } }],
    ['cell -x p -y q -nxbins 2 -nybins 2', { kind: 'glyphs' }],
  ])('plots an ntuple as %s', (plot, expected) => {
    expect(drawn(`hs::overlay o show add 4 ${plot}`).layer()).toMatchObject(expected);
  });

  it('follows an ntuple, unless it shows a snapshot', () => {
    const { store, pad } = drawn('hs::overlay o show add 4 ts -y p add 4 ts -y q -snapshot 1');
    store.byId(4).object.appendRow([0, 0]);
    expect(pad().layers.map(({ x }) => x.length)).toEqual([4, 3]);
  });

  it('gives a snapshot an id when asked, until the overlay is cleared', () => {
    const { hsx, result } = drawn('hs::overlay o add 4 ts -y p*2 -lang C getids');
    expect(hsx(`hs::data_to_list [hs::ntuple_contents ${result}]`)).toBe('6.0 2.0 4.0');
    expect(hsx(`hs::overlay o clear; hs::type ${result}`)).toBe('HS_NONE');
  });

  it.each([
    ['plain', { color: 'ink', line: {} }],
    ['color1', { color: undefined }],
    ['rainbow', { color: undefined, fill: {} }],
    ['quilt', { color: 'ink', fill: { hatch: { angles: [135] } } }],
    ['histo', { color: 'ink', line: { dash: [4.5, 3] } }],
    ['histocolor', { color: undefined, line: { dash: [4.5, 3] } }],
  ])('has the style %s', (style, second) => {
    expect(drawn(`hs::overlay o show -style ${style} add {1 2} -color red`).layer(1)).toMatchObject(
      second,
    );
  });

  it('deletes what it owns once no overlay holds it', () => {
    const { store, hsx } = drawn(
      'hs::overlay a add 1 -owner 1; hs::overlay b add 1; hs::overlay a clear',
    );
    expect(store.byId(1)).toBeDefined();
    hsx('hs::overlay b clear');
    expect(store.byId(1)).toBeUndefined();
  });

  it('is left as it was by a call that fails', () => {
    const script = 'hs::overlay o add 1; catch {hs::overlay o add 2 add 99}; hs::overlay o getids';
    expect(drawn(script).result).toBe('1');
  });
});

describe('hs::multiplot', () => {
  it('puts histograms, ntuples and overlays into cells', () => {
    const { figure, result } = drawn(`hs::overlay o add {1 2} -xlabel M
      hs::multiplot m add o 0,1 -yscale log add 4 2,0 xy -x p -y q -xmin 2 -color red -title Page show
      list [hs::overlay [hs::multiplot m getcell 0,1] getids] [hs::multiplot m getcell 0,0]`);
    expect(result).toBe('{1 2} {}');
    expect(figure()).toMatchObject({
      title: 'Page',
      columns: 3,
      rows: 2,
      pads: [
        { column: 0, row: 1, x: { label: 'M' }, y: { scale: 'log' } },
        { column: 2, row: 0, x: { min: 2 }, layers: [{ color: '#ff0000' }] },
      ],
    });
  });
});

it.each([
  ['hs::show_histogram 4', 'not a histogram'],
  ['hs::show_histogram 1 -yscale cubic', 'linear, log'],
  ['hs::show_histogram 1 -xmin 2 -xmax 1', 'must be less'],
  ['hs::show_histogram 1 -geometry big', 'a geometry'],
  ['hs::show_histogram 1 -ipadx 3', 'two integers'],
  ['hs::overlay 17 add 1', 'cannot name an overlay'],
  ['hs::overlay o shwo', 'did you mean "show"'],
  ['hs::overlay o show', 'is empty'],
  ['hs::overlay o add 1 -colour red', 'did you mean "-color"'],
  ['hs::overlay o add {1 3}', 'cannot share'],
  ['hs::overlay o add 4', 'plot type'],
  ['hs::overlay o add 4 xy -x p', 'needs the option -y'],
  ['hs::overlay o add 4 xy -x p -y zz', 'no column "zz"'],
  ['hs::overlay o add 4 xy -x p -y q -ey q', 'has no option -ey'],
  ['hs::overlay o add 4 ts -y q -filter 1', 'needs -lang'],
  ['hs::multiplot m add 1 left', 'column,row'],
  ['hs::overlay o add 4 ts -y q -line 15', 'for histograms'],
  ['hs::overlay o add 1 getids getconfig', 'in one call'],
  ['hs::show_histogram 3 -colorscale magam', 'did you mean "magma"'],
])('refuses %s', (script, message) => {
  expect(() => drawn(script)).toThrow(message);
});
