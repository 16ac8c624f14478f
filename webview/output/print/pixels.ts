/** Takes apart pixels of red, green, blue and alpha. */

export const CHANNELS = 4;
export const ALPHA = 3;
export const OPAQUE = 255;

type Pixels = Uint8Array | Uint8ClampedArray;

export function withoutAlpha(pixels: Pixels): Uint8Array {
  const colors = new Uint8Array((pixels.length / CHANNELS) * 3);
  for (let from = 0, to = 0; from < pixels.length; from += CHANNELS, to += 3) {
    colors[to] = pixels[from];
    colors[to + 1] = pixels[from + 1];
    colors[to + 2] = pixels[from + 2];
  }
  return colors;
}

/** Undefined if every pixel is opaque. */
export function alphasOf(pixels: Pixels): Uint8Array | undefined {
  const alphas = new Uint8Array(pixels.length / CHANNELS);
  for (let at = 0; at < alphas.length; at++) alphas[at] = pixels[at * CHANNELS + ALPHA];
  return alphas.every((alpha) => alpha === OPAQUE) ? undefined : alphas;
}

/** One byte a pixel, and the colours that the bytes stand for; or else three bytes a pixel. */
export interface Samples {
  readonly bytes: Uint8Array;
  /** The colour space, as both PDF and PostScript write it. */
  readonly space: string;
  readonly isIndexed: boolean;
}

const PALETTE_SIZE = 256;

/** A picture that was coloured through a table has few colours, and shrinks to half with a palette. */
export function samplesOf(pixels: Pixels): Samples {
  const indices = new Map<number, number>();
  const bytes = new Uint8Array(pixels.length / CHANNELS);
  for (let at = 0, from = 0; at < bytes.length; at++, from += CHANNELS) {
    const color = (pixels[from] << 16) | (pixels[from + 1] << 8) | pixels[from + 2];
    const index = indices.get(color) ?? indices.size;
    if (index === PALETTE_SIZE) {
      return { bytes: withoutAlpha(pixels), space: '/DeviceRGB', isIndexed: false };
    }
    if (index === indices.size) indices.set(color, index);
    bytes[at] = index;
  }
  const palette = [...indices.keys()].map((color) => color.toString(16).padStart(6, '0'));
  const space = `[/Indexed /DeviceRGB ${palette.length - 1} <${palette.join('\n')}>]`;
  return { bytes, space, isIndexed: true };
}
