/** Scripts with the commands and attributes that the examples of piapp's manuals combine. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { testSession } from '../../../../support/session';
import { UNMONITORED } from '../../../../../extension/compute/monitor';

const DATA = `
newmtx relief 60 80 500*sin(x/9)*cos(y/11) nodisp
newvec ticks 200 x nodisp
newh1d spread -3 3 20
projh1d spread ticks GauRand() 1 1 nodisp
newh2d pairs -3 3 8 -3 3 8
projh2d pairs ticks GauRand() GauRand() 1 1 nodisp
newvec power 9 1/(x+1) nodisp
cl2map power glow 8
`;

const SCRIPTS = {
  'a tour of the kinds': [
    `zone 2 2
    disp spread orange
    disp pairs
    func cos(x)*x 0.5 9. 150 gold
    surf relief colbr32
    contour relief 'colrj32 normalline ncont=5'
    n/plot relief.val%r%c ! ! win
    nt3d ticks n val n c c c - - 'same fcirclemarker7 red'`,
    [[['contour'], ['cells'], ['points'], ['surface']], [['points-3d', 'points-3d']]],
  ],
  'a zoomed image with an inset': [
    `disp relief 'zoom/3 imagecenter=30,30 lut=lin,-300,400 colbr128 win'
    disp spread 'white line=solid,2 font=helvetica,bold,12 inset=0.2,0.7,0.5,0.9'`,
    [[['cells'], ['histogram']]],
  ],
  'two vectors under styled axes': [
    `setaxesatt 'font=times,bold,14 minorticks tickslen=0.03,0.01 fixedfontsize'
    disp power 'green line=solid,3 notitle'
    settitle Spectra ' ' 'font=times,bolditalic,20'
    disp ticks 'brown marker=box,5 same'`,
    [[['points', 'points']]],
  ],
  'lying bars': [
    `set rivers ( Loire Rhone Seine )
    set lengths ( 1006 814 777 )
    bargraph lengths rivers - 'red horizontalbars nofill packfrac=0.5 font=helvetica,bold,12'
    setaxelabels 'length, in km and not in $' ' ' 'font=times,bold,14'`,
    [[['bars']]],
  ],
  'a surface with a grey mesh': [
    `setaxesatt font=time,bold,12
    surf relief 'colbr128 line=solid,1 grey'`,
    [[['surface']]],
  ],
  'errors over points': [
    `nt2d ticks n val - - - - font=helvetica,bold,12
    plot2de ticks n val*2 val*0.1 val*0.2 1 'same marker=box,5 blue font=helvetica,bold,12 '`,
    [[['points', 'points']]],
  ],
  'a sky map and histograms of its pixels': [
    `newwin 1 1 240 120
    disp glow 'lut=lin,-1,1 midas_bluered'
    newwin 1 2
    n/plot glow.val val<9 ! ! 'font=helvetica,bold,12 notit'
    n/plot glow.val val<9&&(fabs(teta-M_PI/2)<0.3) ! ! 'red notit'
    settitle Equator ' ' 'font=helvetica,bold,12 red'`,
    [[['cells', 'graticule']], [['histogram'], ['histogram']]],
  ],
  'a catalogue over a grid and over a map': [
    `newwin 1 2 200 240
    mollgrid 3 9 'axesnone black font=helvetica,roman,10 notit'
    plot2d ticks longlat2mollX(n*1.5,n/3) longlat2mollY(n/3) n<150 'same blue marker=circle,3'
    disp glow 'lut=lin,-1,1 grey128'
    plot2d ticks longlat2mollX(n,-n/3) longlat2mollY(-n/3) n<150 'same nsta blue marker=circle,3'`,
    [
      [
        ['graticule', 'points'],
        ['cells', 'points', 'graticule'],
      ],
    ],
  ],
};

describe('whole scripts', () => {
  it.each(Object.entries(SCRIPTS))('%s', (_name, [script, kinds]) => {
    const { pic, session, output, folder } = testSession();
    pic(
      `${DATA}pssetfilename all.ps\n${script}\nexport last.svg\nw2eps last.eps\nw2ps\npsclosefile`,
    );
    const drawn = session.windows
      .all()
      .map((window) => window.figure(UNMONITORED, 'export').pads)
      .map((pads) => pads.map(({ layers }) => layers.map(({ kind }) => kind)));
    expect(drawn).toEqual(kinds);
    expect(output.stderr).not.toContain('warning');
    expect(readFileSync(path.join(folder, 'last.svg'), 'utf8')).not.toContain('NaN');
    for (const name of ['last.eps', 'all.ps']) {
      expect(readFileSync(path.join(folder, name), 'latin1')).toMatch(/^%!PS[^]*%%EOF\s*$/);
    }
  });
});
