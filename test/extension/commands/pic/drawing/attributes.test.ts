import { describe, expect, it } from 'vitest';
import { ATTRIBUTES } from '../../../../../extension/commands/pic/drawing/attribute-tables';
import { graphicAttributes } from '../../../../../extension/commands/pic/drawing/attributes';
import { DataArray } from '../../../../../extension/objects/data-array';
import { imageOf, plotSession, tableOf } from '../../../displays/figures';

const VALUES = Object.fromEntries(
  `samew=h wname=w legend=A color=tan bgcolor=tan wbgcol=tan line=dash marker=star arrow=basic
  statposoff=-0.1,0 hatch=30 font=times autofontsize=0.03 xlimits=1,2 ylimits=1,2 zlimits=1,2
  xylimits=0,1,0,1 axescenter=1,1 defdrrect=0.2,0.8,0.2,0.8 nbticks=3,3 tickslen=0.1,0.1
  xyzlimits=0,1,0,1,0,1 view=5,5 lut=sqrt autolut=hisrng,0.5 hscale=2 hoffset=2 h2disp=hbk h2scale=log
  h2dyn=1,2 h2frac=0.2,0.5 packfrac=0.3 zoom=9 imagecenter=1,1 plane=1 arra_xlim=5,6 ncont=2 lev=3
  lstep=2,1,1 proj=tan skycenter=0,0 nbins=2 mesh=1,1`
    .split(/\s+/)
    .map((word) => [word.replace(/=.*/, '='), word]),
);

/** Plots that end in the attribute, some after words that it may undo. */
const PLOTS = [
  "disp h '%'",
  "disp h 'stat err fill hbinerr hscale=2 %'",
  "disp cube 'cdreal %'",
  "disp strip 'zoomx20 %'",
  "disp tall '%'",
  "contour cube 'laboff bspline ncont=1 %'",
  "disp h 'hbinent nsta noerr %'",
  "plot3dw t a b a b 1 'sizescale %'",
  "plot2d t a b 1 'cpts %'",
  "plot2d t a b 1 'proj=car %'",
  "n/plot t.a ! ! ! '%'",
  "bargraph words - - '%'",
  "bargraph words - - 'horizontalbars barvaluelabel %'",
  "disp cube 'h2disp=var %'",
  "textdrawer words '%'",
  "textdrawer words 'frame %'",
  "disp h\naddline 0 0 1 1 '%'",
  "disp h\ndisp h 'same %'",
  "disp h\ndisp h 'notit %'",
  "disp line '%'",
  "disp h 'err %'",
  "plot3dw t a b a b 1 'logx logy logz colorscale %'",
  "contour cube 'ncont=1 %'",
  "disp star '%'",
  'fit h pol0 quiet %',
];

/** A function from a script to its figures, which gives nothing if the script is refused. */
function outcomeFinder() {
  const { pic, windows, figure } = plotSession({
    t: tableOf({ a: [3, 1, 2, 2], b: [1, 2, 4, 3] }),
    cube: new DataArray(
      'complex128',
      [2, 4, 4],
      new Float64Array(64).map((_, index) => (index * index) % 11),
    ),
    strip: imageOf(2000, 2, (x) => x),
    tall: imageOf(2, 2000, (_, y) => y),
    star: imageOf(6, 6, (x, y) => (x + y === 0 ? 900 : x + y / 6)),
    line: imageOf(3, 1, (x) => x),
  });
  pic('newh1d h 0 4 4\nprojh1d h t a b 1 nodisp\nset words ( 1 2 )');

  const outcomes = new Map();

  return (script) => {
    if (outcomes.has(script)) return outcomes.get(script);
    windows.closeAll();
    try {
      pic(`newwin 1 1 90 90\n${script}`);
      outcomes.set(script, JSON.stringify(windows.all().map((window) => figure(window))));
    } catch {
      outcomes.set(script, undefined);
    }
    return outcomes.get(script);
  };
}

describe('graphic attributes', () => {
  it('each change the figure of some plot', () => {
    const outcomeOf = outcomeFinder();
    const words = ATTRIBUTES.map(({ names: [name] }) => VALUES[name] ?? name);
    const changes = (word, plot) =>
      ![undefined, outcomeOf(plot.replace('%', ' '))].includes(outcomeOf(plot.replace('%', word)));
    const idle = words.filter((word) => !PLOTS.some((plot) => changes(word, plot)));
    // What it names shows only through samew=.
    expect(idle).toEqual(['wname=w']);
  }, 60_000);

  it('have no spelling twice', () => {
    const names = ATTRIBUTES.flatMap((attribute) => attribute.names);
    expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
  });

  it('tell an editor what is wrong with a word', () => {
    expect(['logy', 'tan', 'lgoy', 'font=arial'].map(graphicAttributes.faultOf)).toEqual([
      undefined,
      undefined,
      'unknown graphic attribute "lgoy"; did you mean "logy"?',
      expect.stringContaining('font=arial: '),
    ]);
  });
});
