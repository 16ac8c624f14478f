import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { COLOR_SPACES } from '../../../../../extension/commands/hs/drawing/appearance/color-spaces';
import { color } from '../../../../../extension/commands/hs/drawing/appearance/colors';
import { TextWord } from '../../../../../language/word';
import { drawn } from './fixture';

const X11_TABLE = '/usr/share/X11/rgb.txt';
const colorOf = (name) => color('').read([new TextWord(name)], undefined);

describe('colours', () => {
  it.each([
    ['SteelBlue3', '#4f94cd'],
    ['hot pink 2', '#ee6aa7'],
    ['green2', '#00ee00'],
    ['#ffff00000000', '#ff0000'],
    ['rgb:f/80/0000', '#ff8000'],
    ['RGBi:0.5/0/1', '#bc00ff'],
    ['HSV:120/1/0.5', '#008000'],
    ['hls:240/0.5/1', '#0000ff'],
    ['CIEXYZ:0.4124/0.2126/0.0193', '#ff0000'],
    ['CIExyY:0.15/0.06/0.0722', '#0000ff'],
    ['CIELab:53.24/80.09/67.2', '#ff0000'],
    ['CIELuv:87.735/-83.078/107.399', '#00ff00'],
    ['TekHVC:0/100/0', '#ffffff'],
  ])('%s is %s', (name, expected) => expect(colorOf(name)).toBe(expected));

  it.each(Object.keys(COLOR_SPACES))('come back from %s', (name) => {
    const space = COLOR_SPACES[name];
    for (const channels of [
      [0.2, 0.7, 0.4],
      [0, 0, 0],
      [0.02, 0.01, 0.03],
    ]) {
      expect(space.toRgb(space.fromRgb(channels))).toEqual(
        channels.map((each) => expect.closeTo(each, 5)),
      );
    }
  });

  it.skipIf(!existsSync(X11_TABLE))('agree with the table of X11', () => {
    const rows = [
      ...readFileSync(X11_TABLE, 'utf8').matchAll(/^ *(\d+)\s+(\d+)\s+(\d+)\s+(?!Debian)(\S.*)$/gm),
    ];
    const wrong = rows.filter(([, red, green, blue, name]) => {
      const expected = `#${Buffer.from([red, green, blue].map(Number)).toString('hex')}`;
      return colorOf(name).replace('ink', '#000000') !== expected;
    });
    expect(rows.length).toBeGreaterThan(600);
    expect(wrong.map((row) => row[4])).toEqual([]);
  });
});

it.each([
  ['Times 18 {bold italic}', { family: 'serif', size: 18, bold: true, italic: true }],
  ['{Courier New} -12 bold', { family: 'mono', size: 12, bold: true, italic: false }],
  ['-family Arial -size 9 -slant italic', { family: 'sans', size: 9, bold: false, italic: true }],
  [
    '-adobe-helvetica-bold-o-normal--14-140-75-75-p-82-iso8859-1',
    { size: 14, bold: true, italic: true },
  ],
  ['-*-times-medium-r-*-*-*-120-*-*-*-*-*-*', { family: 'serif', size: 12, bold: false }],
  ['-*-symbol-*-180-*', { family: 'symbol', size: 18 }],
  ['9x15bold', { family: 'mono', size: 15, bold: true }],
])('reads the font %s', (font, expected) => {
  expect(drawn(`hs::show_histogram 1 -font {${font}}`).pad().axes.font).toMatchObject(expected);
});

describe('colour scales', () => {
  const show = 'hs::show_histogram 3 -mode tartan -colorscale $s';
  const general = 'set s [hs::create_general_color_scale black {red blue} white]';

  it('run straight through their space', () => {
    const script = `set s [hs::create_linear_color_scale HSV 4 black red HSV:360/1/1 white]; ${show}`;
    expect(drawn(script).pad().color).toMatchObject({
      colors: ['#ff0000', '#00ff00', '#0000ff', '#ff0000'],
      under: '#000000',
      over: '#ffffff',
    });
  });

  it.each([
    ['', '#ff0000'],
    ['hs::use_color_scale $s', '#00ffff'],
  ])('are replaced on screen only once in use: "%s"', (use, shown) => {
    const { pad, hsx } = drawn(`${general}; ${use}; ${show}
      hs::replace_color_scale $s [hs::create_general_color_scale red {cyan gold} red]`);
    expect(pad().color.colors[0]).toBe(shown);
    hsx(show);
    expect(pad().color.colors[0]).toBe('#00ffff');
  });

  it('leave their colours to plots when deleted', () => {
    const { pad, hsx } = drawn(`${general}; ${show}; hs::delete_color_scale $s`);
    expect(pad().color.colors).toHaveLength(2);
    expect(() => hsx('hs::delete_color_scale $s')).toThrow('no colour scale has the tag');
  });
});

it.each([
  ['hs::create_general_color_scale red blue red', '2 to 2000 colours'],
  ['hs::create_linear_color_scale CMYK 5 red red red red', 'one of RGB'],
  ['hs::show_histogram 1 -color HSV:1/2', 'three numbers'],
  ['hs::show_histogram 1 -font {Times big}', 'a font such as'],
  ['hs::show_histogram 1 -font {Times 12 bolt}', 'did you mean "bold"'],
])('refuses %s', (script, message) => {
  expect(() => drawn(script)).toThrow(message);
});
