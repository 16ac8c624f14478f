/** The opaque colours that translucent paint would give. */
import { channelsOf, hexColor, mix } from '../../scene/colors';
import { clamp, heightOf, widthOf, type Rectangle } from '../../scene/geometry';
import type { Fill, RasterMark } from '../../scene/marks';
import type { Cutout, Leaf } from './page-painter';
import { ALPHA, CHANNELS, OPAQUE } from './pixels';

export function isTranslucent(paint: Fill | undefined): paint is Required<Fill> {
  return (paint?.opacity ?? 1) < 1;
}

/** As `paint` looks on a plain colour. */
export function opaqueOn<Kind extends Fill>(behind: string, paint?: Kind): Kind | undefined {
  if (!isTranslucent(paint)) return paint;
  return { ...paint, color: mix(behind, paint.color, paint.opacity), opacity: 1 };
}

/** Moves each pixel towards a colour, by a share that may depend on its alpha. Clear ones stay. */
function blended(raster: RasterMark, color: string, share: (alpha: number) => number): RasterMark {
  const target = channelsOf(color);
  const pixels = raster.pixels.slice();
  for (let at = 0; at < pixels.length; at += CHANNELS) {
    if (pixels[at + ALPHA] === 0) continue;
    const step = share(pixels[at + ALPHA] / OPAQUE);
    for (let channel = 0; channel < ALPHA; channel++) {
      pixels[at + channel] += (target[channel] - pixels[at + channel]) * step;
    }
    pixels[at + ALPHA] = OPAQUE;
  }
  return { ...raster, pixels };
}

/** Each pixel of the result is either clear or opaque. */
export function opaqueRasterOn(behind: string, raster: RasterMark): RasterMark {
  return blended(raster, behind, (alpha) => 1 - alpha);
}

/** As an opaque mark looks through `glass`. */
export function tinted(mark: Leaf | Cutout, glass: Required<Fill>): Leaf | Cutout {
  const through = (color: string): string => mix(color, glass.color, glass.opacity);
  const seen = <Kind extends Fill>(paint?: Kind): Kind | undefined =>
    paint && { ...paint, color: through(paint.color) };
  switch (mark.kind) {
    case 'cutout':
      return { ...mark, marks: mark.marks.map((member) => tinted(member, glass)) };
    case 'raster':
      return blended(mark, glass.color, () => glass.opacity);
    case 'text':
      return { ...mark, color: through(mark.color), halo: seen(mark.halo) };
    default:
      return { ...mark, fill: seen(mark.fill), stroke: seen(mark.stroke) };
  }
}

/** The pixels that reach into `bounds`, and at least one. */
export function cropped(raster: RasterMark, bounds: Rectangle): RasterMark {
  const { area } = raster;
  const [across, down] = [widthOf(area) / raster.columns, heightOf(area) / raster.rows];
  const left = clamp(Math.floor((bounds.left - area.left) / across), 0, raster.columns - 1);
  const top = clamp(Math.floor((bounds.top - area.top) / down), 0, raster.rows - 1);
  const right = clamp(Math.ceil((bounds.right - area.left) / across), left + 1, raster.columns);
  const bottom = clamp(Math.ceil((bounds.bottom - area.top) / down), top + 1, raster.rows);
  const [columns, rows] = [right - left, bottom - top];
  const pixels = new Uint8ClampedArray(CHANNELS * columns * rows);
  for (let row = 0; row < rows; row++) {
    const start = CHANNELS * ((top + row) * raster.columns + left);
    pixels.set(raster.pixels.subarray(start, start + CHANNELS * columns), CHANNELS * columns * row);
  }
  const part = {
    left: area.left + left * across,
    top: area.top + top * down,
    right: area.left + right * across,
    bottom: area.top + bottom * down,
  };
  return { ...raster, area: part, columns, rows, pixels };
}

/** The mean colour of a raster that lies on `behind`. */
export function meanColor({ pixels }: RasterMark, behind: string): string {
  const clear = channelsOf(behind);
  const means = clear.map((fallback, channel) => {
    let sum = 0;
    for (let at = 0; at < pixels.length; at += CHANNELS) {
      sum += pixels[at + ALPHA] === 0 ? fallback : pixels[at + channel];
    }
    return sum / (pixels.length / CHANNELS);
  });
  return hexColor(means);
}
