/** Stores a picture with at most 256 colours, which takes a third of the room. */
import { encode } from 'fast-png';

const PALETTE_SIZE = 256;

function channelsOf(color: number) {
  return [color & 0xff, (color >> 8) & 0xff, (color >> 16) & 0xff];
}

function distance(a: number[], b: number[]) {
  return (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2;
}

/** Keeps the commonest colours that are further apart than a gap, which grows until few enough are. */
function choosePalette(commonestFirst: number[][], gap = 0) {
  const palette = [];
  for (const color of commonestFirst) {
    if (palette.every((kept) => distance(kept, color) > gap)) palette.push(color);
    if (palette.length > PALETTE_SIZE) return choosePalette(commonestFirst, gap * 1.3 + 4);
  }
  return palette;
}

export function palettePng(pixels: Uint8Array, width: number, height: number) {
  const colors = new Uint32Array(pixels.slice().buffer);
  const counts = new Map<number, number>();
  for (const color of colors) counts.set(color, (counts.get(color) ?? 0) + 1);
  const used = [...counts.keys()].sort((a, b) => counts.get(b) - counts.get(a));
  const palette = choosePalette(used.map(channelsOf));
  const nearest = new Map(
    used.map((color) => {
      const channels = channelsOf(color);
      const distances = palette.map((kept) => distance(kept, channels));
      return [color, distances.indexOf(Math.min(...distances))];
    }),
  );
  const data = Uint8Array.from(colors, (color) => nearest.get(color));
  return encode({ width, height, data, channels: 1, depth: 8, palette }, { zlib: { level: 9 } });
}
