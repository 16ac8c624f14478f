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

/** The brightest channel of the shades `red1` to `red4`. */
const SHADES = [255, 238, 205, 139];

function namedChannels(name: string): Channels | undefined {
  const packed = NAMED.get(name);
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
  const shade = /[1-4]$/.exec(name)?.[0];
  if (shade === undefined) return namedChannels(name);
  const base = namedChannels(name.slice(0, -1));
  return base?.map((channel) => (channel * SHADES[Number(shade) - 1]) / Math.max(1, ...base));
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
