import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { Axis } from '../../../../../extension/objects/axis';
import { DataArray } from '../../../../../extension/objects/data-array';
import { Histogram } from '../../../../../extension/objects/histogram';
import { Profile } from '../../../../../extension/objects/profile';
import { plotSession, tableOf } from '../../../displays/figures';

function drawn(script) {
  const axis = Axis.regular(2, 0, 2, 'mass');
  const [h, h2, p] = [new Histogram([axis]), new Histogram([axis, axis]), new Profile([axis])];
  h.fill([0.5], 4);
  h2.fill([1.5, 0.5]);
  p.fill([0.5], 7);
  const t = tableOf({ a: [1, 2, 3, 4], b: [10, 20, 30, 40] });
  const test = plotSession({
    h,
    h2,
    p,
    t,
    v: new DataArray('float64', [2], Float64Array.of(5, 6)),
  });
  test.pic(script);
  return test;
}

describe('graphic attributes', () => {
  it.each([
    ['h', 'red line=dashed,2', { color: '#ff0000', line: { dash: 'dashed', width: 2 } }],
    ['h', 'blue black thickdottedline', { color: 'ink', line: { dash: 'dotted', width: 3 } }],
    [
      'h',
      'fboxmarker7',
      {
        marker: { shape: 'square', size: 7 },
        line: undefined,
        errors: { above: Float64Array.of(4, 0) },
      },
    ],
    ['h', 'marker=circle,5 noerr', { marker: { filled: false }, errors: undefined }],
    ['h', 'fill nofill green3', { fill: undefined, color: '#00cd00' }],
    ['p', '', { values: Float64Array.of(7, NaN) }],
    ['h2', 'h2disp=img', { kind: 'cells', values: Float64Array.of(0, 1, 0, 0) }],
    ['v', 'arra_xlim=10,20', { x: Float64Array.of(10, 15), y: Float64Array.of(5, 6), line: {} }],
  ])("disp %s '%s' styles the layer", (name, attributes, expected) => {
    const { layer, output } = drawn(`disp ${name} '${attributes} next'`);
    expect(layer()).toMatchObject(expected);
    expect(output.stderr).toBe('');
  });

  it.each([
    ['h', 'logy grid notit nsta', { y: { scale: 'log' }, grid: true, title: undefined, boxes: [] }],
    [
      'h',
      'xylimits=0,1,2,3 revax',
      { x: { min: 0, max: 1, reversed: true }, y: { min: 2, max: 3 } },
    ],
    [
      'h2',
      'h2scale=log h2dyn=,9 grey32 revcmap',
      { color: { scale: 'log', max: 9, map: 'grey32_r' } },
    ],
  ])("disp %s '%s' sets the pad", (name, attributes, expected) => {
    expect(drawn(`disp ${name} '${attributes}'`).pad()).toMatchObject(expected);
  });

  it('warns once of an unknown one', () => {
    const { output } = drawn("disp h 'lgoy font=times,bold,9'\ndisp h lgoy");
    expect(output.stderr.trim().split('\n')).toEqual([
      'warning: unknown graphic attribute "lgoy"; did you mean "logy"?',
    ]);
  });

  it.each([
    ['xylimits=1,2', 'xylimits=1,2: expected a finite number'],
    ['h2dyn=5,1', 'must be less than'],
    ['marker=cirlce,5', 'did you mean "circle"'],
    ['color=bleu', 'did you mean "blue"'],
    ['ncont=1e9', 'at most 200'],
  ])('refuses %s', (attribute, message) => {
    expect(() => drawn(`disp h ${attribute}`)).toThrow(message);
  });
});

describe('windows', () => {
  it('fills zones in turn, and then the first again', () => {
    const { figure } = drawn(
      'newwin 2 1 800 300\ndisp h\ndisp v\ndisp p\ndisp h same\nsettitle A B',
    );
    expect(figure()).toMatchObject({
      size: { width: 800, height: 300 },
      pads: [
        {
          column: 0,
          title: 'A',
          caption: 'B',
          legend: true,
          layers: [{ name: 'p' }, { name: 'h' }],
        },
        { column: 1, title: 'v' },
      ],
    });
  });

  it('returns to the zones after a window of its own', () => {
    const { windows, figure } = drawn('zone 1 2\ndisp h\ndisp v win\ndisp p same\ndisp h2');
    const counts = windows
      .all()
      .map((each) => figure(each).pads.map(({ layers }) => layers.length));
    expect(counts).toEqual([[1, 1], [2]]);
  });

  it('applies setaxesatt to later plots, and labels to the last', () => {
    const { pad } = drawn("zone 2\ndisp h\nsetaxesatt logy\ndisp h\nsetaxelabels 'm [GeV]' N");
    expect(pad(0)).toMatchObject({ x: { label: 'mass' }, y: { scale: 'linear' } });
    expect(pad(1)).toMatchObject({ x: { label: 'm [GeV]' }, y: { scale: 'log', label: 'N' } });
  });

  it('finds a plot by its name, in any window', () => {
    const { windows, figure } = drawn(
      'zone 2\ndisp h\ndisp v wname=right\ndisp p win\ndisp p samew=h\ndisp v samew=right\ndisp v same',
    );
    expect(figure(windows.all()[0]).pads.map(({ layers }) => layers.length)).toEqual([2, 3]);
  });

  it('puts an inset on the last plot, and removes it with that plot', () => {
    const { figure, pic } = drawn(
      'disp h2\ndisp h inset=0.1,0.5,0.2,0.6\nsettitle small\ncontour h2 same',
    );
    expect(figure().pads).toMatchObject([
      { inset: undefined, layers: [{ kind: 'cells' }, { kind: 'contour' }] },
      { inset: { left: 0.1, right: 0.5, bottom: 0.2, top: 0.6 }, title: 'small' },
    ]);
    pic('disp v');
    expect(figure().pads).toHaveLength(1);
  });

  it('collects stack plots in one window, whose tab names them', () => {
    const { windows, figure } = drawn('disp h stack\ndisp h2\ndisp v stack\ndisp p stack');
    expect(windows.all()).toHaveLength(2);
    expect(figure()).toMatchObject({ columns: 2, rows: 2 });
    expect(windows.current.title).toBe('h, v, p');
  });

  it('gives fonts and colours to the axes, the title or the text, by the command', () => {
    const { pad } = drawn(
      "setdefafsz 0.04\nsetaxesatt 'blue font=time,bold'\ndisp h\nsettitle T ' ' 'red hugefont'\n" +
        "disp h 'same notit'\naddtext 1 2 note 'courierfont frame'\naddarrow 0 0 1 2 arrow=basic,5",
    );
    expect(pad()).toMatchObject({
      title: 'T',
      axes: { color: '#0000ff', font: { family: 'serif', bold: true }, fontShare: 0.04 },
      titleStyle: { color: '#ff0000', font: { size: 22 } },
      annotations: [
        {
          text: 'note',
          at: { x: { data: 1 }, y: { data: 2 } },
          font: { family: 'mono' },
          border: 'ink',
        },
        { kind: 'line', endArrow: { shape: 'open', size: 10 } },
      ],
    });
  });

  it('exports the current window', () => {
    const { folder } = drawn("disp h\nsettitle 'Z peak'\nexport z.svg");
    expect(readFileSync(path.join(folder, 'z.svg'), 'utf8')).toContain('Z peak');
  });

  it.each([
    ['export a.svg', 'no plot to export'],
    ['newwin\nexport a.svg', 'nothing has been drawn'],
    ['settitle A', 'no plot to change'],
    ['contour h', 'is not an image'],
    ['plot2d t a bb', 'bb'],
    ['n/plot t', 'object.x'],
    ['n/plot t.a%b%a%b', 'object.z%y%x'],
    ['disp h\ndisp v samew=hh', 'did you mean "h"'],
    ['disp h\nsurf h2 same', 'cannot share their axes'],
    ['surf h2\naddtext 1 1 top', 'no place in a 3-D plot'],
    ['n/plot t.a ! ! ! prof', 'two or three quantities, not 1'],
    ['ntcont t a b a', 'not on one line'],
    ['func x 2 1', 'must be less than'],
    ['funcff lost.c f 0 1', 'cannot read'],
    ['bargraph nothing', 'no variable "nothing"'],
    ['set a ( 1 2 )\nset b ( x )\nbargraph a b', '"b" has 1'],
    ['imag h2 lut=rgb', 'three planes'],
    ['disp h inset=0,2,0,1', 'from 0 to 1'],
  ])('refuses %j', (script, message) => {
    expect(() => drawn(script)).toThrow(message);
  });
});

describe('plots of tables', () => {
  it.each([
    ['plot2d t a b/10 a>2', [3, 4], [3, 4]],
    ['n/plot t.b%a ! 1:4:2 red', [2, 4], [20, 40]],
    ['n/plot /home/t.((int)a%2)%a*0.5 a<3', [0.5, 1], [1, 0]],
    ['vecplot v v', [5, 6], [5, 6]],
  ])('%s', (script, x, y) => {
    expect(drawn(script).layer()).toMatchObject({
      x: Float64Array.from(x),
      y: Float64Array.from(y),
    });
  });

  it('draws errors', () => {
    expect(drawn('nt2d t a b - a - - cpts').layer()).toMatchObject({
      xErrors: undefined,
      yErrors: { below: Float64Array.of(1, 2, 3, 4) },
      line: {},
    });
    expect([...drawn('plot2de t a b 0.5 a a==2').layer().xErrors.above]).toEqual([0.5]);
  });

  it('keeps one histogram in /autoc, and every one on screen', () => {
    const { store, pad } = drawn(
      'n/plot t.a a>2 b\nn/plot t.a ! ! 0:1 same\nn/plot t.a a>3 ! ! same',
    );
    expect(pad().layers.map(({ values }) => [...values])).toEqual([
      [0, 30, 40, 0],
      [0, 1, 0],
      [0, 1, 0],
    ]);
    expect([store.itemsIn('/autoc').length, store.itemsIn('/old').length]).toEqual([1, 0]);
  });
});

it('marks the points of a function as samples, which the read-out rounds', () => {
  const layer = drawn('func sin(x) 0 1').layer();
  expect(layer).toMatchObject({ kind: 'points', isSampled: true });
});
