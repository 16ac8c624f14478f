import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { Axis } from '../../../../extension/objects/axis';
import { Histogram } from '../../../../extension/objects/histogram';
import { plotSession, tableOf } from '../../../displays/figures';

/** Items 1 and 2 are 1-D histograms, 3 is 2-D, and 4 is an ntuple. */
function drawn(script) {
  const axis = Axis.regular(2, 0, 2, 'mass');
  const test = plotSession({
    one: new Histogram([axis]),
    two: new Histogram([axis]),
    plane: new Histogram([axis, axis]),
    t: tableOf({ p: [3, 1, 2], q: [30, 10, 20] }),
  });
  return { ...test, result: test.hsx(script) };
}

const values = (...numbers) => Float64Array.from(numbers);

describe('hs::show_histogram', () => {
  it('takes styles, limits and a geometry', () => {
    const { figure } = drawn(
      'hs::show_histogram 1 -color {navy blue} -fill 1 -fillcolor gray50 -line 3 -errors on' +
        ' -xmin 1 -xmax {} -yscale log -geometry 500x300+1-1 -title T',
    );
    const layer = {
      color: '#000080',
      fill: { color: '#7f7f7f' },
      line: { dash: 'dashed' },
      errors: {},
    };
    expect(figure()).toMatchObject({
      size: { width: 500, height: 300 },
      pads: [{ title: 'T', x: { min: 1, max: undefined }, y: { scale: 'log' }, layers: [layer] }],
    });
  });

  it('draws lego as a tartan, with a notice, and keeps a // title out of the picture', () => {
    const { pad, output, windows } = drawn('hs::show_histogram 3 -mode lego -zmax 5 -title //tab');
    expect(pad()).toMatchObject({ title: '', color: { max: 5 }, layers: [{ kind: 'cells' }] });
    expect(windows.current!.title).toBe('tab');
    expect(output.stderr).toContain('lego');
  });

  it('draws errors only when asked', () => {
    expect(drawn('hs::show_histogram 1 -line 17').layer()).toMatchObject({
      marker: { shape: 'circle' },
      errors: undefined,
    });
  });

  it('names windows for export and closing', () => {
    const { folder, windows, output } = drawn(`hs::show_histogram 1 -window left -title First
      hs::show_histogram 2 -window right
      tartan::export a.svg -window left
      hs::close_window left; hs::close_window gone 1; hs::close_window rihgt`);
    expect(readFileSync(path.join(folder, 'a.svg'), 'utf8')).toContain('First');
    expect(windows.names()).toEqual(['right']);
    expect(output.stderr).toBe('warning: no window is named "rihgt"; did you mean "right"?\n');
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
  ])('plots an ntuple as %s', (plot, expected) => {
    expect(drawn(`hs::overlay o show add 4 ${plot}`).layer()).toMatchObject(expected);
  });

  it('follows an ntuple, unless it shows a snapshot', () => {
    const { store, pad } = drawn('hs::overlay o show add 4 ts -y p add 4 ts -y q -snapshot 1');
    store.byId(4).object.appendRow([0, 0]);
    expect(pad().layers.map(({ x }) => x.length)).toEqual([4, 3]);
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
  ['tartan::export a.svg -window w', 'no window is named'],
])('refuses %s', (script, message) => {
  expect(() => drawn(script)).toThrow(message);
});
