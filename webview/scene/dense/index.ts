/** Marks that would make a file huge, and a viewer slow, become one raster. */
import { heightOf, widthOf, type Rectangle } from '../geometry';
import { leavesOf, type Mark } from '../marks';
import { Bitmap } from './bitmap';

/** Roughly what they take in an SVG file. */
const BYTES = { mark: 75, segment: 14, stamp: 60 };
const LEAST_PIXEL_RATIO = 2;
const MOST_PIXELS = 16e6;

export function bytesOf(marks: readonly Mark[]): number {
  let bytes = 0;
  for (const mark of marks) {
    if (mark.kind === 'group') bytes += bytesOf(mark.marks);
    else if (mark.kind === 'path') bytes += BYTES.mark + mark.path.length * BYTES.segment;
    else if (mark.kind === 'stamps') bytes += BYTES.mark + mark.places.length * BYTES.stamp;
  }
  return bytes;
}

/** Text stays text, on top. Dashes are lost, as they could not be told apart in such a crowd. */
export function rasterized(marks: readonly Mark[], area: Rectangle, pixelRatio: number): Mark[] {
  const finest = Math.sqrt(MOST_PIXELS / (widthOf(area) * heightOf(area)));
  const bitmap = new Bitmap(area, Math.min(Math.max(pixelRatio, LEAST_PIXEL_RATIO), finest));
  const kept: Mark[] = [];
  for (const mark of leavesOf(marks)) {
    if (mark.kind === 'path') bitmap.paintPath(mark.path, mark);
    else if (mark.kind === 'stamps') bitmap.paintStamps(mark);
    else kept.push(mark);
  }
  const { columns, rows, pixels } = bitmap;
  return [{ kind: 'raster', area, columns, rows, pixels, smooth: true }, ...kept];
}
