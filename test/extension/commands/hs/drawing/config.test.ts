import { describe, expect, it } from 'vitest';
import { drawn, values } from './fixture';

/** Keys are written after their heading, each behind a bar. */
const textOf = (...blocks) => blocks.join('\n').replaceAll(' | ', '\n ');
function loaded(...blocks) {
  const test = drawn('');
  test.session.tcl.call(['hs::load_config_string', textOf(...blocks)]);
  return test;
}

const ONE = 'Histogram | Category home | Title one';
const TABLE = 'NTupleItem | Category home | Title t';

describe('getconfig', () => {
  const scale = '[hs::create_linear_color_scale HLS 5 black blue red white]';
  it.each([
    'overlay o add 1 -errors 1 -line 9 -color black -fill rFine30deg -fillcolor red add 2 -line 15',
    'overlay o add {1 2} -style quilt -legend off -xlabel { } -ylabel {$\\mu$} -title "a\\nb" -yscale log',
    'overlay o add 1 -font {Times 13 italic} -ipadx {3 4} -ipady {5 0} -geometry 300x200 -xmin 0.5 -ymax 1e3',
    'overlay o add 1 -title {} -statistics off',
    'overlay o add {1 2} -statistics on',
    'overlay o add 3 -zmin 1 -zscale log',
    'overlay o add 3 -mode cell',
    `overlay o add 3 -mode tartan -colorscale ${scale}`,
    'overlay o add 4 tse -y p -ey- q add 4 xye -x p -y q -ex p -marker 8 -markersize 0 add 4 xyse -x q -y p',
    'overlay o add 4 ts -y p add 4 xy -x p -y q add 4 xys -x p -y q add 4 scat2 -x p -y q -style histo',
    'overlay o add 4 h1 -x p -nbins 3 -fill 1 add 4 h1a -x q -binlimit 1',
    'overlay o add 4 xy -x {p * 2} -y q -lang C -filter {p > 1} add 4 ts -y p -snapshot 1',
    ...['h2', 'cell', 'tartan'].map(
      (type) => `overlay o add 4 ${type} -x p -y q -nxbins 3 -nybins 2`,
    ),
    'overlay o add 4 h2a -x p -y q -binlimit 1',
    'overlay o add 4 scat3 -x p -y q -z p',
    'overlay o add 4 cscat2 -x p -y q -z p -colorscale magma',
    'overlay [hs::expr_plot {expr {$x * $x}} x 0 1 -show 0]',
    'overlay o add [hs::create_1d_hist 7 u A/B x y 3 0 1] add [hs::create_1d_hist 0 one home x y 3 0 1]',
    'overlay o add [hs::create_group 1 G C OVERLAY 1 GAUSSIAN_ERROR_BARS]',
    'multiplot m add {1 2} 0,0 -xlabel M add 3 2,1 -mode tartan -title Page -legend 0 -font {Courier 8}',
    'multiplot m add 1 0,1',
  ])('loads back to the figure of %s', (words) => {
    const { figure, hsx, windows } = drawn(`set text [hs::${words} show getconfig]`);
    const [shown, title] = [figure(), windows.current!.title];
    hsx('hs::close_all_windows; hs::load_config_string $text');
    expect(figure()).toEqual(shown);
    expect(windows.current!.title).toBe(title);
  });
});

describe('a configuration', () => {
  it('ignores case, comments and blank lines, and joins continued lines', () => {
    const { pad } = loaded(
      '# note',
      '',
      'HISTOGRAM',
      '\tcategory   home  ',
      '  title o\\',
      'ne',
      ' logy',
      ' WindowTitle a\\nb\\\\n',
    );
    expect(pad()).toMatchObject({ title: 'a\nb\\n', y: { scale: 'log' } });
  });

  it.each(['hs::load_config_file', 'hs::histo_with_config 0'])('is read by %s', (command) => {
    const { pad } = drawn(
      `set f [open c w]; puts $f {${textOf(`${ONE} | LabelBinEdges`)}}; close $f; ${command} c`,
    );
    expect(pad().x.tickValues).toEqual([0, 1, 2]);
  });

  it('fills a grid, with overlays in its cells', () => {
    const { figure } = loaded(
      'MultiPlotWindow | WindowID 5 | Rows 2 | Columns 3 | HideTitles',
      `${ONE} | InMultiPlot 5 | Row 2 | Column 3 | OverlayID 1`,
      `${ONE} | InOverlay 1 | GaussianErrors`,
    );
    const layers = [{ errors: undefined }, { errors: { above: values(2, 3) } }];
    expect(figure()).toMatchObject({
      columns: 3,
      rows: 2,
      pads: [{ column: 2, row: 1, title: '', layers }],
    });
  });

  it.each([
    [
      'TimeSeriesPlot | V1 p | V2 q | LineColor2 red',
      [{ y: values(3, 1, 2) }, { color: '#ff0000' }],
    ],
    ['XYPlot | V1 p | V2 q | V3 q | V4 p', [{ x: values(3, 1, 2) }, { x: values(30, 10, 20) }]],
    [
      'SortedXYWithErrors | V1 p | V2 q | V5 p | V7 q',
      [{ yErrors: undefined }, { yErrors: { below: values(10, 20, 30) } }],
    ],
    [
      'XYScatterPlot | V1 p | V2 q | S1 q | Slider>Threshold1 10 | Slider<Threshold1 30',
      [{ x: values(2) }],
    ],
    ['XYZScatterPlot | V1 p | V2 q | V3 q | DarkenPoints', [{ fading: true }]],
  ])('plots %s', (keys, layers) => {
    expect(loaded(`${TABLE} | PlotType ${keys}`).pad().layers).toMatchObject(layers);
  });

  it('turns a view', () => {
    const { pad } = loaded(
      '2DHistogram | Category home | Title plane | Fi 10 | Psi 50 | HideBackplanes',
    );
    expect(pad()).toMatchObject({ view: { azimuth: 10, elevation: 50 }, axes: { walls: false } });
  });

  it.each([
    ['-p^2 + 1/2', -8.5],
    ['2**3^2 / half', 1024],
    ['int(q/7) * abs(-2) + (p > 2 && !0)/(1 + (q == 30))', 8.5],
    ['log(e) + pi*deg', 181],
  ])('computes %s', (expression, first) => {
    const { layer } = loaded(
      `NTupleExtension | Category home | Title t | Name1 half | Expr1 .5 | Name2 r | Expr2 ${expression}`,
      `${TABLE} | PlotType TimeSeriesPlot | V1 r`,
    );
    expect(layer().y[0]).toBeCloseTo(first, 10);
  });

  it('refuses columns that double without end', () => {
    const steps = Array.from(
      { length: 60 },
      (_, n) => `Name${n + 2} c${n + 1} | Expr${n + 2} c${n} + c${n}`,
    );
    const block = ['NTupleExtension | Category home | Title t | Name1 c0 | Expr1 p', ...steps];
    expect(() => loaded(block.join(' | '))).toThrow('is too long');
  });

  it('defines a linear colour scale', () => {
    const { pad } = loaded(
      'ColorScale | ColorScaleName s | LinearColorScale | NumberOfColors 3 | ColorSpace HSV | StartColor red | EndColor blue',
      'ColorCellPlot | Category home | Title plane | ColorScaleName s | ZMaxLimit 2',
    );
    expect(pad().color).toMatchObject({ colors: ['#ff0000', '#00ff00', '#0000ff'], max: 2 });
  });

  it('acts on windows', () => {
    const action = 'WindowAction | WindowName w | Point1 1 plot O 0.5 winrel O | Action';
    const { pad, hsx, windows } = loaded(
      `${ONE} | WindowName w`,
      `${action} Comment first one | Alignment NC | Foreground red`,
      `${action} Comment second`,
      `${action} Draw | Category line | Point2 5 winabs L 5 winabs L | ArrowMode 3`,
      `${action} Latex $x$`,
      `${action} Delete | Category Comment`,
      `${action} Clear | Category Latex`,
      `${action} Save w.ps`,
    );
    expect(pad().annotations).toMatchObject([
      { text: 'first one', anchor: 'n', color: '#ff0000' },
      { kind: 'line', startArrow: {}, endArrow: {} },
    ]);
    expect(hsx('file exists w.ps')).toBe('1');
    hsx(`hs::load_config_string {${textOf(`${action} Close`, `${action} Exists | NoComplain 1`)}}`);
    expect(windows.all()).toEqual([]);
  });

  it('shows nothing if a key is unknown', () => {
    const { hsx, windows } = drawn('');
    expect(() => hsx(`hs::load_config_string {${textOf(ONE, `${ONE} | LogW`)}}`)).toThrow(
      'line 7: unknown key "LogW"',
    );
    expect(windows.all()).toEqual([]);
  });

  it.each([
    ['Histogramm', 'did you mean "Histogram"'],
    [' UID 1', 'no heading is above it'],
    ['Histogram | UID 9', 'line 1: Histogram: the category "" has no item with the uid 9'],
    [`${ONE} | XMinLimit low`, 'XMinLimit: expected a finite number'],
    [`${ONE} | InMultiPlot 1`, 'no MultiPlotWindow above'],
    [`${ONE} | InOverlay 1`, 'no plot above'],
    [`${TABLE} | PlotType XYPlot | V1 p`, 'the key V2 is missing'],
    ['NTupleExtension | Category home | Title t | Name1 r | Expr1 (p + 1', 'a missing ")"'],
    ['WindowAction | WindowName w | Action Exists', 'no window is named "w"'],
    ['HistoCommand | Action closeall', 'unknown action'],
  ])('refuses %s', (block, message) => {
    expect(() => loaded(block)).toThrow(message);
  });
});
