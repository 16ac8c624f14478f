import { existsSync } from 'node:fs';
import path from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { decodePng } from '../../../../../webview/scene/annotations/png-pixels';
import { hasProgram } from '../../../../support/outside';
import { drawn } from './fixture';

const decorated = (script) => drawn(`hs::show_histogram 1 -window w; ${script}`);
const annotationOf = (script) => decorated(script).pad().annotations[0];
const written = (name, text) => `set f [open ${name} w]; puts $f {${text}}; close $f;`;

describe('hs::draw', () => {
  it.each([
    [
      'points {1 2} -coords plot -fg red',
      { kind: 'markers', color: '#ff0000', points: [{ x: { data: 1 } }] },
    ],
    [
      'line {0 0} {1 1} -arrow backward -line 12',
      { startArrow: {}, endArrow: undefined, line: { width: 4 } },
    ],
    [
      'rectangle -bg blue {0 0} {1 1} -fg {}',
      { kind: 'polygon', fill: { color: '#0000ff' }, line: { width: 0 } },
    ],
    ['ellipse {0 0} {1 1} {-0.5 0}', { kind: 'ellipse', correlation: -0.5, points: { length: 2 } }],
    ['polygon {0 0} {1 1} {0 1}', { kind: 'polygon', fill: undefined, points: { length: 3 } }],
  ])('%s', (words, expected) => {
    expect(annotationOf(`hs::draw ${words}`)).toMatchObject(expected);
  });

  it('adds up offsets in every system', () => {
    const script =
      'hs::draw line -refpoint {1 0.5} {-5 winabs r 3 plot o} {-7 winabs L 2 plot l} {0.1 winrel l 4 winabs r}';
    expect(annotationOf(script).points).toEqual([
      { x: { pad: 1, pixels: -5 }, y: { data: 3 } },
      { x: { pad: 1, pixels: -12 }, y: { data: 3, dataStep: 2 } },
      { x: { pad: 1.1, pixels: -12 }, y: { pad: 0.5, pixels: 4 } },
    ]);
  });

  it('draws no ellipse with a correlation beyond 1', () => {
    expect(decorated('hs::draw ellipse {0 0} {1 1} {2 0}').pad().annotations ?? []).toEqual([]);
  });
});

it('writes a comment in the window that was named last', () => {
  const { figure, windows } = decorated(`hs::show_histogram 2
    hs::comment Hello {5 6} -coords winabs -anchor c -bg white -border on -justify right -font {Times 9}`);
  expect(figure(windows.byName('w')).pads[0].annotations).toMatchObject([
    {
      text: 'Hello',
      at: { x: { pixels: 5 } },
      anchor: 'center',
      color: '#000000',
      background: '#ffffff',
      border: 'ink',
      justify: 'right',
      font: { size: 9 },
    },
  ]);
});

it('undoes across cells, and clears one', () => {
  const { figure, hsx } = drawn(`hs::multiplot m add 1 0,0 add 2 1,0 show
    hs::comment a {0 0}; hs::comment b {0 0} -column 1 -immediate 0; hs::comment c {0 0}; hs::redraw -column 1`);
  const texts = () =>
    figure().pads.map(({ annotations }) => annotations.map(({ text }) => text).join(''));
  expect(texts()).toEqual(['ac', 'b']);
  hsx('hs::undo');
  expect(texts()).toEqual(['a', 'b']);
  hsx('hs::clear -column 1');
  expect(texts()).toEqual(['a', '']);
  hsx('hs::undo');
  expect(texts()).toEqual(['', '']);
});

describe('hs::latex', () => {
  it('keeps the anchor and the margins where they are seen after a turn', () => {
    expect(
      annotationOf('hs::latex {$x^2$} {0 0} -rotate left -scale 2 -ipadx {5 0}'),
    ).toMatchObject({
      latex: true,
      angle: 90,
      anchor: 'nw',
      font: { size: 28 },
      padding: { top: 14, left: 4 },
    });
  });

  it('takes the body and the definitions of a whole document', () => {
    const source = String.raw`\documentclass{article}
      \newcommand{\pt}{p_T}
      \begin{document}\thispagestyle{empty} $\pt$ \end{document}`;
    expect(annotationOf(`hs::latex {${source}} {0 0} -complete 1`).text).toBe(
      String.raw`\(\newcommand{\pt}{p_T}\)$\pt$`,
    );
  });

  it('asks a redefined hs::default_latex_packages', () => {
    const { output } = decorated(
      'proc ::hs::default_latex_packages {} {list tikz}; hs::latex x {0 0}',
    );
    expect(output.stderr).toContain('package tikz is not built in');
  });
});

describe('hs::epsf', () => {
  const eps = (body) =>
    written('a.eps', `%!PS-Adobe-3.0 EPSF-3.0\n%%BoundingBox: 100 100 120 110\n${body}`);
  afterEach(() => vi.unstubAllEnvs());

  it('shows SVG and PNG', () => {
    const svg =
      '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="10"><rect width="20" height="10"/></svg>';
    const { pad } = decorated(`${written('a.svg', svg)} tartan::export a.png
      hs::epsf a.svg {0 0} -scale 2 -ipadx {-1 0} -bordercolor red; hs::epsf a.png {0 0} -scale 0.1 -border 0`);
    expect(pad().annotations).toMatchObject([
      { size: { width: 40, height: 20 }, padding: { left: -2 }, border: '#ff0000' },
      { size: { width: 144, height: 104 }, border: undefined },
    ]);
  });

  it.skipIf(!hasProgram('gs'))('shows what lies in the bounding box of EPS', () => {
    const { png, size } = annotationOf(
      `${eps('1 0 0 setrgbcolor 100 105 10 5 rectfill')} hs::epsf a.eps {0 0}`,
    );
    const { pixels } = decodePng(png);
    expect(size).toEqual({ width: 20, height: 10 });
    expect([...pixels.subarray(0, 4), pixels.at(-1)]).toEqual([255, 0, 0, 255, 0]);
  });

  it.skipIf(!hasProgram('gs'))('lets EPS write no file', () => {
    const { hsx, folder } = decorated(eps('(tartan-was-here) (w) file'));
    expect(() => hsx('hs::epsf a.eps {0 0}')).toThrow('invalidfileaccess');
    expect(existsSync(path.join(folder, 'tartan-was-here'))).toBe(false);
  });

  it('says what to do without Ghostscript', () => {
    vi.stubEnv('GHOSTSCRIPT', 'no-such-ghostscript');
    expect(() => decorated(`${eps('')} hs::epsf a.eps {0 0}`)).toThrow('EPS needs Ghostscript');
  });
});

it.each([
  ['hs::draw polygon {0 0} {1 1}', 'at least 3 points, not 2'],
  ['hs::draw ellipse {0 0}', '2 or 3 points'],
  ['hs::draw line {0 0 0} {1 1}', 'a point as'],
  ['hs::draw line {0 0} {1 1} -origin l', 'no last point'],
  ['hs::draw points {0 0} -refpoint {0 plot r 0 plot r}', 'must count from the origin'],
  ['hs::draw line {0 0} {1 1} -colour red', '-colour'],
  ['hs::latex {$\\farc{1}{2}$} {0 0}', 'Undefined control sequence \\farc'],
  ['hs::comment x {0 0} -row 1', 'no such cell'],
  ['hs::latex x {0 0} -rotate 45', 'multiple of 90'],
  [`${written('a.svg', '<svg viewBox="0 0 9e4 9e4"/>')} hs::epsf a.svg {0 0}`, 'too large'],
  ['hs::epsf gone.eps {0 0}', 'no such file'],
  [`${written('a.txt', 'words')} hs::epsf a.txt {0 0}`, 'neither EPS, PNG nor SVG'],
  [`${written('a.eps', '%!\n%%BoundingBox: 0 0 90000 90000')} hs::epsf a.eps {0 0}`, 'too large'],
])('refuses %s', (script, message) => {
  expect(() => decorated(script)).toThrow(message);
});
