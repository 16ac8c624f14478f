/** Red, green and blue, each from 0 to 255. */
export type Channels = readonly [number, number, number];

export const BLACK = '#000000';
export const WHITE = '#ffffff';

/** Reads `#rrggbb` or `rgb(r, g, b)`, the two forms that d3 and a canvas give. */
export function channelsOf(color: string): Channels {
  const [red = 0, green = 0, blue = 0] = color.startsWith('#')
    ? (color.match(/[\da-f]{2}/gi) ?? []).map((digits) => parseInt(digits, 16))
    : (color.match(/[\d.]+/g) ?? []).map(Number);
  return [red, green, blue];
}

export function hexColor(channels: readonly number[]): string {
  return `#${channels.map((value) => Math.round(value).toString(16).padStart(2, '0')).join('')}`;
}

export function mix(from: string, to: string, fraction: number): string {
  const target = channelsOf(to);
  return hexColor(channelsOf(from).map((value, at) => value + (target[at] - value) * fraction));
}

/** How bright a colour looks, from 0 to 1: the luma of television. */
export function brightness([red, green, blue]: Channels): number {
  return (0.299 * red + 0.587 * green + 0.114 * blue) / 255;
}

export function isDark(color: string): boolean {
  return brightness(channelsOf(color)) < 0.5;
}

/** The difference in brightness. */
export function contrast(a: string, b: string): number {
  return Math.abs(brightness(channelsOf(a)) - brightness(channelsOf(b)));
}

/** Black or white, whichever is further from a colour. */
export function opposite(color: string): string {
  return isDark(color) ? WHITE : BLACK;
}
