/** The colour names of X11, which both originals used. */
import { colorsNamed } from 'culori/fn';
import { UserError } from '../../language/errors';
import { didYouMean } from '../../language/suggest';
import type { Color } from '../../webview/figure/layers';

type Channels = readonly number[];

/** CSS took its names from X11, but changed a few and left others out. `siennared` is piapp's. */
const NAMED: ReadonlyMap<string, number> = new Map(
  Object.entries({
    ...colorsNamed,
    gray: 0xbebebe,
    grey: 0xbebebe,
    green: 0x00ff00,
    maroon: 0xb03060,
    purple: 0xa020f0,
    lightgoldenrod: 0xeedd82,
    lightslateblue: 0x8470ff,
    navyblue: 0x000080,
    violetred: 0xd02090,
    siennared: 0xa0522d,
  }),
);

/** The first shade of a colour where it is not the colour itself, and the three that follow no rule. */
const SHADES: ReadonlyMap<string, number> = new Map(
  Object.entries({
    antiquewhite1: 0xffefdb,
    brown1: 0xff4040,
    burlywood1: 0xffd39b,
    cadetblue1: 0x98f5ff,
    chocolate1: 0xff7f24,
    coral1: 0xff7256,
    darkgoldenrod1: 0xffb90f,
    darkolivegreen1: 0xcaff70,
    darkorange1: 0xff7f00,
    darkorchid1: 0xbf3eff,
    darkseagreen1: 0xc1ffc1,
    darkslategray1: 0x97ffff,
    firebrick1: 0xff3030,
    goldenrod1: 0xffc125,
    hotpink1: 0xff6eb4,
    indianred1: 0xff6a6a,
    khaki1: 0xfff68f,
    lightblue1: 0xbfefff,
    lightgoldenrod1: 0xffec8b,
    lightpink1: 0xffaeb9,
    lightskyblue1: 0xb0e2ff,
    lightsteelblue1: 0xcae1ff,
    maroon1: 0xff34b3,
    mediumorchid1: 0xe066ff,
    mediumpurple1: 0xab82ff,
    olivedrab1: 0xc0ff3e,
    orchid1: 0xff83fa,
    palegreen1: 0x9aff9a,
    paleturquoise1: 0xbbffff,
    palevioletred1: 0xff82ab,
    pink1: 0xffb5c5,
    plum1: 0xffbbff,
    purple1: 0x9b30ff,
    rosybrown1: 0xffc1c1,
    royalblue1: 0x4876ff,
    salmon1: 0xff8c69,
    seagreen1: 0x54ff9f,
    sienna1: 0xff8247,
    skyblue1: 0x87ceff,
    slateblue1: 0x836fff,
    slategray1: 0xc6e2ff,
    steelblue1: 0x63b8ff,
    tan1: 0xffa54f,
    thistle1: 0xffe1ff,
    turquoise1: 0x00f5ff,
    violetred1: 0xff3e96,
    wheat1: 0xffe7ba,
    hotpink2: 0xee6aa7,
    hotpink3: 0xcd6090,
    hotpink4: 0x8b3a62,
  }),
);

/** The brightness of the shades 1 to 4, in 31sts of the first. */
const BRIGHTNESS = [31, 29, 25, 17];

function namedChannels(name: string): Channels | undefined {
  const packed = NAMED.get(name) ?? SHADES.get(name);
  return packed === undefined ? undefined : [packed >> 16, (packed >> 8) & 255, packed & 255];
}

/** `#rgb`, with one to four digits for each channel. */
function hexadecimalChannels(digits: string): Channels {
  const width = digits.length / 3;
  const channel = (index: number): number =>
    parseInt(digits.slice(index * width, (index + 1) * width), 16);
  return [0, 1, 2].map((index) => (channel(index) * 255) / (16 ** width - 1));
}

function channelsOf(name: string): Channels | undefined {
  if (/^#([\da-f]{3}){1,4}$/.test(name)) return hexadecimalChannels(name.slice(1));
  const percent = /^gr[ae]y(100|\d\d?)$/.exec(name)?.[1];
  if (percent !== undefined) return [0, 1, 2].map(() => Number(percent) * 2.55);
  const [, base, shade] = /^(\D+)([1-4])$/.exec(name) ?? [];
  if (shade === undefined || SHADES.has(name)) return namedChannels(name);
  const first = namedChannels(`${base}1`) ?? namedChannels(base);
  return first?.map((channel) => Math.floor((channel * BRIGHTNESS[Number(shade) - 1]) / 31));
}

/** Black becomes the colour of text, so that it stays visible in a dark theme. */
export function findColor(name: string): Color | undefined {
  const channels = channelsOf(name.toLowerCase().replaceAll(' ', ''));
  if (!channels) return undefined;
  const digits = channels.map((channel) => Math.round(channel).toString(16).padStart(2, '0'));
  return digits.every((pair) => pair === '00') ? 'ink' : `#${digits.join('')}`;
}

export function requireColor(name: string): Color {
  const color = findColor(name);
  if (color) return color;
  throw new UserError(`unknown colour "${name}"${didYouMean(name, NAMED.keys())}`);
}
